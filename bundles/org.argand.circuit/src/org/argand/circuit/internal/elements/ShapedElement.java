package org.argand.circuit.internal.elements;

import java.util.Optional;
import java.util.function.Supplier;
import org.argand.core.Unit;
import org.argand.core.circuit.Parameter;

/**
 * An element Z = R·f(u) with u = sτ or, if it has an exponent, u = (sτ)^α. With the slope g = u·f′(u):
 * ∂Z/∂R = f, ∂Z/∂τ = R·α·g/τ and ∂Z/∂α = R·g·ln(sτ).
 */
abstract class ShapedElement extends FormulaElement {
    static final Parameter R = Parameter.positive("R", Unit.OHM);
    static final Parameter TAU = Parameter.positive("tau", Unit.SECOND);
    static final Parameter ALPHA = Parameter.exponent("alpha");

    private final Supplier<Shape> shapes;
    private final double bend;
    private final boolean fractional;

    /** An element whose shape bends where |u| is about {@code bend}. */
    ShapedElement(Supplier<Shape> shapes, double bend, boolean fractional) {
        super(fractional ? new Parameter[] {R, TAU, ALPHA} : new Parameter[] {R, TAU});
        this.shapes = shapes;
        this.bend = bend;
        this.fractional = fractional;
    }

    @Override
    final Formula formula() {
        return new Formula() {
            private final Shape shape = shapes.get();
            private final Register u = new Register();
            private final Register value = new Register();
            private final Register slope = new Register();
            private double logTau;
            private double byTau;

            @Override
            public void prepare(double[] values) {
                logTau = fractional ? Math.log(values[1]) : 0;
                byTau = values[0] * (fractional ? values[2] : 1) / values[1];
            }

            @Override
            public void evaluate(Evaluation point, double[] values) {
                shape.evaluate(
                        fractional
                                ? point.power(logTau, values[2], u)
                                : point.s(u).times(values[1]),
                        value,
                        slope);
                point.impedance(values[0], value);
                if (point.wantsDerivatives()) {
                    point.derivative(0, 1, value);
                    point.derivative(1, byTau, slope);
                    if (fractional) {
                        point.derivative(2, values[0], slope.times(point.log(logTau, u)));
                    }
                }
            }
        };
    }

    @Override
    public final Optional<double[]> startHint(double omega, double modulusOhm) {
        Register value = new Register();
        shapes.get().evaluate(new Register().set(0, bend), value, new Register());
        double resistance = modulusOhm / Math.sqrt(value.norm());
        return Optional.of(
                fractional
                        ? new double[] {resistance, bend / omega, TYPICAL_EXPONENT}
                        : new double[] {resistance, bend / omega});
    }
}
