package org.argand.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.argand.core.Measurement;
import org.argand.core.Origin;
import org.argand.core.catalog.Catalog;
import org.argand.core.workflow.Outcome;
import org.argand.core.workflow.Result;
import org.argand.report.internal.HtmlPage;
import org.argand.report.internal.RunsTable;

/** A self-contained HTML page of one or more results. All text in it is escaped. */
public final class HtmlReport {
    private static final int MOST_SECTIONS = 100;

    private final HtmlPage page;

    public HtmlReport(String title) {
        this(title, Catalog.builder().build());
    }

    /** A page that also draws each fit's circuit, and gives its parameters readable names. */
    public HtmlReport(String title, Catalog catalog) {
        page = new HtmlPage(title, catalog);
    }

    /** A page of runs. Several get a summary table first, and only the first 100 get a section each. */
    public static HtmlReport of(String title, List<Outcome> outcomes) {
        return of(title, outcomes, Catalog.builder().build());
    }

    /** As {@link #of(String, List)}, with the circuits drawn. */
    public static HtmlReport of(String title, List<Outcome> outcomes, Catalog catalog) {
        HtmlReport report = new HtmlReport(title, catalog);
        Function<Outcome, String> name = names(outcomes);
        if (outcomes.size() > 1) {
            report.add("", overview(outcomes, name));
        }
        FileNotices notices = new FileNotices();
        for (Outcome outcome : outcomes.subList(0, Math.min(MOST_SECTIONS, outcomes.size()))) {
            if (outcome instanceof Outcome.Done done) {
                report.add(name.apply(done), notices.untold(done));
            } else if (outcome instanceof Outcome.Failed failed && outcomes.size() == 1) {
                report.add(
                        name.apply(failed),
                        Result.builder().warning(failed.cause()).build());
            }
        }
        return report;
    }

    /** Files go by their last name, unless that would make two alike. */
    private static Function<Outcome, String> names(List<Outcome> outcomes) {
        List<Origin> origins = outcomes.stream()
                .flatMap(outcome -> outcome.inputs().stream())
                .map(Measurement::origin)
                .distinct()
                .toList();
        boolean distinct = origins.stream().map(Origin::name).distinct().count() == origins.size();
        return outcome -> {
            if (outcome.inputs().size() != 1) {
                return "";
            }
            Origin origin = outcome.inputs().getFirst().origin();
            return distinct ? origin.name() : origin.file() + (origin.index() == 0 ? "" : " #" + origin.index());
        };
    }

    private static Result overview(List<Outcome> outcomes, Function<Outcome, String> name) {
        Result.Builder overview = Result.builder();
        List<Outcome.Done> runs = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            switch (outcome) {
                case Outcome.Done done -> runs.add(done);
                case Outcome.Failed failed ->
                    overview.warning((failed.inputs().size() == 1 ? name.apply(failed) + ": " : "") + failed.cause());
            }
        }
        if (outcomes.size() > MOST_SECTIONS) {
            overview.info("Only the first " + MOST_SECTIONS + " of " + outcomes.size() + " runs are shown with plots.");
        }
        return (runs.isEmpty() ? overview : overview.table(RunsTable.of(runs, name))).build();
    }

    /** Adds a section; the heading may be empty. For notes or a lone table, build a result that holds only those. */
    public HtmlReport add(String heading, Result result) {
        page.section(heading, result);
        return this;
    }

    public String html() {
        return page.finish();
    }
}
