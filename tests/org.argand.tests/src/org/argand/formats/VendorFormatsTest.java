package org.argand.formats;

import static org.argand.formats.Texts.arc;
import static org.argand.formats.Texts.arcRows;
import static org.argand.formats.Texts.assertArc;
import static org.argand.formats.Texts.assertNotice;
import static org.argand.formats.Texts.assertPoint;
import static org.argand.formats.Texts.assertRefused;
import static org.argand.formats.Texts.condition;
import static org.argand.formats.Texts.label;
import static org.argand.formats.Texts.only;
import static org.argand.formats.Texts.read;
import static org.argand.formats.Texts.rows;
import static org.argand.formats.Texts.spectrum;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.argand.core.Measurement;
import org.argand.core.Spectrum;
import org.argand.core.TimeRecord;
import org.junit.jupiter.api.Test;

/** The traps of each format, and the versions of which there is no real file. */
class VendorFormatsTest {
    private static final String EC_LAB = "EC-Lab ASCII FILE\nNb header lines : 5\n\nPEIS\n";
    private static final String GAMRY_TABLE = "ZCURVE\tTABLE\n\tPt\tFreq\tZreal\tZimag\n\t#\tHz\tohm\tohm\n";

    @Test
    void ecLabColumnsAreFoundInAnyOrder() {
        assertArc(spectrum(EC_LAB + "time/s\t-Im(Z)/Ohm\tRe(Zce)/Ohm\tfreq/Hz\tRe(Z)/Ohm\t\n"
                + rows(f -> "1\t" + -arc(f).im() + "\t9\t" + f + "\t" + arc(f).re())));
    }

    @Test
    void aTitleSpoiltByASpreadsheetLeavesModulusAndPhase() {
        assertArc(spectrum(EC_LAB.replace("\n", "\t\t\t\n") + "freq/Hz\tRe(Z)/Ohm\t#NAME?\t|Z|/Ohm\tPhase(Z)/deg\n"
                + rows(f -> f + "\t0\t0\t" + arc(f).abs() + "\t" + Math.toDegrees(arc(f).arg()))));
    }

    @Test
    void decimalCommasAreReadInTablesAndHeaders() {
        Spectrum gamry = spectrum("EXPLAIN\nTAG\tEISPOT\nAREA\tQUANT\t1,25000E-003\t&Area\n" + GAMRY_TABLE
                + "\t0\t1,25000E-003\t2\t-3\n");
        assertEquals(0.00125, gamry.frequencyHz(0));
        assertEquals(0.00125e-4, condition(gamry, "area"), 1e-20);
        Spectrum ecLab = spectrum(EC_LAB
                + "Electrode surface area : 1,25000E-003 m²\nfreq/Hz\tRe(Z)/Ohm\t-Im(Z)/Ohm\n1,25000E-003\t2\t3\n");
        assertEquals(0.00125, ecLab.frequencyHz(0));
        assertEquals(0.00125, condition(ecLab, "area"));
    }

    @Test
    void microAndDegreeSignsSurviveInEitherEncoding() {
        String text = "# note = 5 µm film at 90°\nf,|Z| (µOhm),Phase (°)\n1,1e8,-30\n";
        for (byte[] bytes :
                List.of(text.getBytes(StandardCharsets.ISO_8859_1), text.getBytes(StandardCharsets.UTF_8))) {
            assertEquals("5 µm film at 90°", label(only(read(bytes)), "note"));
            assertPoint(1, 86.60254, -50, only(read(bytes)), 0);
        }
    }

    @Test
    void anAbortedGamryRunKeepsItsRowsAndSaysSo() {
        StringBuilder text = new StringBuilder(
                "EXPLAIN\nTAG\tEISPOT\nOCVCURVE\tTABLE\t2\n\tPt\tT\tVf\n\t#\ts\tV\n\t0\t1\t2\n\t1\t2\t2\n"
                        + GAMRY_TABLE);
        for (int i = 0; i < 12; i++) {
            text.append("\t" + 2 * i + "\t" + (100 - i) + "\t5\t-1\n");
        }
        Spectrum spectrum =
                spectrum(text + "EXPERIMENTABORTED\tTOGGLE\tT\tExperiment Aborted\nDELAY\tTWOPARAM\tT\t1\t2\n");
        assertEquals(12, spectrum.size());
        assertNotice("aborted", spectrum);
    }

    @Test
    void threeCyclesAreThreeSpectra() {
        StringBuilder text = new StringBuilder(EC_LAB + "freq/Hz\tRe(Z)/Ohm\t-Im(Z)/Ohm\ttime/s\tcycle number\n");
        for (int row = 0; row < 60; row++) {
            text.append((20 - row % 20) + "\t5\t1\t" + row + "\t" + (1 + row / 20) + "\n");
        }
        List<Measurement> found = read(text.toString());
        assertEquals(List.of(20, 20, 20), found.stream().map(Measurement::size).toList());
        assertEquals(
                List.of(1.0, 2.0, 3.0),
                found.stream().map(spectrum -> condition(spectrum, "cycle")).toList());
        assertEquals(
                List.of(0.0, 20.0, 40.0),
                found.stream().map(spectrum -> condition(spectrum, "time")).toList());
    }

    @Test
    void aRecordWithoutACurrentTakesItFromTheChargeOrAsZero() {
        TimeRecord charged = (TimeRecord) read(EC_LAB + "time/s\tdq/mA.h\t<Ewe/V>\n0\t0\t3\n36\t0.02\t3.1\n")
                .getFirst();
        assertEquals(0.002, charged.currentA(1), 1e-15);
        TimeRecord resting = (TimeRecord)
                read("EXPLAIN\nTAG\tCORPOT\nCURVE\tTABLE\t2\n\tPt\tT\tVf\n\t#\ts\tV vs. Ref.\n\t0\t1\t2\n\t1\t2\t3\n")
                        .getFirst();
        assertArrayEquals(new double[] {0, 0}, resting.currentsA());
        assertNotice("open circuit", resting);
    }

    @Test
    void unknownMprColumnsGiveRightValuesOrARefusalThatNamesThem() {
        assertArc(only(read(Binaries.mpr(8, 32, 9001, 37, 38))));
        assertArc(only(read(Binaries.mpr(2, 32, 9001, 9002, 9003, 37, 38))));
        assertArc(only(read(Binaries.mpr(4, 9001, 32, 37, 9002, 38))));
        assertRefused("[9001, 9002, 9003]", Binaries.mpr(4, 9001, 32, 9002, 37, 38, 9003));
        assertRefused("do not match its columns", Binaries.mpr(4, 4, 32, 37, 38));
    }

    @Test
    void anMprWithoutALogHasNoStartAndACutOneItsWholeRows() {
        byte[] file = Binaries.mpr(0, 32, 37, 38);
        assertArc(only(read(file)));
        assertFalse(only(read(file)).conditions().values().containsKey("started"));
        Spectrum cut = only(read(Arrays.copyOf(file, file.length - 13)));
        assertEquals(19, cut.size());
        assertNotice("only 19 of its 21 rows", cut);
    }

    @Test
    void psTraceTextNegatesZ2WhicheverItsTitle() {
        for (String title : List.of("Z'' / Ohm", "-Z'' / Ohm")) {
            String text =
                    "Date and time:,2025-01-31 10:00:00\nCH 1: Fixed at 21 freqs\nfreq / Hz,neg. Phase / °,Idc / uA,Z / Ohm,Z' / Ohm,"
                            + title + ",Cs / F,\n"
                            + rows(f -> f + "," + -Math.toDegrees(arc(f).arg()) + ",2," + arc(f).abs() + ","
                                    + arc(f).re() + "," + -arc(f).im() + ",1E-09,");
            Spectrum spectrum = only(read(("\ufeff" + text + "\ufeff").getBytes(StandardCharsets.UTF_16LE)));
            assertArc(spectrum);
            assertEquals(2e-6, condition(spectrum, "current"));
        }
    }

    @Test
    void touchstoneTakesEveryFormVersionAndConnection() {
        assertPoint(1e9, 150, 0, spectrum("# S MA R 50\n1 0.5 0\n"), 0);
        assertPoint(1e3, 0, 75, spectrum("# khz s db r 75\n1 0 90 ! a comment\n"), 0);
        assertPoint(1e6, 100, -50, spectrum("# MHz Z RI R 50\n1 2 -1\n"), 0);
        assertPoint(
                1,
                2,
                -1,
                spectrum("[Version] 2.0\n# Hz Z RI R 50\n[Number of Ports] 1\n[Network Data]\n1 2 -1\n[End]\n"),
                0);
        assertPoint(
                1,
                30,
                0,
                spectrum("[Version] 2.0\n# Hz S RI R 50\n[Reference]\n10\n[Network Data]\n1 0.5 0\n[End]\n"),
                0);
        String twoPort = "# Hz S RI R 50\n1 0.5 0 0.5 0 0.5 0 0.5 0\n! noise\n1 0.7 0.6 69 0.4\n";
        assertPoint(1, 100, 0, spectrum(twoPort, "connection=series"), 0);
        assertPoint(1, 25, 0, spectrum(twoPort, "connection=shunt"), 0);
        assertEquals(
                2,
                spectrum(
                                "# Hz S RI R 50\n1 0 0 1 1 1 1\n1 1 1 1 1 1\n1 1 1 1 1 1\n2 0 0 1 1 1 1\n1 1 1 1 1 1\n1 1 1 1 1 1\n")
                        .size());
    }

    @Test
    void keysightFilesGoByTheirMeasuredPair() {
        String titles = "\"Frequency\" \"Data Real\" \"Data Imag\" \"Data Trace Real\" \"Data Trace Imag\"\n";
        assertArc(spectrum(
                "4294A REV1.11\n\"MEASURE PARAMETER: Cs-Rs\"\n\"Frequency\" \"Comp[open] Real\" \"Comp[open] Imag\"\n40 1 2\n\"TRACE: A\"\n"
                        + titles + rows(f -> f + " 1 2 " + -1 / (2 * Math.PI * f * arc(f).im()) + " 0")
                        + "\"TRACE: B\"\n" + titles + rows(f -> f + " 1 2 " + arc(f).re() + " 0")));
        assertArc(spectrum("!Keysight\nBEGIN CH1_DATA\nFrequency(Hz), |Y|(S)-data, theta-y(deg)-data\n"
                + rows(f -> f + ", " + 1 / arc(f).abs() + ", " + -Math.toDegrees(arc(f).arg())) + "END\n"));
    }

    @Test
    void aNovocontrolTemperatureScanSaysWhatItIs() {
        assertRefused(
                "fixed frequency",
                "x\nFixed value(s) :  Freq. [Hz]=1.0000e+03\n Temp. [°C]\t Eps'\t Eps''\n20\t3\t0.1\n");
    }

    @Test
    void matFilesHoldComplexVectors() {
        assertArc(only(read(Binaries.mat())));
    }

    @Test
    void workbooksGiveNumbersStoredAsTextAndDates() throws IOException {
        assertArc(only(read(Binaries.xlsx(Binaries.sheet("f,re,im\n" + arcRows())))));
        String rows =
                "<row><c s='1'><v>45000</v></c><c><v>1</v></c><c><v>2</v></c></row><row><c s='1'><v>45000.5</v></c><c><v>1</v></c><c><v>2</v></c></row>";
        TimeRecord record = (TimeRecord)
                read(Binaries.xlsx(Binaries.sheet("time,i,v").replace("</sheetData>", rows + "</sheetData>")))
                        .getFirst();
        assertEquals(43_200, record.timeS(1));
    }

    @Test
    void entitiesNestingAndUnpackedSizeAreRefused() throws IOException {
        assertRefused("entities", Binaries.xlsx("<!DOCTYPE w [<!ENTITY e '1'>]>" + Binaries.sheet("f,re,im\n&e;,2,3")));
        assertRefused("levels of nesting", Binaries.xlsx("<a>".repeat(100) + "</a>".repeat(100)));
        assertRefused("bytes when unpacked", Binaries.xlsx("<a>" + " ".repeat(34 << 20) + "</a>"));
        assertRefused("nested deeper", "{\"type\":\"PalmSens.DataFiles\",\"measurements\":" + "[".repeat(1000));
        assertRefused("characters in a line", "1,".repeat(600_000));
    }
}
