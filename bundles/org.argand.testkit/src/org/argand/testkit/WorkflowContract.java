package org.argand.testkit;

import static org.argand.testkit.Checks.require;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.TimeRecord;
import org.argand.core.catalog.Catalog;
import org.argand.core.plot.Plot;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Result;

/** What every analysis must do. It runs the workflow many times, so it is not for one that drives an instrument. */
public final class WorkflowContract {
    private WorkflowContract() {}

    /**
     * Checks that a run gives something to show, the same on any number of cores and in any locale, and that inputs with
     * no points, one point, only zeros or no conditions give a result or a plain refusal.
     *
     * @param inputs good inputs for one run
     * @param settings written as {@code key=value}
     * @return the result, for the test to compare with known values
     */
    public static Result check(Catalog catalog, String id, List<? extends Measurement> inputs, String... settings) {
        Map<String, String> given = Checks.pairs(settings);
        Job job = Job.of(Context.of(catalog).withThreads(1), id, given);
        Checks.declared(job.workflow().get().settings());
        Result result = job.run(inputs);
        checkShape(result);
        Checks.repeatable("the result", () -> Checks.content(job.run(inputs)));
        Result parallel = Job.of(Context.of(catalog).withThreads(3), id, given).run(inputs);
        require(Checks.content(result).equals(Checks.content(parallel)), "the result depends on the number of cores");

        checkBad("an input without points", job, inputs, input -> firstPoints(input, 0));
        checkBad("an input of one point", job, inputs, input -> firstPoints(input, 1));
        checkBad("an input of zeros", job, inputs, WorkflowContract::zeros);
        checkBad("an input without conditions", job, inputs, input -> input.withConditions(Conditions.NONE));
        return result;
    }

    private static void checkShape(Result result) {
        require(
                !Checks.content(result)
                        .equals(Checks.content(
                                Result.builder().notices(result.notices()).build())),
                "the result has nothing to show");
        result.values()
                .forEach((key, entry) -> require(!entry.label().isBlank(), "the value " + key + " has no label"));
        requireDistinct("tables", result.tables().stream().map(Table::id).toList());
        requireDistinct("plots", result.plots().stream().map(Plot::id).toList());
        result.tables()
                .forEach(table -> requireDistinct(
                        "columns of " + table.id(),
                        table.columns().stream().map(Table.Column::key).toList()));
    }

    private static void requireDistinct(String what, List<String> ids) {
        Set<String> seen = new HashSet<>();
        ids.forEach(id -> require(seen.add(id), "two " + what + " are called " + id));
    }

    private static void checkBad(
            String what, Job job, List<? extends Measurement> inputs, UnaryOperator<Measurement> spoil) {
        if (!inputs.isEmpty()) {
            Checks.survives(what, () -> job.run(inputs.stream().map(spoil).toList()));
        }
    }

    private static Measurement firstPoints(Measurement input, int count) {
        return switch (input) {
            case Spectrum spectrum -> spectrum.select(point -> point < count);
            case TimeRecord whole ->
                TimeRecord.of(new double[count], new double[count], new double[count])
                        .withConditions(whole.conditions());
        };
    }

    private static Measurement zeros(Measurement input) {
        double[] zeros = new double[input.size()];
        return switch (input) {
            case Spectrum spectrum -> spectrum.mapPoints(point -> Complex.ZERO);
            case TimeRecord whole -> TimeRecord.of(whole.timesS(), zeros, zeros).withConditions(whole.conditions());
        };
    }
}
