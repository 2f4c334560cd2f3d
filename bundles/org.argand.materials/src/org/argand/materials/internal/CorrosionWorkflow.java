package org.argand.materials.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.argand.circuit.Circuit;
import org.argand.core.Conditions;
import org.argand.core.Phrases;
import org.argand.core.Physics;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.catalog.Catalog;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Geometry;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.CurrentFits;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.FitResult;

/** The corrosion current B/Rp by Stern and Geary, with B = βa·βc/(ln 10·(βa + βc)), and by Faraday's law the rate of thinning. */
public final class CorrosionWorkflow implements Workflow {
    private static final Setting<String> CIRCUIT = Setting.circuit(
                    "circuit",
                    "The model; by default one arc, with diffusion, a second arc or a loop where the data show one")
            .optional()
            .advanced();
    private static final Setting<List<String>> RESISTANCES = Setting.texts(
                    "resistances", "With your own circuit: its resistances that add up to Rp")
            .byDefault("R1")
            .labelled("Resistances in Rp")
            .offering(Offer.PARAMETERS)
            .advanced();
    private static final Setting<Double> ANODIC = Setting.number(
                    "anodic_slope", Unit.VOLT, "The anodic Tafel slope, per decade")
            .positive()
            .usually(0.01, 2)
            .byDefault("120m")
            .labelled("Anodic Tafel slope", "Per decade")
            .shownIn("mV");
    private static final Setting<Double> CATHODIC = Setting.number(
                    "cathodic_slope", Unit.VOLT, "The cathodic Tafel slope, per decade")
            .positive()
            .usually(0.01, 2)
            .byDefault("120m")
            .labelled("Cathodic Tafel slope", "Per decade")
            .shownIn("mV");
    private static final Setting<Double> WEIGHT = Setting.number(
                    "equivalent_weight", new Unit("g/mol"), "The metal's molar mass over its charge number")
            .positive()
            .byDefault("27.92");
    private static final Setting<Double> DENSITY = Setting.number(
                    "density", new Unit("kg/m^3"), "The metal's density, such as 7.87 g/cm3")
            .between(500, 25_000)
            .byDefault("7870")
            .labelled("Density", "The metal's; by default that of iron")
            .shownIn("g/cm^3");

    private static final String ONE_ARC = "rq";
    private static final double YEAR = 365.25 * 86_400;

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                Geometry.AREA,
                Geometry.DIAMETER,
                CIRCUIT,
                RESISTANCES,
                ANODIC,
                CATHODIC,
                WEIGHT,
                DENSITY,
                FrequencyRange.MIN,
                FrequencyRange.MAX,
                CurrentFits.USE);
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(
                ConditionUse.optional("area or diameter", "for the rate, in place of the settings"),
                ConditionUse.optional(Conditions.TEMPERATURE, "named in the answer"));
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        parts(settings, catalog);
    }

    private static Resistances parts(Settings settings, Catalog catalog) {
        return new Resistances(
                Circuit.parse(settings.find(CIRCUIT).orElse(ONE_ARC), catalog), settings.get(RESISTANCES));
    }

    @Override
    public Result run(Run run) {
        Spectrum spectrum = FrequencyRange.apply(run.settings(), run.spectrum());
        CorrodingSurface surface =
                run.settings().isGiven(CIRCUIT) || run.settings().isGiven(RESISTANCES)
                        ? CorrodingSurface.of(spectrum, run.find(CIRCUIT).orElse(ONE_ARC), run.get(RESISTANCES), run)
                        : CorrodingSurface.choose(spectrum, run);
        Value.Quantity resistance = surface.resistanceOrBound();
        BiFunction<String, Value.Quantity, String> told = (limit, found) ->
                surface.closes() ? Phrases.of(found) : limit + Si.format(found.value(), found.unit(), 2);
        double sternGeary =
                run.get(ANODIC) * run.get(CATHODIC) / (Math.log(10) * (run.get(ANODIC) + run.get(CATHODIC)));
        double ampere = sternGeary / resistance.value();
        Value.Quantity current = Value.of(ampere, Unit.AMPERE, ampere * resistance.stderr() / resistance.value());
        Result.Builder result = Result.builder()
                .value(
                        "polarisation_resistance",
                        "Rp = " + surface.formula() + (surface.closes() ? "" : ", at least"),
                        resistance)
                .value("corrosion_current", "Corrosion current", current);
        List<String> answer = new ArrayList<>();
        Optional<Double> area = Geometry.findArea(run.settings(), spectrum);
        String state = Phrases.state(spectrum.conditions());
        if (area.isPresent()) {
            Value.Quantity density = Phrases.scaled(current, 1 / area.get(), new Unit("A/m^2"));
            Value.Quantity rate = Phrases.scaled(
                    density, run.get(WEIGHT) / 1000 / (Physics.FARADAY * run.get(DENSITY)), new Unit("m/s"));
            Value.Quantity yearly = Phrases.scaled(rate, 1000 * YEAR, new Unit("mm/year"));
            result.value("current_density", "Current density", density)
                    .value("corrosion_rate", "Corrosion rate", rate)
                    .value("corrosion_rate_mm_per_year", "Corrosion rate, a year", yearly);
            answer.add("The corrosion rate is " + told.apply("at most ", yearly) + state + ", a current of "
                    + told.apply("", density) + "; Rp is "
                    + told.apply("at least ", Phrases.scaled(resistance, area.get(), new Unit("ohm*m^2")))
                    + ".");
        } else {
            answer.add("The corrosion current is " + told.apply("at most ", current) + state + ", and Rp is "
                    + told.apply("at least ", resistance) + ". For a corrosion rate, give the area.");
        }
        answer.addAll(assumptions(area.isPresent(), run.settings()));
        warn(surface, run, result);
        FitResult fit = surface.choice().chosen();
        return result.answer(answer.toArray(String[]::new))
                .fit(fit.fitted())
                .plots(fit.plots())
                .build();
    }

    private static List<String> assumptions(boolean hasRate, Settings settings) {
        List<String> sentences = new ArrayList<>();
        if (hasRate && !(settings.isGiven(WEIGHT) && settings.isGiven(DENSITY))) {
            sentences.add("The rate is for iron, unless both equivalent_weight and density are set.");
        }
        if (!settings.isGiven(ANODIC) || !settings.isGiven(CATHODIC)) {
            sentences.add(
                    "A Tafel slope of 120 mV is assumed, which can put the current out by a factor of two; the error shown is the fit's alone.");
        }
        return sentences;
    }

    private static void warn(CorrodingSurface surface, Run run, Result.Builder result) {
        if (!surface.closes()) {
            result.warning(
                    "The arc does not close within the sweep, so Rp is not known and the rate may be far lower; measure to lower frequencies.");
        }
        if (!run.settings().isGiven(RESISTANCES) && !surface.leftOut().isEmpty()) {
            result.warning("Rp leaves out " + String.join(" and ", surface.leftOut())
                    + ", so the rate may be far too high. Name all its parts with the setting resistances.");
        }
        surface.caveat().ifPresent(result::info);
        result.notices(
                run.settings().isGiven(CIRCUIT)
                        ? surface.choice().chosen().notices()
                        : surface.choice().warnings());
    }
}
