package org.argand.tests;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Strictly parsed JSON: a map, list, string, number, boolean or null. */
public record JsonValue(Object value) {
    public static JsonValue parse(String text) {
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            parser.nextToken();
            JsonValue parsed = read(parser);
            assertNull(parser.nextToken(), text);
            return parsed;
        } catch (IOException e) {
            throw new UncheckedIOException(text, e);
        }
    }

    private static JsonValue read(JsonParser parser) throws IOException {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, JsonValue> members = new LinkedHashMap<>();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                parser.nextToken();
                members.put(name, read(parser));
            }
            return new JsonValue(members);
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<JsonValue> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(parser));
            }
            return new JsonValue(items);
        }
        return new JsonValue(
                switch (parser.currentToken()) {
                    case VALUE_STRING -> parser.getText();
                    case VALUE_NULL -> null;
                    case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
                    default -> parser.getDoubleValue();
                });
    }

    /** The value at a path such as {@code parameters.R0.value} or {@code peaks.0}, which must be there. */
    public JsonValue at(String path) {
        JsonValue found = this;
        for (String step : path.split("\\.")) {
            if (found.value instanceof Map<?, ?> members) {
                assertTrue(members.containsKey(step), () -> "no " + step + " among " + members.keySet());
                found = (JsonValue) members.get(step);
            } else {
                found = found.items().get(Integer.parseInt(step));
            }
        }
        return found;
    }

    public double number(String path) {
        return (Double) at(path).value;
    }

    public String text(String path) {
        return (String) at(path).value;
    }

    /** An object's members; none for anything else. */
    public Map<String, JsonValue> members() {
        Map<String, JsonValue> members = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> object) {
            object.forEach((key, member) -> members.put((String) key, (JsonValue) member));
        }
        return members;
    }

    public List<JsonValue> items() {
        return ((List<?>) value).stream().map(JsonValue.class::cast).toList();
    }
}
