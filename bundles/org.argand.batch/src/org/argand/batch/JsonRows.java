package org.argand.batch;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.argand.core.InputException;
import org.argand.core.Value;
import org.argand.core.internal.json.JsonNode;
import org.argand.core.internal.json.JsonWriter;
import org.argand.report.Json;

/** Rows as JSON Lines: one flat object a line, in SI units. */
final class JsonRows implements RowFormat {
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
        Map<String, String> cells = new HashMap<>();
        try {
            JsonNode.parse(line)
                    .members()
                    .forEach((key, cell) -> cells.put(
                            key, cell.value() instanceof String text ? text : JsonWriter.write(cell.value())));
        } catch (InputException e) {
            return Map.of();
        }
        return cells;
    }

    @Override
    public String padding() {
        return "";
    }
}
