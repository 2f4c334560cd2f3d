package org.argand.sensors.internal;

import java.util.function.IntToDoubleFunction;
import org.argand.analysis.trend.SpectrumCurve;
import org.argand.core.Complex;
import org.argand.core.Spectrum;

/**
 * A real quantity that follows from Z, such as a conductance. It is worked out at the measured points and only then
 * interpolated, since it may be a tiny part of Z and is far flatter.
 */
record Derived(SpectrumCurve curve) {
    /** From its value at each point's index. Points where it has none are left out. */
    static Derived of(Spectrum spectrum, IntToDoubleFunction value) {
        return new Derived(SpectrumCurve.of(spectrum.mapPoints(
                        i -> Complex.real(Double.isFinite(value.applyAsDouble(i)) ? value.applyAsDouble(i) : 0))
                .select(i -> Double.isFinite(value.applyAsDouble(i)))));
    }

    double at(double frequencyHz) {
        return curve.at(frequencyHz).re();
    }
}
