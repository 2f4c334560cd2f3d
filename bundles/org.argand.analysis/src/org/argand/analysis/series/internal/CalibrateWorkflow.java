package org.argand.analysis.series.internal;

import static org.argand.analysis.calibration.CalibrationSettings.DEGREE;
import static org.argand.analysis.calibration.CalibrationSettings.FREQUENCIES;
import static org.argand.analysis.calibration.CalibrationSettings.GROUP;
import static org.argand.analysis.calibration.CalibrationSettings.LEVEL;
import static org.argand.analysis.calibration.CalibrationSettings.SAVE;
import static org.argand.analysis.calibration.CalibrationSettings.SIGNAL;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.argand.analysis.calibration.Calibrator;
import org.argand.analysis.calibration.Groups;
import org.argand.analysis.calibration.Signal;
import org.argand.analysis.trend.Variable;
import org.argand.core.Conditions;
import org.argand.core.Spectrum;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** Calibrates any condition on the spectra that state it, and estimates it for those that do not. */
public final class CalibrateWorkflow implements Workflow {
    private enum Method {
        SPECTRUM,
        SINGLE_FREQUENCY
    }

    private static final Setting<String> TARGET = Setting.text("target", "The condition to estimate")
            .labelled("Condition to estimate")
            .offering(Offer.CONDITIONS);

    private static final Setting<Method> METHOD = Setting.choice(
                    "method",
                    Method.SPECTRUM,
                    "Regress on the whole spectrum, or read the least disturbed single frequency")
            .choicesLabelled("The whole spectrum", "A single frequency");

    private static final double WIDEST_RATIO = 500;

    @Override
    public Inputs inputs() {
        return Inputs.spectra(Calibrator.FEWEST_GROUPS);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(TARGET, GROUP, METHOD, FREQUENCIES, SIGNAL, DEGREE, LEVEL, SAVE);
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        if (settings.get(METHOD) == Method.SPECTRUM && (settings.isGiven(SIGNAL) || settings.isGiven(DEGREE))) {
            throw new UsageException(
                    "signal and degree belong to the method single-frequency; choose it, or leave them out");
        }
    }

    @Override
    public Result run(Run run) {
        String name = run.get(TARGET);
        Result.Builder result = Result.builder().text("target", "Calibrated", name);
        List<Spectrum> unknown = run.spectra().stream()
                .filter(one -> !one.conditions().values().containsKey(name))
                .toList();
        List<Spectrum> labelled = unknown.size() == run.spectra().size()
                ? unknown
                : run.spectra().stream()
                        .filter(one -> one.conditions().values().containsKey(name))
                        .toList();
        List<Double> frequencies = run.find(FREQUENCIES).orElse(List.of());
        List<Spectrum> spectra = FullSweeps.complete(labelled, frequencies, result);
        Variable target = Variable.condition(spectra, name);
        double lowest = StatUtils.min(target.values());
        if (lowest > 0 && StatUtils.max(target.values()) > WIDEST_RATIO * lowest) {
            result.warning(
                    name
                            + " spans several decades, but its errors are absolute, and may swamp the low values. If those matter, give its logarithm as the condition.");
        }
        Calibrator calibrator = new Calibrator(spectra, target, groups(spectra, target, run.find(GROUP), result))
                .frequencies(
                        frequencies.stream().mapToDouble(Double::doubleValue).toArray())
                .level(run.get(LEVEL));
        if (run.get(METHOD) == Method.SINGLE_FREQUENCY) {
            String signal = run.get(SIGNAL);
            calibrator.singleFrequency(
                    Arrays.stream(Signal.values())
                            .filter(one -> signal.equals("any") || one.name().equalsIgnoreCase(signal))
                            .toList(),
                    run.get(DEGREE));
        }
        Calibrator.Outcome outcome = calibrator.run(run.context());
        FullSweeps.warnOfGaps(spectra, outcome.calibration().frequenciesHz(), result);
        if (!unknown.isEmpty()) {
            EstimateWorkflow.addEstimates(outcome.calibration(), unknown, run, result);
        }
        CalibrationReport report = new CalibrationReport(spectra, target, result);
        report.addAccuracy(outcome);
        if (run.get(METHOD) == Method.SINGLE_FREQUENCY) {
            report.addChoice(calibrator.candidates());
        }

        run.find(SAVE).ifPresent(file -> {
            outcome.calibration().save(file);
            result.info("The calibration is saved in " + file + ".");
        });
        return result.build();
    }

    private static Groups groups(
            List<Spectrum> spectra, Variable target, Optional<String> chosen, Result.Builder result) {
        if (chosen.isPresent()) {
            return Groups.of(spectra, chosen.get());
        }
        Groups samples = new Groups(Conditions.SAMPLE, Variable.names(spectra, Conditions.SAMPLE));
        if (samples.count() >= Calibrator.FEWEST_GROUPS) {
            return samples;
        }
        result.warning("Fewer than three samples are named, so whole levels of " + target.label()
                + " were left out instead. The errors hold for these samples, and will be larger on another;"
                + " if a condition names the samples, give it as group.");
        return Groups.levels(target);
    }
}
