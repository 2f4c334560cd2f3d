package org.argand.core.circuit;

/** Evaluates one element at fixed frequencies, without allocating. It is used by one thread at a time. */
@FunctionalInterface
public interface ElementKernel {
    /** Fills the buffer's impedance at every frequency, and its derivatives if they are wanted. */
    void evaluate(double[] parameters, ElementBuffer buffer, boolean derivatives);
}
