package org.argand.cli.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds what a mistyped name was meant to be. */
final class Spelling {
    private Spelling() {}

    /** Such as "; did you mean 'analyze'?", or the fallback after a semicolon if no name is near. */
    static String hint(String typed, Collection<String> names, String fallback) {
        return "; "
                + nearest(typed.toLowerCase(Locale.ROOT).replace('_', '-'), names)
                        .map(name -> "did you mean '" + name + "'?")
                        .orElse(fallback);
    }

    private static Optional<String> nearest(String typed, Collection<String> names) {
        int slips = typed.replace("-", "").length() < 5 ? 1 : 2;
        return names.stream()
                .filter(name -> distance(typed, name) <= slips || typed.length() > 3 && name.startsWith(typed))
                .min(Comparator.comparingInt(name -> distance(typed, name)));
    }

    /** The fewest letters to add, drop or change (Levenshtein). */
    private static int distance(String a, String b) {
        int[] row = new int[b.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.length(); j++) {
                int changed = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(changed, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
