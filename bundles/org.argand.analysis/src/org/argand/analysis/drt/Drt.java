package org.argand.analysis.drt;

import java.util.Optional;
import org.argand.analysis.internal.spectra.Sorted;
import org.argand.analysis.internal.spectra.Weighted;
import org.argand.core.InputException;
import org.argand.core.Progress;
import org.argand.core.Spectrum;
import org.argand.core.UsageException;

/**
 * Finds the distribution of relaxation times by Tikhonov regularisation. It minimises
 * (1/N)·Σ|ΔZ/Z|² + λ·∫(γ/|Z|)² d ln τ, so λ depends on neither the unit of Z nor the number of points. Instances are
 * immutable.
 *
 * <pre>{@code
 * List<Peak> peaks = Drt.automatic().solve(spectrum).peaks();
 * }</pre>
 */
public final class Drt {
    /** The smallest λ. */
    public static final double MIN_LAMBDA = Tikhonov.SMALLEST;

    /** To agree with the fitted arcs, the curve may be smoothed until χ² has grown by this factor. */
    private static final double SMOOTHING_COST = 2;

    /** NaN if it is chosen from the data. */
    private final double lambda;

    private final boolean signed;
    private final boolean inductance;
    private final boolean capacitance;
    private final boolean areas;

    private Drt(double lambda, boolean signed, boolean inductance, boolean capacitance, boolean areas) {
        this.lambda = lambda;
        this.signed = signed;
        this.inductance = inductance;
        this.capacitance = capacitance;
        this.areas = areas;
    }

    /** Non-negative, with series R, L and C, and with the largest λ that the noise allows. */
    public static Drt automatic() {
        return new Drt(Double.NaN, false, true, true, false);
    }

    /** With this λ, from {@link #MIN_LAMBDA} to 1. */
    public Drt lambda(double fixed) {
        if (!(fixed >= MIN_LAMBDA && fixed <= 1)) {
            throw new UsageException("λ must be from " + MIN_LAMBDA + " to 1, not " + fixed);
        }
        return new Drt(fixed, signed, inductance, capacitance, areas);
    }

    /** Whether γ may be negative, as inductive loops need. */
    public Drt signed(boolean allowed) {
        return new Drt(lambda, allowed, inductance, capacitance, areas);
    }

    /** Whether the model has a series inductance. */
    public Drt inductance(boolean included) {
        return new Drt(lambda, signed, included, capacitance, areas);
    }

    /** Whether the model has a series capacitance, and a tail is kept apart from the peaks. */
    public Drt capacitance(boolean included) {
        return new Drt(lambda, signed, inductance, included, areas);
    }

    /** Whether peaks are always the areas between valleys, even where fitted arcs match the data. */
    public Drt peakAreas(boolean always) {
        return new Drt(lambda, signed, inductance, capacitance, always);
    }

    boolean isAutomatic() {
        return Double.isNaN(lambda);
    }

    boolean isSigned() {
        return signed;
    }

    boolean hasInductance() {
        return inductance;
    }

    boolean hasCapacitance() {
        return capacitance;
    }

    /**
     * The distribution of a spectrum, whose points may be in any order and may repeat a frequency.
     *
     * @throws InputException if it has fewer than 5 different frequencies, or a point of zero impedance
     */
    public Distribution solve(Spectrum spectrum) {
        return solve(spectrum, Progress.NONE);
    }

    /** As {@link #solve(Spectrum)}, but it can be cancelled. */
    public Distribution solve(Spectrum spectrum, Progress progress) {
        Weighted.require(spectrum, "the DRT");
        Sorted sorted = Sorted.of(spectrum);
        Kernel kernel = new Kernel(sorted.points(), this);
        Tikhonov tikhonov = new Tikhonov(kernel, progress);
        Tikhonov.Solution solution = tikhonov.solve(isAutomatic() ? tikhonov.chooseLambda(0) : lambda);
        double noise = tikhonov.noise();
        ArcFit.Fitted arcs = new ArcSearch(kernel, this, noise, progress)
                .search(solution.parts(), new Relief(kernel, solution, noise).closes());
        boolean described = PeakChoice.describes(arcs, kernel, noise);
        if (isAutomatic()) {
            // Detail that the arcs do without is ringing, set off by the small errors that every measurement has.
            solution = tikhonov.solve(
                    tikhonov.chooseLambda(described ? arcs.chi2() : 3 * spectrum.size() * noise * noise));
        }
        // Ringing can still split a broad arc in two, which a little more smoothing mends.
        Tikhonov.Solution tried = solution;
        while (described && !areas && tried.chi2() <= SMOOTHING_COST * solution.chi2()) {
            Optional<Peaks> fitted = new PeakChoice(kernel, tried, noise, this, progress).fitted(arcs);
            if (fitted.isPresent()) {
                return new Distribution(
                        kernel, tried, fitted.get(), sorted.rebuilt(spectrum, kernel.data, tried.residuals()), this);
            }
            if (!isAutomatic() || tried.lambda() >= Tikhonov.LARGEST_AUTOMATIC) {
                break;
            }
            tried = tikhonov.solve(2 * tried.lambda());
        }
        Peaks hills = new PeakChoice(kernel, solution, noise, this, progress).areas(arcs);
        return new Distribution(
                kernel, solution, hills, sorted.rebuilt(spectrum, kernel.data, solution.residuals()), this);
    }
}
