package org.argand.circuit.internal.elements;

import java.util.Optional;
import org.argand.core.circuit.Parameter;

/** Single relaxations given by resistance and time constant. Each is R at zero frequency and vanishes at high frequency. */
public final class Arcs {
    private Arcs() {}

    /** f = 1/(1 + u); u·f′ = −u·f². */
    private static void arc(Register u, Register value, Register slope) {
        value.set(u).plus(1).invert();
        slope.set(u).times(value).times(value).times(-1);
    }

    /** A semicircle: Z = R/(1 + sτ), which is R parallel to C = τ/R. */
    public static final class Ideal extends ShapedElement {
        public Ideal() {
            super(() -> Arcs::arc, 1, false);
        }
    }

    /** A depressed arc: Z = R/(1 + (sτ)^α), which is R parallel to a CPE with Q = τ^α/R. */
    public static final class Zarc extends ShapedElement {
        public Zarc() {
            super(() -> Arcs::arc, 1, true);
        }
    }

    /** Diffusion with a first-order reaction of rate 1/τ: Z = R/√(1 + sτ). */
    public static final class Gerischer extends ShapedElement {
        public Gerischer() {
            super(() -> Gerischer::shape, Math.sqrt(3), false);
        }

        private static void shape(Register u, Register value, Register slope) {
            value.set(u).plus(1).sqrt().invert();
            slope.set(u).times(value).times(value).times(value).times(-0.5);
        }
    }

    /** A depressed and skewed arc: Z = R/(1 + (sτ)^α)^β. β = 1 is the ZARC, and α = 1 the Cole-Davidson arc. */
    public static final class HavriliakNegami extends FormulaElement {
        public HavriliakNegami() {
            super(ShapedElement.R, ShapedElement.TAU, ShapedElement.ALPHA, Parameter.exponent("beta"));
        }

        @Override
        Formula formula() {
            Register u = new Register();
            Register log = new Register();
            Register value = new Register();
            return (point, values) -> {
                double logTau = Math.log(values[1]);
                log.set(point.power(logTau, values[2], u)).log1p();
                point.impedance(values[0], value.set(log).times(-values[3]).exp());
                if (point.wantsDerivatives()) {
                    point.derivative(0, 1, value);
                    point.derivative(3, -values[0], log.times(value));
                    value.times(u).over(u.plus(1)).times(-values[0] * values[3]);
                    point.derivative(1, values[2] / values[1], value);
                    point.derivative(2, 1, value.times(point.log(logTau, log)));
                }
            };
        }

        @Override
        public Optional<double[]> startHint(double omega, double modulusOhm) {
            return Optional.of(new double[] {1.5 * modulusOhm, 1 / omega, TYPICAL_EXPONENT, TYPICAL_EXPONENT});
        }
    }
}
