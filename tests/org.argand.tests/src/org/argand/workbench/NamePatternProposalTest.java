package org.argand.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.argand.core.Origin;
import org.argand.core.Spectrum;
import org.argand.project.Dataset;
import org.argand.project.ProjectDocument;
import org.argand.workbench.internal.project.PatternGuess;
import org.argand.workbench.internal.project.PatternPreview;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The pattern that the Data page proposes for file names, and its preview. */
class NamePatternProposalTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            d/140C.txt;d/150C.txt                     | temperature | 413.15
            d/film25C.csv;d/film40C.csv               | temperature | 298.15
            d/cell-25C.csv;d/cell-40C.csv             | temperature | 298.15
            d/a_-20C_run1.z;d/bb_10C_run22.z          | temperature | 253.15
            d/LLZO_m20degC.mpr;d/LLZO_10degC.mpr      | temperature | 253.15
            d/pellet 300 K.csv;d/pellet 320 K.csv     | temperature | 300
            eis-minus20C/01.csv;eis-25C/01.csv        | temperature | 253.15
            d/0.23V.txt;d/0.60V.txt                   | potential   | 0.23
            d/025_mvdc.ism;d/050_mvdc.ism             | potential   | 0.025
            d/cell_SOC50_25C.DTA;d/cell_SOC5_25C.DTA  | soc         | 0.5
            d/nmc_cycle_100.csv;d/nmc_cycle_200.csv   | cycle       | 100
            d/coat_24h.csv;d/coat_48h.csv             | time        | 86400
            d/gel_day03.csv;d/gel_day10.csv           | time        | 259200
            """)
    void theProposalReadsTheFirstName(String files, String condition, double expected) {
        List<Dataset> datasets = datasets(files);
        String pattern = PatternGuess.from(List.of(files.split(";"))).orElseThrow();
        PatternPreview preview = PatternPreview.of(pattern, datasets);
        assertFalse(preview.doubtful(), pattern + ": " + preview.summary());
        assertEquals(
                expected, preview.rows().getFirst().found().number(condition).orElseThrow(), 1e-9, pattern);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "d/01.csv;d/02.csv",
                "d/10Hz.csv;d/1Hz.csv",
                "d/2Cells.csv;d/3Cells.csv",
                "d/a_25C.csv;d/b.csv",
                "d/25C_1C.csv"
            })
    void namesWithoutASharedUnitGetNoProposal(String files) {
        assertEquals(Optional.empty(), PatternGuess.from(List.of(files.split(";"))));
    }

    @Test
    void thePreviewCountsTheNamesThatFitAndExplainsABadPattern() {
        List<Dataset> datasets = datasets("a_25C.csv;b.csv");
        PatternPreview some = PatternPreview.of("a_{temperature}C", datasets);
        assertTrue(some.doubtful() && some.changes() && some.summary().startsWith("1 of 2 names fit"), some.summary());
        assertEquals("does not fit", some.rows().getLast().text());
        PatternPreview bad = PatternPreview.of("a_{temp", datasets);
        assertTrue(!bad.changes() && bad.summary().contains("brace"), bad.summary());
    }

    private static List<Dataset> datasets(String files) {
        ProjectDocument document = ProjectDocument.create();
        Spectrum point = Spectrum.of(new double[] {1}, new double[] {1}, new double[] {0});
        document.edit(
                "Import",
                editor -> Stream.of(files.split(";"))
                        .forEach(file -> editor.addDataset(point.withOrigin(new Origin(file, 0, "text", true)))));
        return document.project().datasets();
    }
}
