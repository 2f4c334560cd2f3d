package org.argand.circuit.internal.elements;

import java.util.Arrays;
import org.argand.core.circuit.ElementBuffer;

/** The value of s at which a formula is being evaluated, and the place where its results go. */
final class Evaluation {
    private final double[] moduli;
    private final double[] logModuli;
    private final double angle;
    private final double cos;
    private final double sin;
    private final Register turn = new Register();
    private double turnExponent = Double.NaN;
    private ElementBuffer buffer;
    private boolean derivatives;
    private int index;

    /** Values of s on one ray from the origin, whose direction is given as a unit vector. */
    Evaluation(double[] moduli, double cos, double sin, ElementBuffer buffer) {
        this.moduli = moduli;
        this.cos = cos;
        this.sin = sin;
        this.buffer = buffer;
        logModuli = Arrays.stream(moduli).map(Math::log).toArray();
        angle = Math.atan2(sin, cos);
    }

    /** Evaluates the formula at every s. */
    void sweep(Formula formula, double[] values, ElementBuffer results, boolean withDerivatives) {
        buffer = results;
        derivatives = withDerivatives;
        formula.prepare(values);
        for (index = 0; index < moduli.length; index++) {
            formula.evaluate(this, values);
        }
    }

    boolean wantsDerivatives() {
        return derivatives;
    }

    /** Sets the register to s. */
    Register s(Register out) {
        return out.set(moduli[index] * cos, moduli[index] * sin);
    }

    /** Sets the register to ln(sτ). */
    Register log(double logTau, Register out) {
        return out.set(logModuli[index] + logTau, angle);
    }

    /** Sets the register to (sτ)^exponent. The cosine is taken as a sine, which is exactly 0 for jω to the power 1. */
    Register power(double logTau, double exponent, Register out) {
        if (exponent != turnExponent) {
            double size = Math.abs(angle);
            turn.set(Math.sin(Math.PI / 2 - size + (1 - exponent) * size), Math.sin(exponent * angle));
            turnExponent = exponent;
        }
        return out.set(turn).times(Math.exp(exponent * (logModuli[index] + logTau)));
    }

    /** Sets the register to a sub-circuit's impedance. */
    Register subCircuit(int number, Register out) {
        return out.set(buffer.subCircuitReal(number)[index], buffer.subCircuitImaginary(number)[index]);
    }

    /** Stores Z = factor·value. */
    void impedance(double factor, Register value) {
        buffer.real()[index] = factor * value.re();
        buffer.imaginary()[index] = factor * value.im();
    }

    /** Stores factor·value as a derivative, numbered as in {@link ElementBuffer}. */
    void derivative(int number, double factor, Register value) {
        buffer.derivativeReal(number)[index] = factor * value.re();
        buffer.derivativeImaginary(number)[index] = factor * value.im();
    }
}
