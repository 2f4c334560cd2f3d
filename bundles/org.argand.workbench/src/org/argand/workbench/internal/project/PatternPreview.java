package org.argand.workbench.internal.project;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.argand.core.ArgandException;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.Spectrum;
import org.argand.core.UsageException;
import org.argand.formats.FileConditions;
import org.argand.project.Dataset;

/**
 * What a pattern would make of the datasets' file names.
 *
 * @param summary how many names fit, or what is wrong with the pattern
 * @param doubtful whether the summary is a warning
 * @param changes whether using it would change any condition
 */
public record PatternPreview(List<Row> rows, String summary, boolean doubtful, boolean changes) {
    /** A dataset, and the conditions from its name; none if that does not fit. */
    public record Row(String name, Conditions found) {
        public String text() {
            return found.values().isEmpty()
                    ? "does not fit"
                    : found.values().entrySet().stream()
                            .map(entry -> entry.getValue().display(entry.getKey()))
                            .collect(Collectors.joining(", "));
        }
    }

    public static PatternPreview of(String pattern, List<Dataset> datasets) {
        if (pattern.isBlank() || datasets.isEmpty()) {
            return new PatternPreview(
                    List.of(),
                    "Write {temperature} or another name where its value stands, then the unit, and * for anything else.",
                    false,
                    false);
        }
        FileConditions source;
        try {
            source = FileConditions.NONE.withPattern(pattern.strip());
        } catch (UsageException e) {
            return new PatternPreview(List.of(), ArgandException.describe(e), true, false);
        }
        List<Row> rows = new ArrayList<>();
        Set<String> doubts = new LinkedHashSet<>();
        boolean changes = false;
        for (Dataset dataset : datasets) {
            Conditions found = Conditions.NONE;
            try {
                Measurement read = source.apply(Spectrum.of(new double[0], new double[0], new double[0])
                        .withOrigin(dataset.measurement().origin()));
                found = read.conditions();
                if (!found.values().isEmpty()) {
                    read.notices().forEach(notice -> doubts.add(notice.text()));
                }
            } catch (ArgandException e) {
                doubts.add(ArgandException.describe(e));
            }
            changes |= !dataset.conditions()
                    .values()
                    .entrySet()
                    .containsAll(found.values().entrySet());
            rows.add(new Row(dataset.name(), found));
        }
        return new PatternPreview(
                rows, summary(rows, doubts, changes), !doubts.isEmpty() || fitting(rows) < rows.size(), changes);
    }

    private static long fitting(List<Row> rows) {
        return rows.stream().filter(row -> !row.found.values().isEmpty()).count();
    }

    private static String summary(List<Row> rows, Set<String> doubts, boolean changes) {
        List<String> names = rows.stream()
                .flatMap(row -> row.found.values().keySet().stream())
                .distinct()
                .toList();
        if (names.isEmpty()) {
            return doubts.stream().findFirst().orElse("No name fits this pattern.");
        }
        String count = fitting(rows) == rows.size() ? "" : fitting(rows) + " of " + rows.size() + " names fit. ";
        return count
                + (changes ? "The names give the " : "Applied: the ")
                + String.join(" and ", names)
                + "."
                + doubts.stream().findFirst().map(doubt -> " Note: " + doubt).orElse("");
    }
}
