package org.argand.formats.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.argand.core.Unit;
import org.argand.core.settings.Setting;

/** The import options that several formats share. */
public final class ImportOptions {
    public static final Setting<List<String>> COLUMNS = Setting.texts(
            "columns",
            "What the columns hold, in order (re,-im,f:kHz or t,i,v; _ skips one) or by place (f=2,re=5,im=6)");
    public static final Setting<String> SIGN = Setting.choice(
                    "sign",
                    List.of("auto", "physical", "negated"),
                    "Whether a table's imaginary part or phase has its physical sign, whatever its title says")
            .byDefault("auto");
    public static final Setting<String> SPLIT = Setting.text(
                    "split",
                    "How a table is divided into spectra or records: auto, none, gaps, or the title of a column to group by")
            .byDefault("auto");
    public static final Setting<String> SEPARATOR = Setting.choice(
                    "separator",
                    List.of("auto", "tab", "semicolon", "comma", "bar", "space"),
                    "What stands between cells")
            .byDefault("auto");
    public static final Setting<String> DECIMAL = Setting.choice(
                    "decimal", List.of("auto", "point", "comma"), "The decimal mark, which settles numbers like 1,234")
            .byDefault("auto");
    public static final Setting<String> ENCODING = Setting.text(
                    "encoding", "The code page of text that is not Unicode, such as windows-1251 or GBK")
            .optional();
    public static final Setting<String> DATES = Setting.choice(
                    "dates", List.of("auto", "dmy", "mdy"), "The order of day and month in dates like 01/02/2024")
            .byDefault("auto");
    public static final Setting<Double> AREA = Setting.number(
                    "area",
                    Unit.SQUARE_METRE,
                    "The electrode area, for a table of permittivity or of impedance times area")
            .positive()
            .optional();
    public static final Setting<Double> THICKNESS = Setting.number(
                    "thickness", Unit.METRE, "The sample's thickness, for a table of permittivity")
            .positive()
            .optional();

    public static final Setting<Path> FREQUENCIES = Setting.inputFile(
                    "frequencies", "The exact frequencies of a table with one spectrum a row, one a line")
            .optional();
    public static final Setting<String> SHEET =
            Setting.text("sheet", "The one sheet of a workbook to read").optional();

    public static final Setting<String> ELECTRODE = Setting.choice(
                    "electrode",
                    List.of("working", "counter", "cell", "all"),
                    "Whose impedance to read from a three-electrode file; cell is working plus counter")
            .byDefault("working");

    /** Those that every table obeys. */
    public static final List<Setting<?>> TABLE =
            List.of(COLUMNS, SIGN, SPLIT, SEPARATOR, DECIMAL, ENCODING, DATES, AREA, THICKNESS, FREQUENCIES, ELECTRODE);

    public static final List<Setting<?>> WORKBOOK =
            Stream.concat(TABLE.stream(), Stream.of(SHEET)).toList();

    /** Those that say what the numbers mean, and not how they are spelled. */
    public static final List<Setting<?>> MEANING = List.of(COLUMNS, SIGN, SPLIT, AREA, THICKNESS, ELECTRODE);

    private ImportOptions() {}
}
