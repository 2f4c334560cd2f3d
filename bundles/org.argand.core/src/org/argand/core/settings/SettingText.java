package org.argand.core.settings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.UsageException;

/** The text forms of settings' values. */
final class SettingText {
    private SettingText() {}

    static int integer(String text) {
        double value = Si.parse(text, Unit.NONE);
        if (value != Math.rint(value) || Math.abs(value) > Integer.MAX_VALUE) {
            throw new UsageException("'" + text + "' is not a whole number up to " + Integer.MAX_VALUE);
        }
        return (int) value;
    }

    static boolean flag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw new UsageException("'" + text + "' is neither true nor false");
        };
    }

    static int choice(String text, List<String> names) {
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).replace('_', '-').equalsIgnoreCase(text.replace('_', '-'))) {
                return i;
            }
        }
        throw new UsageException("'" + text + "' is not one of " + String.join(", ", names));
    }

    /** Splits at commas outside brackets, so that an item may be circuit text. */
    static List<String> items(String text) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '(') {
                depth++;
            } else if (c == ')') {
                depth--;
            } else if (c == ',' && depth <= 0) {
                items.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        items.add(text.substring(start).strip());
        items.removeIf(String::isEmpty);
        return List.copyOf(items);
    }

    static Map<String, String> assignments(String text) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String item : items(text)) {
            int equals = item.indexOf('=');
            if (equals <= 0) {
                throw new UsageException(
                        "'" + item + "' in '" + text + "' is not NAME=VALUE; write decimals with a point");
            }
            String name = item.substring(0, equals).strip();
            if (pairs.containsKey(name)) {
                throw new UsageException(name + " is given twice");
            }
            pairs.put(name, item.substring(equals + 1).strip());
        }
        return Collections.unmodifiableMap(pairs);
    }

    static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new UsageException("'" + text + "' is not a file name", e);
        }
    }
}
