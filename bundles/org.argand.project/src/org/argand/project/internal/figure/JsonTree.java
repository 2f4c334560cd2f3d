package org.argand.project.internal.figure;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.argand.core.InputException;

/** A part of a JSON text. Asking for what it is not gives an {@link InputException}. */
record JsonTree(String name, Object value) {
    static JsonTree parse(String text) {
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            parser.nextToken();
            return new JsonTree("the text", read(parser));
        } catch (IOException e) {
            throw new InputException("the text is no whole JSON", e);
        }
    }

    /** A missing number is NaN. */
    private static Object read(JsonParser parser) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, Object> members = new LinkedHashMap<>();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                members.put(key, read(parser));
            }
            return members;
        } else if (token == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(parser));
            }
            return items;
        } else if (token == JsonToken.VALUE_STRING) {
            return parser.getText();
        } else if (token == JsonToken.VALUE_TRUE || token == JsonToken.VALUE_FALSE) {
            return parser.getBooleanValue();
        }
        return token == JsonToken.VALUE_NULL ? Double.NaN : parser.getDoubleValue();
    }

    private <T> T as(Class<T> type) {
        if (!type.isInstance(value)) {
            throw new InputException(name + " is missing or of the wrong kind");
        }
        return type.cast(value);
    }

    JsonTree get(String key) {
        return members().getOrDefault(key, new JsonTree(key, Optional.empty()));
    }

    Map<String, JsonTree> members() {
        Map<?, ?> object = as(Map.class);
        Map<String, JsonTree> members = new LinkedHashMap<>();
        object.forEach((key, member) -> members.put(key.toString(), new JsonTree(key.toString(), member)));
        return members;
    }

    List<JsonTree> items() {
        List<?> array = as(List.class);
        return array.stream().map(item -> new JsonTree(name, item)).toList();
    }

    String text() {
        return as(String.class);
    }

    double number() {
        return as(Double.class);
    }

    boolean flag() {
        return as(Boolean.class);
    }

    double[] numbers() {
        return items().stream().mapToDouble(JsonTree::number).toArray();
    }

    Map<String, String> texts() {
        Map<String, String> texts = new HashMap<>();
        members().forEach((key, member) -> texts.put(key, member.text()));
        return texts;
    }
}
