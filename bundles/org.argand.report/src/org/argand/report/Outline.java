package org.argand.report;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.argand.core.Table;
import org.argand.core.catalog.Catalog;
import org.argand.core.workflow.Result;

/** The order in which every front end shows a result: its answer first, then what was found, and a fit's statistics last. */
public final class Outline {
    private static final Set<String> STATISTICS =
            Set.of(("weighting misfit chi2 reduced_chi2 weighted_sum aic bic points"
                            + " free_parameters coverage_factor verdict reason residual_rms noise valid_fmin valid_fmax chosen_by"
                            + " decided circuits_tried circuits_dropped correlations outliers")
                    .split(" "));

    private final Result result;
    private final UnaryOperator<Table> wording;

    public Outline(Result result) {
        this.result = result;
        wording = UnaryOperator.identity();
    }

    /** With tables for people: {@code CPE1 n} in place of {@code CPE1_1}, labels in place of keys, and files without their folders. */
    public Outline(Result result, Catalog catalog) {
        this.result = result;
        wording = new PlainNames(result, catalog)::of;
    }

    /** The answer's sentences; none if it has no answer. */
    public List<String> answer() {
        return result.answer().stream()
                .flatMap(String::lines)
                .filter(line -> !line.isBlank())
                .toList();
    }

    private boolean isStatistic(String key) {
        return STATISTICS.contains(key)
                && !result.fits().isEmpty()
                && result.answer().isPresent();
    }

    /** The values but for the answer and the statistics. */
    public List<Result.Entry> values() {
        return values(false);
    }

    public List<Result.Entry> statistics() {
        return values(true);
    }

    private List<Result.Entry> values(boolean statistics) {
        return result.values().values().stream()
                .filter(entry -> !entry.key().equals(Result.ANSWER) && isStatistic(entry.key()) == statistics)
                .toList();
    }

    /** The tables but for the statistical ones. */
    public List<Table> tables() {
        return result.tables().stream()
                .filter(table -> !isStatistic(table.id()))
                .map(wording)
                .toList();
    }

    public List<Table> statisticalTables() {
        return result.tables().stream()
                .filter(table -> isStatistic(table.id()))
                .map(wording)
                .toList();
    }
}
