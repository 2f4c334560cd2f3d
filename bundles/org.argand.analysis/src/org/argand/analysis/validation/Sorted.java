package org.argand.analysis.validation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.argand.analysis.internal.linear.Vectors;
import org.argand.analysis.internal.linear.Weighted;
import org.argand.core.Spectrum;

/**
 * A spectrum in rising frequency that remembers the order measured.
 *
 * @param order for each sorted point, its index in the original
 */
record Sorted(Spectrum points, int[] order) {
    static Sorted of(Spectrum spectrum) {
        return new Sorted(
                spectrum.sorted(),
                IntStream.range(0, spectrum.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(spectrum::frequencyHz))
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    Weighted weighted(Representation representation) {
        return new Weighted(representation.convert(points));
    }

    /** The sorted points from one index up to, but not including, another. */
    Sorted slice(int from, int to) {
        return new Sorted(points.select(i -> i >= from && i < to), Arrays.copyOfRange(order, from, to));
    }

    /** The model that leaves these weighted residuals, as an impedance in the original's order. */
    Spectrum rebuilt(Spectrum original, Representation representation, Weighted data, double[] residuals) {
        int[] rank = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            rank[order[i]] = i;
        }
        double[] model = Vectors.difference(data.target(), residuals);
        return representation.convert(original.mapPoints(i -> data.value(model, rank[i])));
    }

    Validation.Band band() {
        return new Validation.Band(points.frequencyHz(0), points.frequencyHz(order.length - 1));
    }

    double decades() {
        return Math.log10(band().highHz() / band().lowHz());
    }
}
