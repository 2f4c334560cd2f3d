package org.argand.signal.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.argand.circuit.Interpolation;
import org.argand.core.InputException;
import org.argand.core.Origin;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.RecordPlots;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;

/** The settings, input and plots that the workflows on time records share. */
final class Records {
    static final Inputs RECORD_AND_SPECTRUM = Inputs.together(Inputs.Kind.ANY, 1, 2);
    static final Setting<Double> FROM = Setting.number("from", Unit.SECOND, "Leave out the samples before this time")
            .optional()
            .labelled("From the time")
            .advanced();
    static final Setting<Double> TO = Setting.number("to", Unit.SECOND, "Leave out the samples after this time")
            .optional()
            .labelled("Up to the time")
            .advanced();
    static final Setting<Double> REST = Setting.number(
                    "rest_voltage", Unit.VOLT, "The voltage before the step, if the record starts only with it")
            .optional()
            .labelled("Voltage at rest")
            .advanced();
    static final Setting<List<Double>> DELAY = Setting.numbers(
                    "delay",
                    Unit.SECOND,
                    "How long after the current each voltage is sampled: one time, or one a channel")
            .byDefault("0")
            .labelled("Sampling delay")
            .advanced();
    static final Setting<Interpolation> INTERPOLATION = Setting.choice(
                    "interpolation",
                    Interpolation.LINEAR,
                    "Whether the current runs straight between samples, or has each sample's value since the one before")
            .labelled("Current between samples")
            .choicesLabelled("Runs straight", "Runs in steps")
            .advanced();
    static final String SIGN_ADVICE =
            "A current into the sample must count as positive, and a discharge as negative; check the record's sign.";
    static final Axis TIME = Axis.linear("Time", Unit.SECOND);
    static final Axis VOLTAGE = Axis.linear("Voltage", Unit.VOLT);

    private Records() {}

    /** The run's one record, cut to the times asked for, with a sample of rest before it if one was given. */
    static TimeRecord of(Run run) {
        if (run.records().size() != 1) {
            throw new InputException("one time record is needed, but the input has "
                    + run.records().size() + "; give a file with time, current and voltage");
        }
        TimeRecord whole = run.timeRecord();
        double from = run.find(FROM).orElse(Double.NEGATIVE_INFINITY);
        double to = run.find(TO).orElse(Double.POSITIVE_INFINITY);
        int[] kept = IntStream.range(0, whole.size())
                .filter(i -> whole.timeS(i) >= from && whole.timeS(i) <= to)
                .toArray();
        if (kept.length == 0 && whole.size() > 0) {
            throw new InputException("no sample lies between from and to; the record runs from " + whole.timeS(0)
                    + " to " + whole.timeS(whole.size() - 1) + " s");
        }
        Optional<Double> rest = run.find(REST);
        if (kept.length == whole.size() && rest.isEmpty() || kept.length == 0) {
            return whole;
        }
        List<double[]> voltages = IntStream.range(0, whole.channels())
                .mapToObj(channel -> pick(whole.voltagesV(channel), kept, rest))
                .toList();
        return TimeRecord.of(
                        pick(whole.timesS(), kept, rest.map(given -> whole.timeS(kept[0]))),
                        pick(whole.currentsA(), kept, rest.map(given -> 0.0)),
                        voltages)
                .withConditions(whole.conditions())
                .withOrigin(whole.origin());
    }

    private static double[] pick(double[] column, int[] kept, Optional<Double> before) {
        return DoubleStream.concat(
                        before.stream().mapToDouble(Double::doubleValue),
                        IntStream.of(kept).mapToDouble(i -> column[i]))
                .toArray();
    }

    /** For methods that take the sample to be at rest before the record, and use one voltage. */
    static void noteAssumptions(TimeRecord data, Result.Builder result) {
        if (Math.abs(data.currentA(0)) > 0.05 * SampledSignals.peak(data.currentsA())) {
            result.warning(
                    "The record starts with " + Si.format(data.currentA(0), Unit.AMPERE, 3)
                            + " flowing. It is taken to be switched on just then; if it flowed before, the slow parts are wrong.");
        }
        if (data.channels() > 1) {
            result.info("Only the first of the " + data.channels() + " voltages is used.");
        }
    }

    /** A channel's spectrum as a workflow returns it: corrected for its delay, and told apart from the other channels'. */
    static Spectrum finish(Spectrum spectrum, int channel, Run run) {
        int channels = run.timeRecord().channels();
        Spectrum corrected = ChannelDelay.remove(spectrum, delay(channel, run));
        Origin origin = spectrum.origin();
        return channels == 1
                ? corrected
                : corrected
                        .withConditions(spectrum.conditions().with("channel", channel + 1, Unit.NONE))
                        .withOrigin(new Origin(origin.file(), channel, origin.format(), origin.simulated()));
    }

    /** The delay that was given for a channel, in seconds. */
    static double delay(int channel, Run run) {
        int channels = run.timeRecord().channels();
        List<Double> delays = run.get(DELAY);
        if (delays.size() != 1 && delays.size() != channels) {
            throw new InputException("the record has " + channels + " voltage channels but " + delays.size()
                    + " delays are given; give one, or one for each");
        }
        return delays.get(delays.size() == 1 ? 0 : channel);
    }

    /** The first channel's values have plain keys, and the others end in their number. */
    static String key(String key, int channel) {
        return channel == 0 ? key : key + "_" + (channel + 1);
    }

    /** A label that names the channel where there are several. */
    static String label(String label, int channel, TimeRecord data) {
        return data.channels() == 1 ? label : label + ", channel " + (channel + 1);
    }

    /** Says so if the sign of the current seems to be the wrong way round. */
    static void checkSign(Spectrum spectrum, Result.Builder result) {
        if (2
                        * spectrum.select(i -> spectrum.real(i) < -0.05 * spectrum.modulus(i))
                                .size()
                > spectrum.size()) {
            result.warning("Re Z is negative. " + SIGN_ADVICE);
        }
    }

    /** Measured and modelled voltage, and their difference. */
    static List<Plot> comparison(TimeRecord data, double[] model) {
        double[] times = data.timesS();
        double[] errors = IntStream.range(0, model.length)
                .mapToDouble(i -> data.voltageV(i) - model[i])
                .toArray();
        return List.of(
                Plot.of(
                        "voltage",
                        "Voltage",
                        TIME,
                        VOLTAGE,
                        RecordPlots.outline("Measured", times, data.voltagesV(0)),
                        RecordPlots.outline("Model", times, model)),
                Plot.of(
                        "residuals",
                        "Measured less model",
                        TIME,
                        VOLTAGE,
                        RecordPlots.outline("Residual", times, errors)));
    }
}
