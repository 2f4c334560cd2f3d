package org.argand.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.argand.core.Progress;
import org.argand.core.UsageException;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Job;
import org.argand.project.Item;
import org.argand.project.ProjectDocument;
import org.argand.tests.Lab;
import org.argand.workbench.internal.instrument.LiveProgress;
import org.argand.workbench.internal.instrument.LiveProgress.Position;
import org.argand.workbench.internal.instrument.Measuring;
import org.argand.workbench.internal.instrument.PlanDraft;
import org.argand.workbench.internal.instrument.ProjectPlan;
import org.argand.workbench.internal.session.Task;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the Measure page does, on the simulator. */
class MeasuringTest extends Desktop {
    private static final String HEAD = "argand-plan 1\ninstrument simulator\n";
    private static final String ASKING = HEAD + "repeat 2 as=cycle\n sweep 1k:10:3\n prompt Go on.\nend\n";

    @TempDir
    Path folder;

    private Measuring measuring;
    private ProjectPlan plan;

    @BeforeEach
    void makePlan() {
        measuring = runs.measuring();
        plan = new ProjectPlan(session, measuring, folder);
    }

    private List<String> names() {
        return session.project().datasets().stream().map(Item::name).toList();
    }

    private Task.Prompt prompt() throws InterruptedException {
        while (measuring.prompt().filter(asked -> !asked.answer().isDone()).isEmpty()) {
            events.take().run();
        }
        return measuring.prompt().orElseThrow();
    }

    private void open(String text) throws IOException {
        plan.open(Files.writeString(folder.resolve("ageing.plan"), text));
    }

    @Test
    void dataAreNamedByWhatWasSet() throws IOException, InterruptedException {
        open(HEAD + """
                device simulated-oven offset=-0.7 band=1 K
                for temperature 50 °C
                  sweep 1k:10:3
                end
                """);
        plan.start(false);
        settle();
        open(HEAD + """
                label sample=A1
                for bias 100 mV, 200 mV
                  sweep 1k:10:3
                end
                current 1 mA duration=3 s
                """);
        plan.start(false);
        settle();
        assertEquals(List.of("ageing, 50 °C", "A1, 100 mV", "A1, 200 mV", "A1, current step"), names());
    }

    @Test
    void aStoppedPlanIsResumedWithoutRepeatingItsData() throws IOException, InterruptedException {
        open(ASKING);
        plan.start(false);
        prompt();
        assertThrows(UsageException.class, () -> measuring.start("measure", Map.of("instrument", "simulator")));
        measuring.running().orElseThrow().task().cancel();
        settle();
        assertEquals(List.of("ageing, cycle 1"), names());

        plan.resume(plan.interrupted().orElseThrow());
        prompt().answer().complete(true);
        prompt().answer().complete(true);
        settle();
        assertEquals(List.of("ageing, cycle 1", "ageing, cycle 2"), names());
        assertEquals(Optional.empty(), plan.interrupted());
    }

    @Test
    void aFailedPlanIsResumedInAnotherProject() throws IOException, InterruptedException {
        open(ASKING);
        plan.start(false);
        prompt().answer().complete(false);
        settle();
        assertTrue(warnings.getFirst().contains("declined"), warnings::toString);

        session.replace(ProjectDocument.create());
        plan.resume(plan.interrupted().orElseThrow());
        assertEquals(ASKING, plan.draft().text());
        prompt().answer().complete(true);
        prompt().answer().complete(true);
        settle();
        assertEquals(List.of("ageing, cycle 1", "ageing, cycle 2"), names());
    }

    @Test
    void aRehearsalLeavesARealRunToResume() throws IOException, InterruptedException {
        open(ASKING);
        plan.start(false);
        prompt().answer().complete(false);
        settle();
        Path journal = plan.interrupted().orElseThrow();
        plan.edit("Change", PlanDraft.NEW);
        plan.start(true);
        settle();
        assertEquals(Optional.of(journal), plan.interrupted());
    }

    @Test
    void aPlanSurvivesTheProjectsFileAndAnotherEncoding() throws IOException {
        String text = (HEAD + "# 25 °C <&>\t\n\nswep ?\n").replace("\n", "\r\n");
        plan.open(Files.write(folder.resolve("old.plan"), text.getBytes(StandardCharsets.UTF_16)));
        session.document().saveAs(folder.resolve("a.argand"));
        session.replace(ProjectDocument.open(folder.resolve("a.argand")).orThrow());
        plan.save(folder.resolve("new.plan"));
        assertEquals(text, Files.readString(folder.resolve("new.plan")));
        assertThrows(UsageException.class, () -> plan.start(false));
    }

    @Test
    void aFileThatIsNoPlanLeavesThePlanAlone() throws IOException {
        open("frequency,real\n1,2\n");
        assertTrue(warnings.getFirst().startsWith("ageing.plan is not a plan"), warnings::toString);
        assertEquals(PlanDraft.NEW.text(), plan.draft().text());
    }

    @Test
    void aRestReportsItsOwnTimeLeft() throws IOException {
        List<Position> reports = new ArrayList<>();
        Progress listener = new Progress() {
            @Override
            public void step(int number, double stepLeftS, double totalLeftS) {
                reports.add(new Position(number, stepLeftS, totalLeftS));
            }
        };
        Path file = Files.writeString(folder.resolve("rests.plan"), HEAD + "rest 2 s\nrest 1 s\n");
        Job.of(Context.of(Lab.CATALOG).withProgress(listener), "plan", Map.of("file", file.toString()))
                .run(List.of());
        assertEquals(
                List.of(
                        new Position(1, 2, 3),
                        new Position(1, 1, 2),
                        new Position(1, 0, 1),
                        new Position(2, 1, 1),
                        new Position(2, 0, 0)),
                reports);
    }

    @Test
    void theTimeCountsDownWhileTheInstrumentIsSilentButNotPastTheStep() {
        AtomicLong nanos = new AtomicLong();
        LiveProgress live = new LiveProgress(nanos::get);
        live.alongside(Progress.NONE).step(3, 100, 500);
        nanos.set(TimeUnit.SECONDS.toNanos(40));
        assertEquals(Optional.of(new Position(3, 60, 460)), live.position());
        nanos.set(TimeUnit.SECONDS.toNanos(400));
        assertEquals(Optional.of(new Position(3, 0, 400)), live.position());
    }
}
