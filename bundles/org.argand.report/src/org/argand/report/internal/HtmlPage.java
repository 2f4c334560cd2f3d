package org.argand.report.internal;

import static org.argand.report.internal.Markup.escape;

import java.util.List;
import java.util.stream.Collectors;
import org.argand.core.Argand;
import org.argand.core.Notice;
import org.argand.core.Table;
import org.argand.core.Value;
import org.argand.core.catalog.Catalog;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.plot.Plot;
import org.argand.core.workflow.Provenance;
import org.argand.core.workflow.Result;
import org.argand.report.Outline;
import org.argand.report.ResultTables;
import org.argand.report.figure.Panel;
import org.argand.report.internal.layout.PanelSheet;

/** Builds one self-contained page: no scripts, and nothing to fetch. */
public final class HtmlPage {
    private static final int MOST_ROWS = 5000;
    private static final int FOLDED_ROWS = 30;
    private static final int LONGEST_WORD = 40;
    private static final int PLOT_WIDTH = 520;
    private static final int PLOT_HEIGHT = 370;
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <style>
            body { font: 14px/1.45 Helvetica, Arial, sans-serif; color: #222; background: #fff; max-width: 1080px; margin: 2em auto; padding: 0 1em; }
            h1 { font-size: 1.6em; margin-bottom: .2em; }
            h2 { font-size: 1.2em; border-bottom: 2px solid #0072b2; padding-bottom: .2em; margin-top: 1.6em; overflow-wrap: anywhere; }
            h3, summary { font-size: 1em; font-weight: bold; margin: 1em 0 .3em; }
            table { border-collapse: collapse; }
            th, td { padding: .2em .9em .2em 0; text-align: left; vertical-align: top; border-bottom: 1px solid #e6e6e6; }
            th { border-bottom-color: #888; }
            .number { text-align: right; font-variant-numeric: tabular-nums; }
            .number, .word { white-space: nowrap; }
            .sentence { min-width: 20em; }
            .row { display: flex; flex-wrap: wrap; gap: 0 2.5em; align-items: flex-start; }
            .row > * { max-width: 100%; overflow-x: auto; }
            .row.top { column-gap: .8em; }
            .top > .values { flex: 0 1 540px; }
            .row > details { flex-basis: 100%; }
            .fit > svg { margin-top: 1.2em; }
            .answer { font-size: 1.15em; margin: .8em 0; }
            .answer p { margin: .3em 0; }
            .circuit { margin-top: 1em; overflow-x: auto; }
            .pairs { max-width: 520px; }
            .row.top + .row, .row + .info { margin-top: .6em; }
            .pairs td:first-child { white-space: nowrap; color: #555; }
            .plots { display: flex; flex-wrap: wrap; gap: .8em; margin-top: 1.2em; }
            .plots > svg, .fit > svg { max-width: 100%; height: auto; break-inside: avoid; }
            .info, .warning { margin: .4em 0; padding: .3em .7em; border-left: 4px solid #56b4e9; background: #f0f8fd; white-space: pre-wrap; }
            .warning { border-color: #d55e00; background: #fdf3ec; }
            .small { color: #666; font-size: .85em; overflow-wrap: anywhere; }
            </style>
            """;

    private final StringBuilder html = new StringBuilder(HEAD);
    private final Catalog catalog;

    public HtmlPage(String title, Catalog catalog) {
        this.catalog = catalog;
        html.append("<title>")
                .append(escape(title))
                .append("</title></head><body>\n<h1>")
                .append(escape(title))
                .append("</h1>\n");
    }

    public String finish() {
        return html + "<p class=\"small\">Made by Argand " + Argand.version() + ".</p>\n</body></html>\n";
    }

    public void section(String heading, Result result) {
        if (!heading.isEmpty()) {
            html.append("<h2>").append(escape(heading)).append("</h2>\n");
        }
        Outline outline = new Outline(result, catalog);
        if (!outline.answer().isEmpty()) {
            html.append("<div class=\"answer\">");
            outline.answer()
                    .forEach(line -> html.append("<p>").append(escape(line)).append("</p>"));
            html.append("</div>\n");
        }
        notices(result, Notice.Level.WARNING);
        // The first plot stands beside the first fit, or else beside the values of a result that has an answer.
        int beside = result.fits().isEmpty() && outline.answer().isEmpty() ? 0 : 1;
        result.fits().stream().limit(1).forEach(this::schematic);
        html.append("<div class=\"row top\"><div class=\"fit\">\n");
        result.plots().stream().limit(beside).forEach(this::plot);
        html.append("</div><div class=\"values\">\n");
        result.fits().stream().limit(1).forEach(this::parameters);
        values("Results", outline.values());
        html.append("</div></div>\n");
        boolean tablesFirst = !outline.statistics().isEmpty();
        tables(tablesFirst ? outline.tables() : List.of());
        html.append("<div class=\"plots\">\n");
        result.plots().stream().skip(beside).forEach(this::plot);
        html.append("</div>\n");
        tables(tablesFirst ? List.of() : outline.tables());
        notices(result, Notice.Level.INFO);
        html.append("<div class=\"row\">\n");
        values("Statistics", outline.statistics());
        outline.statisticalTables().forEach(this::table);
        result.fits().stream().skip(1).limit(FOLDED_ROWS).forEach(this::parameters);
        result.spectra().stream().limit(FOLDED_ROWS).map(ResultTables::points).forEach(this::table);
        html.append("</div>\n");
        result.provenance().ifPresent(this::provenance);
    }

    private void notices(Result result, Notice.Level level) {
        String opening = level == Notice.Level.WARNING ? "<p class=\"warning\"><b>Warning:</b> " : "<p class=\"info\">";
        result.notices().stream()
                .filter(notice -> notice.level() == level)
                .forEach(notice ->
                        html.append(opening).append(escape(notice.text())).append("</p>\n"));
    }

    private void values(String title, List<Result.Entry> entries) {
        if (!entries.isEmpty()) {
            html.append("<div class=\"pairs\"><h3>").append(title).append("</h3><table>\n");
            entries.forEach(entry -> html.append("<tr><td>")
                    .append(escape(entry.label()))
                    .append("</td><td>")
                    .append(escape(entry.value().display(entry.key(), entry.label())))
                    .append("</td></tr>\n"));
            html.append("</table></div>\n");
        }
    }

    private void tables(List<Table> tables) {
        html.append("<div class=\"row\">\n");
        tables.forEach(this::table);
        html.append("</div>\n");
    }

    private void parameters(FittedCircuit fit) {
        table(ResultTables.parameters(fit, catalog));
    }

    private void schematic(FittedCircuit fit) {
        ResultTables.circuit(fit, catalog).ifPresent(circuit -> {
            html.append("<div class=\"circuit\">");
            inline(PanelSheet.svg(circuit.root(), circuit.text()));
            html.append("</div>\n");
        });
    }

    private void inline(String svg) {
        html.append(svg.replace(" xmlns=\"http://www.w3.org/2000/svg\"", ""));
    }

    private void plot(Plot plot) {
        inline(PanelSheet.forScreen(List.of(Panel.of(plot)), PLOT_WIDTH, PLOT_HEIGHT)
                .svg(plot.title()));
    }

    private void table(Table table) {
        int rows = table.rows().size();
        boolean folded = rows > FOLDED_ROWS;
        html.append(folded ? "<details><summary>" : "<div><h3>")
                .append(escape(table.title()))
                .append(folded ? " (" + rows + " rows)</summary>" : "</h3>");
        html.append("<table>\n<tr>");
        List<Boolean> numeric = ResultTables.numericColumns(table);
        for (int i = 0; i < numeric.size(); i++) {
            cell("th", table.columns().get(i).label(), numeric.get(i));
        }
        for (List<Value> row : table.rows().subList(0, Math.min(rows, MOST_ROWS))) {
            html.append("</tr>\n<tr>");
            for (int i = 0; i < row.size(); i++) {
                cell("td", ResultTables.text(table, row, i), numeric.get(i));
            }
        }
        html.append("</tr></table>")
                .append(
                        rows > MOST_ROWS
                                ? "<p class=\"small\">Only the first " + MOST_ROWS + " rows are shown.</p>"
                                : "")
                .append(folded ? "</details>\n" : "</div>\n");
    }

    private void cell(String tag, String text, boolean numeric) {
        html.append('<')
                .append(tag)
                .append(" class=\"")
                .append(numeric ? "number" : text.length() > LONGEST_WORD ? "sentence" : "word")
                .append("\">")
                .append(escape(text))
                .append("</")
                .append(tag)
                .append('>');
    }

    private void provenance(Provenance made) {
        String settings =
                made.settings().entrySet().stream().map(Object::toString).collect(Collectors.joining(", "));
        String inputs = made.inputs().stream()
                .limit(FOLDED_ROWS)
                .map(input -> input.origin().name() + " (SHA-256 of the points " + input.checksum() + ")")
                .collect(Collectors.joining(", "));
        String versions = made.versions().entrySet().stream()
                .map(entry -> entry.getKey() + " " + entry.getValue())
                .collect(Collectors.joining(", "));
        html.append("<p class=\"small\">")
                .append(escape("Workflow " + made.workflow() + " with "
                        + (settings.isEmpty() ? "default settings" : settings) + " and seed " + made.seed()
                        + (inputs.isEmpty() ? "" : ", on " + inputs)
                        + (made.inputs().size() > FOLDED_ROWS ? " and more" : "") + ". Versions: " + versions + "."))
                .append("</p>\n");
    }
}
