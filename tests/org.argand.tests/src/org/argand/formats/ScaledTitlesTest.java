package org.argand.formats;

import static org.argand.formats.Texts.arc;
import static org.argand.formats.Texts.arcRows;
import static org.argand.formats.Texts.assertArc;
import static org.argand.formats.Texts.assertNotice;
import static org.argand.formats.Texts.assertRefused;
import static org.argand.formats.Texts.condition;
import static org.argand.formats.Texts.only;
import static org.argand.formats.Texts.read;
import static org.argand.formats.Texts.rows;
import static org.argand.formats.Texts.spectrum;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.argand.core.Notice;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Factors and units in titles are applied, warned of or refused, and never dropped. */
class ScaledTitlesTest {
    /** The arc in multiples of a unit, under a title for Re Z and its like for Im Z. */
    private static String table(String realTitle, double ohms) {
        return "f," + realTitle + "," + realTitle.replace("Z'", "Z''") + "\n"
                + rows(f -> f + "," + arc(f).re() / ohms + "," + arc(f).im() / ohms);
    }

    @Test
    void aFactorInTheUnitIsApplied() {
        for (String title : List.of(
                "Z'/10³ Ω",
                "Z'/(10^3 Ω)",
                "Z' (10^3 ohm)",
                "Z' [1e3]",
                "Z'/1000",
                "Z' in 10**3 ohm",
                "Z' (10⁻³ MΩ)",
                "Z' (10^{6} mΩ)",
                "Z' (1.0E+03 Ω)",
                "Z' (kiloohms)",
                "Z' kilo-ohm",
                "Z' (KILOHM)")) {
            Spectrum read = spectrum(table(title, 1e3));
            assertArc(read);
            assertEquals(List.of(), read.notices(), title);
        }
        assertArc(spectrum(table("Z'/10", 10)));
        assertArc(spectrum(table("Z' (MEGOHM)", 1e6)));
        assertArc(spectrum("f,Z',Z''\n10^2 Hz,ohm,ohm\n" + rows(f -> f / 100 + "," + arc(f).re() + "," + arc(f).im())));
    }

    @Test
    void aCustomaryFactorIsAppliedAndNamed() {
        for (String title : List.of("Z' (x10^3 Ohm)", "Z' (×1000 Ω)", "10^-3 Z'/ohm", "0.001*Z'", "0.001 x Z'")) {
            Spectrum read = spectrum(table(title, 1e3));
            assertArc(read);
            assertNotice("multiplied by 1e3", read);
        }
    }

    @Test
    void aFactorThatIsWrittenForBothWaysIsRefusedUntilTheUserSettlesIt() {
        for (String title : List.of(
                "Z' x 1e-3",
                "Z'x10",
                "Z'*10",
                "Z' 10³",
                "Z' (Ω) × 1000",
                "Z' × 10³ (Ω)",
                "Z' (x10^3)",
                "Z' (Ω/1000)",
                "Z' (10e3 Ω)",
                "Z'*2")) {
            String text = table(title, 100);
            assertRefused("the factor in the title " + title, text);
            assertNotice("without the factor", spectrum(text, "columns=f,re,im"));
            Spectrum settled = spectrum(text, "columns=f,re:1e2ohm,im:1e2ohm");
            assertArc(settled);
            assertEquals(List.of(), settled.notices());
        }
    }

    @Test
    void minusOneNegates() {
        for (String title : List.of("Z'' x -1", "Z''*(-1)", "-1*Z''", "—Z''", "‐Z''")) {
            assertArc(spectrum("f,Z'," + title + "\n" + rows(f -> f + "," + arc(f).re() + "," + -arc(f).im())));
        }
    }

    @Test
    void recordsConditionsAndPlainTablesTakeFactorsToo(@TempDir Path folder) throws IOException {
        TimeRecord record =
                (TimeRecord) read("t/s,I/10^-2 A,U/V\n0,5,3\n1,5,3\n").getFirst();
        assertEquals(0.05, record.currentA(0), 1e-15);
        assertEquals(2e-4, condition(spectrum("f,re,im,area (10^-4 m2)\n10,1,-1,2\n1,1,-1,2\n"), "area"), 1e-18);
        Table table = TableFiles.read(Files.writeString(folder.resolve("t.csv"), "Force/10⁻² N,n\n3,1\n4,2\n"));
        assertEquals(
                new Table.Column("force", "Force", new Unit("N")),
                table.columns().getFirst());
        assertEquals("30.00 mN", table.rows().getFirst().getFirst().display());
    }

    @Test
    void numbersThatAreNoFactorsChangeNothing() {
        for (String top : List.of("f,R10,X10", "# R = 1e3 in series, 5 x 10^-3 M\nf,Z',Z''")) {
            Spectrum read = spectrum(top + "\n" + arcRows());
            assertArc(read);
            assertEquals(List.of(), read.notices());
        }
        assertRefused("no impedance", table("Z' (100 Ω)", 1));
    }

    @Test
    void titlesThatSaySomethingElseAreNotGuessedOver() {
        for (String titles : List.of(
                "f,M',M''",
                "f,σ′,σ″",
                "Freq_kHz_1,Zre_kOhm_1,Zim_kOhm_1",
                "w^-1,Z',Z''",
                "f^-0.5,Z',Z''",
                "√f,Z',Z''",
                "f,Z'⁻¹,Z''⁻¹",
                "f,Z'^2,Z''^2")) {
            assertRefused("no impedance", titles + "\n" + arcRows());
        }
        assertEquals(
                Notice.Level.WARNING,
                spectrum(table("Z'/R0", 1)).notices().getFirst().level());
    }

    @Test
    void aFactorAboveTheTableIsPointedOut() {
        assertNotice("'x 1000'", spectrum("# all values x 1000\nf,Z',Z''\n" + arcRows()));
        assertNotice("'in 10^3'", spectrum("# Z in 10^3 ohm\nf,Z',Z''\n" + arcRows()));
        assertNotice("the unit kOhm", spectrum("# Hz kOhm\n" + arcRows()));
    }

    @Test
    void aConditionsUnitAndCommaAreNotLost() {
        assertEquals(298.15, condition(spectrum("f,re,im,Temp (deg F)\n10,1,-1,77\n1,1,-1,77\n"), "temperature"), 1e-9);
        assertNotice("decimal comma", spectrum("# area = 1,500 mm2\nf,re,im\n" + arcRows()));
    }

    @Test
    void namingAColumnDropsNothingInSilence() {
        assertArc(spectrum(table("Z' (kΩ cm²)", 500), "columns=f,re,im", "area=2cm2"));
        assertNotice("name it -im", spectrum("f,Z',-Z''\n" + arcRows(), "columns=f,re,im"));
    }

    @Test
    void unitsSurviveAsianCodePages() {
        for (String page : List.of("GBK", "Big5", "Shift_JIS", "EUC-KR")) {
            for (String celsius : List.of("°C", "℃")) {
                String text = "f,|Z| (μΩ),phase (°),temperature (" + celsius + ")\n"
                        + rows(f -> f + "," + arc(f).abs() * 1e6 + "," + Math.toDegrees(arc(f).arg()) + ",25");
                Spectrum read = only(read(text.getBytes(Charset.forName(page))));
                assertArc(read);
                assertEquals(298.15, condition(read, "temperature"), 1e-9, page);
            }
        }
    }
}
