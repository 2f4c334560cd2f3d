package org.argand.cli.internal.serve;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.workflow.Result;
import org.argand.report.Json;

/** Plots as data, both ways. */
final class PlotJson {
    /** Whether and how a result carries its plots, which hold most of its numbers. */
    enum Form {
        NONE,
        NUMBERS,
        PACKED;

        static Form of(Fields request) {
            return constant(values(), "plots", request.text("plots", "none"));
        }
    }

    private PlotJson() {}

    private static <E extends Enum<E>> E constant(E[] all, String key, String word) {
        return Arrays.stream(all)
                .filter(constant -> WorkflowJson.word(constant).equals(word))
                .findFirst()
                .orElseThrow(() -> new UsageException("the field '" + key + "' must be one of "
                        + Arrays.stream(all).map(WorkflowJson::word).collect(Collectors.joining(", "))));
    }

    static List<Map<String, Object>> of(Result result, Form form) {
        return form == Form.NONE
                ? List.of()
                : result.plots().stream().map(plot -> of(plot, form)).toList();
    }

    private static Map<String, Object> of(Plot plot, Form form) {
        return Json.ordered(
                "id", plot.id(),
                "title", plot.title(),
                "x", of(plot.x()),
                "y", of(plot.y()),
                "equal_scales", plot.equalScales(),
                "series", plot.series().stream().map(series -> of(series, form)).toList());
    }

    private static Map<String, Object> of(Axis axis) {
        return Json.ordered(
                "label", axis.label(),
                "unit", axis.unit().id(),
                "symbol", axis.unit().symbol(),
                "logarithmic", axis.logarithmic());
    }

    private static Map<String, Object> of(Series series, Form form) {
        return Json.ordered(
                "label", series.label(),
                "style", WorkflowJson.word(series.style()),
                "x", column(series.x(), form),
                "y", column(series.y(), form),
                "z", column(series.z(), form));
    }

    private static Object column(double[] numbers, Form form) {
        return form == Form.PACKED ? PackedNumbers.pack(numbers) : numbers;
    }

    static Plot read(Fields json) {
        return new Plot(
                json.text("id", ""),
                json.text("title", ""),
                axis(json.object("x")),
                axis(json.object("y")),
                json.flag("equal_scales"),
                json.objects("series").stream().map(PlotJson::series).toList());
    }

    private static Axis axis(Fields json) {
        return new Axis(json.text("label", ""), new Unit(json.text("unit", "")), json.flag("logarithmic"));
    }

    private static Series series(Fields json) {
        try {
            return Series.of(
                    json.text("label", ""),
                    constant(Series.Style.values(), "style", json.text("style", "points")),
                    json.numbers("x"),
                    json.numbers("y"),
                    json.has("z") ? json.numbers("z") : new double[0]);
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()), e);
        }
    }
}
