package org.argand.battery.internal;

import java.util.List;
import org.argand.analysis.calibration.CalibrationSettings;
import org.argand.core.Conditions;
import org.argand.core.settings.Setting;

/** The cell's temperature from the single frequency that charge and load disturb least. */
public final class TemperatureWorkflow extends EstimatorWorkflow {
    public TemperatureWorkflow() {
        super(Conditions.TEMPERATURE);
    }

    @Override
    List<Setting<?>> methodSettings() {
        return List.of(CalibrationSettings.SIGNAL, CalibrationSettings.DEGREE);
    }

    @Override
    String method() {
        return "single-frequency";
    }
}
