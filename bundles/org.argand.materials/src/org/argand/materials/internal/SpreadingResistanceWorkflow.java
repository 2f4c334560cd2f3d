package org.argand.materials.internal;

import java.util.List;
import org.argand.core.Conditions;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.CurrentFits;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.CircuitChoice;
import org.argand.fitting.ProjectFits;

/** The local conductivity under a small disc contact on a half-space, from R = 1/(4·r·σ). */
public final class SpreadingResistanceWorkflow implements Workflow {
    private static final Setting<Double> RADIUS = Setting.number("radius", Unit.METRE, "The contact's radius")
            .positive()
            .usually(1e-10, 0.01)
            .labelled("Contact radius")
            .shownIn("nm");
    private static final Setting<Double> RESISTANCE = Setting.number(
                    "resistance", Unit.OHM, "The resistance, instead of a spectrum")
            .positive()
            .optional();
    private static final Setting<Double> CONDUCTIVITY = Setting.number(
                    "conductivity", Unit.SIEMENS_PER_METRE, "The conductivity, to predict the resistance")
            .positive()
            .optional();
    private static final Setting<Double> DOUBLE_LAYER = Setting.number(
                    "double_layer", new Unit("F/m^2"), "The double layer's capacitance per area")
            .positive()
            .usually(1e-4, 3)
            .byDefault("10 µF/cm²")
            .shownIn("µF/cm^2");

    private static final List<String> CIRCUITS = List.of("p(R1,CPE1)", "R0-p(R1,CPE1)", "p(R1,CPE1)-CPE2");

    @Override
    public Inputs inputs() {
        return Inputs.together(Inputs.Kind.SPECTRA, 0, 1);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                RADIUS,
                RESISTANCE,
                CONDUCTIVITY,
                DOUBLE_LAYER,
                FrequencyRange.MIN,
                FrequencyRange.MAX,
                CurrentFits.USE);
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(ConditionUse.optional(Conditions.TEMPERATURE, "named in the answer"));
    }

    @Override
    public boolean needsMeasuredOhms() {
        return true;
    }

    @Override
    public Result run(Run run) {
        if (run.spectra().size()
                        + run.settings().text(List.of(RESISTANCE, CONDUCTIVITY)).size()
                != 1) {
            throw new UsageException("give one of these: a spectrum, the resistance, or the conductivity");
        }
        double radius = run.get(RADIUS);
        Result.Builder result = Result.builder();
        Value.Quantity resistance;
        if (run.spectra().isEmpty()) {
            resistance =
                    Value.of(run.find(RESISTANCE).orElseGet(() -> 1 / (4 * radius * run.get(CONDUCTIVITY))), Unit.OHM);
        } else {
            Spectrum spectrum = FrequencyRange.apply(run.settings(), run.spectrum());
            CircuitChoice choice = CircuitChoice.among(ProjectFits.in(run)
                    .takeAny(CIRCUITS, spectrum)
                    .map(List::of)
                    .orElseGet(() -> CIRCUITS.stream()
                            .map(text -> SampleSeries.fit(text, spectrum, run))
                            .toList()));
            resistance = choice.read(fit -> fit.quantity("R1"));
            if (!(resistance.stderr() < resistance.value() / 2)) {
                result.warning(
                        "The arc does not close within the sweep, so the conductivity may be far lower; measure to lower frequencies.");
            }
            result.fit(choice.chosen().fitted())
                    .plots(choice.chosen().plots())
                    .notices(choice.warnings())
                    .info(
                            "The arc is taken as the spreading resistance. If it is a charge transfer, the conductivity reads too low.");
        }
        double ohm = resistance.value();
        double conductivity = 1 / (4 * radius * ohm);
        double capacitance = run.get(DOUBLE_LAYER) * Math.PI * radius * radius;
        Value.Quantity local = Value.of(conductivity, Unit.SIEMENS_PER_METRE, conductivity * resistance.stderr() / ohm);
        return result.answer(
                        "A conductivity of " + Phrases.magnitude(local)
                                + " goes with the spreading resistance of " + Phrases.magnitude(resistance)
                                + (run.spectra().isEmpty()
                                        ? ""
                                        : Phrases.state(run.spectrum().conditions())) + ".",
                        "It is only as good as the contact's radius, " + Si.format(radius, Unit.METRE, 3) + ".")
                .value("resistance", "Spreading resistance", resistance)
                .value("conductivity", "Conductivity", local)
                .value("double_layer_capacitance", "Double-layer capacitance", capacitance, Unit.FARAD)
                .value("charging_time", "Its charging time", ohm * capacitance, Unit.SECOND)
                .plot(Plot.of(
                        "radius",
                        "What a wrong radius does",
                        Axis.log("Radius", Unit.METRE),
                        Axis.log("Conductivity", Unit.SIEMENS_PER_METRE),
                        Series.line("This resistance", new double[] {radius / 3, radius * 3}, new double[] {
                            conductivity * 3, conductivity / 3
                        }),
                        Series.points("Given radius", new double[] {radius}, new double[] {conductivity})))
                .build();
    }
}
