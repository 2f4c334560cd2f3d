package org.argand.fitting.internal.answer;

import java.util.List;
import org.argand.core.Notice;
import org.argand.core.Table;
import org.argand.core.workflow.Result;
import org.argand.fitting.FitResult;
import org.argand.fitting.internal.suggest.Candidate;
import org.argand.fitting.internal.suggest.Suggestions;

/** Shows how a search chose its circuit, and from which candidates. */
public final class RankingReport {
    private RankingReport() {}

    public static void add(Suggestions found, Result.Builder result) {
        Table.Builder table = Table.builder("ranking", "Candidate circuits")
                .column("circuit", "Circuit")
                .column("parameters", "Parameters")
                .column("misfit", "Misfit, rms / |Z|")
                .column("chi2", "χ²")
                .column("delta_bic", "ΔBIC")
                .column("model", "Has the form of")
                .column("form", "Form");
        for (Candidate candidate : found.candidates()) {
            FitResult fit = candidate.fit();
            table.row(
                    fit.circuit().text(),
                    fit.values().length,
                    fit.misfit(),
                    fit.chi2(),
                    fit.bic() - found.lowestBic(),
                    candidate.models().stream().findFirst().orElse(""),
                    candidate.sound() ? "usual" : "free");
        }
        FitResult best = found.best().fit();
        // A circuit that misses the data is not singled out by them, however far ahead of the rest it is.
        boolean decided = found.rivals().isEmpty()
                && best.notices().stream().noneMatch(notice -> notice.level() == Notice.Level.WARNING);
        result.text("chosen_by", "Circuit chosen by", rule(found))
                .text("decided", "The data single out one circuit", decided ? "yes" : "no")
                .table(table.build())
                .info(explanation(found) + " A good fit does not prove a circuit's physical meaning.");
        if (!found.rivals().isEmpty()) {
            result.info("About as good: " + some(found.rivals()) + ".");
        }
        if (!found.best().equivalents().isEmpty()) {
            result.info(best.circuit() + " ties with " + some(found.best().equivalents())
                    + ": with other values they have the same impedance, so the fit cannot tell them apart.");
        }
    }

    private static String rule(Suggestions found) {
        if (found.rule() == Suggestions.Rule.SIMPLEST) {
            return "simplest that describes the data";
        }
        return found.best().fit().bic() > found.lowestBic() ? "simplest near the lowest BIC" : "lowest BIC";
    }

    private static String explanation(Suggestions found) {
        String among = "Of " + found.tried() + " circuits tried, ";
        return switch (found.rule()) {
            case SIMPLEST ->
                among + "this is the simplest with physical sense that describes the data: no further part cuts the"
                        + " misfit by enough to be believed.";
            case EVIDENCE ->
                among + "this one leaves only noise, and is the simplest at or near the lowest Bayesian information"
                        + " criterion (BIC).";
            case FREE ->
                among + "of any form, this is the simplest at or near the lowest Bayesian information criterion (BIC).";
        };
    }

    private static String some(List<FitResult> fits) {
        List<String> circuits = fits.stream().map(fit -> fit.circuit().text()).toList();
        return circuits.size() > 2
                ? circuits.get(0) + ", " + circuits.get(1) + " and " + (circuits.size() - 2) + " more"
                : Wording.list(circuits);
    }
}
