package org.argand.fitting;

import java.util.List;
import org.argand.core.Notice;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.workflow.Result;
import org.argand.tests.Lab;

/** Spectra whose fits are known from elsewhere. */
final class Reference {
    static final String RC = "R0-p(R1,C1)";

    private Reference() {}

    /** 100 kHz to 1 Hz in 51 points. */
    static double[] sweep() {
        return new Sweep(1e5, 1, 10).frequenciesHz();
    }

    static List<String> warnings(Result result) {
        return result.notices().stream()
                .filter(notice -> notice.level() == Notice.Level.WARNING)
                .map(Notice::text)
                .toList();
    }

    /** 10 Ω + 100 Ω ‖ 10 µF from 100 kHz to 1 Hz, with every point 1 % too large or too small in turn. */
    static Spectrum alternating(double scale) {
        Spectrum exact = Lab.circuit(RC).simulate(new double[] {10, 100, 1e-5}, sweep());
        return exact.mapPoints(k -> exact.impedance(k).times(scale * (k % 2 == 0 ? 1.01 : 0.99)));
    }
}
