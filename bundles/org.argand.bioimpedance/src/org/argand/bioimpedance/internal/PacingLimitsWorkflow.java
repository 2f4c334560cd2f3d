package org.argand.bioimpedance.internal;

import static org.argand.bioimpedance.internal.CardiorespiratoryWorkflow.PER_MINUTE;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/**
 * The floating pacing-rate limits of Tränkler, Kanoun, Min and Rist, as an offline calculation. The heart muscle's demand
 * goes with the stroke volume SV, and its supply with the diastolic time, so SV/t_diast must stay below K. Here
 * K = reserve·SVrest/t_diast,rest, and the systole keeps its length as the rate rises.
 */
public final class PacingLimitsWorkflow implements Workflow {
    private static final Setting<Double> REST_RATE = Setting.number("rest_rate", PER_MINUTE, "The heart rate at rest")
            .between(20, 250)
            .labelled("Heart rate at rest");
    private static final Setting<Double> REST_DIASTOLE = Setting.number(
                    "rest_diastolic_time", Unit.SECOND, "The diastolic time at rest")
            .positive()
            .labelled("Diastole at rest");
    private static final Setting<Double> RATE = Setting.number("rate", PER_MINUTE, "The present heart rate")
            .between(20, 300)
            .labelled("Present heart rate");
    private static final Setting<Double> DIASTOLE = Setting.number(
                    "diastolic_time", Unit.SECOND, "The present diastolic time")
            .positive()
            .labelled("Present diastole");
    private static final Setting<Double> STROKE = Setting.number(
                    "relative_stroke_volume", Unit.NONE, "The present SV/SVrest")
            .between(0.1, 5);
    private static final Setting<Double> RESERVE = Setting.number(
                    "reserve", Unit.NONE, "The coronary reserve: the greatest supply over that at rest")
            .between(1, 10)
            .labelled("Coronary reserve");
    private static final Setting<Double> LAMBDA = Setting.number("lambda", Unit.NONE, "The largest safe SV/SVrest")
            .between(1.2, 1.5)
            .byDefault("1.2")
            .labelled("Stroke volume limit λ")
            .advanced();

    @Override
    public Inputs inputs() {
        return Inputs.NONE;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(REST_RATE, REST_DIASTOLE, RATE, DIASTOLE, STROKE, RESERVE, LAMBDA);
    }

    @Override
    public Result run(Run run) {
        double rate = run.get(RATE);
        double systole = 60 / rate - run.get(DIASTOLE);
        if (systole <= 0 || run.get(REST_DIASTOLE) >= 60 / run.get(REST_RATE)) {
            throw new UsageException(
                    "a diastolic time must be shorter than its heartbeat, which lasts 60 s over the rate");
        }
        double k = run.get(RESERVE) / run.get(REST_DIASTOLE);
        DoubleUnaryOperator upper = stroke -> 60 / (systole + stroke / k);
        DoubleUnaryOperator lower = stroke -> run.get(REST_RATE) / stroke;
        double stroke = run.get(STROKE);
        double highest = upper.applyAsDouble(stroke);
        double lowest = lower.applyAsDouble(stroke);
        String verdict = lowest > highest
                ? "without a safe range"
                : rate > highest
                        ? "above the upper limit"
                        : rate < lowest ? "below the lower limit" : "within the limits";
        Result.Builder result = Research.result()
                .answer(
                        "A rate of " + Math.round(rate) + " beats a minute is " + verdict + ".",
                        "At this stroke volume the model asks for at least " + Math.round(lowest) + " and at most "
                                + Math.round(highest) + ".")
                .value("upper_limit", "Upper rate limit", highest, PER_MINUTE)
                .value("lower_limit", "Lower rate limit", lowest, PER_MINUTE)
                .value(
                        "energy_balance",
                        "Demand over supply, SV/(K·t_diast)",
                        stroke / (k * run.get(DIASTOLE)),
                        Unit.NONE)
                .text("verdict", "The present rate is", verdict);
        if (stroke > run.get(LAMBDA)) {
            result.warning(
                    "The stroke volume is above λ times that at rest, which stands for an overstretched ventricle.");
        }
        double[] strokes = IntStream.rangeClosed(0, 40)
                .mapToDouble(i -> 0.5 + i * (run.get(LAMBDA) - 0.5) / 40)
                .toArray();
        return result.plot(Plot.of(
                        "limits",
                        "Limits up to λ",
                        Axis.linear("SV/SVrest", Unit.NONE),
                        Axis.linear("Rate", PER_MINUTE),
                        Series.line(
                                "Upper limit",
                                strokes,
                                Arrays.stream(strokes).map(upper).toArray()),
                        Series.line(
                                "Lower limit",
                                strokes,
                                Arrays.stream(strokes).map(lower).toArray()),
                        Series.points("Now", new double[] {stroke}, new double[] {rate})))
                .build();
    }
}
