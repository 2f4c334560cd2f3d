package org.argand.battery.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.argand.core.Complex;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit.Status;
import org.argand.core.workflow.Run;
import org.argand.fitting.CircuitChoice;
import org.argand.fitting.FitResult;
import org.argand.fitting.ProjectFits;

/** A fitted {@link CellModel}, read in the battery's terms. */
record CellFit(CellModel model, FitResult fit) {
    /** A fit that misses by more than this share of |Z|, rms, is poor. */
    static final double POOR = 0.02;

    /** How far past the measured frequencies an arc's top may lie, as a factor. */
    private static final double REACH = 3;

    /** A flatter arc is a stretch of diffusion, or several arcs in one. */
    private static final double FLATTEST = 0.4;

    /**
     * An arc's capacitance τ/R times the ohmic resistance does not depend on the cell's size. For a double layer it is
     * well under a second; above this many seconds the arc stores charge in the particles, and is diffusion.
     */
    static final double SLOWEST_LAYER = 5;

    /** No salt diffuses across a separator faster than this. */
    private static final double FASTEST_LAYER_S = 0.1;

    /** The rms of |Zdata − Zmodel| / |Zdata|. */
    double misfit() {
        return CircuitChoice.misfit(fit);
    }

    /** The project's current fit of the spectrum in place of this one, if it has the same circuit. */
    CellFit orCurrent(Spectrum spectrum, Run run) {
        return new CellFit(
                model, ProjectFits.in(run).take(fit.circuit(), spectrum).orElse(fit));
    }

    Value.Quantity resistance(int arc) {
        return fit.quantity("R" + arc);
    }

    /** τ = (RQ)^(1/n): the arc's top lies at ωτ = 1. */
    Value.Quantity timeConstant(int arc) {
        int r = fit.circuit().indexOf("R" + arc);
        int q = fit.circuit().indexOf("CPE" + arc + "_0");
        return fit.estimates().derived(Unit.SECOND, values -> Math.pow(values[r] * values[q], 1 / values[q + 1]));
    }

    /**
     * Whether the data show this arc: its size is known to a half, it is round, its top was measured or nearly so,
     * and it is no diffusion.
     */
    boolean resolves(int arc) {
        double topHz = 1 / (2 * Math.PI * timeConstant(arc).value());
        return fit.estimates().status(fit.circuit().indexOf("R" + arc)) == Status.FREE
                && resistance(arc).stderr() < resistance(arc).value() / 2
                && fit.value("CPE" + arc + "_1") >= FLATTEST
                && !isDiffusion(arc)
                && topHz > fit.data().minFrequencyHz() / REACH
                && topHz < fit.data().maxFrequencyHz() * REACH;
    }

    private boolean isDiffusion(int arc) {
        return fit.estimates().status(fit.circuit().indexOf("CPE" + arc + "_0")) == Status.AT_BOUND
                || timeConstant(arc).value() / resistance(arc).value() * fit.value("R0") > SLOWEST_LAYER;
    }

    /** Whether an arc has taken the part of the diffusion, so that the names no longer fit the terms. */
    boolean isMisnamed() {
        return IntStream.rangeClosed(1, model.arcs()).anyMatch(this::isDiffusion);
    }

    /** Whether every arc is resolved, and the slowest is the one that holds the diffusion. */
    boolean isResolved() {
        return !hasFastLayer()
                && !hasSlowLeads()
                && IntStream.rangeClosed(1, model.arcs())
                        .allMatch(arc -> resolves(arc)
                                && (arc == 1
                                        || timeConstant(arc).value()
                                                > timeConstant(arc - 1).value()));
    }

    /** Whether lossy leads are as slow as the first arc. The two then cancel, and take any share of the ohmic resistance. */
    private boolean hasSlowLeads() {
        return model.leads() == CellModel.Leads.LOSSY
                && REACH * fit.value("L0") / fit.value("R9") > timeConstant(1).value();
    }

    /** Whether diffusion through the electrolyte has taken the part of an arc or of the ohmic resistance. */
    private boolean hasFastLayer() {
        return model.diffusion() == CellModel.Diffusion.TRANSMISSIVE
                && fit.value("Ws1_1")
                        < Math.max(FASTEST_LAYER_S, timeConstant(model.arcs()).value());
    }

    /** Whether the ohmic resistance is known to a half. A very flat arc can swallow it. */
    boolean hasOhmic() {
        return fit.quantity("R0").stderr() < fit.value("R0") / 2;
    }

    /** The sum of the arcs' resistances, which depends far less on the model than each does. */
    Value.Quantity arcResistance() {
        int[] indices = IntStream.rangeClosed(1, model.arcs())
                .map(arc -> fit.circuit().indexOf("R" + arc))
                .toArray();
        return fit.estimates()
                .derived(
                        Unit.OHM,
                        values -> IntStream.of(indices)
                                .mapToDouble(i -> values[i])
                                .sum());
    }

    Optional<CellQuantity> term(String key) {
        return terms().stream().filter(term -> term.key().equals(key)).findFirst();
    }

    /** One arc by itself: R/(1 + RQ(jω)ⁿ). */
    Complex arc(int arc, double frequencyHz) {
        return Complex.ofFrequency(frequencyHz)
                .pow(fit.value("CPE" + arc + "_1"))
                .times(fit.value("CPE" + arc + "_0"))
                .plus(1 / fit.value("R" + arc))
                .reciprocal();
    }

    /** What diffusion adds: the whole, less the leads, the ohmic resistance and the plain arcs. */
    Complex diffusion(double frequencyHz) {
        Complex s = Complex.ofFrequency(frequencyHz);
        double[] values = fit.values();
        Complex rest = fit.circuit().impedance(s, values).plus(-fit.value("R0"));
        if (model.leads() != CellModel.Leads.NONE) {
            rest = rest.minus(
                    fit.circuit().impedance(fit.circuit().root().children().getFirst(), s, values));
        }
        for (int arc = 1; arc <= model.arcs(); arc++) {
            rest = rest.minus(arc(arc, frequencyHz));
        }
        return rest;
    }

    /** The terms that this model has. */
    List<CellQuantity> terms() {
        List<CellQuantity> terms = new ArrayList<>();
        if (model.leads() != CellModel.Leads.NONE) {
            terms.add(new CellQuantity("inductance", "Inductance", fit.quantity("L0")));
        }
        terms.add(new CellQuantity(CellQuantity.OHMIC, "Ohmic resistance", fit.quantity("R0")));
        for (int arc = 1; arc <= model.arcs(); arc++) {
            Section section = model.section(arc);
            terms.add(new CellQuantity("r_" + section.key, section.label + " resistance", resistance(arc)));
            terms.add(new CellQuantity("tau_" + section.key, section.label + " time constant", timeConstant(arc)));
        }
        terms.add(new CellQuantity(CellQuantity.ARCS, "Resistance of all arcs", arcResistance()));
        String element = model.diffusion().element;
        terms.addAll(
                switch (model.diffusion()) {
                    case NONE -> List.of();
                    case WARBURG, RANDLES ->
                        List.of(new CellQuantity("sigma", "Diffusion: Warburg coefficient", fit.quantity("W1")));
                    case CPE, RANDLES_CPE ->
                        List.of(
                                new CellQuantity("q_diffusion", "Diffusion: CPE coefficient", fit.quantity("CPE9_0")),
                                new CellQuantity("n_diffusion", "Diffusion: CPE exponent", fit.quantity("CPE9_1")));
                    case RESTRICTED, CYLINDER, SPHERE, TRANSMISSIVE ->
                        List.of(
                                new CellQuantity("r_diffusion", "Diffusion resistance", fit.quantity(element + "_0")),
                                new CellQuantity(
                                        "tau_diffusion", "Diffusion time constant", fit.quantity(element + "_1")));
                });
        return terms;
    }
}
