package org.argand.formats;

import static org.argand.formats.Texts.arc;
import static org.argand.formats.Texts.arcRows;
import static org.argand.formats.Texts.assertArc;
import static org.argand.formats.Texts.assertNotice;
import static org.argand.formats.Texts.assertPoint;
import static org.argand.formats.Texts.assertRefused;
import static org.argand.formats.Texts.rows;
import static org.argand.formats.Texts.spectrum;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.argand.core.Spectrum;
import org.junit.jupiter.api.Test;

class UnusualTablesTest {
    private static String row(String title, DoubleUnaryOperator value) {
        return title + rows(f -> String.valueOf(value.applyAsDouble(f))).strip().replace('\n', ',') + "\n";
    }

    @Test
    void aTableOnItsSideIsTurned() {
        String titled = row("f (kHz),", f -> f / 1e3) + row("Zre,", f -> arc(f).re()) + row("-Zim,", f -> -arc(f).im());
        assertArc(spectrum(titled));
        assertArc(spectrum(row("", f -> f) + row("", f -> arc(f).re()) + row("", f -> arc(f).im())));
        assertRefused("differ in length", titled.substring(0, titled.length() - 60));
    }

    @Test
    void logarithmsAreUndone() {
        Spectrum bode = spectrum("log(f/kHz),log|Z|,phase (rad)\n"
                + rows(f -> Math.log10(f / 1e3) + "," + Math.log10(arc(f).abs()) + "," + arc(f).arg()));
        assertArc(bode);
        assertNotice("base 10", bode);
    }

    @Test
    void aQualityFactorGivesTheLoss() {
        assertPoint(1000, 0.2 * Math.PI, 2 * Math.PI, spectrum("f,Ls (mH),Q\n1000,1,10\n2000,1,20\n"), 0);
        assertPoint(1000, Math.PI, Math.PI, spectrum("f,Lp (mH),Q\n1000,1,1\n2000,1,2\n"), 0);
        assertPoint(1000, 50 / Math.PI, -500 / Math.PI, spectrum("f,Cs (uF),Q\n1000,1,10\n2000,1,20\n"), 0);
    }

    @Test
    void cellsMayHaveAPrefixAlone() {
        Spectrum typed = spectrum("f,Zre,Zim\n1M,5,-1\n10k,6,-2\n100m,1.5k,-3\n");
        assertPoint(1e6, 5, -1, typed, 0);
        assertPoint(0.1, 1500, -3, typed, 2);
    }

    @Test
    void aUnitThatOnlyACommentNamesIsNotIgnoredInSilence() {
        assertNotice("names the unit kOhm", spectrum("# impedance in kOhm\nf,Zre,Zim\n" + arcRows()));
        assertEquals(
                List.of(),
                spectrum("# in air, from 100 kHz\nf,Zre,Zim\n" + arcRows()).notices());
    }

    @Test
    void rawCountsBesideTheImpedanceAreNotTakenInSilence() {
        String chip = "Frequency,Impedance,Phase,Real,Imaginary\n"
                + rows(f -> f + "," + arc(f).abs() + "," + Math.toDegrees(arc(f).arg()) + ",4000,-3000");
        assertNotice("Impedance disagrees", spectrum(chip));
        assertArc(spectrum(chip, "columns=f,mod,phase"));
    }

    @Test
    void titlesWithAnUnknownUnitAreNotGuessedPast() {
        assertRefused("10^3 Ohm", "f,Z' (10^3 Ohm),Z'' (10^3 Ohm)\n" + arcRows());
    }
}
