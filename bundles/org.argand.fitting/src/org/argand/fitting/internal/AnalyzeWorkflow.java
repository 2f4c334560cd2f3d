package org.argand.fitting.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.argand.analysis.validation.KramersKronig;
import org.argand.analysis.validation.Validation;
import org.argand.circuit.Circuit;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.circuit.SampleKind.Role;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.FitResult;
import org.argand.fitting.internal.answer.FitAnatomy;
import org.argand.fitting.internal.answer.RankingReport;
import org.argand.fitting.internal.answer.SampleReport;
import org.argand.fitting.internal.answer.ScreeningReport;
import org.argand.fitting.internal.screening.Screening;
import org.argand.fitting.internal.suggest.Suggestions;

/** The main job: validates a spectrum, leaves out what fails, and fits the given circuit or the one that a search finds. */
public final class AnalyzeWorkflow implements Workflow {
    static final Setting<String> CIRCUIT = Setting.circuit(
                    "circuit", "The circuit, or a model's name; without one the best is searched for")
            .optional();

    private static final Setting<Boolean> SERIES = Setting.flag(
                    "series", "Take the spectra together, and fit one circuit to them all")
            .labelled("One circuit for all spectra");

    /** A phase above this, in radians, at the top of the sweep spoils a fit without leads. */
    private static final double INDUCTIVE = 0.03;

    @Override
    public Inputs inputs(Settings settings) {
        return settings.get(SERIES) ? Inputs.spectra(1) : inputs();
    }

    @Override
    public List<Setting<?>> settings() {
        return FitSettings.around(
                List.of(CIRCUIT, SearchSettings.KIND, ScreenedSearch.ALL_POINTS, SERIES),
                Stream.concat(SearchSettings.OF_THE_SEARCH.stream(), FitReport.SETTINGS.stream())
                        .toList());
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        SearchSettings.check(settings, catalog);
        if (settings.get(SERIES)) {
            refuse(FitReport.SETTINGS, settings, "is for single spectra; leave it out, or leave out series");
        }
        if (settings.isGiven(CIRCUIT)) {
            refuse(SearchSettings.OF_THE_SEARCH, settings, "is for the search; leave it out, or leave out the circuit");
            FitSettings.check(settings, catalog);
            return;
        }
        PointSettings.check(settings);
        FitSettings.method(Circuit.parse("R", catalog), settings, Context.of(catalog));
        refuse(FitSettings.BY_NAME, settings, "names parameters, so it needs a circuit; give one");
    }

    private static void refuse(List<Setting<?>> unfit, Settings settings, String why) {
        unfit.stream().filter(settings::isGiven).findFirst().ifPresent(setting -> {
            throw new UsageException("setting " + setting.key() + " " + why);
        });
    }

    @Override
    public Result run(Run run) {
        if (run.get(SERIES)) {
            return new SeriesAnalysis(run).result();
        }
        Result.Builder result = Result.builder().answer();
        Spectrum spectrum = PointSettings.apply(run.settings(), run.spectrum(), result);
        Validation test = KramersKronig.automatic().test(spectrum, run.progress());
        Result validation = test.report();
        Screening screening;
        FitResult fit;
        Optional<Suggestions> found = Optional.empty();
        if (run.settings().isGiven(CIRCUIT)) {
            screening = ScreenedSearch.screen(run.context(), run.settings(), spectrum, test);
            fit = FitSettings.plan(run.settings(), run.context()).fit(screening.kept());
            adviseLeads(fit, result);
        } else {
            ScreenedSearch search = ScreenedSearch.of(run.context(), run.settings(), spectrum, test);
            screening = search.screening();
            found = Optional.of(search.found());
            fit = asAsked(search.found().best().fit(), run);
        }
        ScreeningReport points = new ScreeningReport(screening);
        SampleReport sample = new SampleReport(
                fit,
                found.map(Suggestions::alternatives).orElse(List.of()),
                SearchSettings.kind(run.settings(), run.catalog()));
        List<String> answer = new ArrayList<>(List.of(points.sentence()));
        answer.addAll(sample.sentences());
        result.answer(answer.toArray(String[]::new)).fit(sample.fitted());
        points.warning().ifPresent(warning -> result.notices(List.of(warning)));
        sample.addTo(result);
        points.table().ifPresent(result::table);
        Stream.of("verdict", "reason", "residual_rms", "noise", "valid_fmin", "valid_fmax")
                .map(validation.values()::get)
                .forEach(entry -> result.value(
                        entry.key(),
                        "verdict".equals(entry.key()) ? "Verdict on all points" : entry.label(),
                        entry.value()));
        found.ifPresent(suggestions -> RankingReport.add(suggestions, result));
        validation.tables().stream()
                .map(table -> "outliers".equals(table.id())
                        ? new Table(table.id(), "Outliers among all points", table.columns(), table.rows())
                        : table)
                .forEach(result::table);
        result.notices(validation.notices())
                .plotsOnDemand(() -> Stream.concat(fit.plots().stream(), validation.plots().stream())
                        .map(points::marked)
                        .toList());
        FitReport.add(fit, run.settings(), result);
        return result.notices(fit.negativeValueAdvice().stream().toList()).build();
    }

    /** The search fits with modulus weights, so another method needs another fit. */
    private static FitResult asAsked(FitResult searched, Run run) {
        return FitSettings.METHOD.stream().noneMatch(run.settings()::isGiven)
                ? searched
                : FitSettings.method(searched.circuit(), run.settings(), run.context())
                        .start(searched.values())
                        .fit(searched.data());
    }

    private static void adviseLeads(FitResult fit, Result.Builder result) {
        Spectrum rising = fit.data().sorted();
        if (rising.impedance(rising.size() - 1).arg() > INDUCTIVE
                && fit.model().sorted().imaginary(rising.size() - 1) <= 0
                && FitAnatomy.of(fit).anatomy().count(Role.LEADS) == 0) {
            String body = fit.circuit().model().isEmpty()
                    ? fit.circuit().text()
                    : fit.circuit().model();
            result.info(
                    "The highest frequencies are inductive, and the circuit is not. To add leads, give the circuit as L-"
                            + body + ".");
        }
    }
}
