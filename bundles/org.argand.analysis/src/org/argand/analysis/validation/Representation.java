package org.argand.analysis.validation;

import org.argand.core.Spectrum;

/** The quantity on which the Kramers-Kronig relations are tested. */
public enum Representation {
    /** The impedance, unless only the admittance is consistent. */
    AUTO,
    /** Z, as series R, L and C with parallel RC terms. */
    IMPEDANCE,
    /** Y = 1/Z, as parallel R, C and L with series RC branches. It suits a negative differential resistance. */
    ADMITTANCE;

    /** From impedance to this quantity, or back. */
    Spectrum convert(Spectrum spectrum) {
        return this == ADMITTANCE
                ? spectrum.mapPoints(i -> spectrum.impedance(i).reciprocal())
                : spectrum;
    }
}
