package org.argand.fitting.internal.suggest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.circuit.Circuit;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.UsageException;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.circuit.CircuitElement;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.circuit.NamedCircuit;
import org.argand.core.workflow.Context;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.FitResult;
import org.argand.fitting.Representation;
import org.argand.fitting.Weighting;
import org.argand.fitting.internal.spectrum.Misfit;
import org.argand.fitting.internal.spectrum.Parts;
import org.argand.fitting.internal.spectrum.Solver;
import org.argand.fitting.internal.spectrum.Target;

/** Finds the circuits that describe a spectrum best by BIC, among the named models and any that the elements can form. */
public final class CircuitSearch {
    public static final List<String> ELEMENTS = List.of("R", "C", "L", "CPE", "W", "Wo", "Ws");

    /** Topologies are compared on at most so many points; the candidates are then fitted to all. */
    private static final int MOST_POINTS = 150;

    private static final int LEAST_FREQUENCIES = 3;
    /** So many more circuits than are wanted get a full fit, because that may change their order. */
    private static final int SPARE = 4;
    /** Circuits are equivalent, and not just alike, if they differ by less than so many variances. */
    private static final double EQUIVALENT = 1e-4;

    private record Named(String id, boolean general, Circuit circuit, Sketch sketch) {}

    private record Finalist(Sketch sketch, FitResult fit, List<String> models) {}

    private final Context context;
    private final Moves moves;
    private final List<Named> models = new ArrayList<>();

    /**
     * A search with these elements.
     *
     * @param strict whether named models with other elements are left out
     */
    public CircuitSearch(Context context, List<String> symbols, boolean strict) {
        this.context = context;
        Map<String, CircuitElement> elements = new LinkedHashMap<>();
        symbols.forEach(symbol -> elements.put(
                symbol,
                context.catalog().require(ExtensionPoint.ELEMENTS, symbol).get()));
        moves = new Moves(elements);
        if (moves.singles().isEmpty()) {
            throw new UsageException("the search needs at least one element without sub-circuits, such as R");
        }
        for (Contribution<NamedCircuit> model : context.catalog().list(ExtensionPoint.CIRCUITS)) {
            parsed(model)
                    .filter(named -> !strict
                            || Parts.elements(named.circuit.root()).stream()
                                    .allMatch(each -> symbols.contains(each.symbol())))
                    .ifPresent(models::add);
        }
    }

    /** A plug-in's broken model is reported to whoever asks for it by name, and must not stop a search. */
    private Optional<Named> parsed(Contribution<NamedCircuit> model) {
        try {
            Circuit circuit = Circuit.parse(model.id(), context.catalog());
            Sketch sketch = Sketch.of(circuit, circuit.parseSomeValues(Map.of()));
            return Optional.of(new Named(model.id(), "General".equals(model.attribute("category")), circuit, sketch));
        } catch (UsageException e) {
            return Optional.empty();
        }
    }

    /**
     * At most so many candidates, none with more than so many parameters or with more than the spectrum has frequencies.
     *
     * @throws InputException if the spectrum cannot be fitted
     */
    public Suggestions suggest(Spectrum spectrum, int wanted, int mostParameters) {
        Solver.require(spectrum, 1, "a circuit search");
        Target target = Target.of(spectrum.sorted(), Representation.IMPEDANCE, Weighting.MODULUS)
                .thinned(MOST_POINTS);
        int frequencies =
                (int) Arrays.stream(spectrum.frequenciesHz()).distinct().count();
        if (frequencies < LEAST_FREQUENCIES) {
            throw new InputException("a circuit search needs at least " + LEAST_FREQUENCIES
                    + " different frequencies, but has " + frequencies + "; measure or unmask more");
        }
        Bench bench = new Bench(target, context.seed(), context.progress());
        List<Trial> ranking = new Explorer(bench, moves, Math.min(mostParameters, frequencies), context)
                .explore(Stream.concat(models.stream().map(Named::sketch), moves.families().stream())
                        .toList());
        Optional<Candidate> bestNamed = ranking.stream()
                .filter(trial -> !namedLike(trial.sketch()).isEmpty())
                .flatMap(trial -> finalist(trial, bench, spectrum).stream())
                .findFirst()
                .map(finalist -> merged(List.of(finalist)));
        int supported = Math.max(
                ranking.isEmpty() ? 0 : bench.supportedParameters(ranking),
                bestNamed.map(named -> named.fit().values().length).orElse(0));
        List<List<Finalist>> classes = new ArrayList<>();
        int dropped = 0;
        for (Trial trial : ranking) {
            if (classes.size() < wanted + SPARE && trial.sketch().parameters() <= supported) {
                Optional<Finalist> finalist = finalist(trial, bench, spectrum);
                finalist.ifPresent(found -> classify(found, classes));
                dropped += finalist.isEmpty() && classes.size() < wanted ? 1 : 0;
            }
        }
        if (classes.isEmpty()) {
            throw new InputException(
                    "no circuit has parameters that these data determine; validate the data, or allow other elements");
        }
        List<Candidate> ranked =
                ranked(classes.stream().map(CircuitSearch::merged).toList());
        boolean curbed = ranking.getFirst().sketch().parameters() > supported;
        return new Suggestions(
                ranked.stream().limit(wanted).toList(), lowestBic(ranked), bestNamed, ranking.size(), dropped, curbed);
    }

    private static double lowestBic(List<Candidate> candidates) {
        return candidates.stream()
                .mapToDouble(candidate -> candidate.fit().bic())
                .min()
                .orElseThrow();
    }

    /** By BIC; but of those that it cannot tell from the lowest, the smallest comes first, and among equals a named model. */
    private static List<Candidate> ranked(List<Candidate> candidates) {
        double limit = lowestBic(candidates) + Suggestions.NO_EVIDENCE;
        Comparator<Candidate> byBic =
                Comparator.comparingDouble(candidate -> candidate.fit().bic());
        Candidate first = candidates.stream()
                .filter(candidate -> candidate.fit().bic() <= limit)
                .min(Comparator.<Candidate>comparingInt(
                                candidate -> candidate.fit().values().length)
                        .thenComparing(candidate -> candidate.models().isEmpty())
                        .thenComparing(byBic))
                .orElseThrow();
        return Stream.concat(
                        Stream.of(first),
                        candidates.stream()
                                .filter(other -> !other.equals(first))
                                .sorted(byBic))
                .toList();
    }

    private static void classify(Finalist finalist, List<List<Finalist>> classes) {
        classes.stream()
                .filter(members -> areAlike(members.getFirst().fit, finalist.fit, 1))
                .findFirst()
                .ifPresentOrElse(
                        members -> members.add(finalist), () -> classes.add(new ArrayList<>(List.of(finalist))));
    }

    private List<Named> namedLike(Sketch sketch) {
        return models.stream()
                .filter(model -> model.sketch.shape().equals(sketch.shape()))
                .toList();
    }

    /** The full fit, if the data determine all its parameters. */
    private Optional<Finalist> finalist(Trial trial, Bench bench, Spectrum spectrum) {
        return Optional.of(trial)
                .filter(bench::isDetermined)
                .map(determined -> fitted(determined.sketch(), spectrum))
                .filter(finalist -> isDetermined(finalist.fit));
    }

    /** A circuit with the form of a general model takes its names. Those of one field would claim too much. */
    private Finalist fitted(Sketch found, Spectrum spectrum) {
        Sketch sketch = found.tidied();
        Circuit circuit = sketch.circuit();
        double[] values = sketch.values();
        List<Named> alike = namedLike(sketch);
        Circuit named = alike.stream()
                .filter(model ->
                        model.general && Parts.shape(model.circuit.root()).equals(Parts.shape(circuit.root())))
                .map(Named::circuit)
                .findFirst()
                .orElse(circuit);
        int[] from = Parts.parameters(circuit, circuit.root()).toArray();
        int[] to = Parts.parameters(named, named.root()).toArray();
        double[] start = new double[values.length];
        IntStream.range(0, from.length).forEach(k -> start[to[k]] = values[from[k]]);
        FitResult fit =
                CircuitFit.of(named).start(start).withoutSearch().in(context).fit(spectrum);
        return new Finalist(sketch, fit, alike.stream().map(Named::id).toList());
    }

    /** A parameter on its limit, like an undetermined one, means that a simpler circuit does the same. */
    private static boolean isDetermined(FitResult fit) {
        return IntStream.range(0, fit.values().length)
                .allMatch(i -> fit.estimates().status(i) == FittedCircuit.Status.FREE);
    }

    /** Whether two fits of one size differ, over all points together, by less than so many variances of one residual. */
    private static boolean areAlike(FitResult first, FitResult second, double variances) {
        double limit = variances * first.reducedChi2() + 2 * first.data().size() * Misfit.ROUNDING;
        return first.values().length == second.values().length
                && Math.abs(first.chi2() - second.chi2()) <= limit
                && Misfit.chi2(first.model(), second.model()) <= limit;
    }

    /** Circuits that fit alike are shown in the most familiar form: a named model, or else the least nested with a series resistor. */
    private static Candidate merged(List<Finalist> members) {
        List<Finalist> sorted = members.stream()
                .sorted(Comparator.<Finalist, Boolean>comparing(member -> member.models.isEmpty())
                        .thenComparing(member -> !member.sketch.parts().stream()
                                .allMatch(part -> part.isGroup() || ELEMENTS.contains(part.symbol())))
                        .thenComparing(member -> member.fit.circuit().model().isEmpty())
                        .thenComparing(member -> !member.sketch.hasSeriesResistor())
                        .thenComparingInt(member -> member.sketch.depth())
                        .thenComparingInt(member -> member.sketch.isParallel()
                                ? 0
                                : -member.sketch.children().size())
                        .thenComparing(member -> member.sketch.shape()))
                .toList();
        Finalist shown = sorted.getFirst();
        List<String> equivalents = new ArrayList<>();
        List<String> lookalikes = new ArrayList<>();
        for (Finalist other : sorted.subList(1, sorted.size())) {
            (areAlike(shown.fit, other.fit, EQUIVALENT) ? equivalents : lookalikes)
                    .add(other.fit.circuit().text());
        }
        return new Candidate(shown.fit, shown.models, equivalents, lookalikes);
    }
}
