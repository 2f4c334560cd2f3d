package org.argand.fitting.internal.suggest;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.argand.core.Spectrum;
import org.argand.fitting.FitResult;

/** Chooses one circuit for a series: of those that lead for any of a few spectra, the one that does best over them all. */
public final class SeriesSearch {
    private static final int SPECTRA = 7;
    private static final int CANDIDATES_EACH = 3;

    /** In parameters, for a circuit that has a senseless value in every spectrum. */
    private static final double NEVER_SOUND = 6;

    private SeriesSearch() {}

    /** The chosen circuit, as fitted to one of the spectra. */
    public static FitResult choose(
            List<Spectrum> series, Function<Spectrum, CircuitSearch> search, Function<CircuitSearch, Suggestions> run) {
        int count = Math.min(SPECTRA, series.size());
        List<CircuitSearch> searches = IntStream.range(0, count)
                .mapToObj(k -> search.apply(series.get(k * (series.size() - 1) / Math.max(1, count - 1))))
                .toList();
        Map<String, FitResult> leaders = new LinkedHashMap<>();
        for (CircuitSearch each : searches) {
            run.apply(each).candidates().stream()
                    .limit(CANDIDATES_EACH)
                    .forEach(candidate ->
                            leaders.putIfAbsent(sketch(candidate.fit()).shape(), candidate.fit()));
        }
        Map<FitResult, Double> totals = new LinkedHashMap<>();
        for (FitResult leader : leaders.values()) {
            totals.put(
                    leader,
                    score(searches.stream()
                            .map(each -> each.standing(sketch(leader)))
                            .toList()));
        }
        return Collections.min(totals.entrySet(), Comparator.comparingDouble(Map.Entry::getValue))
                .getKey();
    }

    /** The mean misfit and the median complexity. A process may fade from a third of the spectra at no cost. */
    private static double score(List<CircuitSearch.Standing> standings) {
        double unsound =
                (double) standings.stream().filter(each -> !each.sound()).count() / standings.size();
        return standings.stream()
                        .mapToDouble(CircuitSearch.Standing::misfit)
                        .average()
                        .orElseThrow()
                + standings.stream()
                        .mapToDouble(CircuitSearch.Standing::complexity)
                        .sorted()
                        .toArray()[standings.size() / 2]
                + NEVER_SOUND * Math.max(0, 1.5 * unsound - 0.5);
    }

    private static Topology sketch(FitResult fit) {
        return Topology.of(fit.circuit(), fit.values());
    }
}
