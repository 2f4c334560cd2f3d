package org.argand.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.plot.SpectrumPlots;
import org.argand.report.AxisScale;
import org.argand.report.Range;
import org.argand.report.Viewport;
import org.argand.workbench.internal.chart.Drawing;
import org.argand.workbench.internal.chart.Pick;
import org.argand.workbench.internal.chart.Projection;
import org.argand.workbench.internal.chart.Raster;
import org.argand.workbench.internal.chart.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where points are drawn and picked. */
class ChartGeometryTest {
    private static final Axis LINEAR = Axis.linear("x", Unit.OHM);
    private static final Viewport UNIT_SQUARE = new Viewport(new Range(0, 1), new Range(0, 1));

    private static Plot plot(Series... series) {
        return Plot.of("p", "", LINEAR, LINEAR, series);
    }

    @Test
    void zoomKeepsThePlaceUnderThePointerOnALogarithmicAxis() {
        Plot bode = Plot.of("p", "", Axis.FREQUENCY, LINEAR);
        Projection before = new Projection(bode, new Viewport(new Range(1, 1e4), new Range(0, 1)), 400, 100);
        assertEquals(100, before.x(10), 1e-9);
        Range zoomed = before.zoomed(100, 50, 0.5).x();
        assertEquals(Math.pow(10, 0.5), zoomed.min(), 1e-9);
        assertEquals(Math.pow(10, 2.5), zoomed.max(), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 2})
    void endlessZoomingStopsAtAUsableRange(double factor) {
        Plot bode = Plot.of("p", "", Axis.FREQUENCY, LINEAR);
        Viewport view = new Viewport(new Range(1, 10), new Range(0.02, 0.02005));
        for (int i = 0; i < 2000; i++) {
            view = new Projection(bode, view, 400, 300).zoomed(123, 77, factor);
        }
        List<String> labels = new AxisScale(LINEAR, view.y(), 6)
                .ticks().stream().map(AxisScale.Tick::label).toList();
        assertTrue(view.x().min() > 0 && labels.size() > 1);
        assertEquals(labels.size(), Set.copyOf(labels).size(), labels::toString);
    }

    @Test
    void aNarrowRangeHasDistinctLabels() {
        Plot narrow = plot(Series.points("", new double[] {0.02, 0.02005}, new double[] {0, 1}));
        Range range = new Projection(narrow, Drawing.of(narrow).whole(), 600, 300)
                .view()
                .x();
        assertEquals(
                List.of("20.00", "20.01", "20.02", "20.03", "20.04", "20.05"),
                new AxisScale(LINEAR, range, 8)
                        .ticks().stream().map(AxisScale.Tick::label).toList());
    }

    @Test
    void pickingTellsApartPointsWithinOnePixelAndPrefersMarkers() {
        Plot plot = plot(
                Series.points("", new double[] {0.5, 0.501, 0.502}, new double[] {0.5, 0.5, 0.5}),
                Series.line("", new double[] {0.5011}, new double[] {0.5}));
        List<Trace> traces = Trace.of(Drawing.of(plot));
        Projection where = new Projection(plot, UNIT_SQUARE, 100, 100);
        assertEquals(Optional.of(new Pick(traces.getFirst(), 1)), where.pick(traces, 50.11, 50));
        assertEquals(Optional.empty(), where.pick(traces, 70, 50));
        assertEquals(
                List.of(1, 2),
                where.within(traces, 60, 40, 50.05, 60).stream()
                        .map(Pick::point)
                        .toList());
    }

    @Test
    void hoverNamesFrequencyAndValue() {
        Spectrum point = Spectrum.of(new double[] {1500}, new double[] {0.02}, new double[] {-0.004});
        Plot nyquist = new SpectrumPlots().points("cell", point).nyquist();
        assertEquals(
                "cell\nFrequency = 1.5000 kHz\nZ′ = 20.000 mΩ\n−Z″ = 4.0000 mΩ",
                new Pick(Trace.of(Drawing.of(nyquist)).getFirst(), 0).describe(nyquist));
    }

    @Test
    void aCurveIsCutToTheArea() {
        Plot plot = plot(Series.line("", new double[] {-1e9, 1e9, 1e9}, new double[] {0.5, 0.5, 0.7}));
        List<double[]> pieces = new ArrayList<>();
        new Projection(plot, UNIT_SQUARE, 100, 100)
                .stroke(
                        Trace.of(Drawing.of(plot)).getFirst(),
                        (x1, y1, x2, y2) -> pieces.add(new double[] {x1, y1, x2, y2}));
        assertEquals(1, pieces.size());
        assertArrayEquals(new double[] {-2, 50, 102, 50}, pieces.getFirst(), 1e-3);
    }

    @Test
    void aDiscCoversItsAreaAtAnyScale() {
        for (double scale : new double[] {1, 1.5, 2}) {
            Raster raster = new Raster(20, 20, scale);
            raster.disc(10.3, 9.6, 3, 0x0072b2);
            raster.disc(-1e12, 1e12, 3, 0);
            double covered =
                    Arrays.stream(raster.pixels()).map(pixel -> pixel >>> 24).sum() / 255.0;
            assertEquals(Math.PI * 9, covered / (scale * scale), 0.6);
            assertEquals(0xff0072b2, raster.pixels()[(int) (10 * scale) * (raster.width() + 1)]);
        }
    }
}
