package org.argand.fitting.internal;

import java.util.Optional;
import org.argand.analysis.validation.Validation;
import org.argand.core.Spectrum;
import org.argand.core.circuit.SampleKind;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Context;
import org.argand.fitting.internal.screening.Screening;
import org.argand.fitting.internal.suggest.Suggestions;

/** The points of a spectrum that are worth fitting, and the circuits found for them. */
record ScreenedSearch(Screening screening, Suggestions found) {
    static final Setting<Boolean> ALL_POINTS = Setting.flag(
                    "all_points", "Fit every point, also outliers and ends that fail the validation")
            .labelled("Fit every point")
            .advanced();

    static Screening screen(Context context, Settings settings, Spectrum spectrum, Validation ofAll) {
        return settings.get(ALL_POINTS)
                ? Screening.keepingAll(spectrum, ofAll, context.progress())
                : Screening.of(spectrum, ofAll, context.progress());
    }

    /** The onset of a stray capacitance is left out too, unless a sound circuit follows it to within the noise. */
    static ScreenedSearch of(Context context, Settings settings, Spectrum spectrum, Validation ofAll) {
        Screening screening = screen(context, settings, spectrum, ofAll);
        Suggestions found = SearchSettings.search(context, settings, screening);
        Optional<Screening> shorter =
                !cutsStray(context, settings) || isSettled(found) ? Optional.empty() : screening.withoutStrayOnset();
        return shorter.map(rest -> new ScreenedSearch(rest, SearchSettings.search(context, settings, rest)))
                .orElse(new ScreenedSearch(screening, found));
    }

    /** In a kind of sample that names no stray capacitance, such as a solid electrolyte, that onset is the sample's own arc. */
    static boolean cutsStray(Context context, Settings settings) {
        return !settings.get(ALL_POINTS)
                && !settings.isGiven(AnalyzeWorkflow.CIRCUIT)
                && SearchSettings.kind(settings, context.catalog())
                        .map(kind -> !kind.meanings(SampleKind.Role.STRAY, 1).isEmpty())
                        .orElse(true);
    }

    private static boolean isSettled(Suggestions found) {
        return found.rule() == Suggestions.Rule.FREE
                || found.rule() == Suggestions.Rule.EVIDENCE && found.best().sound();
    }
}
