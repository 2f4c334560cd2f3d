package org.argand.sensors.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.argand.analysis.trend.TemperatureSpread;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Phrases;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** A sensor's figures of merit: sensitivity, linear range, limit of detection, drift and hysteresis. */
public final class SensorCalibrationWorkflow implements Workflow {
    private static final Setting<Boolean> LOGARITHMIC = Setting.flag(
                    "logarithmic", "Draw the line against the logarithm, as for many biosensors")
            .labelled("Logarithmic line");
    private static final Setting<Double> NONLINEARITY = Setting.number(
                    "nonlinearity",
                    Unit.NONE,
                    "How far the linear range may leave its line, as a share of the signal's span")
            .between(1e-4, 0.5)
            .byDefault("2 %")
            .labelled("Allowed nonlinearity")
            .advanced();
    private static final Setting<Double> CHANCE = Setting.number(
                    "false_alarms", Unit.NONE, "The chance of a false alarm, and of a miss, at the limit of detection")
            .between(1e-4, 0.25)
            .byDefault("5 %")
            .advanced();
    private static final double HOUR = 3600;

    @Override
    public Inputs inputs() {
        return Inputs.spectra(0);
    }

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> all = new ArrayList<>(List.of(SensorReadings.AGAINST));
        all.addAll(SensorSignal.SETTINGS);
        all.addAll(List.of(SensorReadings.TABLE, LOGARITHMIC, NONLINEARITY, CHANCE));
        return all;
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(
                ConditionUse.needed("concentration", "or the one named by against; spectra without it are estimated"),
                ConditionUse.optional(Conditions.TIME, "for the drift, and the order of the readings"),
                TemperatureSpread.CONDITION);
    }

    @Override
    public Result run(Run run) {
        Result.Builder result = Result.builder();
        SensorReadings readings = SensorReadings.of(run, result);
        boolean logarithmic = run.get(LOGARITHMIC);
        int[] used = Arrays.stream(readings.standards())
                .filter(i -> !logarithmic || readings.known().get(i) > 0)
                .toArray();
        if (used.length == 0) {
            throw new InputException("a logarithmic line needs known values above 0");
        }
        double[] x = Arrays.stream(used)
                .mapToDouble(readings.known()::get)
                .map(value -> logarithmic ? Math.log10(value) : value + 0.0)
                .toArray();
        double[] seconds =
                Arrays.stream(used).mapToDouble(i -> readings.seconds()[i]).toArray();
        double[] raw = Arrays.stream(used).mapToDouble(readings.signal()::get).toArray();
        if (Arrays.stream(seconds).anyMatch(Double::isNaN)) {
            Arrays.fill(seconds, Double.NaN);
        }
        Repeatability past = readings.oneSensor() ? Repeatability.of(x, raw, seconds) : Repeatability.NONE;
        double[] signal = readings.signal().values();
        List<String> answer = new ArrayList<>();
        if (StatUtils.max(x) > StatUtils.min(x) || Double.isNaN(past.drift().value())) {
            if (Repeatability.isClear(past.drift())) {
                double middle = StatUtils.mean(seconds);
                Arrays.setAll(
                        signal,
                        i -> signal[i]
                                - (Double.isNaN(readings.seconds()[i])
                                        ? 0
                                        : past.drift().value() * (readings.seconds()[i] - middle)));
                result.info("The drift is taken out of every reading that has a time.");
            }
            double[] y = Arrays.stream(used).mapToDouble(i -> signal[i]).toArray();
            LinearRange range = LinearRange.find(x, y, run.get(NONLINEARITY), logarithmic)
                    .orElseThrow(
                            () -> new InputException(
                                    "the signal follows the " + readings.known().label()
                                            + " along no straight stretch; try logarithmic, another signal or frequency, or a larger nonlinearity"));
            answer.addAll(new CalibrationLine(logarithmic, run.get(CHANCE), readings, signal, range).describe(result));
        }
        repeatability(past, readings.signal().unit(), StatUtils.max(raw) - StatUtils.min(raw), result)
                .ifPresent(answer::add);
        if (Double.isFinite(past.drift().value())) {
            result.plot(Plot.of(
                    "course",
                    "Signal over time",
                    Axis.linear("Time", Unit.SECOND),
                    Axis.linear("Signal", readings.signal().unit()),
                    Series.points("Measured", seconds, raw)));
        }
        return result.answer(answer.toArray(String[]::new)).build();
    }

    private static Optional<String> repeatability(Repeatability past, Unit unit, double span, Result.Builder result) {
        Value.Quantity drift = Phrases.scaled(past.drift(), HOUR, HandyUnit.per(unit, new Unit("h")));
        Value.Quantity loop = Phrases.scaled(past.hysteresis(), 1 / span, Unit.NONE);
        result.value("drift", "Drift", drift).value("hysteresis", "Hysteresis, as a share of the span", loop);
        List<String> parts = new ArrayList<>();
        if (Double.isFinite(drift.value())) {
            parts.add(Repeatability.isClear(drift) ? "a drift of " + Phrases.of(drift) : "no clear drift");
        }
        if (Double.isFinite(loop.value())) {
            parts.add(
                    Repeatability.isClear(loop)
                            ? "a hysteresis of "
                                    + Phrases.of(Phrases.scaled(loop, 100 * Math.signum(loop.value()), Unit.PERCENT))
                                    + " of its span"
                            : "no clear hysteresis");
        }
        if (parts.size() < 2) {
            result.info(
                    "For both drift and hysteresis, take one sensor up and down again, and give the condition time.");
        }
        return parts.isEmpty() ? Optional.empty() : Optional.of("The sensor has " + String.join(" and ", parts) + ".");
    }
}
