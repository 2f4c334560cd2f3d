package org.argand.testkit;

import static org.argand.testkit.Checks.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.argand.core.Complex;
import org.argand.core.Sweep;
import org.argand.core.circuit.CircuitElement;
import org.argand.core.circuit.ElementBuffer;
import org.argand.core.circuit.Parameter;
import org.argand.core.circuit.ParameterValues;

/**
 * What every circuit element must do from 1 µHz to 1 GHz. It needs no test framework: a breach is an {@link AssertionError}.
 * Sub-circuits are stood in for by resistors, the last with a capacitor beside it.
 */
public final class ElementContract {
    private static final double[] OMEGA = Arrays.stream(new Sweep(1e-6, 1e9, 3).frequenciesHz())
            .map(f -> 2 * Math.PI * f)
            .toArray();
    private static final double[] ANGLES = {0.3, Math.PI / 2, 2.5};
    private static final double STEP = 1e-5;
    /** Differences over {@link #STEP} are compared to 10⁻⁶, which rounding errors of about this share of Z prevent. */
    private static final double NOISE_THAT_MATTERS = 3e-12;

    private static final String REMEDY = "; most likely the formula subtracts nearly equal numbers, as 1 - exp(-x) does"
            + " for a small x. Rearrange it, or use a series there";

    private final CircuitElement element;
    private final double[] values;

    private ElementContract(CircuitElement element, double[] values) {
        this.element = element;
        this.values = values.clone();
    }

    /** Checks an element with values from its start hints, for bends and sizes over many decades. */
    public static void check(CircuitElement element) {
        for (double omega : new double[] {1e-3, 7, 1e6}) {
            for (double modulus : new double[] {1e-3, 1e9}) {
                double[] hint = element.startHint(omega, modulus)
                        .orElseThrow(() ->
                                new AssertionError("the element has no start hint; give the values to check it with"));
                check(element, hint);
                double size = new ElementContract(element, hint)
                                .at(new Complex(0, omega))
                                .abs()
                        / modulus;
                require(
                        !element.subCircuits().isEmpty() || size > 1.0 / 3 && size < 3,
                        "the start hint gives " + size + " times the modulus asked for");
            }
        }
    }

    /** Checks an element with these values. */
    public static void check(CircuitElement element, double... values) {
        ElementContract contract = new ElementContract(element, values);
        contract.checkDeclaration();
        ElementBuffer buffer = contract.evaluateKernel();
        try {
            contract.checkEveryFrequency(buffer);
        } catch (AssertionError breach) {
            // Lost digits also break the other rules, whose messages would send the author the wrong way.
            throw contract.lostDigits()
                    .map(loss -> new AssertionError(loss + REMEDY + ". It shows as: " + breach.getMessage(), breach))
                    .orElse(breach);
        }
    }

    private void checkEveryFrequency(ElementBuffer buffer) {
        for (int i = 0; i < OMEGA.length; i++) {
            checkValue(OMEGA[i], new Complex(buffer.real()[i], buffer.imaginary()[i]));
            checkComplexPlane(OMEGA[i]);
            for (int k = 0; k < values.length + element.subCircuits().size(); k++) {
                checkDerivative(
                        k, OMEGA[i], new Complex(buffer.derivativeReal(k)[i], buffer.derivativeImaginary(k)[i]));
            }
        }
    }

    /** Says where rounding takes the most digits of Z or of one of its parts, if it takes enough to break a rule. */
    private Optional<String> lostDigits() {
        double worst = NOISE_THAT_MATTERS;
        String loss = null;
        for (double omega : OMEGA) {
            for (double angle : ANGLES) {
                Complex s = angle == Math.PI / 2 ? new Complex(0, omega) : Complex.polar(omega, angle);
                Complex z = at(s);
                Complex noise = roundingNoise(s);
                // A part may well pass through zero off the axis, and on it only a gross loss breaks a rule.
                double inParts =
                        angle == Math.PI / 2 ? Math.max(share(noise.re(), z.re()), share(noise.im(), z.im())) : 0;
                double share = Math.max(noise.abs() / z.abs(), inParts > 1e-8 ? inParts : 0);
                if (share > worst) {
                    worst = share;
                    loss = "Z loses digits to rounding: about " + Math.max(0, Math.round(-Math.log10(share)))
                            + " of 16 are left" + where(omega);
                }
            }
        }
        return Optional.ofNullable(loss);
    }

    private static double share(double part, double whole) {
        return whole == 0 ? 0 : Math.abs(part / whole);
    }

    /** Over so short a step the fourth difference of a smooth function is far below 10⁻¹⁶ of it, so what remains is rounding. */
    private Complex roundingNoise(Complex s) {
        double[] weights = {1, -4, 6, -4, 1};
        Complex sum = Complex.real(0);
        for (int k = 0; k < weights.length; k++) {
            sum = sum.plus(at(s.times(1 + (k - 2) * STEP)).times(weights[k] / 8));
        }
        return sum;
    }

    private void checkDeclaration() {
        List<Parameter> parameters = element.parameters();
        require(parameters.size() == values.length, parameters.size() + " values are needed, not " + values.length);
        require(
                parameters.stream().map(Parameter::name).distinct().count() == values.length,
                "two parameters have the same name");
        for (int k = 0; k < values.length; k++) {
            Parameter parameter = parameters.get(k);
            require(
                    values[k] >= parameter.min() && values[k] <= parameter.max(),
                    parameter.name() + " = " + values[k] + " is outside its limits");
        }
    }

    private ElementBuffer evaluateKernel() {
        ElementBuffer buffer = new ElementBuffer(element, OMEGA.length);
        for (int i = 0; i < OMEGA.length; i++) {
            List<Complex> parts = subCircuits(new Complex(0, OMEGA[i]));
            for (int k = 0; k < parts.size(); k++) {
                buffer.subCircuitReal(k)[i] = parts.get(k).re();
                buffer.subCircuitImaginary(k)[i] = parts.get(k).im();
            }
        }
        var kernel = element.kernel(OMEGA.clone());
        kernel.evaluate(values.clone(), buffer, false);
        double[] plain = buffer.real().clone();
        kernel.evaluate(values.clone(), buffer, true);
        require(
                Arrays.equals(plain, buffer.real()),
                "the kernel's impedance depends on whether derivatives are wanted");
        return buffer;
    }

    /** A part that has lost its digits to cancellation jumps when ω moves a little, and an accurate one does not. */
    private void checkValue(double omega, Complex fromKernel) {
        Complex z = at(new Complex(0, omega));
        require(z.isFinite(), "Z is " + z + where(omega));
        require(
                agreeInEachPart(z, fromKernel, 1e-9),
                "Z(s) is " + z + " but the kernel gives " + fromKernel + where(omega));
        for (int k = 1; k <= 3; k++) {
            Complex near = at(new Complex(0, omega * (1 + k * 1e-11)));
            require(
                    agreeInEachPart(z, near, 1e-7),
                    "Z loses digits, so that rounding makes it jump from " + z + " to " + near + where(omega));
        }
    }

    /** Time responses need an analytic function with Z(s̄) = Z̄(s) off the negative real axis. */
    private void checkComplexPlane(double omega) {
        for (double angle : ANGLES) {
            Complex s = Complex.polar(omega, angle);
            Complex z = at(s);
            require(
                    z.minus(at(s.conjugate()).conjugate()).abs() <= 1e-12 * z.abs(),
                    "Z is not symmetric about the real axis at s = " + s);
            Complex outwards = difference(h -> at(s.times(1 + h)));
            Complex around = difference(h -> at(s.times(new Complex(1, h))));
            require(
                    around.minus(outwards.times(new Complex(0, 1))).abs() <= 1e-6 * (z.abs() + outwards.abs()),
                    "Z is not analytic at s = " + s);
        }
    }

    private void checkDerivative(int k, double omega, Complex derivative) {
        Complex s = new Complex(0, omega);
        Complex expected;
        Complex scale;
        if (k < values.length) {
            scale = Complex.real(values[k] == 0 ? 1 : values[k]);
            expected = difference(h -> {
                double[] moved = values.clone();
                moved[k] += h * scale.re();
                return at(s, moved, subCircuits(s));
            });
        } else {
            scale = subCircuits(s).get(k - values.length);
            expected = difference(h -> {
                List<Complex> moved = subCircuits(s);
                moved.set(k - values.length, scale.times(1 + h));
                return at(s, values, moved);
            });
        }
        double error = derivative.times(scale).minus(expected).abs();
        require(
                error <= 1e-5 * expected.abs() + 1e-8 * at(s).abs(),
                "derivative " + k + " is " + derivative + " but differences give " + expected.over(scale)
                        + where(omega));
    }

    private static Complex difference(DoubleFunction<Complex> function) {
        return function.apply(STEP).minus(function.apply(-STEP)).times(0.5 / STEP);
    }

    private Complex at(Complex s) {
        return at(s, values, subCircuits(s));
    }

    private Complex at(Complex s, double[] parameters, List<Complex> subCircuits) {
        return element.impedance(s, ParameterValues.of(element, parameters).withSubCircuits(subCircuits));
    }

    private List<Complex> subCircuits(Complex s) {
        List<Complex> parts = new ArrayList<>();
        for (int k = element.subCircuits().size() - 1; k >= 0; k--) {
            parts.add(k > 0 ? Complex.real(30 * k) : s.times(1e-5).plus(0.01).reciprocal());
        }
        return parts;
    }

    private static boolean agreeInEachPart(Complex a, Complex b, double tolerance) {
        return Math.abs(a.re() - b.re()) <= tolerance * Math.abs(a.re())
                && Math.abs(a.im() - b.im()) <= tolerance * Math.abs(a.im());
    }

    private String where(double omega) {
        return " at " + omega / (2 * Math.PI) + " Hz with the values " + Arrays.toString(values);
    }
}
