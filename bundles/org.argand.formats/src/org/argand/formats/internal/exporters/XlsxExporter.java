package org.argand.formats.internal.exporters;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.catalog.Catalog;
import org.argand.core.io.Exporter;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Result;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A workbook with a sheet for each part of a result, and one for its notices. Text is stored as text, never as a formula. */
public final class XlsxExporter implements Exporter {
    private static final int LONGEST_TEXT = 32_767;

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
        List<Sheet> sheets = new ArrayList<>(Sheets.of(content, settings));
        if (!content.notices().isEmpty() || sheets.isEmpty()) {
            sheets.add(new Sheet(
                    "notices",
                    false,
                    false,
                    List.of("level", "text"),
                    content.notices().stream()
                            .map(notice -> List.of(notice.level().name().toLowerCase(Locale.ROOT), notice.text()))));
        }
        try (Workbook workbook = new Workbook(out, "Argand", null)) {
            for (Sheet sheet : sheets) {
                try (Worksheet worksheet = workbook.newWorksheet(sheet.id())) {
                    new Filler(worksheet).fill(sheet);
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return List.of();
    }

    /** Writes the rows of one sheet, without holding them all. */
    private static final class Filler {
        private static final int ROWS_HELD = 4096;

        private final Worksheet worksheet;
        private int row;

        Filler(Worksheet worksheet) {
            this.worksheet = worksheet;
        }

        void fill(Sheet sheet) {
            for (int i = 0; i < sheet.titles().size(); i++) {
                worksheet.width(i, Math.clamp(sheet.titles().get(i).length() + 3L, 14, 40));
            }
            if (sheet.simulated()) {
                add(List.of(Sheet.SIMULATED));
            }
            worksheet.freezePane(0, row + 1);
            worksheet
                    .range(row, 0, row, Math.max(0, sheet.titles().size() - 1))
                    .style()
                    .bold()
                    .set();
            add(sheet.titles());
            sheet.rows().forEachOrdered(this::add);
        }

        private void add(List<?> cells) {
            if (row == Worksheet.MAX_ROWS || cells.size() > Worksheet.MAX_COLS) {
                throw new InputException("the " + worksheet.getName()
                        + " do not fit the 1,048,576 rows and 16,384 columns of a sheet; export them as CSV");
            }
            for (int i = 0; i < cells.size(); i++) {
                Object cell = cells.get(i);
                if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
                    worksheet.value(row, i, number);
                    continue;
                }
                String text =
                        cell instanceof Number number ? CsvExporter.number(number.doubleValue()) : String.valueOf(cell);
                if (!text.isEmpty()) {
                    worksheet.value(row, i, text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
                }
            }
            if (++row % ROWS_HELD == 0) {
                try {
                    worksheet.flush();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
    }
}
