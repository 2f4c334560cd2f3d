package org.argand.core;

/** Physical constants. Those that the SI does not define exactly are from CODATA 2018. */
public final class Physics {
    /** e in C. */
    public static final double ELEMENTARY_CHARGE = 1.602176634e-19;

    /** h in J·s. */
    public static final double PLANCK = 6.62607015e-34;

    /** k in eV/K, the unit that goes with activation energies; it is also kT/e in V for each kelvin. */
    public static final double BOLTZMANN_EV = 1.380649e-23 / ELEMENTARY_CHARGE;

    /** F in C/mol. */
    public static final double FARADAY = 6.02214076e23 * ELEMENTARY_CHARGE;

    /** ε₀ in F/m. */
    public static final double VACUUM_PERMITTIVITY = 8.8541878128e-12;

    /** In kg. */
    public static final double ELECTRON_MASS = 9.1093837015e-31;

    /** 0 °C in K. */
    public static final double ZERO_CELSIUS = 273.15;

    private Physics() {}
}
