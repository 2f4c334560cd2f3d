package org.argand.sensors.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.argand.analysis.validation.KramersKronig;
import org.argand.analysis.validation.Representation;
import org.argand.analysis.validation.Validation;
import org.argand.analysis.validation.Verdict;
import org.argand.circuit.Circuit;
import org.argand.circuit.RcForms;
import org.argand.circuit.RcPair;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Phrases;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.CircuitChoice;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.FitResult;

/**
 * A thin liquid layer behind a wall, after Weber, Tahedl and Kanoun, "Capacitive measurements for characterizing thin
 * layers of aqueous solutions": compensate, validate as admittance, fit two arcs, and convert them to CPE + C1 || (R1 + R2 || C2).
 */
public final class LiquidLayerWorkflow implements Workflow {
    private static final List<Setting<?>> STANDARDS = List.of(
            Setting.inputFile("open", "The spectrum of the empty fixture")
                    .labelled("Open fixture")
                    .optional(),
            Setting.inputFile("short", "The spectrum of the shorted fixture")
                    .labelled("Shorted fixture")
                    .optional(),
            Setting.inputFile("load", "The spectrum of the fixture with a known resistor")
                    .labelled("Fixture with a resistor")
                    .optional(),
            Setting.number("load_resistance", Unit.OHM, "That resistor's value")
                    .positive()
                    .optional());
    private static final Setting<Double> TOLERANCE = Setting.number(
                    "tolerance", Unit.NONE, "Points with a larger Kramers-Kronig residual are dropped")
            .between(0.001, 0.2)
            .byDefault("2 %")
            .labelled("Largest residual")
            .advanced();

    private static final double LEAST_WALL_EXPONENT = 0.7;

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> all = new ArrayList<>(STANDARDS);
        all.addAll(List.of(TOLERANCE, FrequencyRange.MIN, FrequencyRange.MAX));
        return all;
    }

    @Override
    public boolean needsMeasuredOhms() {
        return true;
    }

    @Override
    public Result run(Run run) {
        Result.Builder result = Result.builder();
        Spectrum data = FrequencyRange.apply(run.settings(), run.spectrum());
        if (!run.settings().text(STANDARDS).isEmpty()) {
            Result compensated =
                    run.call("compensate", List.of(data), run.settings().text(STANDARDS));
            result.notices(compensated.notices());
            data = compensated.spectra().getFirst();
        }
        Validation validation =
                KramersKronig.automatic().in(Representation.ADMITTANCE).test(data, run.progress());
        Spectrum kept = data.select(i -> Math.max(
                        Math.abs(validation.residual(i).re()),
                        Math.abs(validation.residual(i).im()))
                <= run.get(TOLERANCE));
        int dropped = data.size() - kept.size();
        if (dropped > kept.size()) {
            throw new InputException(dropped + " of " + data.size() + " points are past the Kramers-Kronig tolerance. "
                    + validation.reason());
        }
        if (validation.verdict() != Verdict.PASS) {
            result.warning(validation.reason());
        }
        FitResult fit = CircuitFit.of(Circuit.parse("liquid-layer-series", run.catalog()))
                .in(run.context())
                .fit(kept);
        if (fit.value("CPE0_1") < LEAST_WALL_EXPONENT) {
            result.warning(
                    "The spectrum shows no capacitive wall, whose n is near 1, so the values are not those of a liquid layer.");
        }
        CircuitChoice choice = CircuitChoice.among(List.of(fit));
        Value.Quantity contact = rung(choice, 0, Unit.OHM, RcPair::resistanceOhm);
        Value.Quantity bulk = rung(choice, 1, Unit.OHM, RcPair::resistanceOhm);
        return result.answer(
                        "The liquid has a contact resistance of " + Phrases.magnitude(contact)
                                + " and a bulk resistance of " + Phrases.magnitude(bulk) + ".",
                        validation.verdict() == Verdict.PASS
                                ? "The spectrum passes the Kramers-Kronig test."
                                : "The spectrum does not pass the Kramers-Kronig test.")
                .text("verdict", "Validation", validation.verdict().id())
                .value("dropped_points", "Points dropped", dropped, Unit.NONE)
                .value("c1", "C1, direct coupling", rung(choice, 0, Unit.FARAD, RcPair::capacitanceF))
                .value("r1", "R1, contact", contact)
                .value("r2", "R2, bulk", bulk)
                .value("c2", "C2, bulk", rung(choice, 1, Unit.FARAD, RcPair::capacitanceF))
                .value("q", "Q of the wall", choice.read(own -> own.quantity("CPE0_0")))
                .value("n", "n of the wall", choice.read(own -> own.quantity("CPE0_1")))
                .fit(fit.fitted())
                .plots(fit.plots())
                .plot(validation.residualPlot())
                .plot(sensitivity(fit, "real", "Z′", Complex::re))
                .plot(sensitivity(fit, "imaginary", "Z″", Complex::im))
                .notices(fit.notices())
                .build();
    }

    /** A value of the ladder, with the error that the fit's covariance and misfit give it. */
    private static Value.Quantity rung(CircuitChoice choice, int index, Unit unit, ToDoubleFunction<RcPair> part) {
        return choice.read(fit -> fit.estimates()
                .derived(
                        unit,
                        p -> part.applyAsDouble(
                                RcForms.toLadder(List.of(new RcPair(p[2], p[3]), new RcPair(p[4], p[5])))
                                        .get(index))));
    }

    /** The size of one part of x·∂Z/∂x, for every fitted parameter x. */
    private static Plot sensitivity(FitResult fit, String id, String label, ToDoubleFunction<Complex> part) {
        List<Series> series = new ArrayList<>();
        for (int k = 0; k < fit.values().length; k++) {
            List<Complex> relative = fit.sensitivity(k);
            double[] ohms = new double[relative.size()];
            Arrays.setAll(
                    ohms,
                    i -> Math.abs(
                            part.applyAsDouble(relative.get(i).times(fit.model().impedance(i)))));
            series.add(Series.line(
                    fit.circuit().parameters().get(k).alias(), fit.data().frequenciesHz(), ohms));
        }
        return Plot.of(
                "sensitivity-" + id,
                "Sensitivity of " + label,
                Axis.FREQUENCY,
                Axis.log("|x·∂" + label + "/∂x|", Unit.OHM),
                series);
    }
}
