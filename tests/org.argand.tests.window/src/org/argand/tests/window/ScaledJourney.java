package org.argand.tests.window;

import java.util.stream.IntStream;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swtchart.Chart;

/** The window was started on a scaled display. */
record ScaledJourney(Robot robot) implements Runnable {
    private static final int OUTLIER = 20;

    @Override
    public void run() {
        robot.step("a click picks the point under the pointer", this::pick);
        robot.step("axes are visible in both themes", () -> {
            checkAxes();
            robot.menu("Window", "Switch Light and Dark");
            checkAxes();
        });
        robot.step("no view clips its text", this::text);
    }

    private void pick() {
        int before = robot.project().datasets().size();
        robot.open(Cells.write(robot.folder.resolve("scaled" + before + ".csv"), Cells.withOutlier(OUTLIER)));
        robot.sees("scaled" + before + ".csv, 51 points");
        robot.press("Mask");
        robot.desk.point(robot.chart("nyquist", plot -> true), 60, 20, "click", "1");
        robot.until("the mask", () -> robot.project().datasets().getLast().isMasked(OUTLIER));
        robot.press("Mask");
    }

    /** Below the plot area there is only paper and lettering, which must differ by more than half the range of brightness. */
    private void checkAxes() {
        Chart chart = robot.chart("nyquist", plot -> true);
        robot.run(() -> {
            ImageData picture = PlotJourney.photograph(chart);
            Rectangle area = chart.getPlotArea().getBounds();
            float paper = picture.palette.getRGB(picture.getPixel(1, picture.height - 1))
                    .getHSB()[2];
            boolean lettered = IntStream.range(area.y + area.height + 1, picture.height)
                    .anyMatch(y -> IntStream.range(0, picture.width)
                            .anyMatch(x -> Math.abs(picture.palette.getRGB(picture.getPixel(x, y))
                                                    .getHSB()[2]
                                            - paper)
                                    > 0.5));
            Robot.check(lettered, "the axis stands out from paper of brightness " + paper);
        });
    }

    private void text() {
        FitJourney.typeCircuit(robot, "R0-p(R1,CPE1)");
        robot.sees("Fit: done");
        for (String page : LayoutJourney.PAGES) {
            robot.page(page);
            robot.fitsItsText();
        }
    }
}
