package org.argand.tests.window;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Workflow;
import org.argand.report.Json;

/**
 * Runs workflows by their menu entries and forms. For each, the folder {@code workflows} has {@code ID.files} and
 * {@code ID.settings}, and gets {@code ID.jsonl}. The property {@code argand.photos} names a folder for a picture of each result.
 */
record WorkflowsJourney(Robot robot) implements Runnable {
    private static final String OPTIONS = "options";

    @Override
    public void run() {
        for (Contribution<Workflow> workflow : robot.bench.catalog().list(ExtensionPoint.WORKFLOWS)) {
            if (Files.exists(file(workflow, ".files"))) {
                robot.step(workflow.id(), () -> {
                    try {
                        run(workflow);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
            }
        }
        Runtime.getRuntime().halt(0);
    }

    private Path file(Contribution<Workflow> workflow, String extension) {
        return robot.folder.resolve("workflows").resolve(workflow.id() + extension);
    }

    private void run(Contribution<Workflow> workflow) throws IOException {
        Path[] files =
                Robot.read(file(workflow, ".files")).lines().map(Path::of).toArray(Path[]::new);
        if (files.length > 0) {
            robot.open(files);
            robot.until("the data", () -> !robot.bench.selection().isEmpty());
            robot.menu("Edit", "Select All");
        }
        robot.choose(workflow);
        robot.sees(workflow.description());
        settings(workflow).forEach(robot::fill);
        robot.press("Run");
        robot.sees(workflow.label() + ": done.");
        int results = robot.project().results().size();
        robot.sees(results == 1 ? "Made by “" + workflow.label() : workflow.label() + ", " + (results - 1) + " runs");
        robot.fitsItsText();
        robot.photo(workflow.id());
        Files.write(
                file(workflow, ".jsonl"),
                robot.project().results().stream()
                        .map(stored -> Json.line(Json.of(List.of(), stored.result())))
                        .toList());
        robot.menu("File", "New Project");
        robot.press("Don't Save");
        robot.until("an empty project", () -> robot.project().results().isEmpty());
    }

    /** In the form's order. A driver's own settings have fields of their own, and one takes all that have none. */
    private Map<String, String> settings(Contribution<Workflow> workflow) throws IOException {
        Properties given = new Properties();
        given.load(new StringReader(Robot.read(file(workflow, ".settings"))));
        Map<String, String> fields = new LinkedHashMap<>();
        workflow.get().settings().stream()
                .map(Setting::key)
                .filter(given::containsKey)
                .forEach(key -> fields.put(key, given.getProperty(key)));
        if (fields.get("instrument") instanceof String driver && fields.remove(OPTIONS) instanceof String options) {
            List<Setting<?>> declared = robot.bench
                    .catalog()
                    .require(ExtensionPoint.DRIVERS, driver)
                    .get()
                    .settings();
            fields.putAll(Settings.of(declared, Setting.assignments(OPTIONS, "").parse(options))
                    .text());
        }
        return fields;
    }
}
