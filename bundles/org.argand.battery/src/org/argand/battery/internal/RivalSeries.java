package org.argand.battery.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.argand.core.Parallel;
import org.argand.core.workflow.Context;

/**
 * How a rival model would move the terms of a series. It is fitted to a few spectra from across the series, and each other
 * spectrum is taken to move as the nearest of these does.
 */
final class RivalSeries {
    private static final int MOST_FITTED = 12;

    /** By the place in the series, each term's value over the chosen model's. */
    private final Map<Integer, Map<String, Double>> ratios = new TreeMap<>();

    /** Fits the rival beside the chosen model's fits, which are in the order of the series. */
    RivalSeries(CellModel rival, List<CellFit> chosen, Context context) {
        int count = Math.min(MOST_FITTED, chosen.size());
        List<Integer> places = IntStream.range(0, count)
                .mapToObj(k -> (int) ((k + 0.5) * chosen.size() / count))
                .toList();
        List<CellFit> fits = Parallel.map(
                places,
                context.threads(),
                place -> rival.fit(chosen.get(place).fit().data(), context));
        for (int k = 0; k < count; k++) {
            CellFit own = chosen.get(places.get(k));
            CellFit other = fits.get(k);
            if (other.isResolved() && other.hasOhmic() && own.isResolved()) {
                Map<String, Double> byKey = new HashMap<>();
                own.terms()
                        .forEach(term -> other.term(term.key())
                                .filter(CellQuantity::isDetermined)
                                .ifPresent(same -> byKey.put(term.key(), same.value() / term.value())));
                ratios.put(places.get(k), byKey);
            }
        }
    }

    /** The factor by which the rival moves a term at a place in the series; 1 if it has no such term. */
    double ratio(String key, int place) {
        return ratios.entrySet().stream()
                .min(Comparator.comparingInt(entry -> Math.abs(entry.getKey() - place)))
                .map(entry -> entry.getValue().getOrDefault(key, 1.0))
                .orElse(1.0);
    }
}
