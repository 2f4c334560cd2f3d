package org.argand.workbench.internal.circuit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.argand.circuit.Circuit;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.settings.Setting;

/** Turns the rules of a circuit's parameters into settings of the workflow {@code fit}, and back. No digit is lost. */
final class RuleSettings {
    static final String START = "start";
    static final String FIX = "fix";
    static final String BOUNDS = "bounds";
    static final String TIE = "tie";
    static final List<String> KEYS = List.of(START, FIX, BOUNDS, TIE);

    private final Circuit circuit;
    private final Map<String, String> settings;
    private final List<ParameterRule> rules;

    private RuleSettings(Circuit circuit, Map<String, String> settings) {
        this.circuit = circuit;
        this.settings = settings;
        rules = new ArrayList<>(Collections.nCopies(circuit.parameters().size(), ParameterRule.FREE));
    }

    /** A rule for each parameter. What does not suit this circuit, such as the limits of an element that is gone, is passed over. */
    static List<ParameterRule> read(Circuit circuit, Map<String, String> settings) {
        RuleSettings reader = new RuleSettings(circuit, settings);
        List<ParameterRule> rules = reader.rules;
        reader.each(BOUNDS, reader::limited);
        reader.each(START, (i, text) -> rules.get(i).startingAt(circuit.parseValue(i, text)));
        reader.each(TIE, (i, text) -> rules.get(i).tiedBy(ParameterRule.Tie.parse(text, circuit)));
        reader.each(FIX, (i, text) -> rules.get(i).fixedAt(circuit.parseValue(i, text)));
        return rules;
    }

    private ParameterRule limited(int index, String range) {
        Unit unit = circuit.parameters().get(index).unit();
        String[] ends = (range + ":").split(":", -1);
        return rules.get(index).within(ParameterRule.limit(ends[0], unit), ParameterRule.limit(ends[1], unit));
    }

    private void each(String key, BiFunction<Integer, String, ParameterRule> rule) {
        for (Map.Entry<String, String> entry : Setting.assignments(key, "")
                .parse(settings.getOrDefault(key, ""))
                .entrySet()) {
            try {
                int index = circuit.indexOf(entry.getKey());
                rules.set(index, rule.apply(index, entry.getValue()));
            } catch (UsageException notOfThisCircuit) {
                continue;
            }
        }
    }

    static Map<String, String> write(Circuit circuit, List<ParameterRule> rules) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (int i = 0; i < rules.size(); i++) {
            ParameterRule rule = rules.get(i);
            String name = circuit.parameters().get(i).name();
            BiConsumer<String, String> add =
                    (key, value) -> settings.merge(key, name + "=" + value, (a, b) -> a + "," + b);
            if (!Double.isNaN(rule.value())) {
                add.accept(rule.fixed() ? FIX : START, exact(rule.value()));
            }
            if (rule.hasLimits()) {
                add.accept(BOUNDS, exact(rule.min()) + ":" + exact(rule.max()));
            }
            rule.tie()
                    .ifPresent(tie -> add.accept(
                            TIE,
                            (tie.factor() == 1 ? "" : tie.factor() + "*")
                                    + circuit.parameters().get(tie.leader()).name()));
        }
        return settings;
    }

    private static String exact(double value) {
        if (Double.isInfinite(value)) {
            return value < 0 ? "-inf" : "inf";
        }
        return Double.isNaN(value) ? "" : String.valueOf(value);
    }
}
