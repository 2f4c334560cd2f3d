package org.argand.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.argand.core.Complex;
import org.argand.core.Unit;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.circuit.CircuitElement;
import org.argand.core.circuit.Parameter;
import org.argand.core.circuit.ParameterValues;
import org.argand.testkit.ElementContract;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JacobianTest {
    /** The catalog with {@link ColeDavidson} as the element {@code Cd}. */
    static final Catalog WITH_PLUG_IN = Catalog.builder()
            .addClassPath(JacobianTest.class.getClassLoader())
            .add(ExtensionPoint.ELEMENTS, "Cd", ColeDavidson.class)
            .build();

    /** A plug-in's element with nothing but Z(s) = R/(1 + sτ)^β. */
    public static final class ColeDavidson implements CircuitElement {
        @Override
        public List<Parameter> parameters() {
            return List.of(
                    Parameter.positive("R", Unit.OHM),
                    Parameter.positive("tau", Unit.SECOND),
                    Parameter.exponent("beta"));
        }

        @Override
        public Complex impedance(Complex s, ParameterValues values) {
            return s.times(values.get(1)).plus(1).pow(-values.get(2)).times(values.get(0));
        }
    }

    @Test
    void anElementWithOnlyItsImpedanceKeepsTheContract() {
        ElementContract.check(new ColeDavidson(), 100, 1e-3, 0.6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            battery                                   | 1e-7 0.02 0.005 2 0.9 0.01 0.03 40 20 0.7
            p(p(R1,C1)-p(R2,CPE2),C3,L1-Ws1)          | 100 1e-5 200 1e-3 0.8 1e-6 0.1 500 2
            R0-TLM1(R1,p(R2,C2),Levie1(R3,Zarc1))-G1  | 5 40 10 1e-5 30 80 0.01 0.8 20 1
            R0-p(Cd1,C1)-Levie1(R1,Cd2)               | 5 100 1e-3 0.6 1e-6 30 50 1 0.9
            """)
    void theEvaluatorAgreesWithTheCircuitAndItsDifferences(String text, String given) {
        Circuit circuit = Circuit.parse(text, WITH_PLUG_IN);
        double[] values = ElementsTest.numbers(given);
        double[] omega = Arrays.stream(Lab.grid()).map(f -> 2 * Math.PI * f).toArray();
        double[][] re = new double[values.length][omega.length];
        double[][] im = new double[values.length][omega.length];
        Evaluator evaluator = new Evaluator(circuit, omega);
        evaluator.evaluate(values, re, im);
        for (int i = 0; i < omega.length; i++) {
            Complex s = new Complex(0, omega[i]);
            Complex z = circuit.impedance(s, values);
            assertEquals(
                    0,
                    z.minus(new Complex(evaluator.real()[i], evaluator.imaginary()[i]))
                            .abs(),
                    1e-12 * z.abs());
            for (int k = 0; k < values.length; k++) {
                double[] above = values.clone();
                double[] below = values.clone();
                above[k] *= 1 + 1e-6;
                below[k] *= 1 - 1e-6;
                Complex expected = circuit.impedance(s, above)
                        .minus(circuit.impedance(s, below))
                        .times(0.5e6);
                assertEquals(
                        0,
                        expected.minus(new Complex(re[k][i], im[k][i]).times(values[k]))
                                .abs(),
                        1e-7 * z.abs());
            }
        }
    }
}
