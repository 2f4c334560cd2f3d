package org.argand.phantom.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.argand.analysis.trend.Estimate;
import org.argand.analysis.trend.PolynomialFit;
import org.argand.core.Si;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.plot.Series;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** What to weigh for a phantom of a wanted conductivity: the paper's table 1, scaled, with the salt from the batches' line. */
public final class RecipeWorkflow implements Workflow {
    private static final Setting<Double> CONDUCTIVITY = Setting.number(
                    "conductivity", Unit.SIEMENS_PER_METRE, "The wanted conductivity")
            .positive()
            .optional();
    private static final Setting<String> TISSUE = Setting.choice(
                    "tissue", Arrays.stream(Tissue.values()).map(Tissue::id).toList(), "The tissue to match, instead")
            .optional();
    private static final Setting<Double> FREQUENCY = Setting.number(
                    "frequency", Unit.HERTZ, "The frequency at which to match the tissue")
            .positive()
            .byDefault("10k");
    private static final Setting<Double> VOLUME = Setting.number(
                    "volume", new Unit("m^3"), "The volume to make, such as 500 mL")
            .between(1e-6, 0.5)
            .byDefault("625 mL");
    private static final Unit GRAM = new Unit("g");
    private static final Unit MILLILITRE = new Unit("mL");
    private static final double CALIBRATED_UP_TO_HZ = 1e5;

    @Override
    public Inputs inputs() {
        return Inputs.NONE;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(CONDUCTIVITY, TISSUE, FREQUENCY, VOLUME, Batches.FILE);
    }

    @Override
    public Result run(Run run) {
        if (run.find(CONDUCTIVITY).isPresent() == run.find(TISSUE).isPresent()) {
            throw new UsageException("give either a conductivity or a tissue");
        }
        double frequency = run.get(FREQUENCY);
        double target = run.find(CONDUCTIVITY)
                .orElseGet(() -> Tissue.valueOf(
                                run.get(TISSUE).toUpperCase(Locale.ROOT).replace('-', '_'))
                        .conductivity(frequency));
        Batches batches = Batches.of(run);
        PolynomialFit line = batches.line();
        DoubleSummaryStatistics reached = Arrays.stream(batches.conductivity()).summaryStatistics();
        double least = Math.max(reached.getMin(), line.at(0));
        if (line.coefficient(1) <= 0 || target < least || target > reached.getMax()) {
            throw new UsageException(siemens(target) + " is out of reach: the batches give from " + siemens(least)
                    + " to " + siemens(reached.getMax()) + ", rising with the salt. Measure batches that cover it");
        }
        double salt = (target - line.coefficient(0)) / line.coefficient(1);
        Estimate expected = line.predict(salt, 0.95);
        double scale = run.get(VOLUME) / Batches.PAPER_VOLUME;
        Table ingredients = Table.builder("ingredients", "Ingredients")
                .column("ingredient", "Ingredient")
                .column("amount", "Amount")
                .row("Gelatine powder", Value.of(40 * scale, GRAM))
                .row("Distilled water, to swell it", Value.of(250 * scale, MILLILITRE))
                .row("Distilled water, added later", Value.of(333 * scale, MILLILITRE))
                .row("Sodium chloride", Value.of(1000 * salt * run.get(VOLUME), GRAM))
                .row("Ethyl 4-hydroxybenzoate", Value.of(3 * scale, GRAM))
                .row("Formaldehyde solution, 37 %", Value.of(2 * scale, MILLILITRE))
                .build();
        Result.Builder result = Result.builder()
                .value("conductivity", "Target", target, Unit.SIEMENS_PER_METRE)
                .value("nacl", "NaCl; kg/m³ are g/L", salt, Batches.CONCENTRATION)
                .value("nacl_mass", "NaCl in all", salt * run.get(VOLUME), new Unit("kg"))
                .value("conductivity_low", "Expect at least (95 %)", expected.low(), Unit.SIEMENS_PER_METRE)
                .value("conductivity_high", "Expect at most (95 %)", expected.high(), Unit.SIEMENS_PER_METRE)
                .table(ingredients)
                .plot(batches.plot(Series.points("Target", new double[] {salt}, new double[] {target})))
                .notices(batches.notices())
                .info(
                        "Swell the gelatine, melt it in a water bath at 50 °C while stirring, add the rest, pour, and keep it cool. Formaldehyde is toxic: work under a fume hood.");
        if (frequency > CALIBRATED_UP_TO_HZ && run.find(Batches.FILE).isEmpty()) {
            result.warning("The batches were measured at 10 kHz, and the gel's conductivity is taken to be the same at "
                    + Si.format(frequency, Unit.HERTZ, 3) + ".");
        }
        return (Tissue.isKnownAt(frequency) ? result.table(Tissue.comparison(target, frequency)) : result).build();
    }

    private static String siemens(double conductivity) {
        return Si.format(conductivity, Unit.SIEMENS_PER_METRE, 3);
    }
}
