package org.argand.formats.internal.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.argand.core.InputException;
import org.argand.core.io.Source;
import org.argand.formats.internal.ForeignFiles;
import org.argand.formats.internal.InputLimits;

/** A workbook of Excel 97 to 2003, read by Apache POI. */
final class XlsWorkbook extends Workbook {
    /** Excel for the Macintosh counted days from 1904. */
    private static final int DAYS_1900_TO_1904 = 1462;

    private static final String PROTECTED = "this workbook is protected by a password; save a copy without one";

    static {
        // A program that uses the plain jars and has no logger would be told so on stderr. One that has keeps it.
        System.getProperties().putIfAbsent("log4j2.statusLoggerLevel", "OFF");
        // Inside OSGi, POI's logger leaves a lock with the thread that first loads it, and another that starts
        // at the same moment would wait for ever. Java runs this block on one thread.
        POIFSFileSystem.getMaxRecordLength();
    }

    private final HSSFWorkbook book;
    private final List<String> names;

    private XlsWorkbook(HSSFWorkbook book) {
        this.book = book;
        names = IntStream.range(0, book.getNumberOfSheets())
                .mapToObj(book::getSheetName)
                .toList();
    }

    static Workbook of(Source source) throws IOException {
        InputLimits.check(source.size(), InputLimits.XLS_BYTES, "bytes in an .xls file");
        try (InputStream in = source.open();
                POIFSFileSystem container = new POIFSFileSystem(in)) {
            DirectoryNode root = container.getRoot();
            if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
                throw new InputException(PROTECTED);
            }
            if (root.hasEntryCaseInsensitive("ThisDocument") && root.hasEntryCaseInsensitive("The_VBA_Project")) {
                throw new InputException(ForeignFiles.describe(ForeignFiles.GAMRY_ANALYSIS));
            }
            if (!root.hasEntryCaseInsensitive("Workbook") && !root.hasEntryCaseInsensitive("Book")) {
                throw new InputException(ForeignFiles.describe(source));
            }
            return new XlsWorkbook(new HSSFWorkbook(root, false));
        } catch (InputException e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw new InputException(PROTECTED, e);
        } catch (OldFileFormatException e) {
            throw new InputException("it is a workbook of Excel 95 or earlier; save it as .xlsx or CSV", e);
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
    }

    @Override
    List<String> names() {
        return names;
    }

    @Override
    void read(String sheet, CellRows rows) {
        for (var row : book.getSheetAt(names().indexOf(sheet))) {
            List<String> cells = new ArrayList<>();
            for (Cell cell : row) {
                InputLimits.check(cell.getColumnIndex() + 1L, InputLimits.COLUMNS, "columns");
                cells.addAll(Collections.nCopies(cell.getColumnIndex() - cells.size(), ""));
                try {
                    cells.add(text(cell));
                } catch (RuntimeException e) {
                    throw damaged(e);
                }
            }
            rows.add(row.getRowNum() + 1, cells);
        }
    }

    private String text(Cell cell) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC -> number(cell);
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> cell.getBooleanCellValue() ? "1" : "0";
            case ERROR -> "#N/A";
            default -> "";
        };
    }

    private String number(Cell cell) {
        double value = cell.getNumericCellValue();
        String digits = value == (long) value ? Long.toString((long) value) : Double.toString(value);
        return DateUtil.isCellDateFormatted(cell)
                ? CellRows.date(value + (book.getInternalWorkbook().isUsing1904DateWindowing() ? DAYS_1900_TO_1904 : 0))
                        .orElse(digits)
                : digits;
    }

    @Override
    public void close() throws IOException {
        book.close();
    }
}
