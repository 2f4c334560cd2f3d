package org.argand.battery.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.argand.analysis.trend.Variable;
import org.argand.analysis.validation.KramersKronig;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/**
 * Spectra at single instants, from successive sweeps of a cell that changes. Each frequency was measured once a sweep, so
 * its impedance can be interpolated in time to the start of any sweep but the first.
 */
public final class DriftWorkflow implements Workflow {
    private static final Setting<Double> DURATION = Setting.number(
                    "duration",
                    Unit.SECOND,
                    "How long one sweep takes; by default they follow one another with no rest")
            .positive()
            .optional()
            .labelled("Time for a sweep");
    private static final Setting<Double> POINT_TIME = Setting.number(
                    "point_time", Unit.SECOND, "What each point takes besides its periods, such as settling")
            .between(0, 1e4)
            .byDefault("1")
            .labelled("Extra time a point")
            .advanced();
    private static final Setting<Double> PERIODS = Setting.number(
                    "periods", Unit.NONE, "The periods measured at each point")
            .positive()
            .byDefault("2")
            .labelled("Periods a point")
            .advanced();

    /** A cubic through the nearest four sweeps follows a curved drift, and adds next to no noise. */
    private static final int NEIGHBOURS = 4;

    /** Instruments round their frequencies by up to this share. */
    private static final double SAME_FREQUENCY = 0.01;

    /** A residual has clearly grown if it does so by this factor. */
    private static final double WORSE = 1.3;

    @Override
    public Inputs inputs() {
        return Inputs.spectra(2);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(DURATION, POINT_TIME, PERIODS);
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(ConditionUse.optional(
                "time or started", "each sweep's start; otherwise they count as evenly spaced, in the order given"));
    }

    @Override
    public Result run(Run run) {
        Result.Builder result = Result.builder();
        List<Spectrum> sweeps = SweepTimes.inOrder(run.spectra());
        if (sweeps.size() > 2 && sweeps.getLast().size() < sweeps.getFirst().size()) {
            result.info("The last sweep was broken off, and is left out.");
            sweeps = sweeps.subList(0, sweeps.size() - 1);
        }
        requireAlike(sweeps);
        return correct(sweeps, run, result);
    }

    private static Result correct(List<Spectrum> sweeps, Run run, Result.Builder result) {
        Optional<double[]> logged = SweepTimes.starts(sweeps);
        double[] starts = logged.orElseGet(
                () -> IntStream.range(0, sweeps.size()).asDoubleStream().toArray());
        double interval = IntStream.range(1, starts.length)
                .mapToDouble(k -> starts[k] - starts[k - 1])
                .min()
                .orElseThrow();
        if (run.find(DURATION).isPresent() && (logged.isEmpty() || run.get(DURATION) > 1.02 * interval)) {
            throw new InputException(
                    "duration needs the start of each sweep as the condition time, and must fit between two starts");
        }
        double[] delays = delays(sweeps.getFirst(), run.find(DURATION).orElse(interval), run);
        Table.Builder table = Table.builder("sweeps", "The correction of each sweep")
                .column("source", "Spectrum")
                .column("correction", "Largest correction / |Z|")
                .column("residual_before", "Kramers-Kronig residual, before")
                .column("residual_after", "after");
        List<Spectrum> corrected = new ArrayList<>();
        for (int k = 1; k < sweeps.size(); k++) {
            Spectrum raw = sweeps.get(k);
            Spectrum still = instant(sweeps, starts, delays, k);
            corrected.add(still);
            result.measurement(still);
            table.row(
                    raw.origin().name(),
                    IntStream.range(0, raw.size())
                            .mapToDouble(i ->
                                    still.impedance(i).minus(raw.impedance(i)).abs() / raw.modulus(i))
                            .max()
                            .orElseThrow(),
                    residual(raw, run),
                    residual(still, run));
        }
        summarise(table.build(), run.find(DURATION).isEmpty(), result);
        return result.plots(new SpectrumPlots()
                        .points("Second sweep, measured", sweeps.get(1))
                        .line("Second sweep, at its start", corrected.getFirst())
                        .points("Last sweep, measured", sweeps.getLast())
                        .line("Last sweep, at its start", corrected.getLast())
                        .all())
                .build();
    }

    private static void summarise(Table table, boolean assumed, Result.Builder result) {
        double largest = Arrays.stream(table.numbers("correction")).max().orElseThrow();
        double before =
                Arrays.stream(table.numbers("residual_before")).average().orElseThrow();
        double after = Arrays.stream(table.numbers("residual_after")).average().orElseThrow();
        result.answer(
                        "Each sweep but the first is corrected to the instant of its start, by up to "
                                + Phrases.percent(largest) + " of |Z|.",
                        "The Kramers-Kronig residual goes from " + Si.format(100 * before, Unit.PERCENT, 2) + " to "
                                + Si.format(100 * after, Unit.PERCENT, 2) + ".",
                        assumed
                                ? "The sweeps count as following one another with no rest; if there were rests, set duration."
                                : "The sweeps took the given duration.")
                .value("correction", "Largest correction / |Z|", largest, Unit.NONE)
                .value("residual_before", "Kramers-Kronig residual, rms, before", before, Unit.NONE)
                .value("residual_after", "Kramers-Kronig residual, rms, after", after, Unit.NONE)
                .table(table);
        if (after > WORSE * before) {
            result.warning(
                    "The correction makes the spectra less consistent. If the cell rested, was charged or was changed between the sweeps, set duration or do not correct.");
        }
    }

    private static void requireAlike(List<Spectrum> sweeps) {
        Spectrum first = sweeps.getFirst();
        ModelChoice.require(first);
        if (Variable.names(sweeps, Conditions.SAMPLE).stream().distinct().count() > 1) {
            throw new InputException("the spectra are of different samples; give the sweeps of one cell");
        }
        for (Spectrum sweep : sweeps) {
            if (sweep.size() != first.size()
                    || IntStream.range(0, sweep.size())
                            .anyMatch(
                                    i -> Math.abs(sweep.frequencyHz(i) / first.frequencyHz(i) - 1) > SAME_FREQUENCY)) {
                throw new InputException(sweep.origin().name() + " has other frequencies than "
                        + first.origin().name() + "; give whole repeats of one sweep");
            }
        }
    }

    /** From a sweep's start to the middle of each point. The points share the duration in proportion to what each needs. */
    private static double[] delays(Spectrum sweep, double duration, Run run) {
        double[] delays = new double[sweep.size()];
        double total = 0;
        for (int i = 0; i < delays.length; i++) {
            double own = run.get(POINT_TIME) + run.get(PERIODS) / sweep.frequencyHz(i);
            delays[i] = total + own / 2;
            total += own;
        }
        double scale = duration / total;
        return Arrays.stream(delays).map(delay -> delay * scale).toArray();
    }

    private static Spectrum instant(List<Spectrum> sweeps, double[] starts, double[] delays, int sweep) {
        int count = Math.min(NEIGHBOURS, sweeps.size());
        int from = Math.clamp(sweep - NEIGHBOURS / 2, 0, sweeps.size() - count);
        List<Spectrum> near = sweeps.subList(from, from + count);
        return sweeps.get(sweep).mapPoints(i -> {
            double[] times = Arrays.stream(starts, from, from + count)
                    .map(start -> start - starts[sweep] + delays[i])
                    .toArray();
            return new Complex(
                    PolynomialFunctionLagrangeForm.evaluate(
                            times, near.stream().mapToDouble(one -> one.real(i)).toArray(), 0),
                    PolynomialFunctionLagrangeForm.evaluate(
                            times,
                            near.stream().mapToDouble(one -> one.imaginary(i)).toArray(),
                            0));
        });
    }

    private static double residual(Spectrum spectrum, Run run) {
        return KramersKronig.automatic().test(spectrum, run.progress().quiet()).residualRms();
    }
}
