package org.argand.workbench.internal.forms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.argand.circuit.Circuit;
import org.argand.circuit.CircuitParameter;
import org.argand.core.ArgandException;
import org.argand.core.Conditions;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.instruments.Instruments;

/** What the lists of a form hold: each entry's label by the name that a job takes. */
public final class Offers {
    private static final Set<Offer> COMPLETE = Set.of(Offer.FITTERS, Offer.KINDS, Offer.INSTRUMENTS, Offer.DEVICES);

    private final Catalog catalog;
    private final FormValues values;
    private final Supplier<List<Conditions>> selected;

    /** For a form with these values, while data with these conditions are selected. */
    public Offers(Catalog catalog, FormValues values, Supplier<List<Conditions>> selected) {
        this.catalog = catalog;
        this.values = values;
        this.selected = selected;
    }

    static boolean hasList(Setting<?> setting) {
        return setting.kind() == Setting.Kind.CHOICE
                || setting.field().offer().isPresent()
                || !setting.field().suggestions().isEmpty();
    }

    /** Whether nothing but the list's entries will do. */
    static boolean isComplete(Setting<?> setting) {
        return setting.kind() == Setting.Kind.CHOICE
                || setting.field().offer().filter(COMPLETE::contains).isPresent();
    }

    public Map<String, String> of(Setting<?> setting) {
        Map<String, String> labels = new LinkedHashMap<>();
        if (isComplete(setting) && setting.defaultText().isEmpty()) {
            labels.put("", setting.isRequired() ? "Choose…" : "Not given");
        } else if (isComplete(setting) && setting.choices().isEmpty()) {
            setting.defaultText().ifPresent(name -> labels.put(name, name.equals("auto") ? "Automatic" : name));
        }
        List<String> choiceLabels = setting.field().choiceLabels();
        for (int i = 0; i < choiceLabels.size(); i++) {
            labels.put(setting.choices().get(i), choiceLabels.get(i));
        }
        setting.field().suggestions().forEach(entry -> labels.put(entry, entry));
        try {
            setting.field().offer().ifPresent(offer -> labels.putAll(of(offer)));
        } catch (ArgandException e) {
            // A damaged file of presets leaves the list short, and the run names the cause.
            return labels;
        }
        return labels;
    }

    private Map<String, String> of(Offer offer) {
        return switch (offer) {
            case CONDITIONS -> asTheyAre(selected.get().stream().flatMap(one -> one.values().keySet().stream()));
            case SAMPLES ->
                asTheyAre(selected.get().stream()
                        .flatMap(one -> Stream.ofNullable(one.values().get(Conditions.SAMPLE)))
                        .map(Value::display));
            case PARAMETERS -> {
                Map<String, String> labels = new LinkedHashMap<>();
                circuit()
                        .map(Circuit::parameters)
                        .orElse(List.of())
                        .forEach(one -> labels.put(one.name(), one.label()));
                yield labels;
            }
            case ELEMENTS -> installed(ExtensionPoint.ELEMENTS);
            case MODELS -> installed(ExtensionPoint.CIRCUITS);
            case FITTERS -> installed(ExtensionPoint.FITTERS);
            case KINDS -> installed(ExtensionPoint.KINDS);
            case DEVICES -> installed(ExtensionPoint.DEVICES);
            case INSTRUMENTS -> {
                Map<String, String> labels = new LinkedHashMap<>();
                Instruments.list(catalog).forEach(choice -> labels.putIfAbsent(choice.name(), choice.label()));
                yield labels;
            }
            case PORTS -> asTheyAre(Instruments.serialPorts().stream());
        };
    }

    private static Map<String, String> asTheyAre(Stream<String> names) {
        Map<String, String> labels = new LinkedHashMap<>();
        names.forEach(name -> labels.put(name, name));
        return labels;
    }

    private Map<String, String> installed(ExtensionPoint<?> point) {
        Map<String, String> labels = new LinkedHashMap<>();
        catalog.list(point).forEach(one -> labels.put(one.id(), one.label()));
        return labels;
    }

    /** The form's circuit, while it can be read. */
    Optional<Circuit> circuit() {
        Map<String, String> entered = values.text();
        try {
            String elements = String.join(";", FieldText.items(entered.getOrDefault("element", "")));
            return values.settings().stream()
                    .filter(setting -> setting.kind() == Setting.Kind.CIRCUIT)
                    .map(values::getOrDefault)
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .map(text -> Circuit.parse(text, elements.isEmpty() ? catalog : catalog.withElements(elements)));
        } catch (UsageException e) {
            return Optional.empty();
        }
    }

    /** The circuit's parameter that goes by this name. */
    Optional<CircuitParameter> parameter(String name) {
        try {
            return circuit().map(circuit -> circuit.parameters().get(circuit.indexOf(name)));
        } catch (UsageException e) {
            return Optional.empty();
        }
    }
}
