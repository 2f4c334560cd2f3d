package org.argand.workbench.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.argand.circuit.Circuit;
import org.argand.circuit.Node;
import org.argand.core.Value;
import org.argand.core.catalog.Catalog;
import org.argand.core.circuit.FittedCircuit;
import org.argand.report.ResultTables;
import org.argand.workbench.internal.session.FitWarnings;

/** The parameters of a series' fits as columns, and the sums of the resistances that add up. */
final class ParameterColumns {
    private ParameterColumns() {}

    /** One fit or none for each spectrum. Parameters of one name share a column, so the caller decides which fits belong together. */
    static List<SeriesColumn> of(List<Optional<FittedCircuit>> fits, Catalog catalog) {
        Map<String, FittedCircuit> examples = new LinkedHashMap<>();
        fits.forEach(fit -> fit.ifPresent(found -> examples.putIfAbsent(found.circuit(), found)));
        Map<String, String> labels = new LinkedHashMap<>();
        for (FittedCircuit example : examples.values()) {
            Optional<Circuit> circuit = ResultTables.circuit(example, catalog);
            for (int i = 0; i < example.estimates().size(); i++) {
                int index = i;
                FittedCircuit.Estimate estimate = example.estimates().get(i);
                String label = circuit.map(
                                known -> known.parameters().get(index).label())
                        .orElse(estimate.name());
                boolean aliased = examples.size() == 1 && !estimate.alias().isEmpty();
                labels.putIfAbsent(estimate.name(), aliased ? label + " (" + estimate.alias() + ")" : label);
            }
        }
        Map<String, SeriesColumn> columns = new LinkedHashMap<>();
        labels.forEach((name, label) -> columns.put(name, parameter(name, label, fits)));
        List<SeriesColumn> all = new ArrayList<>(columns.values());
        if (examples.size() == 1) {
            ResultTables.circuit(examples.values().iterator().next(), catalog)
                    .flatMap(circuit -> resistors(circuit.root()))
                    .ifPresent(names -> Stream.of(
                                    names.stream()
                                            .filter(name -> !name.equals("R0"))
                                            .toList(),
                                    names)
                            .distinct()
                            .filter(some -> some.size() > 1)
                            .forEach(some -> all.add(sum(some.stream()
                                    .flatMap(name -> Stream.ofNullable(columns.get(name)))
                                    .toList()))));
        }
        return all;
    }

    private static SeriesColumn parameter(String name, String label, List<Optional<FittedCircuit>> fits) {
        List<Value> cells = new ArrayList<>();
        BitSet undetermined = new BitSet();
        for (Optional<FittedCircuit> fit : fits) {
            Optional<FittedCircuit.Estimate> own = fit.stream()
                    .flatMap(found -> found.estimates().stream())
                    .filter(estimate -> estimate.name().equals(name))
                    .findFirst();
            undetermined.set(
                    cells.size(), own.filter(FitWarnings::isUndetermined).isPresent());
            cells.add(own.map(estimate -> (Value) Value.of(
                            estimate.value(), estimate.unit(), estimate.stderr() == 0 ? Double.NaN : estimate.stderr()))
                    .orElse(SeriesColumn.NOTHING));
        }
        return SeriesColumn.of(name, label, SeriesColumn.Kind.PARAMETER, cells).doubting(undetermined);
    }

    /** The resistors that a slow current passes one after another; nothing if it has a choice of two ways. An inductor shorts its neighbours. */
    private static Optional<List<String>> resistors(Node part) {
        if (part instanceof Node.Element element) {
            return element.children().isEmpty()
                    ? Optional.of(element.symbol().equals("R") ? List.of(element.name()) : List.of())
                    : Optional.empty();
        }
        boolean parallel = part instanceof Node.Parallel;
        if (parallel
                && part.children().stream()
                        .anyMatch(child -> child instanceof Node.Element element
                                && element.symbol().matches("La?"))) {
            return Optional.of(List.of());
        }
        List<String> found = new ArrayList<>();
        for (Node child : part.children()) {
            Optional<List<String>> own = resistors(child);
            if (own.isEmpty() || parallel && !found.isEmpty() && !own.get().isEmpty()) {
                return Optional.empty();
            }
            found.addAll(own.get());
        }
        return Optional.of(found);
    }

    /** It has no error, as that would need the parts' correlations, which a series' fits do not keep. */
    private static SeriesColumn sum(List<SeriesColumn> parts) {
        List<double[]> numbers = parts.stream().map(SeriesColumn::numbers).toList();
        double[] totals = new double[numbers.getFirst().length];
        numbers.forEach(part -> Arrays.setAll(totals, row -> totals[row] + part[row]));
        BitSet undetermined = new BitSet();
        for (SeriesColumn part : parts) {
            double[] errors = part.errors();
            part.undetermined().stream()
                    .filter(row -> !(errors[row] < totals[row] / 2))
                    .forEach(undetermined::set);
        }
        List<String> names = parts.stream().map(SeriesColumn::key).toList();
        return SeriesColumn.of(
                        String.join("+", names),
                        String.join(" + ", names),
                        SeriesColumn.Kind.SUM,
                        Arrays.stream(totals)
                                .<Value>mapToObj(total ->
                                        Value.of(total, parts.getFirst().unit()))
                                .toList())
                .doubting(undetermined);
    }
}
