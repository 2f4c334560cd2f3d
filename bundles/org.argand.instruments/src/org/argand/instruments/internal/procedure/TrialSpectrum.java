package org.argand.instruments.internal.procedure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.argand.analysis.validation.KramersKronig;
import org.argand.analysis.validation.Validation;
import org.argand.analysis.validation.Verdict;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.instrument.Amplitude;
import org.argand.core.instrument.Control;

/**
 * A trial spectrum with its Kramers-Kronig test.
 *
 * @param spectrum from the lowest frequency up
 */
record TrialSpectrum(Spectrum spectrum, Validation validation) {
    static final int FEWEST_POINTS = 8;

    /** Points that are averaged in comparing two spectra. */
    private static final int WINDOW = 5;
    /** Goodnesses of fit within this ratio, which is 2 in the residuals, count as equal. */
    private static final double EQUAL_GOODNESS = 4;
    /** Residuals below 0.01 % are the test's own. */
    private static final double PERFECT = 1e-8;

    /** Empty if the spectrum has too few points to be tested. */
    static Optional<TrialSpectrum> of(Spectrum spectrum) {
        Spectrum sorted = spectrum.sorted();
        return Arrays.stream(sorted.frequenciesHz()).distinct().count() < FEWEST_POINTS
                ? Optional.empty()
                : Optional.of(
                        new TrialSpectrum(sorted, KramersKronig.automatic().test(sorted)));
    }

    /** The mean square of the residuals over |Z|, so that sweeps of different length compare. Smaller is better. */
    double goodness() {
        return Math.max(PERFECT, validation.residualRms() * validation.residualRms());
    }

    double noise() {
        return validation.noise();
    }

    /** Why the trial is unfit whatever it is a trial of; empty if it is sound. */
    String flaw(Criteria criteria) {
        if (noise() > criteria.noise()) {
            return "noisy";
        }
        return validation.verdict() == Verdict.FAIL ? "fails Kramers-Kronig" : "";
    }

    /** The cheapest of those whose goodness of fit equals the best. */
    static TrialSpectrum cheapestOfBest(List<TrialSpectrum> trials, ToDoubleFunction<TrialSpectrum> cost) {
        double best = trials.stream().mapToDouble(TrialSpectrum::goodness).min().orElseThrow();
        return trials.stream()
                .filter(trial -> trial.goodness() <= EQUAL_GOODNESS * best)
                .min(Comparator.comparingDouble(cost))
                .orElseThrow();
    }

    double perDecade() {
        return (spectrum.size() - 1) / spectrum.decades();
    }

    /** The amplitude among the conditions. One without a unit is taken to be of the given kind. */
    Optional<Amplitude> amplitude(Control otherwise) {
        for (String name : List.of(Conditions.AMPLITUDE_RMS, Conditions.AMPLITUDE_PEAK)) {
            if (spectrum.conditions().values().get(name) instanceof Value.Quantity level && level.value() > 0) {
                Control control = level.unit().equals(Unit.VOLT)
                        ? Control.VOLTAGE
                        : level.unit().equals(Unit.AMPERE) ? Control.CURRENT : otherwise;
                return Optional.of(
                        name.equals(Conditions.AMPLITUDE_RMS)
                                ? new Amplitude(control, level.value())
                                : Amplitude.ofPeak(control, level.value()));
            }
        }
        return Optional.empty();
    }

    /**
     * How far another spectrum is from this one, over |Z|: the largest mean of five neighbouring differences, less three
     * standard deviations of what noise alone gives. It is infinite if they share fewer than five frequencies.
     */
    double deviation(TrialSpectrum other) {
        List<Complex> differences = differences(other);
        double largest = differences.size() < WINDOW ? Double.POSITIVE_INFINITY : 0;
        for (int i = 0; i + WINDOW <= differences.size(); i++) {
            Complex sum = differences.subList(i, i + WINDOW).stream().reduce(Complex.ZERO, Complex::plus);
            largest = Math.max(largest, sum.abs() / WINDOW);
        }
        return Math.max(0, largest - 3 * Math.hypot(noise(), other.noise()) / Math.sqrt(WINDOW));
    }

    /** The mean relative change of |Z| from this spectrum to another; 0 if noise could have made it. */
    double shift(TrialSpectrum other) {
        List<Complex> differences = differences(other);
        double mean = differences.stream().mapToDouble(Complex::re).average().orElse(0);
        return Math.abs(mean) > 3 * Math.hypot(noise(), other.noise()) / Math.sqrt(differences.size()) ? mean : 0;
    }

    /** Zother/Z − 1 at the frequencies that agree within 0.1 %. */
    private List<Complex> differences(TrialSpectrum other) {
        List<Complex> differences = new ArrayList<>();
        int k = 0;
        for (int i = 0; i < spectrum.size(); i++) {
            double frequencyHz = spectrum.frequencyHz(i);
            while (k < other.spectrum.size() && other.spectrum.frequencyHz(k) < 0.999 * frequencyHz) {
                k++;
            }
            if (k < other.spectrum.size() && other.spectrum.frequencyHz(k) <= 1.001 * frequencyHz) {
                differences.add(
                        other.spectrum.impedance(k).over(spectrum.impedance(i)).plus(-1));
            }
        }
        return differences;
    }
}
