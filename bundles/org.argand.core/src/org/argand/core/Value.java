package org.argand.core;

/** A number with its unit, or a piece of text: what a condition, a table cell or a result holds. */
public sealed interface Value {
    /** The value as people read it. */
    String display();

    /**
     * As {@link #display()}, for the condition, value or column with this key. A unit does not tell a temperature from a
     * difference of two, so only the keys {@code temperature} and {@code temperature_k} also get degrees Celsius.
     */
    default String display(String key) {
        if ((key.equals(Conditions.TEMPERATURE) || key.equals("temperature_k"))
                && this instanceof Quantity kelvin
                && kelvin.unit.equals(Unit.KELVIN)
                && Double.isFinite(kelvin.value)) {
            return display() + " (" + Math.round(10 * (kelvin.value - Physics.ZERO_CELSIUS)) / 10.0 + " °C)";
        }
        return display();
    }

    static Quantity of(double value, Unit unit) {
        return new Quantity(value, unit, Double.NaN);
    }

    static Quantity of(double value, Unit unit, double stderr) {
        return new Quantity(value, unit, stderr);
    }

    static Text of(String text) {
        return new Text(text);
    }

    /**
     * A number in an SI unit.
     *
     * @param value NaN where there is none
     * @param stderr one standard error; NaN if not estimated, infinite if the data do not determine the value
     */
    record Quantity(double value, Unit unit, double stderr) implements Value {
        @Override
        public String display() {
            String number = Si.format(value, unit);
            return Double.isNaN(stderr) ? number : number + " ± " + Si.format(stderr, unit, 2);
        }
    }

    /** Text, which is never interpreted. */
    record Text(String text) implements Value {
        @Override
        public String display() {
            return text;
        }
    }
}
