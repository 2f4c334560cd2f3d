package org.argand.formats.internal.binary;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.argand.core.InputException;
import org.argand.core.io.Source;
import org.argand.formats.internal.InputLimits;
import org.argand.formats.internal.text.Encodings;

/** A JSON object with just the wanted keys, in lower case. One value and an array of values are treated alike. */
final class JsonTree {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(InputLimits.NESTING)
                    .build())
            .build();

    private final Map<String, List<Object>> members;

    private JsonTree(Map<String, List<Object>> members) {
        this.members = members;
    }

    /** The first object of a file, whatever follows it. */
    static JsonTree read(Source source, List<String> keys) throws IOException {
        Charset wide = Encodings.wide(source.head());
        try (InputStream in = source.open()) {
            in.skipNBytes(Encodings.markLength(source.head()));
            try (JsonParser parser =
                    JSON.createParser(new InputStreamReader(in, wide == null ? StandardCharsets.UTF_8 : wide))) {
                return parser.nextToken() == JsonToken.START_OBJECT ? object(parser, keys) : new JsonTree(Map.of());
            }
        } catch (StreamConstraintsException e) {
            throw new InputException(
                    "its JSON is nested deeper than the limit of " + InputLimits.NESTING
                            + ", or has an overlong value; save it again",
                    e);
        } catch (JsonProcessingException e) {
            throw new InputException("its JSON is cut off or damaged; save or copy the file again", e);
        }
    }

    private static JsonTree object(JsonParser parser, List<String> keys) throws IOException {
        Map<String, List<Object>> members = new HashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName().toLowerCase(Locale.ROOT);
            parser.nextToken();
            if (keys.contains(key)) {
                List<Object> values = new ArrayList<>();
                collect(parser, keys, values);
                members.put(key, List.copyOf(values));
            } else {
                parser.skipChildren();
            }
        }
        return new JsonTree(Map.copyOf(members));
    }

    private static void collect(JsonParser parser, List<String> keys, List<Object> values) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_ARRAY) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                collect(parser, keys, values);
            }
        } else if (token == JsonToken.START_OBJECT) {
            values.add(object(parser, keys));
        } else if (token.isNumeric()) {
            values.add(parser.getDoubleValue());
        } else if (token == JsonToken.VALUE_STRING) {
            values.add(parser.getText());
        }
    }

    /** The objects under a key. */
    List<JsonTree> all(String key) {
        return values(key, JsonTree.class);
    }

    /** NaN if there is none. */
    double number(String key) {
        List<Double> numbers = values(key, Double.class);
        return numbers.isEmpty() ? Double.NaN : numbers.getFirst();
    }

    /** Empty if there is none. */
    String text(String key) {
        return String.join("", values(key, String.class));
    }

    private <T> List<T> values(String key, Class<T> type) {
        return members.getOrDefault(key, List.of()).stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }
}
