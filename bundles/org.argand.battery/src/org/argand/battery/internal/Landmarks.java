package org.argand.battery.internal;

import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.argand.analysis.correction.Gaps;
import org.argand.analysis.trend.SpectrumCurve;
import org.argand.core.Notice;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.Value;

/**
 * The resistances that are read off a spectrum with no model; NaN where it does not reach them.
 *
 * @param crossingHz where Z″ passes from inductive to capacitive, coming from the highest frequency
 * @param crossingOhm Z′ there
 * @param kilohertzOhm Z′ at 1 kHz, as data sheets and battery testers give it
 */
record Landmarks(double crossingHz, double crossingOhm, double kilohertzOhm) {
    private static final double KILOHERTZ = 1000;

    static Landmarks of(Spectrum spectrum) {
        if (spectrum.size() == 0) {
            return new Landmarks(Double.NaN, Double.NaN, Double.NaN);
        }
        SpectrumCurve curve = SpectrumCurve.of(spectrum);
        double crossing = crossing(spectrum.sorted().frequenciesHz(), curve);
        return new Landmarks(
                crossing,
                Double.isNaN(crossing) ? Double.NaN : curve.at(crossing).re(),
                curve.covers(KILOHERTZ) ? curve.at(KILOHERTZ).re() : Double.NaN);
    }

    private static double crossing(double[] risingHz, SpectrumCurve curve) {
        int below = risingHz.length - 1;
        while (below >= 0 && curve.at(risingHz[below]).im() > 0) {
            below--;
        }
        if (below < 0 || below == risingHz.length - 1) {
            return Double.NaN;
        }
        return new BrentSolver(1e-12, 0, 0).solve(1000, f -> curve.at(f).im(), risingHz[below], risingHz[below + 1]);
    }

    /** Warns if a landmark of this spectrum lies in a gap between its points. */
    List<Notice> gapWarning(String subject, Spectrum spectrum) {
        return Gaps.of(spectrum).warning(subject, crossingHz, KILOHERTZ);
    }

    List<CellQuantity> terms() {
        return List.of(
                new CellQuantity("r_crossing", "Z′ at the axis crossing", Value.of(crossingOhm, Unit.OHM)),
                new CellQuantity("f_crossing", "Frequency of the axis crossing", Value.of(crossingHz, Unit.HERTZ)),
                new CellQuantity("r_1khz", "Z′ at 1 kHz", Value.of(kilohertzOhm, Unit.OHM)));
    }
}
