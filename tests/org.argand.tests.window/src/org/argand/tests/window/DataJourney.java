package org.argand.tests.window;

import java.util.Arrays;
import java.util.List;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.project.Dataset;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;

/** The table of spectra and the Data page. It starts and ends with an empty project. */
record DataJourney(Robot robot) implements Runnable {
    private static final int OUTLIER = 28;
    private static final double[] RESISTANCES_OHM = {200, 150, 100, 80, 50, 30};

    @Override
    public void run() {
        robot.startAfresh();
        robot.step("a bad file is named, and the good one is still imported", this::importFiles);
        robot.step("Bode is |Z| and phase against log f", this::bode);
        robot.step("a click masks the point under the pointer, and the verdict follows", this::mask);
        robot.step("a dropped table without a header is previewed before it is imported", this::preview);
        robot.step("a pattern for the names is proposed, previewed and applied", this::conditions);
        robot.step("the table sorts, and a spectrum without a tick leaves the overlay", this::table);
        robot.step("an overlay is coloured by a condition, in any representation", this::overlay);
        robot.step("the pages and the table are reached by keys", this::keys);
        robot.startAfresh();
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
        shows("Valid", "suspect");
        robot.press("Mask");
        robot.desk.point(robot.chart("nyquist", plot -> true), 60, 20, "click", "1");
        robot.sees("1 point masked");
        robot.press("Mask");
        shows("Valid", "pass");
        robot.press("Points");
        Table points = robot.table("Mask");
        robot.until("the mask", () -> Robot.cells(points, "Mask").indexOf("masked") == OUTLIER);
        robot.menu("Edit", "Undo Mask Points");
        robot.until("no mask", () -> !Robot.cells(points, "Mask").contains("masked"));
        robot.press("Plots");
    }

    private Table spectra() {
        return robot.find(Table.class, "of spectra", table -> (table.getStyle() & SWT.CHECK) != 0);
    }

    private void shows(String column, String... cells) {
        Table table = spectra();
        robot.until(
                column + " " + Arrays.toString(cells),
                () -> Robot.cells(table, column).equals(List.of(cells)));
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
        robot.startAfresh();
    }

    private void conditions() {
        for (int i = 0; i < RESISTANCES_OHM.length; i++) {
            Cells.write(
                    robot.folder.resolve("warming/cell_" + (10 + 10 * i) + "C.csv"),
                    Cells.spectrum(RESISTANCES_OHM[i], Cells.POINTS));
        }
        robot.open(robot.folder.resolve("warming"));
        Text pattern =
                robot.find(Text.class, "with a proposal", text -> text.getText().equals("cell_{temperature}C"));
        robot.sees("The names give the temperature.");
        robot.run(() -> pattern.setText("cell_{cycle}0C_x"));
        robot.sees("No name fits");
        robot.run(() -> pattern.setText("cell_{temperature}C"));
        robot.sees("The names give the temperature.");
        Robot.check(robot.project().datasets().getFirst().conditions().values().isEmpty(), "nothing is applied yet");
        robot.press("Apply");
        robot.sees("Applied");
        robot.press("Conditions");
        robot.accept(robot.typeInCell(robot.table("Temperature"), RESISTANCES_OHM.length - 1, "Temperature", "5 °C"));
        robot.until(
                "the edited condition",
                () -> robot.project()
                                .datasets()
                                .getLast()
                                .conditions()
                                .number("temperature")
                                .orElse(0)
                        == 278.15);
        robot.press("Plots");
    }

    private void table() {
        Table table = spectra();
        robot.until(
                "a column for the temperature",
                () -> table.getColumn(2).getText().equals("T"));
        robot.run(() -> table.getColumn(2).notifyListeners(SWT.Selection, new Event()));
        shows("Name", "cell_60C.csv", "cell_10C.csv", "cell_20C.csv", "cell_30C.csv", "cell_40C.csv", "cell_50C.csv");
        robot.run(() -> {
            Event tick = new Event();
            tick.detail = SWT.CHECK;
            tick.item = table.getItem(0);
            table.getItem(0).setChecked(false);
            table.notifyListeners(SWT.Selection, tick);
        });
        robot.chart("nyquist", plot -> plot.series().size() == 5);
        Robot.check(!robot.project().datasets().getLast().isVisible(), "the row's own spectrum has lost its tick");
        robot.menu("Edit", "Undo Untick");
        robot.chart("nyquist", plot -> plot.series().size() == 6);
    }

    private void overlay() {
        robot.press("Advanced");
        robot.enter("Colour by", "temperature");
        robot.chart(
                "nyquist",
                plot -> plot.series().size() == 6
                        && Math.abs(plot.series().getFirst().x()[Cells.POINTS - 1] - 40) < 0.01);
        robot.enter("Show", "Admittance");
        robot.chart(
                "nyquist",
                plot -> plot.x().unit().equals(Unit.SIEMENS)
                        && Math.abs(plot.series().getFirst().x()[0] - 0.1) < 1e-3);
        robot.enter("Show", "Impedance");
        robot.enter("Colour by", "spectrum");
        robot.press("Advanced");
    }

    private void keys() {
        Table table = spectra();
        robot.desk.key(table, "ctrl+1");
        robot.showsPage("Start");
        Desk.xdotool("key", "ctrl+2");
        robot.showsPage("Data");
        Desk.xdotool("key", "ctrl+0");
        robot.until("the focus in the table", table::isFocusControl);
        Desk.xdotool("key", "space");
        robot.until("no tick", () -> robot.project().datasets().stream().noneMatch(Dataset::isVisible));
        Desk.xdotool("key", "F2");
        robot.sees("New name:");
        robot.press("Cancel");
        robot.menu("Window", "Units");
        robot.enter("Temperature", "K");
        robot.press("OK");
        robot.until("kelvin", () -> Robot.cells(table, "T").getFirst().endsWith(" K"));
        robot.menu("Window", "Units");
        robot.enter("Temperature", "°C");
        robot.press("OK");
        shows("T", "5.0 °C", "10.0 °C", "20.0 °C", "30.0 °C", "40.0 °C", "50.0 °C");
    }
}
