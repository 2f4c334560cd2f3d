package org.argand.analysis.series.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.argand.analysis.calibration.Accuracy;
import org.argand.analysis.calibration.Calibrator;
import org.argand.analysis.calibration.Calibrator.Candidate;
import org.argand.analysis.calibration.Calibrator.LeftOut;
import org.argand.analysis.calibration.Signal;
import org.argand.analysis.trend.SpectrumCurve;
import org.argand.analysis.trend.Variable;
import org.argand.core.Conditions;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.workflow.Result;

/** Puts what a calibration measured into values, tables and plots. */
record CalibrationReport(List<Spectrum> spectra, Variable target, Result.Builder result) {
    /** With more groups than this, a plot gives them one colour. */
    private static final int MOST_NAMED = 10;

    void addAccuracy(Calibrator.Outcome outcome) {
        Accuracy accuracy = outcome.calibration().accuracy();
        Unit unit = target.unit();
        List<LeftOut> all = outcome.leftOut();
        Map<String, List<LeftOut>> groups =
                all.stream().collect(Collectors.groupingBy(LeftOut::group, LinkedHashMap::new, Collectors.toList()));
        result.text("verdict", "Verdict", accuracy.beatsGuessing() ? "usable" : "cannot tell")
                .text("left_out", "Left out in turn", accuracy.leftOut())
                .value("groups", "Groups", accuracy.groups(), Unit.NONE)
                .value("spectra", "Spectra", accuracy.spectra(), Unit.NONE)
                .value("mae", "Mean absolute error", accuracy.meanError(), unit)
                .value("guess_mae", "The same for guessing the mean", accuracy.guessError(), unit);
        List<LeftOut> within =
                all.stream().filter(one -> !one.estimate().extrapolated()).toList();
        if (within.size() < all.size() && !within.isEmpty()) {
            result.value("mae_within", "Mean absolute error without the end groups", meanError(within), unit);
        }
        result.value("rmse", "Root-mean-square error", Math.sqrt(mean(all, one -> one.error() * one.error())), unit)
                .value("level", "Share the intervals claim to hold", accuracy.level(), Unit.NONE)
                .value("coverage", "Share they held, within the range", accuracy.coverage(), Unit.NONE);
        if (!accuracy.beatsGuessing()) {
            result.warning("These spectra cannot tell " + target.label() + ": with whole values of "
                    + accuracy.leftOut() + " left out, the error is not clearly below that of guessing the mean.");
        }
        result.table(byGroup(groups, accuracy.leftOut())).table(bySpectrum(all, accuracy.leftOut()));
        result.plot(parity(
                groups.size() > MOST_NAMED ? Map.of("Left out", all) : groups,
                accuracy.leftOut().equals(Conditions.TEMPERATURE)
                        && target.key().equals(Conditions.TEMPERATURE)));
    }

    /** A temperature is called one, so that it is shown in its own unit and not in that of its errors. */
    static String heading(String target, String plain, String beforeTemperature) {
        return target.equals(Conditions.TEMPERATURE) ? beforeTemperature + " " + target : plain;
    }

    private static double mean(List<LeftOut> some, ToDoubleFunction<LeftOut> value) {
        return some.stream().mapToDouble(value).average().orElseThrow();
    }

    private static double meanError(List<LeftOut> some) {
        return mean(some, one -> Math.abs(one.error()));
    }

    private Table byGroup(Map<String, List<LeftOut>> groups, String by) {
        Table.Builder table = Table.builder("groups", "Errors of each group while it was left out")
                .column("group", by)
                .column("spectra", "Spectra")
                .column("mae", "Mean error", target.unit())
                .column("bias", "Bias", target.unit())
                .column("guess_mae", "Guessing", target.unit())
                .column("coverage", "Covered")
                .column("range", "Others' range");
        groups.forEach((name, own) -> table.row(
                name,
                own.size(),
                meanError(own),
                mean(own, LeftOut::error),
                mean(own, one -> Math.abs(one.guess() - one.truth())),
                mean(own, one -> one.estimate().covers(one.truth()) ? 1 : 0),
                own.getFirst().estimate().extrapolated() ? "outside" : "within"));
        return table.build();
    }

    private Table bySpectrum(List<LeftOut> all, String by) {
        Table.Builder table = Table.builder("left_out", "Each spectrum while its group was left out")
                .column("source", "Spectrum")
                .column("group", by)
                .column("truth", heading(target.key(), "Stated", "Stated"), target.unit())
                .column("estimate", heading(target.key(), "Estimate", "Estimated"), target.unit())
                .column("low", heading(target.key(), "From", "Lowest"), target.unit())
                .column("high", heading(target.key(), "To", "Highest"), target.unit());
        for (int i = 0; i < all.size(); i++) {
            LeftOut one = all.get(i);
            table.row(
                    spectra.get(i).origin().name(),
                    one.group(),
                    one.truth(),
                    one.estimate().value(),
                    one.estimate().low(),
                    one.estimate().high());
        }
        return table.build();
    }

    private Plot parity(Map<String, List<LeftOut>> groups, boolean byTemperature) {
        double[] ends = {StatUtils.min(target.values()), StatUtils.max(target.values())};
        List<Series> series = new ArrayList<>();
        groups.forEach((name, own) -> series.add(Series.points(
                byTemperature && groups.size() > 1 ? Phrases.temperature(mean(own, LeftOut::truth)) : name,
                own.stream().mapToDouble(LeftOut::truth).toArray(),
                own.stream().mapToDouble(one -> one.estimate().value()).toArray())));
        series.add(Series.line("Exact", ends, ends));
        return Plot.of(
                "left-out",
                "Estimates for groups that were left out",
                Axis.linear("Stated " + target.label(), target.unit()),
                Axis.linear("Estimated " + target.label(), target.unit()),
                series);
    }

    /** The single frequency that was chosen, its curve, and its rivals. */
    void addChoice(List<Candidate> candidates) {
        Candidate best = candidates.getFirst();
        String name = best.signal().label() + " at " + Si.format(best.frequencyHz(), Unit.HERTZ);
        result.value("frequency", "Chosen frequency", best.frequencyHz(), Unit.HERTZ)
                .text("signal", "Chosen signal", best.signal().name().toLowerCase(Locale.ROOT))
                .value("disturbance", "Moved by all else, rms", best.disturbance(), target.unit());
        double[] readings = spectra.stream()
                .mapToDouble(one -> best.signal().of(SpectrumCurve.of(one).at(best.frequencyHz())))
                .toArray();
        result.plot(Plot.of(
                "curve",
                "Calibration curve",
                Axis.linear(target.label(), target.unit()),
                Axis.linear(name, best.signal().unit()),
                Series.points("Measured", target.values(), readings),
                Series.line(
                        "Curve",
                        best.targets().stream().mapToDouble(Double::doubleValue).toArray(),
                        best.curve().stream().mapToDouble(Double::doubleValue).toArray())));
        List<Series> series = new ArrayList<>();
        for (Signal signal : Signal.values()) {
            List<Candidate> own = candidates.stream()
                    .filter(one -> one.signal() == signal)
                    .sorted(Comparator.comparingDouble(Candidate::frequencyHz))
                    .toList();
            if (!own.isEmpty()) {
                series.add(Series.points(
                        signal.label(),
                        own.stream().mapToDouble(Candidate::frequencyHz).toArray(),
                        own.stream().mapToDouble(Candidate::disturbance).toArray()));
            }
        }
        result.plot(Plot.of(
                "disturbance",
                "How far all else moves each signal",
                Axis.FREQUENCY,
                Axis.log("Error, rms", target.unit()),
                series));
    }
}
