package org.argand.core.workflow;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.argand.core.Notice;
import org.argand.core.Phrases;
import org.argand.core.Table;
import org.argand.core.circuit.CurrentFit;

/** What a run did with one input's current fit, and how its result says so. */
sealed interface FitUse {
    /** The fit that the run worked from, or did without. */
    CurrentFit current();

    record Taken(CurrentFit current) implements FitUse {}

    record FittedAgain(CurrentFit current) implements FitUse {}

    record Declined(CurrentFit current, String reason) implements FitUse {}

    /** A notice for each kind of use, and the table of the fits that were used. */
    static Result report(List<FitUse> uses) {
        Result.Builder result = Result.builder();
        Map<String, List<FitUse>> alike =
                uses.stream().collect(Collectors.groupingBy(FitUse::kind, LinkedHashMap::new, Collectors.toList()));
        result.notices(alike.values().stream().map(FitUse::notice).toList());
        List<FitUse> used =
                uses.stream().filter(use -> !(use instanceof Declined)).toList();
        return (used.isEmpty() ? result : result.table(table(used))).build();
    }

    private String kind() {
        return this instanceof Declined declined ? declined.reason : getClass().getName();
    }

    /** Only work that the user did by hand, and that the result does without, is worth a warning. */
    private static Notice notice(List<FitUse> alike) {
        String names =
                Phrases.some(alike.stream().map(use -> use.current().name()).toList());
        return switch (alike.getFirst()) {
            case Taken taken -> Notice.info("This result uses the project's current fit of " + names + ".");
            case FittedAgain again ->
                Notice.info("This result uses the project's set-up of " + names + ", in a new fit.");
            case Declined declined ->
                new Notice(
                        alike.stream().allMatch(use -> use.byHand().isEmpty())
                                ? Notice.Level.INFO
                                : Notice.Level.WARNING,
                        "The current fit of " + names + " is not used: " + declined.reason
                                + ". Only the mask carries over.");
        };
    }

    private String byHand() {
        return CurrentFit.byHand(current().fittedWith()).entrySet().stream()
                .map(setting -> setting.getKey() + " " + setting.getValue())
                .sorted()
                .collect(Collectors.joining("; "));
    }

    private static Table table(List<FitUse> used) {
        Table.Builder table = Table.builder("current_fits", "Fits from the project")
                .column("spectrum", "Spectrum")
                .column("circuit", "Circuit")
                .column("points", "Points")
                .column("chi2", "χ²")
                .column("by_hand", "Set by hand")
                .column("use", "Used");
        for (FitUse use : used) {
            CurrentFit current = use.current();
            table.row(
                    current.name(),
                    current.fit().circuit(),
                    current.fit().frequenciesHz().size(),
                    current.fit().chi2(),
                    use.byHand(),
                    use instanceof Taken ? "as it is" : "fitted again");
        }
        return table.build();
    }
}
