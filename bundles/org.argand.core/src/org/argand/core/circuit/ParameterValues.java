package org.argand.core.circuit;

import java.util.List;
import org.argand.core.Complex;

/** The values for one evaluation of an element: its parameters, and its sub-circuits' impedances at the same s. */
public final class ParameterValues {
    private final List<Parameter> parameters;
    private final double[] values;
    private final List<Complex> subCircuits;

    private ParameterValues(List<Parameter> parameters, double[] values, List<Complex> subCircuits) {
        if (parameters.size() != values.length) {
            throw new IllegalArgumentException(parameters.size() + " values are needed, not " + values.length);
        }
        this.parameters = parameters;
        this.values = values;
        this.subCircuits = subCircuits;
    }

    /** Values in the order of the element's parameters. */
    public static ParameterValues of(CircuitElement element, double... values) {
        return new ParameterValues(element.parameters(), values.clone(), List.of());
    }

    /** The same parameters, with impedances in the order of the element's sub-circuits. */
    public ParameterValues withSubCircuits(List<Complex> impedances) {
        return new ParameterValues(parameters, values, List.copyOf(impedances));
    }

    public double get(Parameter parameter) {
        int index = parameters.indexOf(parameter);
        if (index < 0) {
            throw new IllegalArgumentException("the element does not declare the parameter " + parameter.name());
        }
        return values[index];
    }

    public double get(int index) {
        return values[index];
    }

    public Complex subCircuit(int index) {
        return subCircuits.get(index);
    }
}
