package org.argand.circuit.internal.elements;

import java.util.Optional;
import org.argand.core.Unit;
import org.argand.core.circuit.Parameter;

/**
 * A porous electrode in physical quantities, after Tränkler, Kanoun, Min and Rist, "Smart sensor systems using impedance
 * spectroscopy": Z = L/(A(σ + κ))·(1 + (2 + (σ/κ + κ/σ)·cosh ν)/(ν·sinh ν)), with ν = L·√((σ + κ)/(σκ)·a·(sC + 1/M)) and
 * M = Rct + σw·√(2/s).
 *
 * <p>It is the line of {@link TwoRails} with X₁ = L/(Aσ), X₂ = L/(Aκ) and ζ = 1/(aLA·(sC + 1/M)). So a spectrum determines
 * only five combinations: X₁ and X₂ (but not which is which), C·aLA, Rct/(aLA) and σw/(aLA).
 */
public final class PorousElectrode extends FormulaElement {
    private static final int THICKNESS = 0;
    private static final int AREA = 1;
    private static final int SOLID = 2;
    private static final int LIQUID = 3;
    private static final int SURFACE = 4;
    private static final int DOUBLE_LAYER = 5;
    private static final int TRANSFER = 6;
    private static final int WARBURG = 7;

    public PorousElectrode() {
        super(
                Parameter.positive("L", Unit.METRE),
                Parameter.positive("A", Unit.SQUARE_METRE),
                Parameter.positive("sigma", Unit.SIEMENS_PER_METRE),
                Parameter.positive("kappa", Unit.SIEMENS_PER_METRE),
                Parameter.positive("a", new Unit("1/m")),
                Parameter.positive("C", new Unit("F/m^2")),
                Parameter.positive("Rct", new Unit("ohm*m^2")),
                Parameter.positive("sigmaW", new Unit("ohm*m^2*s^-0.5")));
    }

    @Override
    Formula formula() {
        TwoRails line = new TwoRails();
        Register warburg = new Register();
        Register faradaic = new Register();
        Register work = new Register();
        return (point, values) -> {
            double surface = values[SURFACE] * values[THICKNESS] * values[AREA];
            line.first.set(values[THICKNESS] / (values[AREA] * values[SOLID]), 0);
            line.second.set(values[THICKNESS] / (values[AREA] * values[LIQUID]), 0);
            point.s(warburg).times(0.5).sqrt().invert();
            faradaic.set(warburg).times(values[WARBURG]).plus(values[TRANSFER]).invert();
            point.s(line.crossing)
                    .times(values[DOUBLE_LAYER])
                    .plus(faradaic)
                    .times(surface)
                    .invert();
            line.solve(point.wantsDerivatives());
            point.impedance(1, line.impedance);
            if (point.wantsDerivatives()) {
                // Derivatives by the logarithms of X₁, X₂ and ζ, which are products of powers of the parameters.
                Register first = line.byFirst.times(line.first);
                Register second = line.bySecond.times(line.second);
                Register crossing = line.byCrossing.times(line.crossing);
                point.derivative(
                        THICKNESS,
                        1 / values[THICKNESS],
                        work.set(first).plus(second).minus(crossing));
                point.derivative(AREA, -1 / values[AREA], line.impedance);
                point.derivative(SOLID, -1 / values[SOLID], first);
                point.derivative(LIQUID, -1 / values[LIQUID], second);
                point.derivative(SURFACE, -1 / values[SURFACE], crossing);
                crossing.times(line.crossing);
                point.derivative(DOUBLE_LAYER, -surface, point.s(work).times(crossing));
                point.derivative(TRANSFER, surface, crossing.times(faradaic).times(faradaic));
                point.derivative(WARBURG, surface, crossing.times(warburg));
            }
        };
    }

    /** A typical geometry with 0.5 m² of inner surface, and the other quantities scaled to suit. */
    @Override
    public Optional<double[]> startHint(double omega, double modulusOhm) {
        double liquid = 0.01 / modulusOhm;
        double transfer = 0.5 * modulusOhm;
        return Optional.of(new double[] {
            1e-4, 1e-2, 10 * liquid, liquid, 5e5, 1 / (omega * transfer), transfer, 0.1 * transfer * Math.sqrt(omega)
        });
    }
}
