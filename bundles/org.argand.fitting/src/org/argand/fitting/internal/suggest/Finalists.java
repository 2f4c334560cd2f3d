package org.argand.fitting.internal.suggest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.core.Spectrum;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.workflow.Context;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.FitResult;
import org.argand.fitting.internal.spectrum.Misfit;
import org.argand.fitting.internal.spectrum.Parts;

/** Fits a search's best trials to all points, and makes one candidate of those that fit alike. */
final class Finalists {
    /** Circuits are equivalent, and not just alike, if they differ by less than so many variances. */
    private static final double EQUIVALENT = 1e-4;

    private final Repertoire repertoire;
    private final Spectrum spectrum;
    private final Context context;
    private final List<Candidate> candidates = new ArrayList<>();

    Finalists(Repertoire repertoire, Spectrum spectrum, Context context) {
        this.repertoire = repertoire;
        this.spectrum = spectrum;
        this.context = context;
    }

    /** In the order added. */
    List<Candidate> candidates() {
        return candidates;
    }

    /** Adds a trial, the best first, unless the full fit leaves a value undetermined or on a limit. */
    boolean add(FittedTopology trial, double score, boolean sound) {
        Topology sketch = trial.sketch().tidied();
        FitResult fit = fitted(sketch);
        if (IntStream.range(0, fit.values().length)
                .anyMatch(i -> fit.estimates().status(i) != FittedCircuit.Status.FREE)) {
            return false;
        }
        Optional<Candidate> twin = candidates.stream()
                .filter(other -> areAlike(other.fit(), fit, 1))
                .findFirst();
        if (twin.isEmpty()) {
            List<String> models = repertoire.modelsLikeBody(sketch).stream()
                    .map(Repertoire.Model::id)
                    .toList();
            candidates.add(new Candidate(fit, score, sound, models, new ArrayList<>(), new ArrayList<>()));
        } else if ((sound || !twin.get().sound()) && score < twin.get().score() + Yardstick.MARGIN) {
            Candidate first = twin.get();
            (areAlike(first.fit(), fit, EQUIVALENT) ? first.equivalents() : first.lookalikes()).add(fit);
        }
        return true;
    }

    /** A circuit with the form of a general model takes its names. Those of one field would claim too much, unless it was named. */
    private FitResult fitted(Topology sketch) {
        Circuit circuit = sketch.circuit();
        double[] values = sketch.values();
        Circuit named = repertoire
                .namedLike(sketch)
                .filter(model -> Parts.shape(model.root()).equals(Parts.shape(circuit.root())))
                .orElse(circuit);
        if (named != circuit && sketch.hasNegative()) {
            return CircuitFit.of(named).in(context).fit(spectrum);
        }
        int[] from = Parts.parameters(circuit, circuit.root());
        int[] to = Parts.parameters(named, named.root());
        double[] start = new double[values.length];
        IntStream.range(0, from.length).forEach(k -> start[to[k]] = values[from[k]]);
        return CircuitFit.of(named).start(start).withoutSearch().in(context).fit(spectrum);
    }

    /** Whether two fits of one size differ, over all points together, by less than so many variances of one residual. */
    private static boolean areAlike(FitResult first, FitResult second, double variances) {
        double limit = variances * first.reducedChi2() + 2 * first.data().size() * Misfit.ROUNDING;
        return first.values().length == second.values().length
                && Math.abs(first.chi2() - second.chi2()) <= limit
                && Misfit.chi2(first.model(), second.model()) <= limit;
    }
}
