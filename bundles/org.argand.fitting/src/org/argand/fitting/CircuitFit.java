package org.argand.fitting;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.argand.circuit.Circuit;
import org.argand.core.Progress;
import org.argand.core.Spectrum;
import org.argand.core.fit.Fitter;
import org.argand.core.workflow.Context;
import org.argand.fitting.internal.series.SeriesSolver;
import org.argand.fitting.internal.spectrum.FitSpecification;
import org.argand.fitting.internal.spectrum.Objective;
import org.argand.fitting.internal.spectrum.Rules;
import org.argand.fitting.internal.spectrum.Solution;
import org.argand.fitting.internal.spectrum.Solver;
import org.jspecify.annotations.Nullable;

/**
 * How to fit a circuit to spectra. It needs no start values. It is immutable: each option returns a changed copy.
 *
 * <pre>{@code
 * FitResult fit = CircuitFit.of(circuit).fix("CPE1_n", 0.8).in(run.context()).fit(spectrum);
 * result.fit(fit.fitted()).plots(fit.plots()).notices(fit.notices());
 * }</pre>
 *
 * <p>Parameters are named as for {@link Circuit#indexOf}. A wrong name or value is a
 * {@link org.argand.core.UsageException}.
 */
public final class CircuitFit {
    private Rules rules;
    private Weighting weighting = Weighting.MODULUS;
    private Representation representation = Representation.IMPEDANCE;
    private Loss loss = Loss.SQUARES;
    private @Nullable Fitter fitter;
    private boolean searching = true;
    private long seed = Context.DEFAULT_SEED;
    private int threads = 1;
    private Progress progress = Progress.NONE;

    private CircuitFit(Rules rules) {
        this.rules = rules;
    }

    /** Least squares of the impedance, with modulus weights. */
    public static CircuitFit of(Circuit circuit) {
        return new CircuitFit(Rules.of(circuit));
    }

    private CircuitFit with(Consumer<CircuitFit> change) {
        CircuitFit copy = new CircuitFit(rules);
        copy.weighting = weighting;
        copy.representation = representation;
        copy.loss = loss;
        copy.fitter = fitter;
        copy.searching = searching;
        copy.seed = seed;
        copy.threads = threads;
        copy.progress = progress;
        change.accept(copy);
        return copy;
    }

    public Circuit circuit() {
        return rules.circuit();
    }

    /**
     * Suggests a value. The minimum that it leads to is kept unless the search finds a clearly lower one. A negative value
     * lets a parameter without bounds have either sign.
     */
    public CircuitFit start(String name, double value) {
        return with(copy -> copy.rules = rules.start(name, value));
    }

    /** Suggests all values, in the order of the circuit's parameters. */
    public CircuitFit start(double[] values) {
        return with(copy -> copy.rules = rules.start(values));
    }

    /** Holds a parameter at a value. */
    public CircuitFit fix(String name, double value) {
        return with(copy -> copy.rules = rules.fix(name, value));
    }

    /**
     * Sets a parameter's limits. A negative end allows negative values, {@linkplain Circuit#lowestValue where they have a
     * meaning}. An infinite end leaves that limit as it is, unless no range would be left: −∞ to 0 is every negative value.
     * For either sign without limit, begin at {@code -Double.MAX_VALUE}.
     */
    public CircuitFit bounds(String name, double low, double high) {
        return with(copy -> copy.rules = rules.bounds(name, low, high));
    }

    /** Makes a parameter a positive multiple of another. */
    public CircuitFit tie(String name, double factor, String other) {
        return with(copy -> copy.rules = rules.tie(name, factor, other));
    }

    /** Demands an inequality between products of parameters and numbers, such as {@code C1<C2} or {@code R1*C1<1ms}. */
    public CircuitFit constrain(String inequality) {
        return with(copy -> copy.rules = rules.constrain(inequality));
    }

    public CircuitFit weighting(Weighting choice) {
        return with(copy -> copy.weighting = choice);
    }

    public CircuitFit as(Representation choice) {
        return with(copy -> copy.representation = choice);
    }

    public CircuitFit loss(Loss choice) {
        return with(copy -> copy.loss = choice);
    }

    /** Gives this optimiser's answer. The search still runs, but only to warn if it finds a lower minimum. */
    public CircuitFit fitter(Fitter optimiser) {
        return with(copy -> copy.fitter = optimiser);
    }

    /** Looks for no other minimum than the one that the start leads to: for refining a fit that is already good. */
    public CircuitFit withoutSearch() {
        return with(copy -> copy.searching = false);
    }

    /** Takes a run's seed and cores, and lets its user cancel. */
    public CircuitFit in(Context context) {
        return with(copy -> {
            copy.seed = context.seed();
            copy.threads = context.threads();
            copy.progress = context.progress();
        });
    }

    private FitSpecification plan() {
        return new FitSpecification(rules, weighting, representation, loss, fitter, searching, seed, progress);
    }

    /**
     * Fits all points; use {@link Spectrum#select} for a range or a mask.
     *
     * @throws org.argand.core.InputException if there are too few points, or one has no impedance
     */
    public FitResult fit(Spectrum spectrum) {
        return result(Solver.solve(plan(), spectrum));
    }

    /** The fit that this plan gave earlier, under the names that an equal circuit has for the parameters. */
    FitResult restore(Circuit equal, Spectrum spectrum, double[] values) {
        CircuitFit renamed = with(copy -> copy.rules = new Rules(equal, rules.variables(), rules.constraints()))
                .start(values);
        return renamed.result(Solver.restore(renamed.plan(), spectrum, values));
    }

    private FitResult result(Solution solution) {
        Objective objective = solution.objective();
        return new FitResult(
                plan(), solution, objective.uncertainty(solution.minimum()), objective.degreesOfFreedom(), false);
    }

    /**
     * Fits a series so that each parameter keeps its meaning: like arcs start in order and keep their names where they
     * cross, and where several solutions fit a spectrum equally well, the one that continues its neighbour's is taken. A
     * jump that remains is among the notices of the fit after it. Give the spectra in the order of whatever was varied.
     *
     * @param shared the parameters that have one value in all spectra; their errors, and those of the others, are those
     *     of one fit of the whole series
     * @return a fit for each spectrum, in the order given
     * @throws org.argand.core.InputException naming a spectrum that cannot be fitted
     */
    public List<FitResult> fitSeries(List<Spectrum> spectra, Collection<String> shared) {
        FitSpecification plan = plan().with(rules.scaledTo(spectra));
        return SeriesSolver.solve(plan, spectra, shared, threads).stream()
                .map(member -> new FitResult(
                        plan, member.solution(), member.uncertainty(), member.degreesOfFreedom(), !shared.isEmpty()))
                .toList();
    }
}
