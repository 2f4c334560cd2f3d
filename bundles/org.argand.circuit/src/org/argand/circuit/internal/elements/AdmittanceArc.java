package org.argand.circuit.internal.elements;

import java.util.Optional;
import org.argand.core.Unit;
import org.argand.core.circuit.Parameter;

/** The YARC, a depressed arc in the admittance: Y = G/(1 + (sτ)^−ψ). It is 1/G in series with a CPE of Q = G·τ^ψ. */
public final class AdmittanceArc extends FormulaElement {
    public AdmittanceArc() {
        super(Parameter.positive("G", Unit.SIEMENS), ShapedElement.TAU, Parameter.exponent("psi"));
    }

    @Override
    Formula formula() {
        Register inverse = new Register();
        Register work = new Register();
        return (point, values) -> {
            double logTau = Math.log(values[1]);
            double resistance = 1 / values[0];
            point.power(logTau, values[2], inverse).invert();
            point.impedance(resistance, work.set(inverse).plus(1));
            if (point.wantsDerivatives()) {
                point.derivative(0, -resistance * resistance, work);
                point.derivative(1, -resistance * values[2] / values[1], inverse);
                point.derivative(2, -resistance, point.log(logTau, work).times(inverse));
            }
        };
    }

    @Override
    public Optional<double[]> startHint(double omega, double modulusOhm) {
        return Optional.of(new double[] {1.6 / modulusOhm, 1 / omega, TYPICAL_EXPONENT});
    }
}
