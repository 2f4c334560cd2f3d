package org.argand.workbench.internal.circuit;

import java.util.Optional;
import org.argand.circuit.Circuit;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.project.ParameterRow;

/**
 * What a set-up says of one parameter, in SI units.
 *
 * @param value the one to hold if it is fixed, else the one to start from; NaN for none
 * @param min NaN for the element's own limit, and minus infinity for no limit
 * @param max likewise
 */
public record ParameterRule(double value, boolean fixed, double min, double max, Optional<Tie> tie) {
    /** The fit finds the value, within the element's own limits. */
    public static final ParameterRule FREE =
            new ParameterRule(Double.NaN, false, Double.NaN, Double.NaN, Optional.empty());

    /** The parameter is this multiple of another, which is given by its index in the circuit. */
    public record Tie(double factor, int leader) {
        /**
         * Reads OTHER, FACTOR*OTHER, OTHER*FACTOR or OTHER/DIVISOR. The other may be named as in the table.
         *
         * @throws UsageException if it is none of these
         */
        static Tie parse(String text, Circuit circuit) {
            String[] parts = text.strip().split("\\s*[*×/]\\s*", -1);
            boolean nameFirst = !parts[0].isEmpty() && Character.isLetter(parts[0].charAt(0));
            if (parts.length > 2 || !nameFirst && (parts.length == 1 || text.contains("/"))) {
                throw new UsageException("'" + text.strip() + "' is not a multiple of one parameter, such as 2*R1");
            }
            double number = parts.length == 1 ? 1 : Si.parse(parts[nameFirst ? 1 : 0], Unit.NONE);
            return new Tie(
                    text.contains("/") ? 1 / number : number,
                    circuit.indexOf(parts[nameFirst ? 0 : 1].replace(' ', '_')));
        }
    }

    /** From the row of a circuit that is kept in the project, where the largest number stands for no limit. */
    static ParameterRule of(ParameterRow row) {
        return new ParameterRule(
                row.value(),
                row.fixed() && !Double.isNaN(row.value()),
                row.min() <= -Double.MAX_VALUE ? Double.NEGATIVE_INFINITY : row.min(),
                row.max() >= Double.MAX_VALUE ? Double.POSITIVE_INFINITY : row.max(),
                Optional.empty());
    }

    /** Held at a value. That ends a tie. */
    public ParameterRule fixedAt(double held) {
        return new ParameterRule(held, true, min, max, Optional.empty());
    }

    /** Neither fixed nor tied; NaN for no start value. */
    public ParameterRule startingAt(double start) {
        return new ParameterRule(start, false, min, max, Optional.empty());
    }

    public ParameterRule tiedBy(Tie leader) {
        return new ParameterRule(Double.NaN, false, min, max, Optional.of(leader));
    }

    public ParameterRule within(double low, double high) {
        return new ParameterRule(value, fixed, low, high, tie);
    }

    boolean hasLimits() {
        return !Double.isNaN(min) || !Double.isNaN(max);
    }

    boolean excludes(double number) {
        return number < min || number > max;
    }

    /** Reads a limit: blank for the element's own, or a number, or infinity. */
    static double limit(String typed, Unit unit) {
        String text = typed.strip().replace('−', '-');
        if (text.matches("[-+]?(?i:inf|infinity|∞)")) {
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return text.isEmpty() ? Double.NaN : Si.parse(text, unit);
    }
}
