package org.argand.battery.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.workflow.Result;

/**
 * What {@code calibrate} or {@code estimate} found, in a battery's words.
 *
 * @param name what was estimated, such as "state of charge"
 */
record EstimatorAnswer(String name, Result found) {
    /** More estimates than this are summed up. */
    private static final int MOST_TOLD = 3;

    String[] sentences() {
        List<String> sentences = new ArrayList<>();
        found.tables().stream()
                .filter(table -> table.id().equals("estimates"))
                .forEach(table -> sentences.addAll(
                        table.rows().size() > MOST_TOLD
                                ? List.of(summary(table))
                                : IntStream.range(0, table.rows().size())
                                        .mapToObj(i -> estimate(table, i))
                                        .toList()));
        if (found.values().containsKey("guess_mae")) {
            sentences.add((found.text("verdict").equals("usable")
                            ? "The calibration finds the "
                            : "The spectra cannot tell the ")
                    + name + ": its mean error is " + difference(found.quantity("mae")) + " with each "
                    + found.text("left_out")
                    + " left out in turn, against " + difference(found.quantity("guess_mae")) + " for a guess.");
        }
        if (found.values().containsKey("frequency")) {
            sentences.add("It needs only one frequency, " + Si.format(found.number("frequency"), Unit.HERTZ, 3) + ".");
        }
        return sentences.toArray(String[]::new);
    }

    private String estimate(Table table, int row) {
        String interval = "from " + cell(table, "low", row) + " to " + cell(table, "high", row);
        return table.column("source").get(row).display() + ": "
                + switch (table.column("status").get(row).display()) {
                    case "ok" ->
                        "the " + name + " is " + cell(table, "estimate", row) + ", with an interval " + interval + ".";
                    case "cannot tell" ->
                        "the " + name + " may be anywhere " + interval
                                + ", where the spectrum hardly tells one from another.";
                    case "outside" ->
                        "the " + name + " reads " + cell(table, "estimate", row)
                                + ", but that lies outside the calibration.";
                    default -> "there is no estimate.";
                };
    }

    private String summary(Table table) {
        double[] estimates = table.numbers("estimate");
        List<Integer> rising = IntStream.range(0, estimates.length)
                .filter(i -> Double.isFinite(estimates[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> estimates[i]))
                .toList();
        long sound =
                table.column("status").stream().filter(Value.of("ok")::equals).count();
        return rising.isEmpty()
                ? "No spectrum gives an estimate."
                : "The " + name + " runs from " + cell(table, "estimate", rising.getFirst()) + " to "
                        + cell(table, "estimate", rising.getLast()) + "; " + sound + " of the " + estimates.length
                        + " estimates can be trusted.";
    }

    private String cell(Table table, String column, int row) {
        Value.Quantity cell = (Value.Quantity) table.column(column).get(row);
        return cell.unit().equals(Unit.KELVIN) ? Phrases.temperature(cell.value()) : share(cell, " %");
    }

    private String difference(Value.Quantity error) {
        return error.unit().equals(Unit.KELVIN)
                ? Si.format(error.value(), Unit.KELVIN, 2)
                : share(error, " percentage points");
    }

    /** Labels may have been given in percent without saying so, or in a unit of their own. */
    private String share(Value.Quantity quantity, String percent) {
        boolean fractions = quantity.unit().equals(Unit.NONE)
                && found.tables().stream()
                        .filter(table -> List.of("estimates", "left_out").contains(table.id()))
                        .flatMapToDouble(table -> Arrays.stream(table.numbers("estimate")))
                        .noneMatch(value -> value > 2);
        return fractions ? Phrases.percent(quantity.value()).replace(" %", percent) : Phrases.of(quantity);
    }
}
