package org.argand.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.core.plot.Axis;
import org.argand.report.AxisScale;
import org.argand.report.Range;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplayUnitTest {
    @AfterEach
    void chooseTheCustomaryUnits() {
        chooseAll(0);
    }

    private static void chooseAll(int option) {
        UnitChoice.choose(Stream.of(UnitChoice.values())
                .collect(Collectors.toMap(
                        choice -> choice, choice -> choice.options().get(option))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            298.15   | NaN      | K       | temperature       | 25.0 °C
            273.15   | NaN      | K       | temperature_k     | 0.0 °C
            253.04   | 0.5      | K       | Mean temperature  | -20.11 ± 0.50 °C
            15       | NaN      | K       | mae               | 15.00 K
            15       | NaN      | K       | temperature_rise  | 15.00 K
            15       | NaN      | K       | delta_temperature | 15.00 K
            162      | NaN      | C       | charge            | 45.00 mAh
            0.953    | 0.021    | S/m     | x                 | 9.53 ± 0.21 mS/cm
            0.25     | NaN      | ohm*m^2 | x                 | 2.500 kΩ·cm²
            0.2      | NaN      | F/m^2   | x                 | 20.00 µF/cm²
            1.234e-14| 1.2e-15  | m^2/s   | x                 | (1.23 ± 0.12)e-10 cm²/s
            2e23     | NaN      | 1/m^3   | x                 | 2.000e17 cm⁻³
            1234     | 0.5      | ohm     | x                 | 1.23400 ± 0.00050 kΩ
            81       | 2.3e6    | ohm     | x                 | 81 ± 2.3e6 Ω
            81       | Infinity | ohm     | x                 | 81 Ω (not determined)
            100      | 1e-12    | ohm     | x                 | 100.0 Ω
            7200     | 360      | s       | x                 | 2.00 ± 0.10 h
            """)
    void showsTheCustomaryUnit(double value, double error, String unit, String name, String expected) {
        assertEquals(expected, Value.of(value, new Unit(unit), error).display(name));
    }

    @Test
    void followsTheChoice() {
        chooseAll(1);
        assertEquals("298.0 K", Value.of(298, Unit.KELVIN).display("temperature"));
        assertEquals("298 K", Phrases.temperature(298));
        assertEquals("953.0 mS/m", Si.format(0.953, Unit.SIEMENS_PER_METRE));
        assertEquals("96.49 kJ/mol", Si.format(1, Unit.ELECTRONVOLT));
    }

    @Test
    void aWrongChoiceChangesNothing() {
        assertThrows(
                UsageException.class,
                () -> UnitChoice.choose(Map.of(UnitChoice.CHARGE, "C", UnitChoice.TEMPERATURE, "mK")));
        assertEquals("mAh", UnitChoice.CHARGE.chosen());
    }

    @Test
    void allThatIsShownCanBeTyped() {
        Random random = new Random(1);
        for (int option = 0; option < 2; option++) {
            chooseAll(option);
            for (String id :
                    "C S/m S*K^0.5/m ohm*m m^2 ohm*m^2 ohm*m^2*s^-0.5 F/m^2 A/m^2 m^2/s eV s kg kg/m^3".split(" ")) {
                Unit unit = new Unit(id);
                DisplayUnit shown = DisplayUnit.of(unit);
                for (int i = 0; i < 50; i++) {
                    double value = Math.pow(10, 24 * random.nextDouble() - 14);
                    assertEquals(value, Si.parse(Si.format(value, unit, 7), unit), 1e-6 * value, id);
                    assertEquals(value, shown.parse(shown.number(value)), 1e-10 * value, id);
                }
            }
        }
    }

    @Test
    void aNumberIsReadInTheUnitBesideIt() {
        DisplayUnit celsius = DisplayUnit.of(Unit.KELVIN, "temperature");
        assertEquals(298.15, celsius.parse("25"));
        assertEquals(300, celsius.parse("300 K"));
        assertEquals("25", celsius.number(298.15));
        assertEquals(0.5, DisplayUnit.of(Unit.SIEMENS_PER_METRE).parse("5m"));
        DisplayUnit millimetre = DisplayUnit.fixed(Unit.METRE, new Unit("mm"));
        assertEquals(
                List.of(0.002, 2.0, 2e-6),
                Stream.of("2", "2 m", "2u").map(millimetre::parse).toList());
        assertThrows(
                UsageException.class, () -> DisplayUnit.of(Unit.SQUARE_METRE).parse("5m"));
    }

    @Test
    void anAxisHasRoundTicksInItsUnit() {
        AxisScale warm = new AxisScale(Axis.linear("Temperature", Unit.KELVIN), new Range(270, 315), 3);
        assertEquals("Temperature (°C)", warm.title());
        assertEquals(
                List.of("0", "20", "40"),
                warm.ticks().stream().map(AxisScale.Tick::label).toList());
        assertEquals(293.15, warm.ticks().get(1).value(), 1e-9);
        assertEquals("Error (K)", new AxisScale(Axis.linear("Error", Unit.KELVIN), new Range(0, 5), 3).title());
        AxisScale sigma = new AxisScale(Axis.log("σ", Unit.SIEMENS_PER_METRE), new Range(0.009, 1.1), 4);
        assertEquals("σ (S/cm)", sigma.title());
        assertEquals(new AxisScale.Tick(0.01, "100µ"), sigma.ticks().getFirst());
    }
}
