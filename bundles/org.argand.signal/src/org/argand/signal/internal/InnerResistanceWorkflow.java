package org.argand.signal.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.argand.circuit.Circuit;
import org.argand.circuit.TimeResponse;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.catalog.Catalog;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.CurrentFits;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/**
 * The resistance that a pulse test would find, Rᵢ(t) = (u(t) − u(0⁻))/Î, from a spectrum, after Slocinski, "Method for
 * parameterization of impedance-based models with time domain data sets".
 */
public final class InnerResistanceWorkflow implements Workflow {
    private static final Setting<Double> TIME = Setting.number("time", Unit.SECOND, "The time after the current step")
            .between(1e-9, 1e9)
            .byDefault("1")
            .labelled("Time after the step");
    private static final Setting<Double> CURRENT = Setting.number(
                    "current", Unit.AMPERE, "The pulse's current, to judge whether the cell stays linear")
            .optional()
            .labelled("Pulse current");
    /** 2RT/F at room temperature: the Butler-Volmer law has η = this·asinh(I·Rct/this). */
    private static final double THERMAL_VOLTAGE = 0.0514;
    /** The I·Rct at which that law falls 5 % below the straight line. */
    private static final double LINEAR_VOLTAGE = 0.03;

    /** In ln ωt. */
    private static final double NEAR = Math.log(4);

    private static final int FEWEST_NEAR = 3;
    private static final double NOTABLE_BIAS = 0.03;
    /** Noise averages out, so its mean stays below this part of its rms. */
    private static final double SYSTEMATIC = 0.8;

    private static final double COLD_KELVIN = 288.15;
    private static final int CURVE_POINTS = 120;

    @Override
    public List<Setting<?>> settings() {
        return List.of(SpectrumModel.CIRCUIT, TIME, CURRENT, CurrentFits.USE);
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        settings.find(SpectrumModel.CIRCUIT).ifPresent(text -> Circuit.parse(text, catalog));
    }

    @Override
    public Result run(Run run) {
        Spectrum spectrum = run.spectrum();
        double time = run.get(TIME);
        Result.Builder fitting = Result.builder();
        SpectrumModel model = SpectrumModel.fit(run, fitting);
        TimeResponse response = TimeResponse.of(model.circuit(), model.values());
        Value.Quantity resistance = model.estimates()
                .map(estimates -> estimates.derived(
                        Unit.OHM,
                        values -> TimeResponse.of(model.circuit(), values).step(time)[0]))
                .orElseGet(() -> Value.of(response.step(time)[0], Unit.OHM));
        double shortest = 1 / (2 * Math.PI * spectrum.maxFrequencyHz());
        double longest = 1 / (2 * Math.PI * spectrum.minFrequencyHz());
        Result.Builder result = Result.builder()
                .value("inner_resistance", "Inner resistance", resistance)
                .value("time", "Time after the step", time, Unit.SECOND);
        if (time > longest || time < shortest) {
            result.warning("The value is extrapolated: the spectrum covers " + Si.format(shortest, Unit.SECOND, 3)
                    + " to " + Si.format(longest, Unit.SECOND, 3) + " after a step. Measure "
                    + (time > longest ? "down" : "up") + " to " + Si.format(1 / (2 * Math.PI * time), Unit.HERTZ, 2)
                    + ".");
        }
        judgeMisfit(spectrum, model, time, result);
        judgeLinearity(run, resistance.value(), result);
        double first = Math.clamp(Math.min(10 * shortest, time), 1e-12, 1e12);
        double last = Math.clamp(Math.max(longest, time), 1e-12, 1e12);
        double[] times = new double[CURVE_POINTS];
        Arrays.setAll(times, i -> first * Math.pow(last / first, i / (CURVE_POINTS - 1.0)));
        return result.plot(Plot.of(
                        "inner-resistance",
                        "Inner resistance",
                        Axis.log("Time after the step", Unit.SECOND),
                        Axis.linear("Resistance", Unit.OHM),
                        Series.line("Model", times, response.step(times)),
                        Series.points("Asked for", new double[] {time}, new double[] {resistance.value()})))
                .include(fitting.build())
                .build();
    }

    /** A model that is good on average may miss just the frequencies that decide this time, as a chain does a large inductive loop. */
    private static void judgeMisfit(Spectrum spectrum, SpectrumModel model, double time, Result.Builder result) {
        Spectrum near =
                spectrum.select(i -> spectrum.modulus(i) > 0 && Math.abs(Math.log(spectrum.omega(i) * time)) < NEAR);
        if (near.size() < FEWEST_NEAR || model.isPoorFor(spectrum)) {
            return;
        }
        Spectrum rebuilt = model.circuit().simulate(model.values(), near.frequenciesHz());
        double bias = IntStream.range(0, near.size())
                        .mapToObj(i ->
                                rebuilt.impedance(i).over(near.impedance(i)).plus(-1))
                        .reduce(Complex.ZERO, Complex::plus)
                        .abs()
                / near.size();
        if (bias > NOTABLE_BIAS && bias > SYSTEMATIC * SpectrumModel.misfit(near, rebuilt)) {
            result.warning("The model misses the spectrum by " + Phrases.roughPercent(bias) + " around "
                    + Si.format(1 / (2 * Math.PI * time), Unit.HERTZ, 2)
                    + ", which decides the value at this time; give a circuit that fits there.");
        }
    }

    /** All that is not ohmic is taken for one cell's charge transfer, which is the worst case. */
    private static void judgeLinearity(Run run, double resistance, Result.Builder result) {
        double ohmic =
                Math.max(0, Arrays.stream(run.spectrum().realParts()).min().orElse(0));
        double polarisation = Math.max(0, resistance - ohmic);
        double limit = polarisation > 0 ? LINEAR_VOLTAGE / polarisation : Double.NaN;
        result.value("linear_current", "One cell is linear up to at least", limit, Unit.AMPERE);
        String remedy = "A pulse above about " + Si.format(limit, Unit.AMPERE, 2)
                + " may meet a lower resistance than this small-signal value";
        OptionalDouble temperature = run.spectrum().conditions().number(Conditions.TEMPERATURE);
        double drive = Math.abs(run.find(CURRENT).orElse(0.0)) * polarisation / THERMAL_VOLTAGE;
        double shortfall = drive > 0 ? polarisation * (1 - FastMath.asinh(drive) / drive) / resistance : 0;
        if (run.find(CURRENT).isPresent()) {
            if (shortfall > 0.05) {
                result.warning("The cell is not linear at this current. " + remedy + ", here by up to "
                        + Phrases.roughPercent(shortfall) + ".");
            }
        } else if (temperature.isPresent() && temperature.getAsDouble() < COLD_KELVIN) {
            result.warning("The cell is cold (" + Phrases.temperature(temperature.getAsDouble())
                    + "), and cold cells are not linear. " + remedy + ".");
        } else if (polarisation > 1.5 * ohmic) {
            result.warning(
                    "Polarisation makes up most of the resistance, as in a cold or empty cell, and that part is often not linear. "
                            + remedy + ".");
        }
    }
}
