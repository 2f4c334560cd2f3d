package org.argand.fitting;

/** The quantity whose residuals are minimised. Parameters and {@code chi2} always refer to the impedance. */
public enum Representation {
    /** Z. */
    IMPEDANCE,
    /** Y = 1/Z. */
    ADMITTANCE,
    /** 1/(jωZ), the complex capacitance. It is the permittivity times the empty cell's capacitance, which drops out. */
    PERMITTIVITY
}
