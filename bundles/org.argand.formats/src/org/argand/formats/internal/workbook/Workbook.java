package org.argand.formats.internal.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.Head;
import org.argand.formats.internal.ImportOptions;
import org.argand.formats.internal.text.Row;

/** The sheets of a spreadsheet file of any kind. Formulas give their stored values. */
public abstract class Workbook implements Closeable {
    static final String ZIP = "PK\3\4";
    static final String COMPOUND_FILE = "\u00d0\u00cf\u0011\u00e0";

    private final List<Notice> notices = new ArrayList<>();

    /** Whether a file is one of the containers that workbooks come in. */
    public static boolean mayBeIn(Head head) {
        return head.hasMagic(ZIP) || head.hasMagic(COMPOUND_FILE);
    }

    /** Opens an .xlsx, .ods or .xls file, whatever its name. */
    public static Workbook open(Source source) throws IOException {
        if (Head.of(source).hasMagic(COMPOUND_FILE)) {
            return XlsWorkbook.of(source);
        }
        XmlArchive archive = new XmlArchive(source);
        try {
            return archive.has(OdsWorkbook.CONTENT) ? new OdsWorkbook(archive, source) : new XlsxWorkbook(archive);
        } catch (IOException | RuntimeException e) {
            archive.close();
            throw e;
        }
    }

    abstract List<String> names();

    abstract void read(String sheet, CellRows rows) throws IOException;

    /** Whether Argand wrote it. */
    boolean isOwn() {
        return false;
    }

    /** The names of all sheets, or of the one that the user chose. */
    public List<String> sheets(Settings settings) {
        String wanted = settings.find(ImportOptions.SHEET).orElse("");
        List<String> found = names().stream()
                .filter(name -> wanted.isEmpty() || name.equalsIgnoreCase(wanted))
                .toList();
        if (found.isEmpty() && !wanted.isEmpty()) {
            throw new InputException(
                    "it has no sheet '" + wanted + "'; give --read sheet one of " + String.join(", ", names()));
        }
        return found;
    }

    public void read(String sheet, Consumer<Row> rows) throws IOException {
        read(sheet, new CellRows(rows, notices));
    }

    /** What was assumed in the sheets read so far. */
    public List<Notice> notices() {
        return notices;
    }

    static InputException damaged(Exception cause) {
        return new InputException("this workbook is cut off or damaged; save or copy it again", cause);
    }
}
