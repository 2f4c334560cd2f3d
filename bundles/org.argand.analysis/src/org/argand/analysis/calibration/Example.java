package org.argand.analysis.calibration;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.analysis.trend.SpectrumCurve;
import org.argand.core.Complex;

/**
 * One labelled spectrum.
 *
 * @param z its impedance at the calibration's candidate frequencies
 * @param level the number of its level of the target
 * @param group the number of the group that is left out as a whole
 * @param currentA the size of the direct current during the measurement; 0 if none is stated
 */
record Example(SpectrumCurve curve, Complex[] z, double target, int level, int group, double currentA) {
    /** More reference spectra make the regression slower by the third power, and hardly better. */
    private static final int MOST_REFERENCES = 100;

    static int levels(List<Example> examples) {
        return (int) examples.stream().mapToInt(Example::level).distinct().count();
    }

    /** Some of the examples, evenly spread over the target, whatever order they came in. */
    static List<Example> references(List<Example> examples) {
        List<Example> sorted = examples.stream()
                .sorted(Comparator.comparingDouble(Example::target).thenComparingDouble(example -> example.z[0].re()))
                .toList();
        int count = Math.min(MOST_REFERENCES, sorted.size());
        return IntStream.range(0, count)
                .mapToObj(k -> sorted.get((int) ((long) k * (sorted.size() - 1) / Math.max(1, count - 1))))
                .toList();
    }
}
