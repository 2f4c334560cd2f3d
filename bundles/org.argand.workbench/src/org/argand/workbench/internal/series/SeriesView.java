package org.argand.workbench.internal.series;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.argand.analysis.trend.Variable;
import org.argand.core.Conditions;
import org.argand.core.Phrases;
import org.argand.core.Physics;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.settings.Geometry;
import org.argand.workbench.internal.series.SeriesChoice.Axes;
import org.argand.workbench.internal.series.SeriesChoice.Form;

/** A user's choice applied to a series, with all that it leaves open settled. */
public final class SeriesView {
    /** Values that span more than this factor get a logarithmic axis. */
    private static final double WIDE = 100;

    private final SeriesTable table;
    private final SeriesColumn against;
    private final SeriesColumn quantity;
    private final Optional<SeriesColumn> group;
    private final List<SeriesColumn> groupChoices;
    private final Axes axes;
    private final Form form;
    private final boolean line;
    /** Thickness over area for each spectrum; NaN where that is not known. */
    private final double[] cellConstants;

    private SeriesView(SeriesTable table, SeriesChoice choice) {
        this.table = table;
        cellConstants = table.rows().stream()
                .mapToDouble(row -> Physics.VACUUM_PERMITTIVITY / Geometry.emptyCellF(row.conditions()))
                .toArray();
        against = find(table.axes(), choice.against()).orElse(table.axes().getFirst());
        quantity = find(table.quantities(), choice.quantity()).orElseGet(() -> likeliest(table.quantities()));
        groupChoices = partings();
        group = choice.group().isEmpty()
                ? groupChoices().stream()
                        .filter(ConditionColumns::setsApart)
                        .min(Comparator.comparing(column -> !column.key().equals(Conditions.SAMPLE)))
                : find(groupChoices(), choice.group());
        axes = choice.axes().filter(axesChoices()::contains).orElseGet(this::suitableAxes);
        form = choice.form()
                .filter(formChoices()::contains)
                .orElse(
                        axes == Axes.ARRHENIUS && hasSize() && quantity.isResistance()
                                ? Form.TIMES_TEMPERATURE
                                : Form.RESISTANCE);
        line = choice.line().orElse(axes == Axes.ARRHENIUS);
    }

    /** Nothing if the series has nothing to plot. */
    public static Optional<SeriesView> of(SeriesTable table, SeriesChoice choice) {
        return table.quantities().isEmpty() ? Optional.empty() : Optional.of(new SeriesView(table, choice));
    }

    private static Optional<SeriesColumn> find(List<SeriesColumn> columns, String key) {
        return columns.stream().filter(column -> column.key().equals(key)).findFirst();
    }

    /** The largest of the fitted resistances that most spectra determine, R0 last; or the first column that most spectra have. */
    private static SeriesColumn likeliest(List<SeriesColumn> columns) {
        List<SeriesColumn> parameters = columns.stream()
                .filter(column -> column.kind() == SeriesColumn.Kind.PARAMETER)
                .toList();
        List<SeriesColumn> pool = parameters.isEmpty() ? columns : parameters;
        int most = pool.stream().mapToInt(column -> column.known().length).max().orElse(0);
        List<SeriesColumn> full = pool.stream()
                .filter(column -> column.known().length >= 0.8 * most)
                .toList();
        return full.stream()
                .filter(column -> column.kind() == SeriesColumn.Kind.PARAMETER && column.isResistance() && most > 0)
                .max(Comparator.comparing((SeriesColumn column) -> !column.key().equals("R0"))
                        .thenComparingDouble(column -> column.known()[column.known().length / 2]))
                .orElse(full.getFirst());
    }

    private Axes suitableAxes() {
        double[] known = quantity.known();
        boolean positive = known.length > 0 && known[0] > 0;
        if (positive && against.spansTemperatures() && LineFit.isActivated(quantity)) {
            return Axes.ARRHENIUS;
        }
        return positive && known[known.length - 1] > WIDE * known[0] ? Axes.LOGARITHMIC : Axes.LINEAR;
    }

    public SeriesTable table() {
        return table;
    }

    public SeriesColumn against() {
        return against;
    }

    /** The chosen column, as it stands in the table. */
    public SeriesColumn quantity() {
        return quantity;
    }

    public Optional<SeriesColumn> group() {
        return group;
    }

    public Axes axes() {
        return axes;
    }

    public Form form() {
        return form;
    }

    public boolean hasLine() {
        return line;
    }

    /** Whether every spectrum's thickness and area are known. */
    public boolean hasSize() {
        return Arrays.stream(cellConstants).allMatch(Double::isFinite);
    }

    public List<Axes> axesChoices() {
        return Arrays.stream(Axes.values())
                .filter(kind -> kind != Axes.ARRHENIUS || against.spansTemperatures())
                .toList();
    }

    public List<Form> formChoices() {
        return Arrays.stream(Form.values())
                .limit(!quantity.isResistance() ? 1 : against.unit().equals(Unit.KELVIN) ? 3 : 2)
                .toList();
    }

    /** The conditions that part the spectra into groups, of which some have several. */
    public List<SeriesColumn> groupChoices() {
        return groupChoices;
    }

    private List<SeriesColumn> partings() {
        return table.conditions().stream()
                .filter(column -> !column.key().equals(against.key()))
                .filter(column -> {
                    long groups = names(column).stream().distinct().count();
                    return groups > 1 && groups < table.rows().size();
                })
                .toList();
    }

    /** The name of each spectrum's group; all empty without groups. */
    List<String> groupNames() {
        return group.map(SeriesView::names)
                .orElse(Collections.nCopies(table.rows().size(), ""));
    }

    /** Temperature and charge are never met exactly, so they are cut into the levels that were meant. */
    private static List<String> names(SeriesColumn column) {
        double[] numbers = column.numbers();
        boolean measured =
                List.of(Conditions.TEMPERATURE, Conditions.STATE_OF_CHARGE).contains(column.key())
                        && Arrays.stream(numbers).allMatch(Double::isFinite);
        if (!measured) {
            return column.cells().stream()
                    .map(cell -> cell.display(column.key()))
                    .toList();
        }
        List<String> levels = Variable.of(column.key(), column.label(), column.unit(), numbers)
                .levels();
        Map<String, Double> means = IntStream.range(0, numbers.length)
                .boxed()
                .collect(Collectors.groupingBy(levels::get, Collectors.averagingDouble(row -> numbers[row])));
        return levels.stream()
                .map(level -> means.getOrDefault(level, Double.NaN))
                .map(mean -> column.unit().equals(Unit.KELVIN) ? Phrases.temperature(mean) : Phrases.percent(mean))
                .toList();
    }

    /** What the user could add to get more. */
    public List<String> advice() {
        if (table.conditions().stream().noneMatch(column -> column.varies() && column.hasNumbers())
                && table.rows().size() > 1) {
            return List.of(
                    "To plot against temperature or another condition, give the spectra theirs on the Data page.");
        }
        return form != Form.RESISTANCE && !hasSize()
                ? List.of(
                        "For the conductivity, give the spectra a thickness, and an area or diameter, on the Data page.")
                : List.of();
    }

    /** The chosen column in the chosen form. */
    public SeriesColumn plotted() {
        return inForm(form);
    }

    SeriesColumn inForm(Form wanted) {
        if (wanted == Form.RESISTANCE) {
            return quantity;
        }
        boolean sized = hasSize();
        boolean hopping = wanted == Form.TIMES_TEMPERATURE;
        Unit siemens = sized
                ? Unit.SIEMENS_PER_METRE
                : quantity.unit().equals(Unit.OHM)
                        ? Unit.SIEMENS
                        : new Unit("S/" + quantity.unit().id().substring("ohm*".length()));
        Unit unit = hopping ? new Unit("S*K" + siemens.id().substring(1)) : siemens;
        double[] ohms = quantity.numbers();
        double[] errors = quantity.errors();
        double[] kelvin = against.numbers();
        List<Value> cells = IntStream.range(0, ohms.length)
                .<Value>mapToObj(row -> {
                    double value = (sized ? cellConstants[row] : 1) * (hopping ? kelvin[row] : 1) / ohms[row];
                    return Value.of(value, unit, Math.abs(value * errors[row] / ohms[row]));
                })
                .toList();
        String name = quantity.label();
        return new SeriesColumn(
                (sized ? "conductivity_" : "conductance_") + (hopping ? "times_t_" : "") + quantity.key(),
                sized
                        ? (hopping ? "σT" : "σ") + " from " + name
                        : (hopping ? "T / " : "1 / ")
                                + (quantity.kind() == SeriesColumn.Kind.SUM ? "(" + name + ")" : name),
                SeriesColumn.Kind.OTHER,
                unit,
                cells,
                quantity.undetermined());
    }
}
