package org.argand.instruments.internal.procedure;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.workflow.Result;

/** The frequency range and the points a decade: the quickest trial that shows everything and fits as well as any. */
final class SweepChoice {
    private SweepChoice() {}

    static Optional<TrialSpectrum> range(List<TrialSpectrum> trials, Criteria criteria, Result.Builder result) {
        int most = trials.stream()
                .filter(trial -> trial.flaw(criteria).isEmpty())
                .mapToInt(trial -> NyquistFeatures.of(trial).score())
                .max()
                .orElse(0);
        Function<TrialSpectrum, String> flaw = trial ->
                trial.flaw(criteria).isEmpty() && NyquistFeatures.of(trial).score() < most
                        ? "shows less"
                        : trial.flaw(criteria);
        List<TrialSpectrum> fit =
                trials.stream().filter(trial -> flaw.apply(trial).isEmpty()).toList();
        // The lowest frequency sets the time; between equals, the narrower range wins.
        Optional<TrialSpectrum> best = fit.isEmpty()
                ? Optional.empty()
                : Optional.of(TrialSpectrum.cheapestOfBest(
                        fit,
                        trial -> Math.log(trial.spectrum().maxFrequencyHz())
                                - 1000 * Math.log(trial.spectrum().minFrequencyHz())));
        Table.Builder table = Table.builder("range", "Frequency range")
                .column("frequency_max_hz", "From", Unit.HERTZ)
                .column("frequency_min_hz", "To", Unit.HERTZ)
                .column("sections", "Shows")
                .column("goodness", "Goodness of fit")
                .column("finding", "Finding");
        trials.forEach(trial -> table.row(
                trial.spectrum().maxFrequencyHz(),
                trial.spectrum().minFrequencyHz(),
                NyquistFeatures.of(trial),
                trial.goodness(),
                Findings.of(trial, best, flaw.apply(trial))));
        result.table(table.build());
        best.ifPresentOrElse(
                trial -> result.value(
                                "frequency_max",
                                "Highest frequency",
                                trial.spectrum().maxFrequencyHz(),
                                Unit.HERTZ)
                        .value(
                                "frequency_min",
                                "Lowest frequency",
                                trial.spectrum().minFrequencyHz(),
                                Unit.HERTZ),
                () -> result.warning("No frequency range gave a quiet and consistent spectrum."));
        return best;
    }

    static Optional<TrialSpectrum> density(List<TrialSpectrum> unsorted, Criteria criteria, Result.Builder result) {
        List<TrialSpectrum> trials = unsorted.stream()
                .sorted(Comparator.comparingDouble(TrialSpectrum::perDecade))
                .toList();
        Function<TrialSpectrum, String> flaw =
                trial -> trial.flaw(criteria).isEmpty() && chordError(trial) > criteria.tolerance()
                        ? "too coarse"
                        : trial.flaw(criteria);
        List<TrialSpectrum> fit =
                trials.stream().filter(trial -> flaw.apply(trial).isEmpty()).toList();
        Optional<TrialSpectrum> best = fit.isEmpty()
                ? Optional.empty()
                : Optional.of(TrialSpectrum.cheapestOfBest(fit, TrialSpectrum::perDecade));
        Table.Builder table = Table.builder("density", "Points a decade")
                .column("points_per_decade", "Points a decade")
                .column("chord_error", "Lost between points / |Z|")
                .column("goodness", "Goodness of fit")
                .column("finding", "Finding");
        trials.forEach(trial -> table.row(
                Math.rint(trial.perDecade()),
                chordError(trial),
                trial.goodness(),
                Findings.of(trial, best, flaw.apply(trial))));
        result.table(table.build());
        best.ifPresentOrElse(
                trial -> result.value("points_per_decade", "Points a decade", Math.rint(trial.perDecade()), Unit.NONE),
                () -> result.warning("No number of points a decade was both fine enough and quiet."));
        return best;
    }

    /**
     * The most by which a straight line between two points misses the curve, over |Z|: an eighth of the second difference
     * of the smooth curve. An ideal arc gives about 2.6 % at 5 points a decade and 0.7 % at 10.
     */
    private static double chordError(TrialSpectrum trial) {
        Spectrum curve = trial.validation().rebuilt();
        double largest = 0;
        for (int i = 1; i < curve.size() - 1; i++) {
            double bend = curve.impedance(i - 1)
                    .plus(curve.impedance(i + 1))
                    .minus(curve.impedance(i).times(2))
                    .abs();
            largest = Math.max(largest, bend / 8 / curve.modulus(i));
        }
        return largest;
    }
}
