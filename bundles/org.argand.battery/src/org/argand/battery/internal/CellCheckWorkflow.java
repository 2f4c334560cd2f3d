package org.argand.battery.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.Conditions;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.CurrentFits;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** Validates one battery spectrum, chooses its model, and names its terms. */
public final class CellCheckWorkflow implements Workflow {
    /** The CPE exponent below which an arc gets a remark. */
    private static final double BROAD = 0.6;

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                ModelChoice.ARCS, ModelChoice.DIFFUSION, FrequencyRange.MIN, FrequencyRange.MAX, CurrentFits.USE);
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(
                ConditionUse.optional(Conditions.TEMPERATURE, "named in the answer, as the resistances depend on it"),
                ConditionUse.optional(Conditions.STATE_OF_CHARGE, "likewise"));
    }

    @Override
    public Result run(Run run) {
        CheckedSweep sweep = CheckedSweep.of(run.spectrum(), run);
        Spectrum spectrum = sweep.points();
        ModelChoice choice =
                new ModelChoice(List.of(spectrum), run, ModelChoice.arcs(run), ModelChoice.diffusions(run));
        Rivals rivals = choice.rivals();
        CellFit cell = rivals.chosen();
        Landmarks landmarks = Landmarks.of(spectrum);
        SpectrumSections sections = new SpectrumSections(cell, landmarks);
        Result.Builder result = Result.builder()
                .answer(resistances(rivals), shares(rivals), trust(sweep, cell))
                .text(
                        "verdict",
                        "Kramers-Kronig verdict",
                        sweep.validation().verdict().id())
                .value("sections", "Sections found, of five", sections.count(), Unit.NONE)
                .value("misfit", "Misfit / |Z|, rms", cell.misfit(), Unit.NONE);
        Stream.concat(rivals.terms().stream(), landmarks.terms().stream())
                .forEach(term -> result.value(term.key(), term.label(), term.quantity()));
        result.notices(sweep.notices())
                .notices(rivals.warning().stream().toList())
                .notices(landmarks.gapWarning("The spectrum", spectrum))
                .info(
                        "The named terms' errors allow for the misfit and for models that fit about as well; those of the circuit's parameters do not.");
        addRemarks(cell, landmarks, result);
        return result.fit(cell.fit().fitted())
                .table(sections.table())
                .table(choice.table())
                .plot(sections.plot())
                .plots(cell.fit().plots().stream()
                        .filter(plot -> !plot.id().equals("nyquist"))
                        .toList())
                .plot(sweep.validation().residualPlot())
                .build();
    }

    private static String resistances(Rivals rivals) {
        return "The ohmic resistance is "
                + Phrases.magnitude(rivals.read(cell -> cell.fit().quantity("R0")))
                + " and the arcs add " + Phrases.magnitude(rivals.read(CellFit::arcResistance))
                + Phrases.state(rivals.chosen().fit().data().conditions()) + ".";
    }

    private static String shares(Rivals rivals) {
        CellModel model = rivals.chosen().model();
        if (model.arcs() == 1) {
            return "There is one arc, for the SEI and charge transfer together.";
        }
        return rivals.terms().stream()
                .flatMap(term -> IntStream.rangeClosed(1, model.arcs())
                        .mapToObj(model::section)
                        .filter(section -> term.key().equals("r_" + section.key))
                        .map(section -> section.label + ": " + Phrases.magnitude(term.quantity()) + "."))
                .collect(Collectors.joining(" "));
    }

    private static String trust(CheckedSweep sweep, CellFit cell) {
        return (sweep.violated() ? "The spectrum is not consistent" : "The spectrum is consistent")
                + " by the Kramers-Kronig test, and the model misses it by " + Phrases.percent(cell.misfit()) + ".";
    }

    private static void addRemarks(CellFit cell, Landmarks landmarks, Result.Builder result) {
        if (cell.misfit() > CellFit.POOR) {
            result.warning("The best battery model misses by " + Si.format(100 * cell.misfit(), Unit.PERCENT, 2)
                    + ", so its terms are rough; see the residuals.");
        }
        if (!cell.isResolved()) {
            result.warning("The data do not resolve every arc, so the terms may be mixed up; measure a wider range.");
        }
        if (cell.model().arcs() > 1) {
            result.info(cell.model().namingRemark());
        }
        for (int arc = 1; arc <= cell.model().arcs(); arc++) {
            if (cell.fit().value("CPE" + arc + "_1") < BROAD) {
                result.info(cell.model().section(arc).label
                        + ": the arc is very flat, and probably holds several processes.");
            }
        }
        if (Double.isNaN(landmarks.crossingHz())) {
            result.info("The sweep does not cross the real axis, so the ohmic resistance is extrapolated.");
        }
    }
}
