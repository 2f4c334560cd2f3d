package org.argand.analysis.drt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.argand.analysis.internal.spectra.Weighted;

/**
 * The weighted derivatives of a sum of {@link ArcTerm}s, in columns that every step of a fit writes over. A term has three
 * parameters and columns, from {@code first} on: its amplitude A, ln τ and its exponent n. With u = (jωτ)ⁿ, the shape f(u)
 * and g = A·u·f′(u), they are ∂/∂A = f, ∂/∂ln τ = n·g and ∂/∂n = g·ln(jωτ).
 */
final class TermColumns {
    private final Weighted data;
    private final double[] logOmega;
    private final double[] weights;
    private final double[] sizes;
    private final List<double[]> columns = new ArrayList<>();

    TermColumns(Weighted data) {
        this.data = data;
        logOmega = new double[data.size()];
        weights = new double[data.size()];
        sizes = new double[data.size()];
        Arrays.setAll(logOmega, i -> Math.log(data.omega(i)));
        Arrays.setAll(weights, i -> 1 / data.modulus(i));
    }

    double[] column(int parameter) {
        while (columns.size() <= parameter) {
            columns.add(new double[2 * data.size()]);
        }
        return columns.get(parameter);
    }

    /** The power of u that a term is made of. */
    private static int power(ArcTerm.Kind kind) {
        return switch (kind) {
            case RESISTANCE -> 0;
            case TAIL -> -1;
            case ARC, INDUCTANCE -> 1;
        };
    }

    /** Fills and returns the column f. */
    double[] shape(ArcTerm.Kind kind, double[] values, int first) {
        double exponent = power(kind) * values[first + 2];
        fillSizes(values[first + 1], exponent);
        double cos = Math.cos(exponent * Math.PI / 2);
        double sin = Math.sin(exponent * Math.PI / 2);
        double[] shape = column(first);
        for (int i = 0; i < sizes.length; i++) {
            double re = sizes[i] * cos;
            double im = sizes[i] * sin;
            double scale = weights[i];
            if (kind == ArcTerm.Kind.ARC) {
                re += 1;
                im = -im;
                scale /= re * re + im * im;
            }
            shape[2 * i] = re * scale;
            shape[2 * i + 1] = im * scale;
        }
        return shape;
    }

    /** (ωτ) to a power; many terms are ideal, and need no exponential function. */
    private void fillSizes(double logTau, double exponent) {
        if (exponent == 0) {
            Arrays.fill(sizes, 1);
        } else if (exponent == 1) {
            double tau = Math.exp(logTau);
            for (int i = 0; i < sizes.length; i++) {
                sizes[i] = data.omega(i) * tau;
            }
        } else {
            for (int i = 0; i < sizes.length; i++) {
                sizes[i] = Math.exp(exponent * (logOmega[i] + logTau));
            }
        }
    }

    /** Fills the other two columns, from the {@link #shape} at these values. For an arc, u·f′ = f² − f. */
    void differentiate(ArcTerm.Kind kind, double[] values, int first) {
        double[] shape = column(first);
        double[] byLogTau = column(first + 1);
        double[] byExponent = column(first + 2);
        double amplitude = power(kind) * values[first];
        double logTau = values[first + 1];
        double n = values[first + 2];
        for (int i = 0; i < sizes.length; i++) {
            double re = amplitude * shape[2 * i];
            double im = amplitude * shape[2 * i + 1];
            if (kind == ArcTerm.Kind.ARC) {
                double lessOneRe = shape[2 * i] * data.modulus(i) - 1;
                double lessOneIm = shape[2 * i + 1] * data.modulus(i);
                double product = re * lessOneRe - im * lessOneIm;
                im = re * lessOneIm + im * lessOneRe;
                re = product;
            }
            double log = logOmega[i] + logTau;
            byLogTau[2 * i] = n * re;
            byLogTau[2 * i + 1] = n * im;
            byExponent[2 * i] = re * log - im * (Math.PI / 2);
            byExponent[2 * i + 1] = im * log + re * (Math.PI / 2);
        }
    }
}
