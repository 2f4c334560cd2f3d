package org.argand.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.Contributor;
import org.argand.core.catalog.Declaration;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.catalog.Problem;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Outcome;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;

class CatalogTest {
    /** Gives a multiple of the first real part, and fails on a negative one. */
    public static final class Scaled implements Workflow {
        private static final Setting<Double> FACTOR = Setting.number("factor", Unit.NONE, "The multiple")
                .between(1, 10)
                .byDefault("2");

        @Override
        public List<Setting<?>> settings() {
            return List.of(FACTOR);
        }

        @Override
        public Result run(Run run) {
            if (run.spectrum().real(0) < 0) {
                throw new InputException("negative");
            }
            return Result.builder()
                    .value("r", "R", run.get(FACTOR) * run.spectrum().real(0), Unit.OHM)
                    .build();
        }
    }

    private final List<String> loaded = new ArrayList<>();

    private Catalog catalog() {
        Contributor outsider = new Contributor("com.example", "1.0.0", name -> {
            loaded.add(name);
            return Class.forName(name);
        });
        Catalog.Builder builder = Catalog.builder();
        for (String entry : List.of(
                "good " + Scaled.class.getName(),
                "absent no.Such",
                "stranger java.lang.Object",
                "simulate " + Scaled.class.getName(),
                "classless ")) {
            String[] parts = entry.split(" ", 2);
            builder.add(
                    ExtensionPoint.WORKFLOWS,
                    new Declaration(
                            "workflow", Map.of("id", parts[0], "label", "A label", "class", parts[1]), List.of()),
                    outsider);
        }
        return builder.addClassPath(getClass().getClassLoader()).build();
    }

    @Test
    void everyBuiltInContributionLoads() {
        assertEquals(List.of(), Lab.CATALOG.verify());
    }

    @Test
    void listingLoadsNoClass() {
        assertTrue(catalog().list(ExtensionPoint.WORKFLOWS).stream()
                .map(Contribution::id)
                .anyMatch("good"::equals));
        assertEquals(List.of(), loaded);
    }

    @Test
    void brokenContributionsAreNamedAndTheRestLoad() {
        Catalog catalog = catalog();
        assertEquals(
                List.of(
                        "plug-in com.example: workflow 'absent': class no.Such was not found",
                        "plug-in com.example: workflow 'classless': the attribute 'class' is missing",
                        "plug-in com.example: workflow 'simulate': this id is already taken by org.argand.circuit",
                        "plug-in com.example: workflow 'stranger': class java.lang.Object does not implement "
                                + Workflow.class.getName()),
                catalog.verify().stream().map(Problem::toString).sorted().toList());
        assertTrue(catalog.require(ExtensionPoint.WORKFLOWS, "good").load().isPresent());
    }

    private static Spectrum resistor(double ohm) {
        return Spectrum.of(new double[] {1}, frequency -> Complex.real(ohm));
    }

    @Test
    void oneFailureDoesNotStopTheOtherRuns() {
        List<String> outcomes = new ArrayList<>();
        Job.of(Context.of(catalog()).withThreads(3), "good", Map.of())
                .runAll(
                        List.of(resistor(1), resistor(-1), resistor(3)),
                        outcome -> outcomes.add(
                                switch (outcome) {
                                    case Outcome.Done done -> done.result().text("r");
                                    case Outcome.Failed failed -> failed.cause();
                                }));
        assertEquals(List.of("2.000 Ω", "negative", "6.000 Ω"), outcomes);
    }

    @Test
    void aResultRepeatsItsInputsNoticesAndCanBeRunAgain() {
        Context context = Context.of(catalog());
        List<Spectrum> input = List.of(resistor(5).withNotice(Notice.warning("The sign was assumed.")));
        Result first = Job.of(context, "good", Map.of("factor", "3")).run(input);
        assertEquals(input.getFirst().notices(), first.notices());
        assertEquals(
                input.getFirst().checksum(),
                first.provenance().orElseThrow().inputs().getFirst().checksum());
        assertEquals(
                15, Job.of(context, first.provenance().orElseThrow()).run(input).number("r"));
    }

    @Test
    void wrongSettingsAreRefusedByName() {
        Context context = Context.of(catalog());
        assertEquals(
                "setting factor: '11' is out of range; it must be at least 1 and at most 10",
                assertThrows(UsageException.class, () -> Job.of(context, "good", Map.of("factor", "11")))
                        .getMessage());
        assertEquals(
                "unknown setting 'faktor'; the settings are factor",
                assertThrows(UsageException.class, () -> Job.of(context, "good", Map.of("faktor", "1")))
                        .getMessage());
    }
}
