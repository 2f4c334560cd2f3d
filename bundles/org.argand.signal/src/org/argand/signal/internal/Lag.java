package org.argand.signal.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.argand.core.Spectrum;

/**
 * Finds a voltage that lags or leads the current. A passive sample's phase follows from its modulus, to a first
 * approximation as φ = (π/2)·d ln|Z|/d ln ω. A lag Δ leaves the modulus as it is, and adds −ωΔ to the phase.
 */
final class Lag {
    /** In radians: about what that approximation misses beside an ideal arc. */
    private static final double APPROXIMATION = 0.1;
    /** In radians: a lag must turn the phase by more than this at some point. */
    private static final double CLEAR = 0.4;
    /** A lag must explain all but this part of the excess phase's sum of squares, at the points that it turns. */
    private static final double LEFT = 0.2;

    /** In radians at the highest frequency. Less than a sample's lag also comes of not knowing where a step fell. */
    private static final double ONE_SAMPLE = 0.95;

    private static final double USABLE = 1;
    private static final double GRID = 1.01;
    private static final int FEWEST_POINTS = 5;

    private record Point(double omega, double excessPhase, double error) {}

    private Lag() {}

    /**
     * The lag in seconds, negative for a lead; 0 if none shows.
     *
     * @param spectrum at several frequencies a decade, the highest first
     * @param uncertainties of each point, over |Z|
     */
    static double find(Spectrum spectrum, double[] uncertainties) {
        List<Point> points = IntStream.range(1, spectrum.size() - 1)
                .filter(i -> Math.max(uncertainties[i - 1], uncertainties[i + 1]) < USABLE)
                .mapToObj(i -> new Point(
                        spectrum.omega(i), excessPhase(spectrum, i), Math.hypot(APPROXIMATION, uncertainties[i])))
                .toList();
        if (points.size() < FEWEST_POINTS) {
            return 0;
        }
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        double shortest = Math.max(CLEAR / points.getFirst().omega, ONE_SAMPLE / spectrum.omega(0));
        for (double size = shortest; size < 1 / points.getLast().omega; size *= GRID) {
            for (double lag : new double[] {size, -size}) {
                double misfit = misfit(points, lag);
                if (misfit < least) {
                    least = misfit;
                    best = lag;
                }
            }
        }
        double found = Math.abs(best);
        List<Point> turned =
                points.stream().filter(point -> point.omega * found > CLEAR / 2).toList();
        return found > shortest && turned.size() >= FEWEST_POINTS && misfit(turned, best) < LEFT * misfit(turned, 0)
                ? best
                : 0;
    }

    private static double excessPhase(Spectrum spectrum, int i) {
        double slope = Math.log(spectrum.modulus(i + 1) / spectrum.modulus(i - 1))
                / Math.log(spectrum.omega(i + 1) / spectrum.omega(i - 1));
        return spectrum.impedance(i).arg() - Math.PI / 2 * slope;
    }

    private static double misfit(List<Point> points, double lag) {
        return points.stream()
                .mapToDouble(point -> Math.pow(
                        Math.IEEEremainder(point.excessPhase + point.omega * lag, 2 * Math.PI) / point.error, 2))
                .sum();
    }
}
