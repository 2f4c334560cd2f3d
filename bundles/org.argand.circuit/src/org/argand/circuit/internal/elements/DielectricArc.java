package org.argand.circuit.internal.elements;

import java.util.Optional;
import org.argand.core.Unit;
import org.argand.core.circuit.Parameter;

/**
 * The εARC, a depressed arc in the complex capacitance: Y = s·(C∞ + ΔC/(1 + (sτ)^α)). The static capacitance is
 * C₀ = C∞ + ΔC; where the exponent is written 1 − ψ, α = 1 − ψ.
 */
public final class DielectricArc extends FormulaElement {
    public DielectricArc() {
        super(
                Parameter.positive("Cinf", Unit.FARAD),
                Parameter.positive("dC", Unit.FARAD),
                ShapedElement.TAU,
                ShapedElement.ALPHA);
    }

    @Override
    Formula formula() {
        Register u = new Register();
        Register arc = new Register();
        Register capacitance = new Register();
        Register z = new Register();
        return (point, values) -> {
            double logTau = Math.log(values[2]);
            arc.set(point.power(logTau, values[3], u)).plus(1).invert();
            capacitance.set(arc).times(values[1]).plus(values[0]);
            point.impedance(1, point.s(z).times(capacitance).invert());
            if (point.wantsDerivatives()) {
                point.derivative(0, -1, z.over(capacitance));
                point.derivative(1, -1, z.times(arc));
                point.derivative(2, values[1] * values[3] / values[2], z.times(u.times(arc)));
                point.derivative(3, values[1], z.times(point.log(logTau, u)));
            }
        };
    }

    @Override
    public Optional<double[]> startHint(double omega, double modulusOhm) {
        double capacitance = 1 / (omega * modulusOhm);
        return Optional.of(new double[] {capacitance / 3, capacitance, 1 / omega, TYPICAL_EXPONENT});
    }
}
