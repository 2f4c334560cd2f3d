package org.argand.fitting.internal.suggest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.argand.analysis.validation.KramersKronig;
import org.argand.analysis.validation.Validation;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.workflow.Context;
import org.argand.fitting.FitResult;
import org.argand.fitting.Representation;
import org.argand.fitting.Weighting;
import org.argand.fitting.internal.anatomy.SpectrumShape;
import org.argand.fitting.internal.spectrum.Solver;
import org.argand.fitting.internal.spectrum.Target;
import org.argand.fitting.internal.suggest.Appraiser.Sense;
import org.argand.fitting.internal.suggest.Leaderboard.Scored;
import org.argand.fitting.internal.suggest.Suggestions.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Finds the circuits for one spectrum. It first builds them from physical parts. The free search follows only where it can
 * win: if the noise is plain enough for BIC to apply, or if no sound circuit describes the data.
 */
public final class CircuitSearch {
    /** Topologies are compared on at most so many points; the candidates are then fitted to all. */
    private static final int MOST_POINTS = 120;

    private static final int LEAST_FREQUENCIES = 3;
    private static final int MOST_RIVALS = 8;

    /** If a sound circuit of at most so many parameters leaves only noise, a better odd one can only be a near neighbour. */
    private static final int SMALL = 8;

    private final Context context;
    private final Repertoire repertoire;
    private final Spectrum spectrum;
    private final Target target;
    private final SpectrumShape shape;
    private final CandidateFitter bench;
    private final Appraiser appraiser;
    private final TrialPool pool;
    private final Leaderboard board;
    private final FreeExplorer free;
    private @Nullable Spectrum rebuilt;
    private boolean exploredFreely;

    /**
     * A search among circuits with at most so many parameters, and no more than the spectrum has frequencies.
     *
     * @throws InputException if the spectrum cannot be fitted
     */
    public CircuitSearch(Context context, Repertoire repertoire, Spectrum spectrum, int mostParameters) {
        this.context = context;
        this.repertoire = repertoire;
        this.spectrum = spectrum;
        Solver.require(spectrum, 1, "a circuit search");
        if (frequencies(spectrum) < LEAST_FREQUENCIES) {
            throw new InputException("a circuit search needs at least " + LEAST_FREQUENCIES
                    + " different frequencies, but has " + frequencies(spectrum) + "; measure or unmask more");
        }
        target = Target.of(spectrum.sorted(), Representation.IMPEDANCE, Weighting.MODULUS)
                .thinned(MOST_POINTS);
        shape = SpectrumShape.of(target.spectrum());
        bench = new CandidateFitter(target, context.seed(), context.progress());
        appraiser = new Appraiser(bench, shape, repertoire);
        pool = new TrialPool(bench, repertoire.partMoves(), Math.min(mostParameters, frequencies(spectrum)), context);
        board = new Leaderboard(pool, appraiser);
        free = new FreeExplorer(pool, bench, repertoire.freeMoves());
    }

    /** Spares the search a Kramers-Kronig test of its own, if this one of its points and perhaps more has no others. */
    public CircuitSearch knowing(Validation validation) {
        rebuilt = validation.rebuilt().size() == target.size()
                ? validation.rebuilt().sorted()
                : null;
        return this;
    }

    private Spectrum rebuilt() {
        Spectrum known = rebuilt;
        return known != null
                ? known
                : KramersKronig.automatic()
                        .test(target.spectrum(), context.progress())
                        .rebuilt();
    }

    static int frequencies(Spectrum spectrum) {
        return (int) Arrays.stream(spectrum.frequenciesHz()).distinct().count();
    }

    /**
     * At most so many candidates, the one that an expert would choose first.
     *
     * @param furtherForms whether the list is to end with the best circuit of any form
     */
    public Suggestions byParts(int wanted, boolean furtherForms) {
        Yardstick byGain = Yardstick.ByGain.of(shape, target.size());
        PartsExplorer parts = new PartsExplorer(pool, repertoire, shape, appraiser);
        parts.explore(byGain);
        Evidence evidence = new Evidence(bench, repertoire, appraiser, board, shape, this::rebuilt);
        boolean anyForm = repertoire.kind().isEmpty();
        Optional<Yardstick> byEvidence = evidence.seek(parts, byGain, this::exploreFreely);
        if (byEvidence.isPresent()) {
            return ranked(byEvidence.get(), Rule.EVIDENCE, wanted, false);
        }
        if (anyForm && (repertoire.isStrict() || evidence.isPoor(board.best(byGain)))) {
            exploreFreely(Integer.MAX_VALUE);
        } else if (anyForm && furtherForms) {
            free.explore(FreeExplorer.BRIEF);
        }
        return board.best(byGain).isPresent()
                ? ranked(byGain, Rule.SIMPLEST, wanted, furtherForms && anyForm)
                : freely(wanted);
    }

    /** At most so many candidates of any form, by BIC. */
    public Suggestions freely(int wanted) {
        exploreFreely(Integer.MAX_VALUE);
        List<FittedTopology> all = List.copyOf(pool.byBic());
        int supported = all.isEmpty() ? 0 : bench.supportedParameters(all);
        return ranked(new Yardstick.ByBic(target.size(), supported), Rule.FREE, wanted, false);
    }

    /**
     * How a circuit that was found for another spectrum does for this one.
     *
     * @param misfit in parameters; lower is better
     */
    record Standing(double misfit, double complexity, boolean sound) {}

    Standing standing(Topology foreign) {
        FittedTopology trial = bench.search(foreign, 3 * foreign.parameters());
        FittedTopology ideal = bench.trial(repertoire.partMoves().idealised(trial.sketch()), trial.chi2());
        double complexity = appraiser.of(trial).complexity();
        return new Standing(
                Yardstick.ByGain.of(shape, target.size()).merit(trial, appraiser.of(trial)) - complexity,
                complexity,
                appraiser.of(ideal).sense() == Sense.SOUND);
    }

    private void exploreFreely(int mostParameters) {
        if (exploredFreely) {
            return;
        }
        exploredFreely = true;
        free.sow(mostParameters > SMALL ? repertoire.namedSketches() : List.of(), mostParameters);
        free.explore(mostParameters > SMALL ? FreeExplorer.THOROUGH : FreeExplorer.BRIEF);
    }

    private Suggestions ranked(Yardstick yardstick, Rule rule, int wanted, boolean furtherForms) {
        Finalists finalists = new Finalists(repertoire, spectrum, context);
        List<Candidate> found = finalists.candidates();
        List<FittedTopology> dropped = new ArrayList<>();
        PriorityQueue<Scored> queue = board.queue(yardstick);
        for (Optional<Scored> next = board.next(queue, yardstick, dropped);
                next.isPresent()
                        && (found.size() < wanted
                                || found.size() <= MOST_RIVALS
                                        && isClose(next.get().score(), found));
                next = board.next(queue, yardstick, dropped)) {
            FittedTopology trial = next.get().trial();
            if (!finalists.add(trial, next.get().score(), appraiser.of(trial).sense() == Sense.SOUND)) {
                dropped.add(trial);
            }
        }
        if (found.isEmpty()) {
            throw new InputException(
                    "no circuit has parameters that these data determine; validate the data, or allow other elements");
        }
        List<FitResult> rivals = new ArrayList<>(found.getFirst().lookalikes());
        found.stream()
                .skip(1)
                .filter(other -> isClose(other.score(), found)
                        && (other.sound() || !found.getFirst().sound()))
                .forEach(other -> rivals.add(other.fit()));
        List<Candidate> listed = new ArrayList<>(found.subList(0, Math.min(wanted, found.size())));
        if (furtherForms && wanted > 2) {
            furtherForm(listed).ifPresent(further -> listed.set(listed.size() - 1, further));
        }
        return new Suggestions(listed, rivals, rule, pool.byBic().size(), dropped.size());
    }

    private static boolean isClose(double score, List<Candidate> found) {
        return score < found.getFirst().score() + Yardstick.MARGIN;
    }

    /** The circuit with the lowest BIC of all that have no absurd value, if it is not listed yet. */
    private Optional<Candidate> furtherForm(List<Candidate> listed) {
        Finalists finalists = new Finalists(repertoire, spectrum, context);
        for (FittedTopology trial : pool.byBic()) {
            Sense sense = appraiser.of(trial).sense();
            if (sense.compareTo(Sense.UNUSUAL) <= 0 && finalists.add(trial, Double.NaN, sense == Sense.SOUND)) {
                break;
            }
        }
        return finalists.candidates().stream()
                .filter(further -> listed.size() > 2
                        && listed.stream()
                                .allMatch(other ->
                                        further.fit().bic() < other.fit().bic() - 1))
                .findFirst();
    }
}
