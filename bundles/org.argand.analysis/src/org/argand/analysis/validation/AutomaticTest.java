package org.argand.analysis.validation;

import java.util.List;
import java.util.Optional;
import org.argand.analysis.internal.linear.Weighted;
import org.argand.analysis.internal.spectra.Sorted;
import org.argand.core.Progress;
import org.argand.core.Spectrum;

/** Chooses among the trials of a spectrum, and finds the band in which it is valid. */
record AutomaticTest(Representation representation, Progress progress) {
    /** Each cut takes at least this share of the points, so that few are needed. */
    private static final double LEAST_CUT = 0.05;

    private static final int FEWEST_VALID_POINTS = 10;

    /** The simplest trial that finds nothing wrong; failing that, the one that explains the data best. */
    Trial best(Sorted spectrum) {
        if (representation != Representation.AUTO) {
            return trial(spectrum, representation);
        }
        Trial impedance = trial(spectrum, Representation.IMPEDANCE);
        if (impedance.clean() && impedance.causal.scatter() < 2 * Trial.TOLERATED) {
            return impedance;
        }
        Trial admittance = trial(spectrum, Representation.ADMITTANCE);
        // A second try at a borderline case would only hide faults, so it has to be clearly better.
        return admittance.causal.scatter() < 0.7 * impedance.causal.scatter() ? admittance : impedance;
    }

    private Trial trial(Sorted spectrum, Representation form) {
        progress.checkCancelled();
        return new Trial(form, new Weighted(form.convert(spectrum.points())), spectrum.order(), List.of());
    }

    static Validation.Band band(Spectrum spectrum) {
        return new Validation.Band(spectrum.minFrequencyHz(), spectrum.maxFrequencyHz());
    }

    /** Cuts the spectrum at its worst violation and keeps the longer side, until what is left is consistent. */
    Optional<Validation.Band> validRange(Sorted spectrum, Trial whole) {
        Sorted rest = spectrum;
        Trial trial = whole;
        while (!trial.consistent()) {
            int size = rest.order().length;
            int worst = Weighted.peakPoint(trial.violation);
            int margin = (int) Math.ceil(LEAST_CUT * size);
            int from = worst < size / 2 ? worst + margin : 0;
            int to = worst < size / 2 ? size : worst + 1 - margin;
            if (to - from < FEWEST_VALID_POINTS) {
                return Optional.empty();
            }
            rest = rest.slice(from, to);
            // On a narrow band nearly anything is consistent.
            if (rest.decades() < Math.max(1, spectrum.decades() / 4)) {
                return Optional.empty();
            }
            trial = trial(rest, whole.representation);
        }
        return Optional.of(band(rest.points()));
    }
}
