package org.argand.formats.internal.exporters;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.argand.core.Notice;
import org.argand.core.catalog.Catalog;
import org.argand.core.io.Exporter;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Result;
import org.argand.formats.internal.table.Blocks;

/** CSV in UTF-8, with every digit. Several parts follow one another, with an empty line between them. */
public final class CsvExporter implements Exporter {
    @Override
    public List<Setting<?>> settings() {
        return List.of(Sheets.PART);
    }

    @Override
    public boolean accepts(Result content) {
        return Sheets.hasAny(content);
    }

    @Override
    public List<Notice> write(Result content, Settings settings, Catalog catalog, OutputStream out) throws IOException {
        List<Sheet> sheets = Sheets.of(content, settings);
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        for (Sheet sheet : sheets) {
            text.write(sheet == sheets.getFirst() ? "" : "\n");
            text.write(sheet.simulated() ? Sheet.SIMULATED + "\n" : "");
            text.write(
                    sheets.size() > 1 && !sheet.data()
                            ? Blocks.RESULT_TABLE + sheet.id().replaceAll("[^\\w.-]", "_") + "\n"
                            : "");
            try {
                writeRow(sheet.titles(), text);
                sheet.rows().forEachOrdered(row -> writeRow(row, text));
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        }
        text.flush();
        return List.of();
    }

    private static void writeRow(List<?> cells, Writer text) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < cells.size(); i++) {
            line.append(i == 0 ? "" : ",");
            line.append(
                    cells.get(i) instanceof Number number
                            ? number(number.doubleValue())
                            : text(String.valueOf(cells.get(i))));
        }
        try {
            text.append(line).append('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The shortest digits that read back as the same number; empty for NaN. */
    static String number(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        String digits = Double.toString(value);
        return digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits;
    }

    /** One line, with an apostrophe in front of what a spreadsheet would take for a formula. */
    private static String text(String text) {
        String line =
                text.replace('\r', ' ').replace('\n', ' ').replace('\t', ' ').strip();
        boolean guarded = !line.isEmpty() && "=+-@'".indexOf(line.charAt(0)) >= 0;
        String safe = guarded ? "'" + line : line;
        boolean quoted = safe.chars().anyMatch(c -> c == ',' || c == ';' || c == '"');
        return quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}
