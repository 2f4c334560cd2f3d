package org.argand.core.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.argand.core.InputException;

/** Reads one JSON value as maps, lists, text, {@code Double} and {@code Boolean}. A {@code null} becomes NaN. It is thread-safe. */
public final class JsonReader {
    /** For what Argand has written itself. */
    public static final JsonReader USUAL = new JsonReader(20_000_000, Integer.MAX_VALUE, 64);

    private final JsonFactory factory;

    public JsonReader(int longestText, int mostTokens, int deepest) {
        factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(longestText)
                        .maxTokenCount(mostTokens)
                        .maxNestingDepth(deepest)
                        .build())
                .build();
    }

    /**
     * The value; none if the text is blank.
     *
     * @throws InputException with the bare cause, if it is not one whole value within the limits
     */
    public Optional<Object> read(byte[] text) {
        try (JsonParser parser = factory.createParser(text)) {
            if (parser.nextToken() == null) {
                return Optional.empty();
            }
            Object value = value(parser);
            if (parser.nextToken() != null) {
                throw new InputException("more follows the first value");
            }
            return Optional.of(value);
        } catch (JsonProcessingException e) {
            throw new InputException(e.getOriginalMessage(), e);
        } catch (IOException e) {
            throw new InputException("it is not in UTF-8", e);
        }
    }

    private static Object value(JsonParser parser) throws IOException {
        if (parser.isExpectedStartObjectToken()) {
            Map<String, Object> members = new LinkedHashMap<>();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                members.put(key, value(parser));
            }
            return members;
        }
        if (parser.isExpectedStartArrayToken()) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(parser));
            }
            return items;
        }
        JsonToken token = parser.currentToken();
        if (token.isBoolean()) {
            return parser.getBooleanValue();
        }
        if (token == JsonToken.VALUE_STRING) {
            return parser.getText();
        }
        return token.isNumeric() ? parser.getDoubleValue() : Double.NaN;
    }
}
