package org.argand.instruments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.argand.core.UsageException;
import org.argand.core.workflow.Result;
import org.argand.drivers.E4980aEmulator;
import org.argand.drivers.Emulator;
import org.argand.tests.Lab;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The site's instruments and limits, and what a user may change about them. */
class PresetsTest {
    private final Properties before = (Properties) System.getProperties().clone();

    @TempDir
    Path site;

    @TempDir
    Path user;

    @BeforeEach
    void enterFolders() {
        System.setProperty("argand.site", site.toString());
        System.setProperty("argand.user", user.toString());
    }

    @AfterEach
    void leaveFolders() {
        System.setProperties(before);
    }

    private static void write(Path folder, String lines) throws IOException {
        Files.writeString(folder.resolve("instruments.properties"), lines.replace(";", "\n"));
    }

    private static Result measure(String settings) {
        return Lab.run("measure", List.of(), ("sweep=1k:1k:1 " + settings).split(" "));
    }

    private static void assertRefused(String settings, String told) {
        String message =
                assertThrows(UsageException.class, () -> measure(settings)).getMessage();
        assertTrue(message.contains(told), message);
    }

    @Test
    void aPresetGivesDriverAddressAndSettingsAndTheJournalGoesToTheUser() throws IOException {
        try (Emulator meter = new E4980aEmulator()) {
            write(
                    site,
                    "version=1; bench.driver=e4980a; bench.aperture=short; bench.amplitude=20 mV rms; bench.address="
                            + meter.listen());
            Path journal = Path.of(measure("instrument=bench").text("journal"));
            assertEquals(0.02, meter.rmsSeen);
            assertEquals(user.toRealPath().resolve("journals"), journal.getParent());
            assertEquals("bench", Instruments.list(Lab.CATALOG).getFirst().name());
            measure("instrument=bench amplitude=30mVrms aperture=long");
            assertEquals(0.03, meter.rmsSeen);
        }
    }

    @Test
    void aUserCanTightenALimitButNotLoosenIt() throws IOException {
        write(site, "max_voltage = 1 V; cell.driver=simulator; cell.ocv=0.5; cell.min_voltage=0.2");
        assertEquals(1, measure("instrument=simulator bias=0.9").spectra().size());
        assertRefused("instrument=simulator bias=-0.99", "safety limit of -1.000 V");
        assertRefused("instrument=simulator bias=0.9 max_voltage=0.5", "safety limit of 500.0 mV");
        assertRefused("instrument=simulator max_voltage=2", "not loosened");
        assertRefused("instrument=cell min_voltage=0.1", "not loosened");
        write(user, "max_voltage = 5 V; mine.driver=simulator; mine.max_voltage=9");
        assertRefused("instrument=mine bias=2", "safety limit of 1.000 V");
        write(user, "cell.driver=simulator");
        assertRefused("instrument=cell", "already has an instrument called cell");
    }

    @Test
    void aPresetsLimitsHoldWhenItIsNamedByItsAddress() throws IOException {
        write(site, "bench.driver=e4980a; bench.address=127.0.0.1; bench.max_voltage=1");
        assertRefused("instrument=e4980a address=tcp://127.0.0.1:5025 bias=2 dry_run=true", "safety limit");
    }

    @Test
    void aLimitThatCannotBeUnderstoodStopsAllMeasuring() throws IOException {
        for (String broken :
                List.of("max_votlage=1", "max_voltage=one", "version=2", "bench.max_voltage=1", "max_voltage=")) {
            write(site, broken);
            assertRefused("instrument=simulator", "instruments.properties: ");
        }
    }
}
