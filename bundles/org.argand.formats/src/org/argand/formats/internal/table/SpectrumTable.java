package org.argand.formats.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Normalisation;
import org.argand.core.Notice;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.settings.Geometry;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.ImportOptions;
import org.argand.formats.internal.InputLimits;
import org.argand.formats.internal.table.Layout.Triple;

/** Makes spectra of three columns of a table. */
final class SpectrumTable {
    private static final int FEWEST_ROUNDS = 3;

    private final Layout layout;
    private final Block block;
    private final Triple triple;
    private final Settings settings;
    private final Tables.Style style;
    private final List<Notice> notices;
    /** The positions among the points before which stands a row without a frequency. */
    private final List<Integer> gaps = new ArrayList<>();

    private Conditions shared;

    SpectrumTable(Layout layout, Triple triple, Settings settings, Tables.Style style, Conditions shared) {
        this.layout = layout;
        this.triple = triple;
        this.settings = settings;
        this.style = style;
        this.shared = shared;
        block = layout.block();
        notices = new ArrayList<>(layout.notices());
        settings.find(ImportOptions.AREA)
                .ifPresent(area -> this.shared = this.shared.with(Conditions.AREA, area, Unit.SQUARE_METRE));
        settings.find(ImportOptions.THICKNESS)
                .ifPresent(length -> this.shared = this.shared.with(Conditions.THICKNESS, length, Unit.METRE));
    }

    List<Spectrum> read() {
        int[] points = points();
        List<int[]> sweeps = sweeps(points);
        List<Integer> clocks = layout.find(Role.TIME);
        double[] starts = new double[0];
        if (!clocks.isEmpty()) {
            int[] firstRows = sweeps.stream().mapToInt(rows -> rows[0]).toArray();
            starts = TimeColumn.read(layout, clocks.getFirst(), firstRows, settings, notices)
                    .seconds();
            if (style == Tables.Style.PLAIN) {
                notices.addAll(TimeColumn.assumedUnit(layout, clocks.getFirst(), firstRows));
            }
        }
        QualityColumns quality = new QualityColumns(layout, triple);
        List<Spectrum> spectra = new ArrayList<>();
        for (int[] rows : sweeps) {
            Conditions conditions = ColumnConditions.known(layout, rows, place -> false, notices);
            if (starts.length > 0 && !Double.isNaN(starts[spectra.size()])) {
                conditions = conditions.with(Conditions.TIME, starts[spectra.size()], Unit.SECOND);
            }
            if (style == Tables.Style.PLAIN
                    && (rows.length > 1 || !layout.find(Role.NUMBER).isEmpty())) {
                conditions = conditions.with(ColumnConditions.constant(layout, rows));
            }
            spectra.add(quality.rate(spectrum(rows, shared.with(conditions)), rows));
        }
        notices.stream().distinct().forEach(notice -> spectra.replaceAll(spectrum -> spectrum.withNotice(notice)));
        return spectra;
    }

    /** The rows with a frequency and an impedance. */
    private int[] points() {
        int[] rows = block.wholeRows(Math.max(triple.frequency(), Math.max(triple.first(), triple.second())), notices);
        Column frequency = block.column(triple.frequency());
        Column first = block.column(triple.first());
        Column second = block.column(triple.second());
        List<Integer> faulty = new ArrayList<>();
        List<Integer> overloaded = new ArrayList<>();
        int count = 0;
        for (int row : rows) {
            double f = frequency.number(row);
            boolean paired = Double.isFinite(first.number(row)) && Double.isFinite(second.number(row));
            if (first.isOverload(row) || second.isOverload(row)) {
                overloaded.add(block.line(row));
            } else if (f > 0 && Double.isFinite(f) && paired) {
                rows[count++] = row;
            } else if (f == 0 || Double.isNaN(f) && !paired) {
                if (gaps.isEmpty() || gaps.getLast() != count) {
                    gaps.add(count);
                }
            } else {
                faulty.add(row);
            }
        }
        if (faulty.size() > count) {
            int row = faulty.getFirst();
            throw new InputException(
                    "line " + block.line(row) + ": '" + frequency.label(row) + "', '" + first.label(row)
                            + "' and '" + second.label(row)
                            + "' are not a positive frequency and two numbers; mend the file, or"
                            + " name the columns as in --read columns=re,im,f");
        }
        faulty.replaceAll(block::line);
        Block.leftOut(faulty, "it lacks a positive frequency or a number for the impedance", notices);
        Block.leftOut(overloaded, Column.OVERLOADED, notices);
        int[] points = Arrays.copyOf(rows, count);
        return style == Tables.Style.PLAIN
                ? SummaryRows.dropped(
                        block, points, List.of(triple.frequency(), triple.first(), triple.second()), notices)
                : points;
    }

    private List<int[]> sweeps(int[] points) {
        // Gaps concern time records.
        String split = settings.get(ImportOptions.SPLIT).equals("gaps") ? "auto" : settings.get(ImportOptions.SPLIT);
        if (split.equals("none") || split.equals("auto") && style == Tables.Style.SINGLE) {
            return RowGroups.cut(points, List.of(points.length));
        }
        List<Integer> numbered = layout.find(Role.NUMBER);
        if (!split.equals("auto") || !numbered.isEmpty()) {
            int place = split.equals("auto") ? numbered.getFirst() : block.find(split);
            if (place < 0) {
                throw new InputException("it has no column '" + split + "'; give --read split a title, auto or none");
            }
            return RowGroups.byValue(block.column(place), points);
        }
        if (isTrack(points)) {
            return Arrays.stream(points).mapToObj(row -> new int[] {row}).toList();
        }
        for (int place = 0; place < layout.titles().size(); place++) {
            if (isInterleaved(place, points)) {
                return RowGroups.byValue(block.column(place), points);
            }
        }
        gaps.addAll(SweepSplitter.numbered(block, points));
        gaps.replaceAll(gap -> Math.min(gap, points.length));
        gaps.add(points.length);
        gaps.sort(null);
        List<int[]> sweeps = new ArrayList<>();
        for (int[] run : RowGroups.cut(points, gaps)) {
            sweeps.addAll(RowGroups.cut(
                    run, SweepSplitter.ends(block.column(triple.frequency()).numbers(run), notices)));
        }
        // A frequency that is cut short looks like the start of another sweep.
        if (sweeps.size() > 1
                && sweeps.getFirst().length > 1
                && sweeps.getLast().length == 1
                && block.isOpen(sweeps.getLast()[0])) {
            Block.leftOut(List.of(block.line(sweeps.removeLast()[0])), "the file seems to be cut off in it", notices);
        }
        return sweeps;
    }

    /** Whether it is Z at one frequency against time, whose rows would lose their times in one spectrum. */
    private boolean isTrack(int[] points) {
        Column frequency = block.column(triple.frequency());
        return style == Tables.Style.PLAIN
                && !layout.find(Role.TIME).isEmpty()
                && points.length <= InputLimits.SPECTRA
                && Arrays.stream(points).allMatch(row -> frequency.isSame(row, points[0]));
    }

    /** Whether the table goes through the values of this column at each frequency, rather than sweep by sweep. */
    private boolean isInterleaved(int place, int[] points) {
        Role role = layout.titles().get(place).role();
        boolean names = role == Role.SAMPLE || role == Role.TEMPERATURE || role == Role.CYCLE;
        if (!names && (style != Tables.Style.PLAIN || role.isImpedance())) {
            return false;
        }
        Column column = block.column(place);
        Column frequency = block.column(triple.frequency());
        int period = 1;
        while (period < points.length && frequency.isSame(points[period], points[0])) {
            period++;
        }
        boolean repeats = period > 1
                && (names ? period < points.length : FEWEST_ROUNDS * period <= points.length)
                && !column.isSame(points[0], points[1]);
        for (int i = period; repeats && i < points.length; i++) {
            repeats = column.isSame(points[i], points[i - period]);
        }
        return repeats;
    }

    private Spectrum spectrum(int[] rows, Conditions stated) {
        Conditions conditions = triple.form().first() == Role.PERMITTIVITY ? EmptyCell.ensured(stated) : marked(stated);
        EmptyCell.warning(conditions).ifPresent(notices::add);
        InputLimits.check(rows.length, InputLimits.SPECTRUM_POINTS, "points in a spectrum");
        double[] frequencies = layout.values(triple.frequency(), rows);
        double[] first = perArea(triple.first(), rows, conditions);
        double[] second = perArea(triple.second(), rows, conditions);
        double emptyCell = Geometry.emptyCellF(conditions);
        for (int i = 0; i < rows.length; i++) {
            Complex z = triple.form().impedance(2 * Math.PI * frequencies[i], first[i], second[i], emptyCell);
            if (!z.isFinite()) {
                throw new InputException(
                        "line " + block.line(rows[i]) + ": the impedance is infinite; remove that row");
            }
            first[i] = z.re();
            second[i] = z.im();
        }
        return Spectrum.of(frequencies, first, second).withConditions(conditions);
    }

    private boolean isPerArea(int place) {
        return layout.titles().get(place).scale().unit().equals(Scale.OHM_AREA);
    }

    /** Impedance times area is a normalised spectrum, unless the area is known and gives the ohms back. */
    private Conditions marked(Conditions stated) {
        boolean perArea = isPerArea(triple.first()) || isPerArea(triple.second());
        return perArea && Geometry.findArea(Settings.DEFAULTS, stated).isEmpty()
                ? stated.with(Normalisation.TO, Normalisation.SQUARE_CENTIMETRE, Unit.SQUARE_METRE)
                : stated;
    }

    /** A column's values, divided by the area if they are in Ω·cm². */
    private double[] perArea(int place, int[] rows, Conditions conditions) {
        double[] values = layout.values(place, rows);
        if (isPerArea(place)) {
            double area = Geometry.findArea(Settings.DEFAULTS, conditions).orElseThrow();
            Arrays.setAll(values, i -> values[i] / area);
            if (Normalisation.reference(conditions).isEmpty()) {
                notices.add(Notice.info("the file holds impedance times area; it was divided by its area of "
                        + Si.format(area, Unit.SQUARE_METRE) + " to give ohms"));
            }
        }
        return values;
    }
}
