package org.argand.fitting.internal.suggest;

import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.argand.core.DotProduct;
import org.argand.core.Spectrum;
import org.argand.fitting.internal.anatomy.SpectrumShape;
import org.argand.fitting.internal.suggest.Appraiser.Sense;

/** Whether a spectrum's noise is so plain, and some circuit so close to it, that statistics can choose the circuit. */
final class Evidence {
    private static final int LEAST_TO_VALIDATE = 8;

    /** An rms misfit above this, and well above the noise, does not describe the data. */
    private static final double POOR = 0.025;

    /** With less noise than this, what a good circuit leaves is the instrument's own error, however plain it looks. */
    private static final double FINE_NOISE = 9e-4;

    /** With fewer points, an odd form passes the test for plain noise too easily. */
    private static final int POINTS_TO_TELL = 40;

    private static final int POINTS_A_PARAMETER = 4;

    /** There a sound one, too, may be only so many parameters more complex than the simplest that would do. */
    private static final double NEAR = 2;

    /** Strong evidence, in BIC. */
    private static final double OUTDONE = 6;

    private final CandidateFitter bench;
    private final Repertoire repertoire;
    private final Appraiser appraiser;
    private final Leaderboard board;
    private final int points;
    private final boolean inductiveTop;
    private final boolean validated;

    /** The Kramers-Kronig residuals: what no circuit could follow. */
    private final double[] noise;

    /** @param rebuilt gives the nearest spectrum that obeys the Kramers-Kronig relations, in the order of the bench's points */
    Evidence(
            CandidateFitter bench,
            Repertoire repertoire,
            Appraiser appraiser,
            Leaderboard board,
            SpectrumShape shape,
            Supplier<Spectrum> rebuilt) {
        this.bench = bench;
        this.repertoire = repertoire;
        this.appraiser = appraiser;
        this.board = board;
        Spectrum data = bench.spectrum();
        points = data.size();
        inductiveTop = shape.inductiveTop();
        validated = CircuitSearch.frequencies(data) >= LEAST_TO_VALIDATE;
        Spectrum causal = validated ? rebuilt.get() : data;
        noise = new double[2 * points];
        for (int i = 0; i < points; i++) {
            noise[i] = (data.real(i) - causal.real(i)) / data.modulus(i);
            noise[points + i] = (data.imaginary(i) - causal.imaginary(i)) / data.modulus(i);
        }
    }

    /** Searches on for a circuit that leaves only plain noise. If there is one, BIC applies, and is the yardstick. */
    Optional<Yardstick> seek(PartsExplorer parts, Yardstick byGain, IntConsumer exploreFreely) {
        Optional<FittedTopology> simplest = board.best(byGain);
        boolean computed = validated && rms(noise) < PlainNoise.SMOOTH;
        boolean finerThanAnInstrument = rms(noise) < FINE_NOISE
                && simplest.filter(trial -> rms(trial) < Yardstick.ByGain.ACCURACY)
                        .isPresent();
        if (!PlainNoise.mayBe(noise) || finerThanAnInstrument && !computed) {
            return Optional.empty();
        }
        boolean oddForms = repertoire.kind().isEmpty() && (points >= POINTS_TO_TELL || computed);
        int mostIfUnreadable = simplest.filter(trial -> !computed && rms(trial) < POOR)
                .map(trial -> trial.sketch().parameters() - 1)
                .orElse(Integer.MAX_VALUE);
        Yardstick byEvidence = new Yardstick.ByEvidence(points, oddForms, mostIfUnreadable);
        if (!oddForms || simplest.filter(this::leavesOnlyNoise).isEmpty()) {
            parts.explore(byEvidence);
        }
        if (oddForms) {
            exploreFreely.accept(board.best(byEvidence)
                    .filter(this::leavesOnlyNoise)
                    .map(trial -> trial.sketch().parameters())
                    .orElse(Integer.MAX_VALUE));
        }
        return board.best(byEvidence)
                .filter(trial -> finerThanAnInstrument ? isExact(trial) : leavesOnlyNoise(trial))
                .filter(trial ->
                        computed || isTestable(trial) || simplest.isEmpty() || isNear(trial, simplest.get(), byGain))
                .filter(trial -> !isOutdone(trial, oddForms))
                .map(trial -> byEvidence);
    }

    /** Whether even this circuit misses the data by far more than their noise. */
    boolean isPoor(Optional<FittedTopology> best) {
        return best.filter(trial -> rms(trial) < Math.max(POOR, 2 * rms(noise))).isEmpty();
    }

    /** If a circuit with meaningless extra elements fits clearly better than any plausible one, none of those is the true one. */
    private boolean isOutdone(FittedTopology trial, boolean oddForms) {
        return board.best(new Yardstick.ByEvidence(points, oddForms, Integer.MAX_VALUE))
                .filter(patched -> patched.bic() < trial.bic() - OUTDONE)
                .isPresent();
    }

    /** Whether there are points enough to tell a true circuit from one that is merely flexible. */
    private boolean isTestable(FittedTopology trial) {
        return points
                >= Math.max(POINTS_TO_TELL, POINTS_A_PARAMETER * trial.sketch().parameters());
    }

    private boolean isNear(FittedTopology trial, FittedTopology simplest, Yardstick byGain) {
        boolean namedAndNoLarger = repertoire.isNamed(trial.sketch())
                && trial.sketch().parameters() <= simplest.sketch().parameters()
                && !inductiveTop;
        return namedAndNoLarger
                || byGain.merit(trial, appraiser.of(trial)) <= byGain.merit(simplest, appraiser.of(simplest)) + NEAR;
    }

    /** Whether the data were computed from this circuit. An odd form can come close to any smooth curve, and must come closer. */
    private boolean isExact(FittedTopology trial) {
        return rms(trial) < PlainNoise.COMPUTED / (appraiser.of(trial).sense() == Sense.SOUND ? 1 : 10);
    }

    private boolean leavesOnlyNoise(FittedTopology trial) {
        return PlainNoise.is(bench.residuals(trial));
    }

    private static double rms(double[] residuals) {
        return Math.sqrt(DotProduct.of(residuals, residuals) / residuals.length);
    }

    private double rms(FittedTopology trial) {
        return Math.sqrt(trial.chi2() / (2 * points));
    }
}
