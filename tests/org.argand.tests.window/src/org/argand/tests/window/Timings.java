package org.argand.tests.window;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.project.Item;
import org.argand.workbench.PlotView;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;

/** Prints how long the window takes to start, to open a large project and to draw a large overlay. */
record Timings(Robot robot) implements Runnable {
    private static final int SPECTRA = 2000;
    private static final int OVERLAID = 500;
    private static final int REPEATS = 9;

    static long heapBytes() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static void print(String format, Object... values) {
        System.out.println("TIME " + String.format(Locale.ROOT, format, values));
    }

    private static double cpuS() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
    }

    @Override
    public void run() {
        robot.sees("Drop measurement files");
        print(
                "From the launcher to a usable window: %.1f s (%.1f s of CPU)",
                (System.currentTimeMillis() - Long.getLong("argand.launched")) / 1e3, cpuS());
        robot.sees("Examples");
        Path file = robot.folder.resolve("large.argand");
        if (Files.exists(file)) {
            open(file);
            overlay();
        }
        Runtime.getRuntime().halt(0);
    }

    private void open(Path file) {
        long start = System.nanoTime();
        double cpu = cpuS();
        robot.open(file);
        robot.chart("nyquist", plot -> true);
        robot.find(Table.class, "of all spectra", table -> table.getItemCount() == SPECTRA);
        print(
                "Opening %d spectra, to the table and the first plot: %.1f s (%.1f s of CPU), then %d MB of heap",
                SPECTRA, (System.nanoTime() - start) / 1e9, cpuS() - cpu, heapBytes() >> 20);
    }

    private void overlay() {
        List<String> ids = robot.project().datasets().stream().map(Item::id).toList();
        double[] selectingMs = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            int count = OVERLAID + i % 2;
            long start = System.nanoTime();
            robot.run(() -> robot.bench.select(ids.subList(0, count)));
            Chart chart = robot.chart("nyquist", plot -> plot.series().size() == count);
            robot.run(() -> PlotJourney.photograph(chart.getParent()));
            selectingMs[i] = (System.nanoTime() - start) / 1e6;
        }
        print("Selecting %d spectra, to three painted plots: %.0f ms", OVERLAID, median(selectingMs));
        Shell shell = robot.get(() -> new Shell(robot.window()));
        Plot plot = PlotJourney.overlay(OVERLAID);
        PlotView view = robot.get(() -> new PlotView(shell));
        Chart plain = robot.get(() -> new Chart(shell, SWT.NONE));
        robot.run(shell::open);
        double ours = redrawMs(view.control(), () -> view.show(plot));
        double theirs = redrawMs(plain, () -> fill(plain, plot));
        print(
                "Redrawing %d spectra of 60 points at 800 × 500: %.0f ms; as SWTChart's own series %.0f ms, %.1f times as long",
                OVERLAID, ours, theirs, theirs / ours);
        print(
                "Peak memory of the process: %s",
                Robot.read(Path.of("/proc/self/status")).replaceFirst("(?s).*VmHWM:\\s*(\\d+ kB).*", "$1"));
    }

    /** From new data to the finished picture. */
    private double redrawMs(Control chart, Runnable show) {
        robot.run(() -> chart.setSize(800, 500));
        return median(IntStream.range(0, REPEATS)
                .mapToDouble(i -> robot.get(() -> {
                    long start = System.nanoTime();
                    show.run();
                    PlotJourney.photograph(chart);
                    return (System.nanoTime() - start) / 1e6;
                }))
                .toArray());
    }

    private static void fill(Chart chart, Plot plot) {
        chart.suspendUpdate(true);
        chart.getLegend().setVisible(false);
        for (Series series : plot.series()) {
            ILineSeries<?> line =
                    (ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, series.label());
            line.setXSeries(series.x());
            line.setYSeries(series.y());
            line.setLineStyle(LineStyle.NONE);
            line.setSymbolSize(2);
        }
        chart.suspendUpdate(false);
        chart.getAxisSet().adjustRange();
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
