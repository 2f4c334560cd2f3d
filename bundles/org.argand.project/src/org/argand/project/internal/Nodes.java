package org.argand.project.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.argand.core.Notice;
import org.argand.core.Origin;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.project.internal.model.EntryNode;
import org.argand.project.internal.model.ModelFactory;
import org.argand.project.internal.model.NoticeNode;
import org.argand.project.internal.model.OriginNode;
import org.argand.project.internal.model.PropertyNode;
import org.argand.project.internal.model.ValueNode;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** The core's small values as model objects, and back. Empty text and NaN are stored by leaving the attribute out. */
public final class Nodes {
    public static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

    private Nodes() {}

    public static <A, B> List<B> all(List<A> list, Function<A, B> convert) {
        return list.stream().map(convert).toList();
    }

    public static String text(@Nullable String stored) {
        return stored == null ? "" : stored;
    }

    public static @Nullable String unlessEmpty(String text) {
        return text.isEmpty() ? null : text;
    }

    public static double orNaN(@Nullable Double stored) {
        return stored == null ? Double.NaN : stored.doubleValue();
    }

    public static @Nullable Double unlessNaN(double number) {
        return Double.isNaN(number) ? null : Double.valueOf(number);
    }

    /** Throws if an object or one of its parts lacks something that the model requires. */
    public static void checkComplete(EObject node) {
        for (EStructuralFeature feature : node.eClass().getEAllStructuralFeatures()) {
            if (feature.isRequired() && !node.eIsSet(feature)) {
                throw new IllegalArgumentException(
                        "<" + node.eContainmentFeature().getName() + "> has no " + feature.getName());
            }
        }
        node.eContents().forEach(Nodes::checkComplete);
    }

    public static Map<String, String> map(List<PropertyNode> properties) {
        Map<String, String> map = new LinkedHashMap<>();
        properties.forEach(property -> map.put(property.getKey(), property.getValue()));
        return map;
    }

    public static List<PropertyNode> properties(Map<String, String> map) {
        return all(List.copyOf(map.entrySet()), entry -> {
            PropertyNode node = FACTORY.createPropertyNode();
            node.setKey(entry.getKey());
            node.setValue(entry.getValue());
            return node;
        });
    }

    static Value value(ValueNode node) {
        return node.getText() != null
                ? Value.of(node.getText())
                : Value.of(orNaN(node.getNumber()), new Unit(text(node.getUnit())), orNaN(node.getStderr()));
    }

    static void fill(ValueNode node, Value value) {
        switch (value) {
            case Value.Text text -> node.setText(text.text());
            case Value.Quantity quantity -> {
                node.setNumber(unlessNaN(quantity.value()));
                node.setUnit(unlessEmpty(quantity.unit().id()));
                node.setStderr(unlessNaN(quantity.stderr()));
            }
        }
    }

    static EntryNode entry(String key, String label, Value value) {
        EntryNode node = FACTORY.createEntryNode();
        node.setKey(key);
        node.setLabel(unlessEmpty(label));
        fill(node, value);
        return node;
    }

    static Notice notice(NoticeNode node) {
        return new Notice(node.getLevel(), node.getText());
    }

    static NoticeNode node(Notice notice) {
        NoticeNode node = FACTORY.createNoticeNode();
        node.setLevel(notice.level());
        node.setText(notice.text());
        return node;
    }

    static Origin origin(OriginNode node) {
        return new Origin(node.getFile(), node.getIndex(), node.getFormat(), node.isSimulated());
    }

    static OriginNode node(Origin origin) {
        OriginNode node = FACTORY.createOriginNode();
        node.setFile(origin.file());
        node.setIndex(origin.index());
        node.setFormat(origin.format());
        node.setSimulated(origin.simulated());
        return node;
    }
}
