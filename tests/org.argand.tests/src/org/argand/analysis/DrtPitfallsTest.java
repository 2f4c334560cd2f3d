package org.argand.analysis;

import static org.argand.analysis.Synthetic.zarc;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.argand.analysis.drt.Distribution;
import org.argand.analysis.drt.Drt;
import org.argand.analysis.drt.Peak;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.workflow.Result;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;

/** Cases on which distributions of relaxation times go wrong, against closed forms. */
class DrtPitfallsTest {
    private static final Drt DRT = Drt.automatic();
    private static final Spectrum RC = Textbook.of(w -> zarc(w, 200, 0.2, 1));
    private static final Spectrum ZARC = Textbook.of(w -> zarc(w, 50, 0.01, 0.8).plus(10));

    @Test
    void anIdealArcIsOnePeakWhoseAreaAndNotHeightIsKept() {
        Distribution sharp = DRT.peakAreas(true).solve(RC);
        Distribution smooth = DRT.peakAreas(true).lambda(1e-4).solve(RC);
        assertTrue(height(sharp) > 2 * height(smooth));
        for (Distribution found : List.of(DRT.solve(RC), sharp, smooth)) {
            assertEquals(1, found.peaks().size());
            assertPeak(200, 0.2, found.peaks().getFirst());
            assertEquals(200, found.areaOhm(), 2);
        }
    }

    @Test
    void aPeaksFrequencyIsOneOverTwoPiTau() {
        Table peaks = Lab.run("drt", RC).table("peaks");
        assertEquals(0.2, peaks.numbers("tau_s")[0], 1e-6);
        assertEquals(200, peaks.numbers("resistance_ohm")[0], 1e-3);
        assertEquals(0.795775, peaks.numbers("frequency_hz")[0], 1e-5);
        assertEquals(1e-3, peaks.numbers("capacitance_f")[0], 1e-8);
    }

    @Test
    void gammaIsPerNaturalLogarithmAndSaysSo() {
        assertEquals(24.4914, height(DRT.lambda(1e-9).solve(ZARC)), 0.5);
        Result result = Lab.run("drt", ZARC);
        assertEquals(50, result.number("area"), 0.5);
        assertEquals("γ per ln τ", result.plots().getFirst().y().label());
    }

    @Test
    void everyLambdaSolvesAndScalingOnlyScales() {
        Spectrum small = ZARC.mapPoints(i -> ZARC.impedance(i).times(1e-3));
        for (double lambda : new double[] {1e-6, 1e-5, 1e-4, 1e-3, 1e-2}) {
            Distribution found = DRT.lambda(lambda).solve(ZARC);
            assertEquals(1, found.peaks().size());
            assertPeak(50, 0.01, found.peaks().getFirst());
            assertEquals(50, found.areaOhm(), 0.5);
            double[] gamma = found.gammaOhm();
            double[] scaled = DRT.lambda(lambda).solve(small).gammaOhm();
            for (int k = 0; k < gamma.length; k++) {
                assertTrue(gamma[k] >= 0);
                assertEquals(gamma[k], 1e3 * scaled[k], 1e-5);
            }
        }
        assertEquals(DRT.solve(ZARC).lambda(), DRT.solve(small).lambda(), 1e-12);
    }

    @Test
    void closeArcsMergeUnlessLambdaIsTiny() {
        List<Peak> apart = DRT.solve(Textbook.of(w -> zarc(w, 100, 0.1, 1).plus(zarc(w, 100, 1, 1))))
                .peaks();
        assertEquals(2, apart.size());
        assertPeak(100, 0.1, apart.get(0));
        assertPeak(100, 1, apart.get(1));

        Spectrum close = Textbook.of(w -> zarc(w, 100, 0.1, 1).plus(zarc(w, 100, 0.2, 1)));
        List<Peak> merged = DRT.lambda(1e-4).solve(close).peaks();
        assertEquals(1, merged.size());
        assertPeak(200, 0.14, merged.getFirst());
        Result exact = Lab.run("drt", close);
        assertEquals(
                200,
                Arrays.stream(exact.table("peaks").numbers("resistance_ohm")).sum(),
                2);
        assertTrue(exact.number("lambda") < 1e-6);
        assertEquals("the discrepancy principle", exact.text("lambda_choice"));
    }

    @Test
    void anInductiveLoopNeedsTheSignedMode() {
        Distribution missed = DRT.solve(Textbook.loop());
        assertEquals(0.26, missed.residualMax(), 0.05);
        assertTrue(missed.notices().getFirst().text().contains("signed"));

        Distribution signed = DRT.signed(true).solve(Textbook.loop());
        assertEquals(70, signed.areaOhm(), 0.7);
        assertEquals(2, signed.peaks().size());
        assertPeak(-30, 1, signed.peaks().getLast());
        assertEquals(List.of(), signed.notices());
    }

    @Test
    void aCellWithInductanceRunsWithEveryOption() {
        Spectrum cell = Textbook.of(w -> zarc(w, 0.01, 1e-3, 1).plus(new Complex(0.02, w * 0.5e-6)));
        for (int options = 0; options < 32; options++) {
            boolean inductance = (options & 1) == 0;
            Drt method = DRT.inductance(inductance)
                    .capacitance((options & 2) == 0)
                    .signed((options & 4) != 0)
                    .peakAreas((options & 8) != 0);
            Distribution found = ((options & 16) == 0 ? method : method.lambda(1e-6)).solve(cell);
            if (inductance) {
                assertEquals(0.02, found.seriesResistanceOhm(), 1e-4);
                assertEquals(0.5e-6, found.inductanceHenry().orElseThrow(), 5e-9);
                assertEquals(0.01, found.areaOhm(), 1e-4);
                assertEquals(1, found.peaks().size());
                assertPeak(0.01, 1e-3, found.peaks().getFirst());
            } else {
                assertFalse(found.notices().isEmpty());
            }
        }
    }

    @Test
    void withoutASeriesCapacitanceItPilesUpOutsideTheBand() {
        Distribution with = DRT.solve(Textbook.blocked(0.1));
        assertEquals(100, with.areaOhm(), 1);
        assertEquals(0.1, with.capacitanceFarad().orElseThrow(), 1e-4);
        assertEquals(1, with.peaks().size());

        Distribution without = DRT.capacitance(false).solve(Textbook.blocked(0.1));
        assertEquals(1100, without.areaOhm(), 100);
        assertTrue(without.peaks().getFirst().isMeasured());
        assertFalse(without.peaks().getLast().isMeasured());
    }

    @Test
    void tooFewPointsGetAPlainMessage() {
        for (int count : List.of(0, 2)) {
            Spectrum few = RC.select(i -> i < count);
            String message = assertThrows(InputException.class, () -> Lab.run("drt", few))
                    .getMessage();
            assertTrue(message.contains("at least 5 points"), message);
        }
    }

    private static double height(Distribution found) {
        return Arrays.stream(found.gammaOhm()).max().orElseThrow();
    }

    static void assertPeak(double resistance, double tau, Peak peak) {
        assertEquals(resistance, peak.resistanceOhm(), 0.01 * Math.abs(resistance), peak.toString());
        assertEquals(tau, peak.tauSeconds(), 0.05 * tau, peak.toString());
    }

    @Test
    void aSeriesResistanceUnderAnOpenArcIsWarnedOf() {
        Spectrum coating = Spectrum.of(
                Lab.grid(), f -> Synthetic.zarc(2 * Math.PI * f, 1e6, 1e-4, 0.9).plus(500));
        assertTrue(Lab.warns(Lab.run("drt", Lab.noisy(coating, 0.002, 1)), "series resistance is an extrapolation"));
        Spectrum closed = Spectrum.of(
                Lab.grid(), f -> Synthetic.zarc(2 * Math.PI * f, 100, 1e-3, 0.9).plus(20));
        assertEquals(List.of(), Lab.run("drt", Lab.noisy(closed, 0.002, 1)).notices());
    }
}
