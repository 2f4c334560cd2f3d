package org.argand.tests.window;

import java.util.Arrays;
import java.util.List;
import org.argand.core.Spectrum;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.plot.Series;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;

/** One spectrum, from the file to a fit, with every step undone and redone. */
record AnalysisJourney(Robot robot) implements Runnable {
    private static final int OUTLIER = 28;

    @Override
    public void run() {
        robot.step("a bad file is named, and the good one is still imported", this::importFiles);
        robot.step("Bode is |Z| and phase against log f", this::bode);
        robot.step("a click masks the point under the pointer", this::mask);
        robot.step("a bad circuit is refused, and a good one is fitted without the masked point", this::fit);
        robot.step("typing a value redraws the curve, and a fixed value is held", this::editValues);
        robot.step("fits stand side by side", this::compare);
        robot.step("undo and redo update every table and plot", this::undo);
        robot.step("a deleted result vanishes from the overlay", this::delete);
        robot.step("the palette changes the text and the table", this::palette);
        robot.step("Tab leaves the drawing, F2 edits a value, and Enter needs a circuit", this::keys);
        robot.step("a subtraction adds its spectrum, and undo takes it away", this::subtract);
        robot.step("a dropped table without a header is previewed before it is imported", this::preview);
    }

    private void importFiles() {
        robot.open(
                robot.folder.resolve("absent.csv"),
                Cells.write(robot.folder.resolve("cell.csv"), Cells.withOutlier(OUTLIER)));
        robot.sees("absent.csv: no such file");
        robot.press("OK");
        robot.sees("cell.csv, 51 points");
    }

    private void bode() {
        Chart modulus =
                robot.chart("bode-upper", plot -> plot.series().getFirst().size() == Cells.POINTS);
        Robot.check(
                robot.get(() -> Arrays.stream(modulus.getAxisSet().getAxes()).allMatch(IAxis::isLogScaleEnabled)),
                "both axes are logarithmic");
        robot.chart(
                "bode-lower",
                plot -> plot.y().label().equals("Phase, arg Z")
                        && plot.series().getFirst().y()[OUTLIER] < 0);
    }

    private void mask() {
        robot.press("Mask");
        robot.desk.point(nyquist(0), 60, 20, "click", "1");
        robot.sees("1 point masked");
        Robot.check(robot.project().datasets().getFirst().isMasked(OUTLIER), "the outlier is masked");
        robot.press("Mask");
    }

    private Chart nyquist(int curves) {
        return robot.chart(
                "nyquist", plot -> Robot.series(plot, Series.Style.LINE).size() == curves);
    }

    static void typeCircuit(Robot robot, String circuit) {
        robot.menu("Window", "Circuit");
        Text field = robot.find(
                Text.class, "for the circuit", text -> text.getMessage().startsWith("R0-p("));
        robot.run(() -> field.setText(circuit));
        robot.start(() -> field.notifyListeners(SWT.DefaultSelection, new Event()));
    }

    private void fit() {
        typeCircuit(robot, "R0-p(R1,C1");
        robot.find(Label.class, "with the fault", label -> label.getText().contains("R0-p(R1,C1'"));
        Robot.check(robot.project().results().isEmpty(), "nothing was fitted");
        typeCircuit(robot, "R(RC)");
        showsValues("10.00 Ω", "100.0 Ω", "10.00 µF");
        nyquist(1);
        robot.chart(
                "residuals",
                plot -> Arrays.stream(plot.series().getFirst().y())
                                .filter(percent -> Math.abs(percent) < 1e-3)
                                .count()
                        == Cells.POINTS - 1);
    }

    private void showsValues(String... values) {
        Table table = robot.table("Fix");
        robot.until(Arrays.toString(values), () -> Robot.cells(table, "Value").equals(List.of(values)));
    }

    private void editValues() {
        Table table = robot.table("Fix");
        Text editor = robot.typeInCell(table, 0, "Value", "12");
        robot.chart(
                "nyquist",
                plot -> plot.series().getLast().label().equals("Edited circuit")
                        && Math.abs(plot.series().getLast().x()[0] - 112) < 0.01);
        robot.accept(editor);
        robot.clickCell(table, 0, "Fix");
        robot.press("Fit");
        robot.until("a second fit", () -> robot.project().results().size() == 2);
        robot.idle();
        FittedCircuit.Estimate held = robot.project()
                .results()
                .getLast()
                .result()
                .fits()
                .getFirst()
                .estimates()
                .getFirst();
        Robot.check(held.value() == 12 && held.status() == FittedCircuit.Status.FIXED, held);
        nyquist(1);
    }

    private void compare() {
        robot.menu("Window", "Compare");
        Table table = robot.table("Fit 2");
        Robot.check(
                robot.get(() -> Robot.cells(table, "Fit 2")).contains("12.00 Ω (fixed)"), "the fixed value is marked");
        nyquist(2);
        robot.menu("Window", "Plots");
    }

    private void undo() {
        for (String step : List.of("Fit a circuit", "Fix Parameter", "Edit R")) {
            robot.menu("Edit", "Undo " + step);
        }
        showsValues("10.00 Ω", "100.0 Ω", "10.00 µF");
        while (robot.project().datasets().getFirst().isMasked(OUTLIER)) {
            robot.menu("Edit", "Undo");
        }
        nyquist(0);
        robot.menu("Window", "Data");
        Table points = robot.table("Mask");
        robot.until(
                "no mask",
                () -> points.getItemCount() == Cells.POINTS
                        && !Robot.cells(points, "Mask").contains("masked"));
        robot.menu("Edit", "Redo Mask Points");
        robot.until("the mask", () -> Robot.cells(points, "Mask").indexOf("masked") == OUTLIER);
        while (robot.project().results().isEmpty()) {
            robot.menu("Edit", "Redo");
        }
        robot.menu("Window", "Plots");
        nyquist(1);
    }

    private void delete() {
        robot.run(() ->
                robot.bench.select(List.of(robot.project().results().getFirst().id())));
        robot.menu("Edit", "Delete");
        nyquist(0);
        robot.menu("Edit", "Undo Delete");
        nyquist(1);
    }

    private void palette() {
        CLabel warburg = robot.find(CLabel.class, "W", chip -> chip.getText().equals("W"));
        robot.run(() -> warburg.notifyListeners(SWT.MouseUp, new Event()));
        robot.find(Text.class, "with the new element", text -> text.getText().matches("R\\d-.*W1.*"));
        showsValues("10.00 Ω", "100.0 Ω", "10.00 µF", "auto");
        robot.menu("Edit", "Undo Add W");
        robot.find(Text.class, "as it was", text -> text.getText().equals("R(RC)"));
    }

    private void keys() {
        Canvas drawing = robot.find(
                Canvas.class,
                "with the circuit",
                canvas -> canvas.getClass() == Canvas.class
                        && Arrays.stream(canvas.getParent().getChildren()).anyMatch(Table.class::isInstance));
        robot.desk.key(drawing, "Tab");
        robot.until("the focus to move on", () -> !drawing.isFocusControl());

        Table table = robot.table("Fix");
        robot.run(() -> table.setSelection(1));
        robot.desk.key(table, "F2");
        Text cell = robot.find(
                Text.class,
                "in the table",
                text -> text.getParent() == table && text.getText().equals("100 Ω"));
        robot.accept(cell);

        robot.desk.key(robot.find(Tree.class, "of the project", tree -> true), "F2");
        robot.sees("New name:");
        robot.press("Cancel");

        int results = robot.project().results().size();
        typeCircuit(robot, "");
        robot.find(Button.class, "to search", button -> button.getText().equals("Find a model"));
        robot.idle();
        Robot.check(robot.project().results().size() == results, "no search was started");
        robot.menu("Edit", "Undo Edit Circuit");
        robot.find(Text.class, "as it was", text -> text.getText().equals("R(RC)"));
    }

    private void subtract() {
        robot.menu("Analyse", "Correct", "Subtract");
        robot.enter("Circuit", "R0");
        robot.enter("Values", "R0=10");
        robot.press("Run");
        robot.until("the new spectrum", () -> robot.project().datasets().size() == 2);
        robot.menu("Edit", "Select All");
        robot.menu("Window", "Plots");
        robot.chart(
                "nyquist",
                plot -> plot.series().size() == 3
                        && Math.abs(plot.series().get(1).x()[0]) < 0.01);
        robot.menu("Edit", "Undo Subtract");
        robot.chart("nyquist", plot -> plot.series().size() == 2);
    }

    private void preview() {
        robot.desk.drop(Cells.write(robot.folder.resolve("bare.csv"), "", Cells.spectrum(100, Cells.POINTS)));
        robot.sees("Check the columns, units and sign");
        robot.enter("Column 1", "f:kHz");
        robot.sees("(kHz)");
        Robot.check(robot.project().datasets().size() == 1, "nothing is imported yet");
        robot.press("Import");
        robot.sees("bare.csv, 51 points");
        Robot.checkNear(1e8, ((Spectrum) robot.project().datasets().getLast().measurement()).frequencyHz(0), 1e-3);
        robot.menu("Edit", "Undo Import");
    }
}
