package org.argand.workbench.internal.circuit;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.circuit.CircuitParameter;
import org.argand.core.DisplayUnit;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.circuit.FittedCircuit;
import org.argand.project.ParameterRow;
import org.argand.workbench.internal.session.Values;

/**
 * One parameter as the table shows it.
 *
 * @param value NaN if the fit is still to find it
 * @param estimate what the fit found, as long as the value is still that
 */
public record ParameterLine(
        Circuit circuit, int index, ParameterRule rule, double value, Optional<FittedCircuit.Estimate> estimate) {

    public static List<ParameterLine> of(CircuitDraft draft, Optional<FittedCircuit> fit) {
        double[] values = draft.values(fit);
        return IntStream.range(0, values.length)
                .mapToObj(i -> new ParameterLine(
                        draft.circuit().orElseThrow(),
                        i,
                        draft.rules().get(i),
                        values[i],
                        fit.filter(draft::isOf)
                                .map(found -> found.estimates().get(i))
                                .filter(found -> isSame(found.value(), values[i]))))
                .toList();
    }

    /** But for the rounding of a tie's product. */
    static boolean isSame(double a, double b) {
        return Math.abs(a - b) <= 4 * Math.ulp(a);
    }

    public CircuitParameter parameter() {
        return circuit.parameters().get(index);
    }

    /** As results spell it, such as {@code CPE1 n}. */
    public String name() {
        return parameter().label();
    }

    /** With its meaning, if a named model or the kind of sample gives one. */
    public String title() {
        String alias =
                estimate.map(FittedCircuit.Estimate::alias).orElse(parameter().alias());
        return alias.isEmpty() || alias.equals(name().replace(' ', '_')) ? name() : name() + " (" + alias + ")";
    }

    /** By the user, or by the circuit's own text. */
    public boolean isFixed() {
        return rule.fixed() || circuit.preset(index).fixed();
    }

    /** Whether the value is a fit's that ended on a limit, or that the data do not determine. */
    public boolean isDoubtful() {
        return !isFixed()
                && estimate.map(FittedCircuit.Estimate::status)
                        .filter(status ->
                                status == FittedCircuit.Status.AT_BOUND || status == FittedCircuit.Status.UNDETERMINED)
                        .isPresent();
    }

    /** The value with its error if it is fitted, and else with what it is. The unit is the parameter's, or that per area. */
    public String display(Unit unit) {
        // A value per area is typed as a bare number, so it must not be shown per another area.
        DisplayUnit shown = unit.equals(parameter().unit()) ? DisplayUnit.of(unit) : DisplayUnit.fixed(unit, unit);
        String number = shown.format(value, 4);
        if (rule.tie().isPresent()) {
            return (Double.isNaN(value) ? "" : number + " ") + tieText();
        }
        if (Double.isNaN(value)) {
            return "to be found";
        }
        if (isFixed() || !Double.isNaN(rule.value())) {
            return number + (isFixed() ? " (fixed)" : " (start)");
        }
        return switch (estimate.map(FittedCircuit.Estimate::status).orElse(FittedCircuit.Status.FIXED)) {
            case FREE -> shown.withError(value, estimate.orElseThrow().stderr());
            case AT_BOUND -> number + " (at limit)";
            case UNDETERMINED -> number + " (undetermined)";
            default -> number;
        };
    }

    /** Such as "= 2 × R1"; empty if it is not tied. */
    String tieText() {
        return rule.tie()
                .map(tie -> "= " + (tie.factor() == 1 ? "" : Values.typed(tie.factor(), Unit.NONE) + " × ")
                        + circuit.parameters().get(tie.leader()).label())
                .orElse("");
    }

    /**
     * What text in the value's cell does to a rule: a number is a value, "=" begins a tie, and blank text leaves the value to the fit.
     *
     * @throws UsageException if it is none of these, or lies outside the limits
     */
    public UnaryOperator<ParameterRule> typedValue(String typed) {
        String text = typed.strip();
        if (text.startsWith("=")) {
            ParameterRule.Tie tie = ParameterRule.Tie.parse(text.substring(1), circuit);
            return own -> own.tiedBy(tie);
        }
        double number = text.isEmpty()
                ? Double.NaN
                : circuit.parseValue(index, DisplayUnit.of(parameter().unit()).complete(text));
        if (rule.excludes(number)) {
            throw new UsageException(name() + " = " + text + " is outside the limits in its row; change those first");
        }
        return own -> rule.fixed() && !text.isEmpty() ? own.fixedAt(number) : own.startingAt(number);
    }

    /** What text in the cell of the lower or the upper limit does to a rule. A start value outside the limits is given up. */
    public UnaryOperator<ParameterRule> typedLimit(boolean upper, String typed) {
        double limit = ParameterRule.limit(
                DisplayUnit.of(parameter().unit()).complete(typed), parameter().unit());
        return own -> {
            ParameterRule limited = upper ? own.within(own.min(), limit) : own.within(limit, own.max());
            return !limited.fixed() && limited.excludes(limited.value()) ? limited.startingAt(Double.NaN) : limited;
        };
    }

    /** A limit as text that reads back; empty for the element's own. */
    static String limitText(double limit, Unit unit) {
        return Double.isInfinite(limit) ? (limit < 0 ? "-inf" : "inf") : Values.typed(limit, unit);
    }

    /** As a circuit that is kept in the project has it. */
    ParameterRow stored() {
        return new ParameterRow(
                parameter().name(),
                value,
                rule.fixed(),
                Math.max(rule.min(), -Double.MAX_VALUE),
                Math.min(rule.max(), Double.MAX_VALUE));
    }
}
