package org.argand.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.argand.core.catalog.Catalog;
import org.argand.core.workflow.Inputs;
import org.argand.formats.DataFiles;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code read}: shows or converts what files hold. */
final class ReadCommand implements Command {
    private final Catalog catalog;
    private final Terminal terminal;

    ReadCommand(Catalog catalog, Terminal terminal) {
        this.catalog = catalog;
        this.terminal = terminal;
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage().description("Show the spectra in files, or convert them with --export.", "");
        Options.declareFlag(spec, "--records", "Read time records instead of spectra");
        FileArguments.declare(spec, "Files, folders or projects");
        Output.declare(spec);
        Options.declareContext(spec);
        List<String> footer = new ArrayList<>(List.of("", "Import options, for --read:"));
        DataFiles.settings(catalog)
                .forEach(setting -> footer.add("  " + setting.key() + ": " + Options.literal(Options.help(setting))));
        spec.usageMessage().footer(footer.toArray(new String[0]));
    }

    @Override
    public void run(ParseResult arguments) {
        Options.context(arguments, catalog, terminal);
        Inputs.Kind kind = arguments.hasMatchedOption("--records") ? Inputs.Kind.RECORDS : Inputs.Kind.SPECTRA;
        FileArguments files = new FileArguments(arguments, catalog, terminal);
        Output output = new Output(arguments, catalog, terminal, "Measurements", JsonShape.SPECTRA);
        files.readEach(kind, output::accept);
        output.finish();
    }
}
