package org.argand.fitting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.core.Progress;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.workflow.Context;
import org.argand.tests.Lab;
import org.argand.tests.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The default fit finds the lowest minimum by itself. */
class NoStartValuesTest {
    private static List<String> missed(List<KnownFit> cases) {
        return cases.stream()
                .filter(known -> !known.isReachedBy(
                        CircuitFit.of(known.circuit()).fit(known.spectrum()).chi2()))
                .map(KnownFit::name)
                .toList();
    }

    @Test
    void solvesTheReferenceSpectraWithHonestIntervals() {
        List<KnownFit> cases = KnownFit.simulated(Shared.path("fit-benchmark"));
        List<String> missed = missed(cases);
        assertTrue(missed.size() <= 1, missed::toString);
        assertEquals(0.95, KnownFit.coverage(cases), 0.03);
    }

    /**
     * The χ² listed for the dummy cell is that of a repeat measurement. For the file itself, SciPy reaches 2.827866e-3 and
     * nothing lower from 100 starts.
     */
    @Test
    void solvesTheMeasuredSpectra() {
        for (KnownFit known : KnownFit.measured(Shared.path("fit-benchmark"))) {
            double lowest = known.name().endsWith("dummy-circuit-1.z") ? 2.827866e-3 : known.chi2();
            assertTrue(CircuitFit.of(known.circuit()).fit(known.spectrum()).chi2() <= 1.001 * lowest, known.name());
        }
    }

    @Test
    void solvesRandomCircuits() {
        List<String> missed =
                missed(IntStream.range(0, 24).mapToObj(KnownFit::random).toList());
        assertTrue(missed.size() <= 1, missed::toString);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1, 1e7})
    void solvesElementsThatGiveNoHints(double ohm) {
        Circuit circuit = Circuit.parse("R0-Film1-p(C1,R1-Reaction1)", PlugInElements.catalog());
        double[] truth = {ohm, 3 * ohm, 2e-8, 0.8, 1e-3 / ohm, 2 * ohm, 0.2 / ohm, 1.5};
        Spectrum exact = circuit.simulate(truth, new Sweep(1e5, 1e-2, 5).frequenciesHz());
        FitResult fit = CircuitFit.of(circuit).fit(RandomCell.noisy(exact, 0.003, new Random(1)));
        for (int i = 0; i < truth.length; i++) {
            assertEquals(
                    1,
                    fit.values()[i] / truth[i],
                    0.1,
                    circuit.parameters().get(i).name());
        }
    }

    @Test
    void stopsWhenCancelled() {
        Progress cancelled = new Progress() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        CircuitFit plan = CircuitFit.of(Lab.circuit(Reference.RC))
                .in(Context.of(Lab.CATALOG).withProgress(cancelled));
        assertThrows(CancellationException.class, () -> plan.fit(Reference.alternating(1)));
    }
}
