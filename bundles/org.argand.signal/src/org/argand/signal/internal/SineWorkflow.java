package org.argand.signal.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.signal.ToneAnalysis;
import org.argand.signal.Tones;

/** The spectrum of a sine or multisine record, one for each voltage channel. */
public final class SineWorkflow implements Workflow {
    private enum Method {
        LEAST_SQUARES,
        GOERTZEL,
        SIGN
    }

    private static final Setting<List<Double>> FREQUENCIES = Setting.numbers(
                    "frequencies", Unit.HERTZ, "The tones; by default they are found in the current")
            .positive()
            .optional()
            .labelled("Tones");
    private static final Setting<Method> METHOD = Setting.choice(
                    "method", Method.LEAST_SQUARES, "The detector; sign multiplies by ±1")
            .labelled("Detector", "How each tone's amplitude and phase are found")
            .choicesLabelled("Least squares", "Goertzel", "Multiplication by ±1");
    private static final Setting<Integer> DRIFT = Setting.integer(
                    "drift_order", "The degree of the drift that is fitted with the tones")
            .between(0, 8)
            .byDefault("1")
            .labelled("Degree of the drift")
            .advanced();
    private static final double NOTABLE = 0.02;
    private static final double NOTABLE_BEAT = 0.1;

    @Override
    public Inputs inputs() {
        return Inputs.EACH_RECORD;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(FREQUENCIES, METHOD, DRIFT, Records.DELAY, Records.FROM, Records.TO);
    }

    @Override
    public Result run(Run run) {
        TimeRecord data = Records.of(run);
        double[] frequencies = run.find(FREQUENCIES)
                .map(given -> given.stream().mapToDouble(Double::doubleValue).toArray())
                .orElseGet(() -> Tones.find(data, run.progress()));
        ToneAnalysis analysis = ToneAnalysis.of(data, frequencies, run.get(DRIFT), run.progress());
        Result.Builder result = Result.builder().value("tones", "Tones", frequencies.length, Unit.NONE);
        if (analysis.explained() < 0.9) {
            result.warning(
                    "These tones make up only " + Phrases.roughPercent(analysis.explained())
                            + " of the current's variance."
                            + (run.settings().isGiven(FREQUENCIES)
                                    ? " There may be more tones, or their true frequencies may differ; leave the setting out to have them found."
                                    : " The rest is noise, is not steady, or lies in tones too close to be told apart; if you know them, give the frequencies."));
        }
        warnOfRest(data, Arrays.stream(frequencies).max().orElse(0), result);
        SpectrumPlots plots = new SpectrumPlots();
        for (int channel = 0; channel < data.channels(); channel++) {
            Spectrum spectrum = Records.finish(detect(run.get(METHOD), data, channel, analysis, result), channel, run);
            result.value(
                            Records.key("voltage_drift", channel),
                            Records.label("Voltage drift", channel, data),
                            analysis.voltageDrift(channel),
                            new Unit("V/s"))
                    .measurement(spectrum)
                    .table(table(spectrum, analysis, channel, data));
            plots = plots.points(Records.label("Tones", channel, data), spectrum);
            Records.checkSign(spectrum, result);
            warnOfBeats(analysis, channel, spectrum, data, result);
            warn(analysis, channel, spectrum, data, result);
        }
        return result.plots(plots.all()).build();
    }

    /** Sines that start late or end early look like several tones. A steady load rests no longer at its ends than between them. */
    private static void warnOfRest(TimeRecord data, double highestHz, Result.Builder result) {
        double[] currents = data.currentsA();
        double still = 0.05 * SampledSignals.range(currents);
        int last = currents.length - 1;
        int from = SampledSignals.stillUntil(currents, 0, 1, still);
        int to = SampledSignals.stillUntil(currents, last, -1, still);
        double usual = Math.max(1 / highestHz, NOTABLE * (data.timeS(last) - data.timeS(0)));
        for (int i = from + 1; i < to; ) {
            int end = Math.min(to, SampledSignals.stillUntil(currents, i, 1, still));
            usual = Math.max(usual, 1.2 * (data.timeS(end) - data.timeS(i)));
            i = end + 1;
        }
        double rest = Math.max(data.timeS(from) - data.timeS(0), data.timeS(last) - data.timeS(to));
        if (rest > usual && from < to) {
            result.warning("The current rests for " + Si.format(rest, Unit.SECOND, 3)
                    + " at an end of the record, which makes false tones. Select the sines with from="
                    + data.timeS(from) + " and to=" + data.timeS(to) + ".");
        }
    }

    /** The last sample, in the direction ±1, before the values leave the first one's by the tolerance. */
    private static Spectrum detect(
            Method method, TimeRecord data, int channel, ToneAnalysis analysis, Result.Builder result) {
        Spectrum fitted = analysis.spectrum(channel);
        Spectrum detected = switch (method) {
            case LEAST_SQUARES -> fitted;
            case GOERTZEL -> Detectors.goertzel(data, channel, fitted.frequenciesHz());
            case SIGN -> Detectors.sign(data, channel, fitted.frequenciesHz());
        };
        double difference = IntStream.range(0, fitted.size())
                .mapToDouble(
                        i -> detected.impedance(i).minus(fitted.impedance(i)).abs() / fitted.modulus(i))
                .max()
                .orElse(0);
        if (difference > NOTABLE / 2) {
            result.warning("This detector differs from least squares by up to " + Phrases.roughPercent(difference)
                    + ": drift, broken periods or other tones leak into it.");
        }
        return detected;
    }

    private static Table table(Spectrum spectrum, ToneAnalysis analysis, int channel, TimeRecord data) {
        Table.Builder table = Table.builder(
                        Records.key("tones", channel),
                        Records.label("Tones; errors, distortions and changes are fractions", channel, data))
                .column("frequency_hz", "Frequency", Unit.HERTZ)
                .column("z_real_ohm", "Re Z", Unit.OHM)
                .column("z_imag_ohm", "Im Z", Unit.OHM)
                .column("current_peak_a", "I (peak)", Unit.AMPERE)
                .column("relative_stderr", "Std. error")
                .column("thd_voltage", "THD of U")
                .column("thd_current", "THD of I")
                .column("change", "Change of Z");
        for (int k = 0; k < spectrum.size(); k++) {
            table.row(
                    spectrum.frequencyHz(k),
                    spectrum.real(k),
                    spectrum.imaginary(k),
                    analysis.currentAmplitudeA(k),
                    analysis.relativeError(channel, k),
                    analysis.voltageDistortion(channel, k),
                    analysis.currentDistortion(k),
                    analysis.change(channel, k));
        }
        return table.build();
    }

    private static void warnOfBeats(
            ToneAnalysis analysis, int channel, Spectrum spectrum, TimeRecord data, Result.Builder result) {
        IntPredicate beats =
                k -> analysis.beat(channel, k) > Math.max(NOTABLE_BEAT, 12 * analysis.relativeError(channel, k));
        if (IntStream.range(0, spectrum.size()).anyMatch(beats)) {
            Spectrum beating = spectrum.select(beats);
            String from = beating.size() == 1 ? "" : Si.format(beating.minFrequencyHz(), Unit.HERTZ, 3) + " to ";
            result.warning(
                    Records.label("The signals", channel, data) + " beat at " + from
                            + Si.format(beating.maxFrequencyHz(), Unit.HERTZ, 3)
                            + ": tones there lie too close to be told apart, are not steady, or have other frequencies. Z may be off by more than its standard error; give the true frequencies, or record longer.");
        }
    }

    /** Noise alone gives a distortion of about 3 and a change of about 5 standard errors, so only more than that counts. */
    private static void warn(
            ToneAnalysis analysis, int channel, Spectrum spectrum, TimeRecord data, Result.Builder result) {
        record Sign(String what, IntToDoubleFunction size, double standardErrors, String advice) {}
        for (Sign sign : List.of(
                new Sign(
                        "The standard error",
                        k -> analysis.relativeError(channel, k),
                        0,
                        "record longer, or check that this tone is there"),
                new Sign(
                        "Harmonic distortion",
                        k -> analysis.nonlinearity(channel, k),
                        6,
                        "the sample is not linear, so lower the amplitude"),
                new Sign(
                        "The change of Z during the record",
                        k -> analysis.change(channel, k) > analysis.beat(channel, k) ? analysis.change(channel, k) : 0,
                        12,
                        "the sample is not steady, or the start should be left out"))) {
            IntStream.range(0, spectrum.size())
                    .filter(k -> sign.size.applyAsDouble(k)
                            > Math.max(NOTABLE, sign.standardErrors * analysis.relativeError(channel, k)))
                    .boxed()
                    .max(Comparator.comparingDouble(sign.size::applyAsDouble))
                    .ifPresent(k -> result.warning(Records.label(sign.what, channel, data) + " reaches "
                            + Phrases.roughPercent(sign.size.applyAsDouble(k)) + " at "
                            + Si.format(spectrum.frequencyHz(k), Unit.HERTZ, 3) + ": " + sign.advice + "."));
        }
    }
}
