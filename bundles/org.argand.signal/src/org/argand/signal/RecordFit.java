package org.argand.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.circuit.CircuitParameter;
import org.argand.circuit.Interpolation;
import org.argand.circuit.Preset;
import org.argand.circuit.RecordMisfit;
import org.argand.circuit.TimeResponse;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.TimeRecord;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.circuit.Parameter;
import org.argand.core.workflow.Context;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.Estimates;
import org.argand.fitting.LeastSquares;
import org.argand.signal.internal.SampledSignals;
import org.jspecify.annotations.Nullable;

/**
 * Fits a circuit to the voltage of a time record, alone or together with a spectrum, with no start values. The sample is at
 * rest before the record, and its open-circuit voltage is fitted too.
 *
 * <p>A chain of RC pairs is fitted first, which is a linear problem; circuit fits to its spectrum give the starts. Record and
 * spectrum are each weighted by their own misfit. Residuals in time are seldom independent, so with the correlation ρ between
 * neighbours, N samples count as N·(1 − ρ)/(1 + ρ), both in that weight and in the standard errors.
 */
public final class RecordFit {
    private static final int RESTARTS = 3;

    private final Circuit circuit;
    private final double[] fixed;
    private Interpolation between = Interpolation.LINEAR;
    private boolean drift;
    private @Nullable Spectrum spectrum;

    /**
     * What a fit found.
     *
     * @param fit its χ² and BIC are those of the spectrum, and NaN without one
     * @param model the record with the fitted voltage
     * @param openCircuitVoltageV at the record's start
     * @param independentSamples how many independent samples the record's residuals amount to
     */
    public record Outcome(
            FittedCircuit fit,
            Estimates estimates,
            TimeRecord model,
            double openCircuitVoltageV,
            double rmsErrorV,
            double independentSamples) {}

    private RecordFit(Circuit circuit) {
        this.circuit = circuit;
        fixed = IntStream.range(0, circuit.parameters().size())
                .mapToDouble(k -> circuit.preset(k).fixed() ? circuit.preset(k).value() : Double.NaN)
                .toArray();
    }

    public static RecordFit of(Circuit circuit) {
        return new RecordFit(circuit);
    }

    /** Holds a parameter at a value. */
    public RecordFit fix(String name, double value) {
        fixed[circuit.indexOf(name)] = value;
        return this;
    }

    public RecordFit interpolation(Interpolation choice) {
        between = choice;
        return this;
    }

    /** Whether the open-circuit voltage may move along a straight line in time. */
    public RecordFit drift(boolean allowed) {
        drift = allowed;
        return this;
    }

    /** Fits this spectrum of the same sample as well. */
    public RecordFit together(Spectrum measured) {
        spectrum = measured.select(i -> measured.modulus(i) > 0);
        return this;
    }

    /**
     * Fits the record's first voltage channel.
     *
     * @throws InputException if the record shows no excitation, or the circuit rings
     */
    public Outcome fit(TimeRecord data, Context context) {
        SampledSignals.checkedDuration(data);
        RecordMisfit misfit = RecordMisfit.of(data, between, drift, context.progress());
        List<double[]> starts = starts(data, misfit, context);
        Weights weights = weights(data, misfit, starts.getFirst(), context);
        LeastSquares search = problem(misfit, weights, misfit.size(), starts.getFirst(), context)
                .restarts(RESTARTS);
        starts.subList(1, starts.size()).forEach(search::alsoFrom);
        double[] values = ordered(search.solve().values(), data, context);
        weights = weights(data, misfit, values, context);
        int rows = (int) Math.max(misfit.size(), Math.min(weights.independent, data.size() - (drift ? 2 : 1)));
        Estimates estimates = problem(misfit, weights, rows, values, context).solve();
        return outcome(data, misfit, estimates, weights, context);
    }

    private record Weights(double time, double frequency, double independent) {}

    private List<double[]> starts(TimeRecord data, RecordMisfit misfit, Context context) {
        List<double[]> starts = new ArrayList<>();
        Spectrum measured = spectrum;
        if (measured != null) {
            starts.add(spectrumFit(context).fit(measured).values());
        }
        var chain = misfit.lumped();
        for (double margin : new double[] {1, 5}) {
            starts.add(spectrumFit(context)
                    .fit(chain.circuit().simulate(chain.values(), band(data, margin)))
                    .values());
        }
        return starts;
    }

    /** The frequencies that the record spans, less a factor at each end. */
    private static double[] band(TimeRecord data, double margin) {
        double[] intervals = IntStream.range(1, data.size())
                .mapToDouble(i -> data.timeS(i) - data.timeS(i - 1))
                .filter(interval -> interval > 0)
                .sorted()
                .toArray();
        double low = margin / (2 * Math.PI * (data.timeS(data.size() - 1) - data.timeS(0)));
        double high = 1 / (2 * Math.PI * margin * intervals[Math.min(5, intervals.length - 1)]);
        return new Sweep(Math.max(high, 100 * low), low, 10).frequenciesHz();
    }

    private CircuitFit spectrumFit(Context context) {
        CircuitFit fit = CircuitFit.of(circuit).in(context);
        for (int k = 0; k < fixed.length; k++) {
            fit = Double.isNaN(fixed[k])
                    ? fit
                    : fit.fix(circuit.parameters().get(k).name(), fixed[k]);
        }
        return fit;
    }

    /** A fit to the values' own spectrum changes nothing but the order of like arcs, which becomes that of any other fit. */
    private double[] ordered(double[] values, TimeRecord data, Context context) {
        return spectrumFit(context)
                .start(values)
                .withoutSearch()
                .fit(circuit.simulate(values, band(data, 0.01)))
                .values();
    }

    private Weights weights(TimeRecord data, RecordMisfit misfit, double[] values, Context context) {
        double[] residuals = residuals(data, values, context);
        double rms = Math.max(SampledSignals.rms(residuals), 1e-8 * SampledSignals.range(data.voltagesV(0)));
        double correlation = IntStream.range(1, residuals.length)
                        .mapToDouble(i -> residuals[i] * residuals[i - 1])
                        .sum()
                / (residuals.length * rms * rms);
        double share =
                Math.clamp((1 - correlation) / (1 + correlation), Math.min(1, (double) misfit.size() / data.size()), 1);
        return new Weights(
                Math.sqrt(share) / rms,
                1 / Math.max(1e-8, SampledSignals.rms(spectrumResiduals(values))),
                share * data.size());
    }

    /** Measured less modelled voltage, with the best baseline taken away. */
    private double[] residuals(TimeRecord data, double[] values, Context context) {
        double[] model = TimeResponse.of(circuit, values).voltage(data, between, context.progress());
        Arrays.setAll(model, i -> data.voltageV(i) - model[i]);
        SineBasis baseline = new SineBasis(data.timesS(), new double[0], drift ? 1 : 0, context.progress());
        return baseline.residuals(List.of(model), baseline.fit(List.of(model)))[0];
    }

    private double[] spectrumResiduals(double[] values) {
        Spectrum measured = spectrum;
        if (measured == null) {
            return new double[0];
        }
        double[] residuals = new double[2 * measured.size()];
        for (int i = 0; i < measured.size(); i++) {
            Complex difference =
                    circuit.impedance(new Complex(0, measured.omega(i)), values).minus(measured.impedance(i));
            residuals[2 * i] = difference.re() / measured.modulus(i);
            residuals[2 * i + 1] = difference.im() / measured.modulus(i);
        }
        return residuals;
    }

    /** Rows past the reduced ones are 0. They are there so that the degrees of freedom are the record's. */
    private LeastSquares problem(RecordMisfit misfit, Weights weights, int rows, double[] start, Context context) {
        LeastSquares problem = LeastSquares.of(rows + spectrumResiduals(start).length, (values, out) -> {
                    double[] inTime = misfit.residuals(circuit, values);
                    double[] inFrequency = spectrumResiduals(values);
                    Arrays.setAll(
                            out,
                            i -> i < inTime.length
                                    ? weights.time * inTime[i]
                                    : i < rows ? 0 : weights.frequency * inFrequency[i - rows]);
                })
                .progress(context.progress());
        for (int k = 0; k < start.length; k++) {
            problem = Double.isNaN(fixed[k])
                    ? problem.parameter(limits(k), start[k])
                    : problem.fixed(limits(k), fixed[k]);
        }
        return problem;
    }

    /** A parameter's own limits, or the bounds that the circuit presets. */
    private Parameter limits(int k) {
        CircuitParameter parameter = circuit.parameters().get(k);
        Parameter own = parameter.declared();
        Preset preset = circuit.preset(k);
        double min = Double.isNaN(preset.min()) ? own.min() : Math.max(preset.min(), circuit.lowestValue(k));
        double max = Double.isNaN(preset.max()) ? own.max() : Math.min(preset.max(), own.max());
        return new Parameter(parameter.name(), own.unit(), min < 0 ? Parameter.Scale.LINEAR : own.scale(), min, max);
    }

    private Outcome outcome(
            TimeRecord data, RecordMisfit misfit, Estimates estimates, Weights weights, Context context) {
        double[] values = estimates.values();
        double[] residuals = residuals(data, values, context);
        double reduced =
                SampledSignals.rms(misfit.residuals(circuit, values)) * Math.sqrt((double) misfit.size() / data.size());
        if (Math.abs(reduced - SampledSignals.rms(residuals))
                > 0.02 * reduced + 1e-5 * SampledSignals.range(data.voltagesV(0))) {
            throw new InputException("circuit " + circuit
                    + " rings within this record's band, which a fit in time cannot follow; fit it to a spectrum");
        }
        double[] model = IntStream.range(0, data.size())
                .mapToDouble(i -> data.voltageV(i) - residuals[i])
                .toArray();
        double rest = model[0] - TimeResponse.of(circuit, values).voltage(data, between, context.progress())[0];
        List<FittedCircuit.Estimate> all = IntStream.range(0, values.length)
                .mapToObj(k -> {
                    CircuitParameter parameter = circuit.parameters().get(k);
                    return new FittedCircuit.Estimate(
                            parameter.name(),
                            parameter.alias(),
                            values[k],
                            estimates.stderr(k),
                            parameter.unit(),
                            estimates.status(k));
                })
                .toList();
        double[] misses = spectrumResiduals(values);
        double chi2 = misses.length == 0 ? Double.NaN : Math.pow(SampledSignals.rms(misses), 2) * misses.length;
        double bic =
                misses.length * Math.log(chi2 / misses.length) + estimates.freeParameters() * Math.log(misses.length);
        Spectrum measured = spectrum;
        List<Double> frequencies = measured == null
                ? List.of()
                : Arrays.stream(measured.frequenciesHz()).boxed().toList();
        return new Outcome(
                new FittedCircuit(circuit.text(), circuit.model(), all, chi2, bic, frequencies),
                estimates,
                TimeRecord.of(data.timesS(), data.currentsA(), model),
                rest,
                SampledSignals.rms(residuals),
                weights.independent);
    }
}
