package org.argand.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.argand.core.Complex;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.workflow.Result;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class DrawingTest {
    private static final String HOSTILE = "<script>alert('&\u0001')</script>";
    private static final Plot STEEP = new SpectrumPlots()
            .points(HOSTILE, Spectrum.of(new double[] {3, 2, 1}, new double[] {1, 1.1, 1.2}, new double[] {0, -1, -5}))
            .nyquist();

    @TempDir
    Path folder;

    private Document svg(Plot plot, Map<String, String> options) throws Exception {
        Path file = folder.resolve("plot.svg");
        Export.to(file, options, Lab.CATALOG).write(Result.builder().plot(plot).build());
        return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
    }

    private static double marker(Document svg, int index, String coordinate) {
        return Double.parseDouble(((Element) svg.getElementsByTagName("circle").item(index)).getAttribute(coordinate));
    }

    @Test
    void anOhmIsEquallyLongOnBothAxesAtAnySizeAndZoom() throws Exception {
        for (Map<String, String> options : List.of(
                Map.<String, String>of(),
                Map.of("width", "300", "height", "900"),
                Map.of("x_range", "1,1.3", "y_range", "0,5.2"))) {
            Document svg = svg(STEEP, options);
            double perOhmAcross = (marker(svg, 2, "cx") - marker(svg, 0, "cx")) / 0.2;
            double perOhmUp = (marker(svg, 0, "cy") - marker(svg, 2, "cy")) / 5;
            assertEquals(1, perOhmAcross / perOhmUp, 2e-3);
        }
    }

    @Test
    void equalScalesWidenTheNarrowRange() {
        Viewport view = Viewport.of(STEEP).atEqualScales(400, 200);
        assertEquals(5.5, view.y().span(), 1e-12);
        assertEquals(11, view.x().span(), 1e-12);
    }

    @Test
    void thePhaseCoversAllQuadrants() {
        Plot phase = new SpectrumPlots()
                .points("", Spectrum.of(new double[] {1}, frequency -> new Complex(-50, -50)))
                .bodePhase();
        assertEquals(-135, phase.series().getFirst().y()[0], 1e-12);
    }

    @Test
    void aLogarithmicAxisSaysWhatItLeavesOut() throws Exception {
        Plot plot = Plot.of(
                "p",
                "P",
                Axis.FREQUENCY,
                Axis.log("Z′", Unit.OHM),
                Series.points("", new double[] {1, 10, 100}, new double[] {-1, 0, 5}));
        Document svg = svg(plot, Map.of());
        assertEquals(1, svg.getElementsByTagName("circle").getLength());
        assertTrue(svg.getDocumentElement().getTextContent().contains("2 at or below zero not shown"));
    }

    @Test
    void aNarrowRangeHasDistinctLabels() {
        AxisScale scale = new AxisScale(Axis.linear("Z′", Unit.OHM), new Range(0.02, 0.02005), 6);
        assertEquals("Z′ (mΩ)", scale.title());
        assertEquals(
                List.of("20.00", "20.01", "20.02", "20.03", "20.04", "20.05"),
                scale.ticks().stream().map(AxisScale.Tick::label).toList());
    }

    @Test
    void anyRangeHasSomeDistinctTicksInsideIt() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            boolean logarithmic = random.nextBoolean();
            double min = Math.pow(10, random.nextDouble(-20, 20)) * (logarithmic || random.nextBoolean() ? 1 : -1);
            Range range = new Range(min, min + Math.abs(min) * Math.pow(10, random.nextDouble(-8, 12)));
            List<AxisScale.Tick> ticks = new AxisScale(new Axis("x", Unit.OHM, logarithmic), range, 8).ticks();
            assertTrue(ticks.size() >= 2 && ticks.size() <= 10, range + " " + ticks);
            assertEquals(
                    ticks.size(),
                    ticks.stream().map(AxisScale.Tick::label).distinct().count(),
                    range.toString());
        }
    }

    @Test
    void aBitmapShowsTheMarkers() throws Exception {
        Path file = folder.resolve("plot.png");
        Export.to(file, Map.of(), Lab.CATALOG)
                .write(Result.builder().plot(STEEP).build());
        BufferedImage image = ImageIO.read(file.toFile());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        assertTrue(Arrays.stream(pixels)
                        .filter(pixel -> (pixel & 0xFFFFFF) == Palette.series(0, 1))
                        .count()
                > 100);
    }

    @Test
    void aPageKeepsTextTextAndFetchesNothing() {
        Result result = Result.builder()
                .text("note", HOSTILE, HOSTILE)
                .warning(HOSTILE)
                .plot(Plot.of("p", HOSTILE, Axis.linear(HOSTILE, new Unit(HOSTILE)), Axis.FREQUENCY))
                .table(Table.builder("t", HOSTILE)
                        .column("c", HOSTILE)
                        .row(HOSTILE)
                        .build())
                .build();
        String page = new HtmlReport(HOSTILE).add(HOSTILE, result).html();
        assertFalse(page.contains("<script"));
        assertTrue(page.contains("&lt;script&gt;"));
        assertFalse(page.contains("http:") || page.contains("https:") || page.contains("src="));
    }

    @Test
    void bothAxesOfANyquistPlotHaveOneUnit() throws Exception {
        Spectrum arc = Spectrum.of(new double[] {3, 2, 1}, new double[] {2000, 2500, 3000}, new double[] {0, -500, 0});
        String text = svg(new SpectrumPlots().points("arc", arc).nyquist(), Map.of())
                .getDocumentElement()
                .getTextContent();
        assertEquals(2, text.split("\\(Ω\\)", -1).length - 1, text);
        assertTrue(text.contains("2400"), text);
    }

    @Test
    void aLongTimeAxisCountsHoursAndNeverKiloseconds() {
        Axis time = Axis.linear("Time", Unit.SECOND);
        AxisScale hours = new AxisScale(time, new Range(0, 14_400), 4);
        assertEquals("Time (h)", hours.title());
        assertEquals(new AxisScale.Tick(3600, "1"), hours.ticks().get(1));
        assertEquals("Time (s)", new AxisScale(time, new Range(0, 5000), 4).title());
        assertEquals("Time (ms)", new AxisScale(time, new Range(0, 0.5), 4).title());
    }
}
