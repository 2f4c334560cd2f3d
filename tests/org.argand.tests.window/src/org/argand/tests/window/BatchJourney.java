package org.argand.tests.window;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.argand.batch.Recipe;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.workflow.Workflow;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swtchart.Chart;

/** Workflows on all spectra of a folder, a plug-in's among them. */
record BatchJourney(Robot robot) implements Runnable {
    private static final double[] RESISTANCES_OHM = {200, 150, 100, 80, 50, 30};

    @Override
    public void run() {
        openSeries();
        robot.step("a batch fit gives one table and a trend", this::batchFit);
        robot.step("an analysed series opens with its answer and a row for each spectrum", this::analyseSeries);
        robot.step("a plug-in's workflow has a form, runs off the UI thread, and survives a failure", this::plugIn);
        robot.step("the table, the form and the project are exported", this::export);
        robot.step("stopping a batch keeps the finished runs", this::stop);
        robot.step("every workflow has a menu entry and a form", this::forms);
    }

    private void openSeries() {
        robot.startAfresh();
        for (int i = 0; i < RESISTANCES_OHM.length; i++) {
            Cells.write(
                    robot.folder.resolve("series/cell_" + (10 + 10 * i) + "C.csv"),
                    Cells.spectrum(RESISTANCES_OHM[i], Cells.POINTS));
        }
        robot.open(robot.folder.resolve("series"));
        robot.sees("6 selected");
        robot.press("Apply");
        robot.sees("Applied");
    }

    private void batchFit() {
        FitJourney.typeCircuit(robot, "R0-p(R1,C1)");
        robot.until("the fits", () -> !robot.project().results().isEmpty());
        robot.idle();
        robot.page("Series");
        robot.enter("Axes", "Linear");
        Chart chart = robot.chart("trend", plot -> plot.title().equals("R1 against Temperature"));
        List<Series> points = Robot.series((Plot) robot.get(chart::getData), Series.Style.POINTS);
        for (int i = 0; i < RESISTANCES_OHM.length; i++) {
            Robot.checkNear(RESISTANCES_OHM[i], points.get(i).y()[0], 1e-3);
        }
        Robot.checkNear(333.15, points.getLast().x()[0], 1e-9);
    }

    private void analyseSeries() {
        robot.menu("Analyse", "Model", "Validate and fit");
        robot.enter("Circuit", "R0-p(R1,C1)");
        robot.fill("series", "true");
        robot.sees("On 6 spectra together.");
        robot.press("Run");
        robot.sees("6 of 6 spectra pass");
        Table table = robot.table("R1");
        Robot.check(
                robot.get(() -> Robot.cells(table, "R1")).getLast().startsWith("30.00 Ω"),
                "the last spectrum has its row");
        Robot.check(
                robot.get(() ->
                        robot.all(Link.class).noneMatch(link -> link.getText().contains("Edit circuit"))),
                "no fit stands without its spectrum's name");
    }

    private void plugIn() {
        robot.menu("Analyse", "Testing", "Probe");
        robot.enter("Factor", "-1");
        robot.sees("must be above 0");
        robot.enter("Factor", "2k");
        robot.enter("Refuse", "cell_20C.csv");
        robot.press("Run");
        robot.sees("1 of 6 runs failed");
        Table table = robot.table("Thread");
        List<String> threads = robot.get(() -> Robot.cells(table, "Thread"));
        Robot.check(Collections.frequency(threads, "background") == 5, threads);
        Robot.check(robot.get(() -> Robot.cells(table, "Scaled")).getFirst().equals("20.00 kΩ"), "the setting arrived");
        Robot.check(
                robot.get(() -> Robot.cells(table, "Error")).get(1).equals("refused as asked"),
                "the failure has its row");
    }

    private void export() {
        Path table = robot.folder.resolve("runs.csv");
        robot.press("Export…");
        robot.desk.chooseFile("Export", table);
        Robot.check(
                Robot.read(table)
                        .lines()
                        .anyMatch(line -> line.startsWith("cell_20C.csv") && line.contains("refused as asked")),
                Robot.read(table));
        Path recipe = robot.folder.resolve("probe.recipe");
        robot.idle();
        robot.press("Save as recipe…");
        robot.desk.chooseFile("Save Recipe", recipe);
        Robot.check(Recipe.load(recipe).text().contains("[run probe]\nfactor = 2k\n"), Robot.read(recipe));
        Path report = robot.folder.resolve("runs.html");
        robot.menu("File", "Export Report");
        robot.desk.chooseFile("Export Report", report);
        Robot.check(
                Robot.read(report).contains("Probe, 6 runs")
                        && Robot.read(report).contains("<svg"),
                "the report has results and plots");
    }

    private void forms() {
        for (Contribution<Workflow> workflow : robot.bench.catalog().list(ExtensionPoint.WORKFLOWS)) {
            robot.choose(workflow);
            if (List.of("measure", "track", "plan").contains(workflow.id())) {
                robot.showsPage("Measure");
            } else {
                robot.sees(workflow.description().replace("&", "&&"));
            }
            Robot.check(
                    robot.get(() -> robot.all(Label.class)
                            .noneMatch(label -> label.getText().startsWith("internal error"))),
                    workflow);
        }
    }

    private void stop() {
        robot.enter("Refuse", "");
        robot.enter("Hang", "cell_40C.csv");
        robot.press("Run");
        robot.sees("Probe: 3 of 6");
        robot.press("Stop");
        robot.sees("Stopped after 3 of 6 runs");
    }
}
