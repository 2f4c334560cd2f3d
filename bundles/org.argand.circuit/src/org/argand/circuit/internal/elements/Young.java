package org.argand.circuit.internal.elements;

import java.util.Optional;
import org.argand.core.Unit;
import org.argand.core.circuit.Parameter;

/**
 * A dielectric layer of capacitance C whose conductivity decays exponentially with depth:
 * Z = p/(sC)·ln((1 + sτ·e^(1/p))/(1 + sτ)). τ is the relaxation time at the conductive face, and p the decay length over
 * the thickness. The quotient is evaluated as 1 + w, with w = (e^(1/p) − 1)/(1 + 1/(sτ)).
 */
public final class Young extends FormulaElement {
    /** The lower limit keeps e^(1/p) far from overflow. */
    private static final Parameter DEPTH = new Parameter("p", Unit.NONE, Parameter.Scale.LOGARITHMIC, 0.005, 1);

    public Young() {
        super(Parameter.positive("C", Unit.FARAD), ShapedElement.TAU, DEPTH);
    }

    @Override
    Formula formula() {
        Register u = new Register();
        Register w = new Register();
        Register log = new Register();
        Register ideal = new Register();
        return (point, values) -> {
            double p = values[2];
            double growth = Math.expm1(1 / p);
            w.set(point.s(u).times(values[1])).invert().plus(1).invert().times(growth);
            point.s(ideal).times(values[0]).invert();
            point.impedance(p, log.set(w).log1p().times(ideal));
            if (point.wantsDerivatives()) {
                point.derivative(0, -p / values[0], log);
                u.times(growth + 1).plus(1);
                point.derivative(1, p / values[1], w.over(u).times(ideal));
                point.derivative(2, 1, log.plus(-values[1] * (growth + 1) / (p * values[0]), u.invert()));
            }
        };
    }

    @Override
    public Optional<double[]> startHint(double omega, double modulusOhm) {
        return Optional.of(new double[] {1 / (omega * modulusOhm), 0.1 / omega, 0.2});
    }
}
