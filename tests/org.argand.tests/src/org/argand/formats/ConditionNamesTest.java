package org.argand.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.analysis.trend.Variable;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.Origin;
import org.argand.core.Spectrum;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.io.Source;
import org.argand.core.settings.Geometry;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Inputs;
import org.argand.tests.JsonValue;
import org.argand.tests.Lab;
import org.argand.tests.Printed;
import org.argand.tests.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which names are quantities, and which values are text. */
class ConditionNamesTest {
    @TempDir
    Path folder;

    private static Path fault(String name) {
        return Shared.path("faults/conditions/" + name);
    }

    private static Map<String, Value> typed(String... pairs) {
        Map<String, String> values = new LinkedHashMap<>();
        Arrays.stream(pairs).forEach(pair -> values.put(pair.split("=")[0], pair.split("=")[1]));
        return FileConditions.NONE
                .withValues(values)
                .apply(Spectrum.of(Lab.grid(), f -> Complex.real(1)))
                .conditions()
                .values();
    }

    private Measurement read(String text, Inputs.Kind kind) {
        return new DataFiles(Lab.CATALOG)
                .read(Source.of("a.csv", text.getBytes(StandardCharsets.UTF_8)), kind)
                .getFirst();
    }

    /** The conditions of a spectrum with these further columns. */
    private Map<String, Value> columns(String titles, String cells) {
        return read(
                        "%s,f,re,im\n%2$s,100,1,-1\n%2$s,10,2,-2\n%2$s,1,3,-1\n".formatted(titles, cells),
                        Inputs.Kind.SPECTRA)
                .conditions()
                .values();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cell          | 7                    | sample         | 7
            cell          | 3.7 V                | potential      | 3.700 V
            cell (V)      | 3.7                  | potential      | 3.700 V
            T             | 25                   | temperature    | 298.1 K
            T             | 40 °C                | temperature    | 313.1 K
            T             | 3 min                | time           | 180.0 s
            t             | 25                   | time           | 25.00 s
            E             | 2                    | E              | 2
            E             | 200 mV               | potential      | 200.0 mV
            I             | 2                    | I              | 2
            V1            | 2                    | V1             | 2
            voltage       | 2                    | potential      | 2.000 V
            temperature   | 40 °C                | temperature    | 313.1 K
            time (months) | 2                    | time_in_months | 2.000 months
            soc (Ah)      | 1                    | soc_in_C       | 1.000 Ah
            lot           | 007                  | lot            | 007
            batch         | 3.10                 | batch          | 3.10
            id            | 1E5                  | id             | 1E5
            sample        | 01                   | sample         | 01
            Cell ID       | 1.50                 | sample         | 1.50
            wafer         | 007                  | wafer          | 007
            wafer         | 12345678901234567891 | wafer          | 12345678901234567891
            mass          | 3.10                 | mass           | 3.100
            """)
    void aTypedValueAColumnAndASideTableAgree(String name, String value, String key, String shown) throws IOException {
        Path table = Files.writeString(folder.resolve("c.csv"), "file," + name + "\na.csv," + value + "\n");
        Spectrum bare = Spectrum.of(Lab.grid(), f -> Complex.real(1)).withOrigin(new Origin("a.csv", 0, "text", false));
        for (Map<String, Value> found : List.of(
                typed(name + "=" + value),
                columns(name, value),
                FileConditions.NONE.withTable(table).apply(bare).conditions().values())) {
            assertEquals(Set.of(key), found.keySet());
            assertEquals(shown, found.get(key).display());
        }
    }

    @Test
    void twoNamesForOneConditionBothStay() {
        for (Map<String, Value> found : List.of(typed("cell=1", "sample=A"), columns("cell,sample", "1,A"))) {
            assertEquals(Map.of("cell", Value.of("1"), "sample", Value.of("A")), found);
        }
        for (Map<String, Value> found : List.of(typed("T1=300 K", "T2=310 K"), columns("T1 (K),T2 (K)", "300,310"))) {
            assertEquals(Map.of("temperature", Value.of(300, Unit.KELVIN), "T2", Value.of(310, Unit.KELVIN)), found);
        }
    }

    @Test
    void aCellsNumberIsNoVoltageOfARecord() {
        TimeRecord read = (TimeRecord) read("cell,t,I,U\n7,0,0,3.7\n7,0.5,1,3.8\n", Inputs.Kind.RECORDS);
        assertEquals(1, read.channels());
        assertEquals(3.8, read.voltageV(1));
        assertEquals(Value.of("7"), read.conditions().values().get("sample"));
    }

    @Test
    void theMeasuredPotentialSurvivesACellsNumber() {
        double measured =
                Printed.by("read", fault("cell7.DTA"), "--json").line().number("conditions.potential");
        for (List<String> option : List.of(List.of("--pattern", "cell{cell}"), List.of("--condition", "cell=7"))) {
            JsonValue read = Printed.by("read", fault("cell7.DTA"), "--json", option.get(0), option.get(1))
                    .line();
            assertEquals(measured, read.number("conditions.potential"));
            assertEquals("7", read.text("conditions.sample"));
        }
        assertEquals(
                "1",
                Printed.by("read", fault("cell-in-spectrum.csv"), "--json")
                        .lines()
                        .getFirst()
                        .text("conditions.sample"));
        Printed replaced = Printed.by("read", fault("cell7.DTA"), "--json", "--condition", "potential=1V");
        assertEquals(measured, replaced.line().number("conditions.original_potential"));
        assertTrue(replaced.out().contains("replaces the data's own potential"));
    }

    @Test
    void aGivenDiameterDisplacesTheFilesArea() {
        Spectrum stated = Spectrum.of(Lab.grid(), f -> Complex.real(1))
                .withConditions(Conditions.NONE.with(Conditions.AREA, 1e-4, Unit.SQUARE_METRE));
        Spectrum round = (Spectrum)
                FileConditions.NONE.withValues(Map.of("diameter", "2 mm")).apply(stated);
        assertEquals(Math.PI * 1e-6, Geometry.area(Settings.DEFAULTS, round), 1e-15);
    }

    @Test
    void cellsWithNumbersAreToldApartAsSamplesAre() {
        assertEquals(
                Lab.run("battery-health", Lab.shared("faults/conditions/ageing-sample-numbers.csv"))
                        .values(),
                Lab.run("battery-health", Lab.shared("faults/conditions/ageing-cell-numbers.csv"))
                        .values());
    }

    @Test
    void aColumnTIsATemperature() {
        JsonValue read = Printed.by("read", fault("cell_b.csv"), "--conditions", fault("T-column.csv"), "--json")
                .line();
        assertEquals(313.15, read.number("conditions.temperature"), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"o.csv", "o.xlsx", "o.argand"})
    void identifiersStayAsTypedThroughExportsAndProjects(String name) {
        boolean project = name.endsWith("argand");
        Printed.by(
                        project ? "import" : "read",
                        fault("cell_a.csv"),
                        fault("cell_b.csv"),
                        "--conditions",
                        fault("cell-column.csv"),
                        project ? "--project" : "--export",
                        folder.resolve(name))
                .succeeded();
        assertEquals(
                List.of("1 007 1E5 12345678901234567891 3.10 01", "2 7 2E3 12345678901234567892 3.1 1"),
                Printed.by("read", folder.resolve(name), "--json").lines().stream()
                        .map(line -> Stream.of("cell", "lot", "id", "serial", "batch", "sample")
                                .map(key -> line.text("conditions." + key))
                                .collect(Collectors.joining(" ")))
                        .toList());
    }

    @Test
    void aTrendMayRunAlongNumberedBatches() {
        List<Measurement> series = Stream.of("01", "02", "10")
                .map(batch -> FileConditions.NONE
                        .withValues(Map.of("batch", batch))
                        .apply(Spectrum.of(Lab.grid(), f -> Complex.real(1))))
                .toList();
        assertArrayEquals(
                new double[] {1, 2, 10}, Variable.condition(series, "batch").values());
    }
}
