package org.argand.circuit;

import java.util.Arrays;
import java.util.List;
import org.argand.core.circuit.ElementBuffer;
import org.argand.core.circuit.ElementKernel;
import org.argand.core.circuit.Parameter;

/**
 * Evaluates a circuit and its Jacobian at fixed frequencies, on flat arrays and without allocating. It is used by one
 * thread at a time.
 *
 * <p>Derivatives are accumulated from the root down: ∂Z/∂Zbranch is 1 in a series group and (Zgroup/Zbranch)² in a
 * parallel one, so all of them together cost about as much as one more evaluation.
 */
public final class Evaluator {
    /**
     * Stands in for a magnitude of 0, so that a capacitance of 0 opens its branch and a resistance of 0 shorts its group
     * without a test at each frequency. Its fourth power is still a number.
     */
    private static final double VANISHING = 1e-60;

    private final int size;
    private final Part root;

    /** An evaluator for angular frequencies in rad/s. */
    public Evaluator(Circuit circuit, double[] omega) {
        size = omega.length;
        root = part(circuit, circuit.root(), omega.clone());
        Arrays.fill(root.gainRe, 1);
    }

    /** Computes {@link #real()} and {@link #imaginary()}. An overflow shows as a value that is not finite. */
    public void evaluate(double[] values) {
        root.forward(values, false);
    }

    /** Also fills ∂Z/∂value, as {@code [parameter][frequency]}. */
    public void evaluate(double[] values, double[][] derivativeReal, double[][] derivativeImaginary) {
        prepare(values);
        differentiate(derivativeReal, derivativeImaginary);
    }

    /** As {@link #evaluate(double[])}, for a caller who decides afterwards whether to {@link #differentiate}. */
    public void prepare(double[] values) {
        root.forward(values, true);
    }

    /** Fills ∂Z/∂value at the values of the last evaluation, which must have been {@link #prepare}. */
    public void differentiate(double[][] derivativeReal, double[][] derivativeImaginary) {
        root.backward(derivativeReal, derivativeImaginary);
    }

    /** Re Z from the last evaluation: the evaluator's own array, which the next one overwrites. */
    public double[] real() {
        return root.re;
    }

    /** Im Z, as for {@link #real()}. */
    public double[] imaginary() {
        return root.im;
    }

    private Part part(Circuit circuit, Node node, double[] omega) {
        List<Part> children = node.children().stream()
                .map(child -> part(circuit, child, omega))
                .toList();
        return switch (node) {
            case Node.Series series -> new SeriesPart(children);
            case Node.Parallel parallel -> new ParallelPart(children);
            case Node.Element element ->
                new ElementPart(
                        children, element, circuit.offset(element), omega, new ElementBuffer(element.type(), size));
        };
    }

    private abstract class Part {
        final Part[] children;
        final double[] re;
        final double[] im;
        /** The derivative of the whole circuit's impedance by this part's. */
        final double[] gainRe = new double[size];

        final double[] gainIm = new double[size];

        Part(List<Part> children, double[] re, double[] im) {
            this.children = children.toArray(new Part[0]);
            this.re = re;
            this.im = im;
        }

        abstract void forward(double[] values, boolean derivatives);

        abstract void backward(double[][] outRe, double[][] outIm);

        final void timesGain(double[] inRe, double[] inIm, double[] outRe, double[] outIm) {
            for (int i = 0; i < size; i++) {
                outRe[i] = gainRe[i] * inRe[i] - gainIm[i] * inIm[i];
                outIm[i] = gainRe[i] * inIm[i] + gainIm[i] * inRe[i];
            }
        }
    }

    private final class SeriesPart extends Part {
        SeriesPart(List<Part> children) {
            super(children, new double[size], new double[size]);
        }

        @Override
        void forward(double[] values, boolean derivatives) {
            Arrays.fill(re, 0);
            Arrays.fill(im, 0);
            for (Part child : children) {
                child.forward(values, derivatives);
                for (int i = 0; i < size; i++) {
                    re[i] += child.re[i];
                    im[i] += child.im[i];
                }
            }
        }

        @Override
        void backward(double[][] outRe, double[][] outIm) {
            for (Part child : children) {
                System.arraycopy(gainRe, 0, child.gainRe, 0, size);
                System.arraycopy(gainIm, 0, child.gainIm, 0, size);
                child.backward(outRe, outIm);
            }
        }
    }

    private final class ParallelPart extends Part {
        private final double[][] branchRe;
        private final double[][] branchIm;

        ParallelPart(List<Part> children) {
            super(children, new double[size], new double[size]);
            branchRe = new double[children.size()][size];
            branchIm = new double[children.size()][size];
        }

        @Override
        void forward(double[] values, boolean derivatives) {
            Arrays.fill(re, 0);
            Arrays.fill(im, 0);
            for (int k = 0; k < children.length; k++) {
                children[k].forward(values, derivatives);
                double[] admittanceRe = branchRe[k];
                double[] admittanceIm = branchIm[k];
                invert(children[k].re, children[k].im, admittanceRe, admittanceIm);
                for (int i = 0; i < size; i++) {
                    re[i] += admittanceRe[i];
                    im[i] += admittanceIm[i];
                }
            }
            invert(re, im, re, im);
        }

        private void invert(double[] inRe, double[] inIm, double[] outRe, double[] outIm) {
            for (int i = 0; i < size; i++) {
                double scale = 1 / (inRe[i] * inRe[i] + inIm[i] * inIm[i]);
                outRe[i] = inRe[i] * scale;
                outIm[i] = -inIm[i] * scale;
            }
        }

        @Override
        void backward(double[][] outRe, double[][] outIm) {
            for (int k = 0; k < children.length; k++) {
                Part child = children[k];
                double[] admittanceRe = branchRe[k];
                double[] admittanceIm = branchIm[k];
                for (int i = 0; i < size; i++) {
                    double shareRe = re[i] * admittanceRe[i] - im[i] * admittanceIm[i];
                    double shareIm = re[i] * admittanceIm[i] + im[i] * admittanceRe[i];
                    double squareRe = shareRe * shareRe - shareIm * shareIm;
                    double squareIm = 2 * shareRe * shareIm;
                    child.gainRe[i] = gainRe[i] * squareRe - gainIm[i] * squareIm;
                    child.gainIm[i] = gainRe[i] * squareIm + gainIm[i] * squareRe;
                }
                child.backward(outRe, outIm);
            }
        }
    }

    private final class ElementPart extends Part {
        private final ElementKernel kernel;
        private final ElementBuffer buffer;
        private final double[] own;
        private final boolean[] magnitudes;
        private final int offset;

        ElementPart(List<Part> children, Node.Element element, int offset, double[] omega, ElementBuffer buffer) {
            super(children, buffer.real(), buffer.imaginary());
            this.buffer = buffer;
            this.offset = offset;
            kernel = element.type().kernel(omega);
            own = new double[element.type().parameters().size()];
            magnitudes = new boolean[own.length];
            for (int k = 0; k < own.length; k++) {
                magnitudes[k] = element.type().parameters().get(k).scale() == Parameter.Scale.LOGARITHMIC;
            }
        }

        @Override
        void forward(double[] values, boolean derivatives) {
            for (int k = 0; k < children.length; k++) {
                children[k].forward(values, derivatives);
                System.arraycopy(children[k].re, 0, buffer.subCircuitReal(k), 0, size);
                System.arraycopy(children[k].im, 0, buffer.subCircuitImaginary(k), 0, size);
            }
            for (int k = 0; k < own.length; k++) {
                own[k] = values[offset + k] == 0 && magnitudes[k] ? VANISHING : values[offset + k];
            }
            kernel.evaluate(own, buffer, derivatives);
        }

        @Override
        void backward(double[][] outRe, double[][] outIm) {
            for (int k = 0; k < own.length; k++) {
                timesGain(
                        buffer.derivativeReal(k), buffer.derivativeImaginary(k), outRe[offset + k], outIm[offset + k]);
            }
            for (int k = 0; k < children.length; k++) {
                Part child = children[k];
                timesGain(
                        buffer.derivativeReal(own.length + k),
                        buffer.derivativeImaginary(own.length + k),
                        child.gainRe,
                        child.gainIm);
                child.backward(outRe, outIm);
            }
        }
    }
}
