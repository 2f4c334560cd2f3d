package org.argand.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.tests.Checkout;
import org.argand.tests.Lab;
import org.argand.tests.Manual;
import org.argand.tests.ManualPictures;
import org.argand.tests.Printed;
import org.argand.tests.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows the README and the docs as a new user would: every {@code ./argand} command in a shell block must work. */
class DocsIT {
    private static final Pattern LINK = Pattern.compile("\\]\\(([^)#:]+)(#[^)]*)?\\)");

    @TempDir
    static Path userFolder;

    @ParameterizedTest
    @MethodSource("org.argand.tests.Manual#pages")
    void itsCommandsWorkAndItsLinksLeadSomewhere(Path page, @TempDir Path folder) throws IOException {
        String text = Files.readString(page);
        Files.createSymbolicLink(folder.resolve("argand"), Product.home().resolve("argand"));
        Files.createSymbolicLink(folder.resolve("examples"), Checkout.example(""));
        for (String line : Manual.commands(page)) {
            ProcessBuilder shell =
                    new Product(userFolder).command().command("sh", "-c", line).directory(folder.toFile());
            shell.environment().put("ARGAND_CLASS_ARCHIVE", "on");
            Printed printed = Product.finish(shell);
            assertEquals(0, printed.status(), page.getFileName() + ": " + line + "\n" + printed.err());
            assertFalse(printed.err().contains("internal error"), line + "\n" + printed.err());
        }
        for (String picture : ManualPictures.on(page)) {
            if (!ManualPictures.isOfWindow(picture)) {
                ManualPictures.holdPlot(folder.resolve(picture));
            }
        }
        LINK.matcher(text.replaceAll("(?s)```.*?```|`[^`]*`", ""))
                .results()
                .forEach(link -> assertTrue(
                        Files.exists(page.resolveSibling(link.group(1))), page + " links to " + link.group(1)));
    }

    @Test
    void everyPageIsInTheContentsAndEveryWorkflowOnAPage() throws IOException {
        StringBuilder all = new StringBuilder();
        Path docs = Checkout.root().resolve("docs");
        String contents = Files.readString(docs.resolve("README.md"));
        for (Path page : Manual.pages()) {
            all.append(Files.readString(page));
            assertTrue(page.endsWith("README.md") || contents.contains("(" + docs.relativize(page)), page.toString());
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
