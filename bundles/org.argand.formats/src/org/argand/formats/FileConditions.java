package org.argand.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Origin;
import org.argand.core.UsageException;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.FileRows;
import org.argand.formats.internal.NamePattern;
import org.argand.formats.internal.SideTable;
import org.argand.formats.internal.table.Notes;
import org.argand.formats.internal.table.PlainTable;
import org.argand.formats.internal.table.Title;
import org.argand.formats.internal.table.Unitless;

/**
 * Conditions that files do not state themselves: from their names, from a side table, or the same for all. Each source
 * wins over the file's own conditions and over the sources added before it. It is immutable and thread-safe.
 */
public final class FileConditions {
    public static final FileConditions NONE = new FileConditions(List.of());

    private final List<BiFunction<Origin, List<Notice>, Conditions>> sources;

    private FileConditions(List<BiFunction<Origin, List<Notice>, Conditions>> sources) {
        this.sources = sources;
    }

    /**
     * Adds conditions from file names, by a pattern such as {@code cell{sample}_{temperature}C} or {@code
     * eis-{temperature}C/*}. A unit follows its field or stands in it, as in {@code {soc:%}}; {@code *} stands for
     * anything, and the extension may be left out. A file whose name does not fit gets a warning.
     *
     * @throws UsageException if the pattern is malformed
     */
    public FileConditions withPattern(String pattern) {
        return with(new NamePattern(pattern)::conditions);
    }

    /**
     * Adds conditions from a delimited text or workbook. Its column {@code file}, or else its first, names the files; an
     * optional column {@code index} picks one of a file's spectra, from 0; the others are conditions, with units in their
     * titles. A file that is not listed gets a warning.
     *
     * @throws InputException starting with the table's name, if it cannot be read
     */
    public FileConditions withTable(Path table) {
        Source source = DataFiles.open(table);
        return with(DataFiles.guarded(source.name(), () -> {
            List<Notice> assumed = new ArrayList<>();
            return new SideTable(
                    source.name(), new PlainTable(FileRows.read(source, Settings.DEFAULTS, true, assumed)), assumed);
        })::conditions);
    }

    /**
     * Adds the same conditions for every file, as typed: {@code temperature} to {@code 25 °C}, {@code sample} to {@code A1}.
     *
     * @throws UsageException if a condition that Argand knows is no number in a suitable unit
     */
    public FileConditions withValues(Map<String, String> values) {
        List<Notice> assumed = new ArrayList<>();
        Conditions all = Conditions.NONE;
        for (Map.Entry<String, String> entry : values.entrySet()) {
            Title title = Title.of(entry.getKey());
            try {
                all = all.with(
                        Notes.key(title),
                        Notes.checkedValue(title, entry.getValue().strip(), assumed));
            } catch (InputException e) {
                throw new UsageException("condition " + e.getMessage(), e);
            }
        }
        Conditions given = Unitless.alone(all, assumed);
        return with((origin, notices) -> {
            notices.addAll(assumed);
            return given;
        });
    }

    private FileConditions with(BiFunction<Origin, List<Notice>, Conditions> source) {
        List<BiFunction<Origin, List<Notice>, Conditions>> all = new ArrayList<>(sources);
        all.add(source);
        return new FileConditions(List.copyOf(all));
    }

    /** The measurement with the conditions for its origin, and with notices of what was assumed or not found. */
    public Measurement apply(Measurement measurement) {
        List<Notice> notices = new ArrayList<>();
        Measurement result = measurement;
        for (BiFunction<Origin, List<Notice>, Conditions> source : sources) {
            result = result.withConditions(result.conditions().with(source.apply(measurement.origin(), notices)));
        }
        for (Notice notice : notices) {
            result = result.withNotice(notice);
        }
        return result;
    }
}
