package org.argand.analysis.series.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.workflow.Result;

/** The opening sentences of a trend study: what changes most, what does not change, and any activation energies. */
final class TrendAnswer {
    private static final int MOST_TOLD = 3;

    /** A slope of more than so many standard errors is a change. So is an order that is as strict as this rank correlation. */
    private static final double CLEAR = 3;

    private static final double STEADY = 0.9;
    private static final int FEWEST_FOR_AN_ORDER = 5;

    /** From this factor on, a change is told as a factor, and fewer points in order show it. */
    private static final double LARGE = 2;

    private final Result study;
    private final Table trends;
    private final Table points;

    private final Predicate<String> told;

    /** Tells of those quantities whose keys pass the test. */
    TrendAnswer(Result study, Predicate<String> told) {
        this.told = told;
        this.study = study;
        trends = study.table("trends");
        points = study.table("points");
    }

    String[] sentences() {
        List<Integer> rows = IntStream.range(0, trends.rows().size())
                .filter(row -> told.test(key(row))
                        && Double.isFinite(number("slope", row).value()))
                .boxed()
                .toList();
        List<Integer> changing = rows.stream()
                .filter(this::changes)
                .sorted(Comparator.comparingDouble(row -> -Math.abs(Math.log(Math.abs(factor(row))))))
                .toList();
        List<String> sentences = new ArrayList<>();
        sentences.add(
                changing.isEmpty()
                        ? "Nothing rises or falls clearly with " + range() + "."
                        : "With " + range() + ": "
                                + changing.stream()
                                        .limit(MOST_TOLD)
                                        .map(this::change)
                                        .collect(Collectors.joining("; "))
                                + (changing.size() > MOST_TOLD
                                        ? "; " + (changing.size() - MOST_TOLD) + " more change too."
                                        : "."));
        if (!changing.isEmpty() && changing.size() < rows.size()) {
            sentences.add("No clear rise or fall in "
                    + Phrases.some(rows.stream()
                            .filter(row -> !changing.contains(row))
                            .map(row -> label(key(row)))
                            .toList())
                    + ".");
        }
        study.tables().stream()
                .filter(table -> table.id().equals("arrhenius")
                        && table.column("quantity").stream().map(Value::display).anyMatch(told))
                .forEach(table -> sentences.add(energies(table)));
        return sentences.toArray(String[]::new);
    }

    private boolean changes(int row) {
        Value.Quantity slope = number("slope", row);
        boolean ordered =
                (number("count", row).value() >= FEWEST_FOR_AN_ORDER || Math.max(factor(row), 1 / factor(row)) > LARGE)
                        && Math.abs(number("spearman", row).value()) >= STEADY;
        return slope.value() != 0 && (ordered || !(Math.abs(slope.value()) <= CLEAR * slope.stderr()));
    }

    /** The last value over the first. */
    private double factor(int row) {
        return 1 + number("change", row).value();
    }

    /** A negative quantity, such as Z″, is told by its size. */
    private String change(int row) {
        double factor = factor(row);
        if (!(factor > 0)) {
            return label(key(row)) + (number("slope", row).value() > 0 ? " rises" : " falls") + " through zero";
        }
        boolean negative =
                Arrays.stream(points.numbers(key(row))).filter(Double::isFinite).sum() < 0;
        double times = Math.max(factor, 1 / factor);
        return label(key(row))
                + (negative ? factor > 1 ? " grows in size" : " shrinks in size" : factor > 1 ? " rises" : " falls")
                + (times > LARGE
                        ? " by a factor of " + Si.format(times, Unit.NONE, 3)
                        : " by " + Phrases.percent(Math.abs(factor - 1)));
    }

    private String range() {
        Table.Column condition = points.columns().get(1);
        DoubleSummaryStatistics all =
                Arrays.stream(points.numbers(condition.key())).summaryStatistics();
        return condition.label() + " from " + level(all.getMin(), condition.unit()) + " to "
                + level(all.getMax(), condition.unit());
    }

    private static String level(double value, Unit unit) {
        return unit.equals(Unit.KELVIN) ? Phrases.temperature(value) : Si.format(value, unit, 3);
    }

    private String energies(Table arrhenius) {
        return "Activation energies: "
                + Phrases.some(arrhenius.rows().stream()
                        .filter(row -> told.test(row.getFirst().display()))
                        .map(row -> label(row.getFirst().display()) + " " + Phrases.of((Value.Quantity) row.get(1)))
                        .toList())
                + ".";
    }

    private String key(int row) {
        return trends.column("quantity").get(row).display();
    }

    private String label(String key) {
        return points.columns().stream()
                .skip(2)
                .filter(column -> column.key().equals(key))
                .findFirst()
                .orElseThrow()
                .label();
    }

    private Value.Quantity number(String column, int row) {
        return (Value.Quantity) trends.column(column).get(row);
    }
}
