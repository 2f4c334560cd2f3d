package org.argand.fitting.internal.suggest;

import java.util.IdentityHashMap;
import java.util.Map;
import org.argand.circuit.Circuit;
import org.argand.core.circuit.SampleKind;
import org.argand.core.circuit.SampleKind.Role;
import org.argand.fitting.internal.anatomy.Anatomy;
import org.argand.fitting.internal.anatomy.Complexity;
import org.argand.fitting.internal.anatomy.Plausibility;
import org.argand.fitting.internal.anatomy.SpectrumShape;

/** Judges trials as an expert would before looking at their misfit: by their parts and values. It is used by one thread. */
final class Appraiser {
    /** How far a circuit makes physical sense. */
    enum Sense {
        /** It is built from known parts in the usual way, and has plausible values. */
        SOUND,
        /** Its values are plausible, but its form is not a usual one. */
        UNUSUAL,
        /** A value is possible, but not in a laboratory: leads of 1 H, say. */
        FAR_FETCHED,
        /** A value is absurd, undetermined or on a limit. */
        ABSURD
    }

    /** Enough to decide between forms that fit alike. */
    private static final double NOT_A_NAMED_MODEL = 0.6;

    private static final double AGAINST_CUSTOM = 0.2;
    private static final double AGAINST_THE_KIND = 1;

    /** A trial's standing. Whether its values are determined is costly, and so is found only when it is asked for. */
    final class Appraisal {
        private final FittedTopology trial;
        private final double complexity;
        private final Sense atBest;
        private final boolean readable;
        private boolean examined;
        private boolean determined;

        private Appraisal(FittedTopology trial) {
            this.trial = trial;
            Circuit circuit = trial.sketch().circuit();
            double[] values = trial.sketch().values();
            Anatomy anatomy = Anatomy.of(circuit, values, data.topHz());
            readable = anatomy.unexplained().isEmpty()
                            && anatomy.count(Role.STRAY) == 0
                            && (anatomy.count(Role.SERIES) == 1 || !data.inductiveTop())
                    || trial.sketch().isDielectric();
            boolean seriesExpected = repertoire
                    .kind()
                    .map(kind -> !kind.meanings(Role.SERIES, 1).isEmpty())
                    .orElse(true);
            boolean againstCustom = anatomy.count(Role.ARC) > 1
                    && anatomy.isNested()
                            != repertoire.kind().map(SampleKind::nested).orElse(false);
            complexity = Complexity.of(anatomy, values, data, seriesExpected)
                    + (againstCustom ? repertoire.kind().isPresent() ? AGAINST_THE_KIND : AGAINST_CUSTOM : 0)
                    + (repertoire.isNamed(trial.sketch()) ? 0 : NOT_A_NAMED_MODEL);
            if (Plausibility.isAbsurd(circuit, anatomy, values, data)) {
                atBest = Sense.ABSURD;
            } else if (Plausibility.isFarFetched(anatomy, values, data)) {
                atBest = Sense.FAR_FETCHED;
            } else {
                atBest = repertoire.admits(trial.sketch(), anatomy, data) ? Sense.SOUND : Sense.UNUSUAL;
            }
        }

        /** See {@link Complexity}. */
        double complexity() {
            return complexity;
        }

        /** Whether every element belongs to a known part of the sample or its leads, or is a relaxation of a dielectric; and whether a series resistance that the data show is explicit. */
        boolean isReadable() {
            return readable;
        }

        Sense sense() {
            return atBest != Sense.ABSURD && determined() ? atBest : Sense.ABSURD;
        }

        boolean determined() {
            if (!examined) {
                determined = bench.isDetermined(trial);
                examined = true;
            }
            return determined;
        }
    }

    private final CandidateFitter bench;
    private final SpectrumShape data;
    private final Repertoire repertoire;
    private final Map<FittedTopology, Appraisal> known = new IdentityHashMap<>();

    Appraiser(CandidateFitter bench, SpectrumShape data, Repertoire repertoire) {
        this.bench = bench;
        this.data = data;
        this.repertoire = repertoire;
    }

    Appraisal of(FittedTopology trial) {
        return known.computeIfAbsent(trial, Appraisal::new);
    }
}
