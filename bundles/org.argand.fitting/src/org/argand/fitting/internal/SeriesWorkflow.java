package org.argand.fitting.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.circuit.CircuitParameter;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.catalog.Catalog;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.LegendLabels;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.CurrentFits;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.FitResult;
import org.argand.fitting.internal.spectrum.Solver;

/** Fits one circuit to a series of spectra, with some parameters shared if that is asked for. */
public final class SeriesWorkflow implements Workflow {
    private static final Setting<List<String>> SHARED = Setting.texts(
                    "shared", "The parameters that have one value in all spectra")
            .labelled("Shared parameters")
            .offering(Offer.PARAMETERS);
    private static final Setting<String> AGAINST = Setting.text(
                    "against", "The condition to order and plot by, such as temperature; by default the order given")
            .optional()
            .labelled("Order and plot by")
            .offering(Offer.CONDITIONS);

    /** More spectra than this would only hide each other in an overlay. */
    private static final int MOST_OVERLAID = 12;

    @Override
    public Inputs inputs() {
        return Inputs.spectra(1);
    }

    @Override
    public List<Setting<?>> settings() {
        return FitSettings.around(List.of(FitSettings.CIRCUIT, SHARED, AGAINST), List.of(CurrentFits.USE));
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        PointSettings.check(settings);
        FitSettings.plan(settings, Context.of(catalog)).fitSeries(List.of(), settings.get(SHARED));
    }

    @Override
    public Result run(Run run) {
        Result.Builder result = Result.builder();
        CircuitFit plan = FitSettings.plan(run.settings(), run.context());
        List<Spectrum> spectra = usable(run, plan.circuit(), result);
        Axis axis = Axis.linear("Spectrum", Unit.NONE);
        double[] positions = IntStream.range(0, spectra.size()).asDoubleStream().toArray();
        Optional<String> against = run.find(AGAINST);
        if (against.isPresent()) {
            spectra.sort(Comparator.comparingDouble(
                    spectrum -> condition(spectrum, against.get()).value()));
            Arrays.setAll(
                    positions, m -> condition(spectra.get(m), against.get()).value());
            axis = Axis.linear(
                    against.get(), condition(spectra.getFirst(), against.get()).unit());
        }
        List<FitResult> fits = OwnSetups.applied(
                plan.fitSeries(spectra, run.get(SHARED)), !run.get(SHARED).isEmpty(), run);
        fits.forEach(fit -> result.fit(fit.fitted()));
        result.answer(SeriesAnswer.of(fits))
                .text("weighting", "Fitted with", FitSettings.describe(run.settings()))
                .value("spectra", "Spectra fitted", fits.size(), Unit.NONE)
                .value(
                        "total_chi2",
                        "χ² of all spectra",
                        fits.stream().mapToDouble(FitResult::chi2).sum(),
                        Unit.NONE);
        for (String name : run.get(SHARED)) {
            result.value(
                    plan.circuit()
                            .parameters()
                            .get(plan.circuit().indexOf(name))
                            .name(),
                    plan.circuit()
                                    .parameters()
                                    .get(plan.circuit().indexOf(name))
                                    .label() + ", shared",
                    fits.getFirst().quantity(name));
        }
        result.table(table(fits, axis, positions)).plots(overlay(fits));
        for (int i = 0; i < plan.circuit().parameters().size(); i++) {
            result.plot(trend(fits, i, axis, positions));
        }
        fits.forEach(fit -> result.noticesAbout(fit.data(), fit.notices()));
        return result.build();
    }

    /** One spectrum that cannot be fitted does not stop the rest. */
    private static List<Spectrum> usable(Run run, Circuit circuit, Result.Builder result) {
        int free = circuit.parameters().size()
                - run.get(FitSettings.FIX).size()
                - run.get(FitSettings.TIE).size();
        List<Spectrum> usable = new ArrayList<>();
        String cause = "";
        for (Spectrum whole : run.spectra()) {
            Spectrum spectrum = PointSettings.apply(run.settings(), whole, result);
            try {
                Solver.require(spectrum, free, "fitting " + circuit);
                usable.add(spectrum);
            } catch (InputException e) {
                cause = e.getMessage();
                result.inputFailed(whole.origin().name() + " is left out: " + cause + ".");
            }
        }
        if (usable.isEmpty()) {
            throw new InputException("no spectrum can be fitted: " + cause);
        }
        return usable;
    }

    private static Value.Quantity condition(Spectrum spectrum, String name) {
        if (spectrum.conditions().values().get(name) instanceof Value.Quantity quantity) {
            return quantity;
        }
        throw new InputException(spectrum.origin().name() + " has no number for the condition '" + name
                + "'; give it one, or leave out 'against'");
    }

    private static Table table(List<FitResult> fits, Axis axis, double[] positions) {
        Table.Builder table = Table.builder("series", "Parameters of each spectrum")
                .column("spectrum", "Data")
                .column("position", axis.label(), axis.unit())
                .column("chi2", "χ²");
        List<CircuitParameter> parameters = fits.getFirst().circuit().parameters();
        parameters.forEach(parameter -> table.column(parameter.name(), label(parameter), parameter.unit()));
        List<String> names = names(fits);
        for (int m = 0; m < fits.size(); m++) {
            FitResult fit = fits.get(m);
            List<Object> row = new ArrayList<>(List.of(names.get(m), positions[m], fit.chi2()));
            IntStream.range(0, parameters.size())
                    .forEach(i -> row.add(fit.estimates().quantity(i)));
            table.row(row.toArray());
        }
        return table.build();
    }

    private static List<String> names(List<FitResult> fits) {
        return LegendLabels.of(fits.stream().map(FitResult::data).toList());
    }

    static String label(CircuitParameter parameter) {
        return parameter.alias().isEmpty() ? parameter.label() : parameter.alias();
    }

    private static List<Plot> overlay(List<FitResult> fits) {
        SpectrumPlots plots = new SpectrumPlots();
        List<String> names = names(fits);
        int shown = Math.min(fits.size(), MOST_OVERLAID);
        for (int k = 0; k < shown; k++) {
            int m = k * (fits.size() - 1) / Math.max(1, shown - 1);
            plots.points(names.get(m), fits.get(m).data())
                    .line(names.get(m), fits.get(m).curve());
        }
        return plots.all();
    }

    /** An undetermined value is left out: it may lie many decades from the rest. */
    private static Plot trend(List<FitResult> fits, int index, Axis axis, double[] positions) {
        CircuitParameter parameter = fits.getFirst().circuit().parameters().get(index);
        double[] values = fits.stream()
                .map(FitResult::estimates)
                .mapToDouble(each -> each.status(index) == FittedCircuit.Status.UNDETERMINED
                                || each.status(index) == FittedCircuit.Status.AT_BOUND
                                        && each.stderr(index) > Math.abs(each.value(index))
                        ? Double.NaN
                        : each.value(index))
                .toArray();
        String label = label(parameter);
        return Plot.of(
                "trend-" + parameter.name(),
                label,
                axis,
                Axis.linear(label, parameter.unit()),
                Series.points(label, positions, values));
    }
}
