package org.argand.analysis.validation;

import org.argand.core.Spectrum;

/**
 * Finds a reversed sign of Im Z. In a passive system the phase follows the slope of the modulus, φ ≈ (π/2)·d ln|Z|/d ln ω.
 * A linear test alone misses a mirrored R + C or R ‖ C, which a negative capacitance fits exactly.
 */
final class SignCheck {
    private SignCheck() {}

    /** For points in rising frequency, with noise as a share of |Z|. */
    static boolean isMirrored(Spectrum sorted, double noise) {
        double agreement = 0;
        double expected = 0;
        double variance = 0;
        double previous = 0;
        int active = 0;
        for (int i = 1; i < sorted.size(); i++) {
            double phase = (sorted.impedance(i).arg() + sorted.impedance(i - 1).arg()) / 2;
            double rise = Math.log(sorted.modulus(i) / sorted.modulus(i - 1));
            agreement += phase * rise;
            expected += 2 / Math.PI * phase * phase * Math.log(sorted.omega(i) / sorted.omega(i - 1));
            variance += (phase - previous) * (phase - previous) + rise * rise;
            previous = phase;
            active += sorted.real(i) < -(0.1 + 3 * noise) * sorted.modulus(i) ? 1 : 0;
        }
        boolean passive = active <= sorted.size() / 20;
        double deviation = Math.max(noise, 1e-3) * Math.sqrt(variance + previous * previous);
        return passive && agreement < -0.25 * expected && agreement < -5 * deviation;
    }
}
