package org.argand.report.figure;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.argand.core.Notice;
import org.argand.core.Table;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.io.AtomicFile;
import org.argand.core.plot.Plot;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Result;
import org.argand.report.Export;
import org.argand.report.Viewport;
import org.argand.report.internal.draw.BitmapCanvas;
import org.argand.report.internal.layout.PanelSheet;
import org.argand.report.internal.layout.PlottedNumbers;

/**
 * A figure for a paper. It is laid out once, as it is made, and a preview and every format show that one layout.
 *
 * <pre>{@code
 * Figure figure = new Figure("Arcs", Settings.DEFAULTS, List.of(Panel.of(plot)));
 * figure.export(Path.of("arcs.pdf"), catalog);
 * }</pre>
 */
public final class Figure {
    public static final int MOST_PANELS = 26;

    /** The formats of a picture. */
    public enum Format {
        /** Vector graphics with embedded fonts. */
        PDF,
        /** Vector graphics whose text can be edited. */
        SVG,
        /** Pixels, at the style's dpi. */
        PNG
    }

    private final String name;
    private final Settings style;
    private final List<Panel> panels;
    private final PanelSheet sheet;

    /**
     * @param style with the settings {@link FigureStyle#OF_FIGURE}
     * @throws UsageException if there are more than {@link #MOST_PANELS} panels
     */
    public Figure(String name, Settings style, List<Panel> panels) {
        if (panels.size() > MOST_PANELS) {
            throw new UsageException("a figure has at most " + MOST_PANELS + " panels, not " + panels.size());
        }
        this.name = name;
        this.style = style;
        this.panels = List.copyOf(panels);
        sheet = PanelSheet.forPaper(this.panels, style);
    }

    /** The letter of the panel with this index: a, b, … */
    public static String letter(int panel) {
        return Character.toString('a' + panel);
    }

    public List<Panel> panels() {
        return panels;
    }

    public double widthMm() {
        return sheet.widthMm();
    }

    public double heightMm() {
        return sheet.heightMm();
    }

    /** Where a panel lies, with its axes' titles, in mm from the top left. */
    public Rectangle2D boundsMm(int panel) {
        return sheet.cellMm(panel);
    }

    /** A panel's plot with the axes and series that its style has chosen. */
    public Plot shown(int panel) {
        return sheet.plot(panel);
    }

    /** The limits that a panel has come to. */
    public Viewport view(int panel) {
        return sheet.view(panel);
    }

    /** The limits of a panel's inset, if it has one. */
    public Optional<Viewport> insetView(int panel) {
        return sheet.insetView(panel);
    }

    /** The value at which a tick with this number would stand: 20 on an axis in kΩ is 20000. */
    public double valueAt(int panel, FigureStyle.OfAxis axis, double label) {
        return sheet.valueAt(panel, axis, label);
    }

    /** Warnings about what is not drawn as it was asked for. */
    public List<Notice> notices() {
        return sheet.notices();
    }

    /** The picture for a preview. */
    public BufferedImage image(double dpi) {
        return sheet.bitmap(dpi).image();
    }

    /** The numbers of the series that are shown, with columns for each. */
    public Table numbers() {
        return PlottedNumbers.of(panels);
    }

    /** Writes the picture, and returns any warnings beyond {@link #notices()}. */
    public List<Notice> write(Format format, OutputStream out) throws IOException {
        return switch (format) {
            case PDF -> sheet.writePdf(name, out);
            case SVG -> {
                out.write(sheet.svg(name).getBytes(StandardCharsets.UTF_8));
                yield List.of();
            }
            case PNG -> {
                BitmapCanvas bitmap = sheet.bitmap(style.get(FigureStyle.DPI));
                bitmap.writePng(out);
                yield bitmap.notices();
            }
        };
    }

    /**
     * Writes the picture if the file's name ends with a {@link Format}, and otherwise the {@link #numbers()} in the format
     * that it names, such as {@code .csv}. Returns any warnings beyond {@link #notices()}.
     *
     * @throws org.argand.core.ArgandException if the format is unknown or the file cannot be written
     */
    public List<Notice> export(Path file, Catalog catalog) {
        for (Format format : Format.values()) {
            if (file.toString().toUpperCase(Locale.ROOT).endsWith("." + format.name())) {
                List<Notice> notices = new ArrayList<>();
                AtomicFile.write(file, out -> notices.addAll(write(format, out)));
                return notices;
            }
        }
        return Export.to(file, Map.of(), catalog)
                .write(Result.builder().table(numbers()).build());
    }
}
