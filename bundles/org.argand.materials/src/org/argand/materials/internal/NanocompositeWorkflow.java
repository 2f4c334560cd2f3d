package org.argand.materials.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.argand.analysis.trend.TrendStudy;
import org.argand.analysis.trend.Variable;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.circuit.Parameter;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.CurrentFits;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.CircuitChoice;
import org.argand.fitting.Estimates;
import org.argand.fitting.FitResult;
import org.argand.fitting.LeastSquares;

/** R_tunnel || CPE of a filled polymer against filler content or process time, after Sanli et al., with a percolation fit. */
public final class NanocompositeWorkflow implements Workflow {
    private static final String FILLER = "filler";
    private static final Setting<String> AGAINST = Setting.text(
                    "against", "The condition that was varied; with filler, percolation is fitted too")
            .byDefault(FILLER)
            .labelled("Condition that was varied", "With the condition filler, percolation is fitted too")
            .offering(Offer.CONDITIONS);
    private static final Setting<Double> FROM = Setting.number(
                    "percolation_from",
                    Unit.NONE,
                    "The lowest filler content that is above the threshold, such as 0.4%")
            .between(0, Double.POSITIVE_INFINITY)
            .byDefault("0")
            .labelled("Percolation from", "The lowest filler content that is above the threshold")
            .shownIn("%");
    private static final Setting<Double> JUNCTIONS = Setting.number(
                    "junction_ratio", Unit.NONE, "One junction's resistance over the sample's, for the Simmons gap")
            .positive()
            .byDefault("1")
            .advanced();
    /** The second has the resistance of the contacts. */
    private static final List<String> CIRCUITS = List.of("nanocomposite", "R0-p(R1,CPE1)");

    private static final int FEWEST_CONTENTS = 4;
    /** The rms of ln R around the law, past which some samples are probably below the threshold. */
    private static final double POOR_FIT = 0.3;

    @Override
    public Inputs inputs() {
        return Inputs.spectra(1);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                AGAINST,
                FROM,
                JUNCTIONS,
                Simmons.RADIUS,
                Simmons.BARRIER,
                FrequencyRange.MIN,
                FrequencyRange.MAX,
                CurrentFits.USE);
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(
                ConditionUse.needed(
                        FILLER,
                        "each sample's content, unless against names another condition or there is one spectrum"),
                ConditionUse.optional(Conditions.SAMPLE, "replicates"));
    }

    @Override
    public Result run(Run run) {
        return run.spectra().size() == 1 ? single(run) : series(run);
    }

    private static Result single(Run run) {
        FitResult fit = SampleSeries.fitBest(
                        CIRCUITS, List.of(FrequencyRange.apply(run.settings(), run.spectrum())), run)
                .getFirst();
        CircuitChoice choice = CircuitChoice.against(fit, List.of());
        Value.Quantity resistance = choice.read(own -> own.quantity("R1"));
        if (!(resistance.stderr() < resistance.value() / 2)) {
            throw new InputException(
                    "the spectrum shows no resistance; measure to lower frequencies, or a sample with more filler");
        }
        return Result.builder()
                .answer("The tunnelling resistance is " + Phrases.of(resistance)
                        + Phrases.state(fit.data().conditions()) + ".")
                .value("r_tunnel", "Tunnelling resistance", resistance)
                .value("gap", "Simmons gap", Simmons.of(run).gap(resistance.value() * run.get(JUNCTIONS)), Unit.METRE)
                .fit(fit.fitted())
                .plots(fit.plots())
                .notices(choice.warnings())
                .info(gapRemark(run))
                .build();
    }

    private static String gapRemark(Run run) {
        return "The gap is that of one junction with "
                + (run.settings().isGiven(JUNCTIONS) ? "junction_ratio times " : "")
                + "the sample's resistance; it shows changes, not the true distance.";
    }

    private static Result series(Run run) {
        String against = run.get(AGAINST);
        Variable.condition(run.spectra(), against);
        List<Spectrum> spectra = run.spectra().stream()
                .map(spectrum -> FrequencyRange.apply(run.settings(), spectrum))
                .sorted(Comparator.comparingDouble(
                        spectrum -> spectrum.conditions().number(against).orElseThrow()))
                .toList();
        List<FitResult> fits = SampleSeries.fitBest(CIRCUITS, spectra, run);
        Variable resistance = parameter(fits, "R1", "Rtunnel", "r_tunnel");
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
        List<String> answer = new ArrayList<>();
        if (against.equals(FILLER)) {
            percolation(condition, resistance, run.get(FROM), result).ifPresent(answer::add);
        }
        answer.add("The resistance is lowest, " + Si.format(resistance.get(lowest), Unit.OHM, 3) + ", at " + against
                + " " + level(Value.of(condition.get(lowest), condition.unit()), condition) + ".");
        result.include(TrendStudy.of(spectra, against, Conditions.SAMPLE)
                .add(resistance)
                .add(parameter(fits, "CPE1_0", "Q", "q"))
                .add(parameter(fits, "CPE1_1", "n", "n"))
                .add(Variable.of("gap", "Simmons gap", Unit.METRE, gaps))
                .result());
        SampleSeries.warn(fits, result);
        return result.answer(answer.toArray(String[]::new)).info(gapRemark(run)).build();
    }

    /** Filler contents that are fractions are told in percent. */
    private static String level(Value.Quantity value, Variable condition) {
        boolean fraction = condition.key().equals(FILLER)
                && condition.unit().equals(Unit.NONE)
                && Arrays.stream(condition.values()).allMatch(content -> content < 1);
        return Phrases.magnitude(fraction ? Phrases.scaled(value, 100, Unit.PERCENT) : value);
    }

    /** A parameter over the series, with a gap where its error is half its value, as in an insulating sample. */
    private static Variable parameter(List<FitResult> fits, String name, String label, String key) {
        return Variable.of(
                key,
                label,
                fits.getFirst().quantity(name).unit(),
                fits.stream()
                        .map(fit -> fit.quantity(name))
                        .mapToDouble(one -> one.stderr() < one.value() / 2 ? one.value() : Double.NaN)
                        .toArray());
    }

    /** Fits 1/R = G0·(p − pc)^t on logarithms, and gives a sentence for the answer. */
    private static Optional<String> percolation(
            Variable filler, Variable resistance, double from, Result.Builder result) {
        int[] used = IntStream.range(0, filler.size())
                .filter(i -> filler.get(i) >= from && filler.get(i) > 0 && resistance.get(i) > 0)
                .toArray();
        double[] p = Arrays.stream(used).mapToDouble(filler::get).toArray();
        double[] ohms = Arrays.stream(used).mapToDouble(resistance::get).toArray();
        if (Arrays.stream(p).distinct().count() < FEWEST_CONTENTS) {
            result.warning("A percolation fit needs " + FEWEST_CONTENTS + " filler contents that conduct, but "
                    + Arrays.stream(p).distinct().count() + " do"
                    + (from > 0 ? " from " + Si.format(100 * from, Unit.PERCENT) + " up." : "."));
            return Optional.empty();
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
        // A few samples leave few degrees of freedom, so two errors are made to reach as far as Student's interval.
        Value.Quantity threshold = CircuitChoice.widened(fit.quantity(1), fit.coverageFactor() / 2);
        Value.Quantity exponent = CircuitChoice.widened(fit.quantity(2), fit.coverageFactor() / 2);
        result.value("threshold", "Percolation threshold", threshold)
                .value("exponent", "Critical exponent", exponent)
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
        return Optional.of("The percolation threshold is " + level(threshold, filler) + ", and the critical exponent "
                + Phrases.magnitude(exponent) + ".");
    }
}
