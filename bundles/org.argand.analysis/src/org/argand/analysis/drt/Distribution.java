package org.argand.analysis.drt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.argand.analysis.internal.spectra.Weighted;
import org.argand.core.Notice;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.internal.linear.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A distribution of relaxation times: Z = R + jωL + 1/(jωC) + ∫ γ/(1 + jωτ) d ln τ, with γ in ohm per unit of ln τ.
 * The array accessors return copies.
 */
public final class Distribution {
    /** −Im Z at the highest frequency over R, above which the fastest arc is still open. */
    private static final double OPEN = 0.4;

    private static final double AGREEMENT = 0.2;
    /** A resistance below this share of the last |Z| is no different from zero. */
    private static final double NEGLIGIBLE = 0.005;

    /** A misfit of this share of |Z| gets a note; a warning takes a gross one, or this rms. */
    private static final double SLIGHT_MISFIT = 0.02;

    private static final double GROSS_MISFIT = 0.05;
    private static final double TOLERATED_RMS = 0.01;

    private final Kernel kernel;
    private final Tikhonov.Solution solution;
    private final Peaks peaks;
    private final Spectrum rebuilt;
    private final Drt options;
    /** Found on request, since a map has no use for it. */
    private @Nullable Envelope envelope;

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

    /** The lower edge of the band in which the true γ may lie, given both the noise and the smoothing. */
    public double[] gammaLowOhm() {
        return perLogTau(envelope().low());
    }

    /** The upper edge of that band. */
    public double[] gammaHighOhm() {
        return perLogTau(envelope().high());
    }

    private synchronized Envelope envelope() {
        Envelope known = envelope;
        if (known == null) {
            known = Envelope.of(kernel, solution, peaks.rival());
            envelope = known;
        }
        return known;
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

    /** Whether the spectrum has come near the real axis at its highest frequency. Otherwise that resistance is extrapolated. */
    public boolean seriesResistanceIsMeasured() {
        Spectrum rising = rebuilt.sorted();
        return -rising.imaginary(rising.size() - 1) <= OPEN * seriesResistanceOhm();
    }

    /** The series inductance, if the data need one. */
    public OptionalDouble inductanceHenry() {
        return term(ArcTerm.Kind.INDUCTANCE).isPresent()
                ? OptionalDouble.of(solution.parts().inductance())
                : OptionalDouble.empty();
    }

    /** The series capacitance, if the data end in a capacitive tail. A sloping tail has an exponent and no capacitance. */
    public OptionalDouble capacitanceFarad() {
        return term(ArcTerm.Kind.TAIL).filter(tail -> tail.exponent() == 1).stream()
                .mapToDouble(tail -> tail.tau() / tail.amplitude())
                .findFirst();
    }

    /** The exponent n of a low-frequency tail 1/(jω)ⁿ, if there is one: 0.5 for diffusion, 1 for a capacitance. */
    public OptionalDouble tailExponent() {
        return term(ArcTerm.Kind.TAIL).stream().mapToDouble(ArcTerm::exponent).findFirst();
    }

    /** The time constant from which on −Im Z only rises, if there is a tail. Unlisted maxima beyond it belong to the tail. */
    public OptionalDouble tailFromSeconds() {
        return tailExponent().isPresent() ? OptionalDouble.of(peaks.tailFrom()) : OptionalDouble.empty();
    }

    /** If the tail bends over, the arc whose first half it may be. It is not among the peaks, and its R is a lower limit. */
    public Optional<Peak> unclosedArc() {
        return peaks.unclosed();
    }

    private Optional<ArcTerm> term(ArcTerm.Kind kind) {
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
        return Math.sqrt(solution.chi2() / solution.residuals().length);
    }

    /** The largest of those residuals, without its sign. */
    public double residualMax() {
        return Vectors.largestMagnitude(solution.residuals());
    }

    /** What a reader must know: a misfit, peaks outside the band, an arc that is open at the top, a tail. */
    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        if (misses(GROSS_MISFIT, TOLERATED_RMS)) {
            notices.add(Notice.warning(misfit() + ", so its peaks may be wrong. " + remedy()));
        } else if (misses(SLIGHT_MISFIT, 0)) {
            notices.add(Notice.info(misfit() + ". Small peaks near that frequency may be false."));
        }
        if (peaks().stream().anyMatch(peak -> !peak.isMeasured())) {
            notices.add(
                    Notice.info("A peak outside the measured band is an extrapolation; its τ and R can be far off."));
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
        if (seriesResistanceIsMeasured()) {
            return Optional.empty();
        }
        double resistance = seriesResistanceOhm();
        double left = peaks.terms().stream()
                .filter(term -> term.kind() == ArcTerm.Kind.RESISTANCE)
                .mapToDouble(ArcTerm::amplitude)
                .sum();
        double least = NEGLIGIBLE * kernel.data.modulus(kernel.data.size() - 1);
        String text =
                "The spectrum has not reached the real axis at its highest frequency, so the series resistance is an extrapolation and can be far off."
                        + (peaks.fitted() && left > least
                                ? " The fitted arcs leave " + Si.format(left, Unit.OHM, 3) + " for it."
                                : "");
        boolean contradicted = peaks.fitted() && left > least && Math.abs(left - resistance) > AGREEMENT * left;
        return Optional.of(
                contradicted ? Notice.warning(text + " Fit a circuit, or measure higher.") : Notice.info(text));
    }

    private String misfit() {
        double hertz = kernel.data.omega(Weighted.peakPoint(solution.residuals())) / (2 * Math.PI);
        return String.format(
                Locale.ROOT,
                "The distribution misses the data by up to %.1f %% of |Z|, at %s",
                100 * residualMax(),
                Si.format(hertz, Unit.HERTZ, 3));
    }

    private String remedy() {
        return (options.isSigned() || !isInductiveAtLowFrequency() ? "" : "An inductive loop needs the signed mode. ")
                + (options.hasCapacitance() && options.hasInductance() ? "" : "Try the series terms left out. ")
                + (options.isAutomatic() ? "" : "Try a smaller λ. ")
                + "Validate the spectrum to find drift, outliers or a reversed sign.";
    }

    /** Whether Im Z is positive anywhere but at the top of the band, where the leads make it so. */
    private boolean isInductiveAtLowFrequency() {
        double[] target = kernel.data.target();
        int end = kernel.data.size();
        while (end > 0 && target[2 * end - 1] > 0) {
            end--;
        }
        return IntStream.range(0, end).anyMatch(i -> target[2 * i + 1] > 0);
    }

    /** Noise differs from one point to the next, and a misfit does not; the median step gives the noise alone. */
    private boolean misses(double largest, double rms) {
        double[] residuals = solution.residuals();
        double[] steps = new double[residuals.length - 2];
        Arrays.setAll(steps, i -> Math.abs(residuals[i + 2] - residuals[i]));
        Arrays.sort(steps);
        double noise = steps[steps.length / 2] / (0.6745 * Math.sqrt(2));
        return residualMax() > Math.max(largest, 6 * noise)
                || residualMax() > SLIGHT_MISFIT && residualRms() > Math.max(rms, Math.min(2 * noise, 0.1));
    }
}
