package org.argand.core.internal.json;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.argand.core.InputException;

/** A JSON value under its key. Asking it for what it is not throws an {@link InputException} that names the key. */
public record JsonNode(String key, Object value) {
    /** Throws an {@link InputException} if the text is not one whole JSON value. */
    public static JsonNode parse(byte[] text) {
        try {
            return new JsonNode("", JsonReader.USUAL.read(text).orElseThrow(() -> new InputException("it is empty")));
        } catch (InputException e) {
            throw new InputException("it is not complete JSON", e);
        }
    }

    public static JsonNode parse(String text) {
        return parse(text.getBytes(StandardCharsets.UTF_8));
    }

    /** In their order; none if this is no object. */
    public Map<String, JsonNode> members() {
        Map<String, JsonNode> members = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> object) {
            object.forEach((name, member) -> members.put(
                    String.valueOf(name), new JsonNode(String.valueOf(name), Objects.requireNonNull(member))));
        }
        return members;
    }

    public boolean has(String name) {
        return value instanceof Map<?, ?> object && object.containsKey(name);
    }

    public JsonNode get(String name) {
        if (value instanceof Map<?, ?> object && object.get(name) instanceof Object member) {
            return new JsonNode(name, member);
        }
        throw new InputException("'" + name + "' is missing");
    }

    private <T> T as(Class<T> type, String wanted) {
        if (!type.isInstance(value)) {
            throw wrong(wanted);
        }
        return type.cast(value);
    }

    public List<JsonNode> items() {
        List<?> items = as(List.class, "a list");
        return items.stream()
                .map(item -> new JsonNode(key, Objects.requireNonNull(item)))
                .toList();
    }

    public String text() {
        return as(String.class, "text");
    }

    /** NaN for {@code null}. */
    public double number() {
        return as(Double.class, "a number");
    }

    public boolean flag() {
        return as(Boolean.class, "true or false");
    }

    public double[] numbers() {
        return items().stream().mapToDouble(JsonNode::number).toArray();
    }

    /** An object's members, which must all be text. */
    public Map<String, String> texts() {
        as(Map.class, "an object");
        Map<String, String> texts = new LinkedHashMap<>();
        members().forEach((name, member) -> texts.put(name, member.text()));
        return texts;
    }

    public InputException wrong(String wanted) {
        return new InputException("'" + key + "' must be " + wanted);
    }
}
