package org.argand.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.Complex;
import org.argand.core.Origin;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.circuit.CircuitElement;
import org.argand.core.circuit.NamedCircuit;
import org.argand.core.circuit.Parameter;
import org.argand.core.circuit.ParameterValues;
import org.jspecify.annotations.Nullable;

/** An immutable circuit without values. Values are passed as an array in the order of {@link #parameters()}. */
public final class Circuit {
    private record Parsed(String text, Catalog catalog, Circuit circuit) {}

    /** A batch asks for the same circuit with every spectrum. */
    private static volatile @Nullable Parsed latest;

    private final Node root;
    private final String model;
    private final List<CircuitParameter> parameters;
    private final Map<String, Preset> presets;
    private final Map<String, Integer> offsets = new HashMap<>();
    private @Nullable String written;

    Circuit(Node root, String model, Annotations annotations) {
        this.root = root;
        this.model = model;
        presets = Map.copyOf(annotations.presets);
        List<CircuitParameter> found = new ArrayList<>();
        collect(root, annotations.aliases, found);
        parameters = List.copyOf(found);
    }

    /**
     * Reads a model's name, the form {@code R0-p(R1,CPE1)-Wo1}, Boukamp's {@code R(RQ)W}, or the text of EC-Lab, RelaxIS,
     * AutoEIS or pyimpspec. A model's name may be one
     * part of the first form, as in {@code L0-randles}. After a semicolon may follow
     * {@linkplain Catalog#withElements elements typed as formulas}.
     *
     * @throws UsageException with the position and the cause
     */
    public static Circuit parse(String text, Catalog catalog) {
        Parsed known = latest;
        if (known != null && known.catalog == catalog && known.text.equals(text)) {
            return known.circuit;
        }
        int end = text.indexOf(';', text.lastIndexOf('}') + 1);
        Circuit circuit = end < 0
                ? withoutDefinitions(text, catalog)
                : withoutDefinitions(text.substring(0, end), catalog.withElements(text.substring(end + 1)));
        latest = new Parsed(text, catalog, circuit);
        return circuit;
    }

    private static Circuit withoutDefinitions(String text, Catalog catalog) {
        String name = text.strip();
        Contribution<NamedCircuit> inOtherCase = null;
        for (Contribution<NamedCircuit> named : catalog.list(ExtensionPoint.CIRCUITS)) {
            if (named.id().equals(name)) {
                return named(named, catalog);
            }
            inOtherCase = named.id().equalsIgnoreCase(name) ? named : inOtherCase;
        }
        try {
            Annotations annotations = new Annotations();
            Node root = CircuitParser.parse(text, new NamedModels(catalog), annotations);
            if (annotations.models.isEmpty()) {
                return new Circuit(root, "", annotations);
            }
            return inOtherCase == null
                    ? new Circuit(root, name + definitions(root), annotations)
                    : named(inOtherCase, catalog);
        } catch (UsageException e) {
            // Only now, because "RC" is Boukamp's resistor and capacitor in series, and not the model "rc".
            if (inOtherCase == null) {
                throw e;
            }
            return named(inOtherCase, catalog);
        }
    }

    private static Circuit named(Contribution<NamedCircuit> named, Catalog catalog) {
        Annotations annotations = new Annotations();
        Node root = new NamedModels(catalog).read(named, annotations);
        return new Circuit(root, named.id(), annotations);
    }

    /** The circuit with this structure. Element names must be unique. */
    public static Circuit of(Node root) {
        return new Circuit(root, "", new Annotations());
    }

    /** This circuit with a further part after it, in series. Aliases and presets stay, but it is no named model. */
    public Circuit followedBy(Node part) {
        Annotations annotations = new Annotations();
        annotations.presets.putAll(presets);
        parameters.forEach(parameter -> annotations.aliases.put(parameter.name(), parameter.alias()));
        return new Circuit(Assembly.series(List.of(root, part)), "", annotations);
    }

    private void collect(Node node, Map<String, String> aliases, List<CircuitParameter> found) {
        if (node instanceof Node.Element element) {
            if (offsets.put(element.name(), found.size()) != null) {
                throw new UsageException("circuit '" + root + "' has two elements called " + element.name()
                        + "; number them differently");
            }
            List<Parameter> declared = element.type().parameters();
            for (int k = 0; k < declared.size(); k++) {
                String name = declared.size() == 1 ? element.name() : element.name() + "_" + k;
                boolean typed = element.type().definition().isPresent() && declared.size() > 1;
                String alias = aliases.getOrDefault(
                        name, typed ? element.name() + "_" + declared.get(k).name() : "");
                found.add(new CircuitParameter(name, alias, element, declared.get(k)));
            }
        }
        node.children().forEach(child -> collect(child, aliases, found));
    }

    public Node root() {
        return root;
    }

    /**
     * The circuit in the form {@code R0-p(R1,C1)}, however it was written. The definitions of its typed elements follow,
     * so that the text is enough to read it again.
     */
    public String text() {
        String known = written;
        if (known == null) {
            known = root + definitions(root);
            written = known;
        }
        return known;
    }

    private static String definitions(Node root) {
        return typed(root).distinct().map(definition -> "; " + definition).collect(Collectors.joining());
    }

    private static Stream<String> typed(Node node) {
        Stream<String> own = node instanceof Node.Element element ? element.type().definition().stream() : Stream.of();
        return Stream.concat(own, node.children().stream().flatMap(Circuit::typed));
    }

    /** The id of the named model, or the text around one, as in {@code L0-randles}; empty if the text names no model. */
    public String model() {
        return model;
    }

    /** The parameters, following the elements from left to right. */
    public List<CircuitParameter> parameters() {
        return parameters;
    }

    /** What the text or the named model says about a parameter's value and bounds. */
    public Preset preset(int index) {
        return presets.getOrDefault(parameters.get(index).name(), Preset.NONE);
    }

    /**
     * The lowest value that a parameter can be given. It is minus infinity for a magnitude that is a plain factor, such as
     * a resistance, although a fit keeps that positive unless it is told otherwise.
     */
    public double lowestValue(int index) {
        CircuitParameter parameter = parameters.get(index);
        Parameter declared = parameter.declared();
        boolean open = declared.scale() == Parameter.Scale.LOGARITHMIC
                && declared.min() == 0
                && Signs.isPlainFactor(parameter.element().type(), index - offset(parameter.element()));
        return open ? Double.NEGATIVE_INFINITY : declared.min();
    }

    /** The index of an element's first parameter. */
    public int offset(Node.Element element) {
        Integer offset = offsets.get(element.name());
        if (offset == null) {
            throw new IllegalArgumentException(element.name() + " is not in " + this);
        }
        return offset;
    }

    /**
     * The index of a parameter, named as {@code CPE1_1}, as {@code CPE1_n} or by its alias.
     *
     * @throws UsageException listing the names that there are
     */
    public int indexOf(String name) {
        for (int i = 0; i < parameters.size(); i++) {
            if (parameters.get(i).name().equals(name)) {
                return i;
            }
        }
        for (int i = 0; i < parameters.size(); i++) {
            CircuitParameter parameter = parameters.get(i);
            if (!name.isEmpty() && name.equals(parameter.alias())
                    || name.equals(parameter.element().name() + "_"
                            + parameter.declared().name())) {
                return i;
            }
        }
        throw new UsageException("circuit " + this + " has no parameter '" + name + "'; it has "
                + names(IntStream.range(0, parameters.size())));
    }

    private String names(IntStream indices) {
        return indices.mapToObj(parameters::get)
                .map(p -> p.alias().isEmpty() ? p.name() : p.name() + " (" + p.alias() + ")")
                .collect(Collectors.joining(", "));
    }

    /**
     * Reads one parameter's value, such as {@code 4.7uF}.
     *
     * @throws UsageException naming the parameter, and its limits if the value is outside them
     */
    public double parseValue(int index, String text) {
        CircuitParameter parameter = parameters.get(index);
        Parameter declared = parameter.declared();
        double value;
        try {
            value = Si.parse(text, declared.unit());
        } catch (UsageException e) {
            throw new UsageException(parameter.name() + ": " + e.getMessage(), e);
        }
        if (value < declared.min() && value < lowestValue(index) || value > declared.max()) {
            throw new UsageException(parameter.name() + " = " + text + " is outside its limits, "
                    + Si.format(declared.min(), declared.unit()) + " to " + Si.format(declared.max(), declared.unit()));
        }
        return value;
    }

    /** Reads values by name for some parameters; the others are NaN. */
    public double[] parseSomeValues(Map<String, String> text) {
        double[] values = new double[parameters.size()];
        Arrays.fill(values, Double.NaN);
        text.forEach((name, value) -> {
            int index = indexOf(name);
            if (!Double.isNaN(values[index])) {
                throw new UsageException(parameters.get(index).name() + " is given twice, once as " + name);
            }
            values[index] = parseValue(index, value);
        });
        return values;
    }

    /**
     * Reads values by name for all parameters but those that have a {@linkplain #preset preset} one.
     *
     * @throws UsageException naming those that are missing
     */
    public double[] parseValues(Map<String, String> text) {
        double[] values = parseSomeValues(text);
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i]) && !Double.isNaN(preset(i).value())) {
                values[i] = parseValue(i, String.valueOf(preset(i).value()));
            }
        }
        String missing = names(IntStream.range(0, values.length).filter(i -> Double.isNaN(values[i])));
        if (!missing.isEmpty()) {
            throw new UsageException("circuit " + this + " needs a value for " + missing + "; give each as NAME=VALUE");
        }
        return values;
    }

    /** Z(s) in ohm, anywhere off the negative real axis. */
    public Complex impedance(Complex s, double[] values) {
        return impedance(root, s, values);
    }

    /** Z(s) of one part of this circuit. */
    public Complex impedance(Node part, Complex s, double[] values) {
        List<Node> children = part.children();
        Complex[] inner = new Complex[children.size()];
        for (int k = 0; k < inner.length; k++) {
            inner[k] = impedance(children.get(k), s, values);
        }
        if (part instanceof Node.Element element) {
            int from = offset(element);
            CircuitElement type = element.type();
            ParameterValues own = ParameterValues.of(
                    type,
                    Arrays.copyOfRange(values, from, from + type.parameters().size()));
            return type.impedance(s, inner.length == 0 ? own : own.withSubCircuits(List.of(inner)));
        }
        return part instanceof Node.Series ? inSeries(inner) : inParallel(inner);
    }

    private static Complex inSeries(Complex[] members) {
        Complex sum = Complex.ZERO;
        for (Complex member : members) {
            sum = sum.plus(member);
        }
        return sum;
    }

    /** A branch of zero impedance shorts the group, and an infinite one, such as a capacitance of 0, is open. */
    private static Complex inParallel(Complex[] branches) {
        Complex admittance = Complex.ZERO;
        for (Complex branch : branches) {
            if (branch.abs() == 0) {
                return Complex.ZERO;
            }
            if (!Double.isInfinite(branch.abs())) {
                admittance = admittance.plus(branch.reciprocal());
            }
        }
        return admittance.abs() == 0 ? Complex.real(Double.POSITIVE_INFINITY) : admittance.reciprocal();
    }

    /** The exact spectrum, marked as simulated. */
    public Spectrum simulate(double[] values, double[] frequenciesHz) {
        return Spectrum.of(frequenciesHz, frequency -> impedance(Complex.ofFrequency(frequency), values))
                .withOrigin(new Origin(root.toString(), 0, "simulate", true));
    }

    @Override
    public String toString() {
        return text();
    }
}
