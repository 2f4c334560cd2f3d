package org.argand.analysis.validation;

import java.util.BitSet;
import java.util.Locale;
import java.util.stream.Collectors;
import org.argand.analysis.internal.linear.Weighted;
import org.argand.core.Si;
import org.argand.core.Unit;

/** A verdict with its reason in one or two sentences. */
record Finding(Verdict verdict, String reason) {
    static final Finding MIRRORED = new Finding(
            Verdict.FAIL,
            "The phase runs against the slope of |Z|, which no passive system does. The sign of Im Z is probably"
                    + " reversed: check whether the file holds −Im Z.");

    /** With fewer spare equations than this, any data would be matched. */
    private static final double LEAST_FREEDOM = 1;

    private static final double WEAK_FREEDOM = 12;

    static Finding of(Trial trial) {
        if (trial.violated()) {
            return violation(trial);
        }
        double scatter = trial.causal.scatter();
        if (scatter > Trial.NOISY) {
            return new Finding(
                    scatter > Trial.SHAPELESS ? Verdict.FAIL : Verdict.SUSPECT,
                    "The points scatter by " + percent(scatter) + " of |Z|, too much to tell whether they are"
                            + " consistent. Check the contacts, the range and the amplitude.");
        }
        if (trial.isPatterned()) {
            return new Finding(
                    Verdict.SUSPECT,
                    "Residuals of " + percent(trial.noise())
                            + " of |Z| follow a pattern that no smooth curve does, and are largest at "
                            + frequency(
                                    trial.data,
                                    Weighted.peakPoint(trial.scatter.fit().residuals()))
                            + ". Look for a jump, such as a change of the instrument's range, or for many resonances.");
        }
        BitSet outliers = trial.scatter.outliers();
        if (!outliers.isEmpty()) {
            int count = outliers.cardinality();
            int worst = Weighted.peakPoint(trial.causal.residuals());
            return new Finding(
                    Verdict.SUSPECT,
                    (count == 1 ? "1 point lies" : count + " points lie") + " off the curve, by up to "
                            + percent(Weighted.peak(trial.causal.residuals())) + " of |Z| at "
                            + frequency(trial.data, worst) + ". Mask " + (count == 1 ? "it" : "them")
                            + "; the rest is consistent.");
        }
        if (trial.causal.freedom() < LEAST_FREEDOM) {
            return new Finding(
                    Verdict.SUSPECT, "The points are too far apart to be tested. Measure 5 or more a decade.");
        }
        String summary = trial.significance > Trial.SIGNIFICANT
                ? "Consistent to within " + percent(Math.max(trial.violationSize(), trial.noise())) + " of |Z|."
                : "Consistent within the noise of " + percent(trial.noise()) + " of |Z|.";
        if (!trial.resonances.isEmpty()) {
            summary += trial.resonances.stream()
                    .map(resonance -> Si.format(resonance.omega() / (2 * Math.PI), Unit.HERTZ, 3))
                    .collect(Collectors.joining(", ", " It resonates at ", "."));
        }
        boolean weak = trial.scatter.fit().freedom() < WEAK_FREEDOM;
        return new Finding(Verdict.PASS, summary + (weak ? " With so few points a fault could go unseen." : ""));
    }

    private static Finding violation(Trial trial) {
        Weighted data = trial.data;
        int worst = Weighted.peakPoint(trial.violation);
        double position =
                Math.log(data.omega(worst) / data.omega(0)) / Math.log(data.omega(data.size() - 1) / data.omega(0));
        String cause;
        if (position < 0.3) {
            cause =
                    "At low frequency the usual cause is drift: let the sample settle, or leave out the slowest points.";
        } else if (position > 0.8) {
            cause = "At high frequency the usual causes are the leads and the instrument's bandwidth.";
        } else {
            cause = "Look for a change of the sample or of the instrument's range, or too large an amplitude.";
        }
        return new Finding(
                trial.violationSize() > Trial.SEVERE ? Verdict.FAIL : Verdict.SUSPECT,
                "Systematic residuals reach " + percent(trial.violationSize()) + " of |Z| at " + frequency(data, worst)
                        + ", against noise of " + percent(trial.noise()) + ". " + cause);
    }

    /** The customary reading of a classic test: its largest residual against a limit, which noise raises. */
    static Finding of(ClassicFit fit, Weighted data, double limit) {
        double largest = Weighted.peak(fit.residuals());
        String reason = "With " + fit.terms() + " RC terms the residuals reach " + percent(largest) + " of |Z| at "
                + frequency(data, Weighted.peakPoint(fit.residuals())) + "; the limit is " + percent(limit) + ".";
        if (largest <= limit) {
            return new Finding(Verdict.PASS, reason);
        }
        return new Finding(
                largest > 2 * limit ? Verdict.FAIL : Verdict.SUSPECT,
                reason + " Too few terms also cause this: compare with the automatic mode.");
    }

    private static String frequency(Weighted data, int point) {
        return Si.format(data.omega(point) / (2 * Math.PI), Unit.HERTZ, 3);
    }

    private static String percent(double share) {
        double percent = 100 * share;
        int decimals = percent >= 10 ? 0 : percent >= 1 ? 1 : percent >= 0.1 ? 2 : 3;
        return String.format(Locale.ROOT, "%." + decimals + "f %%", percent);
    }
}
