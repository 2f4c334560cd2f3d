package org.argand.phantom.internal;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The solution of exp(−π·R1·d·σ) + exp(−π·R2·d·σ) = 1, for a uniform slab of thickness d with point contacts on its rim. */
record VanDerPauw(double conductivity, double firstShare) {
    /** Solves for positive resistances in ohm and a thickness in metres. */
    static VanDerPauw solve(double first, double second, double thickness) {
        // With u = πdσ·(the larger R), the root lies between ln 2 and ln 2 over the ratio.
        double larger = Math.max(first, second);
        double ratio = Math.min(first, second) / larger;
        double u = new BrentSolver(1e-15, 1e-15, 0)
                .solve(500, x -> Math.exp(-x) + Math.expm1(-ratio * x), 0.69, Math.min(700, 0.7 / ratio));
        double firstTerm = first * Math.exp(-u * first / larger);
        return new VanDerPauw(
                u / (Math.PI * thickness * larger), firstTerm / (firstTerm + second * Math.exp(-u * second / larger)));
    }

    /** The relative error of σ from independent relative errors. −∂ln σ/∂ln R1 is {@code firstShare}, and the two shares add up to 1. */
    double relativeError(double ofResistances, double ofThickness) {
        return Math.hypot(ofResistances * Math.hypot(firstShare, 1 - firstShare), ofThickness);
    }
}
