package org.argand.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.circuit.CircuitParameter;
import org.argand.core.DisplayUnit;
import org.argand.core.Normalisation;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.catalog.Catalog;
import org.argand.core.circuit.FittedCircuit;

/** The parts of a result as tables, the same in every front end. */
public final class ResultTables {
    private ResultTables() {}

    /** A fit's parameters with their standard errors. */
    public static Table parameters(FittedCircuit fit) {
        return parameters(fit, Map.of());
    }

    /** The same under readable names, such as {@code CPE1 n}, as far as the catalog knows the elements. */
    public static Table parameters(FittedCircuit fit, Catalog catalog) {
        Map<String, String> names = new HashMap<>();
        for (CircuitParameter parameter :
                circuit(fit, catalog).map(Circuit::parameters).orElse(List.of())) {
            names.put(parameter.name(), parameter.label());
        }
        return parameters(fit, names);
    }

    /** A fit's circuit; nothing if it has an element whose plug-in is not installed. */
    public static Optional<Circuit> circuit(FittedCircuit fit, Catalog catalog) {
        try {
            return Optional.of(Circuit.parse(fit.circuit(), catalog));
        } catch (UsageException e) {
            return Optional.empty();
        }
    }

    private static Table parameters(FittedCircuit fit, Map<String, String> names) {
        boolean named = fit.estimates().stream()
                .anyMatch(estimate -> !alias(estimate, names.getOrDefault(estimate.name(), estimate.name()))
                        .isEmpty());
        String title = (fit.model().isEmpty() ? "" : fit.model() + ": ")
                + fit.circuit()
                + (Double.isNaN(fit.chi2()) ? "" : ", χ² = " + Si.format(fit.chi2(), Unit.NONE));
        Table.Builder table = Table.builder("parameters", title).column("name", "Parameter");
        if (named) {
            table.column("alias", "Meaning");
        }
        table.column("value", "Value").column("stderr", "± 1 std. error").column("note", "");
        for (FittedCircuit.Estimate estimate : fit.estimates()) {
            String name = names.getOrDefault(estimate.name(), estimate.name());
            List<Object> row = new ArrayList<>(named ? List.of(name, alias(estimate, name)) : List.of(name));
            row.add(Value.of(estimate.value(), estimate.unit()));
            row.add(Value.of(
                    estimate.status() == FittedCircuit.Status.FIXED ? Double.NaN : estimate.stderr(), estimate.unit()));
            row.add(
                    estimate.status() == FittedCircuit.Status.FREE
                            ? ""
                            : word(estimate.status()).replace('_', ' '));
            table.row(row.toArray());
        }
        return table.build();
    }

    /** Nothing if it only repeats the readable name. */
    private static String alias(FittedCircuit.Estimate estimate, String name) {
        return estimate.alias().equals(name.replace(' ', '_')) ? "" : estimate.alias();
    }

    /** A status as JSON and CSV spell it. */
    public static String word(FittedCircuit.Status status) {
        return status.name().toLowerCase(Locale.ROOT);
    }

    /** A spectrum's points. */
    public static Table points(Spectrum spectrum) {
        Unit ohm = Normalisation.unit(spectrum.conditions(), Unit.OHM);
        Table.Builder table = Table.builder("points", spectrum.origin().name())
                .column("frequency_hz", "Frequency", Unit.HERTZ)
                .column("z_real_ohm", "Re Z", ohm)
                .column("z_imag_ohm", "Im Z", ohm)
                .column("modulus_ohm", "|Z|", ohm)
                .column("phase_deg", "Phase", Unit.DEGREE);
        for (int i = 0; i < spectrum.size(); i++) {
            table.row(
                    spectrum.frequencyHz(i),
                    spectrum.real(i),
                    spectrum.imaginary(i),
                    spectrum.modulus(i),
                    Math.toDegrees(spectrum.impedance(i).arg()));
        }
        return table.build();
    }

    /** A cell as people read it. The columns {@code value} and {@code stderr}, side by side, share their unit and digits. */
    public static String text(Table table, List<Value> row, int column) {
        Table.Column head = table.columns().get(column);
        int first = head.key().equals("stderr") ? column - 1 : column;
        if (isColumn(table, first, "value")
                && isColumn(table, first + 1, "stderr")
                && row.get(first) instanceof Value.Quantity value
                && row.get(first + 1) instanceof Value.Quantity error
                && value.unit().equals(error.unit())) {
            return DisplayUnit.of(value.unit())
                    .apart(value.value(), error.value())
                    .get(column - first);
        }
        return row.get(column).display(head.key(), head.label());
    }

    private static boolean isColumn(Table table, int index, String key) {
        return index >= 0
                && index < table.columns().size()
                && table.columns().get(index).key().equals(key);
    }

    /** For each column, whether it holds numbers and is therefore aligned to the right. */
    public static List<Boolean> numericColumns(Table table) {
        return IntStream.range(0, table.columns().size())
                .mapToObj(i -> table.rows().stream()
                        .anyMatch(row -> row.get(i) instanceof Value.Quantity q && !Double.isNaN(q.value())))
                .toList();
    }
}
