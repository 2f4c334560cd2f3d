package org.argand.tests.window;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.argand.project.Item;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** Edits a plan on the Measure page, runs it on the simulator, interrupts it and resumes it. It needs an empty project, and leaves one. */
record PlanJourney(Robot robot) implements Runnable {
    private static final String PLAN = """
            argand-plan 1
            # A simulated pellet
            instrument simulator  circuit=R0-p(R1,C1)
            with R0=2 kohm  R1=1 Mohm  C1=1 nF  activation_energy=0.45 eV  noise=0.3%
            device simulated-oven  max=300 °C  band=1 K  stable=0

            for temperature 25 °C, 25.5 °C
              sweep 1M:100:5   # the bulk arc
            end
            """;

    @Override
    public void run() {
        robot.step("a plan opens as a list of steps, with its duration", this::open);
        robot.step("a wrong step is marked, and Undo takes the edit back", this::fault);
        robot.step("steps are added and moved, and saving keeps the comments", this::edit);
        robot.step("a running plan marks its step, and is resumed after Stop", this::runAndResume);
        robot.step("a rest in real time counts down", this::rest);
        robot.menu("File", "New Project");
        robot.press("Don't Save");
        robot.until("an empty project", () -> robot.project().datasets().isEmpty());
    }

    private Tree steps() {
        return robot.find(
                Tree.class,
                "of steps",
                tree -> tree.getColumnCount() > 0 && tree.getColumn(0).getText().equals("Step"));
    }

    private static Stream<TreeItem> all(TreeItem[] items) {
        return Arrays.stream(items).flatMap(item -> Stream.concat(Stream.of(item), all(item.getItems())));
    }

    private void select(String title) {
        Tree tree = steps();
        robot.until(
                title,
                () -> all(tree.getItems())
                        .filter(item -> item.getText().equals(title))
                        .findFirst()
                        .map(item -> {
                            tree.setSelection(item);
                            tree.notifyListeners(SWT.Selection, new Event());
                            return true;
                        })
                        .isPresent());
    }

    private void isMarked(String title) {
        robot.find(
                Tree.class,
                "with a mark at " + title,
                tree -> all(tree.getItems())
                        .filter(item -> item.getImage() != null)
                        .map(item -> item.getText().replaceFirst(":.*", ""))
                        .toList()
                        .equals(List.of(title)));
    }

    private void choose(String button, String entry) {
        Menu menu = robot.get(robot.find(
                Button.class, button, found -> found.getText().startsWith(button) && found.getMenu() != null)::getMenu);
        robot.start(() -> {
            menu.notifyListeners(SWT.Show, new Event());
            Arrays.stream(menu.getItems())
                    .filter((MenuItem item) -> item.getText().equals(entry))
                    .findFirst()
                    .orElseThrow()
                    .notifyListeners(SWT.Selection, new Event());
        });
    }

    private void open() {
        Path file = robot.folder.resolve("pellet.plan");
        try {
            Files.writeString(file, PLAN);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        robot.open(file);
        robot.sees("pellet: 4 steps, about");
        select("Instrument");
        robot.photo("plan-instrument");
    }

    private void fault() {
        select("Loop over values");
        robot.fill("values", "25 °C, 400 °C");
        isMarked("Loop over values");
        robot.photo("plan-fault");
        robot.menu("Edit", "Undo");
        robot.sees("pellet: 4 steps, about");
        robot.fill("values", "50 °C, 75 °C, 100 °C");
        robot.sees("pellet: 6 steps, about");
    }

    private void edit() {
        select("Sweep");
        choose("Add", "Ask the operator");
        robot.fill("request", "Look at the pellet at {temperature}.");
        robot.sees("pellet: 9 steps");
        robot.press("Out of loop");
        robot.sees("pellet: 7 steps");
        robot.desk.key(steps(), "alt+Right");
        robot.sees("pellet: 9 steps");
        choose("Add", "Rest");
        robot.fill("duration", "2 h");
        robot.press("Up");
        robot.press("Up");
        robot.sees("pellet: 12 steps, about 6 h");
        robot.fitsItsText();
        Path saved = robot.folder.resolve("series.plan");
        choose("Plan", "Save As…");
        robot.desk.chooseFile("Save Plan", saved);
        String expected = PLAN.replace("25 °C, 25.5 °C", "50 °C, 75 °C, 100 °C\n  rest 2 h")
                .replace("\nend", "\n  prompt Look at the pellet at {temperature}.\nend");
        Robot.check(Robot.read(saved).equals(expected), Robot.read(saved));
    }

    private void runAndResume() {
        robot.press("Start");
        robot.sees("Look at the pellet at 50 °C.");
        robot.press("Continue");
        robot.sees("Look at the pellet at 75 °C.");
        robot.sees("Step 8 of 12");
        isMarked("Ask the operator");
        robot.chart("nyquist", plot -> plot.series().size() == 2);
        robot.photo("page-measure");
        robot.press("Stop");
        robot.sees("Stopped before the end");
        robot.press("Resume");
        robot.sees("Look at the pellet at 75 °C.");
        robot.press("Continue");
        robot.sees("Look at the pellet at 100 °C.");
        robot.press("Continue");
        robot.sees("3 sweeps");
        List<String> names = robot.project().datasets().stream().map(Item::name).toList();
        Robot.check(names.equals(List.of("series, 50 °C", "series, 75 °C", "series, 100 °C")), names);
        robot.photo("plan-done");
    }

    private void rest() {
        select("Instrument");
        robot.fill("speed", "1");
        select("Oven or multiplexer");
        robot.press("Remove");
        select("Loop over values");
        robot.fill("ask", "false");
        select("Rest");
        robot.fill("duration", "50 min");
        robot.press("Start");
        robot.sees("rest 50 min; 49 min");
        isMarked("Rest");
        robot.photo("plan-rest");
        robot.press("Stop");
    }
}
