package org.argand.core.workflow;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.Normalisation;
import org.argand.core.Notice;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.settings.Geometry;
import org.argand.core.settings.Settings;

/**
 * Lets every workflow take normalised spectra without knowing of them. Their numbers are the ohms of a reference area, so
 * the computation holds as it is, and only the units of its result change.
 */
final class PerArea {
    /** A number with one of the units that scale with the area, as {@link org.argand.core.Si} writes it in a sentence. */
    private static final Pattern IN_TEXT =
            Pattern.compile("(?<=\\d )([fpnµmkMGT]?)(Ω/√s|Ω·sⁿ|S·sⁿ|Ω|F|H|S|A)(?![\\p{L}\\d·/]|\\.\\w)");

    private final Conditions conditions;

    private PerArea(Conditions conditions) {
        this.conditions = conditions;
    }

    /**
     * The inputs on one footing: as they are if all are normalised alike or none is, and otherwise in ohms as measured.
     *
     * @throws InputException if that needs an area that is not known
     */
    static List<? extends Measurement> alike(
            List<? extends Measurement> inputs, Settings settings, List<Notice> notices) {
        if (inputs.size() < 2) {
            return inputs;
        }
        long footings = inputs.stream()
                .map(input -> Normalisation.reference(input.conditions()))
                .distinct()
                .count();
        return footings < 2 ? inputs : measured(inputs, settings, notices);
    }

    /**
     * The inputs in ohms as measured.
     *
     * @throws InputException if that needs an area that is not known
     */
    static List<? extends Measurement> measured(
            List<? extends Measurement> inputs, Settings settings, List<Notice> notices) {
        if (inputs.stream()
                .anyMatch(input -> Normalisation.reference(input.conditions()).isPresent())) {
            notices.add(Notice.info("The normalised data were taken in ohms, as measured."));
        }
        return inputs.stream()
                .map(input -> input instanceof Spectrum spectrum ? inOhms(spectrum, settings) : input)
                .toList();
    }

    private static Spectrum inOhms(Spectrum spectrum, Settings settings) {
        Conditions own = spectrum.conditions();
        return Normalisation.reference(own).isEmpty()
                ? spectrum
                : Normalisation.inOhms(spectrum.withConditions(Geometry.givenArea(settings)
                        .map(area -> own.with(Conditions.AREA, area, Unit.SQUARE_METRE))
                        .orElse(own)));
    }

    /** The result in the units of these inputs, which are on one footing. */
    static Result labelled(Result result, List<? extends Measurement> inputs) {
        Conditions conditions =
                inputs.isEmpty() ? Conditions.NONE : inputs.getFirst().conditions();
        Optional<Double> reference = Normalisation.reference(conditions);
        boolean rescaled = reference.isPresent()
                && result.spectra().stream()
                        .map(made -> Normalisation.reference(made.conditions()))
                        .anyMatch(own -> own.isPresent() && !own.equals(reference));
        return reference.isEmpty() || rescaled ? result : new PerArea(conditions).result(result, reference.get());
    }

    private Result result(Result raw, double reference) {
        Result.Builder result = Result.builder();
        raw.values()
                .forEach((key, entry) -> result.value(
                        key,
                        entry.label(),
                        key.equals(Result.ANSWER)
                                ? Value.of(text(entry.value().display()))
                                : value(key, entry.value())));
        raw.fits().forEach(fit -> result.fit(fit(fit)));
        raw.tables().forEach(table -> result.table(table(table)));
        raw.plots()
                .forEach(plot -> result.plot(new Plot(
                        plot.id(), plot.title(), axis(plot.x()), axis(plot.y()), plot.equalScales(), plot.series())));
        raw.spectra()
                .forEach(made -> result.measurement(
                        made.withConditions(made.conditions().with(Normalisation.TO, reference, Unit.SQUARE_METRE))));
        raw.records().forEach(result::measurement);
        if (unit("", Unit.OHM).equals(Unit.OHM) || !raw.records().isEmpty()) {
            result.info("The data are normalised: all values are those of " + Si.format(reference, Unit.SQUARE_METRE)
                    + " of electrode.");
        }
        raw.notices().forEach(notice -> result.notices(List.of(new Notice(notice.level(), text(notice.text())))));
        return result.partial(raw.isPartial()).build();
    }

    /** A condition that a result repeats, such as the DC current, was never normalised. */
    private Unit unit(String name, Unit raw) {
        boolean repeated = conditions.values().get(name.toLowerCase(Locale.ROOT)) instanceof Value.Quantity
                || conditions.values().get(name) instanceof Value.Quantity;
        return repeated ? raw : Normalisation.unit(conditions, raw);
    }

    private Value value(String key, Value raw) {
        return raw instanceof Value.Quantity number
                ? Value.of(number.value(), unit(key, number.unit()), number.stderr())
                : raw;
    }

    private String text(String raw) {
        return IN_TEXT.matcher(raw)
                .replaceAll(found -> found.group(1)
                        + Normalisation.unit(
                                        conditions,
                                        new Unit(found.group(2)
                                                .replace("Ω", "ohm")
                                                .replace('·', '*')))
                                .symbol());
    }

    private Axis axis(Axis raw) {
        return new Axis(raw.label(), unit(raw.label(), raw.unit()), raw.logarithmic());
    }

    private FittedCircuit fit(FittedCircuit raw) {
        List<FittedCircuit.Estimate> estimates = raw.estimates().stream()
                .map(one -> new FittedCircuit.Estimate(
                        one.name(), one.alias(), one.value(), one.stderr(), unit("", one.unit()), one.status()))
                .toList();
        return new FittedCircuit(raw.circuit(), raw.model(), estimates, raw.chi2(), raw.bic(), raw.frequenciesHz());
    }

    private Table table(Table raw) {
        List<Table.Column> columns = raw.columns().stream()
                .map(column -> new Table.Column(column.key(), column.label(), unit(column.key(), column.unit())))
                .toList();
        List<List<Value>> rows = raw.rows().stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> value(columns.get(i).key(), row.get(i)))
                        .toList())
                .toList();
        return new Table(raw.id(), raw.title(), columns, rows);
    }
}
