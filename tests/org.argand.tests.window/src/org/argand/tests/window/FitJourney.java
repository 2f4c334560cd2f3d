package org.argand.tests.window;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.argand.core.Spectrum;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.project.Dataset;
import org.argand.project.Item;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;

/** The Fit page: one spectrum from its mask to its earlier fits, and then a series with one repair. */
record FitJourney(Robot robot) implements Runnable {
    private static final int OUTLIER = 28;

    @Override
    public void run() {
        robot.startAfresh();
        robot.step("a click masks the point under the pointer", this::mask);
        robot.step("a bad circuit is refused, and a good one is fitted without the masked point", this::fit);
        robot.step(
                "a typed value redraws the curve, a tick holds it, and the page says that the fit is behind",
                this::fix);
        robot.step("fits stand side by side, and an earlier one becomes current again", this::compare);
        robot.step("handles, a field and keys set the range, and the weights are kept", this::range);
        robot.step("elements are dragged into and within the circuit", this::drag);
        robot.step("keys work the drawing and the table, and Enter needs a circuit", this::keys);
        robot.step("one press fits a series, and a value, a tick and a press repair one fit", this::series);
        robot.step("a subtraction adds its spectrum, and undo takes it away", this::subtract);
        robot.step("a search draws its suggestions, and a click fits one", this::suggestions);
        robot.startAfresh();
    }

    private Dataset shown() {
        return robot.bench.selection().getFirst();
    }

    private FittedCircuit currentFit(Dataset dataset) {
        return robot.project().currentFit(dataset).orElseThrow().circuit();
    }

    private void setupIs(String key, String value) {
        robot.until(
                key + " = " + value,
                () -> robot.project().setup(shown()).getOrDefault(key, "").equals(value));
    }

    private Chart nyquist(int curves) {
        return robot.chart(
                "nyquist", plot -> Robot.series(plot, Series.Style.LINE).size() == curves);
    }

    private void open(Path... files) {
        int before = robot.project().datasets().size();
        robot.open(files);
        robot.until("the files", () -> robot.project().datasets().size() == before + files.length);
        robot.idle();
        robot.run(() -> robot.bench.select(
                robot.project().datasets().stream().skip(before).map(Item::id).toList()));
        robot.page("Fit");
    }

    private void pressFit() {
        int before = robot.project().results().size();
        robot.press("Fit");
        robot.until("a fit", () -> robot.project().results().size() > before);
        robot.idle();
    }

    static void tab(Robot robot, String title) {
        Predicate<CTabItem> named = item -> item.getText().startsWith(title);
        CTabFolder tabs = robot.find(
                CTabFolder.class,
                title,
                folder -> Arrays.stream(folder.getItems()).anyMatch(named));
        robot.run(() -> {
            tabs.setSelection(
                    Arrays.stream(tabs.getItems()).filter(named).findFirst().orElseThrow());
            tabs.notifyListeners(SWT.Selection, new Event());
        });
    }

    static void typeCircuit(Robot robot, String circuit) {
        robot.page("Fit");
        Text field = robot.find(
                Text.class, "for the circuit", text -> text.getMessage().startsWith("R0-p("));
        robot.run(() -> field.setText(circuit));
        robot.start(() -> field.notifyListeners(SWT.DefaultSelection, new Event()));
    }

    /** Ticks a parameter's row, or takes its tick away. */
    static void tick(Robot robot, int row) {
        Table table = robot.table("Fix");
        robot.run(() -> {
            Event event = new Event();
            event.item = table.getItem(row);
            event.detail = SWT.CHECK;
            table.notifyListeners(SWT.Selection, event);
        });
    }

    /** Each cell starts with the number. */
    private void showsValues(String... values) {
        Table table = robot.table("Fix");
        robot.until(Arrays.toString(values), () -> {
            List<String> cells = Robot.cells(table, "Value");
            return cells.size() == values.length
                    && cells.stream().allMatch(cell -> cell.matches(values[cells.indexOf(cell)] + ".*"));
        });
    }

    private void mask() {
        open(Cells.write(robot.folder.resolve("fit/cell.csv"), Cells.withOutlier(OUTLIER)));
        robot.press("Mask");
        robot.desk.point(nyquist(0), 60, 20, "click", "1");
        robot.until("the mask", () -> shown().isMasked(OUTLIER));
        robot.press("Mask");
    }

    private void fit() {
        typeCircuit(robot, "R0-p(R1,C1");
        robot.sees("R0-p(R1,C1'");
        Robot.check(robot.get(() -> robot.project().fits(shown()).isEmpty()), "nothing was fitted");
        typeCircuit(robot, "R(RC)");
        showsValues("10\\.0", "100\\.0", "10\\.0.*µF");
        nyquist(1);
        robot.sees("on 50 points");
        robot.chart(
                "residuals",
                plot -> Arrays.stream(plot.series().getFirst().y())
                                .filter(percent -> Math.abs(percent) < 1e-3)
                                .count()
                        == Cells.POINTS - 1);
    }

    private void fix() {
        Text editor = robot.typeInCell(robot.table("Fix"), 0, "Value", "12");
        robot.chart(
                "nyquist",
                plot -> plot.series().getLast().label().equals("Your values")
                        && Math.abs(plot.series().getLast().x()[0] - 112) < 0.01);
        robot.accept(editor);
        tick(robot, 0);
        robot.sees("Changed since this fit: fixed values.");
        robot.until(
                "the tick",
                () -> robot.all(Table.class)
                        .anyMatch(table -> table.getItemCount() == 3
                                && table.getItem(0).getChecked()
                                && !table.getItem(1).getChecked()));
        robot.photo("fit-outdated");
        pressFit();
        FittedCircuit.Estimate held =
                robot.get(() -> currentFit(shown())).estimates().getFirst();
        Robot.check(held.value() == 12 && held.status() == FittedCircuit.Status.FIXED, held);
        nyquist(1);
    }

    private void compare() {
        tab(robot, "Earlier fits");
        Table table = robot.table("ΔBIC");
        robot.until("the fixed value", () -> Robot.cells(table, "R0").indexOf("12.00 Ω (fixed)") == 0);
        nyquist(2);
        robot.photo("fit-earlier");
        robot.run(() -> {
            table.setSelection(1);
            table.notifyListeners(SWT.Selection, new Event());
        });
        robot.press("Make current");
        showsValues("10\\.0", "100\\.0", "10\\.0");
        robot.menu("Edit", "Undo Make Fit Current");
        showsValues("12.00 Ω \\(fixed", "", "");
        robot.menu("Edit", "Redo");
        setupIs("fix", "");
    }

    private void range() {
        tab(robot, "Bode");
        Chart phase = robot.chart("bode-lower", plot -> true);
        robot.desk.point(phase, 1e5, -30, "mousedown", "1");
        robot.desk.point(phase, 1e4, -30, "mouseup", "1");
        setupIs("fmax", "10000.0");
        Chart plane = nyquist(1);
        Series points = robot.get(() -> ((Plot) plane.getData()).series().getFirst());
        robot.desk.point(plane, points.x()[50], points.y()[50], "mousedown", "1");
        robot.desk.point(plane, points.x()[30], points.y()[30], "mouseup", "1");
        setupIs("fmin", "100.0");
        Text from = robot.find(
                Text.class, "for the lowest frequency", text -> text.getText().equals("100 Hz"));
        robot.photo("fit-range");
        robot.desk.key(from, "Down");
        setupIs("fmin", "79.433");
        robot.enter("From", "10 Hz");
        robot.enter("Weights", "Proportional");
        robot.sees("frequency range, weights");
        pressFit();
        Map<String, String> used = robot.get(
                () -> robot.project().currentFit(shown()).orElseThrow().settings());
        Robot.check("proportional".equals(used.get("weights")), used);
        robot.sees("on 30 points");
    }

    private Canvas drawing(String circuit) {
        return robot.find(Canvas.class, "with " + circuit, canvas -> circuit.equals(canvas.getData()));
    }

    /** Moves the real pointer to a share of a control's width and height. */
    private void pointAt(Control control, double across, double down, String... then) {
        Point at = robot.get(
                () -> control.toDisplay((int) (across * control.getSize().x), (int) (down * control.getSize().y)));
        int scale = Integer.parseInt(System.getenv().getOrDefault("GDK_SCALE", "1"));
        Desk.xdotool(("mousemove " + at.x * scale + " " + at.y * scale + " " + String.join(" ", then))
                .strip()
                .split(" "));
    }

    private void drag() {
        Canvas drawing = drawing("R0-p(R1,C1)");
        pointAt(robot.find(Button.class, "W", button -> button.getText().equals("W")), 0.5, 0.5, "mousedown", "1");
        pointAt(drawing, 0.8, 0.5);
        pointAt(drawing, 0.9, 0.5);
        robot.photo("fit-drag");
        pointAt(drawing, 0.95, 0.5, "mouseup", "1");
        drawing("R0-p(R1,C1)-W1");
        robot.sees("Changed since this fit: circuit.");
        // The Warburg element is the last 68 of 236 points of a drawing that is centred and about 90 % of its size.
        double width = robot.get(() -> drawing.getSize().x);
        pointAt(drawing, 0.5 + 74 / width, 0.55, "mousedown", "1");
        pointAt(drawing, 0.3, 0.5);
        pointAt(drawing, 0.03, 0.5, "mouseup", "1");
        drawing("W1-R0-p(R1,C1)");
    }

    private void keys() {
        Canvas drawing = drawing("W1-R0-p(R1,C1)");
        robot.desk.key(drawing, "Delete");
        drawing("R0-p(R1,C1)");
        robot.desk.key(drawing, "Right");
        robot.desk.key(drawing, "Tab");
        robot.until("the focus to move on", () -> !drawing.isFocusControl());
        robot.press("L");
        drawing("R0-L1-p(R1,C1)");
        robot.menu("Edit", "Undo Add L");
        showsValues("10\\.0", "100\\.0", "10\\.0");

        Table table = robot.table("Fix");
        robot.run(() -> table.setSelection(1));
        robot.desk.key(table, "F2");
        robot.find(
                Text.class,
                "in the table",
                text -> text.getParent() == table && text.getText().equals("100 Ω"));
        Desk.xdotool("key", "Escape");
        robot.until("the keyboard back in the table", table::isFocusControl);
        Desk.xdotool("key", "space");
        showsValues("10\\.0", "100.0 Ω \\(fixed", "10\\.0");
        robot.desk.key(table, "Return");
        robot.find(Text.class, "in the table", text -> text.getParent() == table && text.isFocusControl());
        Desk.xdotool("key", "9", "0", "Return");
        showsValues("10\\.0", "90.00 Ω \\(fixed", "10\\.0");
        // The menu's second entry edits the lower limit.
        robot.desk.key(table, "shift+F10");
        robot.until("the menu", () -> table.getMenu().isVisible());
        Desk.xdotool("key", "Home", "Down", "Return");
        robot.find(Text.class, "for the limit", text -> text.getParent() == table && text.isFocusControl());
        Desk.xdotool("key", "5", "Return");
        setupIs("bounds", "R1=5.0:");

        int results = robot.project().results().size();
        typeCircuit(robot, "");
        drawing("");
        robot.idle();
        Robot.check(robot.project().results().size() == results, "no search was started");
    }

    private void series() {
        open(List.of(100, 200, 300).stream()
                .map(ohms ->
                        Cells.write(robot.folder.resolve("fit/" + ohms + ".csv"), Cells.spectrum(ohms, Cells.POINTS)))
                .toArray(Path[]::new));
        pressFit();
        nyquist(3);
        robot.sees("Edits apply to all 3 selected");
        List<Dataset> series = robot.get(robot.bench::selection);
        robot.run(() -> robot.bench.select(List.of(series.getFirst().id())));
        Button next =
                robot.find(Button.class, "for the next", button -> "Next spectrum".equals(button.getToolTipText()));
        robot.run(() -> next.notifyListeners(SWT.Selection, new Event()));
        showsValues("10\\.0", "200\\.0", "10\\.0");
        Table table = robot.table("Fix");
        Rectangle cell = robot.get(() -> table.getItem(0).getBounds(2));
        Point size = robot.get(table::getSize);
        double row = (cell.y + cell.height / 2.0) / size.y;
        pointAt(table, (cell.x + cell.width / 2.0) / size.x, row, "click", "1");
        robot.find(Text.class, "in the table", text -> text.getParent() == table && text.isFocusControl());
        Desk.xdotool("type", "11");
        pointAt(table, cell.height * 0.6 / size.x, row, "click", "1");
        showsValues("11.00 Ω \\(fixed", "200\\.0", "10\\.0");
        pressFit();
        Robot.check(
                series.stream()
                        .map(dataset ->
                                currentFit(dataset).estimates().getFirst().status() == FittedCircuit.Status.FIXED)
                        .toList()
                        .equals(List.of(false, true, false)),
                "only the second is held");
    }

    private void subtract() {
        int before = robot.project().datasets().size();
        robot.menu("Analyse", "Correct", "Subtract");
        robot.fill("circuit", "R0");
        robot.fill("values", "R0=10");
        robot.press("Run");
        robot.until("the new spectrum", () -> robot.project().datasets().size() == before + 1);
        robot.idle();
        // The arc has no real part left at 100 kHz.
        Robot.checkNear(0, ((Spectrum) robot.project().datasets().getLast().measurement()).real(0), 0.01);
        robot.menu("Edit", "Undo Subtract");
        robot.until("no new spectrum", () -> robot.project().datasets().size() == before);
    }

    private void suggestions() {
        robot.startAfresh();
        open(Path.of(System.getProperty("argand.home"), "examples", "lithium-cell.csv"));
        tab(robot, "Suggested circuits");
        pressFit();
        String found = robot.get(() -> currentFit(shown()).circuit());
        Canvas other = robot.find(
                Canvas.class,
                "with another circuit",
                card -> card.getToolTipText() instanceof String tip
                        && tip.startsWith("Fit ")
                        && !tip.equals("Fit " + found));
        robot.fitsItsText();
        pointAt(robot.get(robot::window), 0.1, 0.6);
        robot.photo("page-fit");
        String wanted = robot.get(other::getToolTipText).substring("Fit ".length());
        pointAt(other, 0.2, 0.5, "click", "1");
        robot.until("the other fit", () -> currentFit(shown()).circuit().equals(wanted));
        tab(robot, "Elements' shares");
        robot.chart("shares", plot -> plot.series().size() > 3);
        robot.photo("fit-shares");
    }
}
