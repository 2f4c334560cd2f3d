package org.argand.signal.internal;

import org.argand.core.Complex;
import org.argand.core.Spectrum;

/**
 * The correction for channels that one converter samples in turn, after Günther and Kanoun, "Frequency-dependent phase
 * correction for impedance measurements".
 */
final class ChannelDelay {
    private ChannelDelay() {}

    /**
     * Z·e^(−jωΔ).
     *
     * @param delayS Δ, by which each voltage sample was taken after its current sample; negative if before
     */
    static Spectrum remove(Spectrum measured, double delayS) {
        return measured.mapPoints(i -> measured.impedance(i).times(Complex.polar(1, -measured.omega(i) * delayS)));
    }
}
