package org.argand.fitting.internal.suggest;

import org.argand.fitting.internal.anatomy.SpectrumShape;
import org.argand.fitting.internal.spectrum.Misfit;
import org.argand.fitting.internal.suggest.Appraiser.Appraisal;

/** Weighs a circuit's misfit against its complexity and how plausible it is. Scores are in parameters, and lower is better. */
sealed interface Yardstick {
    /** A circuit whose score is within this of the best one's is its rival. */
    double MARGIN = 1;

    /** Infinite for a circuit that may not be the answer. */
    double score(FittedTopology trial, Appraisal appraisal);

    /** The score without regard to plausibility, for a search that must pass through implausible circuits. */
    double merit(FittedTopology trial, Appraisal appraisal);

    /**
     * For measured data, whose misfit is mostly not noise, since a sample is never exactly a circuit. Each parameter must
     * cut the misfit by a fixed share, and the misfit never counts as less than what is tolerated.
     */
    record ByGain(int points, double tolerated) implements Yardstick {
        /** The share by which a parameter must cut the misfit. */
        private static final double GAIN = 0.1;

        /** The share of the polarised part of Z that nobody would add an element for. */
        private static final double TOLERATED = 0.012;

        /** A good instrument's own error, as a share of |Z|. */
        static final double ACCURACY = 0.0015;

        /** An unusual form must halve the misfit. */
        private static final double UNUSUAL = 7;

        static ByGain of(SpectrumShape data, int points) {
            return new ByGain(points, Math.max(ACCURACY, TOLERATED * data.polarisedShare()));
        }

        @Override
        public double score(FittedTopology trial, Appraisal appraisal) {
            return merit(trial, appraisal)
                    + switch (appraisal.sense()) {
                        case SOUND -> 0;
                        case UNUSUAL -> UNUSUAL;
                        case FAR_FETCHED, ABSURD -> Double.POSITIVE_INFINITY;
                    };
        }

        @Override
        public double merit(FittedTopology trial, Appraisal appraisal) {
            return appraisal.complexity() + Math.log(trial.chi2() / (2 * points) + tolerated * tolerated) / (2 * GAIN);
        }
    }

    /**
     * For data that some circuit follows to within plain noise: the Bayesian information criterion, BIC.
     *
     * @param oddForms whether a circuit that is not sound may win
     * @param mostIfUnreadable the most parameters of a circuit with elements that belong to no known part. A true circuit
     *     needs fewer than the usual circuits that imitate it; a larger one fits only because its extra elements absorb the misfit
     */
    record ByEvidence(int points, boolean oddForms, int mostIfUnreadable) implements Yardstick {
        /** Complexity adds only so much to BIC, and so decides only where that cannot. */
        private static final double TASTE = 0.6;

        /** Among very many forms, some odd one beats the true one by about this much through chance alone. */
        private static final double CHANCE = 3;

        @Override
        public double score(FittedTopology trial, Appraisal appraisal) {
            if (!appraisal.isReadable() && trial.sketch().parameters() > mostIfUnreadable) {
                return Double.POSITIVE_INFINITY;
            }
            return merit(trial, appraisal)
                    + switch (appraisal.sense()) {
                                case SOUND -> 0;
                                case UNUSUAL -> oddForms ? CHANCE : Double.POSITIVE_INFINITY;
                                case FAR_FETCHED -> oddForms ? 2 * CHANCE : Double.POSITIVE_INFINITY;
                                case ABSURD -> Double.POSITIVE_INFINITY;
                            }
                            / Math.log(2 * points);
        }

        @Override
        public double merit(FittedTopology trial, Appraisal appraisal) {
            double rounding = 2 * points * PlainNoise.COMPUTED * PlainNoise.COMPUTED;
            double bic = Misfit.bic(
                    Math.max(trial.chi2(), rounding), points, trial.sketch().parameters());
            return (bic + TASTE * appraisal.complexity()) / Math.log(2 * points);
        }
    }

    /** For the free search: BIC alone, up to the size that the data support. */
    record ByBic(int points, int mostParameters) implements Yardstick {
        @Override
        public double score(FittedTopology trial, Appraisal appraisal) {
            return appraisal.determined() && trial.sketch().parameters() <= mostParameters
                    ? merit(trial, appraisal)
                    : Double.POSITIVE_INFINITY;
        }

        @Override
        public double merit(FittedTopology trial, Appraisal appraisal) {
            return new ByEvidence(points, true, Integer.MAX_VALUE).merit(trial, appraisal);
        }
    }
}
