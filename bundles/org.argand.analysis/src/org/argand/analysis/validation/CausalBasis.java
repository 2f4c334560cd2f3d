package org.argand.analysis.validation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.argand.analysis.internal.spectra.Weighted;
import org.argand.core.internal.linear.Vectors;

/**
 * The columns of the automatic test, each scaled so that a coefficient of 1 gives 100 % of |Z| where it is strongest.
 *
 * @param columns first the {@link #SERIES} terms R, L and C, then resonances, causal relaxations and anticausal ones
 * @param free how many leading columns carry no penalty
 * @param causal how many leading columns obey the Kramers-Kronig relations
 * @param gross the points that had no say in the scale
 */
record CausalBasis(double[][] columns, int free, int causal, BitSet gross) {
    static final int SERIES = 3;

    /** Enough to follow an ideal arc, the sharpest feature of an RC network, to 0.03 %. */
    private static final double CAUSAL_PER_DECADE = 4.5;

    private static final double ANTICAUSAL_PER_DECADE = 2.5;
    /** The time constants reach this factor past the band, for arcs that it cuts off. */
    private static final double REACH = 4;

    /** For points in rising frequency. */
    static CausalBasis of(Weighted data, List<Resonance> resonances) {
        // The weight of a collapsed point would set the scale of every column.
        BitSet gross = Jumps.gross(data);
        double fastest = 1 / data.omega(data.size() - 1);
        double slowest = 1 / data.omega(0);
        double decades = Math.log10(slowest / fastest);
        List<double[]> columns = new ArrayList<>(List.of(data.resistance(), data.inductance(), data.elastance()));
        resonances.forEach(resonance -> columns.addAll(resonance.columns(data)));
        int free = columns.size();
        int terms = (int) Math.ceil(CAUSAL_PER_DECADE * (decades + 2 * Math.log10(REACH))) + 1;
        for (double tau : logSpaced(fastest / REACH, slowest * REACH, terms)) {
            columns.add(relaxation(data, tau, gross));
        }

        int causal = columns.size();
        // Sparse data must keep equations to spare, from which the noise is found.
        double spare = 2 * data.size() - 3 * decades - free;
        int mirrored = (int) Math.max(0, Math.min(ANTICAUSAL_PER_DECADE * decades + 2, spare / 3));
        for (double tau : logSpaced(fastest, slowest, mirrored)) {
            columns.add(relaxation(data, -tau, gross));
        }
        columns.forEach(column -> Vectors.scale(column, 1 / Weighted.peak(RidgeFit.without(gross, column))));
        return new CausalBasis(columns.toArray(double[][]::new), free, causal, gross);
    }

    /** The two kinds differ only by a constant; the one that follows |Z| needs no large, cancelling coefficients. */
    private static double[] relaxation(Weighted data, double tau, BitSet gross) {
        double[] low = data.lowPass(tau);
        double[] kept = RidgeFit.without(gross, low);
        double high = 0;
        for (int i = 0; i < data.size(); i++) {
            double x = data.omega(i) * tau;
            high = Math.max(high, x * x * Weighted.square(kept, i));
        }
        return Weighted.peak(kept) <= Math.sqrt(high) ? low : data.highPass(tau);
    }

    /** Both ends are included; a single value is the last. */
    static double[] logSpaced(double first, double last, int count) {
        double[] values = new double[count];
        for (int k = 0; k < count; k++) {
            values[k] = count == 1 ? last : first * Math.pow(last / first, k / (count - 1.0));
        }
        return values;
    }
}
