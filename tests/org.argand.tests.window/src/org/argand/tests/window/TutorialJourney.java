package org.argand.tests.window;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.argand.project.Dataset;
import org.argand.report.figure.Figure;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Label;

/** The steps of docs/tutorial.md with the real pointer. It takes the tutorial's pictures, and counts the clicks of the two daily jobs. */
record TutorialJourney(Robot robot) implements Runnable {
    private static final Path EXAMPLES = Path.of(System.getProperty("argand.home"), "examples");
    private static final Pattern ENERGY = Pattern.compile("The activation energy of R2 is ([\\d.]+)");

    @Override
    public void run() {
        robot.step("a first file is validated and fitted", this::firstFile);
        robot.step("from files to a figure for a paper takes at most 12 clicks", this::figure);
        robot.step(
                "from a temperature series to an activation energy, with a repair, takes at most 15 clicks",
                this::energy);
        robot.step("the simulator measures a spectrum", this::measure);
        robot.startAfresh();
    }

    private void firstFile() {
        robot.startAfresh();
        Mouse mouse = new Mouse(robot);
        mouse.press("Open files…");
        mouse.choose("Open", EXAMPLES.resolve("randles.csv"));
        robot.showsPage("Data");
        mouse.page("Validate");
        robot.sees("passes the Kramers-Kronig test");
        robot.photo("tutorial-validate");
        fit(mouse);
        robot.photo("tutorial-fit");
        mouse.page("Figure");
        preview(1);
        robot.photo("tutorial-figure");
    }

    private void fit(Mouse mouse) {
        mouse.page("Fit");
        mouse.press("Fit");
        robot.until(
                "the fits",
                () -> robot.project().datasets().stream()
                        .allMatch(dataset -> robot.project().currentFit(dataset).isPresent()));
        robot.idle();
    }

    private void preview(int spectra) {
        robot.find(
                Canvas.class,
                "with the figure",
                found -> found.getData() instanceof Figure figure
                        && figure.shown(0).series().size() == 2 * spectra);
    }

    private Mouse fittedSeries() {
        robot.startAfresh();
        Mouse mouse = new Mouse(robot);
        mouse.press("Import a folder…");
        mouse.choose("Import Folder", EXAMPLES.resolve("tutorial"));
        robot.sees("The names give the temperature.");
        robot.photo("page-data");
        mouse.press("Apply");
        robot.sees("Applied");
        fit(mouse);
        return mouse;
    }

    private void figure() {
        Mouse mouse = fittedSeries();
        mouse.page("Figure");
        preview(6);
        Path pdf = robot.folder.resolve("tutorial.pdf");
        mouse.press("Export PDF…");
        mouse.choose("Export Figure", pdf);
        robot.sees("Wrote ");
        Robot.check(pdf.toFile().length() > 10_000 && mouse.clicks() <= 12, mouse.clicks() + " clicks");
    }

    /** The series was simulated with 0.55 eV, and the coldest spectrum with R2 = 400 kΩ. */
    private void energy() {
        Mouse mouse = fittedSeries();
        mouse.page("Series");
        double before = shownEnergyEv(Double.NaN);
        robot.photo("tutorial-series");
        mouse.doubleClick(robot.table("Spectrum"), "Spectrum", "pellet_20C.csv");
        robot.showsPage("Fit");
        robot.until("the coldest spectrum", () -> robot.bench.selection().size() == 1);
        int results = robot.project().results().size();
        robot.sees("It was fitted in a series");
        mouse.fromMenu(robot.table("Fix"), "Name", "CPE1 n", "Fix at the Median");
        mouse.press("Fit");
        robot.until("the repair", () -> robot.project().results().size() > results);
        robot.idle();
        robot.photo("tutorial-repair");
        Dataset coldest = robot.get(() -> robot.bench.selection().getFirst());
        Robot.checkNear(
                400e3,
                robot.project()
                        .currentFit(coldest)
                        .orElseThrow()
                        .circuit()
                        .estimate("R2")
                        .value(),
                25e3);
        mouse.page("Series");
        double after = shownEnergyEv(before);
        Robot.check(
                Math.abs(after - 0.55) < Math.min(0.005, Math.abs(before - 0.55)), before + " eV, and then " + after);
        Robot.check(mouse.clicks() <= 15, mouse.clicks() + " clicks");
    }

    private double shownEnergyEv(double otherThan) {
        return robot.await(
                "an activation energy",
                () -> robot.all(Label.class)
                        .flatMap(label -> ENERGY.matcher(label.getText()).results())
                        .map(found -> Double.valueOf(found.group(1)))
                        .filter(energy -> energy != otherThan)
                        .findFirst());
    }

    private void measure() {
        robot.startAfresh();
        Mouse mouse = new Mouse(robot);
        mouse.page("Measure");
        robot.sees("Takes about");
        mouse.press("Start");
        robot.until("a spectrum", () -> robot.project().datasets().size() == 1);
        robot.idle();
        robot.photo("tutorial-measure");
    }
}
