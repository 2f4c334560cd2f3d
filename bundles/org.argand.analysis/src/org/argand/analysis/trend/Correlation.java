package org.argand.analysis.trend;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;

/**
 * How closely two quantities move together, from −1 to 1; NaN with under three pairs, or if one of them is constant.
 *
 * @param pearson along a straight line
 * @param spearman along any rising or falling curve
 * @param count the pairs in which both are finite; the others are left out
 */
public record Correlation(double pearson, double spearman, int count) {
    public static Correlation of(double[] x, double[] y) {
        int[] both = IntStream.range(0, x.length)
                .filter(i -> Double.isFinite(x[i]) && Double.isFinite(y[i]))
                .toArray();
        double[] a = Arrays.stream(both).mapToDouble(i -> x[i]).toArray();
        double[] b = Arrays.stream(both).mapToDouble(i -> y[i]).toArray();
        if (both.length < 3 || isConstant(a) || isConstant(b)) {
            return new Correlation(Double.NaN, Double.NaN, both.length);
        }
        return new Correlation(
                new PearsonsCorrelation().correlation(a, b), new SpearmansCorrelation().correlation(a, b), both.length);
    }

    private static boolean isConstant(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == values[0]);
    }
}
