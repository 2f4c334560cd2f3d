package org.argand.materials.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.argand.analysis.trend.Arrhenius;
import org.argand.core.Phrases;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Series;
import org.argand.core.workflow.Result;
import org.argand.materials.internal.DielectricModel.Peak;

/** Follows loss peaks from cold to warm, and fits each one's frequency with the law of Arrhenius or of Vogel, Fulcher and Tammann. */
final class RelaxationMap {
    /** Which law is fitted. */
    enum Law {
        AUTO,
        ARRHENIUS,
        VFT
    }

    /** At the glass transition the peak's time 1/(2πf) is 100 s, by convention. */
    private static final double GLASS_HZ = 1 / (2 * Math.PI * 100);

    /** A peak belongs to a process if it is no further from it than this; see {@link Process#distance}. */
    private static final double NEAR = 3;

    private static final int FEWEST_TEMPERATURES = 3;

    /** One relaxation over temperature. */
    private record Process(List<Double> kelvin, List<Peak> peaks) {
        private Process() {
            this(new ArrayList<>(), new ArrayList<>());
        }

        /** The decades between a peak and where it is expected, plus twice the logarithm of the ratio of the strengths. */
        private double distance(double temperatureK, Peak peak) {
            int last = peaks.size() - 1;
            double rise = decades(peak) - decades(peaks.get(last));
            double strengths = 2
                    * Math.abs(Math.log(
                            peak.strength().value() / peaks.get(last).strength().value()));
            if (last == 0 || kelvin.get(last) - kelvin.get(last - 1) < 1) {
                return strengths + (rise < 0 ? -4 * rise : rise / 2);
            }
            double expected = (decades(peaks.get(last)) - decades(peaks.get(last - 1)))
                    * (1 / kelvin.get(last) - 1 / temperatureK)
                    / (1 / kelvin.get(last - 1) - 1 / kelvin.get(last));
            return strengths + 2 * Math.abs(rise - expected);
        }

        private static double decades(Peak peak) {
            return Math.log10(peak.frequency().value());
        }
    }

    private record Match(Process process, Peak peak, double distance) {}

    private final List<Process> processes = new ArrayList<>();

    /** Adds the peaks of the next warmer spectrum. */
    void add(double temperatureK, List<Peak> peaks) {
        List<Match> matches = processes.stream()
                .flatMap(process ->
                        peaks.stream().map(peak -> new Match(process, peak, process.distance(temperatureK, peak))))
                .filter(match -> match.distance < NEAR)
                .sorted(Comparator.comparingDouble(Match::distance))
                .toList();
        List<Match> taken = new ArrayList<>();
        for (Match match : matches) {
            if (taken.stream().noneMatch(other -> other.process == match.process || other.peak == match.peak)) {
                taken.add(match);
            }
        }
        for (Peak peak : peaks) {
            Process process = taken.stream()
                    .filter(match -> match.peak == peak)
                    .findFirst()
                    .map(Match::process)
                    .orElseGet(() -> {
                        processes.add(new Process());
                        return processes.getLast();
                    });
            process.kelvin.add(temperatureK);
            process.peaks.add(peak);
        }
    }

    /** The number of the process that a peak belongs to, from 1. */
    int process(Peak peak) {
        return IntStream.range(0, processes.size())
                        .filter(k -> processes.get(k).peaks.stream().anyMatch(own -> own == peak))
                        .findFirst()
                        .orElseThrow()
                + 1;
    }

    /** Adds the table {@code laws} and the plot {@code map}, and gives a sentence for each law. */
    List<String> describe(Law law, Result.Builder result) {
        Table.Builder table = Table.builder("laws", "How each relaxation follows the temperature")
                .column("process", "Relaxation")
                .column("law", "Law")
                .column("energy_ev", "Activation energy", Unit.ELECTRONVOLT)
                .column("b_k", "B", Unit.KELVIN)
                .column("t0_k", "T₀", Unit.KELVIN)
                .column("prefactor_hz", "f∞", Unit.HERTZ)
                .column("glass_k", "τ = 100 s at", Unit.KELVIN);
        List<Series> series = new ArrayList<>();
        List<String> sentences = new ArrayList<>();
        for (int k = 1; k <= processes.size(); k++) {
            Process process = processes.get(k - 1);
            String name = "Relaxation " + k;
            double[] kelvin =
                    process.kelvin.stream().mapToDouble(Double::doubleValue).toArray();
            double[] hertz = process.peaks.stream()
                    .mapToDouble(peak -> peak.frequency().value())
                    .toArray();
            if (Arrays.stream(kelvin).map(Math::round).distinct().count() < FEWEST_TEMPERATURES) {
                series.add(Series.points(
                        name, Arrays.stream(kelvin).map(t -> 1000 / t).toArray(), hertz));
                continue;
            }
            Arrhenius line = Arrhenius.fit(kelvin, hertz, Arrhenius.Law.RATE);
            Optional<Vogel> vogel = Vogel.of(kelvin, hertz, 0)
                    .filter(found -> law == Law.VFT || law == Law.AUTO && line.bends() && found.isDetermined());
            if (vogel.isPresent()) {
                Vogel found = vogel.get();
                Value.Quantity glass = found.temperatureAt(GLASS_HZ);
                table.row(
                        k,
                        "VFT",
                        Double.NaN,
                        found.slope(),
                        found.vogelTemperature(),
                        found.prefactor(Unit.HERTZ),
                        glass);
                sentences.add(name + " follows the VFT law with " + found.phrase() + ", and slows to 100 s at "
                        + Phrases.of(glass) + ".");
            } else {
                table.row(k, "Arrhenius", line.energy(), Double.NaN, Double.NaN, line.prefactor(), Double.NaN);
                sentences.add(name + " follows the Arrhenius law with " + Phrases.of(line.energy()) + ".");
                if (line.bends()) {
                    result.warning(name + ": " + SampleSeries.BENT);
                }
            }
            series.addAll(vogel.map(found -> found.series(name)).orElse(line.series(name)));
        }
        if (!series.isEmpty()) {
            result.plot(Arrhenius.plot("map", "Peak frequency", Unit.HERTZ, series));
        }
        result.table(table.build());
        return sentences.isEmpty() ? List.of("No loss peak can be followed over three temperatures.") : sentences;
    }
}
