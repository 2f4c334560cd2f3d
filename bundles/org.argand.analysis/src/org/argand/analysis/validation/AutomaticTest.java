package org.argand.analysis.validation;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.argand.analysis.internal.spectra.Sorted;
import org.argand.analysis.internal.spectra.Weighted;
import org.argand.core.Progress;
import org.argand.core.Spectrum;

/** Chooses among the trials of a spectrum, and finds the band in which it is valid. */
record AutomaticTest(Representation representation, Progress progress) {
    /** Each cut takes at least this share of the points, so that few are needed. */
    private static final double LEAST_CUT = 0.05;

    private static final int FEWEST_VALID_POINTS = 10;

    private static final int MAX_RESONANCES = 4;
    /** A second try at a borderline case would only hide faults, so it must cut the scatter to this share. */
    private static final double CLEARLY_BETTER = 0.7;

    /** A scatter below this share of |Z| may be the model's own. */
    private static final double EXACT = 3e-4;

    /** The simplest trial that finds nothing wrong; failing that, the one that explains the data best. */
    CausalityTrial best(Sorted spectrum) {
        List<Representation> forms = representation == Representation.AUTO
                ? List.of(Representation.IMPEDANCE, Representation.ADMITTANCE)
                : List.of(representation);
        CausalityTrial best = trial(spectrum, forms.getFirst(), List.of());
        if (forms.size() > 1 && !isPlain(best)) {
            CausalityTrial admittance = trial(spectrum, forms.getLast(), List.of());
            best = admittance.causal.scatter() < CLEARLY_BETTER * best.causal.scatter() ? admittance : best;
        }
        for (Representation form : forms) {
            if (!best.clean()) {
                best = withResonances(spectrum, form, best);
            }
        }
        return best;
    }

    /** A large scatter may be a shape that the model lacks, and not noise. */
    private static boolean isPlain(CausalityTrial trial) {
        return trial.clean() && trial.causal.scatter() < CausalityTrial.TOLERATED;
    }

    /** Resonances can bend a curve in many ways, so they count only if they leave nothing to remark on. */
    private CausalityTrial withResonances(Sorted spectrum, Representation form, CausalityTrial without) {
        Weighted data = new Weighted(form.convert(spectrum.points()));
        CausalityTrial best = without;
        List<Resonance> resonances = List.of();
        while (resonances.size() < MAX_RESONANCES && !isPlain(best)) {
            Optional<List<Resonance>> more = Resonance.oneMore(data, resonances);
            if (more.isEmpty()) {
                break;
            }
            resonances = more.get();
            CausalityTrial trial = trial(spectrum, form, resonances);
            if (trial.clean() && trial.causal.scatter() < CLEARLY_BETTER * scatterToBeat(best, resonances.size())) {
                best = trial;
            }
        }
        return best;
    }

    /**
     * A resonance has four parameters, so it matches any two stray points. Unless it explains more of them, it must also
     * improve on the rest of the curve, by more than the model's own error on exact data.
     */
    private static double scatterToBeat(CausalityTrial rival, int resonances) {
        int strays = rival.scatter.outliers().cardinality();
        if (strays == 0 || strays > 2 * (resonances - rival.resonances.size())) {
            return rival.scatterWithOutliers();
        }
        return rival.causal.scatter() > EXACT ? rival.causal.scatter() : 0;
    }

    private CausalityTrial trial(Sorted spectrum, Representation form, List<Resonance> resonances) {
        progress.checkCancelled();
        return new CausalityTrial(form, new Weighted(form.convert(spectrum.points())), spectrum.order(), resonances);
    }

    static Validation.Band band(Spectrum spectrum) {
        return new Validation.Band(spectrum.minFrequencyHz(), spectrum.maxFrequencyHz());
    }

    /** Cuts the spectrum at its worst violation and keeps the longer side, until what is left is consistent. */
    Optional<Validation.Band> validRange(Sorted spectrum, CausalityTrial whole) {
        int from = 0;
        int to = spectrum.order().length;
        CausalityTrial trial = whole;
        while (!trial.consistent()) {
            int size = to - from;
            int worst = trial.worst();
            int margin = (int) Math.ceil(LEAST_CUT * size);
            if (worst < size / 2) {
                from += worst + margin;
            } else {
                to = from + worst + 1 - margin;
            }
            // On a narrow band nearly anything is consistent.
            if (to - from < FEWEST_VALID_POINTS
                    || spectrum.slice(from, to).decades() < Math.max(1, spectrum.decades() / 4)) {
                return Optional.empty();
            }
            trial = trial(spectrum.slice(from, to), whole.representation, List.of());
        }
        BitSet outliers = whole.scatter.outliers();
        int low = outliers.nextClearBit(from);
        int high = outliers.previousClearBit(to - 1);
        return Optional.of(band(spectrum.slice(low, high + 1).points()));
    }
}
