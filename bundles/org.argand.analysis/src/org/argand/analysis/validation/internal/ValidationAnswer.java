package org.argand.analysis.validation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.argand.analysis.validation.Validation;
import org.argand.analysis.validation.Verdict;
import org.argand.core.Phrases;
import org.argand.core.Spectrum;

/** Says in plain words how much of a spectrum can be trusted, and what to leave out. */
final class ValidationAnswer {
    private static final int MOST_NAMED = 3;

    private ValidationAnswer() {}

    static String[] of(Spectrum spectrum, Validation found) {
        if (found.verdict() == Verdict.PASS) {
            String trusted = "The spectrum passes the Kramers-Kronig test: all of it, from "
                    + Phrases.hertz(spectrum.minFrequencyHz()) + " to " + Phrases.hertz(spectrum.maxFrequencyHz())
                    + ", can be modelled.";
            String nearly = "The spectrum passes the Kramers-Kronig test, and can be modelled.";
            return found.remark().map(remark -> new String[] {nearly, remark}).orElse(new String[] {trusted});
        }
        int valid = found.validPoints().size();
        if (valid == 0 || valid == spectrum.size()) {
            return new String[] {
                found.verdict() == Verdict.FAIL
                        ? "The spectrum fails the Kramers-Kronig test, and no part of it was found to pass."
                        : "The Kramers-Kronig test cannot confirm this spectrum.",
                found.reason()
            };
        }
        Validation.Band band = found.validRange().orElseThrow();
        return new String[] {
            valid + " of " + spectrum.size() + " points pass the Kramers-Kronig test and can be modelled, from "
                    + Phrases.hertz(band.lowHz()) + " to " + Phrases.hertz(band.highHz()) + ".",
            "Leave out " + String.join(", and ", leftOut(spectrum, found, band)) + "."
        };
    }

    /** The points outside the valid range that are no outliers. */
    static Spectrum outside(Spectrum spectrum, Validation found) {
        return spectrum.select(i -> !found.outliers().contains(i)
                && found.validRange()
                        .filter(band -> band.contains(spectrum.frequencyHz(i)))
                        .isEmpty());
    }

    private static List<String> leftOut(Spectrum spectrum, Validation found, Validation.Band band) {
        List<String> parts = new ArrayList<>();
        List<Integer> outliers = found.outliers();
        if (outliers.size() > MOST_NAMED) {
            parts.add("the " + outliers.size() + " outliers in the table");
        } else if (!outliers.isEmpty()) {
            parts.add(outliers.stream()
                    .map(i -> Phrases.hertz(spectrum.frequencyHz(i)))
                    .collect(Collectors.joining(
                            ", ", outliers.size() == 1 ? "the outlier at " : "the outliers at ", "")));
        }
        Spectrum outside = outside(spectrum, found);
        int below = outside.select(i -> outside.frequencyHz(i) < band.lowHz()).size();
        if (below > 0) {
            parts.add(points(below) + " below " + Phrases.hertz(band.lowHz()));
        }
        if (outside.size() > below) {
            parts.add(points(outside.size() - below) + " above " + Phrases.hertz(band.highHz()));
        }
        return parts;
    }

    private static String points(int count) {
        return count == 1 ? "the point" : "the " + count + " points";
    }
}
