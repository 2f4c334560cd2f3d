package org.argand.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.io.Exporter;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Result;
import org.argand.report.Range;
import org.argand.report.Viewport;

/** Writes a result's plots as one picture, two to a row. */
public abstract class PlotExporter implements Exporter {
    private static final int MOST_PLOTS = 24;
    private static final long MOST_PIXELS = 16_000_000;
    private static final Setting<String> PLOT = Setting.text("plot", "The id of the one plot to draw, such as nyquist")
            .optional();
    private static final Setting<Integer> WIDTH = Setting.integer("width", "The width of a plot in pixels")
            .between(120, 4000)
            .byDefault("560");
    private static final Setting<Integer> HEIGHT = Setting.integer("height", "The height of a plot in pixels")
            .between(100, 4000)
            .byDefault("400");
    private static final Setting<List<Double>> X_RANGE = Setting.numbers(
                    "x_range", Unit.NONE, "LOW,HIGH of the horizontal axis")
            .optional();
    private static final Setting<List<Double>> Y_RANGE = Setting.numbers(
                    "y_range", Unit.NONE, "LOW,HIGH of the vertical axis")
            .optional();

    /** The plots and their layout. */
    record Sheet(List<Plot> plots, Settings settings) {
        int columns() {
            return Math.min(2, plots.size());
        }

        int width() {
            return columns() * settings.get(WIDTH);
        }

        int height() {
            return Math.ceilDiv(plots.size(), columns()) * settings.get(HEIGHT);
        }

        void paint(Canvas canvas) {
            int width = settings.get(WIDTH);
            int height = settings.get(HEIGHT);
            for (int i = 0; i < plots.size(); i++) {
                Plot plot = plots.get(i);
                Viewport whole = Viewport.of(plot);
                Viewport view = new Viewport(
                        range(X_RANGE, plot.x()).orElse(whole.x()),
                        range(Y_RANGE, plot.y()).orElse(whole.y()));
                new PlotPainter(
                                canvas,
                                plot,
                                view,
                                new Canvas.Box(i % columns() * width, i / columns() * height, width, height))
                        .paint();
            }
        }

        private Optional<Range> range(Setting<List<Double>> setting, Axis axis) {
            return settings.find(setting).map(ends -> {
                if (ends.size() != 2
                        || ends.get(0) >= ends.get(1)
                        || !ends.stream().allMatch(end -> Viewport.isDrawable(axis, end))) {
                    throw new UsageException(
                            "setting " + setting + ": give LOW,HIGH, and above zero for a logarithmic axis");
                }
                return new Range(ends.get(0), ends.get(1));
            });
        }
    }

    abstract void write(Sheet sheet, OutputStream out) throws IOException;

    @Override
    public List<Setting<?>> settings() {
        return List.of(PLOT, WIDTH, HEIGHT, X_RANGE, Y_RANGE);
    }

    @Override
    public boolean accepts(Result content) {
        return !content.plots().isEmpty();
    }

    @Override
    public List<Notice> write(Result content, Settings settings, Catalog catalog, OutputStream out) throws IOException {
        List<Plot> plots = content.plots().stream()
                .filter(plot -> settings.find(PLOT).orElse(plot.id()).equals(plot.id()))
                .toList();
        if (plots.isEmpty()) {
            throw new UsageException("no such plot; there are "
                    + content.plots().stream().map(Plot::id).distinct().collect(Collectors.joining(", ")));
        }
        Sheet sheet = new Sheet(plots.subList(0, Math.min(MOST_PLOTS, plots.size())), settings);
        if ((long) sheet.width() * sheet.height() > MOST_PIXELS) {
            throw new UsageException(
                    "the picture would have more than " + MOST_PIXELS + " pixels; choose one plot or a smaller size");
        }
        write(sheet, out);
        return plots.size() > MOST_PLOTS
                ? List.of(Notice.warning("Only the first " + MOST_PLOTS + " of " + plots.size() + " plots are drawn."))
                : List.of();
    }

    /** Scalable vector graphics. */
    public static final class Svg extends PlotExporter {
        @Override
        void write(Sheet sheet, OutputStream out) throws IOException {
            SvgCanvas canvas = new SvgCanvas(
                    sheet.width(), sheet.height(), sheet.plots().getFirst().title());
            sheet.paint(canvas);
            out.write(canvas.finish().getBytes(StandardCharsets.UTF_8));
        }
    }

    /** A bitmap at twice the stated size. */
    public static final class Png extends PlotExporter {
        @Override
        void write(Sheet sheet, OutputStream out) throws IOException {
            try {
                BitmapCanvas canvas = new BitmapCanvas(sheet.width(), sheet.height());
                sheet.paint(canvas);
                ImageIO.write(canvas.finish(), "png", out);
            } catch (LinkageError | InternalError e) {
                throw new InputException(
                        "Java finds no fonts for a PNG; install fontconfig and a font, or export SVG", e);
            }
        }
    }
}
