package org.argand.formats.internal.workbook;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.argand.core.Notice;
import org.argand.formats.internal.InputLimits;
import org.argand.formats.internal.text.Encodings;
import org.argand.formats.internal.text.Numbers;
import org.argand.formats.internal.text.Row;
import org.argand.formats.internal.text.TextLine;

/** Makes a sheet's cells into rows for the table reader. Numbers that are stored as text count as numbers. */
final class CellRows {
    private static final double LAST_DAY = 100_000;
    private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);

    private final Consumer<Row> rows;
    private final List<Notice> notices;
    private long cellCount;

    CellRows(Consumer<Row> rows, List<Notice> notices) {
        this.rows = rows;
        this.notices = notices;
    }

    /** A spreadsheet's number of days as an ISO date and time; nothing if it is past any date of a measurement. */
    static Optional<String> date(double days) {
        return days >= 0 && days < LAST_DAY
                ? Optional.of(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                        DAY_ZERO.plusNanos(Math.round(days * 86_400_000) * 1_000_000)))
                : Optional.empty();
    }

    /** Takes the row of this number, from 1. */
    void add(int number, List<String> stored) {
        cellCount += stored.size();
        InputLimits.check(cellCount, InputLimits.CELLS, "cells");
        List<String> cells = new ArrayList<>(stored);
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
        rows.accept(new Row(new TextLine(number, String.join("\t", cells), true), cells, numbers, null));
    }
}
