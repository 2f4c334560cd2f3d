package org.argand.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.argand.analysis.trend.Variable;
import org.argand.core.Conditions;
import org.argand.core.Spectrum;

/**
 * What a calibration has seen.
 *
 * @param distanceLimit the largest {@link Estimator#distance} that still counts as familiar
 * @param conditions the lowest and highest value of those conditions that are known to move a spectrum
 */
record Domain(double distanceLimit, Map<String, double[]> conditions) {
    /** The conditions that are watched, and how far past their range they may go. */
    private static final Map<String, Double> SLACK =
            Map.of(Conditions.TEMPERATURE, 3.0, Conditions.STATE_OF_CHARGE, 0.05);

    static Domain of(double distanceLimit, List<Spectrum> spectra, String target) {
        Map<String, double[]> ranges = new TreeMap<>();
        for (String name : SLACK.keySet()) {
            double[] values = Arrays.stream(
                            Variable.conditionWithGaps(spectra, name).values())
                    .sorted()
                    .toArray();
            if (!name.equals(target) && Arrays.stream(values).allMatch(Double::isFinite)) {
                ranges.put(name, new double[] {values[0], values[values.length - 1]});
            }
        }
        return new Domain(distanceLimit, ranges);
    }

    /** Each way in which a spectrum is outside, in words. */
    List<String> objections(Spectrum spectrum, double distance) {
        List<String> objections = new ArrayList<>();
        if (!(distance <= distanceLimit)) {
            objections.add("spectrum unlike the calibrated ones");
        }
        conditions.forEach((name, range) -> {
            double value = spectrum.conditions().number(name).orElse(Double.NaN);
            double slack = SLACK.getOrDefault(name, 0.0);
            if (value < range[0] - slack || value > range[1] + slack) {
                objections.add(name + " outside the calibrated range");
            }
        });
        return objections;
    }
}
