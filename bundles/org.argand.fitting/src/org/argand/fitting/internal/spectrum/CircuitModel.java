package org.argand.fitting.internal.spectrum;

import java.util.Arrays;
import org.argand.circuit.Circuit;
import org.argand.circuit.Evaluator;
import org.argand.fitting.Representation;
import org.argand.fitting.internal.solve.ResidualModel;

/**
 * A circuit's residuals against a spectrum, two a point. They follow the real and the imaginary part of a function
 * g of the model's impedance, so their derivatives by a parameter are those parts of (dg/dZ)·∂Z, each times a weight.
 */
public abstract class CircuitModel implements ResidualModel {
    final Target target;
    final int points;
    /** dg/dZ at each point. */
    final double[] slopeRe;

    final double[] slopeIm;

    /** The weight of each residual's derivatives. */
    final double[] weights;

    private final Evaluator evaluator;

    CircuitModel(Circuit circuit, Target target) {
        this.target = target;
        points = target.size();
        evaluator = new Evaluator(circuit, target.omega);
        slopeRe = new double[points];
        slopeIm = new double[points];
        weights = new double[2 * points];
        System.arraycopy(target.realWeight, 0, weights, 0, points);
        System.arraycopy(target.imaginaryWeight, 0, weights, points, points);
    }

    /** The weighted differences that a fit minimises: all real parts, then all imaginary ones. */
    public static ResidualModel weighted(Circuit circuit, Target target) {
        return target.representation == Representation.IMPEDANCE
                ? new Direct(circuit, target)
                : new Inverse(circuit, target);
    }

    /**
     * About ln(Zmodel/Zdata). Near the data it is the difference over the modulus. Far from them it is nearly linear in
     * the logarithms of the parameters, where that difference is flat below the data and exponential above.
     */
    static ResidualModel logarithmic(Circuit circuit, Target target) {
        return new Logarithmic(circuit, target);
    }

    /** Fills the residuals of these impedances, and whichever slopes and weights depend on them. */
    abstract void compare(double[] re, double[] im, double[] residuals);

    @Override
    public final int size() {
        return 2 * points;
    }

    @Override
    public final void residuals(double[] values, double[] residuals, boolean differentiable) {
        if (differentiable) {
            evaluator.prepare(values);
        } else {
            evaluator.evaluate(values);
        }
        compare(evaluator.real(), evaluator.imaginary(), residuals);
    }

    @Override
    public final void differentiate() {
        evaluator.chain(slopeRe, slopeIm);
    }

    @Override
    public final void column(int parameter, double factor, double[] out) {
        evaluator.column(parameter, factor, weights, out);
    }

    private static final class Direct extends CircuitModel {
        Direct(Circuit circuit, Target target) {
            super(circuit, target);
            Arrays.fill(slopeRe, 1);
        }

        @Override
        void compare(double[] re, double[] im, double[] residuals) {
            for (int i = 0; i < points; i++) {
                residuals[i] = (re[i] - target.real[i]) * target.realWeight[i];
                residuals[points + i] = (im[i] - target.imaginary[i]) * target.imaginaryWeight[i];
            }
        }
    }

    /** T = 1/Z or 1/(jωZ); either way dT/dZ = −T/Z. */
    private static final class Inverse extends CircuitModel {
        Inverse(Circuit circuit, Target target) {
            super(circuit, target);
        }

        @Override
        void compare(double[] re, double[] im, double[] residuals) {
            boolean admittance = target.representation == Representation.ADMITTANCE;
            for (int i = 0; i < points; i++) {
                double perSquare = 1 / (re[i] * re[i] + im[i] * im[i]);
                double conductance = re[i] * perSquare;
                double susceptance = -im[i] * perSquare;
                double real = admittance ? conductance : susceptance / target.omega[i];
                double imaginary = admittance ? susceptance : -conductance / target.omega[i];
                slopeRe[i] = imaginary * susceptance - real * conductance;
                slopeIm[i] = -real * susceptance - imaginary * conductance;
                residuals[i] = (real - target.real[i]) * target.realWeight[i];
                residuals[points + i] = (imaginary - target.imaginary[i]) * target.imaginaryWeight[i];
            }
        }
    }

    /** ln|u| and 4·tan(θ/4) of u = Zmodel/Zdata = |u|·e^(jθ): close to θ, and far cheaper than an arc tangent. */
    private static final class Logarithmic extends CircuitModel {
        private final double[] inverseRe;
        private final double[] inverseIm;

        Logarithmic(Circuit circuit, Target target) {
            super(circuit, target);
            inverseRe = new double[points];
            inverseIm = new double[points];
            Arrays.fill(weights, 1);
            for (int i = 0; i < points; i++) {
                var inverse = target.spectrum.impedance(i).reciprocal();
                inverseRe[i] = inverse.re();
                inverseIm[i] = inverse.im();
            }
        }

        @Override
        void compare(double[] re, double[] im, double[] residuals) {
            for (int i = 0; i < points; i++) {
                double real = re[i];
                double imaginary = im[i];
                double ratioRe = real * inverseRe[i] - imaginary * inverseIm[i];
                double ratioIm = real * inverseIm[i] + imaginary * inverseRe[i];
                double modulus = Math.sqrt(ratioRe * ratioRe + ratioIm * ratioIm);
                double bisector = modulus + ratioRe;
                double tangent = ratioIm / (Math.sqrt(bisector * bisector + ratioIm * ratioIm) + bisector);
                double perSquare = 1 / (real * real + imaginary * imaginary);
                residuals[i] = modulus;
                residuals[points + i] = 4 * tangent;
                slopeRe[i] = real * perSquare;
                slopeIm[i] = -imaginary * perSquare;
                weights[points + i] = 1 + tangent * tangent;
            }
            for (int i = 0; i < points; i++) {
                residuals[i] = Math.log(residuals[i]);
            }
        }
    }
}
