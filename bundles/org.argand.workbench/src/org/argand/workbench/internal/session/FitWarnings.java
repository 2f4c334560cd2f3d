package org.argand.workbench.internal.session;

import java.util.ArrayList;
import java.util.List;
import org.argand.core.Notice;
import org.argand.core.Phrases;
import org.argand.core.circuit.FittedCircuit;
import org.argand.project.SpectrumFit;

/** What is wrong with one spectrum's fit, as the tables tell it. */
public final class FitWarnings {
    private FitWarnings() {}

    public static List<String> of(SpectrumFit fit) {
        List<String> found = new ArrayList<>();
        if (fit.hasOtherMask()) {
            found.add("The mask has changed since the fit; fit again.");
        }
        fit.own().notices().stream()
                .filter(notice -> notice.level() == Notice.Level.WARNING)
                .map(Notice::text)
                .forEach(found::add);
        List<String> loose = fit.circuit().estimates().stream()
                .filter(FitWarnings::isUndetermined)
                .map(FittedCircuit.Estimate::name)
                .toList();
        // The result of a series keeps its warnings for all spectra together.
        if (!loose.isEmpty() && fit.own() != fit.result().result()) {
            found.add("The data do not determine " + Phrases.some(loose) + ".");
        }
        return found;
    }

    /** Such a value may lie many decades from the truth. */
    public static boolean isUndetermined(FittedCircuit.Estimate estimate) {
        return estimate.status() == FittedCircuit.Status.UNDETERMINED
                || estimate.status() == FittedCircuit.Status.AT_BOUND && estimate.stderr() > Math.abs(estimate.value());
    }
}
