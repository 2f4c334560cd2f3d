package org.argand.phantom.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.analysis.trend.PolynomialFit;
import org.argand.core.InputException;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.formats.NumberTable;

/** How a phantom's conductivity drifts over days, along a straight line. */
public final class StabilityWorkflow implements Workflow {
    private static final Setting<Path> LOG =
            Setting.inputFile("log", "A table with the columns day (or time) and conductivity");
    private static final Setting<Double> TOLERANCE = Setting.number(
                    "tolerance", Unit.NONE, "The relative change that may be tolerated")
            .between(1e-6, 1)
            .byDefault("5 %");
    private static final double DAY = 86_400;
    private static final Unit DAYS = new Unit("d");

    @Override
    public Inputs inputs() {
        return Inputs.NONE;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(LOG, TOLERANCE);
    }

    @Override
    public Result run(Run run) {
        NumberTable log = NumberTable.read(run.get(LOG));
        boolean counted = log.find("day", "days")
                .filter(column -> column.unit().equals(Unit.NONE))
                .isPresent();
        double[] dates = counted
                ? log.numbers("day", "days")
                : Arrays.stream(log.numbers(Unit.SECOND, "time", "day", "days"))
                        .map(seconds -> seconds / DAY)
                        .toArray();
        double[] conductivity = log.numbers(Unit.SIEMENS_PER_METRE, "conductivity", "sigma");
        if (dates.length < 3 || Arrays.stream(conductivity).anyMatch(value -> value <= 0)) {
            throw new InputException(run.get(LOG) + ": at least 3 measurements are needed, all positive");
        }
        int first = IntStream.range(0, dates.length)
                .reduce((a, b) -> dates[a] <= dates[b] ? a : b)
                .orElseThrow();
        double[] days = Arrays.stream(dates).map(date -> date - dates[first]).toArray();
        PolynomialFit line = PolynomialFit.line(days, conductivity);
        double start = line.coefficient(0);
        double drift = line.coefficient(1) / start;
        double[] changes = Arrays.stream(conductivity)
                .map(value -> Math.abs(value / conductivity[first] - 1))
                .toArray();
        double largest = Arrays.stream(changes).max().orElseThrow();
        double firstOutside = IntStream.range(0, days.length)
                .filter(i -> changes[i] > run.get(TOLERANCE))
                .mapToDouble(i -> days[i])
                .min()
                .orElse(Double.NaN);
        boolean drifts = Math.abs(line.coefficient(1)) > 2 * line.stderr(1);
        double usable = drifts ? run.get(TOLERANCE) / Math.abs(drift) : Double.NaN;
        Result.Builder result = Result.builder()
                .text("verdict", "Within the tolerance so far", largest <= run.get(TOLERANCE) ? "pass" : "fail")
                .value("initial_conductivity", "Conductivity at first", start, Unit.SIEMENS_PER_METRE, line.stderr(0))
                .value("drift", "Relative drift", drift, new Unit("1/d"), line.stderr(1) / start)
                .value("largest_change", "Largest relative change", largest, Unit.NONE)
                .value("usable_time", "The line leaves the tolerance after", usable, DAYS)
                .notices(log.notices());
        if (!Double.isNaN(firstOutside) && !(usable <= firstOutside)) {
            result.warning("A measurement was outside the tolerance already after " + Si.format(firstOutside, DAYS, 3)
                    + ", which the straight line does not show.");
        } else if (!drifts) {
            result.info("The drift is within two standard errors of none, so no usable time can be given.");
        } else if (usable > Arrays.stream(days).max().orElseThrow()) {
            result.warning(
                    "The usable time lies past the last measurement, and holds only if the drift stays the same.");
        }
        List<Series> series = new ArrayList<>(line.curve("Line"));
        series.add(Series.points("Measured", days, conductivity));
        return result.plot(Plot.of(
                        "stability",
                        "Conductivity over time",
                        Axis.linear("Time", DAYS),
                        Axis.linear("Conductivity", Unit.SIEMENS_PER_METRE),
                        series))
                .build();
    }
}
