package org.argand.circuit.internal.elements;

import java.util.List;
import java.util.Optional;
import org.argand.core.Complex;
import org.argand.core.Unit;
import org.argand.core.circuit.CircuitElement;
import org.argand.core.circuit.ElementKernel;
import org.argand.core.circuit.Parameter;
import org.argand.core.circuit.ParameterValues;

/** The elements of one parameter whose impedance is that parameter, or its reciprocal, times a fixed function of s. */
public abstract class PowerLaw implements CircuitElement {
    private final List<Parameter> parameters;
    private final boolean reciprocal;

    PowerLaw(String name, Unit unit, boolean reciprocal) {
        parameters = List.of(Parameter.positive(name, unit));
        this.reciprocal = reciprocal;
    }

    /** The impedance when the parameter is 1. */
    abstract Complex shape(Complex s);

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public Complex impedance(Complex s, ParameterValues values) {
        return shape(s).times(reciprocal ? 1 / values.get(0) : values.get(0));
    }

    @Override
    public ElementKernel kernel(double[] omega) {
        double[] shapeRe = new double[omega.length];
        double[] shapeIm = new double[omega.length];
        for (int i = 0; i < omega.length; i++) {
            Complex shape = shape(new Complex(0, omega[i]));
            shapeRe[i] = shape.re();
            shapeIm[i] = shape.im();
        }
        return (values, buffer, derivatives) -> {
            double factor = reciprocal ? 1 / values[0] : values[0];
            scale(shapeRe, shapeIm, factor, buffer.real(), buffer.imaginary());
            if (derivatives && reciprocal) {
                scale(shapeRe, shapeIm, -factor * factor, buffer.derivativeReal(0), buffer.derivativeImaginary(0));
            } else if (derivatives) {
                System.arraycopy(shapeRe, 0, buffer.derivativeReal(0), 0, shapeRe.length);
                System.arraycopy(shapeIm, 0, buffer.derivativeImaginary(0), 0, shapeIm.length);
            }
        };
    }

    private static void scale(double[] re, double[] im, double factor, double[] outRe, double[] outIm) {
        for (int i = 0; i < re.length; i++) {
            outRe[i] = re[i] * factor;
            outIm[i] = im[i] * factor;
        }
    }

    @Override
    public Optional<double[]> startHint(double omega, double modulusOhm) {
        double factor = modulusOhm / shape(new Complex(0, omega)).abs();
        return Optional.of(new double[] {reciprocal ? 1 / factor : factor});
    }

    /** Z = R. */
    public static final class Resistor extends PowerLaw {
        public Resistor() {
            super("R", Unit.OHM, false);
        }

        @Override
        Complex shape(Complex s) {
            return Complex.ONE;
        }
    }

    /** Z = 1/(sC). */
    public static final class Capacitor extends PowerLaw {
        public Capacitor() {
            super("C", Unit.FARAD, true);
        }

        @Override
        Complex shape(Complex s) {
            return s.reciprocal();
        }
    }

    /** Z = sL. */
    public static final class Inductor extends PowerLaw {
        public Inductor() {
            super("L", Unit.HENRY, false);
        }

        @Override
        Complex shape(Complex s) {
            return s;
        }
    }

    /** Semi-infinite diffusion: Z = σ·√(2/s), which is σ(1 − j)/√ω. The admittance form 1/(Y0√s) has Y0 = 1/(σ√2). */
    public static final class Warburg extends PowerLaw {
        public Warburg() {
            super("sigma", new Unit("ohm*s^-0.5"), false);
        }

        @Override
        Complex shape(Complex s) {
            return s.sqrt().reciprocal().times(Math.sqrt(2));
        }
    }
}
