package org.argand.fitting.internal.spectrum;

import org.argand.circuit.Circuit;
import org.argand.circuit.Evaluator;
import org.argand.fitting.Representation;
import org.argand.fitting.internal.solve.Model;

/**
 * A circuit's residuals against a spectrum, two a point. Each is a real function of the model's impedance, so its
 * derivative by a parameter is a·Re ∂Z + b·Im ∂Z, with a and b the same for all parameters.
 */
public abstract class CircuitModel implements Model {
    final Target target;
    final int points;
    /** a and b of each residual. */
    final double[] byReal;

    final double[] byImaginary;
    private final Evaluator evaluator;
    private final double[][] derivativeReal;
    private final double[][] derivativeImaginary;

    CircuitModel(Circuit circuit, Target target) {
        this.target = target;
        points = target.size();
        evaluator = new Evaluator(circuit, target.omega);
        derivativeReal = new double[circuit.parameters().size()][points];
        derivativeImaginary = new double[circuit.parameters().size()][points];
        byReal = new double[2 * points];
        byImaginary = new double[2 * points];
    }

    /** The weighted differences that a fit minimises: all real parts, then all imaginary ones. */
    public static Model weighted(Circuit circuit, Target target) {
        return target.representation == Representation.IMPEDANCE
                ? new Direct(circuit, target)
                : new Inverse(circuit, target);
    }

    /**
     * About ln(Zmodel/Zdata). Near the data it is the difference over the modulus. Far from them it is nearly linear in
     * the logarithms of the parameters, where that difference is flat below the data and exponential above.
     */
    static Model logarithmic(Circuit circuit, Target target) {
        return new Logarithmic(circuit, target);
    }

    /** Fills the residuals of these impedances, and whichever of a and b depend on them. */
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
        evaluator.differentiate(derivativeReal, derivativeImaginary);
    }

    @Override
    public final void column(int parameter, double factor, double[] out) {
        double[] re = derivativeReal[parameter];
        double[] im = derivativeImaginary[parameter];
        for (int i = 0; i < points; i++) {
            double a = factor * re[i];
            double b = factor * im[i];
            out[i] = byReal[i] * a + byImaginary[i] * b;
            out[points + i] = byReal[points + i] * a + byImaginary[points + i] * b;
        }
    }

    private static final class Direct extends CircuitModel {
        Direct(Circuit circuit, Target target) {
            super(circuit, target);
            System.arraycopy(target.realWeight, 0, byReal, 0, points);
            System.arraycopy(target.imaginaryWeight, 0, byImaginary, points, points);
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
                double slopeRe = imaginary * susceptance - real * conductance;
                double slopeIm = -real * susceptance - imaginary * conductance;
                residuals[i] = (real - target.real[i]) * target.realWeight[i];
                residuals[points + i] = (imaginary - target.imaginary[i]) * target.imaginaryWeight[i];
                byReal[i] = slopeRe * target.realWeight[i];
                byImaginary[i] = -slopeIm * target.realWeight[i];
                byReal[points + i] = slopeIm * target.imaginaryWeight[i];
                byImaginary[points + i] = slopeRe * target.imaginaryWeight[i];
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
            for (int i = 0; i < points; i++) {
                var inverse = target.spectrum.impedance(i).reciprocal();
                inverseRe[i] = inverse.re();
                inverseIm[i] = inverse.im();
            }
        }

        @Override
        void compare(double[] re, double[] im, double[] residuals) {
            for (int i = 0; i < points; i++) {
                double ratioRe = re[i] * inverseRe[i] - im[i] * inverseIm[i];
                double ratioIm = re[i] * inverseIm[i] + im[i] * inverseRe[i];
                double modulus = Math.sqrt(ratioRe * ratioRe + ratioIm * ratioIm);
                double bisector = modulus + ratioRe;
                double tangent = ratioIm / (Math.sqrt(bisector * bisector + ratioIm * ratioIm) + bisector);
                double perSquare = 1 / (re[i] * re[i] + im[i] * im[i]);
                double turn = (1 + tangent * tangent) * perSquare;
                residuals[i] = modulus;
                residuals[points + i] = 4 * tangent;
                byReal[i] = re[i] * perSquare;
                byImaginary[i] = im[i] * perSquare;
                byReal[points + i] = -im[i] * turn;
                byImaginary[points + i] = re[i] * turn;
            }
            for (int i = 0; i < points; i++) {
                residuals[i] = Math.log(residuals[i]);
            }
        }
    }
}
