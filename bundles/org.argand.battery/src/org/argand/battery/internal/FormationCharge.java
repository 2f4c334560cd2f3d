package org.argand.battery.internal;

import java.util.Arrays;
import org.argand.core.InputException;
import org.argand.core.TimeRecord;

/**
 * The charges of an anode's first cycle in coulomb, after Reinke et al., "Influence of the Anode Graphite Particle Size on
 * the SEI Film Formation in Lithium-Ion Cells". Graphite takes up no lithium above the threshold, so all charge until the
 * potential first reaches it went into the film. The rest of what does not come back was lost below it.
 *
 * @param endPotentialV the highest potential of the delithiation, which tells whether that was complete
 * @param charges the charge put in up to each sample of the first cycle, by the trapezoidal rule
 */
record FormationCharge(double lithiation, double delithiation, double above, double endPotentialV, double[] charges) {
    /** The current has turned once the charge has come back by this share of its whole swing. */
    private static final double TURN = 0.05;

    /**
     * Reads a record of the anode's potential against lithium. The current may have either sign.
     *
     * @throws InputException if it holds no lithiation past the threshold followed by a delithiation
     */
    static FormationCharge of(TimeRecord cycle, double thresholdV) {
        double[] charge = cumulative(cycle);
        double swing = Arrays.stream(charge).max().orElse(0)
                - Arrays.stream(charge).min().orElse(0);
        double sign = Math.signum(Arrays.stream(charge)
                .filter(q -> Math.abs(q) > TURN * swing)
                .findFirst()
                .orElse(0));
        Arrays.setAll(charge, i -> sign * charge[i]);
        int full = turningPoint(charge, 0, 1, TURN * swing);
        int empty = turningPoint(charge, full, -1, TURN * swing);
        if (sign == 0 || charge[full] - charge[empty] <= TURN * swing) {
            throw new InputException(cycle.origin().name()
                    + " holds no whole cycle; give the first lithiation and the delithiation after it");
        }
        int reached = 0;
        while (reached <= full && cycle.voltageV(reached) > thresholdV) {
            reached++;
        }
        if (reached == 0 || reached > full) {
            throw new InputException(cycle.origin().name() + " does not fall through " + thresholdV
                    + " V in its first half cycle; give the anode's potential against lithium, from the fresh state");
        }
        double share =
                (cycle.voltageV(reached - 1) - thresholdV) / (cycle.voltageV(reached - 1) - cycle.voltageV(reached));
        return new FormationCharge(
                charge[full],
                charge[full] - charge[empty],
                charge[reached - 1] + share * (charge[reached] - charge[reached - 1]),
                Arrays.stream(cycle.voltagesV(0), full, empty + 1).max().orElseThrow(),
                Arrays.copyOf(charge, empty + 1));
    }

    private static double[] cumulative(TimeRecord cycle) {
        double[] charge = new double[Math.max(1, cycle.size())];
        for (int i = 1; i < cycle.size(); i++) {
            double step = cycle.timeS(i) - cycle.timeS(i - 1);
            if (step < 0) {
                throw new InputException(cycle.origin().name() + ": the time runs backwards at sample " + (i + 1)
                        + "; give the total time, not each step's");
            }
            charge[i] = charge[i - 1] + step * (cycle.currentA(i) + cycle.currentA(i - 1)) / 2;
        }
        return charge;
    }

    /** The extreme in one direction, before the charge comes back by more than the margin. */
    private static int turningPoint(double[] charge, int from, int direction, double margin) {
        int extreme = from;
        for (int i = from; i < charge.length && direction * (charge[extreme] - charge[i]) <= margin; i++) {
            extreme = direction * (charge[i] - charge[extreme]) > 0 ? i : extreme;
        }
        return extreme;
    }

    double irreversible() {
        return lithiation - delithiation;
    }

    double below() {
        return irreversible() - above;
    }
}
