package org.argand.workbench.internal.circuit;

/** The settings of a fit that do not belong to one parameter. */
public enum FitOption {
    LOWEST_FREQUENCY("fmin", "", "frequency range"),
    HIGHEST_FREQUENCY("fmax", "", "frequency range"),
    SKIPPED_FREQUENCIES("mask", "", "skipped frequencies"),
    WEIGHTS("weights", "modulus", "weights"),
    QUANTITY("representation", "impedance", "fitted quantity"),
    LOSS("loss", "squares", "treatment of outliers"),
    OPTIMISER("fitter", "auto", "optimiser"),
    CONSTRAINTS("constrain", "", "constraints");

    private final String key;
    private final String usual;
    private final String words;

    FitOption(String key, String usual, String words) {
        this.key = key;
        this.usual = usual;
        this.words = words;
    }

    /** That of the workflow {@code fit}. */
    String key() {
        return key;
    }

    /** The value if none is given. */
    String usual() {
        return usual;
    }

    /** Its name within a sentence. */
    String words() {
        return words;
    }
}
