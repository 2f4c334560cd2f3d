package org.argand.signal.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.argand.core.InputException;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.Table;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.signal.StreamingDrt;

/**
 * Streams a record through {@link StreamingDrt}. Kaczmarz steps converge slowly and give no sign of it, so the same equations
 * are also solved directly, and only the band in which the two agree is returned.
 */
public final class StreamingWorkflow implements Workflow {
    private static final Setting<Double> RELAXATION = Setting.number(
                    "relaxation", Unit.NONE, "The step size λ: smaller averages more noise, but needs more samples")
            .between(1e-6, 0.999)
            .byDefault("0.05")
            .labelled("Step size λ");
    private static final Setting<Integer> PER_DECADE = Setting.integer("per_decade", "Time constants a decade")
            .between(1, 20)
            .byDefault("5")
            .labelled("Time constants a decade");
    private static final Setting<Integer> PASSES = Setting.integer(
                    "passes", "How often the record is streamed; by default until 1.5 million samples have passed")
            .between(1, 100_000)
            .optional()
            .advanced();
    private static final int ENOUGH_SAMPLES = 1_500_000;
    private static final int CHECKED_ROWS = 100_000;
    private static final double AGREEMENT = 0.03;

    @Override
    public Inputs inputs() {
        return Inputs.EACH_RECORD;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(RELAXATION, PER_DECADE, PASSES, Records.FROM, Records.TO);
    }

    @Override
    public Result run(Run run) {
        TimeRecord data = Records.of(run);
        double duration = SampledSignals.checkedDuration(data);
        SampledSignals.checkExcited(data);
        double[] times = data.timesS();
        double interval = SampledSignals.meanInterval(times);
        double[] currents = SampledSignals.resampled(times, data.currentsA(), times.length);
        double[] voltages = SampledSignals.resampled(times, data.voltagesV(0), times.length);
        if (SampledSignals.range(currents) == 0) {
            throw new InputException(
                    "the samples are so uneven that the load falls between even ones; use step-spectrum");
        }
        Result.Builder result = Result.builder();
        if (SampledSignals.unevenness(times) > 0.25) {
            result.warning("The samples are uneven, and were interpolated to one every "
                    + Si.format(interval, Unit.SECOND, 3) + ". For steps with a falling rate, use step-spectrum.");
        }
        double[] taus = new Sweep(interval, Math.max(duration / 10, 2 * interval), run.get(PER_DECADE)).frequenciesHz();
        double scale = SampledSignals.rms(currents);
        StreamingDrt drt = new StreamingDrt(interval, taus, scale, run.get(RELAXATION));
        double[] errors = new double[times.length];
        for (int pass = run.find(PASSES).orElse(Math.ceilDiv(ENOUGH_SAMPLES, times.length)); pass > 0; pass--) {
            run.progress().checkCancelled();
            drt.restart();
            Arrays.setAll(errors, i -> drt.add(currents[i], voltages[i]));
        }
        Spectrum rebuilt =
                drt.spectrum(new Sweep(0.2 / interval, Math.min(3 / duration, 0.1 / interval), 10).frequenciesHz());
        Spectrum agreed = converged(rebuilt, new FilterBank(interval, taus, scale), currents, voltages, result)
                .withConditions(data.conditions())
                .withOrigin(data.origin());
        Records.checkSign(agreed, result);
        Records.noteAssumptions(data, result);
        return describe(drt, taus, result)
                .value(
                        "rms_error",
                        "Rms error of prediction, last half",
                        SampledSignals.rms(Arrays.copyOfRange(errors, errors.length / 2, errors.length)),
                        Unit.VOLT)
                .measurement(agreed)
                .plots(new SpectrumPlots().line("Rebuilt", agreed).all())
                .build();
    }

    private static Result.Builder describe(StreamingDrt drt, double[] taus, Result.Builder result) {
        double[] resistances = drt.resistancesOhm();
        double width = Math.log(taus[1] / taus[0]);
        Table.Builder table = Table.builder("distribution", "Resistance at each time constant")
                .column("tau_s", "τ", Unit.SECOND)
                .column("resistance_ohm", "R", Unit.OHM);
        IntStream.range(0, taus.length).forEach(k -> table.row(taus[k], resistances[k]));
        return result.value("open_circuit_voltage", "Open-circuit voltage", drt.openCircuitVoltageV(), Unit.VOLT)
                .value("series_resistance", "Series resistance", drt.seriesResistanceOhm(), Unit.OHM)
                .table(table.build())
                .plot(Plot.of(
                        "drt",
                        "Distribution of relaxation times",
                        Axis.log("τ", Unit.SECOND),
                        Axis.linear("γ per ln τ", Unit.OHM),
                        Series.line(
                                "Streamed",
                                taus,
                                Arrays.stream(resistances)
                                        .map(resistance -> resistance / width)
                                        .toArray())));
    }

    /** The widest band in which the stream agrees with the normal equations of a random part of its rows. */
    private static Spectrum converged(
            Spectrum rebuilt, FilterBank filters, double[] currents, double[] voltages, Result.Builder result) {
        int width = filters.next(0).length;
        double[][] normal = new double[width][width];
        double[] right = new double[width];
        Random random = new Random(1);
        for (int i = 0; i < currents.length; i++) {
            double[] row = filters.next(currents[i]);
            if (random.nextInt(currents.length) < CHECKED_ROWS) {
                for (int a = 0; a < width; a++) {
                    right[a] += row[a] * (voltages[i] - voltages[0]);
                    for (int b = 0; b < width; b++) {
                        normal[a][b] += row[a] * row[b];
                    }
                }
            }
        }
        double[] direct = new SingularValueDecomposition(new Array2DRowRealMatrix(normal, false))
                .getSolver()
                .solve(new ArrayRealVector(right))
                .toArray();
        Spectrum agreed = SampledSignals.widestBand(
                rebuilt,
                i -> filters.impedance(direct, rebuilt.frequencyHz(i))
                                .minus(rebuilt.impedance(i))
                                .abs()
                        <= AGREEMENT * rebuilt.modulus(i));
        if (agreed.size() < 2) {
            throw new InputException(
                    "the stream has not converged at any frequency; give more passes or a broadband current, or use step-spectrum");
        }
        result.value("converged_from", "Converged from", agreed.minFrequencyHz(), Unit.HERTZ)
                .value("converged_to", "Converged to", agreed.maxFrequencyHz(), Unit.HERTZ);
        if (agreed.size() < rebuilt.size()) {
            result.warning(
                    "Outside " + Si.format(agreed.minFrequencyHz(), Unit.HERTZ, 2) + " to "
                            + Si.format(agreed.maxFrequencyHz(), Unit.HERTZ, 2)
                            + " the stream has not converged or the current has no power, so the resistances at those time constants are doubtful.");
        }
        return agreed;
    }
}
