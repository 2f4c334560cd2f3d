package org.argand.circuit.internal.numerics;

import java.util.ArrayList;
import java.util.List;
import org.argand.core.Complex;

/**
 * One term Re(amplitude·e^(rate·t)) of a function of time.
 *
 * @param pole whether it is a pole of the transform, and not a node of a contour
 */
public record Mode(Complex rate, Complex amplitude, boolean pole) {
    /** The spacing of nodes for an error at the level of rounding. */
    public static final double FINE = 0.11;
    /** The spacing for about 1e-9 of the function's largest value. */
    public static final double COARSE = 0.16;

    /**
     * Nodes and weights for the inverse Laplace transform: f(t) = Σ Re(amplitude·F(rate)·e^(rate·t)) for every t between the
     * two times, if F is analytic off the negative real axis.
     *
     * <p>It is the trapezoidal rule on the upper half of the hyperbola s = μ·(1 + sin(ju − π/4)), μ = 2/latest, whose error
     * falls as e^(−π²/(2·spacing)). It ends where e^(s·earliest) is below 1e-17, so the number of nodes grows only with the
     * logarithm of the ratio of the times.
     */
    public static List<Mode> contour(double earliestS, double latestS, double spacing) {
        double mu = 2 / latestS;
        double slope = mu * Math.sqrt(0.5);
        List<Mode> nodes = new ArrayList<>();
        for (int k = 0; (slope * Math.cosh(k * spacing) - mu) * earliestS < 44; k++) {
            double u = (k + 0.5) * spacing;
            nodes.add(new Mode(
                    new Complex(mu - slope * Math.cosh(u), slope * Math.sinh(u)),
                    new Complex(Math.cosh(u), Math.sinh(u)).times(slope * spacing / Math.PI),
                    false));
        }
        return nodes;
    }

    public Mode times(Complex factor) {
        return new Mode(rate, amplitude.times(factor), pole);
    }

    /** The sum of the modes at one time. */
    public static double sum(List<Mode> modes, double timeS) {
        return modes.stream()
                .mapToDouble(mode ->
                        mode.rate.times(timeS).exp().times(mode.amplitude).re())
                .sum();
    }

    /** e^z − 1, accurate for small z. */
    public static Complex expm1(Complex z) {
        double half = Math.sin(z.im() / 2);
        double growth = Math.expm1(z.re());
        return new Complex(growth - 2 * half * half * (growth + 1), (growth + 1) * Math.sin(z.im()));
    }
}
