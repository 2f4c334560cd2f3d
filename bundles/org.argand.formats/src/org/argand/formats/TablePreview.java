package org.argand.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.FileRows;
import org.argand.formats.internal.table.Block;
import org.argand.formats.internal.table.Blocks;
import org.argand.formats.internal.table.Layout;
import org.argand.formats.internal.table.Role;
import org.argand.formats.internal.table.Title;

/**
 * How a delimited text or a workbook would be read: for showing before an import. To change the reading, join one of
 * {@link #CHOICES} for each column with commas and give that as the option {@code columns}.
 */
public final class TablePreview {
    /** The usual items of the option {@code columns}; {@code _} skips a column. */
    public static final List<String> CHOICES = List.of(
            "_",
            "f",
            "f:kHz",
            "f:MHz",
            "omega",
            "re",
            "im",
            "-im",
            "re:mohm",
            "im:mohm",
            "-im:mohm",
            "re:kohm",
            "im:kohm",
            "-im:kohm",
            "mod",
            "phase:deg",
            "-phase:deg",
            "phase:rad",
            "-phase:rad",
            "yre",
            "yim",
            "t",
            "i",
            "i:mA",
            "v",
            "v:mV");

    private static final int ROWS = 10;

    /**
     * One column.
     *
     * @param title as in the file; empty if it has none
     * @param meaning with its sign and unit, such as "−Im Z (mΩ)"; empty if the column is not used
     * @param choice the item of the option {@code columns} that says the same
     */
    public record Column(String title, String meaning, String choice) {}

    private final List<Column> columns = new ArrayList<>();
    private final List<List<String>> rows;
    private final List<Notice> notices = new ArrayList<>();
    private final boolean ambiguous;

    private TablePreview(Source source, Settings settings) throws IOException {
        Blocks blocks = new Blocks();
        FileRows.read(source, settings, false, notices).forEach(blocks::add);
        Block block = blocks.finish().stream()
                .max(Comparator.comparingInt(Block::size))
                .orElseThrow(
                        () -> new InputException("it has no table of numbers; check that it is the measurement file"));
        Layout layout = Layout.of(block, settings, true, true);
        notices.addAll(layout.notices());
        for (int i = 0; i < block.width(); i++) {
            Title title = i < layout.titles().size() ? layout.titles().get(i) : Title.NONE;
            columns.add(new Column(
                    i < block.titles().size() ? block.titles().get(i).text() : "",
                    title.role() == Role.OTHER ? "" : title.meaning(),
                    title.choice()));
        }
        rows = IntStream.range(0, Math.min(ROWS, block.size()))
                .mapToObj(row -> IntStream.range(0, block.width())
                        .mapToObj(i -> block.column(i).label(row))
                        .toList())
                .toList();
        ambiguous = !notices.isEmpty() || !layout.holdsData();
    }

    /**
     * The preview of a file's largest table.
     *
     * @param options import options, as for {@link DataFiles}
     * @throws InputException starting with the file's name, if it is no text or workbook with a table of numbers
     */
    public static TablePreview of(Path file, Map<String, String> options) {
        Source source = DataFiles.open(file);
        return DataFiles.guarded(source.name(), () -> new TablePreview(source, TableFiles.settings(options)));
    }

    public List<Column> columns() {
        return List.copyOf(columns);
    }

    /** The first rows, with a cell for each column. */
    public List<List<String>> rows() {
        return rows;
    }

    /** What was assumed. */
    public List<Notice> notices() {
        return List.copyOf(notices);
    }

    /** Whether something was assumed or the columns are unknown, so that the user should look before importing. */
    public boolean isAmbiguous() {
        return ambiguous;
    }
}
