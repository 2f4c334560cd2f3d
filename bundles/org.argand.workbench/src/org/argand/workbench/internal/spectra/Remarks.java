package org.argand.workbench.internal.spectra;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.argand.core.Notice;
import org.argand.core.Phrases;
import org.argand.core.Spectrum;
import org.argand.project.Dataset;
import org.argand.workbench.internal.session.Selection;

/** What the user must know about the data in a plot. */
public final class Remarks {
    private static final int MOST_WARNINGS = 3;

    private Remarks() {}

    /** What a page that needs a spectrum says without one: why the selected data do not serve, or else its invitation. */
    public static String withoutSpectrum(Selection selection, String invitation) {
        if (selection.datasets().isEmpty()) {
            return invitation;
        }
        return selection.spectra().isEmpty()
                ? "This page needs a spectrum. Analyse > Time domain makes one from a time record."
                : "None of the selected spectra is ticked.";
    }

    /** The warnings from reading them, and whether they are simulated, masked or left out; a line each. */
    public static List<String> on(Selection selection) {
        List<Dataset> datasets = selection.datasets();
        Map<String, List<String>> owners = new LinkedHashMap<>();
        datasets.forEach(dataset -> dataset.measurement().notices().stream()
                .filter(notice -> notice.level() == Notice.Level.WARNING)
                .forEach(notice -> owners.computeIfAbsent(notice.text(), text -> new ArrayList<>())
                        .add(dataset.name())));
        List<String> warnings = new ArrayList<>();
        owners.forEach((text, names) -> warnings.add("⚠ "
                + (names.size() == datasets.size() ? "" : Phrases.firstOf(names.getFirst(), names.size()) + ": ")
                + text));
        long spectra = datasets.stream()
                .filter(dataset -> dataset.measurement() instanceof Spectrum)
                .count();
        int masked = datasets.stream()
                .mapToInt(dataset -> dataset.mask().cardinality())
                .sum();
        long simulated = datasets.stream()
                .filter(dataset -> dataset.measurement().origin().simulated())
                .count();
        List<String> facts = new ArrayList<>();
        facts.add(
                datasets.size() == 1
                        ? datasets.getFirst().name() + ", "
                                + datasets.getFirst().measurement().size() + " points"
                        : datasets.size() + " selected");
        facts.add(masked == 0 ? "" : masked + (masked == 1 ? " point" : " points") + " masked");
        int leftOut = datasets.stream()
                .mapToInt(dataset -> selection.leftOut(dataset).cardinality())
                .sum();
        facts.add(leftOut == 0 ? "" : leftOut + " left out by the analysis (crosses)");
        facts.add(simulated == 0 ? "" : simulated == datasets.size() ? "simulated" : simulated + " simulated");
        facts.add(spectra == 0 || spectra == datasets.size() ? "" : "time records not drawn");
        facts.add(
                warnings.size() > MOST_WARNINGS ? warnings.size() + " warnings, which the table of spectra lists" : "");
        facts.removeIf(String::isEmpty);
        return Stream.concat(
                        Stream.of(String.join(", ", facts)), warnings.stream().limit(MOST_WARNINGS))
                .toList();
    }
}
