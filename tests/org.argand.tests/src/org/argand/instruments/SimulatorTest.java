package org.argand.instruments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.argand.core.Complex;
import org.argand.core.Spectrum;
import org.argand.core.UsageException;
import org.argand.core.io.Source;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.formats.DataFiles;
import org.argand.tests.Lab;
import org.argand.tests.Printed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The simulator against closed forms, and the workflows measure and track. */
class SimulatorTest {
    private static Result run(String workflow, String... settings) {
        return Lab.run(
                workflow,
                List.of(),
                Stream.concat(Stream.of("instrument=simulator"), Stream.of(settings))
                        .toArray(String[]::new));
    }

    private static Complex at(String frequency, String... settings) {
        String[] all = Stream.concat(Stream.of("sweep=" + frequency + ":" + frequency + ":1"), Stream.of(settings))
                .toArray(String[]::new);
        return run("measure", all).spectra().getFirst().impedance(0);
    }

    @Test
    void theCommandLinePrintsAValidatedSpectrumMarkedAsSimulated() {
        String line = Printed.by(
                        "measure",
                        "--instrument",
                        "simulator",
                        "--sweep",
                        "100k:0.1:10",
                        "--set",
                        "circuit=R0-p(R1,C1)",
                        "--set",
                        "R0=10",
                        "--set",
                        "R1=100",
                        "--set",
                        "C1=1u",
                        "--json")
                .succeeded()
                .out();
        assertTrue(
                line.contains("\"frequency_hz\":[100000,")
                        && line.contains("\"simulated\":true")
                        && line.contains("\"verdict\":\"pass\""),
                line);
    }

    @Test
    void anArcPeaksAtItsTimeConstant() {
        Complex z = at(String.valueOf(1e4 / (2 * Math.PI)), "C1=1u");
        assertEquals(0, z.minus(new Complex(60, -50)).abs(), 1e-9);
    }

    @Test
    void cablesAddTheirStrays() {
        // At ω = 1e6, 1 nF across 1 kΩ gives 500 − 500j, and the leads add 2 + 3j.
        Complex z = at(
                String.valueOf(1e6 / (2 * Math.PI)),
                "circuit=R0",
                "R0=1k",
                "cable_capacitance=1n",
                "cable_resistance=2",
                "cable_inductance=3u");
        assertEquals(0, z.minus(new Complex(502, -497)).abs(), 1e-9);
    }

    @Test
    void theNonLinearityIsButlerAndVolmers() {
        String[] cell = {"circuit=p(R1,C1)", "R1=100", "C1=1n", "nonlinearity=50mV"};
        // I₁(1) = 0.565159104 (Abramowitz and Stegun, table 9.8), and cosh 1 = 1.543080635.
        assertEquals(
                100 / (2 * 0.565159104),
                at("1", with(cell, "amplitude=50mVpeak")).re(),
                1e-6);
        assertEquals(
                100 / 1.543080635,
                at("1", with(cell, "amplitude=1uVrms", "bias=50mV")).re(),
                1e-6);
        assertThrows(UsageException.class, () -> at("1", "circuit=R0-C1", "R0=1", "C1=1", "nonlinearity=50mV"));
    }

    private static String[] with(String[] settings, String... more) {
        return Stream.concat(Stream.of(settings), Stream.of(more)).toArray(String[]::new);
    }

    @Test
    void noiseHasItsSizeAndFollowsTheSeed() {
        String[] settings = {"circuit=R0", "R0=100", "voltage_noise=10uV", "amplitude=10uArms", "duration=999"};
        double[] errors = run("track", settings).table("track").numbers("z_imag_ohm");
        // 10 µV over 10 µA is 1 Ω, and 1000 points give a standard deviation to 2.2 %.
        assertEquals(
                1, Math.sqrt(Arrays.stream(errors).map(e -> e * e).average().orElseThrow()), 0.07);
        Object[] call = {
            "measure", "--instrument", "simulator", "--sweep", "1k:1k:1", "--set", "noise=1%", "--json", "--seed", "1"
        };
        String first = Printed.by(call).out();
        assertEquals(first, Printed.by(call).out());
        call[call.length - 1] = "2";
        assertNotEquals(
                first.substring(0, first.indexOf("provenance")),
                Printed.by(call).out().split("provenance")[0]);
    }

    @Test
    void trackingFollowsADriftOnTheVirtualClock() {
        Result result = run("track", "circuit=R0", "R0=100", "drift=10%", "duration=2h", "interval=1h");
        double[] times = result.table("track").numbers("time_s");
        assertEquals(3, times.length);
        assertEquals(7200, times[2], 0.2);
        assertEquals(121, result.table("track").numbers("z_real_ohm")[2], 1e-3);
        assertEquals(List.of(), result.spectra());
    }

    @Test
    void anExportedTrackIsOnePlainTableThatReadsBackWithItsTimes(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("track.csv");
        Printed.by(
                        "track",
                        "--instrument=simulator",
                        "--duration=2h",
                        "--interval=1h",
                        "--set=circuit=R0",
                        "--set=R0=100",
                        "--set=drift=10%",
                        "--export",
                        file)
                .succeeded();
        List<String> lines = Files.readAllLines(file);
        assertEquals(4, lines.size());
        assertTrue(lines.getFirst().startsWith("time_s,frequency_hz,z_real_ohm,z_imag_ohm,"));
        Spectrum last = (Spectrum) new DataFiles(Lab.CATALOG, Map.of())
                .read(Source.of("track.csv", Files.readAllBytes(file)), Inputs.Kind.ANY)
                .get(2);
        assertEquals(7200, last.conditions().number("time").orElseThrow(), 0.2);
        assertEquals(121, last.real(0), 1e-3);
        assertTrue(last.origin().simulated());
    }

    @Test
    void aTrackThatCannotKeepUpSaysSo() {
        assertTrue(
                run("track", "frequency=1", "duration=10").notices().toString().contains("longer than the interval"));
    }

    @Test
    void aDriftingSweepDoesNotPassValidation() {
        assertNotEquals(
                "pass",
                run("measure", "C1=0.1", "sweep=1k:1m:10", "drift=30%", "noise=0.1%")
                        .text("verdict"));
    }

    @Test
    void theFrontEndSeesEachPointAndTheTimeLeft() {
        Operator operator = new Operator();
        operator.run("measure", "instrument=simulator", "sweep=1:0.01:1");
        assertEquals(
                List.of(1, 2, 3),
                operator.shown.stream().map(soFar -> soFar.size()).toList());
        assertTrue(operator.shown.getFirst().origin().simulated());
        // 0.1 s and two periods a point: 2.1, 20.1 and 200.1 s.
        assertEquals("Measuring, 3 min 43 s left", operator.activities.getFirst());
        assertEquals(22.2 / 222.3, operator.fractions.get(2), 1e-9);
        assertEquals(1, operator.fractions.getLast(), 1e-9);
    }

    @Test
    void stoppingKeepsThePointsSoFar() {
        Operator operator = new Operator();
        operator.stopsWhen = () -> operator.shown.size() == 7;
        Spectrum spectrum =
                operator.run("measure", "instrument=simulator").spectra().getFirst();
        assertEquals(7, spectrum.size());
        assertTrue(spectrum.notices().toString().contains("incomplete"));
    }
}
