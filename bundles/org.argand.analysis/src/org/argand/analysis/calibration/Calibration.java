package org.argand.analysis.calibration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.argand.analysis.trend.Estimate;
import org.argand.analysis.trend.SpectrumCurve;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.Unit;

/** An immutable rule that estimates one condition from a spectrum. A {@link Calibrator} makes it. */
public final class Calibration {
    /** An interval wider than this share of the calibrated range says next to nothing. */
    private static final double USELESS_WIDTH = 0.6;

    /**
     * The answer for one spectrum.
     *
     * @param outside each way in which it is outside the calibrated domain, in words
     * @param cannotTell whether the spectrum says too little about the target to be of use
     */
    public record Reading(Estimate estimate, List<String> outside, boolean cannotTell) {
        public Reading {
            outside = List.copyOf(outside);
        }
    }

    final Estimator estimator;
    final PredictionIntervals intervals;
    final Domain domain;
    private final String target;
    private final Unit unit;
    private final Accuracy accuracy;

    Calibration(
            String target,
            Unit unit,
            Estimator estimator,
            PredictionIntervals intervals,
            Domain domain,
            Accuracy accuracy) {
        this.target = target;
        this.unit = unit;
        this.estimator = estimator;
        this.intervals = intervals;
        this.domain = domain;
        this.accuracy = accuracy;
    }

    /**
     * Reads a saved calibration.
     *
     * @throws InputException if the file is none, is damaged, or comes from a newer version
     */
    public static Calibration load(Path file) {
        return CalibrationFile.read(file);
    }

    /** Writes it as JSON, with a format version. */
    public void save(Path file) {
        CalibrationFile.write(this, file);
    }

    /** The name of the condition that it estimates. */
    public String target() {
        return target;
    }

    public Unit unit() {
        return unit;
    }

    public Accuracy accuracy() {
        return accuracy;
    }

    /** The frequencies that a spectrum must cover, from high to low. */
    public double[] frequenciesHz() {
        return estimator.frequenciesHz().clone();
    }

    /**
     * Estimates the target.
     *
     * @throws InputException if the spectrum does not cover the frequencies
     */
    public Reading estimate(Spectrum spectrum) {
        Complex[] z = estimator.sample(SpectrumCurve.of(spectrum));
        double value = estimator.predict(z);
        if (!Double.isFinite(value)) {
            throw new InputException(spectrum.origin().name() + " gives no finite estimate; check its impedances");
        }
        double half = intervals.halfWidth(value);
        double range = intervals.high() - intervals.low();
        List<String> outside = new ArrayList<>(domain.objections(spectrum, estimator.distance(z), estimator.spread(z)));
        // A spectrum at the very end of the range is estimated past it half the time.
        double slack = Math.clamp(half / 2, 0.01 * range, 0.05 * range);
        if (value < intervals.low() - slack || value > intervals.high() + slack) {
            outside.add("estimate outside the calibrated range");
        }
        Estimate estimate = intervals.around(target, value, !outside.isEmpty());
        double width = intervals.response().isPresent() ? estimate.high() - estimate.low() : 2 * half;
        return new Reading(estimate, outside, !accuracy.beatsGuessing() || width > USELESS_WIDTH * range);
    }
}
