package org.argand.phantom.internal;

import java.util.Arrays;
import java.util.Optional;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Phrases;
import org.argand.core.Physics;
import org.argand.core.Unit;
import org.argand.core.settings.Setting;
import org.argand.formats.NumberTable;

/**
 * Dilute NaCl in water, which is what conducts in a gel. The formulas are from Stogryn, "Equations for calculating the
 * dielectric constant of saline water", and hold from 0 to about 40 °C.
 */
final class SaltWater {
    static final double REFERENCE_K = Physics.ZERO_CELSIUS + 25;
    /** What "room temperature" is taken to be. */
    static final double ROOM_K = Physics.ZERO_CELSIUS + 22;

    private static final double HOTTEST_K = Physics.ZERO_CELSIUS + 60;
    private static final double GRAMS_PER_MOLE = 58.44;
    private static final double HIGH_FREQUENCY_PERMITTIVITY = 4.9;

    /** The error of the rise with temperature in a gel, for each kelvin: a tenth of it. */
    static final double RISE_ERROR = 0.002;

    private SaltWater() {}

    static Setting<Double> temperature(String key, String label, String help) {
        return Setting.number(key, Unit.KELVIN, help + ", such as 25C")
                .labelled(label, help)
                .between(Physics.ZERO_CELSIUS, HOTTEST_K)
                .optional();
    }

    /** A table's temperatures in kelvin, if it has any. Plain numbers are degrees Celsius, as no gel is so cold. */
    static Optional<double[]> logged(NumberTable table) {
        return table.find("temperature", "temp")
                .map(column -> column.unit().equals(Unit.NONE)
                        ? Arrays.stream(table.numbers(column.key()))
                                .map(value -> value < 200 ? value + Physics.ZERO_CELSIUS : value)
                                .toArray()
                        : table.numbers(Unit.KELVIN, column.key()));
    }

    /**
     * The conductivity at one temperature over that at another, both in kelvin.
     *
     * @throws InputException if either is no gel's temperature
     */
    static double rise(double from, double to) {
        return overReference(to) / overReference(from);
    }

    private static double overReference(double kelvin) {
        if (!(kelvin >= Physics.ZERO_CELSIUS - 1 && kelvin <= HOTTEST_K)) {
            throw new InputException("a gel's temperature must lie from 0 to 60 °C, but one is "
                    + Phrases.temperature(kelvin) + "; check its unit");
        }
        double cooler = REFERENCE_K - kelvin;
        return 1 - 1.962e-2 * cooler + 8.08e-5 * cooler * cooler;
    }

    /** ε′ − jε″ without the ions' conduction. */
    static Complex permittivity(double frequencyHz, double kelvin, double gramsPerLitre) {
        double t = kelvin - Physics.ZERO_CELSIUS;
        double n = gramsPerLitre / GRAMS_PER_MOLE;
        double still = (87.74 + t * (-0.40008 + t * (9.398e-4 + t * 1.410e-6)))
                * (1 + n * (-0.2551 + n * (5.151e-2 - n * 6.889e-3)));
        double period = (1.1109e-10 + t * (-3.824e-12 + t * (6.938e-14 - t * 5.096e-16)))
                * (1 + n * (0.1463e-2 * t - 0.04896 + n * (-0.02967 + n * 5.644e-3)));
        return new Complex(1, frequencyHz * period)
                .reciprocal()
                .times(still - HIGH_FREQUENCY_PERMITTIVITY)
                .plus(HIGH_FREQUENCY_PERMITTIVITY);
    }
}
