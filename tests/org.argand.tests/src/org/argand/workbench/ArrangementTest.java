package org.argand.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.argand.core.UsageException;
import org.argand.tests.Checkout;
import org.argand.tests.Lab;
import org.argand.workbench.internal.layout.Arrangement;
import org.argand.workbench.internal.layout.EditionLayout;
import org.argand.workbench.internal.results.Workflows;
import org.argand.workbench.internal.session.Edition;
import org.argand.workbench.internal.session.Preferences;
import org.argand.workbench.internal.session.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Layouts and settings from other versions. */
class ArrangementTest {
    private static Arrangement stack(String id, String... views) {
        return new Arrangement(
                Arrangement.Kind.STACK,
                id,
                100,
                Stream.of(views)
                        .map(view -> new Arrangement(Arrangement.Kind.VIEW, view, 1, List.of()))
                        .toList());
    }

    private static Arrangement row(Arrangement... stacks) {
        return new Arrangement(Arrangement.Kind.ROW, "", 1, List.of(stacks));
    }

    @Test
    void newViewsJoinAndDeadOnesGo() {
        Arrangement saved = row(stack("left", "plots", "dead"), stack("mine", "tree", "plots"));
        Arrangement installed = row(stack("left", "tree", "notes"), stack("centre", "plots", "new"));
        assertEquals(row(stack("left", "plots", "notes", "new"), stack("mine", "tree")), saved.adaptedTo(installed));
    }

    private static Arrangement usual() {
        List<Arrangement> views = Stream.of(View.values())
                .map(view -> new Arrangement(Arrangement.Kind.VIEW, view.id(), 1, List.of()))
                .toList();
        return row(row(
                new Arrangement(Arrangement.Kind.STACK, "left", 20, views.subList(0, 4)),
                new Arrangement(Arrangement.Kind.STACK, "centre", 80, views.subList(4, views.size()))));
    }

    private static List<String> names(Arrangement stack) {
        return stack.children().stream()
                .map(view -> view.id().replace(View.ID_PREFIX, ""))
                .toList();
    }

    @Test
    void aLayoutOfRelease1PlacesEveryViewOnceAndKeepsThePagesTogether() {
        List<Arrangement> columns = EditionLayout.read(
                        "2 project / field notes | start plots result compare data measure | workflow circuit / conditions",
                        usual())
                .children()
                .getFirst()
                .children();
        List<Arrangement> left = columns.getFirst().children();
        assertEquals(2 * left.getLast().weight(), left.getFirst().weight());
        assertEquals(List.of("project", "history"), names(left.getFirst()));
        assertEquals(List.of("field", "notes"), names(left.getLast()));
        assertEquals(
                List.of("start", "data", "validate", "fit", "drt", "series", "figure", "measure", "workflow"),
                names(columns.get(1).children().getFirst()));
        assertEquals(
                List.of(20, 80),
                columns.stream()
                        .filter(Arrangement::isOpen)
                        .map(Arrangement::weight)
                        .toList());
    }

    @Test
    void pagesThatALayoutDoesNotNameGetAColumnOfTheirOwn() {
        List<Arrangement> columns =
                EditionLayout.read("project", usual()).children().getFirst().children();
        assertEquals("start", names(columns.getLast()).getFirst());
    }

    @ParameterizedTest
    @CsvSource({"plots | plot, unknown view", "plots / | notes, empty stack"})
    void aBadLayoutIsExplained(String sketch, String cause) {
        assertTrue(assertThrows(UsageException.class, () -> EditionLayout.read(sketch, usual()))
                .getMessage()
                .contains(cause));
    }

    @Test
    void everyEditionHasAPerspectiveOfItsOwnForFieldsThatExist() throws IOException {
        Set<Arrangement> layouts = new HashSet<>();
        try (Stream<Path> files = Files.list(Checkout.root().resolve("releng/editions"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".product")).toList()) {
                Properties product = new Properties();
                Pattern.compile("name=\"(argand\\.\\w+)\" value=\"([^\"]*)")
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(match -> product.put(match.group(1), match.group(2)));
                Edition edition = Edition.of(product);
                assertFalse(edition.perspective().isEmpty() || edition.fields().isEmpty(), file.toString());
                assertTrue(
                        Workflows.byCategory(Lab.CATALOG, edition).keySet().containsAll(edition.fields()),
                        file.toString());
                layouts.add(EditionLayout.read(edition.layout(), usual()));
            }
        }
        assertTrue(layouts.size() >= 3, "different layouts: " + layouts.size());
    }

    @Test
    void onlyTheWholeTextIsALayout() {
        Arrangement layout = row(stack("a b", "ü %"), stack("", "x"));
        assertEquals(Optional.of(layout), Arrangement.parse(layout.text()));
        for (int length = 0; length < layout.text().length(); length++) {
            assertEquals(Optional.empty(), Arrangement.parse(layout.text().substring(0, length)));
        }
    }

    @Test
    void damagedSettingsMeanDefaultsAndWindowsShareTheFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("workbench.properties"), "theme=\\u12");
        Preferences one = new Preferences(file);
        assertEquals("", one.get("theme"));
        one.addRecentFile(folder.resolve("a"));
        new Preferences(file).addRecentFile(folder.resolve("µ"));
        one.addRecentFile(folder.resolve("a"));
        assertEquals(List.of(folder.resolve("a").toString(), folder.resolve("µ").toString()), one.recentFiles());
    }
}
