package org.argand.phantom.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.argand.analysis.trend.Estimate;
import org.argand.core.Si;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.plot.Series;
import org.argand.core.settings.FrequencyRange;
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
    private static final Setting<Double> FREQUENCY = Setting.number(
                    "frequency", Unit.HERTZ, "The frequency at which to match the tissue")
            .positive()
            .byDefault("10k");
    private static final Setting<Double> VOLUME = Setting.number(
                    "volume", new Unit("m^3"), "The volume to make, such as 500 mL")
            .between(1e-6, 0.5)
            .byDefault("625 mL")
            .labelled("Volume", "The volume to make");
    private static final Unit GRAM = new Unit("g");
    private static final Unit MILLILITRE = new Unit("mL");
    private static final double CALIBRATED_UP_TO_HZ = 1e5;

    /** The share of the recipe's volume that is water. The gel's permittivity is taken as that share of salt water's. */
    private static final double WATER_SHARE = 583.0 / 625;

    @Override
    public Inputs inputs() {
        return Inputs.NONE;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                CONDUCTIVITY,
                Tissue.CHOICE,
                FREQUENCY,
                VOLUME,
                Batches.FILE,
                Batches.TEMPERATURE,
                FrequencyRange.MIN,
                FrequencyRange.MAX,
                Match.TOLERANCE);
    }

    @Override
    public Result run(Run run) {
        Optional<Tissue> tissue = Tissue.of(run);
        if (run.find(CONDUCTIVITY).isPresent() == tissue.isPresent()) {
            throw new UsageException("give either a conductivity or a tissue");
        }
        double frequency = run.get(FREQUENCY);
        double target = run.find(CONDUCTIVITY)
                .orElseGet(() -> tissue.orElseThrow().at(frequency).conductivity());
        Batches batches = Batches.of(run);
        // From about 100 MHz on, the water's own loss gives part of the conductivity.
        double water = gel(frequency, 0, 0, batches).conductivity();
        String subject = siemens(target)
                + tissue.map(one -> ", as in " + one.words() + " at " + Si.format(frequency, Unit.HERTZ, 3) + ",")
                        .orElse("");
        requireReach(subject, target, water, batches);
        double salt = Math.max(0, batches.curve().inverse(target - water, 0.95).value());
        Estimate expected = batches.curve().predict(salt, 0.95);
        double litres = 1000 * run.get(VOLUME);
        List<String> answer = new ArrayList<>(List.of("For " + subject + " use " + Si.format(salt * litres, GRAM, 3)
                + " of salt in " + Si.format(1000 * litres, MILLILITRE, 3)
                + MeasuredGel.at(run.find(Batches.TEMPERATURE).orElse(Double.NaN)) + "."));
        Result.Builder result = Result.builder()
                .value("conductivity", "Target", target, Unit.SIEMENS_PER_METRE)
                .value("nacl", "NaCl", salt, Batches.CONCENTRATION)
                .value("nacl_mass", "NaCl in all", salt * run.get(VOLUME), new Unit("kg"))
                .value(
                        "conductivity_low",
                        "Expect at least (95 %)",
                        water + Math.max(0, expected.low()),
                        Unit.SIEMENS_PER_METRE)
                .value("conductivity_high", "Expect at most (95 %)", water + expected.high(), Unit.SIEMENS_PER_METRE)
                .table(ingredients(salt, run.get(VOLUME)))
                .plot(batches.plot(Series.points("Target", new double[] {salt}, new double[] {target - water})))
                .notices(batches.notices())
                .info(
                        "Swell the gelatine, melt it in a water bath at 50 °C while stirring, add the rest, pour, and keep it cool. Formaldehyde is toxic: work under a fume hood.");
        if (Tissue.isKnownAt(frequency)) {
            result.table(Tissue.comparison(target, frequency));
        }
        tissue.ifPresent(wanted -> {
            DoubleFunction<Medium> made = at -> gel(at, salt, target - water, batches);
            Match match = new Match(
                    wanted,
                    Arrays.stream(Match.band(run, frequency)).mapToObj(made).toList(),
                    run.get(Match.TOLERANCE));
            answer.add(match.sentences().getFirst());
            answer.add(permittivity(made.apply(frequency), wanted.at(frequency), match.tolerance()));
            match.addTo(result, false);
        });
        if (frequency > CALIBRATED_UP_TO_HZ && run.find(Batches.FILE).isEmpty()) {
            result.info("The batches were measured at 10 kHz. At " + Si.format(frequency, Unit.HERTZ, 3)
                    + " the gel is taken to behave like salt water.");
        }
        return result.answer(answer.toArray(String[]::new)).build();
    }

    private static Medium gel(double frequencyHz, double gramsPerLitre, double ionic, Batches batches) {
        return Medium.of(
                frequencyHz,
                SaltWater.permittivity(frequencyHz, batches.kelvin(), gramsPerLitre)
                        .times(WATER_SHARE),
                ionic);
    }

    private static void requireReach(String subject, double target, double water, Batches batches) {
        if (batches.line().coefficient(1) <= 0) {
            throw new UsageException(
                    subject + " is out of reach: the batches' conductivity does not rise with their salt");
        }
        double least = water
                + Math.max(
                        StatUtils.min(batches.conductivity()), batches.curve().at(0));
        double most = water + StatUtils.max(batches.conductivity());
        if (target < least && (StatUtils.min(batches.salt()) == 0 || target < water)) {
            throw new UsageException(subject + " is out of reach of gelatine and salt: with no salt at all the gel has "
                    + siemens(least) + ". It needs an insulating part, such as oil, or another base");
        }
        if (target < least || target > most) {
            throw new UsageException(subject + " is out of reach of these batches, which give from " + siemens(least)
                    + " to " + siemens(most) + ". Measure some with " + (target > most ? "more" : "less")
                    + " salt, and give them as batches");
        }
    }

    private static String permittivity(Medium gel, Medium tissue, double tolerance) {
        String both = "the gel has about " + Si.format(gel.permittivity(), Unit.NONE, 2) + ", and the tissue "
                + Si.format(tissue.permittivity(), Unit.NONE, 3) + ".";
        return Math.abs(gel.permittivity() / tissue.permittivity() - 1) <= tolerance
                ? "The permittivity matches too: " + both
                : "Gelatine and salt cannot match the permittivity: " + both;
    }

    private static Table ingredients(double salt, double volume) {
        double scale = volume / Batches.PAPER_VOLUME;
        return Table.builder("ingredients", "Ingredients")
                .column("ingredient", "Ingredient")
                .column("amount", "Amount")
                .row("Gelatine powder", Value.of(40 * scale, GRAM))
                .row("Distilled water, to swell it", Value.of(250 * scale, MILLILITRE))
                .row("Distilled water, added later", Value.of(333 * scale, MILLILITRE))
                .row("Sodium chloride", Value.of(1000 * salt * volume, GRAM))
                .row("Ethyl 4-hydroxybenzoate", Value.of(3 * scale, GRAM))
                .row("Formaldehyde solution, 37 %", Value.of(2 * scale, MILLILITRE))
                .build();
    }

    private static String siemens(double conductivity) {
        return Si.format(conductivity, Unit.SIEMENS_PER_METRE, 3);
    }
}
