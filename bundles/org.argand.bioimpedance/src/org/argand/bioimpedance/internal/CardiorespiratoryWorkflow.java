package org.argand.bioimpedance.internal;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.argand.core.InputException;
import org.argand.core.Phrases;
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
            .byDefault("0.6")
            .labelled("Dividing frequency")
            .advanced();
    private static final Setting<Double> OHM_PER_LITRE = Setting.number(
                    "ohm_per_litre", Unit.OHM, "The impedance change for a litre of air, from a spirometer")
            .positive()
            .optional()
            .labelled("Change for a litre");
    private static final Setting<Double> REST_SWING = Setting.number(
                    "rest_swing", Unit.OHM, "The cardiac swing at rest")
            .positive()
            .optional()
            .labelled("Cardiac swing at rest");
    private static final Setting<Diastole> DIASTOLE = Setting.choice(
                    "diastole", Diastole.FALLING, "Z in diastole: falling inside the heart, rising across the chest")
            .labelled("Impedance in diastole");
    private static final double SLOWEST_BREATH_HZ = 0.04;
    private static final double HIGHEST_HARMONIC = 25;
    private static final int FEWEST_CYCLES = 3;
    private static final double IRREGULAR = 0.25;

    /** Cycles that are missed or counted twice move the mean period away from the median. */
    private static final double LOPSIDED = 0.04;

    private static final double LOCKED = 0.03;

    /** The share of a breath's swing that the filter and the heartbeat's leavings may change. */
    private static final double FILTER_ERROR = 0.005;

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
        Value.Quantity breathSwing = mean(breath.swings(), Unit.OHM);
        breathSwing = Value.of(
                breathSwing.value(), Unit.OHM, Math.hypot(breathSwing.stderr(), FILTER_ERROR * breathSwing.value()));
        String breathing = breathing(breathRate, breathSwing, run, result);
        Value.Quantity heartRate = rate("heartbeat", heart, split, signal.stepS(), result);
        double multiple = heartRate.value() / breathRate.value();
        double near = LOCKED + 2 * heartRate.stderr() / breathRate.value();
        if (Math.abs(multiple - 2) < near || Math.abs(multiple - 3) < near) {
            result.warning("The heart rate is " + Math.round(multiple)
                    + " times the breathing rate, so it may be an overtone of the breathing; raise split to check.");
        }
        result.answer(breathing, heartbeat(heart, heartRate, run, result));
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

    /** Adds the values of the breathing, and returns them in a sentence. */
    private static String breathing(Value.Quantity rate, Value.Quantity swing, Run run, Result.Builder result) {
        result.value("respiration_rate", "Breaths", rate).value("respiratory_swing", "Respiratory swing", swing);
        Optional<Value.Quantity> tidal =
                run.find(OHM_PER_LITRE).map(perLitre -> Phrases.scaled(swing, 1 / perLitre, new Unit("L")));
        tidal.ifPresent(litres -> result.value("tidal_volume", "Tidal volume", litres)
                .value("minute_volume", "Minute volume", product(litres, rate, new Unit("L/min"))));
        return Double.isNaN(rate.value())
                ? "No breathing was found."
                : "There are " + Si.format(rate.value(), Unit.NONE, 3) + " breaths a minute, of "
                        + Phrases.of(tidal.orElse(swing)) + " each.";
    }

    /** Adds the values of the heartbeat, and returns them in a sentence. */
    private static String heartbeat(Rhythm heart, Value.Quantity rate, Run run, Result.Builder result) {
        Optional<MeanCycle> beat =
                Double.isNaN(rate.value()) ? Optional.empty() : Optional.of(new MeanCycle(heart.wave(), heart.marks()));
        Value.Quantity swing = beat.map(MeanCycle::swing).orElse(Value.of(Double.NaN, Unit.OHM));
        Value.Quantity falling = beat.map(MeanCycle::fallingShare).orElse(Value.of(Double.NaN, Unit.NONE));
        double period = 60 / rate.value();
        Value.Quantity diastole = product(
                run.get(DIASTOLE) == Diastole.FALLING
                        ? falling
                        : Value.of(1 - falling.value(), Unit.NONE, falling.stderr()),
                Value.of(period, Unit.SECOND, period * rate.stderr() / rate.value()),
                Unit.SECOND);
        result.value("heart_rate", "Heartbeats", rate)
                .value("cardiac_swing", "Cardiac swing", swing)
                .value("diastolic_time", "Diastolic time", diastole);
        Optional<Value.Quantity> stroke = run.find(REST_SWING).map(rest -> Phrases.scaled(swing, 1 / rest, Unit.NONE));
        stroke.ifPresent(ratio -> result.value("relative_stroke_volume", "SV/SVrest", ratio));
        beat.ifPresent(mean -> result.plot(Plot.of(
                "beat",
                "The mean heartbeat",
                Axis.linear("Time", Unit.SECOND),
                Axis.linear("ΔZ", Unit.OHM),
                mean.line("Mean", period))));
        return beat.isEmpty()
                ? "No heartbeat was found."
                : "The heart beats " + Si.format(rate.value(), Unit.NONE, 3) + " times a minute, with "
                        + stroke.map(ratio -> Phrases.of(ratio) + " times the resting stroke volume.")
                                .orElse("a swing of " + Phrases.of(swing) + ".");
    }

    private static Value.Quantity product(Value.Quantity first, Value.Quantity second, Unit unit) {
        return Value.of(
                first.value() * second.value(),
                unit,
                Math.hypot(first.stderr() * second.value(), first.value() * second.stderr()));
    }

    private static Value.Quantity rate(
            String name, Rhythm rhythm, double splitHz, double stepS, Result.Builder result) {
        DescriptiveStatistics periods = rhythm.periods();
        if (periods.getN() < FEWEST_CYCLES) {
            result.warning("Fewer than " + FEWEST_CYCLES + " whole cycles of " + name
                    + " were found, so it has no values; record for longer.");
            return Value.of(Double.NaN, PER_MINUTE);
        }
        if (periods.getStandardDeviation() > IRREGULAR * periods.getMean()
                || Math.abs(periods.getPercentile(50) - periods.getMean()) > LOPSIDED * periods.getMean() + 1) {
            result.warning("The " + name + " is irregular, or is only noise or movement; its values may mean nothing.");
        }
        if (Math.abs(Math.log(periods.getMean() * stepS * splitHz)) < Math.log(CLEARANCE)) {
            result.warning("The " + name
                    + " lies close to the split frequency, so its swing reads low; move split away from it.");
        }
        if (rhythm.strongest() > 1) {
            result.warning("Each cycle of the " + name + " has " + rhythm.strongest()
                    + " peaks, which count as one. If they are cycles that alternate in size, the rate is "
                    + rhythm.strongest() + " times as high; see the plot.");
        }
        double rate = 60 / (periods.getMean() * stepS);
        return Value.of(rate, PER_MINUTE, rate * mean(periods, Unit.NONE).stderr() / periods.getMean());
    }

    private static Value.Quantity mean(DescriptiveStatistics cycles, Unit unit) {
        return cycles.getN() < FEWEST_CYCLES
                ? Value.of(Double.NaN, unit)
                : Value.of(cycles.getMean(), unit, cycles.getStandardDeviation() / Math.sqrt(cycles.getN()));
    }
}
