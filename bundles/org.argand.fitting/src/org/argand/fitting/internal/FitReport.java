package org.argand.fitting.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.core.Complex;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Result;
import org.argand.fitting.Estimates;
import org.argand.fitting.FitResult;
import org.argand.fitting.Interval;

/** The statistics of one fit. */
final class FitReport {
    private enum IntervalMethod {
        NONE,
        PROFILE,
        BOOTSTRAP
    }

    private static final Setting<IntervalMethod> INTERVALS = Setting.choice(
                    "intervals", IntervalMethod.NONE, "Add 95 % intervals that allow for a curved model")
            .labelled("95 % intervals")
            .choicesLabelled("None", "Profile likelihood", "Bootstrap")
            .advanced();
    private static final Setting<Integer> SAMPLES = Setting.integer("samples", "The number of bootstrap refits")
            .between(40, 100_000)
            .byDefault("1000")
            .labelled("Bootstrap refits")
            .advanced();
    private static final Setting<Boolean> SENSITIVITY = Setting.flag(
                    "sensitivity", "Add each parameter's sensitivity against frequency")
            .labelled("Sensitivities")
            .advanced();
    private static final Setting<Boolean> MODEL = Setting.flag(
                    "model_spectrum", "Return the fitted circuit's spectrum at the points used")
            .labelled("Return the fitted spectrum")
            .advanced();

    static final List<Setting<?>> SETTINGS = List.of(INTERVALS, SAMPLES, SENSITIVITY, MODEL);

    private FitReport() {}

    static void add(FitResult fit, Settings settings, Result.Builder result) {
        Estimates estimates = fit.estimates();
        result.text("weighting", "Fitted with", FitSettings.describe(settings))
                .value("chi2", "χ² = Σ |ΔZ|²/|Z|²", fit.chi2(), Unit.NONE)
                .value("reduced_chi2", "χ² per degree of freedom", fit.reducedChi2(), Unit.NONE);
        if (!FitSettings.minimisesChi2(settings)) {
            result.value("weighted_sum", "Weighted sum of squares", estimates.sumOfSquares(), Unit.NONE);
        }
        result.value("aic", "AIC", fit.aic(), Unit.NONE)
                .value("bic", "BIC", fit.bic(), Unit.NONE)
                .value("points", "Points used", fit.data().size(), Unit.NONE)
                .value("free_parameters", "Free parameters", estimates.freeParameters(), Unit.NONE)
                .value(
                        "coverage_factor",
                        "95 % interval, in standard errors (±)",
                        estimates.coverageFactor(),
                        Unit.NONE)
                .notices(fit.notices());
        OhmicResistance.add(fit, result);
        if (estimates.freeParameters() > 1) {
            result.table(correlations(fit));
        }
        switch (settings.get(INTERVALS)) {
            case PROFILE -> result.table(intervals(fit, "from the profile", fit.profileIntervals()));
            case BOOTSTRAP ->
                result.table(intervals(fit, "by bootstrap", fit.bootstrapIntervals(settings.get(SAMPLES))));
            default -> {}
        }
        if (settings.get(SENSITIVITY)) {
            addSensitivity(fit, result);
        }
        if (settings.get(MODEL)) {
            result.measurement(fit.model().withConditions(fit.data().conditions()));
        }
    }

    private static int[] free(FitResult fit) {
        int[] free = new int[fit.circuit().parameters().size()];
        int count = 0;
        for (int i = 0; i < free.length; i++) {
            FittedCircuit.Status status = fit.estimates().status(i);
            if (status != FittedCircuit.Status.FIXED && status != FittedCircuit.Status.TIED) {
                free[count++] = i;
            }
        }
        return Arrays.copyOf(free, count);
    }

    private static String name(FitResult fit, int parameter) {
        return fit.circuit().parameters().get(parameter).name();
    }

    private static Table correlations(FitResult fit) {
        int[] free = free(fit);
        Table.Builder table = Table.builder("correlations", "Correlations").column("parameter", "Parameter");
        for (int i : free) {
            table.column(name(fit, i), name(fit, i));
        }
        for (int i : free) {
            Object[] row = new Object[free.length + 1];
            row[0] = Value.of(name(fit, i));
            for (int k = 0; k < free.length; k++) {
                row[k + 1] = Value.of(Math.rint(1e4 * fit.estimates().correlation(i, free[k])) / 1e4 + 0.0, Unit.NONE);
            }
            table.row(row);
        }
        return table.build();
    }

    private static Table intervals(FitResult fit, String method, List<Interval> intervals) {
        Table.Builder table = Table.builder("intervals", "95 % intervals " + method)
                .column("parameter", "Parameter")
                .column("low", "From")
                .column("value", "Value")
                .column("high", "To");
        for (int i : free(fit)) {
            Unit unit = fit.circuit().parameters().get(i).unit();
            table.row(
                    name(fit, i),
                    Value.of(intervals.get(i).low(), unit),
                    Value.of(fit.values()[i], unit),
                    Value.of(intervals.get(i).high(), unit));
        }
        return table.build();
    }

    private static void addSensitivity(FitResult fit, Result.Builder result) {
        double[] frequencies = fit.data().frequenciesHz();
        Table.Builder table = Table.builder("sensitivity", "Where each parameter shows most")
                .column("parameter", "Parameter")
                .column("frequency_hz", "Frequency", Unit.HERTZ)
                .column("sensitivity", "|x·∂Z/∂x| / |Z|");
        List<Integer> rising = IntStream.range(0, frequencies.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> frequencies[i]))
                .toList();
        List<Series> curves = new ArrayList<>();
        for (int parameter = 0; parameter < fit.values().length; parameter++) {
            double[] size = fit.sensitivity(parameter).stream()
                    .mapToDouble(Complex::abs)
                    .toArray();
            int most = Collections.max(rising, Comparator.comparingDouble(i -> size[i]));
            table.row(name(fit, parameter), frequencies[most], size[most]);
            curves.add(Series.line(
                    name(fit, parameter),
                    rising.stream().mapToDouble(i -> frequencies[i]).toArray(),
                    rising.stream().mapToDouble(i -> size[i]).toArray()));
        }
        result.table(table.build())
                .plot(Plot.of(
                        "sensitivity",
                        "Sensitivity",
                        Axis.FREQUENCY,
                        Axis.linear("|x·∂Z/∂x| / |Z|", Unit.NONE),
                        curves));
    }
}
