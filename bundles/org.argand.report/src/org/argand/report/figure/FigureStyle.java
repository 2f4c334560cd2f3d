package org.argand.report.figure;

import java.util.List;
import java.util.stream.Stream;
import org.argand.core.Unit;
import org.argand.core.settings.Setting;
import org.argand.report.internal.draw.RichText;

/**
 * The settings of a figure, of a panel and of a series. None is required: the defaults suit a journal. In labels,
 * <code>_{…}</code> is a subscript, <code>^{…}</code> a superscript, {@code *…*} italic and {@code \alpha} a Greek letter.
 */
public final class FigureStyle {
    /** The usual widths of one and of two columns of a journal. */
    public static final double ONE_COLUMN_MM = 85;

    public static final double TWO_COLUMNS_MM = 175;

    /** Typefaces with the letter widths of Arial and of Times New Roman. */
    public enum Family {
        SANS,
        SERIF
    }

    /** How the panels are lettered, if there are several: (a), a, A or not at all. */
    public enum Letters {
        BRACKETS,
        LOWER,
        UPPER,
        NONE
    }

    /** Where something stands in a panel. {@code AUTO} is where it covers no data. */
    public enum Place {
        AUTO,
        TOP_LEFT,
        TOP_RIGHT,
        BOTTOM_LEFT,
        BOTTOM_RIGHT,
        ABOVE,
        NONE
    }

    /** A choice that can be left to the figure. */
    public enum When {
        AUTO,
        YES,
        NO
    }

    /** Which of a panel's spectra get their frequencies named. */
    public enum Labelled {
        LARGEST,
        ALL,
        NONE
    }

    /** The shape of a series' markers. */
    public enum Marker {
        AUTO,
        CIRCLE,
        SQUARE,
        TRIANGLE,
        DIAMOND,
        TRIANGLE_DOWN,
        TRIANGLE_LEFT,
        TRIANGLE_RIGHT,
        HEXAGON,
        NONE
    }

    /** The pattern of a series' line. Any but {@code AUTO} and {@code NONE} joins markers that have no line. */
    public enum Dash {
        AUTO,
        SOLID,
        DASHED,
        DOTTED,
        DASH_DOT,
        NONE
    }

    public static final Setting<Double> WIDTH_MM = Setting.number(
                    "width_mm", Unit.NONE, "The figure's width in mm; 85 for one panel, and else 175")
            .between(30, 500)
            .optional();
    public static final Setting<Double> HEIGHT_MM = Setting.number(
                    "height_mm", Unit.NONE, "The figure's height in mm; it follows from the width unless given")
            .between(25, 1000)
            .optional();
    public static final Setting<Integer> COLUMNS = Setting.integer("panels_across", "Panels side by side")
            .between(1, 6)
            .optional();
    public static final Setting<Family> FONT = Setting.choice("font", Family.SANS, "The typeface");
    public static final Setting<Double> FONT_SIZE = points("font_size", "The size of the text", 4, 36, "8");
    public static final Setting<Double> LINE_WIDTH = points("line_width", "The width of curves", 0.1, 10, "0.9");
    public static final Setting<Double> MARKER_SIZE = points("marker_size", "The size of markers", 0.5, 20, "3.4");
    public static final Setting<Letters> LETTERS = Setting.choice("letters", Letters.BRACKETS, "The panels' letters");
    public static final Setting<Boolean> SLASH = Setting.flag("slash", "Write units after a slash, not in brackets");
    public static final Setting<Boolean> TICKS_OUTSIDE = Setting.flag("ticks_outside", "Let the ticks point outwards");
    public static final Setting<Boolean> GRID = Setting.flag("grid", "Draw grid lines");
    public static final Setting<Boolean> BLACK = Setting.flag("black", "Tell series apart by shape alone, in black");
    public static final Setting<Integer> DPI =
            Setting.integer("dpi", "Pixels to the inch").between(36, 2400).byDefault("600");

    /** Those of a whole figure. */
    public static final List<Setting<?>> OF_FIGURE = List.of(
            WIDTH_MM,
            HEIGHT_MM,
            COLUMNS,
            FONT,
            FONT_SIZE,
            LINE_WIDTH,
            MARKER_SIZE,
            LETTERS,
            SLASH,
            TICKS_OUTSIDE,
            GRID,
            BLACK,
            DPI);

    /** The settings of one axis. Limits are in the axis's own unit, without a prefix. */
    public static final class OfAxis {
        /** The quantity's name. The unit is always added by the figure, since it depends on the limits. */
        public final Setting<String> label;

        public final Setting<Double> min;
        public final Setting<Double> max;
        public final Setting<When> logarithmic;
        /** The unit's prefix, as a power of ten. */
        public final Setting<Integer> prefix;

        private OfAxis(String name) {
            label = Setting.text(name + "_label", "The axis's quantity").optional();
            min = Setting.number(name + "_min", Unit.NONE, "Where the axis starts")
                    .optional();
            max = Setting.number(name + "_max", Unit.NONE, "Where the axis ends")
                    .optional();
            logarithmic = Setting.choice(name + "_log", When.AUTO, "Whether the axis is logarithmic");
            prefix = Setting.integer(name + "_prefix", "The unit's prefix as a power of ten, such as 3 for k")
                    .between(-15, 12)
                    .optional();
        }

        public List<Setting<?>> all() {
            return List.of(label, min, max, logarithmic, prefix);
        }
    }

    public static final OfAxis X = new OfAxis("x");
    public static final OfAxis Y = new OfAxis("y");
    public static final OfAxis INSET_X = new OfAxis("inset_x");
    public static final OfAxis INSET_Y = new OfAxis("inset_y");

    public static final Setting<String> TITLE =
            Setting.text("title", "A heading above the panel").optional();
    public static final Setting<When> EQUAL_SCALES =
            Setting.choice("equal_scales", When.AUTO, "Whether a unit is equally long on both axes");
    public static final Setting<Place> LEGEND = Setting.choice("legend", Place.AUTO, "Where the legend stands");
    public static final Setting<Place> CIRCUIT = Setting.choice("circuit", Place.AUTO, "Where the circuit stands");
    public static final Setting<String> NOTE =
            Setting.text("note", "A line of text in the panel").optional();
    public static final Setting<Place> NOTE_PLACE = Setting.choice("note_place", Place.AUTO, "Where the note stands");
    public static final Setting<When> INSET = Setting.choice(
            "inset", When.AUTO, "Whether an inset enlarges a part; by itself where a Nyquist plot's points crowd");
    public static final Setting<Place> INSET_PLACE =
            Setting.choice("inset_place", Place.AUTO, "Where the inset stands");
    public static final Setting<Labelled> FREQUENCY_LABELS =
            Setting.choice("frequency_labels", Labelled.LARGEST, "The spectra whose frequencies a Nyquist plot names");
    public static final Setting<List<Double>> FREQUENCIES = Setting.numbers(
                    "frequencies", Unit.HERTZ, "The frequencies to name; one in each decade unless given")
            .positive()
            .optional();
    public static final Setting<Boolean> ERROR_BARS =
            Setting.flag("error_bars", "Draw error bars where there are errors").byDefault("true");

    /** Those of a panel. */
    public static final List<Setting<?>> OF_PANEL = Stream.of(
                    X.all(),
                    Y.all(),
                    List.<Setting<?>>of(TITLE, EQUAL_SCALES, LEGEND, CIRCUIT, NOTE, NOTE_PLACE, INSET, INSET_PLACE),
                    INSET_X.all(),
                    INSET_Y.all(),
                    List.<Setting<?>>of(FREQUENCY_LABELS, FREQUENCIES, ERROR_BARS))
            .flatMap(List::stream)
            .toList();

    public static final Setting<String> LABEL =
            Setting.text("label", "The series' text in the legend").optional();
    public static final Setting<Integer> COLOUR = Setting.integer(
                    "colour", "The series' colour, as the number 0xRRGGBB")
            .between(0, 0xFFFFFF)
            .optional();
    public static final Setting<Marker> MARKER = Setting.choice("marker", Marker.AUTO, "The markers' shape");
    public static final Setting<When> FILLED = Setting.choice("filled", When.AUTO, "Whether the markers are filled");
    public static final Setting<Dash> LINE = Setting.choice("line", Dash.AUTO, "The line's pattern");
    public static final Setting<Boolean> LISTED =
            Setting.flag("listed", "List the series in the legend").byDefault("true");
    public static final Setting<Boolean> HIDDEN = Setting.flag("hidden", "Leave the series out");

    /** Those of the series that share a label. */
    public static final List<Setting<?>> OF_SERIES = List.of(LABEL, COLOUR, MARKER, FILLED, LINE, LISTED, HIDDEN);

    private FigureStyle() {}

    private static Setting<Double> points(String key, String help, double min, double max, String usual) {
        return Setting.number(key, Unit.NONE, help + " in points")
                .between(min, max)
                .byDefault(usual);
    }

    /** A label that shows this text just as it is. */
    public static String literal(String text) {
        return RichText.escape(text);
    }

    /** A label as one line of ordinary text, for a list or a table. */
    public static String plain(String label) {
        return RichText.parse(label).toString();
    }
}
