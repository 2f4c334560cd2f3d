package org.argand.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.core.InputException;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.formats.TextFiles;
import org.argand.instruments.TranscriptReplay;
import org.argand.report.Json;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code new-test}: writes a JUnit test that plays a commissioning's transcript against its driver. */
final class NewTestCommand implements Command {
    /** A Java constant has at most 65535 bytes. */
    private static final int MAX_BYTES = 65_000;

    private static final long MAX_FILE_BYTES = 1 << 24;
    private static final String INDENT = " ".repeat(12);

    private final Catalog catalog;
    private final Terminal terminal;

    NewTestCommand(Catalog catalog, Terminal terminal) {
        this.catalog = catalog;
        this.terminal = terminal;
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .customSynopsis("argand new-test TRANSCRIPT [FOLDER] [--package NAME]")
                .description("Make a driver's regression test from the transcript of 'argand commission'.", "");
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("TRANSCRIPT [FOLDER]")
                .hideParamSyntax(true)
                .type(String[].class)
                .description("The transcript, and the folder for the test; by default the current one")
                .build());
        SettingOptions.declareText(spec, "--package", "NAME", "The test's Java package; by default none");
        SettingOptions.declareFlag(spec, "--json", "Print one JSON object");
    }

    @Override
    public void run(ParseResult arguments) {
        String[] words = arguments.matchedPositionalValue(0, new String[0]);
        String javaPackage = SettingOptions.text(arguments, "--package");
        if (words.length < 1 || words.length > 2 || !javaPackage.matches("([a-z]\\w*(\\.[a-z]\\w*)*)?")) {
            throw new UsageException(
                    "write it like 'argand new-test meter.transcript src/test/java/org/mylab --package org.mylab'");
        }
        String transcript = read(Path.of(words[0]));
        String name = "Transcript"
                + Stream.of(TranscriptReplay.driver(transcript).split("[^A-Za-z0-9]+"))
                        .filter(word -> !word.isEmpty())
                        .map(PluginSkeleton::capitalised)
                        .collect(Collectors.joining())
                + "Test";
        Path file = Path.of(words.length == 2 ? words[1] : "").resolve(name + ".java");
        String literal = transcript
                .replace("\\", "\\\\")
                .replace("\"\"", "\"\\\"")
                .lines()
                .collect(Collectors.joining("\n" + INDENT, INDENT, ""));
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.writeString(
                    file,
                    PluginSkeleton.fill(
                            "TranscriptTest.java",
                            Map.of(
                                    "PACKAGE",
                                    javaPackage.isEmpty() ? "" : "package " + javaPackage + ";\n\n",
                                    "CLASS",
                                    name,
                                    "TRANSCRIPT",
                                    literal)),
                    StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw Files.exists(file)
                    ? new UsageException(file + " is there already; rename it, or name another folder", e)
                    : InputException.of("cannot write " + file, e);
        }
        String fault = fault(transcript);
        terminal.print(
                arguments.hasMatchedOption("--json")
                        ? Json.line(Json.ordered("test", file.toString(), "passes", fault.isEmpty(), "fault", fault))
                        : Terminal.printable("Made " + file + ". It "
                                + (fault.isEmpty() ? "passes with this Argand." : "fails with this Argand: " + fault)));
    }

    private static String read(Path file) {
        try {
            String text = Files.size(file) > MAX_FILE_BYTES
                    ? ""
                    : String.join("\n", TranscriptReplay.lines(TextFiles.decode(Files.readAllBytes(file))));
            if (text.isEmpty() || text.getBytes(StandardCharsets.UTF_8).length > MAX_BYTES) {
                throw new InputException(file + " is too long for a test; commission with a shorter sweep");
            }
            return text;
        } catch (IOException e) {
            throw InputException.of("cannot read " + file, e);
        }
    }

    /** A test that fails is what a driver's author needs most, so that is no failure of this command. */
    private String fault(String transcript) {
        try {
            TranscriptReplay.check(catalog, transcript);
            return "";
        } catch (AssertionError | RuntimeException e) {
            return String.valueOf(e.getMessage());
        }
    }
}
