package org.argand.instruments;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.argand.core.Measurement;
import org.argand.core.Progress;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Result;
import org.argand.tests.Lab;

/** A person at a front end, who sees everything, answers requests and may press stop. */
final class Operator implements Progress {
    final List<String> requests = new ArrayList<>();
    final List<String> activities = new ArrayList<>();
    final List<Double> fractions = new ArrayList<>();
    final List<Measurement> shown = new ArrayList<>();
    Predicate<String> agrees = request -> true;
    BooleanSupplier stopsWhen = () -> false;

    Result run(String workflow, String... settings) {
        Map<String, String> given = new HashMap<>();
        for (String setting : settings) {
            given.put(setting.split("=")[0], setting.split("=", 2)[1]);
        }
        return Job.of(Context.of(Lab.CATALOG).withProgress(this), workflow, given)
                .run(List.of());
    }

    @Override
    public void report(double fraction, String activity) {
        fractions.add(fraction);
        activities.add(activity);
    }

    @Override
    public void live(Measurement soFar) {
        shown.add(soFar);
    }

    @Override
    public boolean confirm(String request) {
        requests.add(request);
        return agrees.test(request);
    }

    @Override
    public boolean isCancelled() {
        return stopsWhen.getAsBoolean();
    }
}
