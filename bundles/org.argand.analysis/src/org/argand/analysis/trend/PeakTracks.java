package org.argand.analysis.trend;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.argand.analysis.drt.Peak;
import org.argand.core.Unit;

/**
 * Follows DRT peaks through a series. Each spectrum's peaks are aligned with where the tracks last were, keeping their
 * order and moving least in ln τ. A new sample starts from where the tracks began.
 */
final class PeakTracks {
    /** The price of leaving a peak or a track unmatched: a peak may move by twice this in ln τ, about a decade. */
    private static final double GAP = 1.2;

    private static final class Track {
        final Map<Integer, Peak> peaks = new HashMap<>();
        final double first;
        double last;

        Track(double logTau) {
            first = logTau;
            last = logTau;
        }
    }

    private final List<Track> tracks = new ArrayList<>();

    void startSample() {
        tracks.forEach(track -> track.last = track.first);
    }

    /** Adds one spectrum's peaks, from the fastest to the slowest. */
    void add(int spectrum, List<Peak> peaks) {
        List<Track> known = tracks.stream()
                .sorted(Comparator.comparingDouble(track -> track.last))
                .toList();
        double[] at =
                peaks.stream().mapToDouble(peak -> Math.log(peak.tauSeconds())).toArray();
        double[][] cost = new double[known.size() + 1][at.length + 1];
        for (int t = 0; t <= known.size(); t++) {
            for (int p = 0; p <= at.length; p++) {
                cost[t][p] = t == 0 || p == 0
                        ? GAP * (t + p)
                        : Math.min(
                                cost[t - 1][p - 1] + Math.abs(known.get(t - 1).last - at[p - 1]),
                                GAP + Math.min(cost[t - 1][p], cost[t][p - 1]));
            }
        }
        int t = known.size();
        for (int p = at.length; p > 0; p--) {
            while (t > 0 && cost[t][p] == GAP + cost[t - 1][p]) {
                t--;
            }
            Track track;
            if (t == 0 || cost[t][p] == GAP + cost[t][p - 1]) {
                track = new Track(at[p - 1]);
                tracks.add(track);
            } else {
                track = known.get(--t);
            }
            track.last = at[p - 1];
            track.peaks.put(spectrum, peaks.get(p - 1));
        }
    }

    /** Resistance and time constant of each peak that at least half of so many spectra show, from the fastest. */
    List<Variable> variables(int spectra) {
        List<Variable> variables = new ArrayList<>();
        for (Track track : tracks.stream()
                .filter(one -> 2 * one.peaks.size() >= spectra)
                .sorted(Comparator.comparingDouble(one -> one.first))
                .toList()) {
            int number = variables.size() / 2 + 1;
            variables.add(Variable.of(
                    "peak" + number + "_r",
                    "DRT peak " + number + ": R",
                    Unit.OHM,
                    column(track, spectra, Peak::resistanceOhm)));
            variables.add(Variable.of(
                    "peak" + number + "_tau",
                    "DRT peak " + number + ": τ",
                    Unit.SECOND,
                    column(track, spectra, Peak::tauSeconds)));
        }
        return variables;
    }

    private static double[] column(Track track, int spectra, ToDoubleFunction<Peak> value) {
        return IntStream.range(0, spectra)
                .mapToDouble(i -> {
                    Peak peak = track.peaks.get(i);
                    return peak == null ? Double.NaN : value.applyAsDouble(peak);
                })
                .toArray();
    }
}
