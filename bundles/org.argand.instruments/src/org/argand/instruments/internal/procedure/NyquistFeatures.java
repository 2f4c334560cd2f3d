package org.argand.instruments.internal.procedure;

import java.util.ArrayList;
import java.util.List;
import org.argand.core.Spectrum;

/**
 * What a Nyquist plot shows, read from the smooth Kramers-Kronig curve from high frequency to low.
 *
 * @param arcs the maxima of −Im Z that stand clear of the noise on both sides
 * @param tail whether −Im Z rises again at the lowest frequencies: diffusion, or an arc that is not yet over
 * @param closed whether the curve is back on the real axis instead
 */
record NyquistFeatures(boolean inductive, boolean ohmic, int arcs, boolean tail, boolean closed) {
    private static final double ON_AXIS = Math.toRadians(3);
    private static final double INDUCTIVE = Math.toRadians(5);
    private static final double TAIL_RISE = 1.5;

    static NyquistFeatures of(TrialSpectrum trial) {
        Spectrum curve = trial.validation().rebuilt();
        int arcs = 0;
        boolean rising = false;
        double extreme = height(curve, curve.size() - 1);
        double valley = extreme;
        for (int i = curve.size() - 2; i >= 0; i--) {
            double height = height(curve, i);
            double clear =
                    Math.max(0.1 * Math.max(height, extreme), Math.max(0.005, 2 * trial.noise()) * curve.modulus(i));
            if (rising == height > extreme) {
                extreme = height;
            } else if (Math.abs(height - extreme) > clear) {
                arcs += rising ? 1 : 0;
                valley = extreme;
                rising = !rising;
                extreme = height;
            }
        }
        double top = curve.impedance(curve.size() - 1).arg();
        boolean tail = rising && extreme > TAIL_RISE * valley;
        return new NyquistFeatures(
                top > INDUCTIVE,
                top > -ON_AXIS,
                arcs,
                tail,
                arcs > 0 && !tail && Math.abs(curve.impedance(0).arg()) < ON_AXIS);
    }

    private static double height(Spectrum curve, int point) {
        return Math.max(0, -curve.imaginary(point));
    }

    /** Higher for a plot that shows more. A whole arc counts above a tail, and a tail above a mere return to the axis. */
    int score() {
        return (inductive ? 1 : 0) + (ohmic ? 1 : 0) + 3 * arcs + (tail ? 2 : 0) + (closed ? 1 : 0);
    }

    @Override
    public String toString() {
        List<String> names = new ArrayList<>();
        if (inductive) {
            names.add("inductive");
        }
        if (ohmic) {
            names.add("ohmic");
        }
        if (arcs > 0) {
            names.add(arcs == 1 ? "1 arc" : arcs + " arcs");
        }
        if (tail || closed) {
            names.add(tail ? "tail" : "closed");
        }
        return String.join(", ", names);
    }
}
