package org.argand.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.argand.workbench.internal.layout.Arrangement;
import org.argand.workbench.internal.session.Preferences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
