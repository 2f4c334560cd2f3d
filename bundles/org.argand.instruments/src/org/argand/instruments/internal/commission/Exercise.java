package org.argand.instruments.internal.commission;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.instrument.Capabilities.Feature;
import org.argand.core.instrument.Control;
import org.argand.instruments.internal.journal.Readout;
import org.argand.instruments.internal.journal.StepAttempt;
import org.argand.instruments.internal.plan.Action;
import org.argand.instruments.internal.plan.PlanStep;
import org.argand.instruments.internal.plan.Runner;
import org.argand.instruments.internal.session.Drive;
import org.argand.instruments.internal.session.Setup;

/** Takes an instrument through the check: a sweep at rest and, on a potentiostat, a small bias that must go off again. */
final class Exercise {
    private static final double BIAS_V = 0.05;
    private static final double SETTLE_S = 1;

    /** The share by which a direct value may be off, since the standard may not have quite settled. */
    private static final double DIRECT_TOLERANCE = 0.2;

    /** A standard with this many times its |Z| at the sweep's end as its direct resistance blocks. */
    private static final double BLOCKING = 100;

    private static final String SAFE_STATE = "safe state";

    private final Setup setup;
    private final Action.Measure sweep;
    private final DoubleFunction<Complex> known;
    private final double tolerance;
    private final List<Check> checks = new ArrayList<>();
    private List<StepAttempt.Reading> readings = List.of();

    Exercise(Setup setup, Action.Measure sweep, DoubleFunction<Complex> known, double tolerance) {
        this.setup = setup;
        this.sweep = sweep;
        this.known = known;
        this.tolerance = tolerance;
    }

    List<Check> checks() {
        return List.copyOf(checks);
    }

    Spectrum spectrum() {
        return Readout.points(readings);
    }

    void run(Runner runner) {
        double restV = runner.openCircuitV();
        if (Math.abs(restV) > BIAS_V) {
            throw new InputException("the standard rests at " + Si.format(restV, Unit.VOLT)
                    + ", but a resistor or dummy cell has no voltage; check what is connected");
        }
        readings = runner.execute(new PlanStep(sweep), "Sweeping the standard").readings();
        checks.addAll(
                new Comparison(readings.stream().map(StepAttempt.Reading::point).toList(), known, tolerance)
                        .checks(sweep.sweep()));
        double lowestHz = Math.min(sweep.sweep().fromHz(), sweep.sweep().toHz());
        double directOhm = known.apply(1e-6 * lowestHz).abs();
        boolean potentiostatic = setup.capabilities().has(Feature.OPEN_CIRCUIT_VOLTAGE)
                && sweep.drive().amplitude().control() == Control.VOLTAGE;
        if (potentiostatic && directOhm < BLOCKING * known.apply(lowestHz).abs()) {
            biasAndRelease(runner, restV, directOhm);
        } else {
            checks.add(Check.of(SAFE_STATE, true, "the instrument confirmed it"));
        }
    }

    private void biasAndRelease(Runner runner, double restV, double directOhm) {
        double hertz = sweep.sweep().fromHz();
        Drive biased = new Drive(sweep.drive().amplitude(), Drive.Reference.OPEN_CIRCUIT, BIAS_V, SETTLE_S, false);
        runner
                .execute(new PlanStep(new Action.Measure(new Sweep(hertz, hertz, 1), biased)), "Trying a bias")
                .readings()
                .stream()
                .flatMapToDouble(reading -> reading.point().dcResponse().stream())
                .findFirst()
                .ifPresent(currentA -> checks.add(Check.of(
                        "direct current",
                        Math.abs(currentA * directOhm / BIAS_V - 1) <= DIRECT_TOLERANCE,
                        Si.format(BIAS_V, Unit.VOLT, 2) + " drew " + Si.format(currentA, Unit.AMPERE, 3)
                                + ", and should draw " + Si.format(BIAS_V / directOhm, Unit.AMPERE, 3))));
        runner.execute(new PlanStep(new Action.Rest(SETTLE_S)), "Switched off");
        double leftV = runner.openCircuitV() - restV;
        checks.add(Check.of(
                SAFE_STATE,
                Math.abs(leftV) <= DIRECT_TOLERANCE * BIAS_V,
                "the instrument confirmed it, and " + Si.format(leftV, Unit.VOLT, 2) + " of the bias were left"));
    }
}
