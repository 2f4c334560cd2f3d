package org.argand.instruments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.argand.drivers.DeviceEmulator;
import org.argand.drivers.Emulator;
import org.argand.formats.DataFiles;
import org.argand.tests.Checkout;
import org.argand.tests.JsonValue;
import org.argand.tests.Lab;
import org.argand.tests.Printed;
import org.argand.tests.Product;
import org.argand.workbench.Screen;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The example's two pellets go through five temperatures. The multiplexer hangs at the end of the sixth sweep, Argand is
 * killed there, and the resumed plan gives the energy that the simulator was given.
 */
@EnabledOnOs(OS.LINUX)
class ArrheniusIT {
    private static final double TRUE_EV = 0.45;

    /** The set points are 0.7 K too high, and would give 0.4517 eV. The noise gives 0.0001 eV. */
    private static final double TOLERANCE_EV = 0.0004;

    /** The relays are asked five times for each sweep, last when it is over. */
    private static final int FATAL_READING = 5 * 6 - 1;

    @TempDir
    Path user;

    private String plan(Emulator multiplexer) throws IOException {
        String text = Files.readString(Checkout.example("plans/arrhenius.plan"))
                .replace(
                        "device simulated-multiplexer",
                        "device multiplexer relays=1001, 1002 timeout=600 address=" + multiplexer.listen());
        return Files.writeString(user.resolve("pellets.plan"), text).toString();
    }

    /** The window names its journals itself. */
    private Path journal() {
        return Stream.ofNullable(user.resolve("journals").toFile().listFiles())
                .flatMap(Arrays::stream)
                .map(File::toPath)
                .filter(file -> file.toString().endsWith(".journal"))
                .findFirst()
                .orElse(user.resolve("pellets.journal"));
    }

    private void killAndResume(Function<String, ProcessBuilder> first, Function<String, ProcessBuilder> second)
            throws IOException, InterruptedException {
        try (Emulator hanging = new DeviceEmulator.Switch(true).failing(Emulator.Fault.HANG, FATAL_READING)) {
            Path printed = user.resolve("printed");
            Process process = first.apply(plan(hanging))
                    .redirectErrorStream(true)
                    .redirectOutput(printed.toFile())
                    .start();
            try {
                Emulator.await("the sixth sweep", () -> hanging.points.get() > FATAL_READING || !process.isAlive());
                assertTrue(process.isAlive(), Files.readString(printed));
            } finally {
                process.destroyForcibly().waitFor();
            }
        }
        assertEquals(6, new DataFiles(Lab.CATALOG).spectra(journal()).size());
        try (DeviceEmulator working = new DeviceEmulator.Switch(true)) {
            Printed printed = Product.finish(second.apply(plan(working)));
            assertEquals(0, printed.status(), printed.out() + printed.err());
            assertEquals(List.of(1002.0, 1001.0, 1002.0, 1001.0, 1002.0), working.setPoints);
            assertTrue(working.isSafe());
        }
        assertEquals(11, new DataFiles(Lab.CATALOG).spectra(journal()).size());
    }

    private static void assertTrueEnergy(JsonValue trend) {
        JsonValue r1 = trend.at("tables.arrhenius").items().stream()
                .filter(row -> row.text("quantity").equals("R1"))
                .findFirst()
                .orElseThrow();
        assertEquals(TRUE_EV, r1.number("energy_ev"), TOLERANCE_EV);
    }

    @Test
    void inTheTerminal() throws IOException, InterruptedException {
        Product argand = new Product(user);
        killAndResume(
                plan -> argand.command("plan", plan, "--journal", journal().toString()),
                plan -> argand.command("plan", plan, "--journal", journal().toString(), "--resume"));
        assertTrueEnergy(Printed.by(
                        "trend",
                        journal(),
                        "--against",
                        "temperature",
                        "--sample",
                        "channel",
                        "--circuit",
                        "R0-p(R1,C1)",
                        "--json")
                .succeeded()
                .lines()
                .getFirst());
    }

    @Test
    void inTheWindow() throws IOException, InterruptedException {
        Files.writeString(user.resolve("workbench.properties"), "size=1560x1500\n");
        try (Screen screen = new Screen(user)) {
            Function<String, ProcessBuilder> window = plan -> screen.command("arrhenius", "-XX:TieredStopAtLevel=1");
            killAndResume(window, window);
        }
        assertTrueEnergy(JsonValue.parse(Files.readString(user.resolve("trend.json"))));
    }
}
