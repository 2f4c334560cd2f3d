package org.argand.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.argand.batch.RcFiles;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.tests.JsonValue;
import org.argand.tests.Lab;
import org.argand.tests.Printed;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys, options and exit statuses that scripts rely on. */
class ContractTest {
    @TempDir
    Path folder;

    private Path rc;

    @BeforeEach
    void writeSpectrum() {
        rc = RcFiles.write(folder.resolve("rc.csv"), RcFiles.text(100));
    }

    @Test
    void read() {
        JsonValue line = Printed.by("read", rc, "--json").line();
        assertEquals(rc.toString(), line.text("file"));
        assertEquals(0, line.number("index"));
        assertEquals(51, line.at("frequency_hz").items().size());
        assertEquals(1e5, line.number("frequency_hz.0"), 1e-6);
        assertEquals(110, line.number("z_real_ohm.50"), 0.01);
        assertEquals(-0.6283, line.number("z_imag_ohm.50"), 1e-4);
        assertEquals(Map.of(), line.at("conditions").value());
    }

    @Test
    void simulateTakesValuesInEverySpelling() {
        for (List<String> values : List.of(
                List.of("--set", "CPE1_0=10u", "--set", "CPE1_1=0.8"),
                List.of("--set", "CPE1_0=1e-5", "CPE1_n=0.8"),
                List.of("--set=CPE1_0=1e-5,CPE1_1=0.8"))) {
            List<String> args =
                    new ArrayList<>(List.of("--json", "simulate", "--circuit", "CPE1", "--frequencies", "1,10 kHz"));
            args.addAll(values);
            JsonValue line = Printed.by(args.toArray()).line();
            assertEquals(1e4, line.number("frequency_hz.1"));
            assertEquals(7102.945, line.number("z_real_ohm.0"), 1e-3);
            assertEquals(-21860.618, line.number("z_imag_ohm.0"), 1e-3);
        }
    }

    @Test
    void validateFitAndAnalyze() {
        for (String command : List.of("validate", "analyze")) {
            JsonValue line = Printed.by(command, rc, "--json").line();
            assertEquals("pass", line.text("verdict"));
            assertEquals(0, line.number("residual_rms"), 1e-3);
            assertFalse(line.text("reason").isEmpty());
        }
        for (String command : List.of("fit", "analyze")) {
            JsonValue line =
                    Printed.by(command, rc, "--circuit", "R(RC)", "--json").line();
            assertEquals("R0-p(R1,C1)", line.text("circuit"));
            assertEquals(0, line.number("chi2"), 1e-12);
            assertEquals(1e-5, line.number("parameters.C1.value"), 1e-11);
            assertEquals(0, line.number("parameters.C1.stderr"), 1e-11);
            assertEquals("F", line.text("parameters.C1.unit"));
        }
    }

    @Test
    void drtAndSuggest() {
        JsonValue peak = Printed.by("drt", rc, "--json").line().at("peaks.0");
        assertEquals(1e-3, peak.number("tau_s"), 5e-5);
        assertEquals(100, peak.number("resistance_ohm"), 1);
        JsonValue best = Printed.by("suggest", rc, "--json").line().at("candidates.0");
        assertEquals("R0-p(R1,C1)", best.text("circuit"));
        assertEquals(100, best.number("parameters.R1.value"), 1e-3);
        assertEquals(0, best.number("chi2"), 1e-9);
    }

    @Test
    void runAndMeasure() {
        JsonValue line = Printed.by("run", "fit", "--set", "circuit=R0-p(R1,C1)", rc, "--json")
                .line();
        assertEquals("fit", line.text("workflow"));
        assertEquals("", line.text("values.chi2.unit"));
        assertEquals(51, line.number("values.points.value"));
        assertTrue(
                line.at("tables").value() instanceof Map && line.at("spectra").value() instanceof List);
        JsonValue measured = Printed.by(
                        "measure",
                        "--instrument",
                        "simulator",
                        "--sweep",
                        "1k:1:3",
                        "--set",
                        "circuit=R0",
                        "R0=47",
                        "--json")
                .line();
        assertEquals(47, measured.number("z_real_ohm.9"), 1e-6);
        assertEquals(true, measured.at("simulated").value());
    }

    @Test
    void aFolderKeepsItsOrderOnAnyNumberOfCoresAndABadFileStopsNothing() throws IOException {
        Path series = Files.createDirectory(folder.resolve("series"));
        IntStream.rangeClosed(1, 12)
                .forEach(i -> RcFiles.write(
                        series.resolve("cell" + i + ".csv"), i == 5 ? "" : RcFiles.text(100 * i, 100 * i + 50)));
        Printed alone = Printed.by("fit", series, "--circuit", "rc", "--json", "--threads", "1");
        assertEquals(1, alone.status());
        assertEquals(1, alone.err().lines().count(), alone.err());
        assertEquals(
                IntStream.rangeClosed(2, 25)
                        .filter(i -> i / 2 != 5)
                        .mapToObj(i -> 50L * i)
                        .toList(),
                alone.lines().stream()
                        .map(line -> Math.round(line.number("parameters.R1.value")))
                        .toList());
        assertEquals(alone, Printed.by("fit", series, "--circuit", "rc", "--json", "--threads", "4"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            read missing.csv                             | 1 | missing.csv: no such file
            fit missing.csv --circuit R0                 | 1 | missing.csv: no such file
            fit missing.csv --circuit R0-p(R1            | 2 | position 5
            fit RC                                       | 2 | circuit is needed
            fit --circuit R0                             | 2 | no FILE
            fit RC --circuit R0 --colour red             | 2 | --colour
            fit RC --circuit R0 --threads 0              | 2 | threads
            fit RC --circuit R0 --report RC              | 2 | would overwrite an input
            fit RC --circuit R0 --report no/such/r.html  | 2 | a folder that exists
            read RC --export out.docx                    | 2 | cannot tell a format
            simulate --circuit R0-C1 --set R0=1          | 2 | needs a value for C1
            simulate --circuit C1 --set C1=4.7uH         | 2 | C1: '4.7uH' has an unknown or wrong unit
            simulate --circuit R0 --set R0=1 R0=2        | 2 | R0 is given twice
            run nothing                                  | 2 | unknown workflow 'nothing'
            analyse RC                                   | 2 | unknown command 'analyse'
            """)
    void aMistakeGetsOneLineAndItsStatus(String command, int status, String cause) {
        Printed printed = Printed.by(Arrays.stream(command.split(" "))
                .map(word -> word.equals("RC") ? rc : word)
                .toArray());
        assertEquals(status, printed.status(), printed.err());
        assertEquals("", printed.out());
        assertEquals(1, printed.err().lines().count(), printed.err());
        assertTrue(printed.err().contains(cause), printed.err());
    }

    @Test
    void aSeriesWithAnUnusableSpectrumIsStillFittedAndExitsWithOne() {
        Path tiny = RcFiles.write(folder.resolve("tiny.csv"), "f,re,im\n10,1,-1\n");
        Printed printed = Printed.by("fit-series", rc, rc, tiny, "--circuit", "rc", "--json");
        assertEquals(1, printed.status());
        assertEquals(1, printed.lines().size());
        assertTrue(printed.err().contains("tiny.csv is left out"), printed.err());
    }

    @Test
    void theReportIsOnePageWithItsPlots() throws IOException {
        Path report = folder.resolve("r.html");
        Printed.by("analyze", rc, "--circuit", "rc", "--report", report).succeeded();
        String page = Files.readString(report);
        for (String part : List.of("Nyquist", "Bode: modulus", "Bode: phase", "Residual", "10.00 µF")) {
            assertTrue(page.contains(part), part);
        }
    }

    @Test
    void aReportOfDataSaysWhatTheyAre() throws IOException {
        Path report = folder.resolve("r.html");
        Printed.by("read", rc, "--condition", "sample=A7", "--report", report).succeeded();
        assertTrue(Files.readString(report).contains("sample A7"));
    }

    @Test
    void everyCommandAndWorkflowHasHelp() {
        String overview = Printed.by("--help").succeeded().out();
        overview.lines()
                .filter(line -> line.matches("  [a-z].*"))
                .map(line -> line.strip().split(" ")[0])
                .forEach(command -> assertTrue(
                        Printed.by(command, "--help").succeeded().out().startsWith("Usage: argand " + command)));
        for (Contribution<?> workflow : Lab.CATALOG.list(ExtensionPoint.WORKFLOWS)) {
            assertFalse(workflow.description().isEmpty(), workflow.id());
            assertTrue(
                    Printed.by("run", workflow.id(), "--help").succeeded().out().contains("--set"), workflow.id());
        }
        assertTrue(Printed.by("fit", "--help").out().contains("95 % intervals"));
        assertTrue(Printed.by("--version").succeeded().out().matches("Argand \\d+\\.\\d+\\.\\d+\\R"));
    }
}
