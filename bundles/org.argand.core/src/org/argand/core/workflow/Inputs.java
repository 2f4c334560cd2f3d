package org.argand.core.workflow;

import org.argand.core.Measurement;
import org.argand.core.Spectrum;
import org.argand.core.TimeRecord;

/**
 * What a workflow takes in one run.
 *
 * @param separately whether several inputs mean several runs, one for each; otherwise they go into one run together
 */
public record Inputs(Kind kind, boolean separately, int min, int max) {
    public static final Inputs NONE = new Inputs(Kind.ANY, false, 0, 0);
    public static final Inputs EACH_SPECTRUM = new Inputs(Kind.SPECTRA, true, 1, 1);
    public static final Inputs EACH_RECORD = new Inputs(Kind.RECORDS, true, 1, 1);

    /** Which measurements are taken. Others in the same file are passed over. */
    public enum Kind {
        SPECTRA,
        RECORDS,
        ANY;

        public boolean accepts(Measurement measurement) {
            return switch (this) {
                case SPECTRA -> measurement instanceof Spectrum;
                case RECORDS -> measurement instanceof TimeRecord;
                case ANY -> true;
            };
        }

        /** The laboratory's word, for one or for several. */
        public String noun(int count) {
            return switch (this) {
                case SPECTRA -> count == 1 ? "spectrum" : "spectra";
                case RECORDS -> count == 1 ? "time record" : "time records";
                case ANY -> count == 1 ? "spectrum or time record" : "spectra or time records";
            };
        }
    }

    /** A series of at least so many spectra in one run. */
    public static Inputs spectra(int min) {
        return together(Kind.SPECTRA, min, Integer.MAX_VALUE);
    }

    public static Inputs together(Kind kind, int min, int max) {
        return new Inputs(kind, false, min, max);
    }

    /** In words, such as "at least 3 spectra". */
    public String describe() {
        if (max == 0) {
            return "no input";
        }
        if (separately) {
            return "each " + kind.noun(1) + " by itself";
        }
        if (max == Integer.MAX_VALUE) {
            return (min == 0 ? "any number of " : "at least " + min + " ") + kind.noun(min);
        }
        return (min == max ? "" : min + (max == min + 1 ? " or " : " to ")) + max + " " + kind.noun(max);
    }
}
