package org.argand.tests.window;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.argand.core.Unit;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.project.Dataset;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swtchart.Chart;

/** The pages Series, DRT and Validate, on the simulated examples. Their files state the true values. */
record PagesJourney(Robot robot) implements Runnable {
    @Override
    public void run() {
        robot.step("one click gives a temperature series its Arrhenius plot", this::arrhenius);
        robot.step("the series' table keeps its order, and a double click leads to the fit", this::repair);
        robot.step("the DRT overlays its curves, follows the slider, and gives a circuit", this::drt);
        robot.step("what fails the test is masked with one click, and comes back with one undo", this::validate);
    }

    private void open(String example) {
        int before = robot.project().datasets().size();
        robot.run(() -> robot.bench
                .document()
                .edit("Hide", editor -> robot.project().datasets().forEach(old -> editor.setVisible(old.id(), false))));
        robot.open(Path.of(System.getProperty("argand.home"), "examples", example));
        robot.until("the example", () -> robot.project().datasets().size() > before);
        robot.idle();
    }

    private List<Dataset> ticked() {
        return robot.project().datasets().stream().filter(Dataset::isVisible).toList();
    }

    private void arrhenius() {
        open("materials/pellet.csv");
        robot.page("Series");
        robot.chart("trend", plot -> true);
        Robot.check(robot.get(robot.bench::selection).size() == ticked().size(), "the page leaves the selection alone");
        robot.press("Fit all " + ticked().size() + " spectra");
        robot.sees("The activation energy of R2 is");
        robot.enter("As", "T/R, for ions");
        robot.find(
                Label.class,
                "0.55 eV",
                label -> label.getText().matches("The activation energy of T / R2 is 0.5(4[5-9]|5[0-4]).*"));
        robot.chart(
                "trend",
                plot -> plot.y().logarithmic()
                        && Robot.series(plot, Series.Style.LINE).size() == 1);
        robot.fitsItsText();
        robot.photo("page-series");
    }

    private void repair() {
        Table table = robot.table("R2");
        robot.run(() -> Arrays.stream(table.getColumns())
                .filter(head -> head.getText().equals("R2"))
                .forEach(head -> head.notifyListeners(SWT.Selection, new Event())));
        robot.enter("Axes", "Linear");
        Chart chart = robot.chart("trend", plot -> !plot.y().logarithmic());
        Dataset hottest = ticked().getLast();
        Robot.check(
                robot.get(() -> Robot.cells(table, "Spectrum")).getFirst().equals(hottest.name()), "the order stays");
        Series coldest = ((Plot) robot.get(chart::getData)).series().getFirst();
        robot.desk.point(chart, coldest.x()[0], coldest.y()[0], "click", "--repeat", "2", "--delay", "60", "1");
        robot.until(
                "the Fit page",
                () -> !table.isVisible() && robot.bench.selection().equals(List.of(ticked().getFirst())));
        robot.page("Series");
        robot.desk.key(table, "Home");
        robot.until("the first row", () -> robot.bench.selection().equals(List.of(hottest)));
        robot.desk.key(table, "Return");
        robot.until("the Fit page", () -> !table.isVisible());
    }

    private void drt() {
        robot.run(() -> robot.bench.select(ticked().stream().map(Dataset::id).toList()));
        robot.page("DRT");
        robot.chart("drt", plot -> Robot.series(plot, Series.Style.POINTS).size() == ticked().size());
        robot.enter("Height", "Relative");
        robot.chart("drt", plot -> plot.y().unit().equals(Unit.NONE));
        robot.fitsItsText();
        robot.photo("page-drt");
        robot.enter("Height", "Linear");
        robot.choose(robot.bench.catalog().require(ExtensionPoint.WORKFLOWS, "drt"));
        robot.press("Run");
        robot.sees("4 runs");
        robot.chart("drt", plot -> Robot.series(plot, Series.Style.POINTS).size() == ticked().size());
        robot.photo("drt-runs");
        robot.page("DRT");
        robot.run(() -> robot.bench.select(List.of(ticked().getFirst().id())));
        Chart chart = robot.chart(
                "drt", plot -> !Robot.series(plot, Series.Style.BAND).isEmpty());
        double sharp = top((Plot) robot.get(chart::getData));
        Scale slider = robot.find(Scale.class, "for λ", any -> true);
        robot.desk.key(slider, "End");
        robot.chart("drt", plot -> top(plot) < sharp / 2);
        robot.press("Automatic");
        robot.chart("drt", plot -> top(plot) == sharp);
        robot.press("Peaks to circuit");
        robot.until("the Fit page", () -> !slider.isVisible());
        Robot.check(robot.project().setup(ticked().getFirst()).containsKey("start"), "the peaks are the start values");
    }

    private static double top(Plot plot) {
        return Arrays.stream(Robot.series(plot, Series.Style.LINE).getFirst().y())
                .max()
                .orElseThrow();
    }

    private void validate() {
        open("validation/drifting.csv");
        robot.page("Validate");
        robot.sees("Fails in part");
        robot.chart("kk-residuals", plot -> plot.series().size() == 4);
        robot.fitsItsText();
        robot.photo("page-validate");
        robot.press(robot.get(
                robot.find(Button.class, "to mask", button -> button.getText().startsWith("Mask the"))::getText));
        robot.sees(": Passes");
        Robot.check(
                ticked().getFirst().isMasked(ticked().getFirst().measurement().size() - 1), "the slow end is masked");
        robot.menu("Edit", "Undo Mask Failed Points");
        robot.sees("Fails in part");
        robot.press("Advanced");
        robot.enter("Test", "Classic, fixed terms");
        robot.sees("RC terms");
        robot.fitsItsText();
    }
}
