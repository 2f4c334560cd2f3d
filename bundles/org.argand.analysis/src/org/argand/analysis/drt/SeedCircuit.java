package org.argand.analysis.drt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A series circuit with one group for each arc, and values from which to start a fit.
 *
 * @param circuit in the form {@code R0-p(R1,CPE1)}
 * @param values by parameter name, in SI units
 */
public record SeedCircuit(String circuit, Map<String, Double> values) {
    public SeedCircuit {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /** The values as {@code R0=10,R1=100}, as the fit takes them. */
    public String startText() {
        return values.entrySet().stream()
                .map(entry -> String.format(Locale.ROOT, "%s=%.5g", entry.getKey(), entry.getValue()))
                .collect(Collectors.joining(","));
    }

    /**
     * A negative arc is −R plus R in parallel with an inductance, so there is no such circuit with positive values if the
     * negative arcs outweigh the series resistance.
     */
    static Optional<SeedCircuit> of(List<ArcTerm> terms) {
        double series = terms.stream()
                .filter(term -> term.kind() == ArcTerm.Kind.RESISTANCE || term.amplitude() < 0)
                .mapToDouble(ArcTerm::amplitude)
                .sum();
        List<String> groups = new ArrayList<>();
        Map<String, Double> values = new LinkedHashMap<>();
        if (series > 0) {
            groups.add("R0");
            values.put("R0", series);
        }
        int number = 0;
        for (ArcTerm term : terms.stream()
                .filter(term -> term.kind() != ArcTerm.Kind.RESISTANCE && term.amplitude() != 0)
                .sorted(Comparator.comparing(ArcTerm::kind).thenComparingDouble(ArcTerm::tau))
                .toList()) {
            int index = term.kind() == ArcTerm.Kind.INDUCTANCE ? 0 : ++number;
            if (term.kind() == ArcTerm.Kind.ARC) {
                values.put("R" + index, Math.abs(term.amplitude()));
                groups.add("p(R" + index + "," + reactance(term, index, values) + ")");
            } else {
                groups.add(reactance(term, index, values));
            }
        }
        return series < 0 || groups.isEmpty()
                ? Optional.empty()
                : Optional.of(new SeedCircuit(String.join("-", groups), values));
    }

    /** Adds the values of the term's inductive or capacitive element, and returns its name. */
    private static String reactance(ArcTerm term, int index, Map<String, Double> values) {
        boolean inductive = term.kind() == ArcTerm.Kind.INDUCTANCE || term.amplitude() < 0;
        double power = Math.pow(term.tau(), term.exponent());
        double value = inductive ? power * Math.abs(term.amplitude()) : power / term.amplitude();
        if (term.exponent() == 1) {
            String name = (inductive ? "L" : "C") + index;
            values.put(name, value);
            return name;
        }
        String name = (inductive ? "La" : "CPE") + index;
        values.put(name + "_0", value);
        values.put(name + "_1", term.exponent());
        return name;
    }
}
