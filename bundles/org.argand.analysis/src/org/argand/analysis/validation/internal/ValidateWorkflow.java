package org.argand.analysis.validation.internal;

import java.util.List;
import org.argand.analysis.validation.KramersKronig;
import org.argand.analysis.validation.Representation;
import org.argand.analysis.validation.Validation;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.plot.Plot;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** The Kramers-Kronig test of one spectrum. */
public final class ValidateWorkflow implements Workflow {
    private enum Output {
        NONE,
        REBUILT,
        VALID
    }

    private static final Setting<Representation> REPRESENTATION = Setting.choice(
                    "representation", Representation.AUTO, "The quantity to test")
            .labelled("Quantity to test");
    private static final Setting<Integer> TERMS = Setting.integer("terms", "Run the classic test with so many RC terms")
            .between(1, KramersKronig.MAX_TERMS)
            .optional()
            .labelled("Number of RC terms")
            .advanced();
    private static final Setting<Double> MU = Setting.number(
                    "mu", Unit.NONE, "Run the classic test, adding terms until μ is below this, customarily 0.85")
            .between(Double.MIN_VALUE, 1)
            .optional()
            .labelled("Limit of μ")
            .advanced();
    private static final Setting<Boolean> CAPACITANCE = Setting.flag(
                    "capacitance", "Give the classic test a series capacitance")
            .byDefault("true")
            .labelled("Series capacitance")
            .advanced();
    private static final Setting<Output> OUTPUT = Setting.choice(
                    "output", Output.NONE, "The spectrum to return: the rebuilt one, or the valid points")
            .labelled("Spectrum to return", "It can then be added to the project")
            .choicesLabelled("None", "The rebuilt spectrum", "The valid points");

    @Override
    public List<Setting<?>> settings() {
        return List.of(REPRESENTATION, TERMS, MU, CAPACITANCE, FrequencyRange.MIN, FrequencyRange.MAX, OUTPUT);
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        FrequencyRange.check(settings);
        test(settings);
    }

    private static KramersKronig test(Settings settings) {
        if (settings.find(TERMS).isPresent() && settings.find(MU).isPresent()) {
            throw new UsageException("give either terms or mu, not both");
        }
        KramersKronig test = settings.find(TERMS)
                .map(KramersKronig::fixedOrder)
                .or(() -> settings.find(MU).map(KramersKronig::muCriterion))
                .orElse(KramersKronig.automatic())
                .in(settings.get(REPRESENTATION));
        return settings.get(CAPACITANCE) ? test : test.withoutCapacitance();
    }

    @Override
    public Result run(Run run) {
        Spectrum spectrum = FrequencyRange.apply(run.settings(), run.spectrum());
        Validation found = test(run.settings()).test(spectrum, run.progress());
        Result.Builder result =
                ValidationReport.of(spectrum, found).plotsOnDemand(() -> List.of(nyquist(spectrum, found)));
        if (run.get(OUTPUT) == Output.REBUILT) {
            result.measurement(found.rebuilt());
        } else if (run.get(OUTPUT) == Output.VALID && found.validRange().isPresent()) {
            result.measurement(new InstrumentRating(found.validPoints()).undoubted());
        } else if (run.get(OUTPUT) == Output.VALID) {
            result.warning("No band is valid, so no spectrum is returned.");
        }

        return result.build();
    }

    private static Plot nyquist(Spectrum spectrum, Validation found) {
        SpectrumPlots plots = new SpectrumPlots();
        Spectrum valid = found.validPoints();
        Spectrum outside = ValidationAnswer.outside(spectrum, found);
        if (valid.size() > 0) {
            plots.points("Valid", valid);
        }
        if (outside.size() > 0) {
            plots.points("Not valid", outside);
        }
        if (!found.outliers().isEmpty()) {
            plots.points("Outliers", spectrum.select(found.outliers()::contains));
        }
        Plot plot = plots.line("Rebuilt", found.rebuilt()).nyquist();
        // Workflows that include this result have a plot called nyquist of their own.
        return new Plot("kk-nyquist", "Valid points", plot.x(), plot.y(), true, plot.series());
    }
}
