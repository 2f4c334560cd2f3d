package org.argand.signal.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.argand.core.Origin;
import org.argand.core.Table;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.RecordPlots;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.signal.Multisine;

/** Designs a multisine, a step or a chirp for a band, as a time record whose other signal is 0. */
public final class ExcitationWorkflow implements Workflow {
    private enum Shape {
        MULTISINE,
        STEP,
        CHIRP
    }

    private static final Setting<Shape> SHAPE =
            Setting.choice("shape", Shape.MULTISINE, "The waveform").labelled("Waveform");
    private static final Setting<Double> LOW = Setting.number("fmin", Unit.HERTZ, "The lowest frequency wanted")
            .between(1e-7, 1e9)
            .byDefault("0.1")
            .labelled("Lowest frequency");
    private static final Setting<Double> HIGH = Setting.number("fmax", Unit.HERTZ, "The highest frequency wanted")
            .between(1e-7, 1e9)
            .byDefault("100")
            .labelled("Highest frequency");
    private static final Setting<Double> CURRENT = Setting.number(
                    "peak_current", Unit.AMPERE, "The peak of a current excitation; negative for a discharge step")
            .optional();
    private static final Setting<Double> VOLTAGE = Setting.number(
                    "peak_voltage", Unit.VOLT, "The peak of a voltage excitation, instead")
            .optional()
            .labelled("Or the peak voltage");
    private static final Setting<Integer> TONES = Setting.integer("tones", "The number of a multisine's tones")
            .between(1, 300)
            .byDefault("20");
    private static final Setting<Double> PERIODS = Setting.number(
                    "periods",
                    Unit.NONE,
                    "The length in periods of fmin; by default 3 for a multisine, and otherwise 10")
            .between(1, 1e6)
            .optional()
            .labelled("Length in periods")
            .advanced();
    private static final Setting<Double> RATE = Setting.number(
                    "rate", Unit.HERTZ, "The sampling rate; by default 10 times fmax, and 100 times at a step")
            .positive()
            .optional()
            .labelled("Sampling rate")
            .advanced();
    private static final int MAX_SAMPLES = 5_000_000;
    /** With this, a frequency has 20 samples a period or more over its first 40 periods. */
    private static final int STEP_SAMPLES_PER_OCTAVE = 2000;

    @Override
    public Inputs inputs() {
        return Inputs.NONE;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(SHAPE, LOW, HIGH, CURRENT, VOLTAGE, TONES, PERIODS, RATE);
    }

    @Override
    public Result run(Run run) {
        Shape shape = run.get(SHAPE);
        boolean isCurrent = run.find(CURRENT).isPresent();
        double peak = run.find(CURRENT).or(() -> run.find(VOLTAGE)).orElse(0.0);
        if (isCurrent == run.find(VOLTAGE).isPresent() || peak == 0) {
            throw new UsageException("give either peak_current or peak_voltage, other than 0");
        }
        double rate = run.find(RATE).orElse(run.get(HIGH) * (shape == Shape.STEP ? 100 : 10));
        if (run.get(HIGH) < run.get(LOW) || rate <= 2 * run.get(HIGH)) {
            throw new UsageException("fmax must not be below fmin, and the rate must be more than twice fmax");
        }
        double duration = run.find(PERIODS).orElse(shape == Shape.MULTISINE ? 3.0 : 10.0) / run.get(LOW);
        Unit unit = isCurrent ? Unit.AMPERE : Unit.VOLT;
        Result.Builder result = Result.builder();
        double[] times = shape == Shape.STEP
                ? Waveforms.stepSchedule(rate, duration, STEP_SAMPLES_PER_OCTAVE)
                : evenTimes(rate, duration);
        double[] values = switch (shape) {
            case STEP ->
                IntStream.range(0, times.length)
                        .mapToDouble(i -> i > 0 && times[i - 1] >= 0 ? peak : 0)
                        .toArray();
            // The last tenth is rest, so that a window need not touch the highest frequencies.
            case CHIRP -> sampled(times, Waveforms.chirp(run.get(LOW), run.get(HIGH), 0.9 * duration), run, peak);
            case MULTISINE -> multisine(run, times, peak, unit, result);
        };
        if (shape != Shape.STEP) {
            result.value("rms", "Rms value", SampledSignals.rms(values), unit)
                    .value("crest_factor", "Crest factor", Math.abs(peak) / SampledSignals.rms(values), Unit.NONE);
        }
        double[] zeros = new double[times.length];
        return result.value("peak", "Peak value", peak, unit)
                .value("duration", "Duration", duration, Unit.SECOND)
                .value("samples", "Samples", times.length, Unit.NONE)
                .measurement(TimeRecord.of(times, isCurrent ? values : zeros, isCurrent ? zeros : values)
                        .withOrigin(new Origin("excitation", 0, "excitation", true)))
                .plot(Plot.of(
                        "waveform",
                        "Excitation",
                        Records.TIME,
                        Axis.linear(isCurrent ? "Current" : "Voltage", unit),
                        RecordPlots.outline("Excitation", times, values)))
                .build();
    }

    private static double[] evenTimes(double rate, double duration) {
        if (rate * duration > MAX_SAMPLES) {
            throw new UsageException("this needs " + Math.round(rate * duration) + " samples, and the limit is "
                    + MAX_SAMPLES + "; narrow the band, or use a step");
        }
        return IntStream.range(0, (int) Math.round(rate * duration))
                .mapToDouble(i -> i / rate)
                .toArray();
    }

    private static double[] sampled(double[] times, DoubleUnaryOperator waveform, Run run, double factor) {
        return Arrays.stream(times)
                .map(time -> {
                    run.progress().checkCancelled();
                    return factor * waveform.applyAsDouble(time);
                })
                .toArray();
    }

    private static double[] multisine(Run run, double[] times, double peak, Unit unit, Result.Builder result) {
        Multisine design = Multisine.design(
                run.get(LOW), run.get(HIGH), run.get(TONES), run.context().seed(), run.progress());
        double[] values = sampled(times, design::at, run, 1);
        double scale = peak / SampledSignals.peak(values);
        Table.Builder table = Table.builder("tones", "Tones, each A·cos(2πft + φ)")
                .column("frequency_hz", "Frequency", Unit.HERTZ)
                .column("amplitude_peak", "A (peak)", unit)
                .column("phase_deg", "φ", Unit.DEGREE);
        double[] frequencies = design.frequenciesHz();
        double[] phases = design.phasesRadians();
        for (int k = 0; k < frequencies.length; k++) {
            table.row(frequencies[k], scale * design.toneAmplitude(), Math.toDegrees(phases[k]));
        }
        result.table(table.build());
        return Arrays.stream(values).map(value -> scale * value).toArray();
    }
}
