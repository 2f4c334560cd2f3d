package org.argand.launcher.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * The entry point on Windows. Java loses the letters of an argument that the system's code page lacks, so the command line
 * comes in the variable {@code ARGAND_COMMAND_LINE}.
 */
public final class WindowsMain {
    /** Asks {@code argand.exe} to start again, on Equinox. */
    private static final int NEEDS_EQUINOX = 75;

    private WindowsMain() {}

    /** With the one argument {@code direct}, the class path is that of {@link DirectMain}. */
    public static void main(String[] args) {
        List<String> words =
                WindowsCommandLine.words(System.getenv().getOrDefault("ARGAND_COMMAND_LINE", ""), Path.of(""));
        if (args.length == 0) {
            Main.main(words.toArray(new String[0]));
        } else if (needsEquinox(words)) {
            Runtime.getRuntime().halt(NEEDS_EQUINOX);
        } else {
            DirectMain.main(words.toArray(new String[0]));
        }
    }

    private static boolean needsEquinox(List<String> words) {
        try {
            return words.contains("plugins") || !Folders.locate().addedBundles().isEmpty();
        } catch (IOException e) {
            return true; // where the cause is reported
        }
    }
}
