package org.argand.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.argand.core.Measurement;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.io.Exporter;
import org.argand.core.io.SavedFit;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Outcome;
import org.argand.formats.DataFiles;
import org.argand.project.ProjectDocument;
import org.argand.project.ProjectNotebook;
import org.argand.report.NotebookEntry;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code read}: shows or converts what files hold. */
final class ReadCommand implements Command {
    private static final String PROJECT_FORMAT = "argand";

    private final Catalog catalog;
    private final Terminal terminal;

    ReadCommand(Catalog catalog, Terminal terminal) {
        this.catalog = catalog;
        this.terminal = terminal;
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage().description("Show the spectra in files, or convert them with --export.", "");
        SettingOptions.declareFlag(spec, "--records", "Read time records instead of spectra");
        SettingOptions.declareFlag(
                spec, "--fits", "Show the fits that another program saved in the files, such as RelaxIS");
        FileArguments.declare(spec, "Files, folders or projects");
        ResultOutput.declare(spec);
        SettingOptions.declareContext(spec);
    }

    @Override
    public List<String> footer() {
        List<String> lines = new ArrayList<>(List.of("", "Import options, for --read:"));
        DataFiles.settings(catalog).forEach(setting -> lines.addAll(described(setting, "")));
        lines.addAll(List.of("", "Export options, for --write:"));
        Map<String, Setting<?>> settings = new LinkedHashMap<>();
        Map<String, List<String>> formats = new HashMap<>();
        for (Contribution<Exporter> exporter : catalog.list(ExtensionPoint.EXPORTERS)) {
            for (Setting<?> setting : exporter.load().map(Exporter::settings).orElse(List.of())) {
                settings.putIfAbsent(setting.key(), setting);
                formats.computeIfAbsent(setting.key(), key -> new ArrayList<>()).add(exporter.id());
            }
        }
        settings.forEach((key, setting) ->
                lines.addAll(described(setting, String.join(", ", formats.getOrDefault(key, List.of())) + ": ")));
        return lines;
    }

    private static List<String> described(Setting<?> setting, String lead) {
        return TextPrinter.wrapped(
                String.format(Locale.ROOT, "  %-13s ", setting.key()), lead + SettingOptions.help(setting));
    }

    @Override
    public void run(ParseResult arguments) {
        SettingOptions.context(arguments, catalog, terminal);
        Inputs.Kind kind = arguments.hasMatchedOption("--records") ? Inputs.Kind.RECORDS : Inputs.Kind.SPECTRA;
        Overwrites.refuse(arguments, List.of(), Map.of(), catalog);
        FileArguments files = new FileArguments(arguments, catalog, terminal);
        if (arguments.hasMatchedOption("--fits")) {
            showFits(files, new ResultOutput(arguments, catalog, terminal, "Saved fits", JsonShape.FLAT));
            return;
        }
        ResultOutput output = new ResultOutput(arguments, catalog, terminal, "Measurements", JsonShape.SPECTRA);
        List<Path> projects = new ArrayList<>();
        output.forNotebook(data -> withProject(data, projects));
        files.readEachFile(kind, (file, read) -> {
            read.forEach(output::accept);
            if (read.getFirst().origin().format().equals(PROJECT_FORMAT)) {
                projects.add(file);
            }
            int fits = files.savedFits(file, read).size();
            if (fits > 0) {
                terminal.remark(
                        file + " also holds saved fits (" + fits + "); read --fits shows them, and import keeps them");
            }
        });
        output.finish();
    }

    /** A project goes into a notebook whole, with its results and notes. */
    private NotebookEntry withProject(NotebookEntry read, List<Path> projects) {
        if (projects.isEmpty()) {
            return read;
        }
        Path file = projects.getFirst();
        if (!Files.isRegularFile(file)
                || read.data().stream().anyMatch(one -> !one.origin().file().equals(file.toString()))) {
            terminal.remark("the archive holds only the data; for a project's results and notes, give just its file");
            return read;
        }
        String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.argand$", "");
        return ProjectNotebook.entry(ProjectDocument.open(file).orThrow(), name);
    }

    private void showFits(FileArguments files, ResultOutput output) {
        files.readEachFile(Inputs.Kind.SPECTRA, (file, read) -> {
            Map<Measurement, SavedFit> fits = files.savedFits(file, read);
            fits.forEach((spectrum, fit) -> output.accept(new Outcome.Done(List.of(spectrum), fit.result())));
            if (fits.isEmpty()) {
                terminal.fail(file + " holds no fits of another program; 'argand fit' makes one");
            }
        });
        output.finish();
    }
}
