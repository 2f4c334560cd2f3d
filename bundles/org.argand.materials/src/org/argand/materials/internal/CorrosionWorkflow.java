package org.argand.materials.internal;

import java.util.List;
import org.argand.circuit.Circuit;
import org.argand.core.Physics;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.catalog.Catalog;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Geometry;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.FitResult;

/** The corrosion current B/Rp by Stern and Geary, with B = βa·βc/(ln 10·(βa + βc)), and by Faraday's law the rate of thinning. */
public final class CorrosionWorkflow implements Workflow {
    private static final Setting<String> CIRCUIT =
            Setting.circuit("circuit", "The model").byDefault("rq");
    private static final Setting<List<String>> RESISTANCES = Setting.texts(
                    "resistances", "The circuit's resistances that add up to Rp")
            .byDefault("R1");
    private static final Setting<Double> ANODIC = Setting.number(
                    "anodic_slope", Unit.VOLT, "The anodic Tafel slope, per decade")
            .positive()
            .usually(0.01, 2)
            .byDefault("120m");
    private static final Setting<Double> CATHODIC = Setting.number(
                    "cathodic_slope", Unit.VOLT, "The cathodic Tafel slope, per decade")
            .positive()
            .usually(0.01, 2)
            .byDefault("120m");
    private static final Setting<Double> WEIGHT = Setting.number(
                    "equivalent_weight", new Unit("g/mol"), "The metal's molar mass over its charge number")
            .positive()
            .byDefault("27.92");
    private static final Setting<Double> DENSITY = Setting.number(
                    "density", new Unit("kg/m^3"), "The metal's density, such as 7.87 g/cm3")
            .between(500, 25_000)
            .byDefault("7870");
    /** The relative error from which Rp counts as unknown. */
    private static final double UNKNOWN = 0.5;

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
                FrequencyRange.MAX);
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        parts(settings, Circuit.parse(settings.get(CIRCUIT), catalog));
    }

    private static Resistances parts(Settings settings, Circuit circuit) {
        return new Resistances(circuit, settings.get(RESISTANCES));
    }

    @Override
    public Result run(Run run) {
        Circuit circuit = Circuit.parse(run.get(CIRCUIT), run.catalog());
        Resistances parts = parts(run.settings(), circuit);
        FitResult fit =
                CircuitFit.of(circuit).in(run.context()).fit(FrequencyRange.apply(run.settings(), run.spectrum()));
        Value.Quantity resistance = parts.sum(fit);
        double error = resistance.stderr() / resistance.value();
        double current = run.get(ANODIC)
                * run.get(CATHODIC)
                / (Math.log(10) * (run.get(ANODIC) + run.get(CATHODIC)))
                / resistance.value();
        Result.Builder result = Result.builder()
                .value("polarisation_resistance", "Rp = " + String.join(" + ", run.get(RESISTANCES)), resistance)
                .value("corrosion_current", "Corrosion current", current, Unit.AMPERE, error * current);
        if (!(error < UNKNOWN)) {
            result.warning(
                    "The arc does not close within the sweep, so Rp is not known and the rate may be far lower; measure to lower frequencies.");
        }
        if (!run.settings().isGiven(RESISTANCES) && !parts.leftOut(fit).isEmpty()) {
            result.warning("Rp leaves out " + String.join(" and ", parts.leftOut(fit))
                    + ", so the rate may be far too high. Name all its parts with the setting resistances.");
        }
        Geometry.findArea(run.settings(), run.spectrum())
                .ifPresentOrElse(
                        area -> {
                            double rate =
                                    current / area * run.get(WEIGHT) / 1000 / (Physics.FARADAY * run.get(DENSITY));
                            result.value(
                                            "current_density",
                                            "Current density",
                                            current / area,
                                            new Unit("A/m^2"),
                                            error * current / area)
                                    .value("corrosion_rate", "Corrosion rate", rate, new Unit("m/s"), error * rate)
                                    .value(
                                            "corrosion_rate_mm_per_year",
                                            "Corrosion rate, a year",
                                            1000 * YEAR * rate,
                                            new Unit("mm/year"),
                                            1000 * YEAR * error * rate);
                            if (!run.settings().isGiven(WEIGHT)
                                    || !run.settings().isGiven(DENSITY)) {
                                result.warning(
                                        "The rate is for iron, unless both equivalent_weight and density are set.");
                            }
                        },
                        () -> result.info("For a corrosion rate, give the area."));
        if (!run.settings().isGiven(ANODIC) || !run.settings().isGiven(CATHODIC)) {
            result.warning(
                    "A Tafel slope of 120 mV was assumed, which can put the current out by a factor of two; the error shown is the fit's alone.");
        }
        return result.fit(fit.fitted())
                .plots(fit.plots())
                .notices(fit.notices())
                .build();
    }
}
