package org.argand.tests.window;

import java.util.List;
import org.argand.project.Dataset;

/** The main job in a window that was opened with a project of one spectrum. It uses only the menus, and so runs on any system. */
record InstalledJourney(Robot robot) implements Runnable {
    @Override
    public void run() {
        robot.step("the project's spectrum is fitted", () -> {
            Dataset spectrum = robot.await(
                    "the project", () -> robot.project().datasets().stream().findFirst());
            robot.run(() -> robot.bench.select(List.of(spectrum.id())));
            robot.menu("Analyse", "Run the Fit");
            robot.await("the fit", () -> robot.project().currentFit(spectrum));
        });
        robot.step("the project is saved", () -> {
            robot.menu("File", "Save");
            robot.until("the saved project", () -> !robot.bench.document().isDirty());
        });
    }
}
