package org.argand.analysis.calibration;

/**
 * How well a calibration did on spectra that were left out of it, group by group.
 *
 * @param leftOut what the groups share, such as {@code sample}
 * @param meanError the mean absolute error
 * @param guessError the same for always guessing the mean of the other groups
 * @param level the share of true values that the intervals claim to hold
 * @param coverage the share that they held within the range, each group's intervals being made from the other groups' errors
 */
public record Accuracy(
        int spectra, int groups, String leftOut, double meanError, double guessError, double level, double coverage) {
    /** Whether the spectra tell the target at all: the error must be under 80 % of a guess's. */
    public boolean beatsGuessing() {
        return meanError < 0.8 * guessError;
    }
}
