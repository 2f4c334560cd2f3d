package org.argand.formats.internal.workbook;

import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.argand.formats.internal.InputLimits;
import org.argand.formats.internal.text.Numbers;

/** Turns the XML of an .xlsx sheet into rows. Dates become ISO text. */
final class SheetRows implements XmlArchive.Handler {
    private final List<String> strings;
    private final DateStyles dates;
    private final CellRows rows;
    private List<String> cells = new ArrayList<>();
    private int number;
    private int column;
    private String type = "";
    private boolean date;

    SheetRows(List<String> strings, DateStyles dates, CellRows rows) {
        this.strings = strings;
        this.dates = dates;
        this.rows = rows;
    }

    @Override
    public void start(String tag, XMLStreamReader xml) throws XMLStreamException {
        switch (tag) {
            case "row" -> {
                number = Math.max(number + 1, (int) Numbers.parse(XmlArchive.attribute(xml, "r")));
                cells = new ArrayList<>();
                column = -1;
            }
            case "c" -> {
                column = column(XmlArchive.attribute(xml, "r"));
                type = XmlArchive.attribute(xml, "t");
                date = dates.isDate((int) Numbers.parse(XmlArchive.attribute(xml, "s")));
            }
            case "v" -> append(value(xml.getElementText()));
            case "t" -> append(xml.getElementText());
            default -> {}
        }
    }

    /** From the letters of a reference such as AB7; without one, the next column. */
    private int column(String reference) {
        int place = 0;
        for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A' && place <= InputLimits.COLUMNS; i++) {
            place = 26 * place + reference.charAt(i) - 'A' + 1;
        }
        place = place == 0 ? column + 2 : place;
        InputLimits.check(place, InputLimits.COLUMNS, "columns");
        return place - 1;
    }

    private String value(String stored) {
        double value = Numbers.parse(stored);
        if (type.equals("s")) {
            return value >= 0 && value < strings.size() ? strings.get((int) value) : "";
        }
        return date ? CellRows.date(value).orElse(stored) : stored;
    }

    private void append(String text) {
        while (cells.size() <= column) {
            cells.add("");
        }
        if (column >= 0) {
            cells.set(column, cells.get(column) + text);
        }
    }

    @Override
    public void end(String tag) {
        if (tag.equals("row")) {
            rows.add(number, cells);
        }
    }
}
