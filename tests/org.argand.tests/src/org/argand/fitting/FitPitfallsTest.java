package org.argand.fitting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.argand.core.circuit.FittedCircuit;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;

class FitPitfallsTest {
    @Test
    void theReferenceFitNeedsNoStartValues() {
        FittedCircuit fit = Lab.run("fit", Reference.alternating(1), "circuit=" + Reference.RC)
                .fits()
                .getFirst();
        assertEquals(10.0009, fit.estimate("R0").value(), 5e-5);
        assertEquals(0.01695, fit.estimate("R0").stderr(), 5e-6);
        assertEquals(0.02460e-6, fit.estimate("C1").stderr(), 5e-12);
    }
}
