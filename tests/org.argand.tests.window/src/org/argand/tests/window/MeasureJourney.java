package org.argand.tests.window;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;

/** Measures on the simulator, and ends by closing the window in the middle of a sweep. */
record MeasureJourney(Robot robot) implements Runnable {
    @Override
    public void run() {
        robot.step("a sweep is validated as it ends", this::sweep);
        robot.step("a workflow waits for the operator's answer", this::prompt);
        robot.step("a running sweep is plotted live with the time left, and Stop keeps its points", this::stop);
        robot.step("closing the window asks before it stops a measurement", this::close);
        robot.press(robot.bench.document().file().isPresent() ? "Save" : "Don't Save");
    }

    private void prompt() {
        robot.menu("Analyse", "Testing", "Probe");
        robot.fill("ask", "true");
        robot.press("Run");
        robot.sees("Connect the probe");
        robot.press("Decline");
        robot.sees("refused as asked");
        robot.press("OK");
        robot.page("Workflow");
        robot.press("Run");
        robot.press("Continue");
        robot.sees("background");
    }

    private void sweep() {
        robot.menu("Measure", "Measure a spectrum");
        robot.fill("amplitude", "10 kV");
        robot.sees("It cannot start");
        robot.fill("amplitude", "");
        robot.sees("Takes about");
        robot.fill("sample", "Cell A");
        robot.photo("measure-empty");
        robot.press("Start");
        robot.find(Label.class, "with the verdict", label -> label.getText().equals("pass"));
        Robot.check(
                robot.project().datasets().getLast().measurement().origin().simulated(),
                "the data are marked as simulated");
        Robot.check(robot.project().datasets().getLast().name().equals("Cell A"), "the sample names the data");
        robot.fitsItsText();
        robot.photo("measure-done");
    }

    /** The last point alone would take 1000 s. */
    private void startSlowSweep() {
        robot.press("Start");
        robot.sees(" left");
        robot.chart("nyquist", plot -> plot.series().getFirst().size() >= 3);
    }

    private void stop() {
        int before = robot.project().datasets().size();

        robot.page("Measure");
        robot.fill("sweep", "100k:1m:3");
        robot.press("The instrument's own settings");
        robot.fill("speed", "1");
        startSlowSweep();
        robot.photo("measure-running");
        robot.press("Stop");
        robot.sees("Stopped before the end. The output is off.");
        Robot.check(robot.project().datasets().size() == before + 1, "the points are in the project");
    }

    private void close() {
        startSlowSweep();
        robot.menu("File", "Quit");
        robot.press("Keep Running");
        robot.sees(" left");
        robot.menu("File", "Quit");
        Button stop = robot.find(
                Button.class, "Stop", button -> button.getText().equals("Stop") && button.getShell() != robot.window());
        robot.start(() -> stop.notifyListeners(SWT.Selection, new Event()));
        robot.find(
                Label.class,
                "with the instrument's state",
                label -> label.getShell() != robot.window() && label.getText().contains("The output is off."));
        robot.press("OK");
    }
}
