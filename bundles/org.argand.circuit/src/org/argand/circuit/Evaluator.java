package org.argand.circuit;

import java.util.Arrays;
import java.util.List;
import org.argand.core.circuit.CircuitElement;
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

    /** For each parameter, the element that has it. */
    private final ElementPart[] owners;

    private boolean weighted;

    /** An evaluator for angular frequencies in rad/s. */
    public Evaluator(Circuit circuit, double[] omega) {
        size = omega.length;
        owners = new ElementPart[circuit.parameters().size()];
        root = part(circuit, circuit.root(), omega.clone(), new Values(size));
        Arrays.fill(root.gain.re, 1);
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
        if (weighted) {
            Arrays.fill(root.gain.re, 1);
            Arrays.fill(root.gain.im, 0);
            weighted = false;
        }
        root.backward();
        for (int parameter = 0; parameter < owners.length; parameter++) {
            ElementPart owner = owners[parameter];
            owner.timesGain(parameter - owner.offset, derivativeReal[parameter], derivativeImaginary[parameter]);
        }
    }

    /**
     * Readies {@link #column} to give the derivatives of a function g(Z) at the values of the last evaluation, which must
     * have been {@link #prepare}. The arrays hold dg/dZ at each frequency.
     */
    public void chain(double[] slopeReal, double[] slopeImaginary) {
        System.arraycopy(slopeReal, 0, root.gain.re, 0, size);
        System.arraycopy(slopeImaginary, 0, root.gain.im, 0, size);
        weighted = true;
        root.backward();
    }

    /**
     * One column of a fit's Jacobian, after {@link #chain}: the real parts of ∂g/∂value at all frequencies and then the
     * imaginary ones, each times its own weight and a common factor.
     */
    public void column(int parameter, double factor, double[] weights, double[] out) {
        ElementPart owner = owners[parameter];
        double[] re = owner.buffer.derivativeReal(parameter - owner.offset);
        double[] im = owner.buffer.derivativeImaginary(parameter - owner.offset);
        double[] gainRe = owner.gain.re;
        double[] gainIm = owner.gain.im;
        int points = re.length;
        for (int i = 0; i < points; i++) {
            double a = factor * re[i];
            double b = factor * im[i];
            double c = gainRe[i];
            double d = gainIm[i];
            out[i] = (a * c - b * d) * weights[i];
            out[points + i] = (a * d + b * c) * weights[points + i];
        }
    }

    /** Re Z from the last evaluation: the evaluator's own array, which the next one overwrites. */
    public double[] real() {
        return root.re;
    }

    /** Im Z, as for {@link #real()}. */
    public double[] imaginary() {
        return root.im;
    }

    private Part part(Circuit circuit, Node node, double[] omega, Values gain) {
        Part[] children = new Part[node.children().size()];
        for (int k = 0; k < children.length; k++) {
            children[k] =
                    part(circuit, node.children().get(k), omega, node instanceof Node.Series ? gain : new Values(size));
        }
        if (node instanceof Node.Element element) {
            ElementPart part = new ElementPart(
                    children,
                    gain,
                    element.type(),
                    circuit.offset(element),
                    omega,
                    new ElementBuffer(element.type(), size));
            Arrays.fill(owners, part.offset, part.offset + part.own.length, part);
            return part;
        }
        return node instanceof Node.Series ? new SeriesPart(children, gain) : new ParallelPart(children, gain);
    }

    /** A complex number for each frequency. */
    private record Values(double[] re, double[] im) {
        Values(int size) {
            this(new double[size], new double[size]);
        }
    }

    private abstract static class Part {
        final Part[] children;
        final double[] re;
        final double[] im;

        /** The derivative of the whole by this part's impedance. The members of a series share it. */
        final Values gain;

        Part(Part[] children, Values gain, Values impedance) {
            this.children = children;
            this.gain = gain;
            re = impedance.re;
            im = impedance.im;
        }

        abstract void forward(double[] values, boolean derivatives);

        /** Works out the gains of all parts inside this one. */
        abstract void backward();
    }

    private static final class SeriesPart extends Part {
        SeriesPart(Part[] children, Values gain) {
            super(children, gain, new Values(gain.re.length));
        }

        @Override
        void forward(double[] values, boolean derivatives) {
            Part sum = children[0];
            sum.forward(values, derivatives);
            for (int k = 1; k < children.length; k++) {
                children[k].forward(values, derivatives);
                add(sum.re, sum.im, children[k].re, children[k].im, re, im);
                sum = this;
            }
            if (sum != this) {
                System.arraycopy(sum.re, 0, re, 0, re.length);
                System.arraycopy(sum.im, 0, im, 0, im.length);
            }
        }

        private static void add(double[] aRe, double[] aIm, double[] bRe, double[] bIm, double[] re, double[] im) {
            for (int i = 0; i < re.length; i++) {
                re[i] = aRe[i] + bRe[i];
                im[i] = aIm[i] + bIm[i];
            }
        }

        @Override
        void backward() {
            for (Part child : children) {
                child.backward();
            }
        }
    }

    private static final class ParallelPart extends Part {
        /** Each branch's share of the current, Zgroup/Zbranch. */
        private final Values[] shares;

        ParallelPart(Part[] children, Values gain) {
            super(children, gain, new Values(gain.re.length));
            shares = new Values[children.length];
            for (int k = 0; k < shares.length; k++) {
                shares[k] = new Values(re.length);
            }
        }

        @Override
        void forward(double[] values, boolean derivatives) {
            for (Part child : children) {
                child.forward(values, derivatives);
            }
            if (children.length != 2 || !joinPair(re, im)) {
                joinAdmittances();
            }
        }

        /** Z = Z₁Z₂/(Z₁ + Z₂) takes one division in place of three. False if it overflows. */
        private boolean joinPair(double[] outRe, double[] outIm) {
            double[] firstRe = children[0].re;
            double[] firstIm = children[0].im;
            double[] secondRe = children[1].re;
            double[] secondIm = children[1].im;
            Values first = shares[0];
            Values second = shares[1];
            double squares = 0;
            for (int i = 0; i < outRe.length; i++) {
                double a = firstRe[i];
                double b = firstIm[i];
                double c = secondRe[i];
                double d = secondIm[i];
                double square = (a + c) * (a + c) + (b + d) * (b + d);
                squares += square;
                double scale = 1 / square;
                double perSumRe = (a + c) * scale;
                double perSumIm = -(b + d) * scale;
                double shareRe = c * perSumRe - d * perSumIm;
                double shareIm = c * perSumIm + d * perSumRe;
                first.re[i] = shareRe;
                first.im[i] = shareIm;
                second.re[i] = a * perSumRe - b * perSumIm;
                second.im[i] = a * perSumIm + b * perSumRe;
                outRe[i] = a * shareRe - b * shareIm;
                outIm[i] = a * shareIm + b * shareRe;
            }
            return squares < Double.POSITIVE_INFINITY;
        }

        private void joinAdmittances() {
            Arrays.fill(re, 0);
            Arrays.fill(im, 0);
            for (int k = 0; k < children.length; k++) {
                invert(children[k].re, children[k].im, shares[k].re, shares[k].im);
                SeriesPart.add(re, im, shares[k].re, shares[k].im, re, im);
            }
            invert(re, im, re, im);
            for (Values share : shares) {
                multiply(re, im, share.re, share.im, share.re, share.im);
            }
        }

        private static void invert(double[] inRe, double[] inIm, double[] outRe, double[] outIm) {
            for (int i = 0; i < inRe.length; i++) {
                double scale = 1 / (inRe[i] * inRe[i] + inIm[i] * inIm[i]);
                outRe[i] = inRe[i] * scale;
                outIm[i] = -inIm[i] * scale;
            }
        }

        @Override
        void backward() {
            for (int k = 0; k < children.length; k++) {
                timesSquare(gain.re, gain.im, shares[k].re, shares[k].im, children[k].gain.re, children[k].gain.im);
                children[k].backward();
            }
        }

        private static void timesSquare(
                double[] aRe, double[] aIm, double[] bRe, double[] bIm, double[] re, double[] im) {
            for (int i = 0; i < re.length; i++) {
                double c = bRe[i];
                double d = bIm[i];
                double squareRe = c * c - d * d;
                double squareIm = 2 * c * d;
                double a = aRe[i];
                double b = aIm[i];
                re[i] = a * squareRe - b * squareIm;
                im[i] = a * squareIm + b * squareRe;
            }
        }
    }

    private static void multiply(double[] aRe, double[] aIm, double[] bRe, double[] bIm, double[] re, double[] im) {
        for (int i = 0; i < aRe.length; i++) {
            double real = aRe[i] * bRe[i] - aIm[i] * bIm[i];
            im[i] = aRe[i] * bIm[i] + aIm[i] * bRe[i];
            re[i] = real;
        }
    }

    private static final class ElementPart extends Part {
        private final ElementKernel kernel;
        private final ElementBuffer buffer;
        private final double[] own;
        private final boolean[] magnitudes;
        private final int offset;

        ElementPart(
                Part[] children, Values gain, CircuitElement type, int offset, double[] omega, ElementBuffer buffer) {
            super(children, gain, new Values(buffer.real(), buffer.imaginary()));
            this.buffer = buffer;
            this.offset = offset;
            kernel = type.kernel(omega);
            List<Parameter> parameters = type.parameters();
            own = new double[parameters.size()];
            magnitudes = new boolean[own.length];
            for (int k = 0; k < own.length; k++) {
                magnitudes[k] = parameters.get(k).scale() == Parameter.Scale.LOGARITHMIC;
            }
        }

        @Override
        void forward(double[] values, boolean derivatives) {
            for (int k = 0; k < children.length; k++) {
                children[k].forward(values, derivatives);
                System.arraycopy(children[k].re, 0, buffer.subCircuitReal(k), 0, re.length);
                System.arraycopy(children[k].im, 0, buffer.subCircuitImaginary(k), 0, re.length);
            }
            for (int k = 0; k < own.length; k++) {
                own[k] = values[offset + k] == 0 && magnitudes[k] ? VANISHING : values[offset + k];
            }
            kernel.evaluate(own, buffer, derivatives);
        }

        @Override
        void backward() {
            for (int k = 0; k < children.length; k++) {
                timesGain(own.length + k, children[k].gain.re, children[k].gain.im);
                children[k].backward();
            }
        }

        void timesGain(int derivative, double[] outRe, double[] outIm) {
            multiply(
                    gain.re,
                    gain.im,
                    buffer.derivativeReal(derivative),
                    buffer.derivativeImaginary(derivative),
                    outRe,
                    outIm);
        }
    }
}
