package org.argand.workbench.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.argand.core.Notice;
import org.argand.core.Phrases;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.workflow.Result;
import org.argand.project.SpectrumFit;

/** What is wrong with one spectrum's fit, as the tables and the Fit page tell it. */
public final class FitWarnings {
    /** A fit by itself warns of residuals above this that follow a curve. */
    private static final double NOTABLE_MISFIT = 0.02;

    private FitWarnings() {}

    public static List<String> of(SpectrumFit fit) {
        List<String> found = new ArrayList<>();
        if (fit.hasOtherMask()) {
            found.add("The mask has changed since the fit; fit again.");
        }
        found.addAll(whenMade(fit));
        return found;
    }

    /** Those about this spectrum, whether it was fitted by itself or in a series. */
    public static List<String> whenMade(SpectrumFit fit) {
        return fit.own() == fit.result().result() ? in(fit.own()) : withinSeries(fit);
    }

    public static List<String> in(Result result) {
        return result.notices().stream()
                .filter(notice -> notice.level() == Notice.Level.WARNING)
                .map(Notice::text)
                .toList();
    }

    /** A series' result names only the first spectrum of those with a like warning, so the usual ones are worked out anew. */
    private static List<String> withinSeries(SpectrumFit fit) {
        List<String> found = new ArrayList<>();
        List<String> loose = names(fit, FitWarnings::isUndetermined);
        if (!loose.isEmpty()) {
            found.add("The data do not determine " + Phrases.some(loose) + ".");
        }
        List<String> limited =
                names(fit, estimate -> estimate.status() == FittedCircuit.Status.AT_BOUND && !isUndetermined(estimate));
        if (!limited.isEmpty()) {
            found.add(Phrases.some(limited) + " ended on a limit; fix it there, or change the limit or the circuit.");
        }
        String own = fit.dataset().measurement().origin().name() + ": ";
        in(fit.result().result()).stream()
                .filter(text -> text.startsWith(own) && !isAboutStatus(text))
                .map(text -> text.substring(own.length()).replaceFirst(" Likewise for \\d+ more\\.$", ""))
                .forEach(found::add);
        if (fit.circuit().misfit() > NOTABLE_MISFIT && found.stream().noneMatch(text -> text.contains("(rms)"))) {
            found.add("The misfit is above 2 %. If the residuals follow a curve, the circuit misses something.");
        }
        return found;
    }

    /** Whether a warning says only what the status of an estimate says too. */
    public static boolean isAboutStatus(String warning) {
        return warning.contains("ended on its limit") || warning.contains("Not determined");
    }

    private static List<String> names(SpectrumFit fit, Predicate<FittedCircuit.Estimate> test) {
        return fit.circuit().estimates().stream()
                .filter(test)
                .map(FittedCircuit.Estimate::name)
                .toList();
    }

    /** Such a value may lie many decades from the truth. */
    public static boolean isUndetermined(FittedCircuit.Estimate estimate) {
        return estimate.status() == FittedCircuit.Status.UNDETERMINED
                || estimate.status() == FittedCircuit.Status.AT_BOUND && estimate.stderr() > Math.abs(estimate.value());
    }
}
