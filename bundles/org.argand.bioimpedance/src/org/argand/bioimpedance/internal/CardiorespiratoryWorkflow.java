package org.argand.bioimpedance.internal;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.argand.core.InputException;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** Splits Z(t) into its respiratory and cardiac parts, and derives rates, volumes and the diastolic time. */
public final class CardiorespiratoryWorkflow implements Workflow {
    static final Unit PER_MINUTE = new Unit("1/min");

    /** What the impedance does while the heart fills. */
    enum Diastole {
        FALLING,
        RISING
    }

    private static final Setting<Double> SPLIT = Setting.number(
                    "split", Unit.HERTZ, "The frequency between breathing and heartbeat")
            .between(0.1, 5)
            .byDefault("0.6");
    private static final Setting<Double> OHM_PER_LITRE = Setting.number(
                    "ohm_per_litre", Unit.OHM, "The impedance change for a litre of air, from a spirometer")
            .positive()
            .optional();
    private static final Setting<Double> REST_SWING = Setting.number(
                    "rest_swing", Unit.OHM, "The cardiac swing at rest")
            .positive()
            .optional();
    private static final Setting<Diastole> DIASTOLE = Setting.choice(
            "diastole", Diastole.FALLING, "Z in diastole: falling inside the heart, rising across the chest");
    private static final double SLOWEST_BREATH_HZ = 0.04;
    private static final double HIGHEST_HARMONIC = 25;
    private static final int FEWEST_CYCLES = 3;
    private static final double IRREGULAR = 0.25;

    /** Cycles that are missed or counted twice move the mean period away from the median. */
    private static final double LOPSIDED = 0.04;

    private static final double LOCKED = 0.03;

    /** Noise of this share of the swing, rms, adds about a tenth to it. */
    private static final double NOISY = 0.05;
    /** Nearer to the split than this factor, the filter takes more than 1 % off a rhythm. */
    private static final double CLEARANCE = 1.47;

    @Override
    public Inputs inputs() {
        return Inputs.NONE;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ImpedanceSignal.FILE, SPLIT, OHM_PER_LITRE, REST_SWING, DIASTOLE);
    }

    @Override
    public Result run(Run run) {
        ImpedanceSignal signal = ImpedanceSignal.read(run.get(ImpedanceSignal.FILE));
        double split = run.get(SPLIT);
        if (signal.stepS() > 1 / (HIGHEST_HARMONIC * split)) {
            throw new InputException("the signal is sampled too slowly for a heartbeat; at least "
                    + Math.round(HIGHEST_HARMONIC * split) + " samples a second are needed, but they are "
                    + Si.format(signal.stepS(), Unit.SECOND) + " apart");
        }
        Rhythm breath = Rhythm.plain(signal, SLOWEST_BREATH_HZ, split);
        Rhythm heart = Rhythm.withOvertones(signal, split, HIGHEST_HARMONIC * split);
        Result.Builder result = Research.result().notices(signal.notices());
        Value.Quantity breathRate = rate("breathing", breath, split, signal.stepS(), result);
        Value.Quantity breathSwing = mean(breath.of(Rhythm.Cycle::swing), 1, Unit.OHM);
        result.value("respiration_rate", "Breaths", breathRate)
                .value("respiratory_swing", "Respiratory swing", breathSwing);
        run.find(OHM_PER_LITRE)
                .ifPresent(perLitre -> result.value(
                                "tidal_volume",
                                "Tidal volume",
                                mean(breath.of(Rhythm.Cycle::swing), 1 / perLitre, new Unit("L")))
                        .value(
                                "minute_volume",
                                "Minute volume",
                                breathSwing.value() / perLitre * breathRate.value(),
                                new Unit("L/min")));
        Value.Quantity heartRate = rate("heartbeat", heart, split, signal.stepS(), result);
        double multiple = heartRate.value() / breathRate.value();
        double near = LOCKED + 2 * heartRate.stderr() / breathRate.value();
        if (Math.abs(multiple - 2) < near || Math.abs(multiple - 3) < near) {
            result.warning("The heart rate is " + Math.round(multiple)
                    + " times the breathing rate, so it may be an overtone of the breathing; raise split to check.");
        }
        warnOfNoise(signal, heart, HIGHEST_HARMONIC * split, result);
        result.value("heart_rate", "Heartbeats", heartRate)
                .value("cardiac_swing", "Cardiac swing", mean(heart.of(Rhythm.Cycle::swing), 1, Unit.OHM))
                .value(
                        "diastolic_time",
                        "Diastolic time",
                        mean(
                                heart.of(
                                        run.get(DIASTOLE) == Diastole.FALLING
                                                ? Rhythm.Cycle::fallS
                                                : Rhythm.Cycle::riseS),
                                1,
                                Unit.SECOND));
        run.find(REST_SWING)
                .ifPresent(rest -> result.value(
                        "relative_stroke_volume",
                        "SV/SVrest",
                        mean(heart.of(Rhythm.Cycle::swing), 1 / rest, Unit.NONE)));
        Axis time = Axis.linear("Time", Unit.SECOND);
        return result.plot(Plot.of(
                        "signal", "Signal", time, Axis.linear("Z", Unit.OHM), signal.line("Z", signal.values())))
                .plot(Plot.of(
                        "parts",
                        "Its two parts",
                        time,
                        Axis.linear("ΔZ", Unit.OHM),
                        signal.line("Respiratory", breath.wave()),
                        signal.line("Cardiac", heart.wave())))
                .build();
    }

    private static Value.Quantity rate(
            String name, Rhythm rhythm, double splitHz, double stepS, Result.Builder result) {
        DescriptiveStatistics periods = rhythm.of(Rhythm.Cycle::periodS);
        if (periods.getN() < FEWEST_CYCLES) {
            result.warning("Fewer than " + FEWEST_CYCLES + " whole cycles of " + name
                    + " were found, so it has no values; record for longer.");
            return Value.of(Double.NaN, PER_MINUTE);
        }
        if (periods.getStandardDeviation() > IRREGULAR * periods.getMean()
                || Math.abs(periods.getPercentile(50) - periods.getMean()) > LOPSIDED * periods.getMean() + stepS) {
            result.warning("The " + name + " is irregular, or is only noise or movement; its values may mean nothing.");
        }
        if (Math.abs(Math.log(periods.getMean() * splitHz)) < Math.log(CLEARANCE)) {
            result.warning("The " + name
                    + " lies close to the split frequency, so its swing reads low; move split away from it.");
        }
        if (rhythm.strongest() > 1) {
            result.warning("Each cycle of the " + name + " has " + rhythm.strongest()
                    + " peaks, which count as one. If they are cycles that alternate in size, the rate is "
                    + rhythm.strongest() + " times as high; see the plot.");
        }
        double rate = 60 / periods.getMean();
        return Value.of(rate, PER_MINUTE, rate * mean(periods, 1, Unit.SECOND).stderr() / periods.getMean());
    }

    /** The upper half of the cardiac band holds next to nothing but half of the noise's power. */
    private static void warnOfNoise(ImpedanceSignal signal, Rhythm heart, double highestHz, Result.Builder result) {
        double highest = Math.min(0.5, highestHz * signal.stepS());
        double noise = Math.sqrt(2) * Band.of(heart.wave(), highest / 2, 1).rms();
        if (noise > NOISY * heart.of(Rhythm.Cycle::swing).getMean()) {
            result.warning(
                    "Noise adds to the peaks of the heartbeat, so its swing reads high and the diastolic time is rough.");
        }
    }

    private static Value.Quantity mean(DescriptiveStatistics cycles, double factor, Unit unit) {
        return cycles.getN() < FEWEST_CYCLES
                ? Value.of(Double.NaN, unit)
                : Value.of(
                        factor * cycles.getMean(),
                        unit,
                        factor * cycles.getStandardDeviation() / Math.sqrt(cycles.getN()));
    }
}
