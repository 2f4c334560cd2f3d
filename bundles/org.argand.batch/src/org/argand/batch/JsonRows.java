package org.argand.batch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.argand.core.Value;
import org.argand.report.Json;

/** Rows as JSON Lines: one flat object a line, in SI units. */
final class JsonRows implements RowFormat {
    private final JsonFactory factory = new JsonFactory();

    @Override
    public String header(List<String> columns) {
        return "";
    }

    @Override
    public List<String> columns(String firstLine) {
        return List.of();
    }

    @Override
    public String column(String key, Value value) {
        return key;
    }

    @Override
    public String line(List<String> columns, Map<String, Value> cells) {
        Map<String, Object> object = new LinkedHashMap<>();
        cells.forEach((key, value) -> object.put(
                key, value instanceof Value.Quantity quantity ? (Object) quantity.value() : value.display()));
        return Json.line(object);
    }

    @Override
    public Map<String, String> parse(List<String> columns, String line) {
        try (JsonParser parser = factory.createParser(line)) {
            Map<String, String> cells = new HashMap<>();
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                    parser.nextToken();
                    cells.put(key, parser.getText());
                    parser.skipChildren();
                }
            }
            return cells;
        } catch (IOException e) {
            return Map.of();
        }
    }

    @Override
    public String padding() {
        return "";
    }
}
