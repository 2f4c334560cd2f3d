package org.argand.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README and the pages in docs, and the commands that they show. */
public final class Manual {
    private static final Pattern SHELL_BLOCK = Pattern.compile("(?s)```sh\\n(.*?)```");
    /** The window and the checkout's own tasks have tests of their own. */
    private static final Pattern NOT_RUN = Pattern.compile(
            "\\./argand *($|#.*|(open|check|build|format|benchmark|package|spark|ide|record-api)\\b.*)");

    private static final Pattern WORD = Pattern.compile("(?:[^\\s\"']|\"[^\"]*\"|'[^']*')+");
    private static final Pattern OWN_FILE =
            Pattern.compile("[\\w.-]+\\.(eln|json|argand|html|csv|xlsx|svg|png|pdf|pdf|cir)");
    private static final List<String> WITHOUT_JSON = List.of("batch", "new-plugin", "import", "units");

    /** A command of the manual, and what it prints with {@code --json}. */
    public record Example(String command, List<JsonValue> lines) {}

    private Manual() {}

    /** The README is first. */
    public static List<Path> pages() {
        try (Stream<Path> docs = Files.walk(Checkout.root().resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Checkout.root().resolve("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The {@code ./argand} lines in a page's shell blocks. */
    public static List<String> commands(Path page) throws IOException {
        return SHELL_BLOCK
                .matcher(Files.readString(page))
                .results()
                .flatMap(block -> block.group(1).replace("\\\n", " ").lines())
                .filter(line ->
                        line.startsWith("./argand") && !NOT_RUN.matcher(line).matches())
                .toList();
    }

    /** Runs every command in this JVM. The files that they write go into the folder. */
    public static List<Example> run(Path folder) throws IOException {
        List<Example> examples = new ArrayList<>();
        for (Path page : pages()) {
            for (String line : commands(page)) {
                List<String> words = words(line, folder);
                if (!WITHOUT_JSON.contains(words.getFirst())) {
                    words.remove("--json");
                    words.add("--json");
                    examples.add(new Example(
                            words.getFirst(),
                            Printed.by(words.toArray()).succeeded().lines()));
                } else if (words.getFirst().equals("import")) {
                    Printed.by(words.toArray()).succeeded();
                }
            }
        }
        return examples;
    }

    private static List<String> words(String line, Path folder) {
        return new ArrayList<>(WORD.matcher(line)
                .results()
                .skip(1)
                .map(word -> word.group())
                .takeWhile(word -> !word.startsWith("#"))
                .map(word -> word.replaceAll("[\"']", ""))
                .map(word -> word.startsWith("examples/")
                        ? Checkout.root().resolve(word).toString()
                        : OWN_FILE.matcher(word).matches()
                                ? folder.resolve(word).toString()
                                : word)
                .toList());
    }
}
