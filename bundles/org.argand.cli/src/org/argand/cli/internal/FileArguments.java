package org.argand.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.argand.batch.Loader;
import org.argand.core.ArgandException;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.io.SavedFit;
import org.argand.core.workflow.Inputs;
import org.argand.formats.DataFiles;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The FILE arguments of a command, and the options that say how to read them. */
final class FileArguments {
    /** The FILE that stands for the standard input. */
    static final String STDIN = "-";

    private final List<String> names;
    private final Loader files;
    private final DataFiles plain;
    private final Terminal terminal;

    FileArguments(ParseResult arguments, Catalog catalog, Terminal terminal) {
        this.terminal = terminal;
        names = List.of(arguments.matchedPositionalValue(0, new String[0]));
        Map<String, String> conditions = SettingOptions.pairs(arguments, "--condition", List.of());
        conditions.put(Loader.PATTERN, SettingOptions.text(arguments, "--pattern"));
        conditions.put(Loader.TABLE, SettingOptions.text(arguments, "--conditions"));
        conditions.values().removeIf(String::isEmpty);
        if (names.indexOf(STDIN) != names.lastIndexOf(STDIN)) {
            throw new UsageException("- is given twice, but stdin can be read only once");
        }
        Map<String, String> options = SettingOptions.pairs(arguments, "--read", List.of());
        plain = new DataFiles(catalog, options);
        Supplier<Loader> loader = () -> new Loader(catalog, options, conditions);
        String table = conditions.get(Loader.TABLE);
        files = table == null || Files.isRegularFile(Path.of(table)) ? loader.get() : terminal.await(loader);
    }

    static void declare(CommandSpec spec, String help) {
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("FILE")
                .type(String[].class)
                .description(help + "; - is stdin")
                .build());
        SettingOptions.declarePairs(spec, "--read", "KEY=VALUE", "An import option; 'argand read --help' lists them");
        SettingOptions.declarePairs(
                spec, "--condition", "NAME=VALUE", "A condition of all files, such as temperature=25C");
        SettingOptions.declareText(
                spec, "--pattern", "PATTERN", "Conditions from file names, such as cell{sample}_{temperature}C");
        SettingOptions.declareText(spec, "--conditions", "TABLE", "Conditions from a table with a row for each file");
    }

    static boolean isSameFile(Path file, String other) {
        try {
            return Files.isSameFile(file, Path.of(other));
        } catch (IOException | InvalidPathException e) {
            return false;
        }
    }

    boolean isEmpty() {
        return names.isEmpty();
    }

    /** The files, with folders opened up. At least one must have been named. */
    List<Path> paths() {
        if (names.isEmpty()) {
            throw new UsageException("no FILE is given; name at least one file or folder");
        }
        return expand(names, terminal::remark);
    }

    static List<Path> expand(List<String> names, Consumer<String> remarks) {
        return names.stream()
                .map(Path::of)
                .flatMap(named -> DataFiles.expand(named, remarks))
                .toList();
    }

    Function<Path, List<Measurement>> reader(Inputs.Kind kind) {
        return file -> read(file, kind);
    }

    private List<Measurement> read(Path file, Inputs.Kind kind) {
        if (file.toString().equals(STDIN)) {
            return files.read(terminal.await(() -> DataFiles.piped("stdin", terminal.input())), kind);
        }
        return Files.isRegularFile(file) ? files.read(file, kind) : terminal.await(() -> files.read(file, kind));
    }

    /** The fits that another program saved with these measurements of one file, in their order. */
    Map<Measurement, SavedFit> savedFits(Path file, List<Measurement> read) {
        Map<Measurement, SavedFit> found = new LinkedHashMap<>();
        plain.savedFits(file)
                .forEach(fit -> read.stream().filter(fit::belongsTo).forEach(spectrum -> found.put(spectrum, fit)));
        return found;
    }

    /** All measurements of a kind, as {@link #readEach} gives them. */
    List<Measurement> readAll(Inputs.Kind kind) {
        List<Measurement> all = new ArrayList<>();
        readEach(kind, all::add);
        return all;
    }

    /** Hands over each measurement of a kind. A file that cannot be read is reported and passed over. */
    void readEach(Inputs.Kind kind, Consumer<Measurement> sink) {
        readEachFile(kind, (file, read) -> read.forEach(sink));
    }

    /** As {@link #readEach}, with a file's measurements together. */
    void readEachFile(Inputs.Kind kind, BiConsumer<Path, List<Measurement>> sink) {
        for (Path file : paths()) {
            terminal.checkCancelled();
            try {
                sink.accept(file, read(file, kind));
            } catch (InputException e) {
                terminal.fail(ArgandException.describe(e));
            }
        }
    }
}
