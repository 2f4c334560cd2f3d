package org.argand.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.report.figure.Figure;
import org.argand.report.figure.FigureStyle;
import org.argand.report.figure.Panel;
import org.argand.report.internal.draw.Face;
import org.argand.report.internal.draw.Lettering;
import org.argand.tests.Lab;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Figures of an arc whose place is known: 1 kΩ in series with 20 kΩ and 1 µF, a semicircle of radius 10 kΩ. */
class FigureTest {
    private static final String CIRCUIT = "R0-p(R1,C1)";
    private static final Spectrum ARC =
            Lab.circuit(CIRCUIT).simulate(new double[] {1e3, 2e4, 1e-6}, new Sweep(1e3, 0.1, 10).frequenciesHz());
    private static final SpectrumPlots PLOTS =
            new SpectrumPlots().points("cell_1", ARC).line("model", ARC);

    private static Settings settings(List<Setting<?>> declared, String... pairs) {
        return Settings.of(
                declared,
                Stream.of(pairs)
                        .map(pair -> pair.split("=", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
    }

    private static Panel panel(Plot plot, String... style) {
        return new Panel(
                plot,
                settings(FigureStyle.OF_PANEL, style),
                Map.of(),
                Optional.of(Lab.circuit(CIRCUIT).root()).filter(root -> plot.equalScales()));
    }

    private static Figure figure(Panel panel, String... style) {
        return new Figure("Arc", settings(FigureStyle.OF_FIGURE, style), List.of(panel));
    }

    private static byte[] bytes(Figure figure, Figure.Format format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        figure.write(format, out);
        return out.toByteArray();
    }

    private static Document svg(Figure figure) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(bytes(figure, Figure.Format.SVG)));
    }

    private static List<Element> elements(Document svg, String name) {
        NodeList found = svg.getElementsByTagName(name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    private static List<String> texts(Figure figure) throws Exception {
        return elements(svg(figure), "text").stream()
                .map(Element::getTextContent)
                .toList();
    }

    private static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }

    @Test
    void aPdfHasItsSizeItsFontsAndItsTextAsText() throws IOException {
        Figure figure = figure(
                panel(PLOTS.nyquist(), "note=\\tau_{ct} = 20 ms, \\Delta\\omega"), "width_mm=85", "height_mm=70");
        try (PDDocument pdf = Loader.loadPDF(bytes(figure, Figure.Format.PDF))) {
            PDPage page = pdf.getPage(0);
            assertEquals(85 / 25.4 * 72, page.getMediaBox().getWidth(), 1e-3);
            assertEquals(70 / 25.4 * 72, page.getMediaBox().getHeight(), 1e-3);
            assertFalse(page.getResources().getXObjectNames().iterator().hasNext(), "it holds no bitmap");
            for (COSName font : page.getResources().getFontNames()) {
                assertTrue(page.getResources().getFont(font).isEmbedded(), font.getName());
            }
            String text = new PDFTextStripper().getText(pdf).replaceAll("\\s", "");
            for (String wanted : List.of("−Z″(kΩ)", "Z′(kΩ)", "τct=20ms,Δω", "cell_1", "10Hz")) {
                assertTrue(text.contains(wanted), wanted + " in " + text);
            }
        }
    }

    /** PDFBox's reader draws the PDF. Both pictures are blurred to squares of 1 mm, in which no ink may be missing. */
    @Test
    void thePreviewShowsWhatThePdfShows() throws IOException {
        Figure figure = new Figure(
                "",
                settings(FigureStyle.OF_FIGURE, "width_mm=127", "height_mm=63.5"),
                List.of(panel(PLOTS.nyquist(), "inset=yes"), panel(PLOTS.bodePhase())));
        BufferedImage preview = figure.image(254);
        try (PDDocument pdf = Loader.loadPDF(bytes(figure, Figure.Format.PDF))) {
            BufferedImage printed = new PDFRenderer(pdf).renderImageWithDPI(0, 254);
            double darkest = 0;
            for (int y = 0; y < 620; y += 10) {
                for (int x = 0; x < 1260; x += 10) {
                    assertEquals(ink(preview, x, y), ink(printed, x, y), 0.15, x + ", " + y);
                    darkest = Math.max(darkest, ink(preview, x, y));
                }
            }
            assertTrue(darkest > 0.4);
        }
    }

    private static double ink(BufferedImage image, int x, int y) {
        return IntStream.of(image.getRGB(x, y, 10, 10, null, 0, 10))
                        .map(rgb -> 255 - (rgb >> 8 & 255))
                        .sum()
                / 25500.0;
    }

    @Test
    void aPngStatesItsResolution() throws IOException {
        byte[] png = bytes(figure(panel(PLOTS.nyquist()), "width_mm=50.8", "dpi=300"), Figure.Format.PNG);
        assertEquals(600, ImageIO.read(new ByteArrayInputStream(png)).getWidth());
        int chunk = new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs");
        assertEquals(11811, ByteBuffer.wrap(png).getInt(chunk + 4), "pixels to the metre");
        assertThrows(
                UsageException.class,
                () -> bytes(figure(panel(PLOTS.nyquist()), "width_mm=500", "dpi=2400"), Figure.Format.PNG));
    }

    /** Adobe's metrics of Helvetica and Times, which Arial and Times New Roman share, in thousandths of the size. */
    @Test
    void lettersAreAsWideAsInArialAndTimes() {
        assertEquals(
                722 + 500 + 278 + 556, 1000 * Lettering.of("Hz 1", Face.SANS, 1).width(), 2);
        assertEquals(
                722 + 444 + 250 + 500,
                1000 * Lettering.of("Hz 1", Face.SERIF, 1).width(),
                2);
        for (Face face : Face.values()) {
            assertTrue(
                    Lettering.of("Ω″′−µ°±×·…αβγδεστωΔ√", face, 1).pieces().stream()
                            .noneMatch(Lettering.Piece::foreign),
                    face.name());
        }
    }

    @Test
    void markupNeedsItsBracesAndAnyTextCanBeShownAsItIs() {
        assertEquals("R₁ ω cm⁻² Z", FigureStyle.plain("R_{1} \\omega cm^{-2} *Z*"));
        assertEquals("cell_01^2 3 * 4 * 5 _{open", FigureStyle.plain("cell_01^2 3 * 4 * 5 _{open"));
        Random random = new Random(1);
        List<String> parts = List.of("\\", "_", "^", "{", "}", "*", "mu", "a", " ");
        for (int i = 0; i < 3000; i++) {
            String text = random.ints(7, 0, parts.size()).mapToObj(parts::get).collect(Collectors.joining());
            assertEquals(text, FigureStyle.plain(FigureStyle.literal(text)));
        }
    }

    @Test
    void aLetterThatNoFontHasGivesAWarningAndNoFailure() throws IOException {
        Figure figure = figure(panel(PLOTS.nyquist(), "note=" + Character.toString(0x10FFF0)));
        assertTrue(figure.write(Figure.Format.PDF, OutputStream.nullOutputStream())
                .getFirst()
                .text()
                .contains("No font"));
    }

    @Test
    void aSemicircleIsRoundAtAnyLimitsAndSize() throws Exception {
        for (List<String> limits : List.of(
                List.<String>of(),
                List.of("x_min=-5e3", "x_max=5e4"),
                List.of("y_max=4e4"),
                List.of("x_min=0", "x_max=22e3", "y_min=0", "y_max=11e3"))) {
            for (String height : List.of("height_mm=", "height_mm=150")) {
                Figure figure = figure(panel(PLOTS.nyquist(), limits.toArray(String[]::new)), height);
                List<Element> points = elements(svg(figure), "circle").subList(0, ARC.size());
                double across = number(points.getLast(), "cx") - number(points.getFirst(), "cx");
                double up = number(points.getFirst(), "cy") - number(points.get(21), "cy");
                assertEquals(
                        across
                                / (ARC.real(ARC.size() - 1) - ARC.real(0))
                                / (up / (ARC.imaginary(0) - ARC.imaginary(21))),
                        1,
                        1e-3,
                        limits.toString());
            }
        }
    }

    @Test
    void givenLimitsHoldExactlyAndImpossibleOnesAreReported() {
        Figure exact = figure(panel(PLOTS.nyquist(), "x_min=0", "x_max=22e3", "y_min=-1e3", "y_max=11e3"));
        assertEquals(new Viewport(new Range(0, 22e3), new Range(-1e3, 11e3)), exact.view(0));
        Figure wrong = figure(panel(PLOTS.bodeModulus(), "x_min=0"));
        assertTrue(wrong.notices().getFirst().text().contains("limits of Frequency are not used"));
        assertTrue(figure(panel(PLOTS.bodePhase(), "y_log=yes"))
                .notices()
                .getFirst()
                .text()
                .startsWith("82 points are at or below zero"));
    }

    @Test
    void anAxisNamesTheUnitOfItsTicksWhateverItsLabel() throws Exception {
        assertTrue(texts(figure(panel(PLOTS.nyquist(), "x_label=Re *Z*"))).containsAll(List.of("Re Z (kΩ)", "20")));
        Figure inOhms = figure(panel(PLOTS.nyquist(), "x_prefix=0"), "slash=true");
        assertTrue(texts(inOhms).containsAll(List.of("Z′ / Ω", "−Z″ / Ω", "20000")));
        assertEquals(20, inOhms.valueAt(0, FigureStyle.X, 20));
        assertEquals(20e3, figure(panel(PLOTS.nyquist())).valueAt(0, FigureStyle.X, 20));
    }

    /** Each label must stand at the height of the point that has its value, here in S/cm and in °C. */
    @Test
    void ticksCountInTheUnitForDisplay() throws Exception {
        Plot plot = Plot.of(
                "p",
                "",
                Axis.linear("Temperature", Unit.KELVIN),
                Axis.log("σ", Unit.SIEMENS_PER_METRE),
                Series.points("", new double[] {273.15, 373.15}, new double[] {1e-5, 1e-1}));
        Document svg = svg(figure(panel(plot)));
        Element hot = elements(svg, "circle").get(1);
        Map<String, Element> labels =
                elements(svg, "text").stream().collect(Collectors.toMap(Element::getTextContent, text -> text));
        assertTrue(
                labels.keySet().containsAll(List.of("σ (S/cm)", "Temperature (°C)")),
                labels.keySet().toString());
        assertEquals(number(hot, "cx"), number(labels.get("100"), "x"), 0.02);
        assertEquals(number(hot, "cy"), number(labels.get("10−3"), "y"), 4);
    }

    @Test
    void aFrequencyLabelNamesTheFrequencyThatWasMeasured() throws Exception {
        List<String> texts = texts(figure(panel(PLOTS.nyquist(), "frequencies=7.5 Hz")));
        assertEquals(
                List.of("7.9 Hz"),
                texts.stream().filter(text -> text.endsWith("Hz")).toList());
    }

    @Test
    void anInsetAppearsWhereATailDwarfsTheArc() {
        Spectrum blocking =
                Lab.circuit("R0-p(R1,C1)-CPE1").simulate(new double[] {10, 100, 1e-6, 1e-3, 0.9}, Lab.grid());
        Viewport inset = figure(panel(new SpectrumPlots().points("", blocking).nyquist()))
                .insetView(0)
                .orElseThrow();
        assertTrue(inset.x().min() <= 10 && inset.x().max() >= 110 && inset.x().max() < 500, inset.toString());
        assertEquals(Optional.empty(), figure(panel(PLOTS.nyquist())).insetView(0));
    }

    @Test
    void anErrorBarWidensTheAxesOnlyALittle() {
        double[] x = {1, 2, 3};
        Plot plot = Plot.of(
                "p",
                "",
                Axis.linear("x", Unit.NONE),
                Axis.linear("R", Unit.OHM),
                Series.points("R", x, new double[] {10, 20, 30}),
                Series.bars("R", x, new double[] {5, -1e9, 29}, new double[] {15, 1e9, 31}));
        Range range = figure(panel(plot)).view(0).y();
        assertTrue(range.min() < 5 && range.max() > 31 && range.span() < 40, range.toString());
        assertEquals(5, figure(panel(plot)).numbers().columns().size());
        assertEquals(
                2, figure(panel(plot, "error_bars=false")).numbers().columns().size());
    }

    @Test
    void panelsAreLetteredAndShareOneLegend() throws Exception {
        Figure figure = new Figure(
                "", Settings.DEFAULTS, PLOTS.all().stream().map(Panel::of).toList());
        List<String> texts = texts(figure);
        assertEquals(175, figure.widthMm(), 1e-9);
        assertTrue(texts.containsAll(List.of("(a)", "(b)", "(c)")));
        assertEquals(1, Collections.frequency(texts, "cell_1"));
        assertArrayEquals(ARC.realParts(), figure.numbers().numbers("(a) cell_1: Z′ (Ω)"));
    }

    @Test
    void anyStyleOfAnyDataCanBeDrawn() throws Exception {
        Random random = new Random(2);
        List<Setting<?>> choices = FigureStyle.OF_PANEL.stream()
                .filter(setting -> !setting.choices().isEmpty())
                .toList();
        for (int i = 0; i < 150; i++) {
            double size = Math.pow(10, random.nextInt(-15, 15));
            double[][] columns = new double[3][];
            int points = random.nextInt(4) * random.nextInt(4);
            Arrays.setAll(
                    columns,
                    c -> random.ints(points, -1, 5)
                            .mapToDouble(k -> k == 4 ? Double.NaN : k * size)
                            .toArray());
            Plot plot = new Plot(
                    "p",
                    "",
                    Axis.linear("x", Unit.OHM),
                    Axis.linear("y", Unit.OHM),
                    random.nextBoolean(),
                    List.of(
                            Series.of("a", Series.Style.POINTS, columns[0], columns[1], columns[2]),
                            Series.of(
                                    "b",
                                    Series.Style.values()[random.nextInt(5)],
                                    columns[1],
                                    columns[2],
                                    columns[0])));
            Stream<String> limits = Stream.of("x_min=", "x_max=", "y_min=", "y_max=", "inset_x_max=")
                    .map(key -> random.nextInt(3) > 0 ? key : key + size * random.nextInt(-2, 5));
            String[] style = Stream.concat(
                            limits,
                            choices.stream()
                                    .map(setting -> setting.key() + "="
                                            + setting.choices()
                                                    .get(random.nextInt(
                                                            setting.choices().size()))))
                    .toArray(String[]::new);
            String svg = new String(
                    bytes(
                            figure(
                                    panel(plot, style),
                                    "width_mm=" + random.nextInt(30, 120),
                                    "font_size=" + random.nextInt(4, 30)),
                            Figure.Format.SVG),
                    StandardCharsets.UTF_8);
            assertFalse(svg.matches("(?s).*(width|height)=\"-.*"), String.join(" ", style));
        }
    }
}
