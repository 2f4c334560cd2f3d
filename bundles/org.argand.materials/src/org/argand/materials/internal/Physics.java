package org.argand.materials.internal;

/** Constants in SI units, from CODATA 2018. */
final class Physics {
    static final double ELEMENTARY_CHARGE = 1.602176634e-19;
    static final double PLANCK = 6.62607015e-34;
    static final double ELECTRON_MASS = 9.1093837015e-31;
    static final double VACUUM_PERMITTIVITY = 8.8541878128e-12;
    static final double FARADAY = 96_485.33212;

    private Physics() {}
}
