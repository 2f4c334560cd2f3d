package org.argand.battery.internal;

import java.util.List;
import java.util.Optional;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Normalisation;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.CircuitChoice;
import org.argand.fitting.FitResult;

/**
 * The cation's transference number in a symmetric metal cell. From a polarisation it is
 * t₊ = Is·(V − I₀R₀)/(I₀·(V − Is·Rs)), with the currents and the interfaces' resistances at the start and in the steady
 * state (Evans, Vincent and Bruce, "Electrochemical measurement of transference numbers in polymer electrolytes"). From one
 * spectrum that closes the diffusion's arc it is Rb/(Rb + Rd), which is the same formula at zero frequency.
 */
public final class TransferenceWorkflow implements Workflow {
    private static final Setting<Double> VOLTAGE = Setting.number(
                    "voltage", Unit.VOLT, "The polarisation, such as 10mV; by default the time record's")
            .positive()
            .usually(1e-4, 0.5)
            .optional()
            .labelled("Polarisation", "By default the time record's")
            .shownIn("mV");
    private static final Setting<Double> STEADY = Setting.number(
                    "steady_current", Unit.AMPERE, "The steady current, in place of a time record")
            .positive()
            .optional()
            .shownIn("µA");
    private static final Setting<Double> INITIAL = Setting.number(
                    "initial_current",
                    Unit.AMPERE,
                    "The current at the start; by default the voltage over the first spectrum's resistance")
            .positive()
            .optional()
            .shownIn("µA")
            .advanced();

    /** The current is steady if it changes by less than this share in a tenth of the time. */
    private static final double SETTLED = 0.01;

    /** The formula holds up to about this voltage across the electrolyte itself. */
    private static final double SMALL_V = 0.02;

    /** The electrolyte's resistance should change by less than this share. */
    private static final double SAME_BULK = 0.1;

    @Override
    public Inputs inputs() {
        return Inputs.together(Inputs.Kind.ANY, 1, 3);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(VOLTAGE, STEADY, INITIAL, ModelChoice.ARCS, FrequencyRange.MIN, FrequencyRange.MAX);
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(
                ConditionUse.optional(
                        "started or time", "which spectrum came before the polarisation; otherwise the first given"),
                ConditionUse.optional(Conditions.TEMPERATURE, "named in the answer"));
    }

    @Override
    public Result run(Run run) {
        if (run.spectra().isEmpty() || run.spectra().size() > 2 || run.records().size() > 1) {
            throw new InputException(
                    "give the spectra before and after the polarisation and its time record, or one spectrum alone");
        }
        List<MetalCell> cells = SweepTimes.inOrder(run.spectra()).stream()
                .map(one -> MetalCell.of(one, run))
                .toList();
        Result.Builder result = Result.builder();
        boolean polarised = !run.records().isEmpty() || run.settings().isGiven(STEADY);
        if (!polarised
                && (cells.size() > 1
                        || run.settings().isGiven(VOLTAGE)
                        || run.settings().isGiven(INITIAL))) {
            throw new InputException(
                    "a polarisation needs its time record, or the settings voltage and steady_current");
        }
        Value.Quantity found = polarised
                ? fromCurrents(cells.getFirst(), cells.getLast(), run, result)
                : cells.getFirst()
                        .transference()
                        .orElseThrow(
                                () -> new InputException(
                                        "the spectrum does not close the arc of diffusion; measure to lower frequencies, or give a polarisation's time record"));
        if (!(found.value() > 0 && found.value() - 2 * found.stderr() <= 1)) {
            throw new InputException("these currents and resistances give no transference number between 0 and 1;"
                    + " check the voltage, the units, and which spectrum came first");
        }
        Value.Quantity possible = Value.of(Math.min(1, found.value()), Unit.NONE, found.stderr());
        result.answer(
                        "The cation's transference number is " + Phrases.magnitude(possible)
                                + Phrases.state(run.spectrum().conditions()) + ".",
                        polarised
                                ? "It comes from the steady current, by the method of Bruce and Vincent."
                                : "It comes from the resistances of the electrolyte and of its diffusion arc.",
                        "It is the true one only in a dilute, ideal electrolyte; otherwise it is the share of the current that lasts.")
                .value("transference_number", "Transference number", possible);
        SpectrumPlots plots = new SpectrumPlots();
        for (int k = 0; k < cells.size(); k++) {
            describe(cells.get(k), k == 0, plots, result);
        }
        return result.plots(plots.all())
                .plots(run.records().stream().map(TransferenceWorkflow::plot).toList())
                .build();
    }

    private static void describe(MetalCell cell, boolean first, SpectrumPlots plots, Result.Builder result) {
        FitResult fit = cell.fits().chosen().fit();
        String suffix = first ? "" : "_after";
        String when = first ? "" : ", after";
        result.value("r_bulk" + suffix, "Electrolyte resistance" + when, cell.bulk())
                .value("r_interface" + suffix, "Resistance of both interfaces" + when, cell.interfaces())
                .noticesAbout(fit.data(), cell.sweep().notices())
                .noticesAbout(fit.data(), CircuitChoice.against(fit, List.of()).warnings());
        plots.points(first ? "Before" : "After", fit.data()).line(first ? "Before" : "After", fit.curve());
    }

    /** The formula is the ratio of V/I − R at the start to that at the end. At the start that is the electrolyte's resistance. */
    private static Value.Quantity fromCurrents(MetalCell before, MetalCell after, Run run, Result.Builder result) {
        Optional<Polarisation> polarisation = run.records().stream().findFirst().map(Polarisation::of);
        double volt = run.find(VOLTAGE)
                .or(() -> polarisation.map(Polarisation::stepV))
                .orElseGet(() -> run.get(VOLTAGE));
        Value.Quantity steady = run.find(STEADY)
                .map(ampere -> Value.of(ampere * Normalisation.ohmsPerUnit(run.spectrum()), Unit.AMPERE, 0))
                .orElseGet(() -> polarisation.orElseThrow().steadyA());
        Value.Quantity start = run.find(INITIAL)
                .map(ampere -> ampere * Normalisation.ohmsPerUnit(run.spectrum()))
                .map(ampere -> Value.of(
                        volt / ampere - before.interfaces().value(),
                        Unit.OHM,
                        before.interfaces().stderr()))
                .orElse(before.bulk());
        double end = volt / steady.value() - after.interfaces().value();
        double endError = Math.hypot(
                volt * steady.stderr() / Math.pow(steady.value(), 2),
                after.interfaces().stderr());
        result.value("voltage", "Polarisation", volt, Unit.VOLT)
                .value(
                        "initial_current",
                        "Current at the start",
                        volt / (start.value() + before.interfaces().value()),
                        Unit.AMPERE)
                .value("steady_current", "Steady current", steady);
        if (!run.settings().isGiven(STEADY) && polarisation.orElseThrow().change() > SETTLED) {
            result.warning("The current still changes by "
                    + Phrases.percent(polarisation.orElseThrow().change())
                    + " in the last tenth of the time, so the number may be too high; polarise for longer.");
        }
        if (before == after) {
            result.warning(
                    "There is one spectrum, so the interfaces count as unchanged; measure another in the steady state.");
        }
        if (Math.abs(after.bulk().value() / before.bulk().value() - 1) > SAME_BULK) {
            result.warning(
                    "The electrolyte's resistance changed by over 10 %, which the method does not allow for; check the temperature and the cell.");
        }
        if (end * steady.value() > SMALL_V) {
            result.warning("The electrolyte took " + Si.format(end * steady.value(), Unit.VOLT, 2)
                    + " of the voltage, and the method holds for small ones; use about 10 mV.");
        }
        double number = end > 0 ? start.value() / end : Double.NaN;
        return Value.of(number, Unit.NONE, number * Math.hypot(start.stderr() / start.value(), endError / end));
    }

    private static Plot plot(TimeRecord history) {
        return Plot.of(
                "polarisation",
                "Polarisation",
                Axis.linear("Time", Unit.SECOND),
                Axis.linear("Current", Unit.AMPERE),
                Series.line(history.origin().name(), history.timesS(), history.currentsA()));
    }
}
