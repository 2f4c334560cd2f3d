package org.argand.analysis.calibration;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** A JSON value under its key. Asking it for what it is not throws an IOException that names the key. */
record JsonNode(String key, Object value) {
    /** Reads the value at the parser's current token. */
    static JsonNode read(String key, JsonParser parser) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, JsonNode> fields = new LinkedHashMap<>();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                parser.nextToken();
                fields.put(name, read(name, parser));
            }
            return new JsonNode(key, fields);
        }
        if (token == JsonToken.START_ARRAY) {
            List<JsonNode> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(key, parser));
            }
            return new JsonNode(key, items);
        }
        if (token == null) {
            throw new IOException("it is empty");
        }
        return new JsonNode(key, token.isNumeric() ? (Object) parser.getDoubleValue() : parser.getText());
    }

    /** Writes maps, lists, arrays of numbers, numbers, and anything else as text; constants in lower case. */
    static void write(Object value, JsonGenerator json) throws IOException {
        switch (value) {
            case Map<?, ?> fields -> {
                json.writeStartObject();
                for (Map.Entry<?, ?> field : fields.entrySet()) {
                    json.writeFieldName(String.valueOf(field.getKey()));
                    write(Objects.requireNonNull(field.getValue()), json);
                }
                json.writeEndObject();
            }
            case List<?> items -> {
                json.writeStartArray();
                for (Object item : items) {
                    write(Objects.requireNonNull(item), json);
                }
                json.writeEndArray();
            }
            case double[] numbers -> json.writeArray(numbers, 0, numbers.length);
            case Number number -> json.writeNumber(number.toString());
            case Enum<?> constant -> json.writeString(constant.name().toLowerCase(Locale.ROOT));
            default -> json.writeString(value.toString());
        }
    }

    Set<String> keys() {
        return value instanceof Map<?, ?> fields
                ? fields.keySet().stream().map(String::valueOf).collect(Collectors.toSet())
                : Set.of();
    }

    JsonNode get(String name) throws IOException {
        if (value instanceof Map<?, ?> fields && fields.get(name) instanceof JsonNode field) {
            return field;
        }
        throw new IOException("'" + name + "' is missing");
    }

    List<JsonNode> items() throws IOException {
        if (value instanceof List<?> items && !items.isEmpty()) {
            return items.stream().map(JsonNode.class::cast).toList();
        }
        throw wrong("a list with something in it");
    }

    String text() throws IOException {
        if (value instanceof String text) {
            return text;
        }
        throw wrong("text");
    }

    <E extends Enum<E>> E constant(E[] constants) throws IOException {
        String text = text();
        return Arrays.stream(constants)
                .filter(one -> one.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> wrong("a known name"));
    }

    double number() throws IOException {
        if (value instanceof Double number && Double.isFinite(number)) {
            return number;
        }
        throw wrong("a finite number");
    }

    double[] numbers() throws IOException {
        List<JsonNode> items = items();
        double[] numbers = new double[items.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = items.get(i).number();
        }
        return numbers;
    }

    double[] numbers(int count) throws IOException {
        double[] numbers = numbers();
        if (numbers.length != count) {
            throw wrong(count + " numbers");
        }
        return numbers;
    }

    IOException wrong(String wanted) {
        return new IOException("'" + key + "' must be " + wanted);
    }
}
