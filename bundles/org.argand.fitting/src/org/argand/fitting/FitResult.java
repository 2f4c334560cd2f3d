package org.argand.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.circuit.CircuitParameter;
import org.argand.circuit.Evaluator;
import org.argand.core.Complex;
import org.argand.core.Notice;
import org.argand.core.Spectrum;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.plot.Plot;
import org.argand.core.plot.SpectrumPlots;
import org.argand.fitting.internal.solve.Uncertainty;
import org.argand.fitting.internal.spectrum.Diagnosis;
import org.argand.fitting.internal.spectrum.FitSpecification;
import org.argand.fitting.internal.spectrum.Misfit;
import org.argand.fitting.internal.spectrum.NegativeValues;
import org.argand.fitting.internal.spectrum.NonlinearIntervals;
import org.argand.fitting.internal.spectrum.Objective;
import org.argand.fitting.internal.spectrum.Solution;
import org.argand.fitting.internal.spectrum.Target;

/** A circuit fitted to a spectrum. N is the number of points used, and P that of the free parameters. */
public final class FitResult {
    private static final double CURVE_PER_DECADE = 30;

    private final FitSpecification plan;
    private final Target target;
    private final boolean joint;
    private final Spectrum data;
    private final Spectrum model;
    private final Estimates estimates;
    private final double chi2;
    private final boolean mayWantNegatives;

    FitResult(FitSpecification plan, Solution solution, Uncertainty uncertainty, int degreesOfFreedom, boolean joint) {
        this.plan = plan;
        this.joint = joint;
        target = solution.objective().target();
        data = solution.data();
        uncertainty.noticeZeros(solution.objective().problem()::cost);
        model = Misfit.model(plan.circuit(), uncertainty.values(), data.frequenciesHz());
        chi2 = Misfit.chi2(data, model);
        estimates = new Estimates(
                uncertainty, solution.minimum().cost(), degreesOfFreedom, Diagnosis.of(solution, uncertainty, chi2));
        mayWantNegatives =
                !joint && NegativeValues.areWorthTrying(solution.objective(), solution.minimum(), uncertainty);
    }

    public Circuit circuit() {
        return plan.circuit();
    }

    /** The points used, in the order measured. */
    public Spectrum data() {
        return data;
    }

    /** The fitted circuit at the frequencies of {@link #data()}. */
    public Spectrum model() {
        return model;
    }

    /** Errors, correlations and derived quantities, in the order of the circuit's parameters. */
    public Estimates estimates() {
        return estimates;
    }

    /** The values in the order of the circuit's parameters. */
    public double[] values() {
        return estimates.values();
    }

    /** A parameter by name or alias, with its unit and standard error. */
    public Value.Quantity quantity(String name) {
        return estimates.quantity(circuit().indexOf(name));
    }

    /** A parameter's value by name or alias. */
    public double value(String name) {
        return estimates.value(circuit().indexOf(name));
    }

    /** Σ |Zdata − Zmodel|² / |Zdata|², whatever weights the fit had. */
    public double chi2() {
        return chi2;
    }

    /** √(χ²/2N): the rms residual of the real and imaginary parts, as a share of |Z|. */
    public double misfit() {
        return Math.sqrt(chi2 / (2 * data.size()));
    }

    /** χ² / (2N − P). */
    public double reducedChi2() {
        return chi2 / (2 * data.size() - estimates.freeParameters());
    }

    /** Akaike's criterion, 2N·ln(χ²/2N) + 2P. Lower is better. */
    public double aic() {
        return Misfit.deviance(chi2, data.size()) + 2 * estimates.freeParameters();
    }

    /** The Bayesian criterion, 2N·ln(χ²/2N) + P·ln(2N). Lower is better. */
    public double bic() {
        return Misfit.bic(chi2, data.size(), estimates.freeParameters());
    }

    /** What the user should be told about this fit. Pass it on. */
    public List<Notice> notices() {
        return estimates.notices();
    }

    /**
     * Says so if a negative resistance or arc would fit clearly better, with the bounds that allow it. It takes some
     * refits if the fit is poor or has lost a resistance, and none otherwise.
     */
    public Optional<Notice> negativeValueAdvice() {
        return mayWantNegatives
                ? new NegativeValues(objective(), estimates.uncertainty(), plan.seed()).advice()
                : Optional.empty();
    }

    private Objective objective() {
        return new Objective(plan.rules(), target, plan.progress());
    }

    /** Each parameter's 95 % interval from the profile of the cost, which may be lopsided or open. It takes many refits. */
    public List<Interval> profileIntervals() {
        return intervals().profile(estimates.coverageFactor());
    }

    /** Each parameter's 95 % interval from so many seeded refits to resampled residuals; at least 40. */
    public List<Interval> bootstrapIntervals(int samples) {
        if (samples < 40) {
            throw new UsageException("a 95 % interval needs at least 40 samples, not " + samples);
        }
        return intervals().bootstrap(samples, new SplittableRandom(plan.seed()));
    }

    private NonlinearIntervals intervals() {
        if (joint) {
            throw new UsageException("a fit with shared parameters gives only standard errors");
        }
        return new NonlinearIntervals(objective(), estimates.uncertainty().point());
    }

    /** x·(∂Z/∂x)/Z of a parameter x at each point of {@link #data()}: the share by which Z follows a change of x. */
    public List<Complex> sensitivity(int parameter) {
        double[] values = values();
        double[][] re = new double[values.length][data.size()];
        double[][] im = new double[values.length][data.size()];
        double[] omega =
                IntStream.range(0, data.size()).mapToDouble(data::omega).toArray();
        new Evaluator(circuit(), omega).evaluate(values, re, im);
        return IntStream.range(0, omega.length)
                .mapToObj(i -> new Complex(re[parameter][i], im[parameter][i])
                        .times(values[parameter])
                        .over(model.impedance(i)))
                .toList();
    }

    /** The fit as a result stores and shows it. */
    public FittedCircuit fitted() {
        List<FittedCircuit.Estimate> all = new ArrayList<>();
        for (CircuitParameter parameter : circuit().parameters()) {
            int i = all.size();
            all.add(new FittedCircuit.Estimate(
                    parameter.name(),
                    parameter.alias(),
                    estimates.value(i),
                    estimates.stderr(i),
                    parameter.unit(),
                    estimates.status(i)));
        }
        List<Double> frequencies = new ArrayList<>(data.size());
        for (int i = 0; i < data.size(); i++) {
            frequencies.add(data.frequencyHz(i));
        }
        return new FittedCircuit(circuit().text(), circuit().model(), all, chi2, bic(), frequencies);
    }

    /** The fitted circuit over the range of the data, densely enough to draw as a line. */
    public Spectrum curve() {
        double lowest = data.minFrequencyHz();
        double decades = Math.log10(data.maxFrequencyHz() / lowest);
        double steps = Math.ceil(Math.max(100, decades * CURVE_PER_DECADE));
        double[] frequencies = new double[(int) steps + 1];
        Arrays.setAll(frequencies, i -> lowest * Math.pow(10, decades * i / steps));
        return Misfit.model(circuit(), values(), frequencies);
    }

    /** Data and fit as {@code nyquist}, {@code bode-modulus} and {@code bode-phase}, and the {@code residuals}. */
    public List<Plot> plots() {
        List<Plot> plots = new ArrayList<>(
                new SpectrumPlots().points("Data", data).line("Fit", curve()).all());
        plots.add(SpectrumPlots.residuals("residuals", "Residuals of the fit", data, model));
        return plots;
    }
}
