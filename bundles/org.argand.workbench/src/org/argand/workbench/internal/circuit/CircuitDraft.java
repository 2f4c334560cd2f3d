package org.argand.workbench.internal.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.circuit.Circuit;
import org.argand.core.ArgandException;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Job;
import org.argand.project.ParameterRow;

/** A spectrum's set-up: a circuit, a rule for each of its parameters, and the options of the fit. It is immutable. */
public final class CircuitDraft {
    static final String CIRCUIT = "circuit";
    private static final String ELEMENT = "element";

    private final Catalog catalog;
    private final String text;
    private final Optional<Circuit> circuit;
    private final String problem;
    private final List<ParameterRule> rules;
    /** While the text is no circuit, these also keep the rules for when it is mended. */
    private final Map<String, String> options;

    private CircuitDraft(
            Catalog catalog,
            String text,
            Optional<Circuit> circuit,
            String problem,
            List<ParameterRule> rules,
            Map<String, String> options) {
        this.catalog = catalog;
        this.text = text;
        this.circuit = circuit;
        this.problem = problem;
        this.rules = List.copyOf(rules);
        this.options = options;
    }

    /** From settings of the workflow {@code fit}. Text that is no circuit gives a draft with a problem. */
    public static CircuitDraft of(Catalog catalog, Map<String, String> settings) {
        String text = Stream.concat(
                        Stream.of(settings.getOrDefault(CIRCUIT, "").strip()),
                        Setting.texts(ELEMENT, "").parse(settings.getOrDefault(ELEMENT, "")).stream())
                .collect(Collectors.joining("; "));
        Map<String, String> options = new LinkedHashMap<>();
        for (FitOption option : FitOption.values()) {
            String value = settings.getOrDefault(option.key(), "").strip();
            if (!value.isEmpty() && !value.equals(option.usual())) {
                options.put(option.key(), value);
            }
        }
        if (text.isEmpty()) {
            options.remove(FitOption.CONSTRAINTS.key());
            return new CircuitDraft(catalog, "", Optional.empty(), "", List.of(), options);
        }
        try {
            Circuit circuit = Circuit.parse(text, catalog);
            return new CircuitDraft(
                    catalog, text, Optional.of(circuit), "", RuleSettings.read(circuit, settings), options);
        } catch (UsageException e) {
            RuleSettings.KEYS.stream()
                    .filter(settings::containsKey)
                    .forEach(key -> options.put(key, settings.getOrDefault(key, "")));
            return new CircuitDraft(catalog, text, Optional.empty(), ArgandException.describe(e), List.of(), options);
        }
    }

    /** The settings of the workflow {@code fit}. The circuit is among them even if it is blank. */
    public Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>(Map.of(CIRCUIT, text));
        circuit.ifPresent(known -> settings.putAll(RuleSettings.write(known, rules)));
        settings.putAll(options);
        return settings;
    }

    public String text() {
        return text;
    }

    public Optional<Circuit> circuit() {
        return circuit;
    }

    /** Why the text is no circuit; empty if it is one, or is blank. */
    public String problem() {
        return problem;
    }

    /** In the order of the circuit's parameters. */
    public List<ParameterRule> rules() {
        return rules;
    }

    public String option(FitOption option) {
        return options.getOrDefault(option.key(), option.usual());
    }

    /** Why a fit would refuse this set-up; nothing if it would not. */
    Optional<String> fault() {
        if (!problem.isEmpty()) {
            return Optional.of(problem);
        }
        try {
            Job.of(Context.of(catalog), "fit", (circuit.isPresent() ? this : withText("R")).settings());
            return Optional.empty();
        } catch (UsageException e) {
            return Optional.of(ArgandException.describe(e));
        }
    }

    /** The same circuit, edited. Rules and constraints stay with the parameters that keep their names. */
    public CircuitDraft withText(String edited) {
        CircuitDraft draft = with(CIRCUIT, edited);
        String key = FitOption.CONSTRAINTS.key();
        return draft.circuit.isEmpty()
                ? draft
                : draft.with(
                        key,
                        Setting.texts(key, "").parse(option(FitOption.CONSTRAINTS)).stream()
                                .filter(item -> of(catalog, Map.of(CIRCUIT, edited, key, item))
                                        .fault()
                                        .isEmpty())
                                .collect(Collectors.joining(",")));
    }

    /** Another circuit with its own rules, to be fitted with these options. */
    public CircuitDraft withCircuitOf(CircuitDraft other) {
        Map<String, String> settings = withText("").settings();
        Map<String, String> theirs = other.settings();
        Stream.concat(Stream.of(CIRCUIT, FitOption.CONSTRAINTS.key()), RuleSettings.KEYS.stream())
                .forEach(key -> settings.put(key, theirs.getOrDefault(key, "")));
        return of(catalog, settings);
    }

    public CircuitDraft with(FitOption option, String value) {
        return with(option.key(), value);
    }

    private CircuitDraft with(String key, String value) {
        Map<String, String> settings = settings();
        settings.put(key, value);
        return of(catalog, settings);
    }

    /** With the rule of one parameter changed. */
    public CircuitDraft with(int index, UnaryOperator<ParameterRule> change) {
        return withRules(i -> i == index ? change.apply(rules.get(i)) : rules.get(i));
    }

    private CircuitDraft withRules(IntFunction<ParameterRule> rule) {
        return new CircuitDraft(
                catalog,
                text,
                circuit,
                problem,
                IntStream.range(0, rules.size()).mapToObj(rule).toList(),
                options);
    }

    /** With the values, ticks and limits of a circuit that is kept in the project. */
    CircuitDraft withRows(List<ParameterRow> rows) {
        return withRules(i -> rows.stream()
                .filter(row -> row.name()
                        .equals(circuit.orElseThrow().parameters().get(i).name()))
                .findFirst()
                .map(ParameterRule::of)
                .orElse(ParameterRule.FREE));
    }

    /** Whether nothing is set at all. */
    boolean isBlank() {
        return text.isEmpty() && options.isEmpty();
    }

    /** However the two are spelt. */
    boolean hasCircuitOf(CircuitDraft other) {
        return circuit.map(Circuit::text)
                .orElse(text)
                .equals(other.circuit.map(Circuit::text).orElse(other.text));
    }

    public boolean isOf(FittedCircuit fit) {
        return circuit.filter(known -> known.text().equals(fit.circuit())).isPresent()
                && fit.estimates().size() == rules.size();
    }

    /**
     * As it stands after a fit of this circuit. Start values have done their work, what the fit held is fixed, and a negative
     * value gets the limits without which the next fit could not reach it.
     */
    public CircuitDraft after(FittedCircuit fit) {
        if (!isOf(fit)) {
            return this;
        }
        Circuit known = circuit.orElseThrow();
        return withRules(i -> {
            FittedCircuit.Estimate found = fit.estimates().get(i);
            ParameterRule rule = rules.get(i);
            if (rule.fixed() || rule.tie().isPresent() || known.preset(i).fixed()) {
                return rule;
            }
            if (found.status() == FittedCircuit.Status.FIXED) {
                return rule.fixedAt(found.value());
            }
            boolean unreachable = found.value() < 0
                    && !rule.hasLimits()
                    && !(known.preset(i).min() < 0)
                    && known.parameters().get(i).declared().min() >= 0;
            return (unreachable ? rule.within(Double.NEGATIVE_INFINITY, 0) : rule).startingAt(Double.NaN);
        });
    }

    /** With a fit's values as start values, where the rules give none and allow it. */
    public CircuitDraft startingFrom(FittedCircuit fit) {
        return withRules(i -> {
            ParameterRule rule = rules.get(i);
            return isOf(fit) && Double.isNaN(rule.value()) && rule.tie().isEmpty() && !rule.excludes(fit.values()[i])
                    ? rule.startingAt(fit.values()[i])
                    : rule;
        });
    }

    /** What the rules say, and else what the fit found, if it is of this circuit; NaN where neither gives a value. */
    public double[] values(Optional<FittedCircuit> fit) {
        double[] values = new double[rules.size()];
        Arrays.fill(values, Double.NaN);
        double[] found = fit.filter(this::isOf).map(FittedCircuit::values).orElse(values);
        Arrays.setAll(
                values,
                i -> Double.isNaN(rules.get(i).value())
                        ? found[i]
                        : rules.get(i).value());
        for (int i = 0; i < values.length; i++) {
            int index = i;
            rules.get(i).tie().ifPresent(tie -> values[index] = tie.factor() * values[tie.leader()]);
            if (Double.isNaN(values[i]) && circuit.orElseThrow().preset(i).fixed()) {
                values[i] = circuit.orElseThrow().preset(i).value();
            }
        }
        return values;
    }

    /** What sets it apart from another, in words such as "fixed values". */
    public List<String> differences(CircuitDraft other) {
        List<String> words = new ArrayList<>();
        if (hasCircuitOf(other)) {
            Map<String, Function<ParameterRule, ?>> aspects = new LinkedHashMap<>();
            aspects.put("fixed values", rule -> rule.fixed() ? rule.value() : Double.NaN);
            aspects.put("start values", rule -> rule.fixed() ? Double.NaN : rule.value());
            aspects.put("limits", rule -> List.of(rule.min(), rule.max()));
            aspects.put("ties", ParameterRule::tie);
            aspects.forEach((name, aspect) -> {
                if (!rules.stream()
                        .map(aspect)
                        .toList()
                        .equals(other.rules.stream().map(aspect).toList())) {
                    words.add(name);
                }
            });
        } else {
            words.add("circuit");
        }
        Arrays.stream(FitOption.values())
                .filter(option -> !option(option).equals(other.option(option)))
                .map(FitOption::words)
                .distinct()
                .forEach(words::add);
        return words;
    }
}
