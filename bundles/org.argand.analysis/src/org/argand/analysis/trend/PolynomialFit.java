package org.argand.analysis.trend;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.argand.core.InputException;
import org.argand.core.plot.Series;

/**
 * The least-squares polynomial y = c₀ + c₁x + … with its errors, for exact x and equal, independent errors in y. It is
 * solved by QR in x scaled to [−1, 1]. With as many points as coefficients every error is NaN.
 */
public final class PolynomialFit {
    private static final int STEPS = 200;

    private final int degree;
    private final int count;
    private final double minX;
    private final double maxX;
    private final RealVector scaledCoefficients;
    private final RealMatrix scaledCovariance;
    private final double residualVariance;
    private final double rSquared;

    private PolynomialFit(double[] x, double[] y, int degree) {
        this.degree = degree;
        count = x.length;
        minX = StatUtils.min(x);
        maxX = StatUtils.max(x);
        RealMatrix design = MatrixUtils.createRealMatrix(count, degree + 1);
        for (int i = 0; i < count; i++) {
            design.setRowVector(i, powers(x[i]));
        }
        DecompositionSolver solver = new QRDecomposition(design).getSolver();
        // Counted from the first y, a constant has a slope of exactly 0, and not one of rounding errors.
        RealVector observed = new ArrayRealVector(y).mapSubtract(y[0]);
        scaledCoefficients = solver.solve(observed);
        RealVector residuals = observed.subtract(design.operate(scaledCoefficients));
        scaledCoefficients.addToEntry(0, y[0]);
        double squares = residuals.dotProduct(residuals);
        residualVariance = degreesOfFreedom() > 0 ? squares / degreesOfFreedom() : Double.NaN;
        scaledCovariance =
                MatrixUtils.inverse(design.transpose().multiply(design)).scalarMultiply(residualVariance);
        rSquared = 1 - squares / (StatUtils.populationVariance(y) * count);
    }

    public static PolynomialFit line(double[] x, double[] y) {
        return of(x, y, 1);
    }

    /**
     * Fits a polynomial of degree 1 or more.
     *
     * @throws InputException if a number is not finite, or x has too few different values
     */
    public static PolynomialFit of(double[] x, double[] y, int degree) {
        if (x.length != y.length || degree < 1) {
            throw new IllegalArgumentException("a fit needs as many x as y, and a degree of at least 1");
        }
        if (!Arrays.stream(x).allMatch(Double::isFinite) || !Arrays.stream(y).allMatch(Double::isFinite)) {
            throw new InputException("a value to be fitted is not a finite number; leave that point out");
        }
        long different = Arrays.stream(x).map(value -> value + 0.0).distinct().count();
        if (different <= degree) {
            throw new InputException((degree == 1 ? "a line" : "a polynomial of degree " + degree) + " needs "
                    + (degree + 1) + " different points, but there are " + different + "; measure at more");
        }
        return new PolynomialFit(x, y, degree);
    }

    private double halfSpan() {
        return (maxX - minX) / 2;
    }

    private RealVector powers(double x) {
        double scaled = (x - minX) / halfSpan() - 1;
        double[] powers = new double[degree + 1];
        powers[0] = 1;
        for (int k = 1; k <= degree; k++) {
            powers[k] = powers[k - 1] * scaled;
        }
        return new ArrayRealVector(powers, false);
    }

    /** The weights that turn the scaled coefficients into p⁽ᵏ⁾(x)/k!. */
    private RealVector taylor(double x, int order) {
        RealVector powers = powers(x);
        RealVector weights = new ArrayRealVector(degree + 1);
        for (int k = order; k <= degree; k++) {
            weights.setEntry(k, CombinatoricsUtils.binomialCoefficientDouble(k, order) * powers.getEntry(k - order));
        }
        return weights.mapDivide(Math.pow(halfSpan(), order));
    }

    public int degree() {
        return degree;
    }

    public int degreesOfFreedom() {
        return count - degree - 1;
    }

    /** The coefficient of xᵏ: 0 gives the intercept, and 1 a line's slope. */
    public double coefficient(int power) {
        return taylor(0, power).dotProduct(scaledCoefficients);
    }

    /** One standard error of a coefficient. */
    public double stderr(int power) {
        return Math.sqrt(covariance(power, power));
    }

    public double covariance(int power, int otherPower) {
        return taylor(0, power).dotProduct(scaledCovariance.operate(taylor(0, otherPower)));
    }

    /** The scatter of the points around the curve: √(Σr²/(N − P)). */
    public double residualDeviation() {
        return Math.sqrt(residualVariance);
    }

    /** The share of the variance of y that the curve explains. */
    public double rSquared() {
        return rSquared;
    }

    public double at(double x) {
        return powers(x).dotProduct(scaledCoefficients);
    }

    public double slopeAt(double x) {
        return taylor(x, 1).dotProduct(scaledCoefficients);
    }

    /** One standard error of the curve itself; a new point scatters by {@link #residualDeviation()} as well. */
    public double stderrAt(double x) {
        RealVector powers = powers(x);
        return Math.sqrt(powers.dotProduct(scaledCovariance.operate(powers)));
    }

    /** Where one new point at x will fall, with a probability such as 0.95. */
    public Estimate predict(double x, double level) {
        double half = student(level) * Math.hypot(stderrAt(x), residualDeviation());
        return new Estimate(at(x), at(x) - half, at(x) + half, outside(x));
    }

    /**
     * The x that one new reading y stands for. The interval holds every neighbouring x whose prediction interval holds y
     * (Fieller's), so it is unbounded where the curve is too flat to tell. Outside the fitted range the curve is followed
     * only as far as it keeps its direction.
     *
     * @throws InputException if the curve reaches y nowhere, or more than once within the fitted range
     */
    public Estimate inverse(double y, double level) {
        double x = root(y);
        double student = student(level);
        if (Double.isNaN(student)) {
            return new Estimate(x, Double.NaN, Double.NaN, outside(x));
        }
        DoublePredicate excluded = at -> Math.abs(at(at) - y) > student * Math.hypot(stderrAt(at), residualDeviation());
        return new Estimate(x, firstWhere(excluded, x, -1), firstWhere(excluded, x, 1), outside(x));
    }

    private double root(double y) {
        double[] grid = grid();
        int[] crossings = IntStream.range(0, STEPS)
                .filter(i -> at(grid[i]) > y != at(grid[i + 1]) > y)
                .toArray();
        if (crossings.length > 1) {
            throw new InputException("the calibration curve turns back, so the reading " + (float) y
                    + " has several answers; calibrate over a narrower range or with a lower degree");
        }
        if (crossings.length == 1) {
            double from = grid[crossings[0]];
            return bisect(x -> at(x) > y != at(from) > y, from, grid[crossings[0] + 1]);
        }
        boolean above = Math.abs(at(maxX) - y) < Math.abs(at(minX) - y);
        double end = above ? maxX : minX;
        if (at(end) == y) {
            return end;
        }
        double x = firstWhere(at -> at(at) > y != at(end) > y || slopeAt(at) * slopeAt(end) <= 0, end, above ? 1 : -1);
        if (!Double.isFinite(x) || !(Math.abs(at(x) - y) <= 1e-6 * (Math.abs(at(end) - y) + Math.abs(y)))) {
            throw new InputException(
                    "the calibration curve never reaches the reading " + (float) y + "; calibrate over a wider range");
        }
        return x;
    }

    /** Walks from a point in growing steps until the test holds; infinite if it never does. */
    private double firstWhere(DoublePredicate test, double from, int direction) {
        double last = from;
        for (double step = 1e-3 * halfSpan(); step < 1e9 * halfSpan(); step *= 1.3) {
            double next = from + direction * step;
            if (test.test(next)) {
                return bisect(test, last, next);
            }
            last = next;
        }
        return direction * Double.POSITIVE_INFINITY;
    }

    private static double bisect(DoublePredicate test, double failing, double holding) {
        double no = failing;
        double yes = holding;
        for (int i = 0; i < 60; i++) {
            double middle = (no + yes) / 2;
            if (test.test(middle)) {
                yes = middle;
            } else {
                no = middle;
            }
        }
        return yes;
    }

    private boolean outside(double x) {
        double slack = 1e-9 * halfSpan();
        return x < minX - slack || x > maxX + slack;
    }

    private double student(double level) {
        return degreesOfFreedom() > 0
                ? new TDistribution(null, degreesOfFreedom()).inverseCumulativeProbability((1 + level) / 2)
                : Double.NaN;
    }

    private double[] grid() {
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> minX + (maxX - minX) * i / STEPS)
                .toArray();
    }

    /** For a plot: the curve over the fitted range, on its 95 % confidence band if there is one. */
    public List<Series> curve(String label) {
        double[] x = grid();
        Series line = Series.line(label, x, Arrays.stream(x).map(this::at).toArray());
        double student = student(0.95);
        if (Double.isNaN(student)) {
            return List.of(line);
        }
        double[] low =
                Arrays.stream(x).map(at -> at(at) - student * stderrAt(at)).toArray();
        double[] high =
                Arrays.stream(x).map(at -> at(at) + student * stderrAt(at)).toArray();
        return List.of(Series.band(label, x, low, high), line);
    }
}
