package org.argand.instruments.internal.procedure;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.workflow.Result;
import org.argand.instruments.internal.plan.Action;

/**
 * The shortest rest after which all later spectra agree and the goodness of fit has settled. Two successive spectra
 * also agree when a slow relaxation is sampled often, so the change that is still to come is estimated and counted too.
 */
final class RestChoice {
    /** What the sample rests from. The key names both the condition of a trial and the result's value. */
    enum Change {
        CHARGE("rest_charge", "Rest after a change of charge"),
        TEMPERATURE("rest_temperature", "Rest after a change of temperature");

        final String key;
        final String label;

        Change(String key, String label) {
            this.key = key;
            this.label = label;
        }
    }

    private static final Unit MINUTE = new Unit("min");
    private static final int FEWEST_LATER = 2;
    /** Goodnesses of fit of the same order of magnitude have settled. */
    private static final double SETTLED_GOODNESS = 10;

    private final Change change;
    private final Criteria criteria;
    private final List<TrialSpectrum> trials;

    RestChoice(Change change, List<TrialSpectrum> trials, Criteria criteria) {
        this.change = change;
        this.criteria = criteria;
        this.trials =
                trials.stream().sorted(Comparator.comparingDouble(this::restS)).toList();
    }

    private double restS(TrialSpectrum trial) {
        return trial.spectrum().conditions().number(change.key).orElseThrow();
    }

    private List<TrialSpectrum> later(int index) {
        return trials.subList(index + 1, trials.size());
    }

    private double deviation(int index) {
        return later(index).stream()
                .mapToDouble(trials.get(index)::deviation)
                .max()
                .orElse(Double.NaN);
    }

    /**
     * The change after the last trial, if it goes on as an exponential. With the mean rates r₁ and r₂ over two spans of
     * lengths h₁ and h₂, τ ≈ (h₁ + h₂) / (2·ln(r₁/r₂)), and what is left is r₂·h₂ / (e^(h₂/τ) − 1).
     */
    private double stillToCome(int index) {
        TrialSpectrum first = trials.get(index);
        TrialSpectrum middle = trials.get((index + trials.size() - 1) / 2);
        TrialSpectrum last = trials.getLast();
        double early = restS(middle) - restS(first);
        double late = restS(last) - restS(middle);
        double lateShift = middle.shift(last);
        if (Math.abs(lateShift) < criteria.tolerance() / 50) {
            return 0;
        }
        double ratio = first.shift(middle) / early / (lateShift / late);
        return ratio > 1
                ? Math.abs(lateShift) / Math.expm1(2 * Math.log(ratio) * late / (early + late))
                : Double.POSITIVE_INFINITY;
    }

    private String flaw(int index) {
        List<TrialSpectrum> later = later(index);
        if (deviation(index) > criteria.tolerance()) {
            return "still changing";
        }
        if (later.size() < FEWEST_LATER) {
            return "too few later spectra";
        }
        if (deviation(index) + stillToCome(index) > criteria.tolerance()) {
            return "still changing slowly";
        }
        double[] goodness =
                later.stream().mapToDouble(TrialSpectrum::goodness).sorted().toArray();
        return trials.get(index).goodness() > SETTLED_GOODNESS * goodness[goodness.length / 2] ? "fit not settled" : "";
    }

    private Optional<TrialSpectrum> chosen() {
        return IntStream.range(0, trials.size())
                .filter(i -> flaw(i).isEmpty())
                .mapToObj(trials::get)
                .findFirst();
    }

    /** Whether there is a choice, and the sample has been watched for half as long again. */
    boolean isCertain() {
        return chosen().filter(trial -> trials.size() > 4 && restS(trials.getLast()) >= 1.5 * restS(trial))
                .isPresent();
    }

    void decide(Result.Builder result) {
        Optional<TrialSpectrum> best = chosen();
        Table.Builder table = Table.builder(change.key, change.label)
                .column("rest_min", "Rest", MINUTE)
                .column("deviation", "Later change / |Z|")
                .column("goodness", "Goodness of fit")
                .column("finding", "Finding");
        for (int i = 0; i < trials.size(); i++) {
            TrialSpectrum trial = trials.get(i);
            table.row(restS(trial) / 60, deviation(i), trial.goodness(), Findings.of(trial, best, flaw(i)));
        }
        double[] minutes =
                trials.stream().mapToDouble(trial -> restS(trial) / 60).toArray();
        result.table(table.build())
                .plot(Plot.of(
                        change.key.replace('_', '-'),
                        change.label,
                        Axis.linear("Rest", MINUTE),
                        Axis.linear("Later change of Z", Unit.PERCENT),
                        Series.points(
                                "Trials",
                                minutes,
                                IntStream.range(0, trials.size())
                                        .mapToDouble(i -> 100 * deviation(i))
                                        .toArray()),
                        Series.line(
                                "Tolerance",
                                minutes,
                                trials.stream()
                                        .mapToDouble(trial -> 100 * criteria.tolerance())
                                        .toArray())));
        best.ifPresentOrElse(
                trial -> result.value(
                        change.key, Action.labelled(change.label, restS(trial)), restS(trial), Unit.SECOND),
                () -> result.warning(change.label + ": the spectra had not been seen to settle after "
                        + Action.duration(restS(trials.getLast())) + "; watch for longer."));
    }
}
