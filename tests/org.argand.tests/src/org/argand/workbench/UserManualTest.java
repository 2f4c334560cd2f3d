package org.argand.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.tests.Checkout;
import org.argand.tests.Lab;
import org.argand.workbench.internal.help.ColumnWidths;
import org.argand.workbench.internal.help.HelpTopic;
import org.argand.workbench.internal.help.ManualPage;
import org.argand.workbench.internal.help.ManualSearch;
import org.argand.workbench.internal.help.Markdown;
import org.argand.workbench.internal.help.PageBlock;
import org.argand.workbench.internal.help.Prose;
import org.argand.workbench.internal.help.UserManual;
import org.argand.workbench.internal.help.WorkflowHelp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual as the window reads it, without the window. */
class UserManualTest {
    private static final UserManual MANUAL = new UserManual(Checkout.root().resolve("docs"));

    @Test
    void markdownBecomesBlocks() {
        assertEquals(
                List.of(
                        new PageBlock.Paragraph(
                                1,
                                "3.",
                                new Prose(
                                        "see R1 <b>",
                                        List.of(new Prose.Span(
                                                4, 6, Set.of(Prose.Style.BOLD, Prose.Style.CODE), "a.md#b")))),
                        new PageBlock.Paragraph(2, "•", Prose.plain("inner")),
                        new PageBlock.Listing(0, "sh", "a\n  b"),
                        new PageBlock.Cells(List.of(
                                List.of(Prose.plain("|Z|"), Prose.plain("B")),
                                List.of(Prose.plain("1"), Prose.plain("")))),
                        new PageBlock.Picture("x.png", "An arc")),
                Markdown.parse("""
                        3. see
                           [**`R1`**](a.md#b) <b>
                           - inner

                        ```sh
                        a
                          b
                        ```

                        | \\|Z\\| | B |
                        | --- | --- |
                        | 1 |

                        ![An arc](x.png)
                        """));
    }

    @Test
    void anchorsAreThoseOfGitHub() {
        assertEquals(
                List.of("1-generate-build", "fitting-fit", "z-hit", "z-hit-1"),
                Markdown.parse("# 1. Generate, build\n## Fitting: `fit`\n## Z-HIT\n### Z-HIT").stream()
                        .map(block -> ((PageBlock.Heading) block).anchor())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "fit, fitting.md",
        "analyze, analyze.md",
        "validate, validation.md",
        "zhit, validation.md#z-hit",
        "drt, drt.md",
        "trend, series.md#trends",
        "measure, instruments.md",
        "plan, plans.md",
        "battery-tortuosity, battery.md#tortuosity"
    })
    void aWorkflowsHelpIsItsOwnSection(String workflow, String link) {
        HelpTopic.Place found = MANUAL.sectionOn(workflow).orElseThrow();
        HelpTopic.Place expected = MANUAL.place(link);
        assertEquals(expected, expected.anchor().isEmpty() ? new HelpTopic.Place(found.file(), "") : found);
    }

    @Test
    void everyBuiltInWorkflowHasASection() {
        assertEquals(
                List.of(),
                Lab.CATALOG.list(ExtensionPoint.WORKFLOWS).stream()
                        .map(Contribution::id)
                        .filter(id -> MANUAL.sectionOn(id).isEmpty())
                        .toList());
    }

    @Test
    void aWorkflowWithoutASectionShowsWhatItDeclares(@TempDir Path empty) {
        UserManual none = new UserManual(empty);
        assertEquals(new HelpTopic.Declaration("track"), WorkflowHelp.topic(none, "track"));
        ManualPage page = WorkflowHelp.page(none, Lab.CATALOG, "track");
        assertEquals("Track one frequency", page.title());
        assertTrue(page.passages().getLast().text().contains("The time from point to point"));
    }

    @Test
    void theContentsKeepTheirOrderAndMissNoPage(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("README.md"), "# M\n[a](a.md)\n## G\n[b](b.md#x) [a](a.md) [b](b.md)");
        for (String name : List.of("a", "b", "c")) {
            Files.writeString(folder.resolve(name + ".md"), "# " + name);
        }
        assertEquals(
                List.of("G: b", "G: a", "Further pages: c"),
                new UserManual(folder)
                        .contents().entrySet().stream()
                                .flatMap(group ->
                                        group.getValue().stream().map(page -> group.getKey() + ": " + page.title()))
                                .toList());
    }

    @Test
    void searchNeedsAllWordsAndPrefersHeadings(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.md"), """
                # Page
                Inductive loops, and an inductive tail.
                ## Inductive loop
                Text.
                ## Other
                A loop (R1) alone.
                """);
        UserManual manual = new UserManual(folder);
        assertEquals(List.of("Page › Inductive loop", "Page"), titles("LOOP INDUCT", manual));
        assertEquals(List.of("Page › Other"), titles("(r1", manual));
        assertEquals(List.of(), titles("oop", manual));
        assertEquals(List.of(), titles(" ", manual));
    }

    private static List<String> titles(String query, UserManual manual) {
        return new ManualSearch(query)
                .in(manual).stream().map(ManualSearch.Hit::title).toList();
    }

    @Test
    void aMissingPageSaysSo(@TempDir Path folder) {
        ManualPage page = ManualPage.read(folder.resolve("gone.md"));
        assertTrue(page.passages().getFirst().text().contains("gone.md"));
    }

    @Test
    void columnsFillThePageOnlyIfTheyNeedIt() {
        int[] least = {30, 40, 50};
        assertArrayEquals(new int[] {60, 70, 80}, ColumnWidths.share(600, least, new int[] {60, 70, 80}));
        int[] shared = ColumnWidths.share(600, least, new int[] {60, 400, 4000});
        assertEquals(600, IntStream.of(shared).sum());
        assertEquals(60, shared[0]);
        assertTrue(shared[1] > 100 && shared[2] > shared[1]);
        assertArrayEquals(new int[] {15, 20, 25}, ColumnWidths.share(60, least, new int[] {60, 400, 4000}));
    }
}
