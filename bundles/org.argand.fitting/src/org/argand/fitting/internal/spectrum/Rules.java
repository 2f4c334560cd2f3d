package org.argand.fitting.internal.spectrum;

import java.util.ArrayList;
import java.util.List;
import org.argand.circuit.Circuit;
import org.argand.core.Si;
import org.argand.core.UsageException;
import org.argand.core.circuit.Parameter;
import org.argand.fitting.internal.solve.Constraint;
import org.argand.fitting.internal.solve.Coordinates;
import org.argand.fitting.internal.solve.Variable;

/** What the user has said about a circuit's parameters. Each addition is checked against the rest. */
public record Rules(Circuit circuit, List<Variable> variables, List<Constraint> constraints) {
    public Rules {
        constraints = List.copyOf(constraints);
        variables = List.copyOf(variables);
    }

    public static Rules of(Circuit circuit) {
        return new Rules(
                circuit,
                circuit.parameters().stream()
                        .map(parameter -> Variable.free(parameter.name(), parameter.declared()))
                        .toList(),
                List.of());
    }

    public Rules start(String name, double value) {
        int index = circuit.indexOf(name);
        Variable variable = variables.get(index);
        return variable.isFree() ? with(index, variable.startingAt(checked(variable, value))) : this;
    }

    public Rules start(double[] values) {
        if (values.length != variables.size()) {
            throw new UsageException(
                    "circuit " + circuit + " has " + variables.size() + " parameters, not " + values.length);
        }
        Rules started = this;
        for (int i = 0; i < values.length; i++) {
            started = started.start(variables.get(i).name(), values[i]);
        }
        return started;
    }

    public boolean hasStarts() {
        return variables.stream().anyMatch(variable -> variable.isFree() && variable.hasStart());
    }

    public Rules constrain(String inequality) {
        List<Constraint> more = new ArrayList<>(constraints);
        more.add(ConstraintText.parse(inequality, circuit));
        return new Rules(circuit, variables, more);
    }

    public Rules fix(String name, double value) {
        int index = circuit.indexOf(name);
        Variable variable = variables.get(index);
        if (variable.master() >= 0) {
            throw fixedAndTied(variable);
        }
        return with(index, variable.fixedAt(checked(variable, value)));
    }

    public Rules bounds(String name, double low, double high) {
        int index = circuit.indexOf(name);
        Variable variable = variables.get(index);
        double min = low == Double.NEGATIVE_INFINITY ? variable.limits().min() : checked(variable, low);
        double max = high == Double.POSITIVE_INFINITY ? variable.limits().max() : checked(variable, high);
        if (!(min < max)) {
            throw new UsageException("the lower bound of " + variable.name()
                    + " must be below its upper one; to hold it at one value, fix it");
        }
        Variable narrowed = variable.within(min, max);
        if (narrowed.hasStart()) {
            checked(narrowed, narrowed.start());
        }
        return with(index, narrowed);
    }

    public Rules tie(String name, double factor, String other) {
        int index = circuit.indexOf(name);
        Variable variable = variables.get(index);
        if (!(factor > 0) || Double.isInfinite(factor)) {
            throw new UsageException("the factor that ties " + variable.name() + " must be a positive number");
        }
        if (!variable.isFree()) {
            throw variable.fixed() ? fixedAndTied(variable) : new UsageException(variable.name() + " is tied twice");
        }
        int named = circuit.indexOf(other);
        Variable leader = variables.get(named);
        int master = leader.master() >= 0 ? leader.master() : named;
        if (master == index) {
            throw new UsageException(variable.name() + " would be tied to itself; remove one tie");
        }
        double ratio = factor * leader.factor();
        List<Variable> changed = new ArrayList<>(variables);
        changed.replaceAll(each -> each.master() == index ? each.following(master, each.factor() * ratio) : each);
        changed.set(index, variable.following(master, ratio));
        return new Rules(circuit, changed, constraints);
    }

    private static UsageException fixedAndTied(Variable variable) {
        return new UsageException(variable.name() + " is both fixed and tied; choose one");
    }

    private Rules with(int index, Variable variable) {
        List<Variable> changed = new ArrayList<>(variables);
        changed.set(index, variable);
        return new Rules(circuit, changed, constraints);
    }

    private static double checked(Variable variable, double value) {
        Parameter limits = variable.limits();
        if (!(value >= limits.min() && value <= limits.max()) || Double.isInfinite(value)) {
            throw new UsageException(variable.describe(value)
                    + " is outside its limits, " + Si.format(limits.min(), limits.unit()) + " to "
                    + Si.format(limits.max(), limits.unit()));
        }
        return value;
    }

    /** The free parameters, each limited so that those which follow it keep their limits too. */
    public Coordinates coordinates() {
        List<Variable> narrowed = new ArrayList<>(variables);
        for (Variable follower : variables) {
            if (follower.master() >= 0) {
                Variable master = narrowed.get(follower.master());
                double min = Math.max(master.limits().min(), follower.limits().min() / follower.factor());
                double max = Math.min(master.limits().max(), follower.limits().max() / follower.factor());
                if (!(min < max) || master.start() < min || master.start() > max) {
                    throw new UsageException(follower.name() + " cannot keep its limits while it is tied to "
                            + master.name() + "; change the tie, the value or the bounds");
                }
                narrowed.set(follower.master(), master.within(min, max));
            }
        }
        return new Coordinates(narrowed);
    }
}
