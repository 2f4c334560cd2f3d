package org.argand.fitting.internal.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.argand.analysis.validation.Verdict;
import org.argand.core.Notice;
import org.argand.core.Phrases;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.plot.SpectrumPlots;
import org.argand.fitting.internal.screening.Omission;
import org.argand.fitting.internal.screening.Screening;

/** Says how far the data can be trusted, and shows which points were left out and why. */
public record ScreeningReport(Screening screening) {
    /** A fault that is left in the data earns a warning above this size, or over this share of the points. */
    private static final double SERIOUS_SIZE = 0.02;

    private static final double SERIOUS_EXTENT = 0.25;

    /** With more noise than this the test says little. */
    private static final double NOISY = 0.06;

    private static final int MOST_NAMED = 3;

    private List<Omission> reasons() {
        return Arrays.stream(Omission.values())
                .filter(screening.omitted()::containsValue)
                .toList();
    }

    /** Whether the points that are kept cannot be trusted. */
    public boolean isDoubtful() {
        return screening.validation().noise() > NOISY
                || screening
                        .violation()
                        .filter(fault -> fault.size() > SERIOUS_SIZE || fault.extent() > SERIOUS_EXTENT)
                        .isPresent()
                || screening.omitted().isEmpty() && screening.validation().verdict() == Verdict.FAIL;
    }

    /** One or two sentences for the answer. */
    public String sentence() {
        int all = screening.all().size();
        int omitted = screening.omitted().size();
        String subject = omitted == 0 ? "The data" : "The rest";
        String state;
        if (screening.violation().filter(fault -> fault.extent() > 0.5).isPresent()) {
            state = "Most of the sweep fails the Kramers-Kronig test, so what follows is only a rough guide.";
        } else if (isDoubtful()) {
            state = subject + (omitted == 0 ? " do" : " does") + " not pass the Kramers-Kronig test"
                    + screening
                            .violation()
                            .map(fault -> " around " + Phrases.hertz(fault.frequencyHz()))
                            .orElse("")
                    + ", so what follows is less certain than its errors say.";
        } else {
            int outliers = omitted == 0 ? screening.validation().outliers().size() : 0;
            state = subject + (omitted == 0 ? " pass" : " passes") + " the Kramers-Kronig test"
                    + screening
                            .violation()
                            .map(fault -> ", but for " + Phrases.roughPercent(fault.size()) + " around "
                                    + Phrases.hertz(fault.frequencyHz()))
                            .orElse("")
                    + (outliers == 0
                            ? "."
                            : "; the fit includes " + outliers + (outliers == 1 ? " outlier." : " outliers."));
        }
        return omitted == 0
                ? state
                : omitted + " of " + all + (omitted == 1 ? " points is" : " points are") + " left out: "
                        + Wording.list(reasons().stream().map(this::place).toList()) + ". " + state;
    }

    private String place(Omission why) {
        Spectrum points = screening.omitted(why);
        return switch (why) {
            case OUTLIER ->
                points.size() > MOST_NAMED
                        ? points.size() + " outliers"
                        : (points.size() == 1 ? "an outlier at " : "outliers at ")
                                + Wording.list(Arrays.stream(points.frequenciesHz())
                                        .mapToObj(Phrases::hertz)
                                        .toList());
            case LOW_END -> "the invalid end up to " + Phrases.hertz(points.maxFrequencyHz());
            case HIGH_END -> "the invalid end from " + Phrases.hertz(points.minFrequencyHz());
            case LEADS -> "an artefact of the leads from " + Phrases.hertz(points.minFrequencyHz());
            case STRAY -> "the onset of a stray capacitance from " + Phrases.hertz(points.minFrequencyHz());
        };
    }

    public Optional<Notice> warning() {
        return isDoubtful()
                ? Optional.of(Notice.warning(
                        "The data did not pass the Kramers-Kronig test, so the fitted values may mean little. "
                                + screening.validation().reason()))
                : Optional.empty();
    }

    /** A row for each point that is left out; nothing if there is none. */
    public Optional<Table> table() {
        Table.Builder table = Table.builder("left_out", "Points left out; the setting all_points keeps them")
                .column("from_hz", "From", Unit.HERTZ)
                .column("to_hz", "To", Unit.HERTZ)
                .column("points", "Points")
                .column("reason", "Reason")
                .column("cause", "");
        for (Omission why : reasons()) {
            Spectrum points = screening.omitted(why).sorted();
            if (why == Omission.OUTLIER) {
                Arrays.stream(points.frequenciesHz()).forEach(hz -> table.row(hz, hz, 1, why.label(), why.cause()));
            } else {
                table.row(points.minFrequencyHz(), points.maxFrequencyHz(), points.size(), why.label(), why.cause());
            }
        }
        return screening.omitted().isEmpty() ? Optional.empty() : Optional.of(table.build());
    }

    /** A plot with the points that are left out as further series. In a plot of residuals they are marked on the zero line. */
    public Plot marked(Plot plot) {
        List<Series> series = new ArrayList<>(plot.series());
        series.removeIf(
                each -> each.label().startsWith("Outliers") && !reasons().isEmpty());
        for (Omission why : reasons()) {
            String label = "Left out: " + why.label();
            Spectrum points = screening.omitted(why);
            if (plot.id().endsWith("residuals")) {
                double[] hz = points.frequenciesHz();
                series.add(Series.of(label, Series.Style.POINTS, hz, new double[hz.length], hz));
            }
            new SpectrumPlots()
                    .points(label, points).all().stream()
                            .filter(other -> other.id().equals(plot.id()))
                            .forEach(other -> series.addAll(other.series()));
        }
        return new Plot(plot.id(), plot.title(), plot.x(), plot.y(), plot.equalScales(), series);
    }
}
