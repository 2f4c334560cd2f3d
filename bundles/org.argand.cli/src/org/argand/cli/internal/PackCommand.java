package org.argand.cli.internal;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.argand.cli.internal.packaging.Packager;
import org.argand.cli.internal.packaging.Packager.Form;
import org.argand.core.InputException;
import org.argand.core.UsageException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Makes the archives and installers of installations. */
record PackCommand(Terminal terminal) implements Command {
    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .description(
                        "Make an archive and an installer (a setup program, a .deb or an .app) from an installation.");
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("FOLDER")
                .type(String[].class)
                .description("An installation for any system; by default this one")
                .build());
        declareOptions(spec);
    }

    /** The options of {@link #packager}. */
    static void declareOptions(CommandSpec spec) {
        SettingOptions.declareText(spec, "--into", "FOLDER", "Where the packages go; by default the current folder");
        SettingOptions.declareText(
                spec, "--runtime", "FOLDER", "An unpacked Java 21 or later for that system, to be carried along");
        SettingOptions.declareText(spec, "--only", "FORM", "Make only the archive, or only the installer");
        SettingOptions.declareFlag(spec, "--quick", "Do not compress, for a trial");
    }

    static Packager packager(ParseResult arguments, Terminal terminal) {
        Set<Form> forms = switch (SettingOptions.text(arguments, "--only")) {
            case "" -> EnumSet.allOf(Form.class);
            case "archive" -> EnumSet.of(Form.ARCHIVE);
            case "installer" -> EnumSet.of(Form.INSTALLER);
            default -> throw new UsageException("--only takes archive or installer");
        };
        return new Packager(
                Path.of(SettingOptions.text(arguments, "--into")).toAbsolutePath(),
                forms,
                Optional.of(SettingOptions.text(arguments, "--runtime"))
                        .filter(text -> !text.isEmpty())
                        .map(Path::of),
                arguments.hasMatchedOption("--quick"),
                terminal,
                terminal::remark);
    }

    @Override
    public void run(ParseResult arguments) {
        Packager packager = packager(arguments, terminal);
        String[] own = {System.getProperty("argand.home", "")};
        for (String folder : List.of(arguments.matchedPositionalValue(0, own))) {
            try {
                packager.pack(Path.of(folder)).forEach(file -> terminal.print(file.toString()));
            } catch (InputException e) {
                terminal.fail(e.getMessage());
            }
        }
    }
}
