package org.argand.circuit.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.argand.circuit.Circuit;
import org.argand.circuit.CircuitParameter;
import org.argand.circuit.Node;
import org.argand.circuit.RcForms;
import org.argand.circuit.RcPair;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.CurrentFits;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** Rewrites a circuit's ideal arcs as a ladder, or its ladders as arcs. Whatever else is in series stays as it is. */
public final class ConvertWorkflow implements Workflow {
    @Override
    public Inputs inputs() {
        return Inputs.together(Inputs.Kind.SPECTRA, 0, 1);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(CircuitWithValues.CIRCUIT, CircuitWithValues.VALUES, CurrentFits.USE);
    }

    @Override
    public Result run(Run run) {
        Result.Builder result = Result.builder();
        CircuitWithValues model = CircuitWithValues.of(run, result).getFirst().passive("the conversion");
        Node root = model.circuit().root();
        List<String> texts = new ArrayList<>();
        Map<String, Double> values = new LinkedHashMap<>();
        Set<String> names = new HashSet<>();
        List<RcPair> arcs = new ArrayList<>();
        boolean hadLadder = false;
        for (Node part : root instanceof Node.Series ? root.children() : List.of(root)) {
            List<RcPair> rungs = rungs(model, part);
            hadLadder |= rungs.size() > 1;
            arcs.addAll(RcForms.toSeries(rungs));
            if (rungs.isEmpty()) {
                texts.add(part.toString());
                for (CircuitParameter kept : Circuit.of(part).parameters()) {
                    names.add(kept.element().name());
                    values.put(kept.name(), model.numbers().get(model.circuit().indexOf(kept.name())));
                }
            }
        }
        if (arcs.size() < 2) {
            throw new UsageException(
                    "circuit " + model.circuit()
                            + " has neither two ideal arcs in series, p(R1,C1)-p(R2,C2), nor a ladder, p(C1,R1-p(R2,C2)); with a CPE there is no exact conversion");
        }
        arcs.sort(Comparator.comparingDouble(RcPair::tau));
        texts.add(write(hadLadder ? arcs : RcForms.toLadder(arcs), !hadLadder, names, values));
        String definitions = model.circuit().text().substring(root.toString().length());
        Circuit converted = Circuit.parse(String.join("-", texts) + definitions, run.catalog());
        result.text("form", "Form", hadLadder ? "series" : "ladder")
                .text("circuit", "Equivalent circuit", converted.text());
        Table.Builder table = Table.builder("parameters", "Its values")
                .column("name", "Parameter")
                .column("value", "Value", Unit.NONE);
        converted
                .parameters()
                .forEach(p -> table.row(p.name(), Value.of(values.getOrDefault(p.name(), Double.NaN), p.unit())));
        return result.table(table.build())
                .info("Both forms have the same impedance at every frequency, so only physics can choose between them.")
                .build();
    }

    /** The pairs as circuit text, with the first numbers that are free; their values are added to the map. */
    private static String write(List<RcPair> pairs, boolean ladder, Set<String> taken, Map<String, Double> values) {
        StringBuilder text = new StringBuilder();
        int number = 0;
        for (int k = 0; k < pairs.size(); k++) {
            do {
                number++;
            } while (taken.contains("R" + number) || taken.contains("C" + number));
            values.put("R" + number, pairs.get(k).resistanceOhm());
            values.put("C" + number, pairs.get(k).capacitanceF());
            boolean open = ladder && k < pairs.size() - 1;
            text.append(k == 0 ? "" : "-")
                    .append(open ? "p(C" + number + ",R" + number : "p(R" + number + ",C" + number + ")");
        }
        return text + ")".repeat(ladder ? pairs.size() - 1 : 0);
    }

    /** The rungs of a part that is a ladder, with its members in any order; an arc is one rung. Empty if it is none. */
    private static List<RcPair> rungs(CircuitWithValues model, Node part) {
        if (part instanceof Node.Element arc && arc.symbol().equals("K")) {
            return List.of(new RcPair(model.value(arc, 0), model.value(arc, 1) / model.value(arc, 0)));
        }
        int capacitor = part instanceof Node.Parallel ? position("C", part) : -1;
        if (capacitor < 0) {
            return List.of();
        }
        double capacitance = model.value((Node.Element) part.children().get(capacitor), 0);
        Node branch = part.children().get(1 - capacitor);
        if (branch instanceof Node.Element last && last.symbol().equals("R")) {
            return List.of(new RcPair(model.value(last, 0), capacitance));
        }
        int resistor = branch instanceof Node.Series ? position("R", branch) : -1;
        List<RcPair> rungs = new ArrayList<>(
                resistor < 0 ? List.of() : rungs(model, branch.children().get(1 - resistor)));
        if (!rungs.isEmpty()) {
            rungs.addFirst(
                    new RcPair(model.value((Node.Element) branch.children().get(resistor), 0), capacitance));
        }
        return rungs;
    }

    /** Where a group of two has an element with this symbol; otherwise −1. */
    private static int position(String symbol, Node group) {
        List<String> symbols = group.children().stream()
                .map(child -> child instanceof Node.Element element ? element.symbol() : "")
                .toList();
        return symbols.size() == 2 ? symbols.indexOf(symbol) : -1;
    }
}
