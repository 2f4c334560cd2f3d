package org.argand.circuit.internal.elements;

/** A dimensionless impedance f(u), where u is sτ or the like. It owns its registers, so it serves one thread. */
@FunctionalInterface
interface Shape {
    /** Sets the value f(u) and the logarithmic slope u·f′(u). It leaves u as it is. */
    void evaluate(Register u, Register value, Register slope);
}
