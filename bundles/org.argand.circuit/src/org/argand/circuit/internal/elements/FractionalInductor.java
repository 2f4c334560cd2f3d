package org.argand.circuit.internal.elements;

import java.util.Optional;
import org.argand.core.Unit;
import org.argand.core.circuit.Parameter;

/** A lossy inductor, Z = L·sⁿ. n = 1 is an inductor; for any other n, L is not an inductance. */
public final class FractionalInductor extends FormulaElement {
    public FractionalInductor() {
        super(Parameter.positive("L", new Unit("ohm*s^n")), Parameter.exponent("n"));
    }

    @Override
    Formula formula() {
        Register power = new Register();
        Register log = new Register();
        return (point, values) -> {
            point.impedance(values[0], point.power(0, values[1], power));
            if (point.wantsDerivatives()) {
                point.derivative(0, 1, power);
                point.derivative(1, values[0], point.log(0, log).times(power));
            }
        };
    }

    @Override
    public Optional<double[]> startHint(double omega, double modulusOhm) {
        return Optional.of(new double[] {modulusOhm / Math.pow(omega, TYPICAL_EXPONENT), TYPICAL_EXPONENT});
    }
}
