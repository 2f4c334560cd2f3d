package org.argand.signal.internal;

import java.util.Arrays;
import org.argand.core.Complex;

/** The current through first-order low-pass filters, yₖ = α·xₖ + (1 − α)·yₖ₋₁, as a row [scale, i, y₁ … yₙ]. */
public final class FilterBank {
    /** The row's entries before the first filter. */
    public static final int FIRST = 2;

    private final double intervalS;
    private final double[] taus;
    private final double[] alphas;
    private final double[] row;

    /** The scale is the constant that carries the open-circuit voltage. */
    public FilterBank(double intervalS, double[] tausS, double scale) {
        this.intervalS = intervalS;
        taus = tausS.clone();
        alphas = new double[FIRST + taus.length];
        for (int k = 0; k < taus.length; k++) {
            alphas[FIRST + k] = -Math.expm1(-intervalS / taus[k]);
        }
        row = new double[alphas.length];
        row[0] = scale;
    }

    /** Takes one sample. The row is the bank's own array. */
    public double[] next(double current) {
        row[1] = current;
        for (int k = FIRST; k < row.length; k++) {
            // Adding and taking away flushes a decayed output to 0 before it becomes subnormal, and slow.
            row[k] = row[k] + alphas[k] * (current - row[k]) + 1e-200 - 1e-200;
        }
        return row;
    }

    /** Puts the filters at rest. */
    public void reset() {
        Arrays.fill(row, 1, row.length, 0);
    }

    /** The impedance that weights of the row stand for: R₀ + Σ γ·α/(1 − (1 − α)·e^(−jωΔt)). */
    public Complex impedance(double[] weights, double frequencyHz) {
        Complex delay = Complex.polar(1, -2 * Math.PI * frequencyHz * intervalS);
        Complex z = Complex.real(weights[1]);
        for (int k = FIRST; k < row.length; k++) {
            z = z.plus(delay.times(alphas[k] - 1).plus(1).reciprocal().times(alphas[k] * weights[k]));
        }
        return z;
    }

    /**
     * The part of a filter that is a true RC pair, h/(e^h − 1) with h = Δt/τ. The rest passes the current at once, and so
     * belongs to the series resistance.
     */
    public double relaxingShare(int filter) {
        double h = intervalS / taus[filter];
        return h / Math.expm1(h);
    }
}
