package org.argand.analysis.validation;

import java.util.Arrays;
import java.util.BitSet;
import org.argand.analysis.internal.spectra.Weighted;

/**
 * The noise and the outliers of a spectrum: what is left by a smooth curve that need not be causal. A violation of the
 * Kramers-Kronig relations therefore does not count as noise.
 */
final class Scatter {
    /** A point this many standard deviations off is left out on trial, since it may hide others. */
    private static final double DOUBTFUL = 4.2;

    private static final double OUTLYING = 6;
    /** A point closer to the curve than this share of |Z| does no harm. */
    private static final double HARMLESS = 0.01;

    private static final int NEIGHBOURS = 7;
    private static final int MAX_ROUNDS = 10;
    /** With fewer spare equations, a stray point cannot be told from the shape of the curve. */
    private static final int FREEDOM_FOR_OUTLIERS = 12;

    private final RidgeFit.Equations equations;
    private final RidgeFit fit;
    private final double[] squares;
    private final double typicalVariance;

    private Scatter(Weighted data, CausalBasis basis, BitSet leftOut) {
        equations = equations(data, basis, leftOut);
        fit = new RidgeFit(equations, basis.columns().length);
        squares = fit.studentisedSquares();
        typicalVariance = robustVariance(0, squares.length);
    }

    /** Finds the outliers among points in rising frequency, and the noise of the rest. */
    static Scatter of(Weighted data, CausalBasis basis) {
        Scatter scatter = search(data, basis, new BitSet());
        BitSet ends = scatter.brokenEnd(data, basis, 0);
        ends.or(scatter.brokenEnd(data, basis, data.size() - Jumps.END_POINTS));
        return ends.isEmpty() ? scatter : search(data, basis, ends);
    }

    /**
     * The points of one end that leave the curve, if the causal model gains more than noise explains without them. The smooth
     * curve may have followed them and blamed their neighbours, so that end is judged afresh.
     */
    private BitSet brokenEnd(Weighted data, CausalBasis basis, int from) {
        BitSet others = (BitSet) outliers().clone();
        others.clear(from, from + Jumps.END_POINTS);
        BitSet jumps = Jumps.atEnd(data, others, from == 0);
        BitSet all = (BitSet) others.clone();
        all.or(jumps);
        if (jumps.isEmpty() || fit.freedom() < FREEDOM_FOR_OUTLIERS) {
            return new BitSet();
        }
        RidgeFit without = new RidgeFit(equations(data, basis, all), basis.causal());
        RidgeFit with = new RidgeFit(equations(data, basis, others), basis.causal());
        double variance = Math.pow(Math.max(without.scatter(), HARMLESS / 10), 2);
        if (jumps.cardinality() == 1) {
            // Noise often grows towards an end. Several stray points would swell this estimate of it themselves.
            variance = Math.max(variance, robustVariance(from(from), to(from)));
        }
        double chance = 2 * jumps.cardinality() + DOUBTFUL * DOUBTFUL;
        return with.chi2() - without.chi2() > chance * variance ? jumps : new BitSet();
    }

    /** The outliers that the smooth curve shows, and those that are certain already. */
    private static Scatter search(Weighted data, CausalBasis basis, BitSet certain) {
        BitSet start = (BitSet) certain.clone();
        if (basis.gross().cardinality() <= data.size() / 4) {
            start.or(basis.gross());
        }
        Scatter scatter = new Scatter(data, basis, start);
        for (int round = 0; round < MAX_ROUNDS && scatter.fit.freedom() >= FREEDOM_FOR_OUTLIERS; round++) {
            BitSet more = scatter.doubtful();
            more.or(scatter.outliers());
            if (more.equals(scatter.outliers()) || more.cardinality() > data.size() / 4) {
                break;
            }
            scatter = new Scatter(data, basis, more);
        }
        BitSet confirmed = scatter.confirmed();
        confirmed.or(certain);
        return confirmed.equals(scatter.outliers()) ? scatter : new Scatter(data, basis, confirmed);
    }

    private static RidgeFit.Equations equations(Weighted data, CausalBasis basis, BitSet leftOut) {
        return RidgeFit.Equations.of(basis.columns(), basis.free(), data.target(), leftOut);
    }

    /** The worst points. A stray point pulls the curve from its neighbours, so they wait for the next round. */
    private BitSet doubtful() {
        double[] scores = new double[squares.length];
        Arrays.setAll(scores, i -> !outliers().get(i) && exceeds(i, DOUBTFUL, HARMLESS / 4) ? squares[i] : 0);
        double worst = Arrays.stream(scores).max().orElse(0);
        BitSet found = new BitSet();
        for (int i = 0; i < scores.length; i++) {
            boolean stands = scores[i] > worst / 16;
            for (int j = from(i); stands && j < to(i); j++) {
                stands = scores[j] <= scores[i];
            }
            found.set(i, stands);
        }
        return found;
    }

    private BitSet confirmed() {
        BitSet confirmed = new BitSet();
        // Student's t in place of the normal limit, because the noise itself is an estimate.
        double freedom = Math.max(fit.freedom(), FREEDOM_FOR_OUTLIERS);
        double limit = Math.sqrt(freedom * Math.expm1(OUTLYING * OUTLYING * 0.85 / freedom));
        outliers().stream().filter(i -> exceeds(i, limit, HARMLESS)).forEach(confirmed::set);
        return confirmed;
    }

    private boolean exceeds(int point, double deviations, double size) {
        double limit = 2 * squares[point] / (deviations * deviations);
        return Weighted.square(fit.residuals(), point) > size * size
                && limit > typicalVariance
                && limit > robustVariance(from(point), to(point));
    }

    /** Half the sum of two squared normal variables has the median σ² ln 2. */
    private double robustVariance(int from, int to) {
        double[] window = Arrays.copyOfRange(squares, from, to);
        Arrays.sort(window);
        return window[window.length / 2] / Math.log(2);
    }

    private static int from(int point) {
        return Math.max(0, point - NEIGHBOURS);
    }

    private int to(int point) {
        return Math.min(squares.length, point + NEIGHBOURS + 1);
    }

    /** The noise variance near each point; real noise often grows towards one end of the band. */
    double[] localVariances() {
        double[] variances = new double[squares.length];
        for (int i = 0; i < variances.length; i++) {
            double sum = 0;
            double weights = 0;
            for (int j = from(i); j < to(i); j++) {
                double weight = outliers().get(j) ? 0 : NEIGHBOURS + 1 - Math.abs(i - j);
                sum += weight * squares[j];
                weights += weight;
            }
            variances[i] = Math.max(typicalVariance, sum / Math.max(weights, 1));
        }
        return variances;
    }

    BitSet outliers() {
        return fit.leftOut();
    }

    RidgeFit.Equations equations() {
        return equations;
    }

    /** The smooth curve. */
    RidgeFit fit() {
        return fit;
    }
}
