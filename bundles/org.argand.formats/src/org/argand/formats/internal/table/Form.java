package org.argand.formats.internal.table;

import org.argand.core.Complex;

/** The pairs of quantities from which Z follows, in order of preference. Inputs are in SI units, angles in degrees. */
enum Form {
    CARTESIAN(Role.REAL, Role.IMAGINARY),
    POLAR(Role.MODULUS, Role.PHASE),
    ADMITTANCE(Role.CONDUCTANCE, Role.SUSCEPTANCE),
    POLAR_ADMITTANCE(Role.ADMITTANCE, Role.ADMITTANCE_PHASE),
    POLAR_ADMITTANCE_PLAIN_PHASE(Role.ADMITTANCE, Role.PHASE),
    RS_CS(Role.REAL, Role.SERIES_CAPACITANCE),
    RS_LS(Role.REAL, Role.SERIES_INDUCTANCE),
    RP_CP(Role.PARALLEL_RESISTANCE, Role.PARALLEL_CAPACITANCE),
    RP_LP(Role.PARALLEL_RESISTANCE, Role.PARALLEL_INDUCTANCE),
    G_CP(Role.CONDUCTANCE, Role.PARALLEL_CAPACITANCE),
    LOSS_CP(Role.LOSS_CAPACITANCE, Role.PARALLEL_CAPACITANCE),
    D_CP(Role.DISSIPATION, Role.PARALLEL_CAPACITANCE),
    D_CS(Role.DISSIPATION, Role.SERIES_CAPACITANCE),
    D_LS(Role.DISSIPATION, Role.SERIES_INDUCTANCE),
    D_LP(Role.DISSIPATION, Role.PARALLEL_INDUCTANCE),
    PERMITTIVITY(Role.PERMITTIVITY, Role.LOSS),
    PERMITTIVITY_D(Role.PERMITTIVITY, Role.DISSIPATION);

    private final Role first;
    private final Role second;

    Form(Role first, Role second) {
        this.first = first;
        this.second = second;
    }

    Role first() {
        return first;
    }

    Role second() {
        return second;
    }

    /**
     * Z in ohm.
     *
     * @param emptyCell the capacitance C0 of the cell without a sample: Z = 1/(jωC0(ε' − jε''))
     */
    Complex impedance(double omega, double a, double b, double emptyCell) {
        return switch (this) {
            case CARTESIAN -> new Complex(a, b);
            case POLAR -> Complex.polar(a, Math.toRadians(b));
            case ADMITTANCE -> new Complex(a, b).reciprocal();
            case POLAR_ADMITTANCE, POLAR_ADMITTANCE_PLAIN_PHASE -> Complex.polar(1 / a, -Math.toRadians(b));
            case RS_CS -> new Complex(a, -1 / (omega * b));
            case RS_LS -> new Complex(a, omega * b);
            case RP_CP -> new Complex(1 / a, omega * b).reciprocal();
            case RP_LP -> new Complex(1 / a, -1 / (omega * b)).reciprocal();
            case G_CP -> new Complex(a, omega * b).reciprocal();
            case LOSS_CP -> new Complex(omega * a, omega * b).reciprocal();
            case D_CP -> new Complex(a * omega * Math.abs(b), omega * b).reciprocal();
            case D_CS -> new Complex(a / (omega * Math.abs(b)), -1 / (omega * b));
            case D_LS -> new Complex(a * omega * Math.abs(b), omega * b);
            case D_LP -> new Complex(a / (omega * Math.abs(b)), -1 / (omega * b)).reciprocal();
            case PERMITTIVITY -> new Complex(b, a).times(omega * emptyCell).reciprocal();
            case PERMITTIVITY_D ->
                new Complex(a * b, a).times(omega * emptyCell).reciprocal();
        };
    }
}
