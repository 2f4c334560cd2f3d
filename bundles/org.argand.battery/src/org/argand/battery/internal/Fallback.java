package org.argand.battery.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.argand.battery.internal.CellModel.Diffusion;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.workflow.Context;

/**
 * What can still be said of a spectrum that the model of its series does not suit.
 *
 * @param basis what the terms come from, in words
 * @param terms only such as keep their meaning with fewer arcs
 */
record Fallback(String basis, List<CellQuantity> terms) {
    /** The top of a sweep reaches down from its highest frequency by this factor. */
    private static final double TOP = 100;

    /** With leads it has six parameters. */
    private static final int FEWEST_AT_TOP = 6;

    /**
     * Tries the model with fewer arcs, then one arc on the top of the sweep for the ohmic resistance alone, and at last
     * the lowest Z′.
     *
     * @param worstMisfit what a fit of the whole spectrum may miss by
     */
    static Fallback of(CellModel model, Spectrum spectrum, double worstMisfit, Context context) {
        Spectrum usable = spectrum.select(i -> spectrum.modulus(i) > 0);
        for (int arcs = model.arcs() - 1; arcs > 0 && usable.size() >= ModelChoice.FEWEST_POINTS; arcs--) {
            CellFit fit = new CellModel(model.leads(), arcs, model.diffusion()).fit(usable, context);
            if (fit.isResolved() && fit.hasOhmic() && fit.misfit() <= worstMisfit) {
                return of(
                        fit,
                        "",
                        key -> Stream.of(Section.SEI, Section.MIDDLE, Section.CHARGE_TRANSFER)
                                .noneMatch(section -> key.endsWith("_" + section.key)));
            }
        }
        Spectrum top = usable.select(i -> usable.frequencyHz(i) >= usable.maxFrequencyHz() / TOP);
        if (top.size() >= FEWEST_AT_TOP) {
            CellFit fit = new CellModel(model.leads(), 1, Diffusion.NONE).fit(top, context);
            if (fit.hasOhmic()) {
                return of(fit, " on the top two decades", CellQuantity.OHMIC::equals);
            }
        }
        double lowest =
                Arrays.stream(usable.realParts()).filter(ohm -> ohm > 0).min().orElse(Double.NaN);
        return new Fallback(
                "the lowest Z′", List.of(new CellQuantity(CellQuantity.OHMIC, "", Value.of(lowest, Unit.OHM))));
    }

    private static Fallback of(CellFit fit, String where, Predicate<String> keeps) {
        return new Fallback(
                fit.model().text() + where,
                new Rivals(fit, List.of())
                        .terms().stream()
                                .filter(term -> keeps.test(term.key())
                                        && (term.isDetermined() || term.key().equals(CellQuantity.OHMIC)))
                                .toList());
    }

    /** A term that has no value gets this one's, if it has one. */
    CellQuantity fill(CellQuantity term) {
        return terms.stream()
                .filter(own -> Double.isNaN(term.value()) && own.key().equals(term.key()))
                .findFirst()
                .map(own -> term.with(own.quantity()))
                .orElse(term);
    }
}
