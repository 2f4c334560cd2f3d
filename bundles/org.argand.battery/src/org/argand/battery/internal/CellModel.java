package org.argand.battery.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.argand.circuit.Circuit;
import org.argand.core.Spectrum;
import org.argand.core.workflow.Context;
import org.argand.fitting.CircuitFit;

/**
 * One of the family of battery circuits: leads, the ohmic resistance R0, one to three arcs R ‖ CPE, and diffusion. The
 * arcs are numbered from the fastest.
 */
record CellModel(Leads leads, int arcs, Diffusion diffusion) {
    static final int MOST_ARCS = 3;

    /** The inductive part. */
    enum Leads {
        NONE(""),
        INDUCTIVE("L0-"),
        /** Eddy currents in the can and the leads make Z′ rise with frequency. */
        LOSSY("p(L0,R9)-");

        private final String text;

        Leads(String text) {
            this.text = text;
        }
    }

    /** The slow part. */
    enum Diffusion {
        NONE,
        /** Semi-infinite, in series with the arcs. */
        WARBURG,
        /** A line at any angle, in series with the arcs. */
        CPE,
        /** Into particles of finite size, in series with the last arc's resistance, as in the model {@code battery}. */
        RESTRICTED
    }

    String text() {
        List<String> parts = new ArrayList<>(List.of(leads.text + "R0"));
        for (int k = 1; k <= arcs; k++) {
            parts.add("p(R" + k + (k == arcs && diffusion == Diffusion.RESTRICTED ? "-Wo1" : "") + ",CPE" + k + ")");
        }
        if (diffusion == Diffusion.WARBURG) {
            parts.add("W1");
        } else if (diffusion == Diffusion.CPE) {
            parts.add("CPE9");
        }
        return String.join("-", parts);
    }

    /** How to fit it to such spectra. A limit on each arc's CPE keeps the arcs from standing in for the diffusion. */
    CircuitFit fitTo(List<Spectrum> spectra, Context context) {
        double ohmic = spectra.stream()
                .flatMapToDouble(one -> Arrays.stream(one.realParts()))
                .min()
                .orElse(0);
        CircuitFit fit = CircuitFit.of(Circuit.parse(text(), context.catalog())).in(context);
        for (int k = 1; k <= arcs && ohmic > 0; k++) {
            fit = fit.bounds("CPE" + k + "_0", Double.NEGATIVE_INFINITY, CellFit.SLOWEST_LAYER / 2 / ohmic);
        }
        return fit;
    }

    /** What the arcs' names rest on. */
    String namingRemark() {
        return arcs == 1
                ? "The model has one arc, so the charge-transfer resistance includes the SEI's."
                : "The fastest arc is named SEI and the slowest charge transfer, by convention; a spectrum alone cannot prove it.";
    }

    /** By convention the slowest arc is charge transfer, and the fastest of several is the SEI. */
    Section section(int arc) {
        return arc == arcs ? Section.CHARGE_TRANSFER : arc == 1 ? Section.SEI : Section.MIDDLE;
    }
}
