package org.argand.circuit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.workflow.Result;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;

class ConversionsTest {
    @Test
    void givesWebersPhysicalCircuit() {
        Result result = Lab.run(
                "convert-rc",
                List.of(),
                "circuit=CPE0-p(R1,C1)-p(R2,C2)",
                "values=CPE0_0=7p,CPE0_1=0.99,R1=3k,C1=1.2n,R2=20k,C2=7.3p");
        assertEquals("CPE0-p(C1,R1-p(R2,C2))", result.text("circuit"));
        double[] expected = {7e-12, 0.99, 7.255860e-12, 20239.080, 2760.920, 1.296349e-9};
        double[] found = result.table("parameters").numbers("value");
        for (int k = 0; k < expected.length; k++) {
            assertEquals(expected[k], found[k], 5e-7 * expected[k]);
        }
    }

    @Test
    void turnsALadderIntoArcs() {
        Result result = Lab.run(
                "convert-rc",
                List.of(),
                "circuit=p(p(C2,R2)-R1,C1)",
                "values=C1=0.990099u,R1=102.0049,R2=197.9951,C2=100.0175u");
        assertEquals("p(R1,C1)-p(R2,C2)", result.text("circuit"));
        double[] found = result.table("parameters").numbers("value");
        assertArrayEquals(
                new double[] {1, 1, 1, 1},
                new double[] {found[0] / 100, found[1] / 1e-6, found[2] / 200, found[3] / 1e-4},
                2e-6);
    }

    @Test
    void longChainsOverManyDecadesKeepTheirImpedanceAndComeBack() {
        Random random = new Random(3);
        for (int size : new int[] {1, 3, 8, 30}) {
            List<RcPair> arcs = new ArrayList<>();
            double tau = 1e-9;
            for (int k = 0; k < size; k++) {
                tau *= Math.pow(10, random.nextDouble(0.05, 1));
                double resistance = Math.pow(10, random.nextDouble(-2, 4));
                arcs.add(new RcPair(resistance, tau / resistance));
            }
            List<RcPair> ladder = RcForms.toLadder(arcs);
            List<RcPair> back = RcForms.toSeries(ladder);
            for (int k = 0; k < size; k++) {
                Complex s = new Complex(0, 1 / arcs.get(k).tau());
                Complex series = arcs.stream()
                        .map(arc -> s.times(arc.tau()).plus(1).reciprocal().times(arc.resistanceOhm()))
                        .reduce(Complex.ZERO, Complex::plus);
                Complex nested = Complex.ZERO;
                for (RcPair rung : ladder.reversed()) {
                    nested = nested.plus(rung.resistanceOhm())
                            .reciprocal()
                            .plus(s.times(rung.capacitanceF()))
                            .reciprocal();
                }
                assertEquals(0, nested.minus(series).abs(), 1e-12 * series.abs());
                assertEquals(1, back.get(k).resistanceOhm() / arcs.get(k).resistanceOhm(), 1e-9);
                assertEquals(1, back.get(k).tau() / arcs.get(k).tau(), 1e-12);
            }
        }
    }

    @Test
    void refusesWhatHasNoExactLadder() {
        assertThrows(InputException.class, () -> RcForms.toLadder(List.of(new RcPair(1, 2), new RcPair(2, 1))));
        assertThrows(
                UsageException.class,
                () -> Lab.run("convert-rc", List.of(), "circuit=p(R1,C1)-W1", "values=R1=1,C1=1,W1=1"));
    }

    @Test
    void namesEachFormulaAndNeverCallsQFarads() {
        Result result = Lab.run("effective-capacitance", List.of(), "circuit=rq", "values=Rs=10,Rp=1k,Q=1e-5,n=0.8");
        assertEquals(3.16228e-6, result.number("capacitance_hsu_mansfeld"), 1e-11);
        assertEquals(0.997516e-6, result.number("capacitance_brug"), 1e-12);
        assertEquals(
                new Unit("S*s^n"), Lab.circuit("CPE1").parameters().getFirst().unit());
    }

    @Test
    void takesTheResistancesFromThePlaceInTheCircuit() {
        Table table = Lab.run(
                        "effective-capacitance",
                        List.of(),
                        "circuit=R0-p(CPE1,R1-p(R2-W1,CPE2))-CPE3",
                        "values=R0=10,R1=200,R2=3000,W1=5,CPE1_0=1n,CPE1_1=1,CPE2_0=1u,CPE2_1=0.8,CPE3_0=1e-5,CPE3_1=0.5")
                .table("capacitances");
        assertArrayEquals(new double[] {10, 210, 10}, table.numbers("series_ohm"), 1e-9);
        assertArrayEquals(new double[] {200, 3000, Double.NaN}, table.numbers("parallel_ohm"), 1e-9);
        assertEquals(1e-10 * 10, table.numbers("brug_f")[2], 1e-20);
        assertTrue(Double.isNaN(table.numbers("hsu_mansfeld_f")[2]));
    }
}
