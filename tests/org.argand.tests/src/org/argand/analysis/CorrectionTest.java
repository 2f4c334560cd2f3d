package org.argand.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.argand.analysis.correction.Compensation;
import org.argand.analysis.correction.Corrections;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.UsageException;
import org.argand.core.workflow.Result;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each correction undoes a fault that was put in by its closed form. */
class CorrectionTest {
    private static final Spectrum TRUE = Textbook.arc();

    private static Spectrum through(DoubleFunction<Complex> sample) {
        return Textbook.of(w -> Synthetic.parallel(sample.apply(w), new Complex(0, -1e8 / w))
                .plus(new Complex(0.5, 2e-6 * w))
                .times(Complex.polar(1.03, -1e-7 * w)));
    }

    private static Complex arc(double omega) {
        return Synthetic.zarc(omega, 100, 1e-3, 1).plus(10);
    }

    private static Path write(Path file, Spectrum spectrum) throws IOException {
        StringBuilder text = new StringBuilder("frequency_Hz,z_real_ohm,z_imag_ohm\n");
        for (int i = 0; i < spectrum.size(); i++) {
            text.append(spectrum.frequencyHz(i) + "," + spectrum.real(i) + "," + spectrum.imaginary(i) + "\n");
        }
        return Files.writeString(file, text);
    }

    @Test
    void openShortAndLoadRemoveStraysGainAndDelay(@TempDir Path folder) throws IOException {
        String open = "open=" + write(folder.resolve("open.csv"), through(w -> Complex.real(1e30)));
        String shorted = "short=" + write(folder.resolve("short.csv"), through(w -> Complex.real(1e-30)));
        String load = "load=" + write(folder.resolve("load.csv"), through(w -> Complex.real(50)));
        Spectrum measured = through(CorrectionTest::arc);
        assertSame(TRUE, Lab.run("compensate", measured, open, shorted, load, "load_resistance=50"), 1e-9);
        assertSame(
                Textbook.of(w -> arc(w).times(Complex.polar(1.03, -1e-7 * w))),
                Lab.run("compensate", measured, open, shorted),
                1e-9);
        assertThrows(UsageException.class, () -> Lab.run("compensate", measured, load));
        assertThrows(
                InputException.class,
                () -> Lab.run(
                        "compensate",
                        measured,
                        open.replaceFirst("open", "short"),
                        shorted.replaceFirst("short", "open")));
    }

    @Test
    void anOpenCableIsTakenOutWithTheRightSign() {
        // 100 Ω in parallel with 400 Ω reads 80 Ω.
        assertEquals(
                100,
                Compensation.NONE
                        .withOpen(f -> Complex.real(400))
                        .apply(1, Complex.real(80))
                        .re(),
                1e-12);
    }

    @Test
    void standardsAreInterpolatedButNeverExtrapolated() {
        DoubleFunction<Complex> curve = Corrections.interpolated(TRUE);
        assertEquals(0, curve.apply(141).over(arc(2 * Math.PI * 141)).plus(-1).abs(), 1e-3);
        assertThrows(InputException.class, () -> curve.apply(1.1e5));
    }

    @Test
    void partsAreSubtractedInSeriesAndInParallel() {
        Spectrum leads = Textbook.of(w -> arc(w).plus(new Complex(2, 1e-6 * w)));
        assertSame(TRUE, Lab.run("subtract", leads, "circuit=R0-L0", "R0=2", "L0=1uH"), 1e-12);
        Spectrum stray = Textbook.of(w -> Synthetic.parallel(arc(w), new Complex(0, -1e8 / w)));
        assertSame(TRUE, Lab.run("subtract", stray, "circuit=C0", "C0=10nF", "connection=parallel"), 1e-12);
        assertTrue(Lab.run("subtract", TRUE, "circuit=R0", "R0=10")
                .notices()
                .getFirst()
                .text()
                .contains("tenfold"));
    }

    @Test
    void repeatsAreAveragedWithTheirStandardError() {
        Result result = Lab.run(
                "average",
                List.of(
                        Synthetic.gained(TRUE, x -> 0.99),
                        Synthetic.gained(TRUE, x -> 1.01).sorted()));
        assertSame(TRUE, result, 1e-12);
        assertEquals(0.01 * TRUE.real(70), result.table("stderr").numbers("z_real_stderr_ohm")[70], 1e-9);
        assertThrows(InputException.class, () -> Lab.run("average", TRUE));

        Spectrum fine = Spectrum.of(new double[] {1000.2, 1000.1, 1000}, Complex::real);
        assertSame(fine, Lab.run("average", List.of(fine, fine)), 1e-12);
    }

    @Test
    void bandsAreJoinedAndAMismatchIsReported() {
        Spectrum high = TRUE.select(i -> i <= 40);
        Spectrum low = TRUE.select(i -> i >= 30);
        assertSame(TRUE, Lab.run("join", List.of(low, high)), 1e-12);
        assertSame(TRUE, Lab.run("join", List.of(high, TRUE.select(i -> i > 40))), 1e-12);
        Result off = Lab.run("join", List.of(high, Synthetic.gained(low, x -> 1.05)));
        assertEquals(0.05, off.table("seams").numbers("mismatch")[0], 1e-9);
        assertEquals(1, off.notices().size());
        assertThrows(InputException.class, () -> Lab.run("join", List.of(TRUE, low)));
    }

    @Test
    void anAreaScalesToOneSquareCentimetreOnlyOnce() {
        Result scaled = Lab.run("normalize-area", TRUE, "area=0.25cm2");
        assertSame(Synthetic.gained(TRUE, x -> 0.25), scaled, 1e-12);
        assertEquals(1, Lab.run("normalize-area", scaled.spectra().getFirst()).number("factor"), 1e-12);
        assertThrows(InputException.class, () -> Lab.run("normalize-area", TRUE));
    }

    private static void assertSame(Spectrum expected, Result result, double tolerance) {
        Spectrum actual = result.spectra().getFirst();
        assertArrayEquals(expected.frequenciesHz(), actual.frequenciesHz());
        for (int i = 0; i < expected.size(); i++) {
            assertEquals(0, actual.impedance(i).minus(expected.impedance(i)).abs(), tolerance * expected.modulus(i));
        }
    }

    @Test
    void aGapInABlankIsWarnedOfOnlyWhereItMatters(@TempDir Path folder) throws IOException {
        DoubleFunction<Complex> blank = f -> arc(2 * Math.PI * f);
        double[] gapped =
                Arrays.stream(Lab.grid()).filter(f -> f < 10.1 || f > 9900).toArray();
        Result result = subtracted(folder, blank, gapped, 50);
        assertTrue(Lab.warns(result, "The blank has no points from 10.0 Hz to 10.0 kHz"));
        assertTrue(Arrays.stream(result.spectra().getFirst().realParts()).anyMatch(re -> Math.abs(re - 50) > 5));
        assertFalse(Lab.warns(subtracted(folder, blank, gapped, 1e5), "no points"));
        assertFalse(Lab.warns(subtracted(folder, blank, new Sweep(1e5, 1e-2, 3).frequenciesHz(), 50), "no points"));
        assertFalse(Lab.warns(subtracted(folder, f -> new Complex(0, -1e3 / f), gapped, 50), "no points"));
    }

    private static Result subtracted(Path folder, DoubleFunction<Complex> blank, double[] measuredAt, double restOhm)
            throws IOException {
        return Lab.run(
                "subtract",
                Spectrum.of(Lab.grid(), f -> blank.apply(f).plus(restOhm)),
                "blank=" + write(folder.resolve("blank.csv"), Spectrum.of(measuredAt, blank)));
    }
}
