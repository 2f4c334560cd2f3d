package org.argand.fitting.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.core.Spectrum;

/** Finds where one process gives way to the next: the clear valleys of −Z″ against frequency. */
final class Bands {
    /** A valley counts if the lower of the peaks beside it is this much higher, and clear of 1 % of |Z|. */
    private static final double PROMINENCE = 1.15;

    private static final double NOISE = 0.01;
    private static final int LEAST_POINTS = 5;

    private record Valley(int point, double prominence) {}

    private Bands() {}

    /** The frequencies of at most so many valleys, the clearest ones, from high to low. */
    static List<Double> edges(Spectrum spectrum, int most) {
        Spectrum sorted = spectrum.sorted();
        double[] height = smoothed(sorted);
        List<Valley> valleys = new ArrayList<>();
        for (int i = LEAST_POINTS - 1; i <= height.length - LEAST_POINTS; i++) {
            double rim = Math.min(rim(height, i, -1), rim(height, i, 1));
            if (rim > PROMINENCE * height[i] && rim - height[i] > NOISE * sorted.modulus(i)) {
                valleys.add(new Valley(i, (rim - height[i]) / sorted.modulus(i)));
            }
        }
        valleys.sort(Comparator.comparingDouble(valley -> -valley.prominence));
        List<Integer> chosen = new ArrayList<>();
        for (Valley valley : valleys) {
            if (chosen.size() < most
                    && chosen.stream().allMatch(other -> Math.abs(other - valley.point) >= LEAST_POINTS)) {
                chosen.add(valley.point);
            }
        }
        return chosen.stream()
                .map(sorted::frequencyHz)
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    /** −Z″, averaged over about a fifth of a decade. */
    private static double[] smoothed(Spectrum sorted) {
        double decades = Math.max(0.1, sorted.decades());
        int reach = (int) Math.round(0.1 * sorted.size() / decades);
        double[] height = new double[sorted.size()];
        Arrays.setAll(
                height,
                i -> -IntStream.rangeClosed(Math.max(0, i - reach), Math.min(height.length - 1, i + reach))
                        .mapToDouble(sorted::imaginary)
                        .average()
                        .orElse(0));
        return height;
    }

    /** The greatest height in one direction before the curve falls below the starting point's. */
    private static double rim(double[] height, int from, int direction) {
        double rim = height[from];
        for (int i = from + direction; i >= 0 && i < height.length && height[i] >= height[from]; i += direction) {
            rim = Math.max(rim, height[i]);
        }
        return rim;
    }
}
