package org.argand.circuit;

import org.apache.commons.math3.special.Gamma;
import org.argand.circuit.internal.numerics.Mode;
import org.argand.core.Complex;

/** The Mittag-Leffler function E(α, β; z) = Σ z^k/Γ(αk + β), which is to a depressed arc what e^z is to an ideal one. */
public final class MittagLeffler {
    /** Past this |z|^(1/α), what the asymptotic series leaves out is below e⁻⁷⁰. */
    private static final double ASYMPTOTIC = 70;

    private static final int MAX_TERMS = 10_000_000;

    private MittagLeffler() {}

    /**
     * The value for α in (0, 1], β in (0, 3] and any real z, to a relative error of 1e-10 except beside a zero (there is none for
     * β ≥ α). It is infinite where it overflows.
     */
    public static double value(double alpha, double beta, double z) {
        if (!(alpha > 0 && alpha <= 1 && beta > 0 && beta <= 3) || Double.isNaN(z)) {
            throw new IllegalArgumentException(
                    "E(" + alpha + ", " + beta + "; " + z + ") needs 0 < alpha <= 1 and 0 < beta <= 3");
        }
        if (alpha == 1 && beta == 1) {
            return Math.exp(z);
        }
        if (z > -0.5) {
            return powerSeries(alpha, beta, z);
        }
        return z < -2 && Math.pow(-z, 1 / alpha) > ASYMPTOTIC
                ? asymptoticSeries(alpha, beta, -z)
                : byInversion(alpha, beta, -z);
    }

    /** Its terms cancel for large negative z, so it is used only where they fall quickly or have one sign. */
    private static double powerSeries(double alpha, double beta, double z) {
        double sum = 1 / Gamma.gamma(beta);
        for (int k = 1; k < MAX_TERMS; k++) {
            double size = Math.exp(k * Math.log(Math.abs(z)) - Gamma.logGamma(alpha * k + beta));
            sum += z < 0 && k % 2 == 1 ? -size : size;
            if (size <= 1e-19 * Math.abs(sum)) {
                break;
            }
        }
        return sum;
    }

    /** E(−x) = −Σ (−x)^−k/Γ(β − αk), with 1/Γ(y) = Γ(1 − y)·sin(πy)/π where y is not positive. */
    private static double asymptoticSeries(double alpha, double beta, double x) {
        double sum = 0;
        for (int k = 1; alpha * k < ASYMPTOTIC; k++) {
            double y = Math.fma(-alpha, k, beta);
            double whole = Math.rint(y);
            double size = Math.exp((y > 0.5 ? -Gamma.logGamma(y) : Gamma.logGamma(1 - y)) - k * Math.log(x));
            double sine = y > 0.5
                    ? 1
                    : Math.sin(Math.PI * Math.fma(-alpha, k, beta - whole)) * (whole % 2 == 0 ? 1 : -1) / Math.PI;
            sum += (k % 2 == 1 ? size : -size) * sine;
            if (size <= 1e-19 * Math.abs(sum)) {
                break;
            }
        }
        return sum;
    }

    /**
     * E(−x) is the inverse of s^(α−β)/(s^α + x) at t = 1. Near α = β = 1 it is tiny beside that transform, so 1/(s + x), whose
     * inverse is e^−x, is taken out first, in a form that does not cancel.
     */
    private static double byInversion(double alpha, double beta, double x) {
        double sum = Math.exp(-x);
        for (Mode node : Mode.contour(1, 1, Mode.FINE)) {
            Complex s = node.rate();
            Complex power = s.pow(alpha);
            Complex difference = power.times(Mode.expm1(s.log().times(1 - beta)))
                    .plus(Mode.expm1(s.log().times(alpha - beta)).times(x));
            sum += difference
                    .over(power.plus(x).times(s.plus(x)))
                    .times(node.amplitude())
                    .times(s.exp())
                    .re();
        }
        return sum;
    }
}
