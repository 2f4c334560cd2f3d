package org.argand.fitting.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.argand.core.circuit.CurrentFit;
import org.argand.core.workflow.Run;
import org.argand.fitting.FitResult;
import org.argand.fitting.ProjectFits;

/**
 * Keeps a repair through a new fit of its series. What a spectrum's set-up holds, limits or leaves out goes before the run's
 * settings, unless all spectra have it alike: that is the series' earlier setting, which the run replaces.
 */
final class OwnSetups {
    private OwnSetups() {}

    /**
     * The series' fits, with a new one for each spectrum that has settings of its own.
     *
     * @param joint whether parameters are shared, so that no spectrum can be fitted by itself
     */
    static List<FitResult> applied(List<FitResult> series, boolean joint, Run run) {
        List<Map<String, String>> setups = series.stream()
                .map(fit -> run.currentFits()
                        .of(fit.data())
                        .map(current -> CurrentFit.byHand(current.setup()))
                        .orElse(Map.of()))
                .toList();
        Map<String, String> common = new HashMap<>(setups.getFirst());
        setups.forEach(setup -> common.entrySet().retainAll(setup.entrySet()));
        List<FitResult> fits = new ArrayList<>();
        for (FitResult fit : series) {
            Map<String, String> own = new HashMap<>(setups.get(fits.size()));
            own.entrySet().removeAll(common.entrySet());
            fits.add(own.isEmpty() ? fit : withOwn(fit, own, joint, run));
        }
        return fits;
    }

    private static FitResult withOwn(FitResult fit, Map<String, String> own, boolean joint, Run run) {
        CurrentFit current = run.currentFits().of(fit.data()).orElseThrow();
        String circuit = current.setup().getOrDefault("circuit", current.circuitSetting());
        if (joint
                || !current.fit().circuit().equals(fit.circuit().text())
                || !List.of(current.fit().circuit(), current.circuitSetting()).contains(circuit)) {
            run.currentFits()
                    .decline(
                            fit.data(),
                            joint ? "shared parameters need one fit of all" : "the circuit here is " + fit.circuit());
            return fit;
        }
        Map<String, String> settings = new HashMap<>(run.settings().text());
        own.forEach((key, value) ->
                settings.merge(key, value, (all, mine) -> key.matches("fix|bounds") ? joined(all, mine) : mine));
        return ProjectFits.in(run).restore(run.currentFits().fitAgain(fit.data(), settings), fit.circuit(), fit.data());
    }

    /** Two lists of NAME=VALUE as one. The second wins where both have a name. */
    private static String joined(String first, String second) {
        Map<String, String> both = new HashMap<>(FitSettings.FIX.parse(first));
        both.putAll(FitSettings.FIX.parse(second));
        return String.join(
                ",",
                both.entrySet().stream()
                        .map(entry -> entry.getKey() + "=" + entry.getValue())
                        .sorted()
                        .toList());
    }
}
