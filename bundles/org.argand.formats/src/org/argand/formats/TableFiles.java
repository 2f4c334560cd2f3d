package org.argand.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Table;
import org.argand.core.io.Source;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.FileRows;
import org.argand.formats.internal.ImportOptions;
import org.argand.formats.internal.table.PlainTable;

/** Reads a delimited text or a workbook as a plain table: calibration data, a force curve, a list of samples. */
public final class TableFiles {
    private TableFiles() {}

    /**
     * As {@link #read(Path, Map, Consumer)} with no options, refusing a file whose numbers could be read in two ways.
     *
     * @throws InputException starting with the file's name
     */
    public static Table read(Path file) {
        return read(file, Map.of(), notice -> {
            throw new InputException(
                    "its numbers are ambiguous, so write them with a decimal point and no thousands separator ("
                            + notice.text().split(";", 2)[0] + ")");
        });
    }

    /**
     * The table in a file, or in the first filled sheet. A title such as {@code Force (mN)} gives the key {@code force},
     * the label {@code Force} and numbers in newton. A column with no unit keeps its numbers and has none; one with no
     * title is {@code column1} and so on. An empty cell is NaN.
     *
     * @param options of {@link DataFiles#settings}, those that concern tables: separator, decimal, encoding and sheet
     * @param notices takes what had to be assumed
     * @throws InputException starting with the file's name, if it cannot be read or a row does not fit
     */
    public static Table read(Path file, Map<String, String> options, Consumer<Notice> notices) {
        Source source = DataFiles.open(file);
        return DataFiles.guarded(source.name(), () -> {
            List<Notice> assumed = new ArrayList<>();
            Table table = new PlainTable(FileRows.read(source, settings(options), true, assumed))
                    .toTable(String.valueOf(file.getFileName()));
            assumed.forEach(notices);
            return table;
        });
    }

    /** The options that concern tables; those of other formats are passed over. */
    static Settings settings(Map<String, String> options) {
        Map<String, String> given = new HashMap<>(options);
        given.keySet()
                .retainAll(ImportOptions.WORKBOOK.stream().map(Setting::key).toList());
        return Settings.of(ImportOptions.WORKBOOK, given);
    }
}
