package org.argand.tests.window;

import java.util.List;
import org.eclipse.swt.widgets.Table;

/** Finds the generated plug-ins, whose projects lie beside the user's folder, and installs one of them again. */
record PluginJourney(Robot robot) implements Runnable {
    @Override
    public void run() {
        robot.step("a generated driver is offered for measuring", () -> {
            robot.menu("Measure", "Measure a spectrum");
            robot.enter("Instrument", "my-driver");
        });
        robot.step("a generated workflow has its menu entry and form, and runs", () -> {
            robot.open(robot.folder.resolveSibling("cell.zph"));
            robot.until("the spectrum", () -> robot.project().datasets().size() == 1);
            robot.menu("Analyse", "Model", "My workflow");
            robot.enter("Frequency", "100 Hz");
            robot.press("Run");
            robot.until("the result", () -> robot.project().results().size() == 1);
            Robot.checkNear(
                    200 * Math.sqrt(2),
                    robot.project().results().getFirst().result().number("resistance"),
                    1e-9);
        });
        robot.step("the dialog installs a plug-in, and lists them all", () -> {
            robot.menu("Help", "Plug-ins");
            robot.press("Install…");
            robot.desk.chooseFile(
                    "Install Plug-in Jars", robot.folder.resolveSibling("my-fitter/target/my-fitter.jar"));
            robot.sees("with fitter my-fitter.");
            Table own = robot.table("Plug-in");
            Robot.check(
                    robot.get(() -> Robot.cells(own, "Plug-in")).containsAll(List.of("My driver", "My workflow")),
                    "both are listed");
            robot.press("Close");
        });
    }
}
