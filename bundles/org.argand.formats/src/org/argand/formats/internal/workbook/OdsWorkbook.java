package org.argand.formats.internal.workbook;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamReader;
import org.argand.core.InputException;
import org.argand.core.io.Source;
import org.argand.formats.internal.InputLimits;
import org.argand.formats.internal.text.Numbers;

/** An OpenDocument spreadsheet. All its sheets are one XML document, which is read at once. */
final class OdsWorkbook extends Workbook {
    static final String CONTENT = "content.xml";

    /** A formula that failed may have the value 0, and show the failure only in its text. */
    private static final Pattern FAILURE = Pattern.compile("#[A-Z/0]+[!?]?|Err:\\d+");

    /** Equal rows that follow each other, which the format stores once. */
    private record Run(int first, int count, List<String> cells) {}

    private final XmlArchive archive;
    private final Map<String, List<Run>> sheets = new LinkedHashMap<>();

    OdsWorkbook(XmlArchive archive, Source source) throws IOException {
        this.archive = archive;
        archive.parse("META-INF/manifest.xml", (tag, xml) -> {
            if (tag.equals("encryption-data")) {
                throw new InputException("this workbook is protected by a password; save a copy without one");
            }
        });
        archive.parse(CONTENT, new Content(InputLimits.unpackedBytes(source.size())));
    }

    @Override
    List<String> names() {
        return List.copyOf(sheets.keySet());
    }

    @Override
    void read(String sheet, CellRows rows) {
        for (Run run : sheets.getOrDefault(sheet, List.of())) {
            for (int i = 0; i < run.count; i++) {
                rows.add(run.first + i, run.cells);
            }
        }
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }

    /** Empty cells and rows are only counted, since a sheet is padded with a million of them. */
    private final class Content implements XmlArchive.Handler {
        private final long limit;
        private final StringBuilder shown = new StringBuilder();
        private long unpacked;
        private List<Run> sheet = new ArrayList<>();
        private List<String> cells = new ArrayList<>();
        private long row;
        private long column;
        private int rowCount;
        private int cellCount;
        private String value = "";
        /** How deep the reader is in comments and drawings, whose text is not the cell's. */
        private int aside;

        Content(long limit) {
            this.limit = limit;
        }

        @Override
        public void start(String tag, XMLStreamReader xml) {
            if (aside > 0
                    || tag.equals("annotation")
                    || String.valueOf(xml.getNamespaceURI()).contains(":drawing:")) {
                aside++;
                return;
            }
            switch (tag) {
                case "table" -> {
                    sheet = sheets.computeIfAbsent(XmlArchive.attribute(xml, "name"), name -> new ArrayList<>());
                    row = 0;
                }
                case "table-row" -> {
                    rowCount = repeats(xml, "number-rows-repeated");
                    cells = new ArrayList<>();
                    column = 0;
                }
                case "table-cell", "covered-table-cell" -> {
                    cellCount = repeats(xml, "number-columns-repeated");
                    value = value(xml);
                    shown.setLength(0);
                }
                case "p", "s", "tab", "line-break" -> shown.append(' ');
                default -> {}
            }
        }

        private static int repeats(XMLStreamReader xml, String attribute) {
            return Math.max(1, (int) Numbers.parse(XmlArchive.attribute(xml, attribute)));
        }

        /** The stored value with all its digits; empty for text. */
        private static String value(XMLStreamReader xml) {
            String time = XmlArchive.attribute(xml, "time-value");
            if (!time.isEmpty()) {
                try {
                    return CellRows.date(Duration.parse(time).toMillis() / 86_400_000.0)
                            .orElse("");
                } catch (DateTimeException | ArithmeticException e) {
                    return "";
                }
            }
            String date = XmlArchive.attribute(xml, "date-value");
            if (!date.isEmpty()) {
                return date.contains("T") ? date : date + "T00:00:00";
            }
            return XmlArchive.attribute(xml, "value");
        }

        @Override
        public void text(XMLStreamReader xml) {
            if (aside == 0) {
                shown.append(xml.getText());
            }
        }

        @Override
        public void end(String tag) {
            if (aside > 0) {
                aside--;
            } else if (tag.endsWith("table-cell")) {
                endCell();
            } else if (tag.equals("table-row")) {
                endRow();
            }
        }

        private void endCell() {
            String text = shown.toString().strip();
            String cell = value.isEmpty() || FAILURE.matcher(text).matches() ? text : value;
            if (!cell.isEmpty()) {
                InputLimits.check(column + cellCount, InputLimits.COLUMNS, "columns");
                cells.addAll(Collections.nCopies((int) column - cells.size(), ""));
                cells.addAll(Collections.nCopies(cellCount, cell));
            }
            column += cellCount;
        }

        private void endRow() {
            if (!cells.isEmpty()) {
                InputLimits.check(row + rowCount, InputLimits.PLAIN_ROWS, "rows");
                unpacked += rowCount
                        * cells.stream()
                                .mapToLong(cell -> Double.BYTES + cell.length())
                                .sum();
                InputLimits.check(unpacked, limit, "bytes when unpacked");
                sheet.add(new Run((int) row + 1, rowCount, List.copyOf(cells)));
            }
            row += rowCount;
        }
    }
}
