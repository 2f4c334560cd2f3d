package org.argand.fitting.internal.spectrum;

import java.util.HashMap;
import java.util.Map;
import org.argand.core.Unit;

/** A product of units, with siemens, farad, henry and hertz reduced to ohm and second, so that Ω·F equals s. */
final class Dimension {
    private final Map<String, Double> powers = new HashMap<>();

    /** A factor whose power is no number, such as sⁿ, counts as a unit of its own. */
    void multiply(Unit unit, double power) {
        for (String factor : unit.id().split("(?=[*/])", -1)) {
            String text = factor.replaceFirst("^[*/]", "");
            double signed = factor.startsWith("/") ? -power : power;
            if (text.matches("\\w+\\^-?\\d+(\\.\\d+)?")) {
                int caret = text.indexOf('^');
                add(text.substring(0, caret), signed * Double.parseDouble(text.substring(caret + 1)));
            } else {
                add(text, signed);
            }
        }
    }

    private void add(String symbol, double power) {
        switch (symbol) {
            case "", "1", "rad" -> {}
            case "S" -> add("ohm", -power);
            case "Hz" -> add("s", -power);
            case "F" -> multiply(new Unit("s/ohm"), power);
            case "H" -> multiply(new Unit("ohm*s"), power);
            default -> powers.merge(symbol, power, Double::sum);
        }
    }

    boolean isPureNumber() {
        return powers.values().stream().allMatch(power -> power == 0);
    }
}
