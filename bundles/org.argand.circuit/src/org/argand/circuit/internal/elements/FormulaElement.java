package org.argand.circuit.internal.elements;

import java.util.Arrays;
import java.util.List;
import org.argand.core.Complex;
import org.argand.core.circuit.CircuitElement;
import org.argand.core.circuit.ElementBuffer;
import org.argand.core.circuit.ElementKernel;
import org.argand.core.circuit.Parameter;
import org.argand.core.circuit.ParameterValues;

/** An element whose one {@link Formula} gives both Z(s) and the kernel, so that the two cannot disagree. */
abstract class FormulaElement implements CircuitElement {
    /** Where a search starts an exponent that is 1 in the ideal case. */
    static final double TYPICAL_EXPONENT = 0.8;

    private final List<Parameter> parameters;

    FormulaElement(Parameter... parameters) {
        this.parameters = List.of(parameters);
    }

    /** A new formula, with registers of its own. */
    abstract Formula formula();

    @Override
    public final List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public final Complex impedance(Complex s, ParameterValues values) {
        ElementBuffer buffer = new ElementBuffer(this, 1);
        for (int k = 0; k < subCircuits().size(); k++) {
            buffer.subCircuitReal(k)[0] = values.subCircuit(k).re();
            buffer.subCircuitImaginary(k)[0] = values.subCircuit(k).im();
        }
        double[] own = new double[parameters.size()];
        Arrays.setAll(own, values::get);
        double modulus = s.abs();
        new Evaluation(new double[] {modulus}, s.re() / modulus, s.im() / modulus, buffer)
                .sweep(formula(), own, buffer, false);
        return new Complex(buffer.real()[0], buffer.imaginary()[0]);
    }

    @Override
    public final ElementKernel kernel(double[] omega) {
        Evaluation point = new Evaluation(omega, 0, 1, new ElementBuffer(this, 0));
        Formula formula = formula();
        return (values, buffer, derivatives) -> point.sweep(formula, values, buffer, derivatives);
    }
}
