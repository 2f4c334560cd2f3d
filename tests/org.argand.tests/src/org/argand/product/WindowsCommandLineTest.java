package org.argand.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.argand.launcher.internal.WindowsCommandLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The words of a command line on Windows. */
class WindowsCommandLineTest {
    @TempDir
    Path folder;

    private void assertWords(String line, String... words) {
        assertEquals(List.of(words), WindowsCommandLine.words(line, folder));
    }

    /** The table in Microsoft's "Parsing C command-line arguments". */
    @Test
    void splitsAsMicrosoftsLibraryDoes() {
        assertWords("\"a b c\" d e", "a b c", "d", "e");
        assertWords("\"ab\\\"c\" \"\\\\\" d", "ab\"c", "\\", "d");
        assertWords("a\\\\\\b d\"e f\"g h", "a\\\\\\b", "de fg", "h");
        assertWords("a\\\\\\\"b c d", "a\\\"b", "c", "d");
        assertWords("a\\\\\\\\\"b c\" d e", "a\\\\b c", "d", "e");
        assertWords("a\"b\"\" c d", "ab\" c d");
    }

    @Test
    void keepsEmptyWordsFoldersAndShares() {
        assertWords(" \t");
        assertWords(
                "  --fmin \"\"  C:\\data\\ \\\\lab\\share\\10Ω.csv",
                "--fmin",
                "",
                "C:\\data\\",
                "\\\\lab\\share\\10Ω.csv");
    }

    @Test
    void aWildcardOutsideQuotesStandsForItsFiles() throws IOException {
        for (String name :
                List.of("b [1].csv", "a.CSV", "c.txt", ".hidden.csv", "day 1/x.z", "day 2/x.z", "day 2/y.z")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.createFile(folder.resolve(name));
        }
        assertWords("read *.csv ?.txt", "read", "a.CSV", "b [1].csv", "c.txt");
        assertWords("day*/x.z \"day 2\"/*", "day 1/x.z", "day 2/x.z", "day 2/x.z", "day 2/y.z");
        assertWords(folder + "/*.txt", folder + "/c.txt");
        assertWords("\"*.csv\" R1=2*R0 *.mpr", "*.csv", "R1=2*R0", "*.mpr");
    }
}
