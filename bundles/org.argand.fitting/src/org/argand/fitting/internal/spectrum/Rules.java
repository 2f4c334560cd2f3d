package org.argand.fitting.internal.spectrum;

import java.util.ArrayList;
import java.util.List;
import org.argand.circuit.Circuit;
import org.argand.circuit.CircuitParameter;
import org.argand.circuit.Node;
import org.argand.circuit.Preset;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.UsageException;
import org.argand.core.circuit.Parameter;
import org.argand.fitting.internal.solve.Constraint;
import org.argand.fitting.internal.solve.Coordinates;
import org.argand.fitting.internal.solve.FitVariable;

/** What the user has said about a circuit's parameters. Each addition is checked against the rest. */
public record Rules(Circuit circuit, List<FitVariable> variables, List<Constraint> constraints) {
    /** A magnitude of either sign moves by steps below this share of the least value that would show in the data. */
    private static final double SMALL = 0.1;

    public Rules {
        constraints = List.copyOf(constraints);
        variables = List.copyOf(variables);
        for (Constraint constraint : constraints) {
            for (int i = 0; i < variables.size(); i++) {
                if (constraint.powers()[i] != 0 && variables.get(i).limits().min() < 0) {
                    throw new UsageException("constraint '" + constraint.text() + "': "
                            + variables.get(i).name() + " may be negative; limit it with bounds");
                }
            }
        }
    }

    /** The elements' own limits, and whatever the circuit's text or model presets. */
    public static Rules of(Circuit circuit) {
        List<FitVariable> variables = new ArrayList<>();
        for (CircuitParameter parameter : circuit.parameters()) {
            variables.add(
                    Placement.isSignedMagnitude(parameter.declared())
                            ? FitVariable.magnitude(parameter.name(), parameter.declared())
                            : FitVariable.free(parameter.name(), parameter.declared()));
        }
        Rules rules = new Rules(circuit, variables, List.of());
        for (int i = 0; i < circuit.parameters().size(); i++) {
            rules = rules.preset(circuit.parameters().get(i).name(), circuit.preset(i));
        }
        return rules;
    }

    private Rules preset(String name, Preset preset) {
        if (preset.fixed()) {
            return fix(name, preset.value());
        }
        Rules bounded = Double.isNaN(preset.min()) && Double.isNaN(preset.max())
                ? this
                : bounds(
                        name,
                        Double.isNaN(preset.min())
                                ? Double.NEGATIVE_INFINITY
                                : Math.max(preset.min(), -Double.MAX_VALUE),
                        Double.isNaN(preset.max()) ? Double.POSITIVE_INFINITY : preset.max());
        return Double.isNaN(preset.value()) ? bounded : bounded.start(name, preset.value());
    }

    public Rules start(String name, double value) {
        int index = circuit.indexOf(name);
        return variables.get(index).isFree()
                ? with(index, admitting(index, value).startingAt(value))
                : this;
    }

    /** The variable, if the value is within its limits. A negative value frees the sign of one that has no bounds. */
    private FitVariable admitting(int index, double value) {
        FitVariable variable = variables.get(index);
        if (value < 0
                && variable.limits().equals(circuit.parameters().get(index).declared())) {
            variable = widest(index);
        }
        checked(variable, value);
        return variable;
    }

    /** The variable with all the values that its element can take. */
    private FitVariable widest(int index) {
        return variables
                .get(index)
                .within(
                        circuit.lowestValue(index),
                        circuit.parameters().get(index).declared().max());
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
        for (FitVariable variable : variables) {
            if (variable.isFree() && variable.hasStart()) {
                return true;
            }
        }
        return false;
    }

    public Rules constrain(String inequality) {
        List<Constraint> more = new ArrayList<>(constraints);
        more.add(ConstraintText.parse(inequality, circuit));
        return new Rules(circuit, variables, more);
    }

    public Rules fix(String name, double value) {
        int index = circuit.indexOf(name);
        FitVariable variable = variables.get(index);
        if (variable.master() >= 0) {
            throw fixedAndTied(variable);
        }
        return with(index, admitting(index, value).fixedAt(value));
    }

    /** As {@link org.argand.fitting.CircuitFit#bounds}. */
    public Rules bounds(String name, double low, double high) {
        int index = circuit.indexOf(name);
        Parameter present = variables.get(index).limits();
        FitVariable widest = widest(index);
        double min = low <= -Double.MAX_VALUE ? widest.limits().min() : possible(index, low);
        double max = high >= Double.MAX_VALUE ? widest.limits().max() : possible(index, high);
        min = low == Double.NEGATIVE_INFINITY && present.min() < max ? present.min() : min;
        max = high == Double.POSITIVE_INFINITY && present.max() > min ? present.max() : max;
        if (!(min < max)) {
            throw new UsageException("the lower bound of " + widest.name()
                    + " must be below its upper one; to hold it at one value, fix it");
        }
        FitVariable bounded = widest.within(min, max);
        if (bounded.hasStart()) {
            checked(bounded, bounded.start());
        }
        return with(index, bounded);
    }

    /** A bound, if the element can take that value. */
    private double possible(int index, double bound) {
        try {
            return checked(widest(index), bound);
        } catch (UsageException e) {
            CircuitParameter parameter = circuit.parameters().get(index);
            throw parameter.element().type().definition().isEmpty()
                    ? e
                    : new UsageException(
                            e.getMessage() + "; widen them after the element's formula, with '; "
                                    + parameter.declared().name() + " = LOW:HIGH'",
                            e);
        }
    }

    /** Gives each magnitude of either sign that has no step yet the one that suits these data. */
    public Rules scaledTo(List<Spectrum> spectra) {
        Rules scaled = this;
        for (int i = 0; i < variables.size(); i++) {
            FitVariable variable = variables.get(i);
            if (variable.hasEitherSign() && Double.isNaN(variable.step())) {
                Node.Element element = circuit.parameters().get(i).element();
                double least = Placement.least(element.type(), i - circuit.offset(element), spectra);
                double span = variable.limits().max() - variable.limits().min();
                scaled = scaled.with(i, variable.withStep(SMALL * Math.min(least, span)));
            }
        }
        return scaled;
    }

    public Rules tie(String name, double factor, String other) {
        int index = circuit.indexOf(name);
        FitVariable variable = variables.get(index);
        if (!(factor > 0) || Double.isInfinite(factor)) {
            throw new UsageException("the factor that ties " + variable.name() + " must be a positive number");
        }
        if (!variable.isFree()) {
            throw variable.fixed() ? fixedAndTied(variable) : new UsageException(variable.name() + " is tied twice");
        }
        int named = circuit.indexOf(other);
        FitVariable leader = variables.get(named);
        int master = leader.master() >= 0 ? leader.master() : named;
        if (master == index) {
            throw new UsageException(variable.name() + " would be tied to itself; remove one tie");
        }
        double ratio = factor * leader.factor();
        List<FitVariable> changed = new ArrayList<>(variables);
        changed.replaceAll(each -> each.master() == index ? each.following(master, each.factor() * ratio) : each);
        changed.set(index, variable.following(master, ratio));
        return new Rules(circuit, changed, constraints);
    }

    private static UsageException fixedAndTied(FitVariable variable) {
        return new UsageException(variable.name() + " is both fixed and tied; choose one");
    }

    private Rules with(int index, FitVariable variable) {
        List<FitVariable> changed = new ArrayList<>(variables);
        changed.set(index, variable);
        return new Rules(circuit, changed, constraints);
    }

    private static double checked(FitVariable variable, double value) {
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
        List<FitVariable> narrowed = new ArrayList<>(variables);
        for (FitVariable follower : variables) {
            if (follower.master() >= 0) {
                FitVariable master = narrowed.get(follower.master());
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
