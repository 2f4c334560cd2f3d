package org.argand.analysis.drt;

/**
 * One term of a sum of arcs, in ohm, with u = (jωτ)ⁿ.
 *
 * @param amplitude the factor A in ohm
 * @param ideal whether the exponent is held at 1
 */
record ArcTerm(Kind kind, double amplitude, double tau, double exponent, boolean ideal) {
    /** Only an arc has a time constant of its own; for the others τ is a fixed unit of time. */
    enum Kind {
        /** A. */
        RESISTANCE,
        /** A·u, the leads. */
        INDUCTANCE,
        /** A/(1 + u). */
        ARC,
        /** A/u, a diffusion or blocking tail. */
        TAIL
    }

    static ArcTerm of(Kind kind, double amplitude, double tau, double exponent) {
        return new ArcTerm(kind, amplitude, tau, exponent, kind == Kind.RESISTANCE);
    }

    ArcTerm with(double newAmplitude, double newTau, double newExponent) {
        return new ArcTerm(kind, newAmplitude, newTau, newExponent, ideal);
    }

    /** The area of this term's own distribution that falls to the node at a time constant (Cole and Cole, 1941). */
    double atNode(double nodeTau) {
        double x = Math.log(nodeTau / tau);
        return switch (kind) {
            case ARC -> amplitude * (areaBelow(x + Kernel.STEP / 2) - areaBelow(x - Kernel.STEP / 2));
            case TAIL -> amplitude * Math.sin(exponent * Math.PI) / Math.PI * Math.exp(exponent * x) * Kernel.STEP;
            case RESISTANCE, INDUCTANCE -> 0;
        };
    }

    private double areaBelow(double x) {
        return Math.atan(Math.tan(exponent * Math.PI / 2) * Math.tanh(exponent * x / 2)) / (exponent * Math.PI);
    }

    ArcTerm idealised() {
        return new ArcTerm(kind, amplitude, tau, 1, true);
    }
}
