package org.argand.report;

import org.argand.core.workflow.Result;
import org.argand.report.internal.HtmlPage;

/** A self-contained HTML page of one or more results. All text in it is escaped. */
public final class HtmlReport {
    private final HtmlPage page;

    public HtmlReport(String title) {
        page = new HtmlPage(title);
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
