package org.argand.report;

import java.util.List;
import org.argand.core.workflow.Outcome;
import org.argand.core.workflow.Result;
import org.argand.report.internal.HtmlPage;

/** A self-contained HTML page of one or more results. All text in it is escaped. */
public final class HtmlReport {
    private static final int MOST_SECTIONS = 100;

    private final HtmlPage page;

    public HtmlReport(String title) {
        page = new HtmlPage(title);
    }

    /** A page of runs. Several get a summary table first, and only the first 100 get a section each. */
    public static HtmlReport of(String title, List<Outcome> outcomes) {
        HtmlReport report = new HtmlReport(title);
        if (outcomes.size() > 1) {
            Result.Builder overview = Result.builder()
                    .table(Summary.table(outcomes.stream().map(Summary::row).toList()));
            if (outcomes.size() > MOST_SECTIONS) {
                overview.info(
                        "Only the first " + MOST_SECTIONS + " of " + outcomes.size() + " runs are shown with plots.");
            }
            report.add("", overview.build());
        }
        for (Outcome outcome : outcomes.subList(0, Math.min(MOST_SECTIONS, outcomes.size()))) {
            report.add(
                    outcome.inputs().size() == 1
                            ? outcome.inputs().getFirst().origin().name()
                            : "",
                    switch (outcome) {
                        case Outcome.Done done -> done.result();
                        case Outcome.Failed failed ->
                            Result.builder().warning(failed.cause()).build();
                    });
        }
        return report;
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
