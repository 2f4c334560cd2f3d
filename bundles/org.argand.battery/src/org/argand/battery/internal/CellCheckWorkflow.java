package org.argand.battery.internal;

import java.util.List;
import java.util.stream.Stream;
import org.argand.analysis.validation.KramersKronig;
import org.argand.analysis.validation.Validation;
import org.argand.analysis.validation.Verdict;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** Validates one battery spectrum, chooses its model, and names its terms. */
public final class CellCheckWorkflow implements Workflow {
    /** The CPE exponent below which an arc gets a remark. */
    private static final double BROAD = 0.6;

    @Override
    public List<Setting<?>> settings() {
        return List.of(ModelChoice.ARCS, ModelChoice.DIFFUSION, FrequencyRange.MIN, FrequencyRange.MAX);
    }

    @Override
    public Result run(Run run) {
        Spectrum whole = FrequencyRange.apply(run.settings(), run.spectrum());
        ModelChoice.require(whole);
        Validation validation = KramersKronig.automatic().test(whole, run.progress());
        List<Integer> outliers = validation.outliers();
        Spectrum spectrum = whole.select(i -> !outliers.contains(i));
        ModelChoice choice = new ModelChoice(List.of(spectrum), run, ModelChoice.arcs(run));
        CellFit cell = choice.fits().getFirst();
        Landmarks landmarks = Landmarks.of(spectrum);
        Sections sections = new Sections(cell, landmarks);
        Result.Builder result = Result.builder()
                .text("verdict", "Kramers-Kronig verdict", validation.verdict().id())
                .value("sections", "Sections found, of five", sections.count(), Unit.NONE)
                .value("misfit", "Misfit / |Z|, rms", cell.misfit(), Unit.NONE);
        Rivals rivals = choice.rivals();
        Stream.concat(cell.terms().stream().map(rivals::widened), landmarks.terms().stream())
                .forEach(term -> result.value(term.key(), term.label(), term.quantity()));
        if (validation.verdict() != Verdict.PASS) {
            result.warning(validation.reason());
        }
        if (!outliers.isEmpty()) {
            result.info("Outliers left out: " + outliers.size() + ".");
        }
        result.notices(cell.terms().stream()
                .flatMap(term -> rivals.warning(term).stream())
                .toList());
        if (!rivals.fits().isEmpty()) {
            result.info(
                    "The named terms' errors include how far equally good models differ; those of the circuit's parameters do not.");
        }
        result.notices(landmarks.gapWarning("The spectrum", spectrum));
        addRemarks(cell, landmarks, result);
        return result.notices(cell.fit().notices())
                .fit(cell.fit().fitted())
                .table(sections.table())
                .table(choice.table())
                .plot(sections.plot())
                .plots(cell.fit().plots().stream()
                        .filter(plot -> !plot.id().equals("nyquist"))
                        .toList())
                .plot(validation.residualPlot())
                .build();
    }

    private static void addRemarks(CellFit cell, Landmarks landmarks, Result.Builder result) {
        if (cell.misfit() > CellFit.POOR) {
            result.warning("The best battery model misses by " + Si.format(100 * cell.misfit(), Unit.PERCENT, 2)
                    + ", so its terms are rough; see the residuals.");
        }
        if (!cell.isResolved()) {
            result.warning("The data do not resolve every arc, so the terms may be mixed up; measure a wider range.");
        }
        result.info(cell.model().namingRemark());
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
