package org.argand.core.settings;

/** What a setting names, so that a form can list the possibilities. More may come. */
public enum Offer {
    /** A condition of the inputs. */
    CONDITIONS,
    /** One of the inputs' samples. */
    SAMPLES,
    /** A parameter of the circuit that a setting beside it holds. */
    PARAMETERS,
    ELEMENTS,
    /** A named circuit. */
    MODELS,
    FITTERS,
    /** A kind of sample. */
    KINDS,
    /** A driver or a preset. */
    INSTRUMENTS,
    DEVICES,
    /** A serial port of this computer. */
    PORTS
}
