package org.argand.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.tests.Checkout;
import org.argand.tests.Lab;
import org.argand.tests.Printed;
import org.argand.tests.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows the README and the docs as a new user would: every {@code ./argand} command in a shell block must work. */
class DocsIT {
    private static final Pattern SHELL_BLOCK = Pattern.compile("(?s)```sh\\n(.*?)```");
    private static final Pattern LINK = Pattern.compile("\\]\\(([^)#:]+)(#[^)]*)?\\)");
    /** The window and the checkout's own tasks have tests of their own. */
    private static final Pattern NOT_RUN =
            Pattern.compile("\\./argand *($|#.*|(open|check|build|format|benchmark|package|spark|record-api)\\b.*)");

    @TempDir
    static Path userFolder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Checkout.root().resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Checkout.root().resolve("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void itsCommandsWorkAndItsLinksLeadSomewhere(Path page, @TempDir Path folder) throws IOException {
        String text = Files.readString(page);
        LINK.matcher(text.replaceAll("(?s)```.*?```|`[^`]*`", ""))
                .results()
                .forEach(link -> assertTrue(
                        Files.exists(page.resolveSibling(link.group(1))), page + " links to " + link.group(1)));
        Files.createSymbolicLink(folder.resolve("argand"), Product.home().resolve("argand"));
        Files.createSymbolicLink(folder.resolve("examples"), Checkout.example(""));
        for (String line : SHELL_BLOCK
                .matcher(text)
                .results()
                .flatMap(block -> block.group(1).replace("\\\n", " ").lines())
                .toList()) {
            if (line.startsWith("./argand") && !NOT_RUN.matcher(line).matches()) {
                ProcessBuilder shell = new Product(userFolder)
                        .command()
                        .command("sh", "-c", line)
                        .directory(folder.toFile());
                shell.environment().put("ARGAND_CLASS_ARCHIVE", "on");
                Printed printed = Product.finish(shell);
                assertEquals(0, printed.status(), page.getFileName() + ": " + line + "\n" + printed.err());
                assertFalse(printed.err().contains("internal error"), line + "\n" + printed.err());
            }
        }
    }

    @Test
    void everyPageIsInTheReadmeAndEveryWorkflowOnAPage() throws IOException {
        StringBuilder all = new StringBuilder();
        String readme = Files.readString(pages().getFirst());
        for (Path page : pages()) {
            all.append(Files.readString(page));
            assertTrue(page.endsWith("README.md") || readme.contains("docs/" + page.getFileName()), page.toString());
        }
        assertEquals(
                List.of(),
                Lab.CATALOG.list(ExtensionPoint.WORKFLOWS).stream()
                        .map(Contribution::id)
                        .filter(id -> !Pattern.compile("\\./argand (run )?" + id + "\\b(?!-)")
                                .matcher(all)
                                .find())
                        .toList(),
                "workflows without an example");
    }
}
