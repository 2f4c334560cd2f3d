package org.argand.analysis;

import static org.argand.analysis.Synthetic.zarc;

import java.util.function.DoubleFunction;
import org.argand.core.Complex;
import org.argand.core.Spectrum;
import org.argand.tests.Lab;

/** Exact spectra from closed forms, from 100 kHz to 10 mHz. */
final class Textbook {
    private Textbook() {}

    /** From a function of the angular frequency. */
    static Spectrum of(DoubleFunction<Complex> impedance) {
        return Spectrum.of(Lab.grid(), f -> impedance.apply(2 * Math.PI * f));
    }

    /** 10 Ω + 100 Ω ‖ 10 µF. */
    static Spectrum arc() {
        return of(w -> zarc(w, 100, 1e-3, 1).plus(10));
    }

    /** The same with a capacitance in series. */
    static Spectrum blocked(double farad) {
        return of(w -> zarc(w, 100, 1e-3, 1).plus(new Complex(10, -1 / (w * farad))));
    }

    /** The same arc with an inductive loop of 30 Ω at 1 s. */
    static Spectrum loop() {
        return of(w -> zarc(w, 100, 1e-3, 1).minus(zarc(w, 30, 1, 1)).plus(10));
    }

    /** 10 Ω + R ‖ 10 mF, with R rising in time from 100 Ω by this share. */
    static Spectrum drifting(double drift) {
        return Synthetic.drifting(
                (w, change) -> zarc(w, 100 * change, change, 1).plus(10), Lab.grid(), drift);
    }
}
