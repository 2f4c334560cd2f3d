package org.argand.circuit.internal.elements;

import java.util.List;
import java.util.Optional;
import org.argand.core.Unit;
import org.argand.core.circuit.Parameter;

/** Uniform transmission lines. Rails and interface are those of the whole line, in ohm, so there is no length. */
public final class TransmissionLines {
    private TransmissionLines() {}

    /** A line of {@link TwoRails} that is made of sub-circuits alone. A second rail that is not given is a wire. */
    abstract static class OfSubCircuits extends FormulaElement {
        private final List<String> parts;

        OfSubCircuits(String... parts) {
            this.parts = List.of(parts);
        }

        @Override
        public List<String> subCircuits() {
            return parts;
        }

        @Override
        Formula formula() {
            TwoRails line = new TwoRails();
            boolean both = parts.size() == 3;
            Register[] inputs = both
                    ? new Register[] {line.first, line.second, line.crossing}
                    : new Register[] {line.first, line.crossing};
            Register[] slopes = both
                    ? new Register[] {line.byFirst, line.bySecond, line.byCrossing}
                    : new Register[] {line.byFirst, line.byCrossing};
            return (point, values) -> {
                for (int k = 0; k < inputs.length; k++) {
                    point.subCircuit(k, inputs[k]);
                }
                line.solve(point.wantsDerivatives());
                point.impedance(1, line.impedance);
                for (int k = 0; k < slopes.length && point.wantsDerivatives(); k++) {
                    point.derivative(k, 1, slopes[k]);
                }
            };
        }

        @Override
        public Optional<double[]> startHint(double omega, double modulusOhm) {
            return Optional.of(new double[0]);
        }
    }

    /** De Levie's pore, with one rail and a closed end: Z = X·coth(x)/x, x = √(X/ζ), for the rail X and interface ζ. */
    public static final class DeLevie extends OfSubCircuits {
        public DeLevie() {
            super("rail", "interface");
        }
    }

    /** The general line. The rails can be exchanged without changing Z. */
    public static final class General extends OfSubCircuits {
        public General() {
            super("rail 1", "rail 2", "interface");
        }
    }

    /** A resistive pore with a blocking CPE wall: Z = R·coth(x)/x, x = √(R·Q·sⁿ). */
    public static final class BlockingPore extends FormulaElement {
        public BlockingPore() {
            super(ShapedElement.R, Parameter.positive("Q", new Unit("S*s^n")), Parameter.exponent("n"));
        }

        @Override
        Formula formula() {
            DiffusionShapes shapes = new DiffusionShapes();
            Register u = new Register();
            Register value = new Register();
            Register slope = new Register();
            return (point, values) -> {
                shapes.slab(point.power(0, values[2], u).times(values[0] * values[1]), value, slope);
                point.impedance(values[0], value);
                if (point.wantsDerivatives()) {
                    point.derivative(0, 1, value.plus(slope));
                    point.derivative(1, values[0] / values[1], slope);
                    point.derivative(2, values[0], slope.times(point.log(0, u)));
                }
            };
        }

        @Override
        public Optional<double[]> startHint(double omega, double modulusOhm) {
            return Optional.of(new double[] {
                1.6 * modulusOhm, 1.6 / (modulusOhm * Math.pow(omega, TYPICAL_EXPONENT)), TYPICAL_EXPONENT
            });
        }
    }

    /** Paasch's porous electrode in lumped parameters: Z = A·coth(x)/x + B/(x·sinh x), x = √(a + s·b). */
    public static final class Paasch extends FormulaElement {
        public Paasch() {
            super(
                    Parameter.positive("A", Unit.OHM),
                    Parameter.positive("B", Unit.OHM),
                    Parameter.positive("a", Unit.NONE),
                    Parameter.positive("b", Unit.SECOND));
        }

        @Override
        Formula formula() {
            DiffusionShapes shapes = new DiffusionShapes();
            Register u = new Register();
            Register open = new Register();
            Register openSlope = new Register();
            Register transfer = new Register();
            Register transferSlope = new Register();
            return (point, values) -> {
                shapes.slab(point.s(u).times(values[3]).plus(values[2]), open, openSlope);
                shapes.transfer(u, transfer, transferSlope);
                if (point.wantsDerivatives()) {
                    point.derivative(0, 1, open);
                    point.derivative(1, 1, transfer);
                    point.derivative(
                            2,
                            1,
                            openSlope
                                    .times(values[0])
                                    .plus(values[1], transferSlope)
                                    .over(u));
                    point.derivative(3, 1, point.s(u).times(openSlope));
                }
                point.impedance(1, open.times(values[0]).plus(values[1], transfer));
            };
        }

        @Override
        public Optional<double[]> startHint(double omega, double modulusOhm) {
            return Optional.of(new double[] {modulusOhm, modulusOhm / 3, 1, 1 / omega});
        }
    }
}
