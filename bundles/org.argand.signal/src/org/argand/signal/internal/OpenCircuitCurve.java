package org.argand.signal.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.argand.core.InputException;
import org.argand.core.Si;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.argand.core.workflow.Result;

/** A cell's open-circuit voltage against the charge drawn, from the deepest discharge of a slow record. */
final class OpenCircuitCurve {
    private final double[] drawn;
    private final double[] voltages;

    /** The drop is what the cell's impedance took from each sample's voltage, and is given back. */
    OpenCircuitCurve(TimeRecord slow, double[] drop) {
        double[] charges = drawn(slow);
        int fullest = 0;
        int from = 0;
        int to = 0;
        for (int i = 0; i < charges.length; i++) {
            fullest = charges[i] <= charges[fullest] ? i : fullest;
            if (charges[i] - charges[fullest] > charges[to] - charges[from]) {
                from = fullest;
                to = i;
            }
        }
        if (to - from < 10) {
            throw new InputException(
                    "the open-circuit record has no discharge; give a slow one, with its current negative");
        }
        drawn = Arrays.copyOfRange(charges, from, to + 1);
        for (int i = 1; i < drawn.length; i++) {
            drawn[i] = Math.max(drawn[i], drawn[i - 1]);
        }
        voltages = IntStream.rangeClosed(from, to)
                .mapToDouble(i -> slow.voltageV(i) - drop[i])
                .toArray();
    }

    /** The charge drawn up to each sample in coulomb, by the trapezoidal rule. */
    private static double[] drawn(TimeRecord data) {
        double[] charges = new double[data.size()];
        for (int i = 1; i < charges.length; i++) {
            charges[i] = charges[i - 1]
                    - (data.currentA(i) + data.currentA(i - 1)) / 2 * (data.timeS(i) - data.timeS(i - 1));
        }
        return charges;
    }

    /** The open-circuit voltage at each sample of a load, which starts where the curve has this voltage. */
    double[] along(TimeRecord load, double startV, Result.Builder result) {
        int start = IntStream.range(0, voltages.length)
                .filter(i -> voltages[i] <= startV)
                .findFirst()
                .orElse(voltages.length - 1);
        double fraction = start == 0 || voltages[start] > startV
                ? 0
                : (startV - voltages[start]) / (voltages[start - 1] - voltages[start]);
        double offset = drawn[start] - fraction * (drawn[start] - drawn[Math.max(0, start - 1)]);
        double[] charges =
                Arrays.stream(drawn(load)).map(charge -> charge + offset).toArray();
        double slack = 0.01 * SampledSignals.range(drawn);
        if (Math.abs(at(offset) - startV) > 0.02
                || Arrays.stream(charges)
                        .anyMatch(charge -> charge < drawn[0] - slack || charge > drawn[drawn.length - 1] + slack)) {
            result.warning("The load leaves the open-circuit curve, which runs from "
                    + Si.format(voltages[0], Unit.VOLT, 4) + " to "
                    + Si.format(voltages[voltages.length - 1], Unit.VOLT, 4) + "; its end value is used there.");
        }
        return Arrays.stream(charges).map(this::at).toArray();
    }

    private double at(double charge) {
        int above = Math.clamp(SampledSignals.firstAtLeast(drawn, charge), 1, drawn.length - 1);
        double span = drawn[above] - drawn[above - 1];
        double fraction = span > 0 ? Math.clamp((charge - drawn[above - 1]) / span, 0, 1) : 1;
        return voltages[above - 1] + fraction * (voltages[above] - voltages[above - 1]);
    }
}
