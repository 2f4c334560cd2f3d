package org.argand.phantom.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.argand.core.InputException;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.CircuitChoice;
import org.argand.formats.NumberTable;

/** How a phantom's conductivity changes over days, apart from what its temperature does. */
public final class StabilityWorkflow implements Workflow {
    private static final Setting<Path> LOG = Setting.inputFile(
                    "log", "A table with the columns day (or time) and conductivity, and temperature if known")
            .labelled("Table of measurements");
    private static final Setting<Double> TOLERANCE = Setting.number(
                    "tolerance", Unit.NONE, "The relative change that may be tolerated")
            .between(1e-6, 1)
            .byDefault("5 %");
    private static final Setting<Double> COEFFICIENT = Setting.number(
                    "temperature_coefficient",
                    Unit.NONE,
                    "The conductivity's relative rise for each kelvin; by default about 2 %, as in salt water")
            .between(0, 0.1)
            .optional()
            .labelled("Rise for each kelvin")
            .shownIn("%")
            .advanced();
    private static final double DAY = 86_400;
    private static final Unit DAYS = new Unit("d");
    private static final int CURVE_STEPS = 100;

    @Override
    public Inputs inputs() {
        return Inputs.NONE;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(LOG, TOLERANCE, COEFFICIENT);
    }

    @Override
    public Result run(Run run) {
        Result.Builder result = Result.builder();
        Ageing.Log log = read(run, result);
        List<Ageing> laws = Ageing.fit(log);
        Ageing law = laws.getFirst();
        double tolerance = run.get(TOLERANCE);
        double[] days = log.days();
        double[] corrected = IntStream.range(0, days.length)
                .mapToDouble(i -> log.conductivity()[i] * law.correction(log, i))
                .toArray();
        double[] changes = Arrays.stream(corrected)
                .map(value -> Math.abs(value / corrected[0] - 1))
                .toArray();
        double largest = Arrays.stream(changes).max().orElseThrow();
        Value.Quantity total = widened(laws, one -> one.changeAfter(law.lastDay()));
        boolean drifts = !law.isStraight() || Math.abs(total.value()) > Math.max(1e-6, 2 * total.stderr());
        Value.Quantity usable = drifts ? widened(laws, one -> one.dayOf(tolerance)) : Value.of(Double.NaN, DAYS);
        Value.Quantity start =
                Phrases.scaled(widened(laws, Ageing::start), log.conductivity()[0], Unit.SIEMENS_PER_METRE);
        int outside = IntStream.range(0, days.length)
                .filter(i -> changes[i] > tolerance)
                .findFirst()
                .orElse(-1);
        boolean unforeseen = outside >= 0 && !(usable.value() - 2 * usable.stderr() <= days[outside]);
        result.answer(
                        unforeseen
                                ? "The phantom was outside the tolerance of " + Phrases.percent(tolerance) + " after "
                                        + inDays(days[outside]) + "."
                                : verdict(usable, tolerance, law.lastDay()),
                        course(law, drifts, total))
                .text("verdict", "Within the tolerance so far", largest <= tolerance ? "pass" : "fail")
                .value("initial_conductivity", "Conductivity at first", start)
                .value("drift", "Relative drift at first", widened(laws, Ageing::drift))
                .value("largest_change", "Largest relative change", largest, Unit.NONE)
                .value("usable_time", "The curve leaves the tolerance after", usable);
        if (unforeseen) {
            result.warning("A measurement was outside the tolerance already after " + Si.format(days[outside], DAYS, 3)
                    + ", which the fitted curve does not show. Check it, and whether the temperature was the same.");
        } else if (law.scatter() > tolerance / 2) {
            result.warning("The measurements lie " + Phrases.percent(law.scatter())
                    + " off the curve (rms), which is much beside the tolerance; see the plot.");
        }
        return result.plot(plot(log, law, start.value(), tolerance, corrected)).build();
    }

    private static Ageing.Log read(Run run, Result.Builder result) {
        NumberTable table = NumberTable.read(run.get(LOG));
        boolean counted = table.find("day", "days")
                .filter(column -> column.unit().equals(Unit.NONE))
                .isPresent();
        double[] dates = counted
                ? table.numbers("day", "days")
                : Arrays.stream(table.numbers(Unit.SECOND, "time", "day", "days"))
                        .map(seconds -> seconds / DAY)
                        .toArray();
        double[] measured = table.numbers(Unit.SIEMENS_PER_METRE, "conductivity", "sigma");
        if (dates.length < 3
                || Arrays.stream(measured).anyMatch(value -> value <= 0)
                || StatUtils.variance(dates) == 0) {
            throw new InputException(
                    run.get(LOG) + ": at least 3 measurements are needed, all positive and not all on one day");
        }
        int[] order = IntStream.range(0, dates.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> dates[i]))
                .mapToInt(i -> i)
                .toArray();
        Optional<double[]> logged = SaltWater.logged(table);
        double[] kelvin = logged.orElseGet(() -> new double[dates.length]);
        double first = kelvin[order[0]];
        double[] warmer =
                Arrays.stream(order).mapToDouble(i -> kelvin[i] - first).toArray();
        boolean varies = StatUtils.variance(warmer) > 0;
        IntToDoubleFunction rise = i -> !varies
                ? 1
                : run.find(COEFFICIENT)
                        .map(each -> Math.exp(each * (kelvin[i] - first)))
                        .orElseGet(() -> SaltWater.rise(first, kelvin[i]));
        if (varies) {
            result.info("The conductivities are corrected to " + Phrases.temperature(first) + ", by "
                    + run.find(COEFFICIENT).map(Phrases::percent).orElse("about 2 %") + " for each kelvin.");
        } else if (logged.isEmpty()) {
            result.info("The log has no column temperature, so that is taken as constant. Each kelvin would add 2 %.");
        }
        result.notices(table.notices());
        return new Ageing.Log(
                Arrays.stream(order)
                        .mapToDouble(i -> dates[i] - dates[order[0]])
                        .toArray(),
                Arrays.stream(order)
                        .mapToDouble(i -> measured[i] / rise.applyAsDouble(i))
                        .toArray(),
                warmer,
                varies && run.find(COEFFICIENT).isEmpty() ? SaltWater.RISE_ERROR : 0);
    }

    /** Two standard errors of a handful of points cover less than 95 %, so they are stretched to Student's t. */
    private static Value.Quantity widened(List<Ageing> laws, Function<Ageing, Value.Quantity> of) {
        return CircuitChoice.widened(
                of.apply(laws.getFirst()),
                laws.getFirst().estimates().coverageFactor() / 2,
                laws.stream().mapToDouble(law -> of.apply(law).value()).toArray());
    }

    private static String verdict(Value.Quantity usable, double tolerance, double lastDay) {
        String within = "within " + Phrases.percent(tolerance);
        if (usable.value() <= lastDay) {
            return "The phantom stays " + within + " for "
                    + Phrases.magnitude(Value.of(usable.value(), Unit.NONE, usable.stderr())) + " days.";
        }
        return "The phantom has stayed " + within + " for " + inDays(lastDay)
                + (Double.isNaN(usable.value())
                        ? "."
                        : "; if it goes on like this, it will last about " + inDays(usable.value()) + " in all.");
    }

    private static String course(Ageing law, boolean drifts, Value.Quantity total) {
        String change = Phrases.of(Phrases.scaled(total, 100, Unit.PERCENT)) + " in " + inDays(law.lastDay());
        if (!drifts) {
            return "It shows no clear drift: the change is " + change + ".";
        }
        return "Its conductivity changes by " + change
                + (law.isStraight() ? ", at a steady rate." : law.settles() ? ", fastest at first." : ", ever faster.");
    }

    private static String inDays(double days) {
        return days == 1 ? "1 day" : Si.format(days, Unit.NONE, 2) + " days";
    }

    private static Plot plot(Ageing.Log log, Ageing law, double start, double tolerance, double[] corrected) {
        double[] grid = IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(i -> law.lastDay() * i / CURVE_STEPS)
                .toArray();
        return Plot.of(
                "stability",
                "Conductivity over time",
                Axis.linear("Time", DAYS),
                Axis.linear("Conductivity", Unit.SIEMENS_PER_METRE),
                Series.band(
                        "Tolerance",
                        grid,
                        Arrays.stream(grid).map(day -> start * (1 - tolerance)).toArray(),
                        Arrays.stream(grid).map(day -> start * (1 + tolerance)).toArray()),
                Series.line(
                        "Curve",
                        grid,
                        Arrays.stream(grid)
                                .map(day -> start * (1 + law.changeAfter(day).value()))
                                .toArray()),
                Series.points(
                        StatUtils.variance(log.warmer()) > 0 ? "At one temperature" : "Measured",
                        log.days(),
                        corrected));
    }
}
