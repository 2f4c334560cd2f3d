package org.argand.fitting.internal;

import java.util.List;
import java.util.stream.Stream;
import org.argand.core.Notice;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.FitResult;
import org.argand.fitting.internal.suggest.Candidate;
import org.argand.fitting.internal.suggest.CircuitSearch;
import org.argand.fitting.internal.suggest.Suggestions;

/** Searches for the circuits that describe a spectrum best. */
public final class SuggestWorkflow implements Workflow {
    private static final Setting<Integer> CANDIDATES = Setting.integer("candidates", "How many circuits to list")
            .between(1, 50)
            .byDefault("5");
    private static final Setting<Integer> MAX_PARAMETERS = Setting.integer(
                    "max_parameters", "The most parameters that a circuit may have")
            .between(1, 30)
            .byDefault("14");
    private static final Setting<List<String>> ELEMENTS = Setting.texts(
                    "elements", "The elements to build circuits from")
            .byDefault(String.join(",", CircuitSearch.ELEMENTS));

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(Stream.of(CANDIDATES, MAX_PARAMETERS, ELEMENTS), PointSettings.ALL.stream())
                .toList();
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        PointSettings.check(settings);
        settings.get(ELEMENTS).forEach(symbol -> catalog.require(ExtensionPoint.ELEMENTS, symbol));
    }

    @Override
    public Result run(Run run) {
        Result.Builder result = Result.builder();
        Suggestions found =
                search(run.context(), run.settings(), PointSettings.apply(run.settings(), run.spectrum(), result));
        FitResult best = found.best().fit();
        found.candidates().forEach(candidate -> result.fit(candidate.fit().fitted()));
        result.value("circuits_tried", "Circuits tried", found.tried(), Unit.NONE)
                .value("circuits_dropped", "Dropped for undetermined parameters", found.dropped(), Unit.NONE)
                .plots(best.plots())
                .notices(best.notices());
        addRanking(found, result);
        return result.build();
    }

    static Suggestions search(Context context, Settings settings, Spectrum spectrum) {
        return new CircuitSearch(context, settings.get(ELEMENTS), settings.isGiven(ELEMENTS))
                .suggest(spectrum, settings.get(CANDIDATES), settings.get(MAX_PARAMETERS));
    }

    private static String some(List<String> circuits) {
        return circuits.size() > 2
                ? circuits.get(0) + ", " + circuits.get(1) + " and " + (circuits.size() - 2) + " more"
                : String.join(" and ", circuits);
    }

    /** The table of candidates, and what the data cannot decide. */
    static void addRanking(Suggestions found, Result.Builder result) {
        Table.Builder table = Table.builder("ranking", "Circuits by BIC")
                .column("circuit", "Circuit")
                .column("parameters", "Parameters")
                .column("chi2", "χ²")
                .column("delta_bic", "ΔBIC")
                .column("model", "Has the form of");
        FitResult best = found.best().fit();
        for (Candidate candidate : found.candidates()) {
            FitResult fit = candidate.fit();
            table.row(
                    fit.circuit().text(),
                    fit.values().length,
                    fit.chi2(),
                    fit.bic() - found.lowestBic(),
                    candidate.models().stream().findFirst().orElse(""));
        }
        // A circuit that misses the data is not singled out by them, however far ahead of the rest it is.
        boolean decided = found.rivals().isEmpty()
                && !found.isPreferred()
                && best.notices().stream().noneMatch(notice -> notice.level() == Notice.Level.WARNING);
        result.text("decided", "The data single out one circuit", decided ? "yes" : "no")
                .table(table.build());
        if (!found.rivals().isEmpty()) {
            result.warning("The data cannot decide: as good as " + best.circuit()
                    + (found.rivals().size() == 1 ? " is " : " are ")
                    + some(found.rivals())
                    + ". Choose by what you know of the sample.");
        }
        if (found.isPreferred()) {
            result.info(
                    best.circuit()
                            + " comes first because its BIC is within 2 of the lowest, which is no evidence against it, and it is simpler or a named model.");
        }
        if (found.curbed()) {
            result.info(
                    "Larger circuits reach a lower BIC, but are left out: with residuals that follow a curve, or that are"
                            + " below an instrument's own error, their gain is not to be trusted.");
        }
        found.bestNamed()
                .filter(named -> found.best().models().isEmpty())
                .ifPresent(named -> result.info("The best named model is "
                        + named.models().getFirst() + ", " + named.fit().circuit()
                        + ", with χ² = " + Si.format(named.fit().chi2(), Unit.NONE) + " and ΔBIC = "
                        + Si.format(named.fit().bic() - found.lowestBic(), Unit.NONE, 3) + "."));
        List<String> equivalents = found.best().equivalents();
        if (!equivalents.isEmpty()) {
            result.info(best.circuit() + " ties with "
                    + some(equivalents)
                    + ": with other values they have the same impedance, so the fit cannot tell them apart.");
        }
    }
}
