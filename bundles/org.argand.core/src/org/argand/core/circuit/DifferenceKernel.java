package org.argand.core.circuit;

import java.util.ArrayList;
import java.util.List;
import org.argand.core.Complex;

/** The kernel of an element that gives only Z(s): central differences, one-sided at a parameter's limit. */
final class DifferenceKernel implements ElementKernel {
    /** Near the cube root of the machine epsilon, where truncation and rounding errors balance. */
    private static final double STEP = 6e-6;

    private final CircuitElement element;
    private final double[] omega;

    DifferenceKernel(CircuitElement element, double[] omega) {
        this.element = element;
        this.omega = omega;
    }

    @Override
    public void evaluate(double[] parameters, ElementBuffer buffer, boolean derivatives) {
        ParameterValues values = ParameterValues.of(element, parameters);
        for (int i = 0; i < omega.length; i++) {
            Complex z = at(i, values, subCircuits(buffer, i));
            buffer.real()[i] = z.re();
            buffer.imaginary()[i] = z.im();
        }
        if (derivatives) {
            for (int k = 0; k < parameters.length; k++) {
                byParameter(k, parameters, buffer);
            }
            for (int k = 0; k < element.subCircuits().size(); k++) {
                bySubCircuit(k, values, buffer);
            }
        }
    }

    private void byParameter(int k, double[] parameters, ElementBuffer buffer) {
        Parameter parameter = element.parameters().get(k);
        double span = parameter.max() - parameter.min();
        double size =
                parameter.scale() == Parameter.Scale.LINEAR && Double.isFinite(span) ? span : Math.abs(parameters[k]);
        double step = STEP * (size > 0 ? size : 1);
        double[] moved = parameters.clone();
        double low = Math.max(parameter.min(), parameters[k] - step);
        double high = Math.min(parameter.max(), parameters[k] + step);
        moved[k] = low;
        ParameterValues below = ParameterValues.of(element, moved);
        moved[k] = high;
        ParameterValues above = ParameterValues.of(element, moved);
        for (int i = 0; i < omega.length; i++) {
            List<Complex> subCircuits = subCircuits(buffer, i);
            store(
                    buffer,
                    k,
                    i,
                    at(i, above, subCircuits).minus(at(i, below, subCircuits)).times(1 / (high - low)));
        }
    }

    private void bySubCircuit(int k, ParameterValues values, ElementBuffer buffer) {
        for (int i = 0; i < omega.length; i++) {
            List<Complex> moved = subCircuits(buffer, i);
            Complex centre = moved.get(k);
            Complex step = centre.abs() > 0 ? centre.times(STEP) : Complex.real(STEP);
            moved.set(k, centre.plus(step));
            Complex above = at(i, values, moved);
            moved.set(k, centre.minus(step));
            store(
                    buffer,
                    element.parameters().size() + k,
                    i,
                    above.minus(at(i, values, moved)).over(step.times(2)));
        }
    }

    private List<Complex> subCircuits(ElementBuffer buffer, int i) {
        List<Complex> impedances = new ArrayList<>();
        for (int k = 0; k < element.subCircuits().size(); k++) {
            impedances.add(new Complex(buffer.subCircuitReal(k)[i], buffer.subCircuitImaginary(k)[i]));
        }
        return impedances;
    }

    private Complex at(int i, ParameterValues values, List<Complex> subCircuits) {
        return element.impedance(
                new Complex(0, omega[i]), subCircuits.isEmpty() ? values : values.withSubCircuits(subCircuits));
    }

    private static void store(ElementBuffer buffer, int k, int i, Complex derivative) {
        buffer.derivativeReal(k)[i] = derivative.re();
        buffer.derivativeImaginary(k)[i] = derivative.im();
    }
}
