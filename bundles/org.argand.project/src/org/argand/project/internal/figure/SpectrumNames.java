package org.argand.project.internal.figure;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.Conditions;
import org.argand.core.DisplayUnit;
import org.argand.core.Normalisation;
import org.argand.core.Phrases;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.LegendLabels;
import org.argand.project.Dataset;
import org.argand.project.Project;
import org.argand.project.figure.PlotSource;
import org.argand.report.Palette;

/** Spectra in the order and with the names that a legend gives them: by the condition that tells them apart, if one does. */
record SpectrumNames(List<Dataset> spectra, List<String> names) {
    private static final int DISTINCT_COLOURS = 8;
    private static final Pattern EXTENSION = Pattern.compile("\\.[A-Za-z]\\w{0,5}$");
    /** What instruments log unasked. It names only spectra whose own names differ in nothing but numbers. */
    private static final List<String> LOGGED = List.of(Conditions.POTENTIAL, Conditions.TIME, Conditions.CURRENT);
    /** What never describes a step of a series. */
    private static final Set<String> INCIDENTAL = Set.of(
            Conditions.STARTED,
            Conditions.AMPLITUDE_RMS,
            Conditions.AMPLITUDE_PEAK,
            Conditions.NOMINAL_CELL,
            Normalisation.TO,
            Normalisation.FROM);

    /** @param namedBy a condition, {@link PlotSource#BY_NAME}, or empty to choose */
    static SpectrumNames of(List<Dataset> spectra, String namedBy) {
        List<String> own = LegendLabels.of(
                spectra.stream().map(SpectrumNames::shortName).toList(),
                spectra.stream().map(dataset -> dataset.measurement().origin()).toList());
        String condition = namedBy.isEmpty() ? telling(spectra).orElse(PlotSource.BY_NAME) : namedBy;
        if (condition.equals(PlotSource.BY_NAME)) {
            return new SpectrumNames(spectra, own);
        }
        List<Integer> order = IntStream.range(0, spectra.size())
                .boxed()
                .sorted(Comparator.comparing(
                        i -> spectra.get(i).conditions().number(condition).orElse(Double.NaN)))
                .toList();
        double typical = largest(spectra, condition);
        return new SpectrumNames(
                order.stream().map(spectra::get).toList(),
                order.stream()
                        .map(i -> text(spectra.get(i), condition, typical).orElse(own.get(i)))
                        .toList());
    }

    /** A spectrum keeps its colour of the other pages, unless the project has so many that neighbours look alike there. */
    void giveTo(PanelContent content, Project project) {
        List<Dataset> all = project.datasets();
        for (int i = 0; i < spectra.size(); i++) {
            Dataset dataset = spectra.get(i);
            int usual = all.size() <= DISTINCT_COLOURS
                    ? Palette.series(all.indexOf(dataset), all.size())
                    : Palette.series(i, spectra.size());
            content.name(dataset.id(), names.get(i), dataset.colour().orElse(usual));
        }
    }

    /** Without the extension of its file. */
    private static String shortName(Dataset dataset) {
        Matcher extension = EXTENSION.matcher(dataset.measurement().origin().file());
        return extension.find()
                ? dataset.name().replaceFirst("(?<=.)" + Pattern.quote(extension.group()) + "(?= |$)", "")
                : dataset.name();
    }

    private static Optional<String> telling(List<Dataset> spectra) {
        if (spectra.size() < 2) {
            return Optional.empty();
        }
        boolean numbered = spectra.stream()
                        .map(dataset ->
                                dataset.name().replaceAll("[ #]*\\d+", "").strip())
                        .distinct()
                        .count()
                == 1;
        // A temperature is often logged beside the condition that was set.
        Stream<String> chosen = spectra.getFirst().conditions().values().keySet().stream()
                .filter(name -> !LOGGED.contains(name) && !INCIDENTAL.contains(name))
                .sorted(Comparator.comparing(Conditions.TEMPERATURE::equals));
        return Stream.concat(chosen, numbered ? LOGGED.stream() : Stream.empty())
                .filter(name -> spectra.stream()
                                .filter(dataset ->
                                        dataset.conditions().number(name).isPresent())
                                .map(dataset -> text(dataset, name, 0))
                                .distinct()
                                .count()
                        == spectra.size())
                .findFirst();
    }

    private static double largest(List<Dataset> spectra, String condition) {
        return spectra.stream()
                .mapToDouble(dataset ->
                        Math.abs(dataset.conditions().number(condition).orElse(0)))
                .max()
                .orElse(0);
    }

    /** @param typical gives zero its prefix, since 0 Ah would look odd among mAh */
    private static Optional<String> text(Dataset dataset, String condition, double typical) {
        return Optional.ofNullable(dataset.conditions().values().get(condition)).map(value -> switch (value) {
            case Value.Text words -> words.text();
            case Value.Quantity number
            when condition.equals(Conditions.STATE_OF_CHARGE) -> Phrases.percent(number.value()) + " SoC";
            case Value.Quantity number -> {
                DisplayUnit shown = DisplayUnit.of(number.unit(), condition);
                String text = number.value() == 0 && shown.fromStored(0) == 0
                        ? shown.format(typical, 4).replaceFirst("^[\\d.]+(e-?\\d+)?", "0")
                        : shown.format(number.value(), 4).replaceFirst("\\.0+(?!\\d)|(\\.\\d*[1-9])0+(?!\\d)", "$1");
                yield (number.unit().equals(Unit.NONE) ? condition + " " : "") + text.replaceFirst("^-", "−");
            }
        });
    }
}
