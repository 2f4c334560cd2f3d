package org.argand.circuit.internal.elements;

import java.util.Optional;
import org.argand.core.Unit;
import org.argand.core.circuit.Parameter;

/**
 * Reaction and diffusion in a layer with a blocking far side: Z = R/(x·tanh(φx)) with x = √(1 + sτ). φ is the thickness
 * over the reaction length. With u = φ²x² this is R·φ·coth(√u)/√u.
 */
public final class FiniteGerischer extends FormulaElement {
    public FiniteGerischer() {
        super(ShapedElement.R, ShapedElement.TAU, Parameter.positive("phi", Unit.NONE));
    }

    @Override
    Formula formula() {
        DiffusionShapes shapes = new DiffusionShapes();
        Register u = new Register();
        Register value = new Register();
        Register slope = new Register();
        return (point, values) -> {
            double phi = values[2];
            shapes.slab(point.s(u).times(values[1]).plus(1).times(phi * phi), value, slope);
            point.impedance(values[0] * phi, value);
            if (point.wantsDerivatives()) {
                point.derivative(0, phi, value);
                point.derivative(2, values[0], value.plus(2, slope));
                point.derivative(
                        1, values[0] * phi * phi * phi, point.s(value).over(u).times(slope));
            }
        };
    }

    @Override
    public Optional<double[]> startHint(double omega, double modulusOhm) {
        return Optional.of(new double[] {modulusOhm, 1 / omega, 1});
    }
}
