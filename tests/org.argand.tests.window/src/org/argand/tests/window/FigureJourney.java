package org.argand.tests.window;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.argand.core.plot.Plot;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.project.figure.ProjectFigures;
import org.argand.report.figure.Figure;
import org.argand.report.figure.FigureStyle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;

/** The Figure page, on the simulated pellet at four temperatures. */
record FigureJourney(Robot robot) implements Runnable {
    private static final int SPECTRA = 4;

    @Override
    public void run() {
        robot.step("fitted spectra are a figure at once, and two clicks make a PDF of it", this::draft);
        robot.step("limits, labels and series are edited, refused with a reason, and undone", this::edit);
        robot.step("panels are added, and the figure goes to the clipboard", this::panels);
        robot.step("plots on other pages become figures and panels", this::fromAnotherPage);
    }

    /** The figure that the preview shows, once it passes the test. */
    private Figure preview(String what, Predicate<Figure> test) {
        Canvas canvas =
                robot.find(Canvas.class, what, found -> found.getData() instanceof Figure figure && test.test(figure));
        return (Figure) robot.get(canvas::getData);
    }

    private void draft() {
        robot.startAfresh();
        robot.page("Figure");
        robot.sees("Open spectra, and their figure appears here.");
        robot.open(Path.of(System.getProperty("argand.home"), "examples/materials/pellet.csv"));
        robot.until("the spectra", () -> robot.project().datasets().size() == SPECTRA);
        robot.idle();
        Job fit = Job.of(Context.of(robot.bench.catalog()), "fit", Map.of("circuit", "p(R1,C1)-p(R2,CPE2)-CPE3"));
        for (Dataset dataset : robot.project().datasets()) {
            Result result = fit.run(List.of(dataset.used()));
            robot.run(() ->
                    robot.bench.document().edit("Fit", edit -> edit.addResult("Fit", result, List.of(dataset))));
        }
        robot.page("Figure");
        preview(
                "the draft",
                figure -> figure.shown(0).series().size() == 2 * SPECTRA
                        && figure.notices().isEmpty());
        robot.fitsItsText();
        robot.photo("figure-draft");
        Robot.check(ProjectFigures.list(robot.project()).isEmpty(), "a draft is not saved");
        Path pdf = robot.folder.resolve("pellet.pdf");
        robot.press("Export PDF…");
        robot.desk.chooseFile("Export Figure", pdf);
        robot.sees("Wrote ");
        Robot.check(
                pdf.toFile().length() > 10_000
                        && ProjectFigures.list(robot.project()).size() == 1,
                "it is written and kept");
    }

    /** Types, and presses Enter. */
    private void type(Text field, String text) {
        robot.run(() -> {
            field.setText(text);
            field.notifyListeners(SWT.DefaultSelection, new Event());
        });
    }

    private Text limit(int index) {
        return robot.await(
                "a limit",
                () -> robot.all(Text.class)
                        .filter(text -> String.valueOf(text.getToolTipText()).startsWith("A number as on the axis"))
                        .skip(index)
                        .findFirst());
    }

    private void edit() {
        type(limit(1), "600");
        preview("600 kΩ", figure -> Math.abs(figure.view(0).x().max() - 600e3) < 1e-3);
        Text end = limit(1);
        robot.until("the limit with its unit", () -> end.getText().equals("600 kΩ"));
        type(limit(0), "3 V");
        robot.sees("Limit: ");
        type(limit(0), "");
        robot.menu("Edit", "Undo");
        preview("the old limits", figure -> figure.view(0).x().max() != 600e3);
        robot.enter("x axis", "Re *Z*");
        preview("the label", figure -> figure.panels().getFirst().style().isGiven(FigureStyle.X.label));
        robot.menu("Edit", "Undo");
        robot.press("Series");
        robot.enter("Marker", "Square");
        Table series = robot.find(
                Table.class, "of series", table -> table.getColumnCount() == 0 && table.getItemCount() == SPECTRA);
        robot.run(() -> {
            Event untick = new Event();
            untick.item = series.getItem(SPECTRA - 1);
            untick.detail = SWT.CHECK;
            series.getItem(SPECTRA - 1).getText();
            series.getItem(SPECTRA - 1).setChecked(false);
            series.notifyListeners(SWT.Selection, untick);
        });
        preview("one spectrum less", figure -> figure.shown(0).series().size() == 2 * (SPECTRA - 1));
        robot.fitsItsText();
        robot.photo("figure-series");
        robot.menu("Edit", "Undo");
        robot.menu("Edit", "Undo");
        robot.press("Series");
    }

    private void panels() {
        choose(menuButton("Panels"), "Add Bode Modulus");
        choose(menuButton("Panels"), "Add Bode Phase");
        preview("three panels", figure -> figure.panels().size() == 3 && Math.round(figure.widthMm()) == 175);
        Combo panels =
                robot.find(Combo.class, "of panels", list -> list.getText().startsWith("(c) "));
        robot.run(() -> {
            panels.select(0);
            panels.notifyListeners(SWT.Selection, new Event());
        });
        robot.find(Text.class, "of the first panel", field -> field.getMessage().equals("Z′"));
        robot.press("Legend, circuit and labels");
        robot.fitsItsText();
        robot.photo("page-figure");
        robot.press("Legend, circuit and labels");
        robot.press("Advanced");
        robot.fitsItsText();
        robot.photo("figure-advanced");
        robot.press("Copy");
        robot.sees("The figure is on the clipboard.");
        Robot.check(
                pasted(ImageTransfer.getInstance()) instanceof ImageData image && image.width == 2067,
                "175 mm at 300 dpi");
        choose(menuButton("Other formats"), "Copy the Plotted Numbers");
        robot.sees("The plotted numbers are on the clipboard.");
        Robot.check(
                pasted(TextTransfer.getInstance()).toString().startsWith("(a) 26.9 °C: Z′ (Ω)\t"),
                pasted(TextTransfer.getInstance()).toString().substring(0, 60));
    }

    private Object pasted(Transfer kind) {
        return robot.get(() -> {
            Clipboard clipboard = new Clipboard(robot.display);
            Object content = Objects.requireNonNullElse(clipboard.getContents(kind), "");
            clipboard.dispose();
            return content;
        });
    }

    private void fromAnotherPage() {
        robot.page("Data");
        Chart chart = robot.chart("nyquist", plot -> true);
        choose(robot.get(() -> chart.getPlotArea().getControl()), "Add to Figure 1");
        robot.showsPage("Figure");
        preview(
                "four panels",
                figure -> figure.panels().size() == 4 && figure.shown(3).equalScales());
        robot.page("Series");
        robot.chart("trend", plot -> plot.x().label().equals("1000 K / T"));
        robot.press("Make figure");
        robot.showsPage("Figure");
        preview(
                "the Arrhenius plot",
                figure -> figure.shown(0).id().equals("trend")
                        && figure.shown(0).series().getFirst().size() == SPECTRA);
        robot.page("DRT");
        robot.find(
                Button.class,
                "once the curves are done",
                button -> button.getText().equals("Make figure") && button.isEnabled());
        Chart curves = robot.find(
                Chart.class,
                "of the curves",
                found ->
                        found.getData() instanceof Plot plot && plot.y().label().startsWith("γ"));
        choose(robot.get(() -> curves.getPlotArea().getControl()), "Add to Figure 2");
        preview(
                "both",
                figure -> figure.panels().size() == 2 && figure.notices().isEmpty());
        robot.photo("figure-others");
    }

    private Control menuButton(String text) {
        return robot.find(Button.class, text, button -> button.getText().startsWith(text) && button.getMenu() != null);
    }

    private void choose(Control owner, String entry) {
        robot.run(() -> {
            owner.getMenu().notifyListeners(SWT.Show, new Event());
            Arrays.stream(owner.getMenu().getItems())
                    .filter(item -> item.getText().equals(entry))
                    .findFirst()
                    .orElseThrow()
                    .notifyListeners(SWT.Selection, new Event());
        });
    }
}
