package org.argand.formats.internal.binary;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.argand.core.Notice;
import org.argand.formats.internal.Limits;
import org.argand.formats.internal.text.Encodings;
import org.argand.formats.internal.text.Line;
import org.argand.formats.internal.text.Numbers;
import org.argand.formats.internal.text.Row;

/** Turns the XML of a sheet into rows. Dates become ISO text, and numbers that are stored as text count as numbers. */
final class SheetRows implements Workbook.Handler {
    private static final double LAST_DAY = 100_000;

    private final List<String> strings;
    private final DateStyles dates;
    private final Consumer<Row> rows;
    private final List<Notice> notices;
    private List<String> cells = new ArrayList<>();
    private int number;
    private int column;
    private String type = "";
    private boolean date;
    private long cellCount;

    SheetRows(List<String> strings, DateStyles dates, Consumer<Row> rows, List<Notice> notices) {
        this.strings = strings;
        this.dates = dates;
        this.rows = rows;
        this.notices = notices;
    }

    @Override
    public void start(String tag, XMLStreamReader xml) throws XMLStreamException {
        switch (tag) {
            case "row" -> {
                number = Math.max(number + 1, (int) Numbers.parse(Workbook.attribute(xml, "r")));
                cells = new ArrayList<>();
                column = -1;
            }
            case "c" -> {
                column = column(Workbook.attribute(xml, "r"));
                type = Workbook.attribute(xml, "t");
                date = dates.isDate((int) Numbers.parse(Workbook.attribute(xml, "s")));
            }
            case "v" -> append(value(xml.getElementText()));
            case "t" -> append(xml.getElementText());
            default -> {}
        }
    }

    /** From the letters of a reference such as AB7; without one, the next column. */
    private int column(String reference) {
        int place = 0;
        for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A' && place <= Limits.COLUMNS; i++) {
            place = 26 * place + reference.charAt(i) - 'A' + 1;
        }
        place = place == 0 ? column + 2 : place;
        Limits.check(place, Limits.COLUMNS, "columns");
        return place - 1;
    }

    private String value(String stored) {
        double value = Numbers.parse(stored);
        if (type.equals("s")) {
            return value >= 0 && value < strings.size() ? strings.get((int) value) : "";
        }
        if (date && value >= 0 && value < LAST_DAY) {
            long millis = Math.round(value * 86_400_000);
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                    LocalDateTime.of(1899, 12, 30, 0, 0).plusNanos(millis * 1_000_000));
        }
        return stored;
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
        if (!tag.equals("row")) {
            return;
        }
        cellCount += cells.size();
        Limits.check(cellCount, Limits.CELLS, "cells");
        cells.replaceAll(cell -> Encodings.plain(cell).strip());
        for (String cell : cells) {
            if (notices.isEmpty() && Numbers.isAmbiguous(cell, ',')) {
                notices.add(
                        Notice.warning(
                                "row " + number + ": the text " + cell
                                        + " and its like were read as having a decimal comma; if that is wrong, store them as numbers"));
            }
        }
        double[] numbers = cells.stream().mapToDouble(Numbers::parse).toArray();
        rows.accept(new Row(new Line(number, String.join("\t", cells), true), cells, numbers, null));
    }
}
