package org.argand.fitting.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.argand.circuit.Circuit;
import org.argand.core.Spectrum;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.FitResult;
import org.argand.fitting.internal.suggest.Suggestions;

/** The main job: validates a spectrum, and fits the given circuit or the best that a search finds. */
public final class AnalyzeWorkflow implements Workflow {
    private static final Setting<String> CIRCUIT = Setting.circuit(
                    "circuit", "The circuit, or a model's name; without one the best is searched for")
            .optional();

    @Override
    public List<Setting<?>> settings() {
        return FitSettings.around(List.of(CIRCUIT), FitReport.SETTINGS);
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        if (settings.isGiven(CIRCUIT)) {
            FitSettings.check(settings, catalog);
            return;
        }
        PointSettings.check(settings);
        FitSettings.method(Circuit.parse("R", catalog), settings, Context.of(catalog));
        for (Setting<?> setting : FitSettings.BY_NAME) {
            if (settings.isGiven(setting)) {
                throw new UsageException(
                        "setting " + setting.key() + " names parameters, so it needs a circuit; give one");
            }
        }
    }

    @Override
    public Result run(Run run) {
        Result.Builder result = Result.builder();
        Spectrum spectrum = PointSettings.apply(run.settings(), run.spectrum(), result);
        Result validation = run.call("validate", List.of(spectrum), Map.of());
        Stream.of("verdict", "reason", "residual_rms", "noise", "valid_fmin", "valid_fmax")
                .map(validation.values()::get)
                .forEach(entry -> result.value(entry.key(), entry.label(), entry.value()));
        validation.tables().forEach(result::table);
        result.notices(validation.notices());
        if (!"pass".equals(validation.text("verdict"))) {
            result.warning("The data did not pass the Kramers-Kronig test, so the fitted values may mean little."
                    + (Double.isNaN(validation.number("valid_fmin"))
                            ? ""
                            : validation.tables().isEmpty()
                                    ? " To fit only the valid range, set fmin and fmax."
                                    : " Mask the outliers, and keep to the valid range with fmin and fmax."));
        }
        FitResult fit = run.settings().isGiven(CIRCUIT)
                ? FitSettings.plan(run.settings(), run.context()).fit(spectrum)
                : chosen(run, spectrum, result);
        FitReport.add(fit, run.settings(), result);
        return result.plots(validation.plots()).build();
    }

    private static FitResult chosen(Run run, Spectrum spectrum, Result.Builder result) {
        Suggestions found = SuggestWorkflow.search(run.context(), Settings.DEFAULTS, spectrum);
        FitResult best = found.best().fit();
        result.text(
                        "chosen_by",
                        "Circuit chosen by",
                        found.isPreferred() ? "simplest within 2 of the lowest BIC" : "lowest BIC")
                .info(
                        "No circuit was given, so " + best.circuit()
                                + " was chosen by " + (found.isPreferred() ? "the" : "lowest")
                                + " Bayesian information criterion (BIC) from " + found.tried()
                                + " circuits tried, the named models among them. A good fit does not prove a circuit's physical meaning.");
        SuggestWorkflow.addRanking(found, result);
        boolean asSearched = FitSettings.METHOD.stream().noneMatch(run.settings()::isGiven);
        return asSearched
                ? best
                : FitSettings.method(best.circuit(), run.settings(), run.context())
                        .fit(spectrum);
    }
}
