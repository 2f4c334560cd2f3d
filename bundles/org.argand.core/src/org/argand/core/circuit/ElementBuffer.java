package org.argand.core.circuit;

/**
 * The flat arrays that an {@link ElementKernel} reads and fills, one entry a frequency. They are the buffer's own, not copies.
 *
 * <p>Derivatives are numbered: first by each parameter, then the complex derivative by each sub-circuit's impedance.
 */
public final class ElementBuffer {
    private final double[] real;
    private final double[] imaginary;
    private final double[][] derivativeReal;
    private final double[][] derivativeImaginary;
    private final double[][] subReal;
    private final double[][] subImaginary;

    public ElementBuffer(CircuitElement element, int frequencies) {
        int subCircuits = element.subCircuits().size();
        int derivatives = element.parameters().size() + subCircuits;
        real = new double[frequencies];
        imaginary = new double[frequencies];
        derivativeReal = rows(derivatives, frequencies);
        derivativeImaginary = rows(derivatives, frequencies);
        subReal = rows(subCircuits, frequencies);
        subImaginary = rows(subCircuits, frequencies);
    }

    /** Several times as quick as {@code new double[count][length]}, which calls into the virtual machine. */
    private static double[][] rows(int count, int length) {
        double[][] rows = new double[count][];
        for (int k = 0; k < count; k++) {
            rows[k] = new double[length];
        }
        return rows;
    }

    public double[] real() {
        return real;
    }

    public double[] imaginary() {
        return imaginary;
    }

    public double[] derivativeReal(int index) {
        return derivativeReal[index];
    }

    public double[] derivativeImaginary(int index) {
        return derivativeImaginary[index];
    }

    /** Input: the real part of a sub-circuit's impedance. */
    public double[] subCircuitReal(int index) {
        return subReal[index];
    }

    /** Input: the imaginary part of a sub-circuit's impedance. */
    public double[] subCircuitImaginary(int index) {
        return subImaginary[index];
    }
}
