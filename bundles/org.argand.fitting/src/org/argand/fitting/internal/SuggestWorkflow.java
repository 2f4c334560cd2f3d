package org.argand.fitting.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.catalog.Catalog;
import org.argand.core.circuit.SampleKind;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.FitResult;
import org.argand.fitting.internal.answer.FitAnatomy;
import org.argand.fitting.internal.answer.Meanings;
import org.argand.fitting.internal.answer.RankingReport;
import org.argand.fitting.internal.answer.SampleReport;
import org.argand.fitting.internal.suggest.Suggestions;

/** Searches for the circuits that describe a spectrum best. */
public final class SuggestWorkflow implements Workflow {
    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(SearchSettings.ALL.stream(), PointSettings.ALL.stream())
                .toList();
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        PointSettings.check(settings);
        SearchSettings.check(settings, catalog);
    }

    @Override
    public Result run(Run run) {
        Result.Builder result = Result.builder();
        Spectrum spectrum = PointSettings.apply(run.settings(), run.spectrum(), result);
        Suggestions found = SearchSettings.search(run.context(), run.settings(), spectrum);
        Optional<SampleKind> kind = SearchSettings.kind(run.settings(), run.catalog());
        FitResult best = found.best().fit();
        SampleReport sample = new SampleReport(best, found.alternatives(), kind);
        result.answer(sample.sentences().toArray(String[]::new));
        found.candidates()
                .forEach(candidate -> result.fit(new Meanings(FitAnatomy.of(candidate.fit()), kind).fitted()));
        sample.addTo(result);
        result.value("circuits_tried", "Circuits tried", found.tried(), Unit.NONE)
                .value("circuits_dropped", "Dropped for undetermined or absurd values", found.dropped(), Unit.NONE)
                .plots(best.plots())
                .notices(best.notices());
        RankingReport.add(found, result);
        return result.build();
    }
}
