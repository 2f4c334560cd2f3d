package org.argand.battery.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.argand.analysis.calibration.Calibration;
import org.argand.analysis.calibration.CalibrationSettings;
import org.argand.core.Spectrum;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** Calibrates an estimator of one state of a battery, or applies a saved one, through {@code calibrate} and {@code estimate}. */
abstract class EstimatorWorkflow implements Workflow {
    static final Setting<Path> CALIBRATION = Setting.inputFile(
                    "calibration", "A saved calibration to apply; without it the spectra make one")
            .optional()
            .labelled("Saved calibration");

    private final String target;
    private final String name;

    /** An estimator of a condition, which people know by this name. */
    EstimatorWorkflow(String target, String name) {
        this.target = target;
        this.name = name;
    }

    /** Settings that go to {@code calibrate} as they are, besides those that all estimators have. */
    List<Setting<?>> methodSettings() {
        return List.of();
    }

    /** Settings that say where the labels are. */
    List<Setting<?>> labelSettings() {
        return List.of();
    }

    /** The value of the setting {@code method} of {@code calibrate}. */
    String method() {
        return "spectrum";
    }

    /** The spectra, with the target as a condition wherever it is known. */
    List<Spectrum> labelled(Run run, Result.Builder result) {
        return run.spectra();
    }

    private List<Setting<?>> handedOn() {
        List<Setting<?>> settings = new ArrayList<>(List.of(
                CalibrationSettings.GROUP,
                CalibrationSettings.FREQUENCIES,
                CalibrationSettings.LEVEL,
                CalibrationSettings.SAVE));
        settings.addAll(methodSettings());
        return settings;
    }

    @Override
    public Inputs inputs() {
        return Inputs.spectra(1);
    }

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> settings = new ArrayList<>(List.of(CALIBRATION));
        settings.addAll(labelSettings());
        settings.addAll(handedOn());
        return settings;
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        Map<String, String> forCalibrating = settings.text(handedOn());
        if (settings.isGiven(CALIBRATION) && !forCalibrating.isEmpty()) {
            throw new UsageException("a saved calibration is applied as it is; leave out "
                    + String.join(" and ", forCalibrating.keySet()));
        }
    }

    @Override
    public Result run(Run run) {
        Result.Builder result = Result.builder();
        List<Spectrum> spectra = labelled(run, result);
        Optional<Path> saved = run.find(CALIBRATION);
        if (saved.isPresent()) {
            String found = Calibration.load(saved.get()).target();
            if (!found.equals(target)) {
                throw new UsageException(saved.get() + " estimates " + found + ", not " + target
                        + "; apply it with the workflow estimate");
            }
            return answered(run.call("estimate", spectra, run.settings().text(List.of(CALIBRATION))), result);
        }
        Map<String, String> settings = new HashMap<>(run.settings().text(handedOn()));
        settings.put("target", target);
        settings.put("method", method());
        return answered(run.call("calibrate", spectra, settings), result);
    }

    private Result answered(Result found, Result.Builder result) {
        return result.include(found)
                .answer(new EstimatorAnswer(name, found).sentences())
                .build();
    }
}
