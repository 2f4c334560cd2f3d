package org.argand.circuit.internal.elements;

/** An element's impedance and derivatives at one s. It owns its registers, so it serves one thread. */
@FunctionalInterface
interface Formula {
    /** Does, once for all frequencies, the work that depends on the parameters alone. */
    default void prepare(double[] values) {}

    void evaluate(Evaluation point, double[] values);
}
