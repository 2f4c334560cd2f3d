package org.argand.fitting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.circuit.Parameter;
import org.argand.core.workflow.Result;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;

class SeriesFitTest {
    private static final Circuit RQ = Lab.circuit("R0-p(R1,CPE1)");

    private static List<Spectrum> series(int count) {
        Random random = new Random(5);
        return IntStream.range(0, count)
                .mapToObj(m -> RandomCell.noisy(
                                RQ.simulate(new double[] {10, 100 + 40 * m, 1e-5, 0.85}, Reference.sweep()),
                                0.01,
                                random)
                        .withConditions(Conditions.NONE.with("temperature", 320 - 10 * m, Unit.KELVIN)))
                .toList();
    }

    /** The same problem as one dense fit with differences for derivatives, which shares no code with the projection. */
    @Test
    void sharedParametersGiveTheValuesAndErrorsOfOneLargeFit() {
        List<Spectrum> spectra = series(3);
        LeastSquares dense = LeastSquares.of(3 * 102, (p, r) -> {
            for (int k = 0; k < 3 * 51; k++) {
                Spectrum data = spectra.get(k / 51);
                double[] values = {p[0], p[2 + k / 51], p[5 + k / 51], p[1]};
                Complex miss =
                        RQ.impedance(new Complex(0, data.omega(k % 51)), values).minus(data.impedance(k % 51));
                r[2 * k] = miss.re() / data.modulus(k % 51);
                r[2 * k + 1] = miss.im() / data.modulus(k % 51);
            }
        });
        DoubleStream.of(10, 0.85, 100, 140, 180, 1e-5, 1e-5, 1e-5)
                .forEach(start -> dense.parameter(Parameter.positive("p", Unit.NONE), start));
        Estimates expected = dense.solve();
        List<FitResult> fits = CircuitFit.of(RQ).fitSeries(spectra, List.of("R0", "CPE1_n"));
        for (int m = 0; m < 3; m++) {
            int[] index = {0, 2 + m, 5 + m, 1};
            for (int i = 0; i < 4; i++) {
                assertEquals(1, fits.get(m).values()[i] / expected.value(index[i]), 1e-6);
                assertEquals(1, fits.get(m).estimates().stderr(i) / expected.stderr(index[i]), 1e-5);
            }
        }
    }

    /** A line's two rails can be exchanged without any change of impedance, so lone fits name them by chance. */
    @Test
    void parametersKeepTheirMeaningAlongTheSeries() {
        Circuit line = Lab.circuit("R0-TLM1(R1,R2,p(R3,C1))");
        Random random = new Random(1);
        List<Spectrum> spectra = IntStream.range(0, 8)
                .mapToObj(m -> RandomCell.noisy(
                        line.simulate(new double[] {5, 100 + 10 * m, 20, 50, 1e-4}, Lab.grid()), 0.002, random))
                .toList();
        assertEquals(
                1,
                CircuitFit.of(line).fitSeries(spectra, List.of()).stream()
                        .map(fit -> fit.value("R1") > fit.value("R2"))
                        .distinct()
                        .count());
    }

    @Test
    void theWorkflowOrdersByAConditionAndPassesOverABadSpectrum() {
        List<Spectrum> spectra = new ArrayList<>(series(4));
        spectra.add(1, spectra.getFirst().select(k -> k < 2));
        Result result = Lab.run("fit-series", spectra, "circuit=rq", "shared=R0", "against=temperature");
        assertArrayEquals(
                new double[] {290, 300, 310, 320}, result.table("series").numbers("position"));
        assertArrayEquals(
                new double[] {220, 180, 140, 100}, result.table("series").numbers("R1"), 2);
        assertEquals(10, result.number("R0"), 0.05);
        assertTrue(Lab.warns(result, "is left out"));
        assertThrows(
                UsageException.class, () -> Lab.run("fit-series", spectra, "circuit=rq", "shared=R0", "fix=R0=10"));
    }
}
