package org.argand.formats;

import static org.argand.formats.Texts.arc;
import static org.argand.formats.Texts.assertNotice;
import static org.argand.formats.Texts.condition;
import static org.argand.formats.Texts.label;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.Origin;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableHelpersTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("t.csv"), text);
    }

    private static Measurement named(String file, int index) {
        return Spectrum.of(Texts.FREQUENCIES, Texts::arc).withOrigin(new Origin(file, index, "", false));
    }

    @Test
    void plainTablesTakeUnitsFromTheirTitles() throws IOException {
        Table table = TableFiles.read(
                file("Press test\n# by the lab\nName;Force (mN);Travel [µm];Dose (ppb)\nA;1,5;20;7\nB;;40;8\n"));
        assertEquals(
                List.of("name", "force", "travel", "dose"),
                table.columns().stream().map(Table.Column::key).toList());
        assertEquals(
                List.of("", "N", "m", "ppb"),
                table.columns().stream().map(column -> column.unit().id()).toList());
        assertArrayEquals(new double[] {0.0015, Double.NaN}, table.numbers("force"));
        assertEquals("B", table.column("name").get(1).display());
        assertArrayEquals(
                new double[] {2, 4}, TableFiles.read(file("1 2\n3 4\n")).numbers("column2"));
        assertArrayEquals(
                new double[] {1.5, 2.5}, TableFiles.read(file("x\n1.5\n2.5\n")).numbers("x"));
        Path workbook =
                Files.write(folder.resolve("t.xlsx"), Binaries.xlsx(Binaries.sheet("Force,Travel\nkN,mm\n2,3")));
        assertArrayEquals(new double[] {2000}, TableFiles.read(workbook).numbers("force"));
    }

    @Test
    void aPlainTableThatCouldBeMisreadIsRefused() {
        assertThrows(InputException.class, () -> TableFiles.read(file("a,b,c\n1,2,3\n4,5\n6,7,8\n")));
        assertThrows(InputException.class, () -> TableFiles.read(file("a;b\n1,234;5\n")));
        assertThrows(InputException.class, () -> TableFiles.read(file("a,b\n1,5,2,5\n3,5,4,5\n5,5,6,5\n7,5,8,5\n")));
    }

    @Test
    void namesGiveConditions() {
        Measurement found =
                FileConditions.NONE.withPattern("cell{sample}_{temperature}C").apply(named("run/cell07_-12.5C.csv", 0));
        assertEquals("07", label(found, "sample"));
        assertEquals(260.65, condition(found, "temperature"), 1e-9);
        found = FileConditions.NONE
                .withPattern("eis-{temperature}C/*{soc:%}")
                .apply(named("x/eis-minus20C/at80.csv", 0));
        assertEquals(253.15, condition(found, "temperature"), 1e-9);
        assertEquals(0.8, condition(found, "soc"));
        assertEquals(
                0.25,
                condition(
                        FileConditions.NONE.withPattern("{potential}_mvdc").apply(named("0.25_mvdc.ism", 0)),
                        "potential"));
        assertEquals(
                5,
                condition(
                        FileConditions.NONE.withPattern("{concentration}mM").apply(named("5mM.txt", 0)),
                        "concentration"));
        assertNotice("does not fit", FileConditions.NONE.withPattern("{cycle}").apply(named("blank.csv", 0)));
        assertThrows(UsageException.class, () -> FileConditions.NONE.withPattern("cell{"));
    }

    @Test
    void aSideTableAndTypedValuesGiveConditions() throws IOException {
        FileConditions conditions = FileConditions.NONE
                .withValues(Map.of("temperature", "20 °C", "area", "2 cm2"))
                .withTable(
                        file("file,index,Temperature (°C),group\na,,30,control\na.csv,1,40,\nb/a.csv,,50,treated\n"));
        assertEquals(303.15, condition(conditions.apply(named("x/a.csv", 0)), "temperature"));
        assertEquals(313.15, condition(conditions.apply(named("x/a.csv", 1)), "temperature"));
        assertEquals("control", label(conditions.apply(named("x/a.csv", 1)), "group"));
        assertEquals("treated", label(conditions.apply(named("x/b/a.csv", 0)), "group"));
        Measurement unlisted = conditions.apply(named("c.csv", 0));
        assertEquals(
                Value.of(2e-4, Unit.SQUARE_METRE),
                unlisted.conditions().values().get("area"));
        assertNotice("no row", unlisted);
        assertThrows(UsageException.class, () -> FileConditions.NONE.withValues(Map.of("temperature", "warm")));
    }

    @Test
    void aPreviewShowsTheAssumedMeaningAndItsChoicesRepeatIt() throws IOException {
        String text = Texts.rows(f -> arc(f).re() + "," + -arc(f).im() + "," + f);
        TablePreview preview = TablePreview.of(file(text), Map.of());
        assertTrue(preview.isAmbiguous());
        assertEquals(
                List.of("Re Z (Ω)", "−Im Z (Ω)", "frequency (Hz)"),
                preview.columns().stream().map(TablePreview.Column::meaning).toList());
        assertEquals("100000", preview.rows().getFirst().get(2));
        String columns =
                preview.columns().stream().map(TablePreview.Column::choice).collect(Collectors.joining(","));
        Texts.assertArc(Texts.spectrum(text, "columns=" + columns));
        assertFalse(TablePreview.of(file(text), Map.of("columns", columns)).isAmbiguous());
        for (String choice : TablePreview.CHOICES) {
            assertEquals(
                    choice,
                    TablePreview.of(file(text), Map.of("columns", choice))
                            .columns()
                            .getFirst()
                            .choice());
        }
    }

    @Test
    void theEndOfAWordIsNoMinusSign() {
        for (String pattern : List.of("*{temperature}C", "{sample}{temperature}C")) {
            FileConditions names = FileConditions.NONE.withPattern(pattern);
            for (String file : List.of("film25C.csv", "cell-25C.csv")) {
                assertEquals(298.15, condition(names.apply(named(file, 0)), "temperature"), 1e-9, file);
                assertNotice("not read as a minus sign", names.apply(named(file, 0)));
            }
            for (String file : List.of("film_m25C.csv", "cell_-25C.csv", "cellminus25C.csv")) {
                assertEquals(248.15, condition(names.apply(named(file, 0)), "temperature"), 1e-9, file);
                assertEquals(List.of(), names.apply(named(file, 0)).notices());
            }
        }
    }

    @Test
    void aSideTableMayMarkMissingCellsAndOffersItsOwnRemedy() throws IOException {
        Measurement read = FileConditions.NONE
                .withTable(file("file;temperature (K);load\na.csv;n/a;1,250\nb.csv;-;2,500\n"))
                .apply(named("a.csv", 0));
        assertEquals(List.of("load"), List.copyOf(read.conditions().values().keySet()));
        assertNotice("write its numbers with a decimal point", read);
    }
}
