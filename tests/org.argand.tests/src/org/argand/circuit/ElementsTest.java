package org.argand.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.argand.core.Complex;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.circuit.CircuitElement;
import org.argand.core.circuit.NamedCircuit;
import org.argand.core.circuit.Parameter;
import org.argand.core.circuit.ParameterValues;
import org.argand.testkit.ElementContract;
import org.argand.tests.Checkout;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ElementsTest {
    static List<Contribution<CircuitElement>> elements() {
        return Lab.CATALOG.list(ExtensionPoint.ELEMENTS);
    }

    static double[] numbers(String text) {
        return Arrays.stream(text.split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("elements")
    void keepsTheContractAndShowsItsFormula(Contribution<CircuitElement> element) {
        ElementContract.check(element.get());
        assertFalse(element.attribute("formula").isBlank());
    }

    @Test
    void theContractCatchesAPartLostToCancellation() {
        CircuitElement naive = new CircuitElement() {
            @Override
            public List<Parameter> parameters() {
                return List.of(Parameter.positive("tau", Unit.SECOND));
            }

            @Override
            public Complex impedance(Complex s, ParameterValues values) {
                Complex x = s.times(values.get(0)).sqrt();
                return x.times(x.tanh()).reciprocal();
            }
        };
        assertThrows(AssertionError.class, () -> ElementContract.check(naive, 1e-6));
    }

    /** The references have 15 digits; powers of s cost a few of them. */
    @Test
    void eachPartAgreesWithHighPrecisionArithmetic() throws IOException {
        List<String> rows = Files.readAllLines(Checkout.fixture("circuit/elements.tsv"));
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split("\t", 3);
            double[] point = numbers(cells[2]);
            Complex z = Lab.circuit(cells[0]).impedance(new Complex(point[0], point[1]), numbers(cells[1]));
            assertEquals(point[2], z.re(), 1e-12 * Math.abs(point[2]), row);
            assertEquals(point[3], z.im(), 1e-12 * Math.abs(point[3]), row);
        }
    }

    /** On the imaginary axis the slab has a route of its own, whose series must be long enough everywhere. */
    @ParameterizedTest
    @CsvSource({"Wo1", "Ws1"})
    void diffusionIsContinuousAcrossTheImaginaryAxis(String text) {
        Circuit circuit = Lab.circuit(text);
        for (double omega = 1e-3; omega < 2000; omega *= 1.02) {
            Complex beside = circuit.impedance(new Complex(1e-30, omega), new double[] {1, 1});
            assertEquals(
                    0,
                    circuit.impedance(new Complex(0, omega), new double[] {1, 1})
                            .minus(beside)
                            .abs(),
                    1e-14 * beside.abs());
        }
    }

    /** Published or independently computed values, to the digits given. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Wo1                      | 100 1000                   | 1e6       | 8.92062e-4 | -8.92062e-4 | 1e-9
            Ws1                      | 100 1000                   | 1e6       | 8.92062e-4 | -8.92062e-4 | 1e-9
            CPE1                     | 1e-5 0.8                   | 1         | 7102.945   | -21860.618  | 1e-3
            W1                       | 100                        | 1         | 39.8942    | -39.8942    | 1e-4
            CPE1                     | 7.07107e-3 0.5             | 1         | 39.8942    | -39.8942    | 1e-4
            randles                  | 10 100 50 1e-3             | 1         | 75.3891    | -61.5175    | 1e-4
            p(p(R1,C1)-p(R2,C2),C3)  | 100 1e-5 200 1e-3 1e-6     | 100       | 67.5540    | -48.2684    | 1e-4
            R0                       | 47                         | 100       | 47         | 0           | 0
            p(C0,R1-C1-L1)           | 1e-9 50 1e-10 0.1          | 50329.2121045 | 49.9875    | -0.7904     | 1e-4
            Porous1 | 1e-4 1e-2 10 0.5 5e5 0.2 0.02 0.005         | 0.1 | 0.0593903352 | -0.0128123629 | 1e-10
            Porous1 | 1e-4 1e-2 10 0.5 5e5 0.2 0.02 0.005         | 100 | 0.0121447657 | -0.0141980897 | 1e-10
            porous-electrode         | 1e-3 0.02 0.1 0.04 0.01    | 0.1 | 0.0593903352 | -0.0128123629 | 1e-10
            liquid-layer | 6.85e-12 0.996 7.3e-12 20600 3040 1150e-12 | 1e6   | 10966.548  | -35026.201  | 1e-3
            """)
    void givesTheKnownValue(String circuit, String values, double frequencyHz, double re, double im, double tolerance) {
        Complex z = Lab.circuit(circuit).impedance(Complex.ofFrequency(frequencyHz), numbers(values));
        assertEquals(re, z.re(), tolerance);
        assertEquals(im, z.im(), tolerance);
    }

    @ParameterizedTest
    @CsvSource({
        "CPE1,CPE1_1",
        "La1,La1_1",
        "Zarc1,Zarc1_2",
        "HN1,HN1_2",
        "HN1,HN1_3",
        "Earc1,Earc1_3",
        "Yarc1,Yarc1_2",
        "Woa1,Woa1_2",
        "Wsa1,Wsa1_2",
        "TLMQ1,TLMQ1_2",
        "'Levie1(R1,CPE1)',CPE1_1",
        "'TLM1(R1,R2,CPE1)',CPE1_1"
    })
    void refusesAnExponentOfTen(String text, String name) {
        Circuit circuit = Lab.circuit(text);
        String message = assertThrows(UsageException.class, () -> circuit.parseValue(circuit.indexOf(name), "10"))
                .getMessage();
        assertTrue(message.contains(name) && message.contains("0 to 1"), message);
    }

    @Test
    void everyNamedModelReadsAndNamesEachParameterOnce() {
        for (Contribution<NamedCircuit> model : Lab.CATALOG.list(ExtensionPoint.CIRCUITS)) {
            Circuit circuit = Lab.circuit(model.id());
            assertEquals(
                    model.get().aliases().size(),
                    circuit.parameters().stream()
                            .filter(p -> !p.alias().isEmpty())
                            .count(),
                    model.id());
            model.get()
                    .aliases()
                    .forEach((name, alias) ->
                            assertEquals(circuit.indexOf(name), circuit.indexOf(alias), model.id() + " " + alias));
        }
    }
}
