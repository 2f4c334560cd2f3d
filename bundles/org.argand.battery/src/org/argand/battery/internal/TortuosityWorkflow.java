package org.argand.battery.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Plot;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Geometry;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.CircuitChoice;
import org.argand.fitting.FitResult;

/**
 * The ionic resistance R of a symmetric cell's two electrodes, their MacMullin number N = R·A·κ/(2d) and their tortuosity
 * τ = ε·N. Each electrode has the area A, the thickness d and the porosity ε, and κ is the free electrolyte's conductivity.
 */
public final class TortuosityWorkflow implements Workflow {
    private static final Setting<Double> THICKNESS = Setting.number(
                    "thickness", Unit.METRE, "The coating's thickness on one electrode, without the foil, such as 60um")
            .positive()
            .usually(1e-6, 3e-3)
            .optional()
            .labelled("Coating thickness", "On one electrode, without the foil")
            .shownIn("µm");
    private static final Setting<Double> CONDUCTIVITY = Setting.number(
                    "conductivity", Unit.SIEMENS_PER_METRE, "The free electrolyte's conductivity, such as 0.35mS/cm")
            .positive()
            .optional()
            .labelled("Electrolyte conductivity", "Of the free electrolyte")
            .shownIn("mS/cm");
    private static final Setting<Double> POROSITY = Setting.number(
                    "porosity", Unit.NONE, "The coating's porosity, such as 35%")
            .between(0.001, 1)
            .optional()
            .labelled("Porosity", "Of the coating")
            .shownIn("%");
    private static final Setting<SymmetricCell.Contact> CONTACT = Setting.choice(
                    "contact",
                    SymmetricCell.Contact.AUTO,
                    "Whether to fit an arc for the contact between coating and foil")
            .labelled("Contact arc")
            .advanced();

    /** The wall of a blocking electrode has a higher CPE exponent than this. */
    private static final double BLOCKING = 0.8;

    /** The share by which a contact's arc must move the ionic resistance to be worth a sentence. */
    private static final double NOTABLE = 0.1;

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                THICKNESS,
                Geometry.AREA,
                Geometry.DIAMETER,
                CONDUCTIVITY,
                POROSITY,
                CONTACT,
                FrequencyRange.MIN,
                FrequencyRange.MAX);
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(
                ConditionUse.optional(
                        "thickness, area, conductivity, porosity", "each cell's own, in place of the settings"),
                ConditionUse.optional(
                        Conditions.TEMPERATURE, "named, as the conductivity must be that at this temperature"));
    }

    @Override
    public Result run(Run run) {
        Spectrum whole = run.spectrum();
        Spectrum capacitive = whole.select(i -> whole.imaginary(i) < 0);
        if (capacitive.size() < Math.min(whole.size(), ModelChoice.FEWEST_POINTS)) {
            throw new InputException(
                    "only " + capacitive.size() + " points are capacitive; check the sign of Z″ and the range");
        }
        CheckedSweep sweep = CheckedSweep.of(capacitive, run);
        SymmetricCell cell =
                SymmetricCell.of(sweep.points(), capacitive.size() < whole.size(), run.get(CONTACT), run.context());
        FitResult fit = cell.choice().chosen();
        Value.Quantity ionic = cell.read(SymmetricCell.IONIC);
        List<String> answer = new ArrayList<>();
        Result.Builder result = Result.builder().value("r_ion", "Ionic resistance, both electrodes", ionic);
        addTortuosity(ionic, run, answer, result);
        answer.add("The ionic resistance of both electrodes is " + Phrases.magnitude(ionic)
                + Phrases.state(run.spectrum().conditions()) + ".");
        result.value("r_separator", "Separator resistance", cell.read("R0"))
                .value("exponent", "CPE exponent of the pore walls", cell.read(SymmetricCell.EXPONENT))
                .text("short", "Soft short", cell.model().shorted() ? "yes" : "no");
        if (cell.model().contact()) {
            result.value("r_contact", "Contact resistance", fit.quantity("R1"));
        }
        if (cell.model().shorted()) {
            result.value("r_short", "Resistance of the short", cell.read("R2"));
            answer.addFirst("The cell has a soft short of about " + Si.format(fit.value("R2"), Unit.OHM, 2)
                    + ", so its values are in doubt.");
        }
        cell.withContact()
                .map(other -> other.value(SymmetricCell.IONIC))
                .filter(ohm -> Math.abs(ohm / ionic.value() - 1) > NOTABLE)
                .ifPresent(ohm -> answer.add(
                        "The error is wide because part of it may be the contact to the foil; contact=yes gives about "
                                + Si.format(ohm, Unit.OHM, 2) + "."));
        warn(cell, sweep, result);
        return result.answer(answer.toArray(String[]::new))
                .value("misfit", "Misfit / |Z|, rms", CircuitChoice.misfit(fit), Unit.NONE)
                .fit(fit.fitted())
                .plots(fit.plots())
                .plot(wholeSweep(run.spectrum(), fit))
                .build();
    }

    private static void addTortuosity(Value.Quantity ionic, Run run, List<String> answer, Result.Builder result) {
        Optional<Double> area = Geometry.findArea(run.settings(), run.spectrum());
        Optional<Double> thickness =
                Geometry.findThickness(run.settings(), run.spectrum().conditions());
        Optional<Double> conductivity = Stated.find(CONDUCTIVITY, run.spectrum(), run);
        Optional<Double> porosity = Stated.find(POROSITY, run.spectrum(), run);
        if (area.isEmpty() || thickness.isEmpty() || conductivity.isEmpty()) {
            result.info(
                    "For the MacMullin number, give the thickness, the area and the conductivity; for the tortuosity also the porosity.");
            return;
        }
        Value.Quantity macMullin =
                Phrases.scaled(ionic, area.get() * conductivity.get() / (2 * thickness.get()), Unit.NONE);
        Optional<Value.Quantity> tortuosity = porosity.map(share -> Phrases.scaled(macMullin, share, Unit.NONE));
        result.value("macmullin", "MacMullin number", macMullin);
        tortuosity.ifPresentOrElse(
                found -> result.value("tortuosity", "Tortuosity", found),
                () -> result.info("For the tortuosity, give the porosity."));
        answer.add("The "
                + tortuosity
                        .map(found -> "tortuosity is " + Phrases.magnitude(found) + " and the ")
                        .orElse("") + "MacMullin number is " + Phrases.magnitude(macMullin) + ".");
        if (tortuosity.orElse(macMullin).value() < 1) {
            result.warning("No pores can give a value below 1. Check the units of thickness, area and conductivity.");
        }
        result.info(
                "The errors are the spectrum's alone. Those of the thickness and the conductivity add to them, and the"
                        + " conductivity must be that at the cell's temperature.");
    }

    private static void warn(SymmetricCell cell, CheckedSweep sweep, Result.Builder result) {
        FitResult fit = cell.choice().chosen();
        if (cell.model().shorted()) {
            result.warning(
                    "A soft short, or a reaction at the electrodes, lets direct current through. It is fitted, but build the cell again.");
        } else if (fit.value(SymmetricCell.EXPONENT) < BLOCKING) {
            result.warning(
                    "The steep line leans far over, so the electrodes do not block well; look for a short or a side reaction.");
        }
        if (!cell.reachesKnee()) {
            result.warning(
                    "The sweep ends before the line turns steep, so the ionic resistance is not known; measure to lower frequencies.");
        }
        result.notices(sweep.notices());
    }

    private static Plot wholeSweep(Spectrum spectrum, FitResult fit) {
        Set<Double> used = Arrays.stream(fit.data().frequenciesHz()).boxed().collect(Collectors.toSet());
        Plot plot = new SpectrumPlots()
                .points("Fitted", fit.data())
                .points("Left out", spectrum.select(i -> !used.contains(spectrum.frequencyHz(i))))
                .nyquist();
        return new Plot("whole-sweep", "The whole sweep", plot.x(), plot.y(), true, plot.series());
    }
}
