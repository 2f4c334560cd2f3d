package org.argand.fitting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import org.argand.core.InputException;
import org.argand.core.Unit;
import org.argand.core.circuit.FittedCircuit.Status;
import org.argand.core.circuit.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeastSquaresTest {
    private static Parameter any(String name) {
        return Parameter.between(name, Unit.NONE, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** By hand: x̄ = 2, Sxx = 10, slope 0.8, intercept 1.4, s² = 3.6/3. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-12, 1e7})
    void aStraightLineHasTheTextbookErrorsAtAnyScale(double scale) {
        double[] y = {1, 3, 2, 5, 4};
        Estimates line = LeastSquares.of(5, (p, r) -> Arrays.setAll(r, i -> p[0] + p[1] * i - y[i] * scale))
                .parameter(any("a"), 0)
                .parameter(any("b"), 0)
                .solve();
        assertEquals(1.4, line.value(0) / scale, 1e-6);
        assertEquals(0.8, line.value(1) / scale, 1e-6);
        assertEquals(Math.sqrt(1.2 / 10), line.stderr(1) / scale, 1e-6);
        assertEquals(-1.2 * 2 / 10, line.covariance(0, 1) / scale / scale, 1e-6);
        assertEquals(
                Math.sqrt(1.2 / 5),
                line.derived(Unit.NONE, p -> p[0] + 2 * p[1]).stderr() / scale,
                1e-6);
    }

    @Test
    void findsADecayFromAPoorStartAndKeepsLimits() {
        LeastSquares.Residuals decay =
                (p, r) -> Arrays.setAll(r, i -> p[0] * Math.exp(-i / p[1]) - 2e-3 * Math.exp(-i / 7.0));
        Parameter tau = Parameter.positive("tau", Unit.SECOND);
        Estimates free = LeastSquares.of(30, decay)
                .parameter(Parameter.positive("u", Unit.VOLT), 1)
                .parameter(tau, 300)
                .restarts(3)
                .solve();
        assertEquals(7, free.value(1), 1e-7);
        Estimates limited = LeastSquares.of(30, decay)
                .parameter(Parameter.between("u", Unit.VOLT, 0, 1e-3), 5e-4)
                .fixed(tau, 7)
                .solve();
        assertEquals(1e-3, limited.value(0), 1e-15);
        assertEquals(Status.AT_BOUND, limited.status(0));
    }

    @Test
    void refusesAsManyParametersAsValues() {
        LeastSquares problem = LeastSquares.of(1, (p, r) -> r[0] = p[0]).parameter(any("a"), 1);
        assertThrows(InputException.class, problem::solve);
    }
}
