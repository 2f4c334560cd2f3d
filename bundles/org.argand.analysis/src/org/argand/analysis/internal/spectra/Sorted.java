package org.argand.analysis.internal.spectra;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.argand.core.Spectrum;
import org.argand.core.internal.linear.Vectors;

/**
 * A spectrum in rising frequency that remembers the order measured.
 *
 * @param order for each sorted point, its index in the original
 */
public record Sorted(Spectrum points, int[] order) {
    /** Frequencies that differ by less than this share are the same one, rounded differently. */
    public static final double SAME_FREQUENCY = 1e-3;

    public static Sorted of(Spectrum spectrum) {
        return new Sorted(
                spectrum.sorted(),
                IntStream.range(0, spectrum.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(spectrum::frequencyHz))
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    /** The sorted points from one index up to, but not including, another. */
    public Sorted slice(int from, int to) {
        return new Sorted(points.select(i -> i >= from && i < to), Arrays.copyOfRange(order, from, to));
    }

    /** For each original point, its index among the sorted ones. */
    public int[] ranks() {
        int[] ranks = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            ranks[order[i]] = i;
        }
        return ranks;
    }

    /** The model that leaves these weighted residuals of the sorted data, in the original's order. */
    public Spectrum rebuilt(Spectrum original, Weighted data, double[] residuals) {
        int[] ranks = ranks();
        double[] model = Vectors.difference(data.target(), residuals);
        return original.mapPoints(i -> data.value(model, ranks[i]));
    }

    public double decades() {
        return Math.log10(points.frequencyHz(order.length - 1) / points.frequencyHz(0));
    }
}
