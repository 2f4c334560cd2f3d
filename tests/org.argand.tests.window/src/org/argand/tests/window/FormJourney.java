package org.argand.tests.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.workflow.Result;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** The Workflow page and the units for display. The pellet is simulated. */
record FormJourney(Robot robot) implements Runnable {
    @Override
    public void run() {
        robot.step("a number is read in the unit beside its field, and Enter runs", this::units);
        robot.step("the chosen units reach the result and the form", this::chooseUnits);
        robot.step("a missing or bad entry is explained at its field, and lists follow the data", this::lists);
        robot.step("a circuit's parameters and a sweep have fields of their own", this::parameters);
        robot.menu("File", "New Project");
        robot.press("Don't Save");
        robot.until("an empty project", () -> robot.project().datasets().isEmpty());
    }

    private void choose(String id) {
        var workflow = robot.bench.catalog().require(ExtensionPoint.WORKFLOWS, id);
        robot.choose(workflow);
        robot.sees(workflow.description());
    }

    private List<Control> fields(String key) {
        Composite frame = new FormFiller(robot).frame(key);
        return robot.get(() -> FormFiller.fields(frame));
    }

    private void type(String key, int field, String text) {
        Text typed = (Text) fields(key).get(field);
        robot.run(() -> typed.setText(text));
    }

    private Result lastResult() {
        return robot.project().results().getLast().result();
    }

    private void units() {
        robot.open(Path.of(System.getProperty("argand.home"), "examples", "materials", "pellet.csv"));
        robot.until("the spectra", () -> !robot.bench.selection().isEmpty());
        robot.menu("Edit", "Select All");
        choose("conductivity");
        type("thickness", 0, "1000");
        robot.sees("This is unusual");
        type("thickness", 0, "1");
        type("diameter", 0, "10");
        Control diameter = fields("diameter").getFirst();
        robot.run(() -> diameter.notifyListeners(SWT.DefaultSelection, new Event()));
        robot.sees("S/cm");
        Map<String, String> settings = lastResult().provenance().orElseThrow().settings();
        Robot.check(settings.equals(Map.of("thickness", "1 mm", "diameter", "10 mm")), settings);
        robot.fitsItsText();
        robot.photo("page-workflow");
    }

    private void chooseUnits() {
        temperatureIn("K");
        robot.photo("units-kelvin");
        temperatureIn("°C");
    }

    private void temperatureIn(String unit) {
        robot.menu("Window", "Units");
        robot.enter("Temperature", unit);
        robot.photo("units");
        robot.press("OK");
        robot.until(
                "temperatures in " + unit,
                () -> robot.all(Table.class)
                        .filter(table -> table.getColumnCount() > 1
                                && table.getColumn(1).getText().equals("Temperature"))
                        .anyMatch(table -> table.getItem(0).getText(1).endsWith(" " + unit)));
    }

    private void lists() {
        choose("trend");
        robot.press("Run");
        robot.sees("This is needed");
        Combo against = (Combo) fields("against").getFirst();
        Robot.check(robot.get(() -> against.indexOf("temperature") >= 0), "the data's conditions are listed");
        robot.fill("against", "temperature");
        type("frequencies", 0, "1,5");
        robot.sees("2 values: 1 Hz; 5 Hz");
        type("frequencies", 0, "1 V");
        robot.sees("wrong unit");
        robot.fitsItsText();
        robot.photo("form-trend");
        choose("fit");
        robot.fill("circuit", "R0-p(R1,CPE1)");
        robot.fill("bounds", "CPE1_1=0.5:1");
        robot.fill("fmin", "1k");
        robot.fill("fmax", "1");
        robot.press("Run");
        robot.sees("“Lowest frequency” must be below “Highest frequency”");
        robot.photo("form-fit");
    }

    private void parameters() {
        choose("simulate");
        robot.fill("circuit", "R0-C1");
        type("values", 1, "10");
        type("values", 3, "4,7u");
        robot.sees("has a comma");
        type("values", 3, "1m");
        type("sweep", 0, "1k");
        robot.fitsItsText();
        robot.photo("form-simulate");
        robot.press("Run");
        robot.sees("Simulate a circuit: done.");
        var made = lastResult().spectra().getFirst();
        Robot.check(made.size() == 51, "five decades, by the default's other parts");
        Robot.checkNear(-1 / (2 * Math.PI), made.imaginary(0), 1e-12);
    }
}
