package org.argand.workbench.internal.instrument;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.settings.Setting;
import org.argand.instruments.PlanCheck;
import org.argand.instruments.PlanLine;
import org.argand.workbench.internal.instrument.PlanDraft.Row;

/** A checked plan in the words of the list of steps. */
public final class PlanSummary {
    private final PlanDraft draft;
    private final PlanCheck check;
    /** The time of all the steps that come from the lines before each line. */
    private final double[] secondsBefore;

    public PlanSummary(PlanDraft draft, PlanCheck check) {
        this.draft = draft;
        this.check = check;
        secondsBefore = new double[(int) draft.text().lines().count() + 1];
        for (int step = 1; step <= check.stepCount(); step++) {
            secondsBefore[check.line(step)] += check.seconds(step);
        }
        for (int line = 1; line < secondsBefore.length; line++) {
            secondsBefore[line] += secondsBefore[line - 1];
        }
    }

    public PlanDraft draft() {
        return draft;
    }

    public PlanCheck check() {
        return check;
    }

    public static String title(Row row) {
        return StepKind.of(row.word()).map(StepKind::title).orElse(row.word());
    }

    /** A row's argument and options. */
    public static String details(PlanDraft draft, Row row) {
        return draft.content(row)
                .map(line -> Stream.concat(
                                Stream.of(row.word().isEmpty() ? line.comment() : argument(line)),
                                line.options().entrySet().stream()
                                        .map(option -> option.getKey().replace('_', ' ') + " " + option.getValue()))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", ")))
                .orElse(draft.raw(row.line()));
    }

    private static String argument(PlanLine line) {
        return switch (line.word()) {
            case "sweep", "calibrate" -> sweep(line.argument());
            case "repeat" -> line.argument() + " times";
            default -> line.argument();
        };
    }

    private static String sweep(String text) {
        try {
            Sweep sweep = Setting.sweep("sweep", "").parse(text);
            return hertz(sweep.fromHz()) + " to " + hertz(sweep.toHz()) + ", " + sweep.frequenciesHz().length
                    + " points";
        } catch (UsageException e) {
            return text;
        }
    }

    private static String hertz(double frequencyHz) {
        return Phrases.withoutPadding(Si.format(frequencyHz, Unit.HERTZ));
    }

    /** How long a row takes over all rounds of its loops; empty if it takes no time. */
    public String time(Row row) {
        double seconds = secondsBefore[row.end()] - secondsBefore[row.line()];
        return seconds > 0 ? duration(seconds) : "";
    }

    /** A time to the second, since it is an estimate. */
    public static String duration(double seconds) {
        return seconds < 59 ? (long) Math.ceil(seconds) + " s" : PlanCheck.duration(Math.max(60, seconds));
    }

    /** The row that has the plan's problem. */
    public Optional<Row> faulty() {
        return draft.row(check.problemLine() - 1);
    }

    /** The row that a running step comes from. */
    public Optional<Row> rowOf(int step) {
        return step >= 1 && step <= check.stepCount() ? draft.row(check.line(step) - 1) : Optional.empty();
    }

    /** The problem, or else the size of the plan. */
    public String verdict() {
        int count = check.stepCount();
        return check.problem()
                .map(problem -> faulty().map(row -> title(row) + ": ").orElse("") + problem)
                .orElse(count + (count == 1 ? " step" : " steps") + ", about "
                        + duration(secondsBefore[secondsBefore.length - 1])
                        + (draft.rows().stream().anyMatch(row -> row.word().equals("device"))
                                ? ", and the time that the devices take to reach each value."
                                : "."));
    }
}
