package org.argand.tests.window;

import java.nio.file.Path;
import java.util.List;
import org.argand.core.plot.Series;
import org.argand.project.ProjectDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** The project's history, report and file. It leaves cells.argand open, with three spectra. */
record ProjectJourney(Robot robot) implements Runnable {
    private static final String NOTE = "<b>=1+1</b> & µ";

    @Override
    public void run() {
        robot.startAfresh();
        robot.step("a deleted fit leaves the table and the plot, and undo brings it back", this::history);
        robot.step("the project is exported as a report", this::report);
        robot.step("a saved project reopens the same without its files", this::saveAndReopen);
        robot.step("a second writer is noticed", this::conflict);
        robot.step("the command line reads the open project, without a display", this::commandLine);
    }

    private void history() {
        for (int ohm = 100; ohm <= 300; ohm += 100) {
            Cells.write(robot.folder.resolve("cells/" + ohm + ".csv"), Cells.spectrum(ohm, Cells.POINTS));
        }
        robot.open(robot.folder.resolve("cells"));
        robot.sees("3 selected");
        String first = robot.project().datasets().getFirst().id();
        robot.run(() -> robot.bench.select(List.of(first)));
        robot.menu("Analyse", "Run the Fit");
        robot.until("a fit", () -> !robot.project().results().isEmpty());
        robot.idle();
        robot.page("Data");
        showsFits(1);
        Table history = robot.table("Result");
        robot.until("the current fit", () -> Robot.cells(history, "Of").contains("current fit"));
        robot.run(() -> {
            history.setSelection(Robot.cells(history, "Of").indexOf("current fit"));
            history.notifyListeners(SWT.Selection, new Event());
        });
        robot.desk.key(history, "Delete");
        showsFits(0);
        Robot.check(robot.project().datasets().size() == 3, "the spectrum stays");
        robot.menu("Edit", "Undo Delete");
        showsFits(1);
    }

    private void showsFits(int count) {
        robot.chart("nyquist", plot -> Robot.series(plot, Series.Style.LINE).size() == count);
        Table spectra = robot.table("Valid");
        robot.until(
                "the misfit",
                () -> Robot.cells(spectra, "Misfit").stream()
                                .filter(cell -> !cell.isEmpty())
                                .count()
                        == count);
    }

    private void report() {
        Path report = robot.folder.resolve("project.html");
        robot.menu("File", "Export Report");
        robot.desk.chooseFile("Export Report", report);
        Robot.check(
                Robot.read(report).contains("R0-p(R1,C1)") && Robot.read(report).contains("<svg"),
                "the report has results and plots");
    }

    private Path file() {
        return robot.folder.resolve("cells.argand");
    }

    private void saveAndReopen() {
        robot.desk.focusWindow();
        Desk.xdotool("key", "ctrl+s");
        robot.desk.chooseFile("Save Project", file());
        robot.until("a clean title", () -> robot.window().getText().startsWith("cells "));
        robot.page("Notes");
        Text notes = robot.find(Text.class, "for notes", text -> (text.getStyle() & SWT.MULTI) != 0);
        robot.run(() -> notes.setText(NOTE));
        robot.menu("File", "New Project");
        robot.press("Save");
        robot.until("an empty project", () -> robot.project().datasets().isEmpty());
        Robot.check(
                robot.folder
                        .resolve("cells")
                        .toFile()
                        .renameTo(robot.folder.resolve("moved").toFile()),
                "the files are moved");
        robot.menu("File", "Open Recent", file().toString());
        robot.sees("100.csv, 51 points");
        showsFits(1);
        Robot.check(
                robot.project().datasets().getFirst().notes().equals(NOTE),
                "the note that was still being typed is saved");
        robot.page("History");
    }

    private void conflict() {
        ProjectDocument.update(file(), (project, editor) -> editor.setProjectNotes("from elsewhere"));
        robot.menu("Edit", "Delete");
        robot.menu("File", "Save");
        robot.sees("was changed by another program");
        robot.press("Cancel");
        Robot.check(
                ProjectDocument.open(file()).orThrow().project().notes().equals("from elsewhere"),
                "the other writer's work is kept");
        robot.menu("Edit", "Undo Delete");
        robot.open(file());
        robot.until("the other version", () -> robot.project().notes().equals("from elsewhere"));
    }

    private void commandLine() {
        ProcessBuilder read = new ProcessBuilder(
                Path.of(System.getProperty("argand.home"), "argand").toString(), "read", file().toString(), "--json");
        read.environment().remove("DISPLAY");
        Path printed = robot.folder.resolve("read.jsonl");
        Desk.finish(read.redirectOutput(printed.toFile()));
        Robot.check(Robot.read(printed).lines().count() == 3, Robot.read(printed));
    }
}
