package org.argand.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.argand.analysis.validation.KramersKronig;
import org.argand.analysis.validation.Validation;
import org.argand.analysis.validation.Verdict;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.workflow.Result;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;

/** Cases on which linear Kramers-Kronig tests go wrong. The classic figures were computed independently. */
class ValidationPitfallsTest {
    private static final KramersKronig AUTOMATIC = KramersKronig.automatic();
    private static final KramersKronig THIRTY = KramersKronig.fixedOrder(30);
    private static final KramersKronig MU = KramersKronig.muCriterion(0.85).withoutCapacitance();

    @Test
    void anIdealArcPassesThoughTheMuRuleStopsEarly() {
        Validation early = MU.test(Textbook.arc());
        assertEquals(5, early.terms());
        assertEquals(0.57, early.residualMax(), 0.01);
        assertEquals(3e-4, THIRTY.withoutCapacitance().test(Textbook.arc()).residualMax(), 1e-4);
        assertPassesClosely(Textbook.arc());
    }

    @Test
    void aBlockingElectrodeNeedsTheSeriesCapacitance() {
        Spectrum blocked = Textbook.blocked(1e-3);
        assertEquals(0.30, THIRTY.withoutCapacitance().test(blocked).residualMax(), 0.01);
        assertEquals(3e-4, THIRTY.test(blocked).residualMax(), 1e-4);
        assertPassesClosely(blocked);
    }

    @Test
    void anInductiveLoopNeedsNegativeTerms() {
        Validation early = MU.test(Textbook.loop());
        assertEquals(3, early.terms());
        assertEquals(0.67, early.residualMax(), 0.01);
        assertEquals(3e-4, THIRTY.test(Textbook.loop()).residualMax(), 1e-4);
        assertPassesClosely(Textbook.loop());
    }

    @Test
    void theClassicTestIsOneLinearSolveOnItsOwnTimeConstants() {
        double fastest = 1 / (2 * Math.PI * 1e5);
        Spectrum exact = Textbook.of(w -> Synthetic.zarc(w, 5, fastest, 1)
                .plus(Synthetic.zarc(w, 70, fastest * 1e3, 1))
                .plus(Synthetic.zarc(w, 20, fastest * 1e7, 1))
                .plus(new Complex(10, w * 1e-6)));
        assertEquals(
                0, KramersKronig.fixedOrder(8).withoutCapacitance().test(exact).residualMax(), 1e-12);
    }

    @Test
    void driftIsFlaggedAtLowFrequency() {
        assertEquals(0.043, THIRTY.test(Textbook.drifting(0.5)).residualMax(), 0.001);
        assertTrue(THIRTY.test(Textbook.drifting(0)).residualMax() < 1e-4);
        Validation found = AUTOMATIC.test(Textbook.drifting(0.5));
        assertEquals(Verdict.FAIL, found.verdict());
        assertTrue(found.reason().contains("drift"), found.reason());
        Validation.Band valid = found.validRange().orElseThrow();
        assertTrue(valid.lowHz() > 0.015 && valid.lowHz() < 1, valid.toString());
        assertEquals(1e5, valid.highHz());
        assertPassesClosely(Textbook.drifting(0));
    }

    @Test
    void aReversedSignIsNamedAndNotUndone() {
        Spectrum mirrored = Synthetic.mirrored(Textbook.arc());
        assertEquals(0.91, THIRTY.withoutCapacitance().test(mirrored).residualMax(), 0.01);
        Result result = Lab.run("validate", mirrored);
        assertEquals("fail", result.text("verdict"));
        assertTrue(result.text("reason").contains("sign of Im Z"));
        assertTrue(result.number("residual_rms") > 0.1);
    }

    @Test
    void tooFewPointsGetAPlainMessage() {
        for (int count : List.of(0, 2)) {
            Spectrum few = Textbook.arc().select(i -> i < count);
            String message = assertThrows(InputException.class, () -> Lab.run("validate", few))
                    .getMessage();
            assertTrue(message.contains("at least 5 points"), message);
        }
    }

    private static void assertPassesClosely(Spectrum exact) {
        Validation found = AUTOMATIC.test(exact);
        assertEquals(Verdict.PASS, found.verdict(), found.reason());
        assertTrue(found.residualMax() < 5e-4, "largest residual " + found.residualMax());
    }
}
