package org.argand.tests.window;

import java.util.Arrays;
import java.util.stream.Stream;
import org.argand.project.OpenOutcome;
import org.argand.project.ProjectDocument;

/** A window is killed with unsaved work, and the next one offers it. */
record RecoveryJourney(Robot robot) {
    private static final String NOTE = "written just before the crash";

    void crash() {
        robot.step("unsaved work is autosaved", () -> {
            robot.bench.document().edit("Edit Notes", editor -> editor.setProjectNotes(NOTE));
            robot.until(
                    "a copy with the note",
                    () -> Stream.ofNullable(
                                    robot.folder.resolve("recovery").toFile().listFiles())
                            .flatMap(Arrays::stream)
                            .anyMatch(file -> ProjectDocument.open(file.toPath()) instanceof OpenOutcome.Opened copy
                                    && copy.document().project().notes().equals(NOTE)));
        });
        Runtime.getRuntime().halt(0);
    }

    void recover() {
        robot.step("the first screen restores the work of a killed window", () -> {
            robot.sees("cells.argand, autosaved");
            robot.press("Restore");
            robot.until(
                    "the note",
                    () -> robot.project().notes().equals(NOTE)
                            && robot.window().getText().startsWith("*cells"));
        });
    }
}
