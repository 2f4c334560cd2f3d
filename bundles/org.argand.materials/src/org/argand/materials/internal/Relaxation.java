package org.argand.materials.internal;

import java.util.Arrays;
import org.argand.core.InputException;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.circuit.Parameter;
import org.argand.fitting.Estimates;
import org.argand.fitting.LeastSquares;

/**
 * One curve y(t) = y∞ − A·exp(−(t/τ)^β), with t from the voltage step.
 *
 * @param scale the size by which the signal was divided for the fit
 */
record Relaxation(Estimates fit, double scale, Unit unit, double firstS, double lastS) {
    private static final int FINAL = 0;
    private static final int STRENGTH = 1;
    private static final int TAU = 2;
    private static final int BETA = 3;
    private static final int FEWEST_SAMPLES = 6;
    private static final double NOTABLE_BETA = 0.97;

    static Relaxation of(double[] times, double[] signal, Unit unit, boolean stretched) {
        double scale = Arrays.stream(signal).map(Math::abs).max().orElse(0);
        double[] later = Arrays.stream(times).filter(time -> time > 0).sorted().toArray();
        if (later.length < FEWEST_SAMPLES || scale == 0 || Arrays.stream(times).anyMatch(time -> time < 0)) {
            throw new InputException("each curve needs at least " + FEWEST_SAMPLES
                    + " samples, with the time counted from the voltage step");
        }
        double last = later[later.length - 1];
        double end = signal[signal.length - 1] / scale;
        double strength = end - signal[0] / scale;
        Parameter beta = Parameter.between("beta", Unit.NONE, 0.1, 1);
        LeastSquares problem = LeastSquares.of(
                        times.length, (p, r) -> Arrays.setAll(r, i -> at(p, times[i]) - signal[i] / scale))
                .parameter(Parameter.between("final value", Unit.NONE, -100, 100), end)
                .parameter(Parameter.between("strength", Unit.NONE, -100, 100), strength)
                .parameter(Parameter.positive("tau", Unit.SECOND), Math.sqrt(later[0] * last));
        problem = (stretched ? problem.parameter(beta, 0.8) : problem.fixed(beta, 1))
                .alsoFrom(end, strength, last / 3, 1)
                .alsoFrom(end, strength, 3 * later[0], 1);
        return new Relaxation(problem.solve(), scale, unit, later[0], last);
    }

    private static double at(double[] p, double time) {
        return p[FINAL] - p[STRENGTH] * Math.exp(-Math.pow(time / p[TAU], p[BETA]));
    }

    double at(double time) {
        return scale * at(fit.values(), time);
    }

    /** Whether a fit with one parameter more is very much better, by Kass and Raftery's scale, and moves β notably. */
    boolean isBeatenBy(Relaxation stretched) {
        int samples = fit.degreesOfFreedom() + fit.freeParameters();
        return samples * Math.log(fit.sumOfSquares() / stretched.fit.sumOfSquares())
                        > FittedCircuit.CLEAR_BIC + Math.log(samples)
                && stretched.beta().value() < NOTABLE_BETA;
    }

    Value.Quantity tau() {
        return fit.quantity(TAU);
    }

    Value.Quantity beta() {
        return fit.quantity(BETA);
    }

    Value.Quantity strength() {
        return fit.derived(unit, p -> scale * p[STRENGTH]);
    }

    Value.Quantity finalValue() {
        return fit.derived(unit, p -> scale * p[FINAL]);
    }

    /** Whether τ is known, and lies within the recorded times. */
    boolean isResolved() {
        return tau().stderr() < tau().value() && tau().value() >= firstS && tau().value() <= lastS;
    }

    /** For a capacitance, C(t) = Cv·[1 − Cv/(Cn + Cv)·e^(−t/τ)] + Cs gives Cv = y∞ − Cs and Cn + Cv = Cv²/A. */
    private double both(double[] p, double strayF) {
        return Math.pow(scale * p[FINAL] - strayF, 2) / (scale * p[STRENGTH]);
    }

    Value.Quantity gapCapacitance(double strayF) {
        return fit.derived(Unit.FARAD, p -> scale * p[FINAL] - strayF);
    }

    Value.Quantity sampleCapacitance(double strayF) {
        return fit.derived(Unit.FARAD, p -> both(p, strayF) - (scale * p[FINAL] - strayF));
    }

    /** Rn = τ/(Cn + Cv). */
    Value.Quantity sampleResistance(double strayF) {
        return fit.derived(Unit.OHM, p -> p[TAU] / both(p, strayF));
    }
}
