package org.argand.fitting.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.argand.core.circuit.CurrentFit;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Context;
import org.argand.fitting.CircuitFit;

/** The plan by which a project's fit was made. */
public final class StoredPlan {
    private static final List<Setting<?>> RULES = List.of(
            FitSettings.CIRCUIT,
            FitSettings.BOUNDS,
            FitSettings.TIE,
            FitSettings.CONSTRAIN,
            FitSettings.WEIGHTS,
            FitSettings.REPRESENTATION,
            FitSettings.LOSS);

    private StoredPlan() {}

    /** What was held is read from the fit itself, since one that another program made has no settings. */
    public static CircuitFit of(CurrentFit current, Context context) {
        Map<String, String> text = new HashMap<>(current.fittedWith());
        text.keySet().retainAll(RULES.stream().map(Setting::key).toList());
        text.put(FitSettings.CIRCUIT.key(), current.circuitSetting());
        CircuitFit plan = FitSettings.plan(Settings.of(RULES, text), context);
        for (FittedCircuit.Estimate estimate : current.fit().estimates()) {
            if (estimate.status() == FittedCircuit.Status.FIXED) {
                plan = plan.fix(estimate.name(), estimate.value());
            }
        }
        return plan;
    }
}
