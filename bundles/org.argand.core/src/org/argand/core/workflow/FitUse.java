package org.argand.core.workflow;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.core.Notice;
import org.argand.core.Phrases;
import org.argand.core.Table;
import org.argand.core.circuit.CurrentFit;
import org.argand.core.circuit.FittedCircuit;

/** What a run did with one input's current fit, and how its result says so. */
sealed interface FitUse {
    String TABLE = "current_fits";

    /** The fit that the run worked from, or did without. */
    CurrentFit current();

    record Taken(CurrentFit current) implements FitUse {}

    record FittedAgain(CurrentFit current) implements FitUse {}

    record Declined(CurrentFit current, String reason) implements FitUse {}

    /** A notice for each kind of use, and the table of the fits that were used. The uses are given by the input's place. */
    static Result report(Map<Integer, FitUse> uses) {
        Result.Builder result = Result.builder();
        if (uses.isEmpty()) {
            return result.build();
        }
        Map<String, List<FitUse>> alike = uses.values().stream()
                .collect(Collectors.groupingBy(FitUse::kind, LinkedHashMap::new, Collectors.toList()));
        result.notices(alike.values().stream().map(FitUse::notice).toList());
        Map<Integer, FitUse> used = new LinkedHashMap<>(uses);
        used.values().removeIf(Declined.class::isInstance);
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

    private Map<String, String> byHand() {
        return CurrentFit.byHand(current().fittedWith());
    }

    private static Table table(Map<Integer, FitUse> used) {
        Table.Builder table = Table.builder(TABLE, "Fits from the project")
                .column("input", "Input")
                .column("spectrum", "Spectrum")
                .column("circuit", "Circuit")
                .column("points", "Points")
                .column("chi2", "χ²")
                .column("use", "Used");
        List<String> keys = used.values().stream()
                .flatMap(use -> use.byHand().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        keys.forEach(key -> table.column(key, key));
        used.forEach((input, use) -> {
            FittedCircuit fit = use.current().fit();
            Stream<Object> first = Stream.of(
                    input,
                    use.current().name(),
                    fit.circuit(),
                    fit.frequenciesHz().size(),
                    fit.chi2(),
                    use instanceof Taken ? "as it is" : "fitted again");
            table.row(Stream.concat(first, keys.stream().map(key -> use.byHand().getOrDefault(key, "")))
                    .toArray());
        });
        return table.build();
    }
}
