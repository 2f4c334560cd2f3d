package org.argand.instruments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.argand.core.Spectrum;
import org.argand.drivers.E4980aEmulator;
import org.argand.drivers.EmStatEmulator;
import org.argand.drivers.Emulator;
import org.argand.formats.DataFiles;
import org.argand.tests.Lab;
import org.argand.tests.Printed;
import org.argand.tests.Product;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The built product, stopped and killed while it measures against an emulator. */
@EnabledOnOs(OS.LINUX)
class MeasuringIT {
    @TempDir
    static Path user;

    @TempDir
    Path folder;

    private Process process;

    @AfterEach
    void endProcess() {
        process.destroyForcibly();
    }

    private Path journal() {
        return folder.resolve("run.journal");
    }

    private void start(Emulator emulator, int points, String... args) throws IOException {
        ProcessBuilder command = new Product(user).command(args);
        // A build that runs in the background passes on an order to ignore Ctrl-C.
        command.command().addAll(0, List.of("env", "--default-signal=INT"));
        process = command.redirectErrorStream(true)
                .redirectOutput(folder.resolve("printed").toFile())
                .start();
        Emulator.await("points", () -> emulator.points.get() >= points || !process.isAlive());
        assertTrue(process.isAlive(), Files.readString(folder.resolve("printed")));
        assertFalse(emulator.isSafe());
    }

    private String pressControlC() throws IOException, InterruptedException {
        Product.finish(new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()))
                .succeeded();
        assertTrue(process.waitFor(2, TimeUnit.MINUTES));
        assertEquals(130, process.exitValue());
        return Files.readString(folder.resolve("printed"));
    }

    @Test
    void controlCSwitchesTheCellOffThroughASerialPortAndKeepsThePoints() throws IOException, InterruptedException {
        try (Emulator potentiostat = new EmStatEmulator("es4_lr")) {
            potentiostat.pointMillis = 50;
            start(
                    potentiostat,
                    5,
                    "measure",
                    "--instrument",
                    "emstat",
                    "--address",
                    potentiostat.plugIn(),
                    "--set",
                    "model=lr",
                    "--sweep",
                    "100k:1:1000",
                    "--journal",
                    journal().toString());
            String printed = pressControlC();
            assertTrue(potentiostat.isSafe());
            assertTrue(printed.contains("Stopped before the end. The output is off."), printed);
            assertTrue(new DataFiles(Lab.CATALOG).spectra(journal()).getFirst().size() >= 4);
        }
    }

    @Test
    void controlCSwitchesTheBiasOffOverTcp() throws IOException, InterruptedException {
        try (Emulator meter = new E4980aEmulator()) {
            meter.pointMillis = 50;
            start(
                    meter,
                    5,
                    "measure",
                    "--instrument",
                    "e4980a",
                    "--address",
                    meter.listen(),
                    "--bias",
                    "2V",
                    "--sweep",
                    "100k:100:1000",
                    "--json");
            String printed = pressControlC();
            assertTrue(meter.isSafe());
            assertTrue(
                    printed.contains("\"frequency_hz\":[100000,")
                            && printed.contains(user.getFileName() + "/journals/"),
                    printed);
        }
    }

    @Test
    void controlCAtAHungInstrumentIsLoud() throws IOException, InterruptedException {
        try (Emulator meter = new E4980aEmulator().failing(Emulator.Fault.HANG, 2)) {
            start(
                    meter,
                    3,
                    "measure",
                    "--instrument",
                    "e4980a",
                    "--address",
                    meter.listen(),
                    "--bias",
                    "2V",
                    "--sweep",
                    "100k:100:5",
                    "--timeout",
                    "2");
            assertTrue(pressControlC().contains("SAFE STATE NOT CONFIRMED"));
        }
    }

    @Test
    void aKilledPlanKeepsItsPointsAndResumes() throws IOException, InterruptedException {
        Path plan = Files.writeString(folder.resolve("long.plan"), """
                argand-plan 1
                instrument e4980a timeout=600
                repeat 3
                  sweep 100k:100:3 bias=2V
                end
                """);
        try (Emulator first = new E4980aEmulator().failing(Emulator.Fault.HANG, 14);
                Emulator second = new E4980aEmulator()) {
            start(
                    first,
                    15,
                    "plan",
                    "--file",
                    plan.toString(),
                    "--address",
                    first.listen(),
                    "--journal",
                    journal().toString());
            String[] resume = {
                "plan",
                "--file",
                plan.toString(),
                "--address",
                second.listen(),
                "--journal",
                journal().toString(),
                "--resume"
            };
            Printed rival = new Product(user).run(resume);
            assertTrue(rival.status() == 1 && rival.err().contains("another measurement is writing it"), rival.err());
            assertEquals(0, second.connections.get());

            process.destroyForcibly().waitFor();
            assertEquals(List.of(10, 4), sizes());
            new Product(user).run(resume).succeeded();
            assertEquals(List.of(10, 4, 10, 10), sizes());
            assertEquals(20, second.points.get());
            assertTrue(second.isSafe());
        }
    }

    private List<Integer> sizes() {
        return new DataFiles(Lab.CATALOG)
                .spectra(journal()).stream().map(Spectrum::size).toList();
    }
}
