package org.argand.circuit.internal.elements;

import java.util.List;
import java.util.Optional;
import org.argand.core.Complex;
import org.argand.core.Unit;
import org.argand.core.circuit.CircuitElement;
import org.argand.core.circuit.ElementKernel;
import org.argand.core.circuit.Parameter;
import org.argand.core.circuit.ParameterValues;

/** The constant phase element, Z = 1/(Q·sⁿ). n = 1 is a capacitor; for any other n, Q is not a capacitance. */
public final class ConstantPhase implements CircuitElement {
    private static final List<Parameter> PARAMETERS =
            List.of(Parameter.positive("Q", new Unit("S*s^n")), Parameter.exponent("n"));
    private static final double TYPICAL_EXPONENT = 0.8;

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public Complex impedance(Complex s, ParameterValues values) {
        return s.pow(values.get(1)).reciprocal().times(1 / values.get(0));
    }

    @Override
    public ElementKernel kernel(double[] omega) {
        double[] logOmega = new double[omega.length];
        for (int i = 0; i < omega.length; i++) {
            logOmega[i] = Math.log(omega[i]);
        }
        return (values, buffer, derivatives) -> {
            double perQ = 1 / values[0];
            double n = values[1];
            double cos = Math.sin((1 - n) * Math.PI / 2) * perQ;
            double sin = -Math.sin(n * Math.PI / 2) * perQ;
            double[] re = buffer.real();
            double[] im = buffer.imaginary();
            for (int i = 0; i < logOmega.length; i++) {
                double power = Math.exp(-n * logOmega[i]);
                re[i] = power * cos;
                im[i] = power * sin;
            }
            if (derivatives) {
                double[] byQRe = buffer.derivativeReal(0);
                double[] byQIm = buffer.derivativeImaginary(0);
                double[] byExponentRe = buffer.derivativeReal(1);
                double[] byExponentIm = buffer.derivativeImaginary(1);
                for (int i = 0; i < logOmega.length; i++) {
                    double real = re[i];
                    double imaginary = im[i];
                    double log = logOmega[i];
                    byQRe[i] = -real * perQ;
                    byQIm[i] = -imaginary * perQ;
                    byExponentRe[i] = imaginary * (Math.PI / 2) - real * log;
                    byExponentIm[i] = -real * (Math.PI / 2) - imaginary * log;
                }
            }
        };
    }

    @Override
    public Optional<double[]> startHint(double omega, double modulusOhm) {
        return Optional.of(new double[] {1 / (modulusOhm * Math.pow(omega, TYPICAL_EXPONENT)), TYPICAL_EXPONENT});
    }
}
