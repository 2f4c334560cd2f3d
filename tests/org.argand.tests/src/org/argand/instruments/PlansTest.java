package org.argand.instruments;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.TimeRecord;
import org.argand.core.UsageException;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.drivers.E4980aEmulator;
import org.argand.drivers.Emulator;
import org.argand.formats.DataFiles;
import org.argand.tests.Checkout;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plan files, their journals and resuming them. */
class PlansTest {
    private final Operator operator = new Operator();

    @TempDir
    Path folder;

    private Path journal() {
        return folder.resolve("run.journal");
    }

    /** Runs a plan whose lines are written with semicolons between them. */
    private Result run(String lines, String... settings) {
        try {
            Path file = Files.writeString(folder.resolve("test.plan"), "argand-plan 1\n" + lines.replace(";", "\n"));
            List<String> all = new ArrayList<>(List.of("file=" + file, "journal=" + journal()));
            all.addAll(List.of(settings));
            return operator.run("plan", all.toArray(String[]::new));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double[] condition(Result result, String name) {
        return result.spectra().stream()
                .mapToDouble(spectrum -> spectrum.conditions().number(name).orElseThrow())
                .toArray();
    }

    @Test
    void loopsLabelTheirSpectraAndTheSampleFollows() {
        Result result =
                run("instrument simulator circuit=R0 R0=100; for temperature 25 °C, 45 °C; for bias 0 V, 100 mV;"
                        + " repeat 2 as=cycle; sweep 1k:1k:1 amplitude=5 mV peak # a comment; end; end; end");
        assertArrayEquals(new double[] {1, 2, 1, 2, 1, 2, 1, 2}, condition(result, "cycle"));
        assertArrayEquals(new double[] {0, 0, 0.1, 0.1, 0, 0, 0.1, 0.1}, condition(result, "potential"));
        assertEquals(318.15, condition(result, "temperature")[4], 1e-9);
        // Arrhenius with 0.3 eV: exp(3481.36 K · (1/318.15 K − 1/298.15 K)) = 0.47997.
        assertEquals(47.997, result.spectra().getLast().real(0), 1e-3);
    }

    @Test
    void theDryRunOfTheExampleGivesTheTimeThatItTakes() {
        String file = "file=" + Checkout.example("plans/battery.plan");
        Result dry = operator.run("plan", file, "dry_run=true", "journal=" + journal());
        assertFalse(Files.exists(journal()));
        assertEquals(List.of(), operator.shown);
        Result real = operator.run("plan", file);
        assertEquals(real.number("duration"), dry.number("duration"), 1e-3);
        assertEquals(
                List.of("pass"),
                real.table("sweeps").column("verdict").stream()
                        .map(verdict -> verdict.display())
                        .distinct()
                        .toList());
    }

    @Test
    void aCurrentStepAndItsRelaxationAreRecorded() {
        List<TimeRecord> records = run("instrument simulator R0=0.1 R1=0.2 C1=10 ocv=3.7;"
                        + " current -1 A duration=4 interval=0.1; current 0 A duration=2 interval=1")
                .records();
        assertEquals(41, records.getFirst().size());
        assertEquals(3.7, records.getFirst().voltageV(0));
        assertEquals(3.7 - 0.1 - 0.2 * (1 - Math.exp(-1)), records.getFirst().voltageV(20), 1e-7);
        assertEquals(
                3.7 - 0.2 * (1 - Math.exp(-2)) * Math.exp(-1), records.getLast().voltageV(2), 1e-7);
    }

    @Test
    void aCutOffEndsTheStepAndALimitEndsThePlan() {
        // 1 A takes 1 mV a second from this cell, on top of 100 mV across its resistance.
        String cell = "instrument simulator circuit=R0 R0=0.1 ocv=3.7 ocv_slope=3.6; limits min_voltage=3.5505;";
        InputException failure = assertThrows(
                InputException.class,
                () -> run(cell + "current -1 duration=1h until=3.5905; current -1 duration=1h; sweep 1k:1:1"));
        assertTrue(failure.getMessage().contains("3.550 V, beyond the safety limit"), failure.getMessage());
        assertEquals(
                List.of(11, 41),
                new DataFiles(Lab.CATALOG)
                        .read(journal(), Inputs.Kind.ANY).stream()
                                .map(found -> found.size())
                                .toList());
    }

    @Test
    void theOperatorIsGuidedThroughACalibrationAndEachCondition() {
        try (Emulator meter = new E4980aEmulator()) {
            Result result = run(
                    "instrument e4980a; calibrate 1k:100:1 load=100; for sample A, 7; prompt Wipe cell #{sample}; sweep 1k:100:1; end",
                    "address=" + meter.listen());
            assertEquals(
                    List.of(
                            "Take the sample out and leave the fixture open.",
                            "Short the fixture.",
                            "Connect the load of 100.0 Ω.",
                            "Connect the sample.",
                            "Set sample to A.",
                            "Wipe cell #A",
                            "Set sample to 7.",
                            "Wipe cell #7"),
                    operator.requests);
            // Nobody did change the sample, so the three standards read alike.
            assertTrue(
                    result.spectra().getFirst().notices().toString().contains("NOT CORRECTED"),
                    result.notices().toString());
        }
    }

    @Test
    void theOutputIsOffWheneverTheOperatorIsAsked() {
        try (Emulator meter = new E4980aEmulator()) {
            operator.agrees = request -> meter.isSafe();
            run("instrument e4980a; prompt First; sweep 1k:100:1 bias=2V; prompt Second", "address=" + meter.listen());
            assertEquals(2, operator.requests.size());
        }
    }

    @Test
    void theJournalGivesWhatTheResultGaveAndAlsoTheRawData() {
        Spectrum corrected =
                run("instrument simulator circuit=R0 R0=50 cable_resistance=1; calibrate 1M:100:2; sweep 100k:1k:3")
                        .spectra()
                        .getFirst();
        assertEquals(50, corrected.real(1), 1e-6);
        Spectrum read = new DataFiles(Lab.CATALOG).spectra(journal()).getFirst();
        assertEquals(corrected.checksum(), read.checksum());
        assertEquals(corrected.conditions(), read.conditions());
        assertTrue(read.origin().simulated());
        assertEquals(
                51,
                new DataFiles(Lab.CATALOG, Map.of("journal_data", "raw"))
                        .spectra(journal())
                        .getFirst()
                        .real(1),
                1e-9);
        assertEquals(
                2,
                new DataFiles(Lab.CATALOG, Map.of("journal_data", "standards"))
                        .spectra(journal())
                        .size());
    }

    @Test
    void aJournalCutOffAnywhereResumesToTheWholePlan() throws IOException {
        String plan =
                "instrument simulator; sweep 1k:10:1; rest 1 h; current 1 mA duration=4; track 1k duration=3; sweep 1k:10:1";
        run(plan);
        byte[] whole = Files.readAllBytes(journal());
        for (int length = 17; length < whole.length; length += 53) {
            Files.write(journal(), Arrays.copyOf(whole, length));
            String before = Files.readString(journal());
            Result result = run(plan, "resume=true");
            assertTrue(Files.readString(journal()).startsWith(before.substring(0, before.lastIndexOf('\n'))));
            assertEquals(
                    2,
                    result.spectra().stream()
                            .filter(spectrum ->
                                    spectrum.size() == 3 && spectrum.notices().isEmpty())
                            .count());
            assertEquals(
                    4,
                    result.records().stream()
                            .mapToDouble(step -> step.timeS(step.size() - 1))
                            .sum(),
                    1e-9,
                    "no charge twice");
            assertEquals(3607, result.number("duration"), 3);
        }
    }

    @Test
    void aRestGoesOnWhileTheProgramIsNotRunning() throws IOException {
        try (Emulator meter = new E4980aEmulator()) {
            String plan = "instrument e4980a address=" + meter.listen() + "; rest 72 h; sweep 1k:100:1";
            operator.stopsWhen = () -> operator.activities.size() > 1;
            assertTrue(run(plan).notices().toString().contains("resume"));
            Instant threeDaysAgo = Instant.now().minus(Duration.ofHours(73));
            Files.writeString(
                    journal(), Files.readString(journal()).replaceFirst("run\t[^\t]*", "run\t" + threeDaysAgo));
            operator.stopsWhen = () -> operator.activities.size() > 30;
            assertEquals(73 * 3600, condition(run(plan, "resume=true"), "time")[0], 600);
        }
    }

    @Test
    void aDeclinedRequestStopsAndCanBeResumed() {
        String plan = "instrument simulator; sweep 1k:10:1; prompt Swap the cell; sweep 1k:10:1";
        operator.agrees = request -> false;
        assertTrue(
                assertThrows(InputException.class, () -> run(plan)).getMessage().contains("has 3 points"));
        operator.agrees = request -> true;
        assertEquals(
                2,
                run(plan.replace("; sweep", " ;  # again; sweep"), "resume=true")
                        .spectra()
                        .size());
    }

    @Test
    void aJournalIsNeverOverwrittenNorResumedWithOtherSteps() throws IOException {
        run("instrument simulator; rest 24 h");
        String before = Files.readString(journal());
        assertThrows(UsageException.class, () -> run("instrument simulator; rest 24 h"));
        assertThrows(UsageException.class, () -> run("instrument simulator; rest 24.001 h", "resume=true"));
        assertEquals(before, Files.readString(journal()));
        for (String other : List.of(
                "my notes",
                "my notes\n",
                before.replace("journal\t1", "journal\t2"),
                before.replace("begin", "bgin"))) {
            Files.writeString(journal(), other);
            assertThrows(InputException.class, () -> run("instrument simulator; rest 24 h", "resume=true"));
            assertEquals(other, Files.readString(journal()));
        }
    }

    @Test
    void aJournalOfVersionOneStaysReadable() {
        Spectrum spectrum = new DataFiles(Lab.CATALOG)
                .spectra(Checkout.fixture("instruments/version-1.journal"))
                .getFirst();
        assertArrayEquals(new double[] {1000, 10}, spectrum.frequenciesHz());
        assertEquals(-36, spectrum.imaginary(0));
        assertEquals("A 1", spectrum.conditions().values().get("sample").display());
        assertTrue(spectrum.notices().toString().contains("Left out (overload): 1 point at 100.0 Hz"));
    }

    @Test
    void anotherInstrumentKeepsThePlansLimits() {
        String plan = "instrument simulator R0=5; limits max_voltage=1; sweep 1k:100:1 bias=2V";
        assertTrue(assertThrows(
                        UsageException.class, () -> run(plan, "instrument=e4980a", "max_voltage=5", "dry_run=true"))
                .getMessage()
                .contains("safety limit of 1.000 V"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "instrument simulator; swep 1k:1:1 | line 3: 'swep' is not a step",
                "instrument simulator; repeat 2; rest 1 | line 3: this loop has no end",
                "instrument simulator; end | line 3: this end",
                "instrument simulator; rest | line 3: rest needs a time",
                "instrument simulator; rest 1,5 h | comma",
                "instrument simulator; sweep 1k:1:1 amplitud=1V | line 3: unknown setting 'amplitud'",
                "instrument simulator; sweep 1k:1:1 bias= | with a value",
                "instrument simulator; for temperature 25; end | needs its unit",
                "instrument simulator; for bias 0,1 V, 0,2 V; sweep 1k:1:1; end | a comma between digits",
                "instrument simulator; for bias 100, 200 mV; sweep 1k:1:1; end | bias 100 needs its unit",
                "instrument simulator; rest 90 m | write 90 min or 90 ms",
                "instrument simulator; track 1k duration=10m | write 10 min or 10 ms",
                "instrument simulator; for settle 1m, 2m; sweep 1k:1:1; end | write 1 min or 1 ms",
                "instrument simulator; for soc 40; end | 40%",
                "instrument simulator; for potential 0.1, 0.2; end | or bias",
                "instrument simulator; repeat 9999; sweep 1k:1:100k; end | split it",
                "instrument simulator; limits max_current=1; for bias 0.5, 1; sweep 1k:1:1 amplitude=1mA; end | line 5: the output would reach",
                "instrument simulator; rest 1; limits max_current=1 | before the first step",
                "instrument simulator; repeat 9999; repeat 9999; repeat 9999; end; end; end | shorten its loops",
                "instrument simulator; calibrate 1k:10:1; sweep 1k:1:1 | beyond the calibration",
                "instrument simulator transcript=x; rest 1 | names no files",
                "instrument e4980a; current 1mA duration=1 | cannot make current steps",
                "instrument nothing; rest 1 | unknown instrument",
                "rest 1 | no instrument",
                "instrument simulator | no steps"
            })
    void aBadPlanIsRefusedWithItsLine(String lines, String told) {
        String message = assertThrows(UsageException.class, () -> run(lines)).getMessage();
        assertTrue(message.contains("test.plan: ") && message.contains(told), message);
        assertFalse(Files.exists(journal()));
    }
}
