package org.argand.launcher.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Does what a shell does elsewhere, and each program itself on Windows: it splits the command line, and expands wildcards. */
public final class WindowsCommandLine {
    private final String line;
    private int position;
    /** Whether the word that was last read has a wildcard outside quotes. */
    private boolean wild;

    private WindowsCommandLine(String line) {
        this.line = line;
    }

    /**
     * Splits by the rules of Microsoft's C library. A word with {@code *} or {@code ?} outside quotes stands for the files
     * that it matches, if there are any.
     *
     * @param folder where relative names start
     */
    public static List<String> words(String line, Path folder) {
        WindowsCommandLine reader = new WindowsCommandLine(line);
        List<String> words = new ArrayList<>();
        while (reader.skipBlanks()) {
            String word = reader.word();
            List<String> files =
                    reader.wild ? matches("", word, folder.toAbsolutePath().toFile()) : List.of();
            words.addAll(files.isEmpty() ? List.of(word) : files);
        }
        return words;
    }

    private boolean skipBlanks() {
        while (at(' ') || at('\t')) {
            position++;
        }
        return position < line.length();
    }

    private boolean at(char letter) {
        return position < line.length() && line.charAt(position) == letter;
    }

    /** Backslashes count only before a quote: each pair gives one, and an odd one makes the quote a letter, as "" within quotes does. */
    private String word() {
        StringBuilder word = new StringBuilder();
        boolean quoted = false;
        wild = false;
        while (position < line.length() && (quoted || !at(' ') && !at('\t'))) {
            int slashes = 0;
            for (; at('\\'); position++) {
                slashes++;
            }
            word.repeat('\\', at('"') ? slashes / 2 : slashes);
            if (at('"')) {
                position++;
                if (slashes % 2 == 1) {
                    word.append('"');
                } else if (quoted && at('"')) {
                    word.append(line.charAt(position++));
                } else {
                    quoted = !quoted;
                }
            } else if (slashes == 0) {
                wild |= !quoted && (at('*') || at('?'));
                word.append(line.charAt(position++));
            }
        }
        return word.toString();
    }

    /** The files for the rest of a pattern, below a start that has no wildcard any more. */
    private static List<String> matches(String start, String rest, File folder) {
        int wildcard = rest.replace('?', '*').indexOf('*');
        if (wildcard < 0) {
            return resolve(folder, start.concat(rest)).exists() ? List.of(start.concat(rest)) : List.of();
        }
        String slashed = rest.replace('\\', '/');
        int from = slashed.lastIndexOf('/', wildcard) + 1;
        int to = slashed.concat("/").indexOf('/', wildcard);
        String parent = start.concat(rest.substring(0, from));
        String regex =
                Pattern.quote(rest.substring(from, to)).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
        Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        String[] names = resolve(folder, parent).list();
        List<String> files = new ArrayList<>();
        if (names != null) {
            Arrays.sort(names);
            for (String name : names) {
                if (!name.startsWith(".") && pattern.matcher(name).matches()) {
                    files.addAll(matches(parent.concat(name), rest.substring(to), folder));
                }
            }
        }
        return files;
    }

    private static File resolve(File folder, String name) {
        boolean rooted = name.startsWith("\\") || name.startsWith("/") || name.contains(":");
        return rooted ? new File(name) : new File(folder, name);
    }
}
