package org.argand.tests.window;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.io.AtomicFile;
import org.argand.core.workflow.Workflow;
import org.argand.report.Json;

/** Runs or resumes {@code pellets.plan}, finds the activation energies of its spectra, and writes {@code trend.json}. */
record ArrheniusJourney(Robot robot) implements Runnable {
    @Override
    public void run() {
        boolean resuming = Files.exists(robot.folder.resolve("journals"));
        robot.step("a plan with an oven and a multiplexer runs", () -> {
            robot.open(robot.folder.resolve("pellets.plan"));
            robot.showsPage("Measure");
            robot.sees(" steps, about");
            robot.press(resuming ? "Resume" : "Start");
            robot.until("its spectra", () -> !robot.project().datasets().isEmpty());
        });
        robot.step("its spectra give an activation energy", () -> {
            robot.menu("Edit", "Select All");
            run("trend", Map.of("against", "temperature", "sample", "channel", "circuit", "R0-p(R1,C1)"));
        });
        AtomicFile.write(
                robot.folder.resolve("trend.json"),
                Json.line(Json.of(List.of(), robot.project().results().getLast().result())));
        Runtime.getRuntime().halt(0);
    }

    private void run(String id, Map<String, String> settings) {
        Contribution<Workflow> workflow = robot.bench.catalog().require(ExtensionPoint.WORKFLOWS, id);
        robot.choose(workflow);
        robot.sees(workflow.description());
        settings.forEach(robot::fill);
        robot.press("Run");
        robot.sees(workflow.label() + ": done.");
    }
}
