package org.argand.materials.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.fitting.FitResult;

/** Some of a circuit's resistances, which add up to one that matters. */
final class Resistances {
    /** A resistance under this share of the sum would not change it. */
    private static final double NEGLIGIBLE = 0.01;

    private final Circuit circuit;
    private final int[] indices;

    /** Finds the named resistances, and refuses anything else. */
    Resistances(Circuit circuit, List<String> names) {
        this.circuit = circuit;
        indices = names.stream().mapToInt(circuit::indexOf).toArray();
        if (indices.length == 0
                || !Arrays.stream(indices).allMatch(this::isResistance)
                || Arrays.stream(indices).distinct().count() < indices.length) {
            throw new UsageException(
                    "'" + String.join(", ", names) + "' must name resistances of " + circuit.text() + ", each once");
        }
    }

    private boolean isResistance(int index) {
        return circuit.parameters().get(index).unit().equals(Unit.OHM);
    }

    double sum(double[] values) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).sum();
    }

    Value.Quantity sum(FitResult fit) {
        return fit.estimates().derived(Unit.OHM, this::sum);
    }

    /** The circuit's other resistances that are large enough to matter. R0 is by custom the leads' or the solution's. */
    List<String> leftOut(FitResult fit) {
        double[] values = fit.values();
        return IntStream.range(0, values.length)
                .filter(i -> isResistance(i)
                        && values[i] > NEGLIGIBLE * sum(values)
                        && Arrays.stream(indices).noneMatch(used -> used == i))
                .mapToObj(i -> circuit.parameters().get(i).name())
                .filter(name -> !name.equals("R0"))
                .toList();
    }
}
