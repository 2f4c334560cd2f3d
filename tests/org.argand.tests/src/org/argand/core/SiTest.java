package org.argand.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4.7uF      | F    | 4.7e-6
            4.7 µF     | F    | 4.7e-6
            4.7μ       | F    | 4.7e-6
            10 kHz     | Hz   | 1e4
            10mHz      | Hz   | 0.01
            1MHz       | Hz   | 1e6
            20 mΩ      | ohm  | 0.02
            2kOhm      | ohm  | 2000
            −50 mV     | V    | -0.05
            5m         | m    | 5
            50 mm      | m    | 0.05
            25 cm2     | m^2  | 0.0025
            9.53 mS/cm | S/m  | 0.953
            25 °C      | K    | 298.15
            40 pL      | m^3  | 4e-14
            20uF/cm2   | F/m^2 | 0.2
            3 min      | s    | 180
            9.5ms      | s    | 0.0095
            50 %       | ''   | 0.5
            10u        | S*s^n | 1e-5
            """)
    void readsPrefixesAndUnits(String text, String unit, double expected) {
        assertEquals(expected, Si.parse(text, new Unit(unit)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4.7uH | F
            4,7   | F
            NaN   | F
            1e999 | F
            1d    | F
            5m    | m^2
            k     | Hz
            """)
    void refusesWhatIsNoValueInThatUnit(String text, String unit) {
        assertThrows(UsageException.class, () -> Si.parse(text, new Unit(unit)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4.7e-6   | F    | 4.700 µF
            999.96   | ohm  | 1.000 kΩ
            -0.02    | ohm  | -20.00 mΩ
            0        | ohm  | 0 Ω
            2.5e-3   | m^2  | 25.00 cm²
            5.099e-5 | ''   | 5.099e-5
            71       | ''   | 71
            1200     | s    | 1200 s
            1e-25    | F    | 1.000e-25 F
            -135     | deg  | -135.0°
            """)
    void writesFourDigits(double value, String unit, String expected) {
        assertEquals(expected, Si.format(value, new Unit(unit)));
    }

    @Test
    void aUnitThatTheConsoleHasMangledIsOfferedInPlainLetters() {
        assertEquals(
                "'10?' has an unknown or wrong unit; a value in Ω, or in plain letters ohm, is needed",
                assertThrows(UsageException.class, () -> Si.parse("10?", Unit.OHM))
                        .getMessage());
    }

    @Test
    void longTimesAreInHours() {
        assertEquals("96.00 h", Si.format(345_600, Unit.SECOND));
        assertEquals("1800 s", Si.format(1800, Unit.SECOND));
        assertEquals(345_600, Si.parse("96.00 h", Unit.SECOND));
    }

    @Test
    void roundsAsExactDecimalArithmeticDoes() {
        Random random = new Random(1);
        for (int k = 0; k < 20_000; k++) {
            int digits = random.nextInt(1, 8);
            // Few digits make ties, and carries into the next decade.
            double value = random.nextInt(1, k % 2 == 0 ? 2000 : 2_000_000_000) * (random.nextBoolean() ? 1.0 : -1.0);
            value /= Math.pow(10, Math.floor(Math.log10(Math.abs(value))) + random.nextInt(-4, 4));
            BigDecimal exact = new BigDecimal(value).round(new MathContext(digits));
            String expected = exact.setScale(Math.max(0, digits - exact.precision() + exact.scale()))
                    .toPlainString();
            assertEquals(expected + " %", Si.format(value, Unit.PERCENT, digits), value + " to " + digits);
        }
    }
}
