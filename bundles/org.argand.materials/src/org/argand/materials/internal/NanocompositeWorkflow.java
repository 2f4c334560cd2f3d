package org.argand.materials.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.analysis.trend.TrendStudy;
import org.argand.analysis.trend.Variable;
import org.argand.circuit.Circuit;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.circuit.Parameter;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.Estimates;
import org.argand.fitting.FitResult;
import org.argand.fitting.LeastSquares;

/** R_tunnel || CPE of a filled polymer against filler content or process time, after Sanli et al., with a percolation fit. */
public final class NanocompositeWorkflow implements Workflow {
    private static final String FILLER = "filler";
    private static final Setting<String> AGAINST = Setting.text(
                    "against", "The condition that was varied; with filler, percolation is fitted too")
            .byDefault(FILLER);
    private static final Setting<Double> FROM = Setting.number(
                    "percolation_from",
                    Unit.NONE,
                    "The lowest filler content that is above the threshold, such as 0.4%")
            .between(0, Double.POSITIVE_INFINITY)
            .byDefault("0");
    private static final Setting<Double> JUNCTIONS = Setting.number(
                    "junction_ratio", Unit.NONE, "One junction's resistance over the sample's, for the Simmons gap")
            .positive()
            .byDefault("1");
    private static final int FEWEST_CONTENTS = 4;
    /** The rms of ln R around the law, past which some samples are probably below the threshold. */
    private static final double POOR_FIT = 0.3;

    @Override
    public Inputs inputs() {
        return Inputs.spectra(2);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                AGAINST, FROM, JUNCTIONS, Simmons.RADIUS, Simmons.BARRIER, FrequencyRange.MIN, FrequencyRange.MAX);
    }

    @Override
    public Result run(Run run) {
        String against = run.get(AGAINST);
        Variable.condition(run.spectra(), against);
        List<Spectrum> spectra = run.spectra().stream()
                .map(spectrum -> FrequencyRange.apply(run.settings(), spectrum))
                .sorted(Comparator.comparingDouble(
                        spectrum -> spectrum.conditions().number(against).orElseThrow()))
                .toList();
        List<FitResult> fits = CircuitFit.of(Circuit.parse("nanocomposite", run.catalog()))
                .in(run.context())
                .fitSeries(spectra, List.of());
        Variable resistance = parameter(fits, "Rtunnel", "r_tunnel");
        Simmons junction = Simmons.of(run);
        double[] gaps = Arrays.stream(resistance.values())
                .map(ohm -> Double.isNaN(ohm) ? ohm : junction.gap(ohm * run.get(JUNCTIONS)))
                .toArray();
        Result.Builder result = Result.builder();
        Variable condition = Variable.condition(spectra, against);
        int lowest = IntStream.range(0, fits.size())
                .filter(i -> !Double.isNaN(resistance.get(i)))
                .reduce((a, b) -> resistance.get(a) <= resistance.get(b) ? a : b)
                .orElseThrow(() -> new InputException(
                        "no spectrum shows a resistance; measure to lower frequencies, or samples with more filler"));
        result.value("lowest_resistance", "Lowest resistance", resistance.get(lowest), Unit.OHM)
                .value("lowest_at", "At this " + against, condition.get(lowest), condition.unit());
        if (against.equals(FILLER)) {
            percolation(condition, resistance, run.get(FROM), result);
        }
        result.include(TrendStudy.of(spectra, against, Conditions.SAMPLE)
                .add(resistance)
                .add(parameter(fits, "Q", "q"))
                .add(parameter(fits, "n", "n"))
                .add(Variable.of("gap", "Simmons gap", Unit.METRE, gaps))
                .result());
        Samples.warn(fits, result);
        return result.info("The gap is that of one junction with "
                        + (run.settings().isGiven(JUNCTIONS) ? "junction_ratio times " : "")
                        + "the sample's resistance; it shows changes, not the true distance.")
                .build();
    }

    /** A parameter over the series, with a gap where its error is half its value, as in an insulating sample. */
    private static Variable parameter(List<FitResult> fits, String alias, String key) {
        return Variable.of(
                key,
                alias,
                fits.getFirst().quantity(alias).unit(),
                fits.stream()
                        .map(fit -> fit.quantity(alias))
                        .mapToDouble(one -> one.stderr() < one.value() / 2 ? one.value() : Double.NaN)
                        .toArray());
    }

    /** Fits 1/R = G0·(p − pc)^t on logarithms. */
    private static void percolation(Variable filler, Variable resistance, double from, Result.Builder result) {
        int[] used = IntStream.range(0, filler.size())
                .filter(i -> filler.get(i) >= from && filler.get(i) > 0 && resistance.get(i) > 0)
                .toArray();
        double[] p = Arrays.stream(used).mapToDouble(filler::get).toArray();
        double[] ohms = Arrays.stream(used).mapToDouble(resistance::get).toArray();
        if (Arrays.stream(p).distinct().count() < FEWEST_CONTENTS) {
            result.warning("A percolation fit needs " + FEWEST_CONTENTS + " filler contents that conduct, but "
                    + Arrays.stream(p).distinct().count() + " do"
                    + (from > 0 ? " from " + Si.format(100 * from, Unit.PERCENT) + " up." : "."));
            return;
        }
        double top = p[p.length - 1];
        LeastSquares.Residuals law =
                (x, r) -> Arrays.setAll(r, i -> Math.log(x[0] / ohms[i]) - x[2] * Math.log((p[i] - x[1]) / top));
        Estimates fit = LeastSquares.of(p.length, law)
                .parameter(Parameter.positive("scale", Unit.OHM), ohms[p.length - 1])
                .parameter(Parameter.between("threshold", filler.unit(), 0, p[0] * (1 - 1e-6)), p[0] / 2)
                .parameter(Parameter.between("exponent", Unit.NONE, 0, 20), 2)
                .solve();
        double[] contents = IntStream.rangeClosed(0, 100)
                .mapToDouble(i -> p[0] + (top - p[0]) * i / 100)
                .toArray();
        result.value("threshold", "Percolation threshold", fit.quantity(1))
                .value("exponent", "Critical exponent", fit.quantity(2))
                .notices(fit.notices())
                .plot(Plot.of(
                        "percolation",
                        "Percolation",
                        Axis.linear("Filler", filler.unit()),
                        Axis.log("Rtunnel", Unit.OHM),
                        Series.points("Samples", filler.values(), resistance.values()),
                        Series.line(
                                "Law",
                                contents,
                                Arrays.stream(contents)
                                        .map(content ->
                                                fit.value(0) * Math.pow((content - fit.value(1)) / top, -fit.value(2)))
                                        .toArray())));
        if (Math.sqrt(fit.sumOfSquares() / p.length) > POOR_FIT || fit.value(1) > 0.99 * p[0]) {
            result.warning(
                    "The percolation law fits poorly, or puts the threshold at the lowest sample. If some samples are below it, leave them out with percolation_from.");
        }
    }
}
