package org.argand.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.argand.tests.Printed;
import org.argand.tests.UserFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DriverOptionsTest {
    @TempDir
    Path folder;

    private static Printed call(String line) {
        return Printed.by((Object[]) line.split(" "));
    }

    @Test
    void aDriversSettingIsAnOptionAlsoThroughAPreset() throws IOException {
        Files.writeString(folder.resolve("instruments.properties"), "bench.driver = simulator\nbench.circuit = C0");
        try (UserFolder user = new UserFolder(folder)) {
            for (String instrument :
                    new String[] {"--instrument simulator", "--instrument=bench", "--set instrument=bench"}) {
                Printed printed = call(
                        "measure --circuit p(R0,R1) --noise 0 --set R0=30 R1=60 --sweep 1k:10:3 --json " + instrument);
                assertEquals(20, printed.line().number("z_real_ohm.0"), 1e-9);
            }
        }
    }

    @Test
    void theHelpListsThoseOfTheInstrumentThatIsNamed() {
        assertTrue(call("measure --instrument emstat --help").out().contains("--model"));
        assertFalse(call("measure --help").out().contains("--model"));
    }

    @Test
    void aSlipIsRefused() {
        assertTrue(call("measure --instrument simulator --nois 0").err().contains("--noise"));
        assertTrue(call("measure --instrument simulator --noise 0 --set noise=1")
                .err()
                .contains("noise is given twice"));
    }
}
