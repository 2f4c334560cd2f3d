package org.argand.materials.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.argand.circuit.Circuit;
import org.argand.circuit.CircuitParameter;
import org.argand.circuit.Node;
import org.argand.core.Unit;
import org.argand.core.circuit.FittedCircuit;

/** Reads a circuit that was not made for a pellet as one: R1 as the bulk, and any R2 as the grain boundaries. */
final class PelletReading {
    /** A series resistance under this share of the bulk's is the leads'. A larger one may be the bulk itself. */
    private static final double LEADS = 0.1;

    private PelletReading() {}

    /** Whether these fits of one circuit bear that reading out. A few may have their arcs swapped, of which the caller warns. */
    static boolean holds(Circuit circuit, List<FittedCircuit> fits) {
        List<String> resistances = circuit.parameters().stream()
                .filter(parameter -> parameter.unit().equals(Unit.OHM))
                .map(CircuitParameter::name)
                .sorted()
                .toList();
        if (resistances.equals(List.of("R1"))) {
            return true;
        }
        boolean leads = resistances.equals(List.of("R0", "R1", "R2"));
        return (leads || resistances.equals(List.of("R1", "R2")))
                && around(circuit.root(), List.of("R1", "R2")).getFirst() instanceof Node.Series
                && 2 * fits.stream().filter(fit -> isBulkFaster(circuit, fit)).count() > fits.size()
                && fits.stream().allMatch(fit -> !leads || value(fit, "R0") < LEADS * value(fit, "R1"));
    }

    /** The grain boundaries must have an arc. The bulk's may lie above the sweep. */
    static boolean isBulkFaster(Circuit circuit, FittedCircuit fit) {
        return timeConstant(circuit, fit, "R1").orElse(0.0)
                < timeConstant(circuit, fit, "R2").orElse(0.0);
    }

    /** RC, or (RQ)^(1/n), of a resistance and the capacitor or CPE that lies across it; nothing if none does. */
    static Optional<Double> timeConstant(Circuit circuit, FittedCircuit fit, String resistance) {
        double ohm = value(fit, resistance);
        return around(circuit.root(), List.of(resistance)).stream()
                .filter(Node.Parallel.class::isInstance)
                .limit(1)
                .flatMap(group -> group.children().stream())
                .flatMap(node -> node instanceof Node.Element element ? Stream.of(element) : Stream.empty())
                .flatMap(element -> switch (element.symbol()) {
                    case "C" -> Stream.of(ohm * value(fit, element.name()));
                    case "CPE" ->
                        Stream.of(Math.pow(
                                ohm * value(fit, element.name() + "_0"), 1 / value(fit, element.name() + "_1")));
                    default -> Stream.<Double>empty();
                })
                .findFirst();
    }

    private static double value(FittedCircuit fit, String name) {
        return fit.estimate(name).value();
    }

    /** The parts that hold all the named elements, from the innermost outward. */
    private static List<Node> around(Node part, List<String> names) {
        return names.stream().allMatch(name -> holds(part, name))
                ? Stream.concat(
                                part.children().stream().flatMap(child -> around(child, names).stream()),
                                Stream.of(part))
                        .toList()
                : List.of();
    }

    private static boolean holds(Node part, String name) {
        return part instanceof Node.Element element && element.name().equals(name)
                || part.children().stream().anyMatch(child -> holds(child, name));
    }
}
