package org.argand.core;

/** A number with its unit, or a piece of text: what a condition, a table cell or a result holds. */
public sealed interface Value {
    /** The value as people read it, in the {@linkplain DisplayUnit unit for display}: {@code 80.8 ± 2.9 mΩ}. */
    String display();

    /**
     * As {@link #display()}, for the condition, value or column with this key. A unit does not tell a temperature from a
     * difference of two, so only a {@linkplain DisplayUnit#of(Unit, String...) key that names one} gives degrees Celsius.
     */
    default String display(String key) {
        return display(key, key);
    }

    /** As {@link #display(String)}, where either the key or the label may name a temperature. */
    default String display(String key, String label) {
        return this instanceof Quantity quantity
                ? DisplayUnit.of(quantity.unit, key, label).withError(quantity.value, quantity.stderr)
                : display();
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
            return DisplayUnit.of(unit).withError(value, stderr);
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
