package org.argand.analysis.series.internal;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.argand.analysis.calibration.Calibration;
import org.argand.analysis.trend.Estimate;
import org.argand.analysis.trend.Variable;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** Applies a saved calibration to new spectra. */
public final class EstimateWorkflow implements Workflow {
    private static final Setting<Path> CALIBRATION = Setting.inputFile(
                    "calibration", "The file that a calibration saved")
            .labelled("Saved calibration");
    private static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN, true);

    @Override
    public Inputs inputs() {
        return Inputs.spectra(1);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(CALIBRATION);
    }

    @Override
    public Result run(Run run) {
        Calibration calibration = Calibration.load(run.get(CALIBRATION));
        Result.Builder result = Result.builder().text("target", "Estimated", calibration.target());
        List<Estimate> estimates = addEstimates(calibration, run.spectra(), run, result);
        if (estimates.stream().allMatch(NONE::equals)) {
            // With no estimate at all, the first spectrum's fault is the run's.
            calibration.estimate(run.spectrum());
        }
        result.value(
                "calibration_mae",
                "Calibration's mean error, by " + calibration.accuracy().leftOut(),
                calibration.accuracy().meanError(),
                calibration.unit());
        double[] truth =
                Variable.conditionWithGaps(run.spectra(), calibration.target()).values();
        int[] known = IntStream.range(0, truth.length)
                .filter(i -> Double.isFinite(truth[i] + estimates.get(i).value()))
                .toArray();
        if (known.length > 0) {
            double error = IntStream.of(known)
                    .mapToDouble(i -> Math.abs(estimates.get(i).value() - truth[i]))
                    .sum();
            double covered = IntStream.of(known)
                    .filter(i -> estimates.get(i).covers(truth[i]))
                    .count();
            result.value("mae", "Mean error against the stated values", error / known.length, calibration.unit())
                    .value("coverage", "Stated values within their intervals", covered / known.length, Unit.NONE);
        }
        return result.build();
    }

    /** Adds the table {@code estimates}, its plot and warnings; for a single spectrum also the values. */
    static List<Estimate> addEstimates(
            Calibration calibration, List<Spectrum> spectra, Run run, Result.Builder result) {
        Unit unit = calibration.unit();
        String level = BigDecimal.valueOf(calibration.accuracy().level())
                        .movePointRight(2)
                        .toPlainString() + " % interval";
        String estimated = CalibrationReport.heading(calibration.target(), "Estimate", "Estimated");
        Table.Builder table = Table.builder("estimates", "Estimates of " + calibration.target() + ", with " + level)
                .column("source", "Spectrum")
                .column("estimate", estimated, unit)
                .column("low", CalibrationReport.heading(calibration.target(), "From", "Lowest"), unit)
                .column("high", CalibrationReport.heading(calibration.target(), "To", "Highest"), unit)
                .column("status", "Status");

        FullSweeps.warnOfGaps(spectra, calibration.frequenciesHz(), result);
        List<Estimate> estimates = new ArrayList<>();
        for (Spectrum spectrum : spectra) {
            run.progress().checkCancelled();
            Estimate estimate = NONE;
            String status = "failed";
            try {
                Calibration.Reading reading = calibration.estimate(spectrum);
                estimate = reading.estimate();
                status = estimate.extrapolated() ? "outside" : reading.cannotTell() ? "cannot tell" : "ok";
                doubts(reading, calibration).forEach(doubt -> result.warningAbout(spectrum, doubt + "."));
            } catch (InputException e) {
                result.inputFailed("No estimate: " + e.getMessage() + ".");
            }
            estimates.add(estimate);
            table.row(spectrum.origin().name(), estimate.value(), estimate.low(), estimate.high(), status);
            if (spectra.size() == 1) {
                result.value("estimate", estimated, estimate.value(), unit)
                        .value(
                                "low",
                                CalibrationReport.heading(calibration.target(), level + ", from", "Lowest"),
                                estimate.low(),
                                unit)
                        .value(
                                "high",
                                CalibrationReport.heading(calibration.target(), level + ", to", "Highest"),
                                estimate.high(),
                                unit)
                        .text("status", "Status", status);
            }
        }

        result.table(table.build());
        if (spectra.size() > 1) {
            result.plot(plot(calibration, estimates, level));
        }
        return estimates;
    }

    private static List<String> doubts(Calibration.Reading reading, Calibration calibration) {
        List<String> doubts = new ArrayList<>();
        if (!reading.outside().isEmpty()) {
            doubts.add(String.join(" and ", reading.outside()) + ", so the estimate and its interval may be far off");
        }
        if (reading.cannotTell()) {
            doubts.add("the spectrum cannot tell " + calibration.target()
                    + " here; the estimate is little better than a guess");
        }
        return doubts;
    }

    private static Plot plot(Calibration calibration, List<Estimate> estimates, String level) {
        double[] numbers =
                IntStream.rangeClosed(1, estimates.size()).asDoubleStream().toArray();
        return Plot.of(
                "estimates",
                "Estimates",
                Axis.linear("Spectrum", Unit.NONE),
                Axis.linear(calibration.target(), calibration.unit()),
                Series.band(level, numbers, column(estimates, Estimate::low), column(estimates, Estimate::high)),
                Series.points("Estimate", numbers, column(estimates, Estimate::value)));
    }

    private static double[] column(List<Estimate> estimates, ToDoubleFunction<Estimate> part) {
        return estimates.stream().mapToDouble(part).toArray();
    }
}
