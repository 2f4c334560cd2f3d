package org.argand.analysis.validation;

import java.util.List;
import java.util.stream.Collectors;
import org.argand.analysis.internal.spectra.Weighted;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Unit;

/**
 * A verdict with its reason.
 *
 * @param remark the part of the reason that is worth knowing although the spectrum passes; often empty
 */
record Finding(Verdict verdict, String reason, String remark) {
    static final Finding MIRRORED = new Finding(
            Verdict.FAIL,
            "The phase runs against the slope of |Z|, which no passive system does. The sign of Im Z is probably"
                    + " reversed: check whether the file holds −Im Z.");

    /** With fewer spare equations than this, any data would be matched. */
    private static final double LEAST_FREEDOM = 1;

    private static final double WEAK_FREEDOM = 12;

    Finding(Verdict verdict, String reason) {
        this(verdict, reason, "");
    }

    /** With one more sentence, and a verdict that is no better than the given one. */
    Finding and(Verdict least, String sentence) {
        Verdict worse = verdict.compareTo(least) > 0 ? verdict : least;
        return new Finding(
                worse, reason + " " + sentence, worse == Verdict.PASS ? (remark + " " + sentence).strip() : "");
    }

    /** The finding on the curve, and then the outliers, which no other fault hides. */
    static Finding of(CausalityTrial trial, Residuals residuals) {
        Finding curve = ofCurve(trial);
        List<Integer> outliers = residuals.apart();
        if (outliers.isEmpty()) {
            return curve;
        }
        int worst = residuals.worst(outliers.stream().mapToInt(Integer::intValue));
        String sentence = (outliers.size() == 1
                        ? "1 point lies off the curve, by "
                        : outliers.size() + " points lie off the curve, by up to ")
                + sizeAndPlace(residuals, worst) + ".";
        if (curve.verdict != Verdict.PASS || residuals.size(worst) <= CausalityTrial.SEVERE) {
            return curve.and(Verdict.PASS, sentence);
        }
        return new Finding(Verdict.SUSPECT, sentence + " The rest is c" + curve.reason.substring(1));
    }

    private static Finding ofCurve(CausalityTrial trial) {
        if (trial.violated()) {
            return new Finding(
                    trial.violationSize() > CausalityTrial.SEVERE ? Verdict.FAIL : Verdict.SUSPECT,
                    "The systematic part of the residuals reaches " + Phrases.roughPercent(trial.violationSize())
                            + " of |Z| at "
                            + frequency(trial.data, trial.worst()) + ", against noise of "
                            + Phrases.roughPercent(trial.noise())
                            + ". " + cause(trial));
        }
        double scatter = trial.causal.scatter();
        if (scatter > CausalityTrial.NOISY) {
            return new Finding(
                    scatter > CausalityTrial.SHAPELESS ? Verdict.FAIL : Verdict.SUSPECT,
                    "The points scatter by " + Phrases.roughPercent(scatter)
                            + " of |Z|, too much to tell whether they are"
                            + " consistent. Check the contacts, the range and the amplitude.");
        }
        if (trial.isPatterned()) {
            int largest = Weighted.peakPoint(trial.scatter.fit().residuals());
            return new Finding(
                    Verdict.SUSPECT,
                    "Residuals of " + Phrases.roughPercent(trial.noise())
                            + " of |Z| follow a pattern that no smooth curve does, and are largest at "
                            + frequency(trial.data, largest)
                            + ". Look for a jump, such as a change of the instrument's range, or for many resonances.");
        }
        if (trial.causal.freedom() < LEAST_FREEDOM) {
            return new Finding(
                    Verdict.SUSPECT, "The points are too far apart to be tested. Measure 5 or more a decade.");
        }
        return passed(trial);
    }

    private static Finding passed(CausalityTrial trial) {
        String summary = trial.significance > CausalityTrial.SIGNIFICANT
                ? "to within " + Phrases.roughPercent(Math.max(trial.violationSize(), trial.noise()))
                : "within the noise of " + Phrases.roughPercent(trial.noise());
        Finding found = new Finding(Verdict.PASS, "Consistent " + summary + " of |Z|.");
        if (trial.remarkable()) {
            String place = frequency(trial.data, trial.worst());
            found = found.and(
                    Verdict.PASS,
                    position(trial) < 0.3
                            ? "A slight systematic residual near " + place + " may be drift: a resistance that"
                                    + " changes by 10 % during the sweep leaves no more. A second sweep would tell."
                            : "There is a slight systematic residual near " + place + ".");
        }
        if (!trial.resonances.isEmpty()) {
            found = found.and(
                    Verdict.PASS,
                    trial.resonances.stream()
                            .map(resonance -> Si.format(resonance.omega() / (2 * Math.PI), Unit.HERTZ, 3))
                            .collect(Collectors.joining(", ", "It resonates at ", ".")));
        }
        boolean weak = trial.scatter.fit().freedom() < WEAK_FREEDOM;
        return weak ? found.and(Verdict.PASS, "With so few points a fault could go unseen.") : found;
    }

    /** Where the violation is largest, from 0 at the lowest frequency to 1 at the highest. */
    private static double position(CausalityTrial trial) {
        Weighted data = trial.data;
        return Math.log(data.omega(trial.worst()) / data.omega(0))
                / Math.log(data.omega(data.size() - 1) / data.omega(0));
    }

    private static String cause(CausalityTrial trial) {
        if (position(trial) < 0.3) {
            return "At low frequency the usual cause is drift: let the sample settle, or leave out the slowest points.";
        }
        return position(trial) > 0.8
                ? "At high frequency the usual causes are the leads and the instrument's bandwidth."
                : "Look for a change of the sample or of the instrument's range, or too large an amplitude.";
    }

    /** The customary reading of a classic test: its largest residual against a limit, which noise raises. */
    static Finding classic(int terms, Residuals residuals, double limit) {
        int worst = residuals.worst(residuals.fitted());
        double largest = residuals.size(worst);
        return new Finding(
                largest <= limit ? Verdict.PASS : largest > 2 * limit ? Verdict.FAIL : Verdict.SUSPECT,
                "With " + terms + " RC terms the residuals reach " + sizeAndPlace(residuals, worst) + "; the limit is "
                        + Phrases.roughPercent(limit) + ".");
    }

    private static String sizeAndPlace(Residuals residuals, int point) {
        double size = residuals.size(point);
        return (size < 10 ? Phrases.roughPercent(size) + " of" : Math.round(size) + " times the measured") + " |Z| at "
                + Si.format(residuals.data().frequencyHz(point), Unit.HERTZ, 3);
    }

    private static String frequency(Weighted data, int point) {
        return Si.format(data.omega(point) / (2 * Math.PI), Unit.HERTZ, 3);
    }
}
