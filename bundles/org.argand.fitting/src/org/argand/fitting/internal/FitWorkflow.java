package org.argand.fitting.internal;

import java.util.List;
import java.util.Map;
import org.argand.circuit.Circuit;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.FitResult;

/** Fits a circuit to a spectrum. */
public final class FitWorkflow implements Workflow {
    private static final Setting<String> CIRCUIT = Setting.circuit("circuit", "The circuit, or a model's name");
    private static final Setting<Map<String, String>> START =
            Setting.assignments("start", "Start values, as NAME=VALUE");
    private static final Setting<Map<String, String>> FIX = Setting.assignments("fix", "Values to hold, as NAME=VALUE");
    private static final Setting<Map<String, String>> BOUNDS =
            Setting.assignments("bounds", "Limits, as NAME=LOW:HIGH");

    @Override
    public List<Setting<?>> settings() {
        return List.of(CIRCUIT, START, FIX, BOUNDS);
    }

    @Override
    public Result run(Run run) {
        Circuit circuit = Circuit.parse(run.get(CIRCUIT), run.catalog());
        CircuitFit plan = CircuitFit.of(circuit).in(run.context());
        for (var entry : run.get(FIX).entrySet()) {
            plan = plan.fix(entry.getKey(), circuit.parseValue(circuit.indexOf(entry.getKey()), entry.getValue()));
        }
        for (var entry : run.get(BOUNDS).entrySet()) {
            Unit unit =
                    circuit.parameters().get(circuit.indexOf(entry.getKey())).unit();
            String[] ends = entry.getValue().split(":", -1);
            plan = plan.bounds(
                    entry.getKey(),
                    ends[0].isBlank() ? Double.NEGATIVE_INFINITY : Si.parse(ends[0], unit),
                    ends[1].isBlank() ? Double.POSITIVE_INFINITY : Si.parse(ends[1], unit));
        }
        FitResult fit = plan.fit(run.spectrum());
        return Result.builder()
                .fit(fit.fitted())
                .value("chi2", "χ², Σ |ΔZ|²/|Z|²", fit.chi2(), Unit.NONE)
                .value("reduced_chi2", "χ² per degree of freedom", fit.reducedChi2(), Unit.NONE)
                .value("aic", "AIC", fit.aic(), Unit.NONE)
                .value("bic", "BIC", fit.bic(), Unit.NONE)
                .value("points", "Points used", fit.data().size(), Unit.NONE)
                .plots(fit.plots())
                .notices(fit.notices())
                .build();
    }
}
