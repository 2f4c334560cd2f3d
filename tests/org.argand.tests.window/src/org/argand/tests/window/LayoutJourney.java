package org.argand.tests.window;

import java.util.Arrays;
import java.util.List;
import org.argand.registry.UserPlugins;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Table;

/** The window was started with files from an older version, or with damaged ones. */
record LayoutJourney(Robot robot) implements Runnable {
    static final List<String> PAGES =
            List.of("Start", "Data", "Validate", "Fit", "DRT", "Series", "Figure", "Measure", "Workflow");
    static final List<List<String>> USUAL = List.of(List.of("Spectra"), List.of("History", "Notes"), PAGES);

    @Override
    public void run() {
        robot.step(
                "an old or cut-off layout hides no view",
                () -> robot.until("every view", () -> flat(tabs(robot)).equals(flat(USUAL))));
        robot.step("Reset Layout puts every view back", () -> {
            robot.menu("Window", "Reset Layout");
            robot.until("the usual layout", () -> tabs(robot).equals(USUAL));
        });
        robot.step("a plug-in adds a view and a perspective by a model fragment", () -> {
            robot.menu("Window", "Probe View");
            robot.sees(
                    "The probe sees " + robot.get(() -> robot.bench.selection().size()));
            robot.until("a column for it", () -> tabs(robot).getLast().equals(List.of("Probe View")));
            robot.menu("Window", "Probe Perspective");
            robot.until("no tabs", () -> tabs(robot).isEmpty());
            robot.menu("Window", "Fit");
            robot.until("the main perspective", () -> tabs(robot).contains(PAGES));
            robot.menu("Window", "Reset Layout");
            robot.until("the usual layout", () -> tabs(robot).equals(USUAL));
            robot.photo("layout");
        });
    }

    void uninstall() {
        robot.step("a plug-in is listed, and can be removed", () -> {
            robot.menu("Help", "Plug-ins");
            Table loaded = robot.table("Bundle");
            Robot.check(robot.get(() -> Robot.cells(loaded, "Id")).contains("probe"), "its workflow is listed");
            Table own = robot.table("Version");
            robot.run(own::selectAll);
            robot.press("Uninstall");
            robot.sees("Removed org.argand.tests.window");
            Robot.check(UserPlugins.current().list().isEmpty(), "it is gone");
            robot.press("Close");
        });
    }

    private static List<String> flat(List<List<String>> stacks) {
        return stacks.stream().flatMap(List::stream).sorted().toList();
    }

    static List<List<String>> tabs(Robot robot) {
        return robot.all(CTabFolder.class)
                .map(folder ->
                        Arrays.stream(folder.getItems()).map(CTabItem::getText).toList())
                .toList();
    }
}
