package org.argand.workbench.internal.start;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.argand.core.Progress;
import org.argand.core.Spectrum;
import org.argand.core.catalog.Catalog;
import org.argand.workbench.internal.instrument.ProjectPlan;
import org.argand.workbench.internal.project.Reading;
import org.argand.workbench.internal.widgets.Icons;
import org.argand.workbench.internal.widgets.Theme;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;

/** An example's first spectra as a small Nyquist plot without axes. An example without spectra gets an icon. */
record Thumbnail(List<Spectrum> spectra, String icon) {
    private static final int MOST_SPECTRA = 2;
    private static final int MARGIN = 9;
    private static final int TALLEST = 2;

    /** Reads the example's files. */
    static Thumbnail of(StartExample example, Catalog catalog) {
        boolean measures = example.files().stream().anyMatch(ProjectPlan::isPlan);
        return new Thumbnail(
                measures || example.files().isEmpty()
                        ? List.of()
                        : Reading.ofAll(example.files().subList(0, 1), Map.of(), catalog, Progress.NONE).stream()
                                .flatMap(reading -> reading.measurements().stream())
                                .filter(Spectrum.class::isInstance)
                                .map(Spectrum.class::cast)
                                .limit(MOST_SPECTRA)
                                .toList(),
                measures ? "measure" : "record");
    }

    void paint(GC gc, Point size) {
        gc.setAntialias(SWT.ON);
        gc.setBackground(Theme.current().frame());
        gc.fillRoundRectangle(0, 0, size.x, size.y, MARGIN, MARGIN);
        if (spectra.isEmpty()) {
            Image image = Icons.get(icon);
            int side = size.y / 2;
            gc.drawImage(image, (size.x - side) / 2, (size.y - side) / 2, side, side);
            return;
        }
        DoubleSummaryStatistics x = extent(Spectrum::real);
        DoubleSummaryStatistics y = extent((spectrum, i) -> Math.max(0, -spectrum.imaginary(i)));
        // The leads' inductance and the top of a steep tail are cut off, so that the arcs can be seen.
        double room = size.y - 2 * MARGIN;
        double height = y.getMax() - y.getMin();
        double scale = Math.min((size.x - 2 * MARGIN) / (x.getMax() - x.getMin()), TALLEST * room / height);
        double left = (size.x - scale * (x.getMax() + x.getMin())) / 2;
        double base = (size.y + Math.min(room, scale * height)) / 2 + scale * y.getMin();
        gc.setBackground(Theme.current().accent());
        for (Spectrum spectrum : spectra) {
            for (int i = 0; i < spectrum.size(); i++) {
                gc.fillOval(
                        (int) Math.round(left + scale * spectrum.real(i)) - 1,
                        (int) Math.round(base + scale * spectrum.imaginary(i)) - 1,
                        3,
                        3);
            }
        }
    }

    private DoubleSummaryStatistics extent(ToDoubleBiFunction<Spectrum, Integer> part) {
        return spectra.stream()
                .flatMapToDouble(spectrum ->
                        IntStream.range(0, spectrum.size()).mapToDouble(i -> part.applyAsDouble(spectrum, i)))
                .summaryStatistics();
    }
}
