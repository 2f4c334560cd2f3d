package org.argand.fitting.internal;

import java.util.List;
import java.util.Optional;
import org.argand.core.Spectrum;
import org.argand.core.catalog.Catalog;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.FitResult;
import org.argand.fitting.internal.answer.SampleReport;

/** Fits a circuit to a spectrum. */
public final class FitWorkflow implements Workflow {
    private static final List<Setting<?>> SETTINGS =
            FitSettings.around(List.of(FitSettings.CIRCUIT), FitReport.SETTINGS);

    @Override
    public List<Setting<?>> settings() {
        return SETTINGS;
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        FitSettings.check(settings, catalog);
    }

    @Override
    public Result run(Run run) {
        Result.Builder result = Result.builder();
        Spectrum spectrum = PointSettings.apply(run.settings(), run.spectrum(), result);
        FitResult fit = FitSettings.plan(run.settings(), run.context()).fit(spectrum);
        SampleReport sample = new SampleReport(fit, List.of(), Optional.empty());
        result.answer(sample.sentences().toArray(String[]::new))
                .fit(fit.fitted())
                .plotsOnDemand(fit::plots);
        sample.addTo(result);
        FitReport.add(fit, run.settings(), result);
        fit.negativeValueAdvice().ifPresent(advice -> result.notices(List.of(advice)));
        return result.build();
    }
}
