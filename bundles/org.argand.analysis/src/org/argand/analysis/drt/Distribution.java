package org.argand.analysis.drt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.argand.analysis.internal.linear.Vectors;
import org.argand.core.Notice;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;

/**
 * A distribution of relaxation times: Z = R + jωL + 1/(jωC) + ∫ γ/(1 + jωτ) d ln τ, with γ in ohm per unit of ln τ.
 * The array accessors return copies.
 */
public final class Distribution {
    /** −Im Z at the highest frequency over R, above which the fastest arc is still open. */
    private static final double OPEN = 0.4;

    private static final double AGREEMENT = 0.2;

    private final Kernel kernel;
    private final Tikhonov.Solution solution;
    private final Peaks peaks;
    private final Spectrum rebuilt;
    private final Drt options;

    Distribution(Kernel kernel, Tikhonov.Solution solution, Peaks peaks, Spectrum rebuilt, Drt options) {
        this.kernel = kernel;
        this.solution = solution;
        this.peaks = peaks;
        this.rebuilt = rebuilt;
        this.options = options;
    }

    /** The rising time constants at which γ is given. They are 10^(k/10) s, so spectra have them in common. */
    public double[] tausSeconds() {
        return kernel.taus.clone();
    }

    /** γ in ohm per unit of ln τ. Per decade it is ln 10 times as large. */
    public double[] gammaOhm() {
        return perLogTau(solution.parts().resistances());
    }

    /** The standard error of γ that noise causes at this λ. It leaves out the broadening, and is 0 where γ is held at 0. */
    public double[] gammaStderrOhm() {
        return perLogTau(solution.errors());
    }

    private static double[] perLogTau(double[] atNodes) {
        return Arrays.stream(atNodes).map(value -> value / Kernel.STEP).toArray();
    }

    /** Whether a time constant lies between 1/ωmax and 1/ωmin. */
    public boolean isMeasured(double tauSeconds) {
        return kernel.isMeasured(tauSeconds);
    }

    /** ∫ γ d ln τ, which includes any part of a tail that the series capacitance does not take. */
    public double areaOhm() {
        return Arrays.stream(solution.parts().resistances()).sum();
    }

    public double seriesResistanceOhm() {
        return solution.parts().resistance();
    }

    /** The series inductance, if the data need one. */
    public OptionalDouble inductanceHenry() {
        return term(Term.Kind.INDUCTANCE).isPresent()
                ? OptionalDouble.of(solution.parts().inductance())
                : OptionalDouble.empty();
    }

    /** The series capacitance, if the data end in a capacitive tail. A sloping tail has an exponent and no capacitance. */
    public OptionalDouble capacitanceFarad() {
        return term(Term.Kind.TAIL).filter(tail -> tail.exponent() == 1).stream()
                .mapToDouble(tail -> tail.tau() / tail.amplitude())
                .findFirst();
    }

    /** The exponent n of a low-frequency tail 1/(jω)ⁿ, if there is one: 0.5 for diffusion, 1 for a capacitance. */
    public OptionalDouble tailExponent() {
        return term(Term.Kind.TAIL).stream().mapToDouble(Term::exponent).findFirst();
    }

    private Optional<Term> term(Term.Kind kind) {
        return peaks.terms().stream()
                .filter(term -> term.kind() == kind && term.amplitude() != 0)
                .findFirst();
    }

    /** The regularisation parameter that was used. */
    public double lambda() {
        return solution.lambda();
    }

    /** The peaks that the data need, from the fastest to the slowest. */
    public List<Peak> peaks() {
        return peaks.list();
    }

    /** Whether the peaks are fitted arcs, which share out their overlap, and not areas between valleys. */
    public boolean peaksAreFitted() {
        return peaks.fitted();
    }

    /** A circuit of the fitted arcs; empty if it would need a negative resistance. */
    public Optional<SeedCircuit> seed() {
        return SeedCircuit.of(peaks.terms());
    }

    /** The spectrum of the distribution, at the data's frequencies and in their order. */
    public Spectrum rebuilt() {
        return rebuilt;
    }

    /** The root mean square of the real and imaginary parts of (Zdata − Zrebuilt)/|Zdata|. */
    public double residualRms() {
        double[] residuals = solution.residuals();
        return Math.sqrt(Vectors.dot(residuals, residuals) / residuals.length);
    }

    /** The largest of those residuals, without its sign. */
    public double residualMax() {
        return Vectors.largestMagnitude(solution.residuals());
    }

    /** What a reader must know: a misfit, peaks outside the band, an arc that is open at the top, a tail. */
    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        if (misses()) {
            notices.add(Notice.warning(String.format(
                    Locale.ROOT,
                    "The distribution misses the data by up to %.1f %% of |Z|, so its peaks may be wrong. %s",
                    100 * residualMax(),
                    remedy())));
        }
        if (peaks().stream().anyMatch(peak -> !peak.isMeasured())) {
            notices.add(Notice.warning(
                    "A peak outside the measured band is an extrapolation; its τ and R can be far off."));
        }
        openEnd().ifPresent(notices::add);
        if (tailExponent().isPresent() && capacitanceFarad().isEmpty()) {
            notices.add(Notice.info(String.format(
                    Locale.ROOT,
                    "The spectrum ends in a tail with exponent %.2f. It raises the slow end of the distribution and its"
                            + " area, and is not listed as a peak. Some of it may count to the last peak."
                            + " A circuit fit tells them apart.",
                    tailExponent().getAsDouble())));
        }
        return notices;
    }

    /**
     * Where the spectrum is still far from the real axis at its highest frequency, R takes up the part of the arc that the
     * time constants do not reach. Fitted arcs continue past them, and so show how much that is.
     */
    private Optional<Notice> openEnd() {
        Spectrum rising = rebuilt.sorted();
        double resistance = seriesResistanceOhm();
        if (!(-rising.imaginary(rising.size() - 1) > OPEN * resistance)) {
            return Optional.empty();
        }
        double left = peaks.terms().stream()
                .filter(term -> term.kind() == Term.Kind.RESISTANCE)
                .mapToDouble(Term::amplitude)
                .sum();
        String text =
                "The spectrum has not reached the real axis at its highest frequency, so the series resistance is an extrapolation and can be far off."
                        + (peaks.fitted() ? " The fitted arcs leave " + Si.format(left, Unit.OHM, 3) + " for it." : "");
        boolean contradicted = peaks.fitted() && left > 0 && Math.abs(left - resistance) > AGREEMENT * left;
        return Optional.of(
                contradicted ? Notice.warning(text + " Fit a circuit, or measure higher.") : Notice.info(text));
    }

    private String remedy() {
        return (options.isSigned() ? "" : "An inductive loop needs the signed mode. ")
                + (options.hasCapacitance() && options.hasInductance() ? "" : "Try the series terms left out. ")
                + (options.isAutomatic() ? "" : "Try a smaller λ. ")
                + "Validate the spectrum to find drift, outliers or a reversed sign.";
    }

    /** Noise differs from one point to the next, and a misfit does not; the median step gives the noise alone. */
    private boolean misses() {
        double[] residuals = solution.residuals();
        double[] steps = new double[residuals.length - 2];
        Arrays.setAll(steps, i -> Math.abs(residuals[i + 2] - residuals[i]));
        Arrays.sort(steps);
        double noise = steps[steps.length / 2] / (0.6745 * Math.sqrt(2));
        return residualMax() > 0.02 && (residualMax() > 6 * noise || residualRms() > Math.min(2 * noise, 0.1));
    }
}
