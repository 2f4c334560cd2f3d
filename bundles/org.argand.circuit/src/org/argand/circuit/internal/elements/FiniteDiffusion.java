package org.argand.circuit.internal.elements;

import java.util.List;
import java.util.Optional;
import org.argand.core.Complex;
import org.argand.core.Unit;
import org.argand.core.circuit.CircuitElement;
import org.argand.core.circuit.Parameter;
import org.argand.core.circuit.ParameterValues;

/** Diffusion through a layer of finite thickness, with x = √(sτ). */
public abstract class FiniteDiffusion implements CircuitElement {
    private static final List<Parameter> PARAMETERS =
            List.of(Parameter.positive("R", Unit.OHM), Parameter.positive("tau", Unit.SECOND));

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public Optional<double[]> startHint(double omega, double modulusOhm) {
        return Optional.of(new double[] {2 * modulusOhm, 2.5 / omega});
    }

    /** A blocking far side: Z = R·coth(x)/x. */
    public static final class Open extends FiniteDiffusion {
        @Override
        public Complex impedance(Complex s, ParameterValues values) {
            Complex x = s.times(values.get(1)).sqrt();
            return Complex.real(values.get(0)).over(x.times(x.tanh()));
        }
    }

    /** A fixed concentration on the far side: Z = R·tanh(x)/x. */
    public static final class Shorted extends FiniteDiffusion {
        @Override
        public Complex impedance(Complex s, ParameterValues values) {
            Complex x = s.times(values.get(1)).sqrt();
            return x.tanh().over(x).times(values.get(0));
        }
    }
}
