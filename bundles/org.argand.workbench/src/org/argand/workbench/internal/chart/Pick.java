package org.argand.workbench.internal.chart;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.report.AxisScale;

/** One point of a plot. */
public record Pick(Trace trace, int point) {
    public double x() {
        return trace.x()[point];
    }

    public double y() {
        return trace.y()[point];
    }

    /** Whether it shows the same point of the same dataset as the other; for a trend, the same dataset. */
    public boolean isLinkedTo(Pick other) {
        boolean pointwise = trace.owner().pointwise() && other.trace.owner().pointwise();
        return !trace.owner().id().isEmpty()
                && trace.owner().id().equals(other.trace.owner().id())
                && (!pointwise || point == other.point);
    }

    /** Its name, frequency and values, a line each. */
    public String describe(Plot plot) {
        Set<String> lines =
                new LinkedHashSet<>(List.of(trace.owner().name(), trace.series().label()));
        if (trace.is(Series.Style.CELLS)) {
            lines.add(Si.format(trace.z()[point], Unit.NONE, 5));
        } else if (trace.z().length > 0 && !trace.is(Series.Style.BAND)) {
            lines.add(line(Axis.FREQUENCY, trace.z()[point]));
        }
        lines.add(line(plot.x(), x()));
        lines.add(line(plot.y(), y()));
        lines.add(trace.isMasked(point) ? "masked" : "");
        lines.remove("");
        return String.join("\n", lines);
    }

    private static String line(Axis axis, double value) {
        return axis.label() + " = " + AxisScale.unitOf(axis).format(value, 5);
    }
}
