package org.argand.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.argand.core.catalog.Catalog;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.workflow.Result;
import org.argand.report.Outline;
import org.argand.report.ResultTables;

/** Prints results and measurements for people. */
final class TextPrinter {
    private static final String INDENT = "  ";
    private static final int WIDTH = 110;
    private static final int MOST_ROWS = 40;
    private static final int MOST_FITS = 3;
    private static final int SAMPLES_SHOWN = 10;

    private final Terminal terminal;
    private final List<String> lines = new ArrayList<>();
    private boolean first = true;

    TextPrinter(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Prints a result. Its spectra are listed point by point if they are what was asked for, or all that there is. */
    void print(String heading, Result result, boolean withPoints, Catalog catalog) {
        start(heading);
        Outline outline = new Outline(result, catalog);
        boolean answered = !outline.answer().isEmpty();
        outline.answer().forEach(sentence -> wrap(INDENT, sentence));
        Map<Boolean, List<Notice>> early = result.notices().stream()
                .collect(Collectors.partitioningBy(notice -> answered && notice.level() == Notice.Level.WARNING));
        notices(early.getOrDefault(true, List.of()));
        boolean fitFirst = !outline.statistics().isEmpty();
        if (!fitFirst) {
            values(outline.values(), answered);
        }
        result.fits().stream().limit(1).forEach(fit -> drawing(fit, catalog));
        result.fits().stream()
                .limit(MOST_FITS)
                .forEach(fit -> table(ResultTables.parameters(fit, catalog), Integer.MAX_VALUE));
        more(result.fits().size() - MOST_FITS, "fits");
        if (fitFirst) {
            values(outline.values(), true);
        }
        outline.tables().forEach(table -> table(table, MOST_ROWS));
        values(outline.statistics(), true);
        outline.statisticalTables().forEach(table -> table(table, MOST_ROWS));
        if (withPoints
                || result.fits().isEmpty()
                        && result.tables().isEmpty()
                        && outline.values().isEmpty()) {
            result.spectra().forEach(spectrum -> table(ResultTables.points(spectrum), Integer.MAX_VALUE));
            result.records().forEach(this::samples);
        }
        finish(early.getOrDefault(false, List.of()));
    }

    private void values(List<Result.Entry> entries, boolean apart) {
        if (apart && !entries.isEmpty()) {
            lines.add("");
        }
        labelled(entries.stream()
                .map(entry -> List.of(entry.label(), entry.value().display(entry.key(), entry.label())))
                .toList());
    }

    /** A drawing that would be broken across lines is left out. */
    private void drawing(FittedCircuit fit, Catalog catalog) {
        ResultTables.circuit(fit, catalog)
                .map(circuit -> TextSchematic.of(circuit.root()))
                .filter(drawn -> drawn.getFirst().length() <= WIDTH)
                .ifPresent(drawn -> {
                    lines.add("");
                    drawn.forEach(line -> lines.add(INDENT + line));
                });
    }

    void print(String heading, Measurement measurement, List<Notice> notices, boolean withPoints) {
        start(heading + ": " + measurement.size() + (measurement instanceof Spectrum ? " point" : " sample")
                + (measurement.size() == 1 ? "" : "s")
                + ", read as " + measurement.origin().format()
                + (measurement.origin().simulated() ? ", simulated" : ""));
        labelled(measurement.conditions().values().entrySet().stream()
                .map(entry -> List.of(entry.getKey(), entry.getValue().display(entry.getKey())))
                .toList());
        if (withPoints) {
            switch (measurement) {
                case Spectrum spectrum -> rows(ResultTables.points(spectrum), Integer.MAX_VALUE);
                case TimeRecord timeRecord -> samples(timeRecord);
            }
        }
        finish(notices);
    }

    /** Prints a whole table by itself. */
    void print(Table table) {
        start(table.title());
        rows(table, Integer.MAX_VALUE);
        finish(List.of());
    }

    private void samples(TimeRecord timeRecord) {
        Table.Builder table = Table.builder("samples", "")
                .column("time", "Time", Unit.SECOND)
                .column("current", "Current", Unit.AMPERE)
                .column("voltage", "Voltage", Unit.VOLT);
        for (int i = 0; i < Math.min(SAMPLES_SHOWN, timeRecord.size()); i++) {
            table.row(timeRecord.timeS(i), timeRecord.currentA(i), timeRecord.voltageV(i));
        }
        rows(table.build(), SAMPLES_SHOWN);
        if (timeRecord.size() > SAMPLES_SHOWN) {
            more(
                    timeRecord.size() - SAMPLES_SHOWN,
                    "samples, up to " + Si.format(timeRecord.timeS(timeRecord.size() - 1), Unit.SECOND));
        }
    }

    private void start(String heading) {
        if (!first) {
            lines.add("");
        }
        first = false;
        if (!heading.isEmpty()) {
            lines.add(heading);
        }
    }

    private void table(Table table, int mostRows) {
        if (!lines.isEmpty()) {
            lines.add("");
        }
        lines.add(INDENT + table.title() + (table.rows().isEmpty() ? ": none" : ""));
        if (!table.rows().isEmpty()) {
            rows(table, mostRows);
        }
    }

    private void rows(Table table, int mostRows) {
        List<List<String>> cells = new ArrayList<>();
        cells.add(table.columns().stream().map(Table.Column::label).toList());
        table.rows().stream()
                .limit(mostRows)
                .forEach(row -> cells.add(IntStream.range(0, row.size())
                        .mapToObj(i -> ResultTables.text(table, row, i))
                        .toList()));
        align(cells, ResultTables.numericColumns(table));
        more(table.rows().size() - mostRows, "rows");
    }

    private void more(int count, String what) {
        if (count > 0) {
            lines.add(INDENT + "… " + count + " more " + what + "; --json and --export give all");
        }
    }

    /** Pairs of a label and a text. */
    private void labelled(List<List<String>> pairs) {
        int width =
                pairs.stream().mapToInt(pair -> pair.getFirst().length()).max().orElse(0);
        pairs.forEach(pair -> wrap(
                INDENT + pair.getFirst() + " ".repeat(width - pair.getFirst().length()) + INDENT, pair.getLast()));
    }

    private void wrap(String lead, String text) {
        lines.addAll(wrapped(lead, text));
    }

    /** Text after a lead, broken between words and continued under itself. */
    static List<String> wrapped(String lead, String text) {
        List<String> broken = new ArrayList<>();
        StringBuilder line = new StringBuilder(lead);
        for (String word : text.split(" ")) {
            if (line.length() > lead.length() && line.length() + word.length() > WIDTH) {
                broken.add(line.toString().stripTrailing());
                line = new StringBuilder(" ".repeat(lead.length()));
            }
            line.append(word).append(' ');
        }
        broken.add(line.toString().stripTrailing());
        return broken;
    }

    private void align(List<List<String>> rows, List<Boolean> toTheRight) {
        int[] widths = new int[toTheRight.size()];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                line.append(INDENT).append(toTheRight.get(i) ? padding + row.get(i) : row.get(i) + padding);
            }
            lines.add(line.toString().stripTrailing());
        }
    }

    private void notices(List<Notice> notices) {
        if (!notices.isEmpty()) {
            lines.add("");
        }
        notices.forEach(notice ->
                wrap(INDENT + (notice.level() == Notice.Level.WARNING ? "Warning: " : "Note: "), notice.text()));
    }

    private void finish(List<Notice> notices) {
        notices(notices);
        terminal.print(lines.stream().map(Terminal::printable).collect(Collectors.joining(System.lineSeparator())));
        lines.clear();
    }
}
