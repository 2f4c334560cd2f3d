package org.argand.materials.internal;

import java.util.List;
import org.argand.core.Spectrum;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.workflow.Context;
import org.argand.fitting.FitResult;

/**
 * The parts of a pellet's circuit that a sweep shows. The bulk is R1, and the grain boundaries are R2.
 *
 * @param bulkArc false if the bulk's arc lies above the sweep, and shows only as an offset of Z′
 * @param electrode whether the electrodes block
 */
record PelletModel(boolean leads, boolean bulkArc, boolean boundary, boolean electrode) {
    /** Without this limit on its exponent, a CPE stands in for a resistance, and an arc for the electrodes. */
    private static final double FLATTEST = 0.4;

    private static final double INDUCTIVE = Math.toRadians(1);

    /** A model, and its fit to each spectrum of a series. */
    private record Fitted(PelletModel model, List<FitResult> fits) {
        private double meanBic() {
            return fits.stream().mapToDouble(FitResult::bic).average().orElseThrow();
        }

        private Fitted unlessBeatenBy(Fitted other, double margin) {
            return other.meanBic() < meanBic() - margin ? other : this;
        }
    }

    /** Takes a second arc if the BIC clearly asks for it, and then drops what the spectra do not show. */
    static List<FitResult> choose(List<Spectrum> spectra, List<String> shared, Context context) {
        boolean leads = spectra.stream()
                .map(Spectrum::sorted)
                .anyMatch(one -> one.size() > 0 && one.impedance(one.size() - 1).arg() > INDUCTIVE);
        Fitted best = new PelletModel(leads, true, false, true)
                .fit(spectra, List.of(), context)
                .unlessBeatenBy(
                        new PelletModel(leads, true, true, true).fit(spectra, List.of(), context),
                        FittedCircuit.CLEAR_BIC);
        if (!shared.isEmpty()) {
            return best.model.fit(spectra, shared, context).fits;
        }
        boolean boundary = best.model.boundary;
        best = best.unlessBeatenBy(new PelletModel(leads, false, boundary, true).fit(spectra, shared, context), 0);
        return best.unlessBeatenBy(
                        new PelletModel(leads, best.model.bulkArc, boundary, false).fit(spectra, shared, context), 0)
                .fits;
    }

    private String text() {
        if (!leads && bulkArc && electrode) {
            return boundary ? "solid-electrolyte" : "solid-electrolyte-bulk";
        }
        return (leads ? "L0-" : "")
                + (bulkArc ? "p(R1,CPE1)" : "R1")
                + (boundary ? "-p(R2,CPE2)" : "")
                + (electrode ? boundary ? "-CPE3" : "-CPE2" : "");
    }

    private Fitted fit(List<Spectrum> spectra, List<String> shared, Context context) {
        return new Fitted(this, SampleSeries.plan(text(), FLATTEST, context).fitSeries(spectra, shared));
    }
}
