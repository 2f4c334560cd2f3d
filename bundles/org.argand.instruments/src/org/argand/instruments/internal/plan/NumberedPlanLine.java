package org.argand.instruments.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.argand.core.UsageException;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.instruments.PlanLine;
import org.argand.instruments.internal.session.Waits;

/**
 * A {@link PlanLine} in its place in a file.
 *
 * @param body the lines inside a loop
 */
record NumberedPlanLine(
        int number, String word, String argument, Map<String, String> options, List<NumberedPlanLine> body) {
    private static final int MAX_DEPTH = 20;

    /** The lines of a file, with those of a loop inside it. */
    static List<NumberedPlanLine> parse(String text) {
        List<NumberedPlanLine> open =
                new ArrayList<>(List.of(new NumberedPlanLine(0, "", "", Map.of(), new ArrayList<>())));
        int number = 0;
        for (String raw : text.lines().toList()) {
            number++;
            if (raw.isBlank() || raw.strip().startsWith("#")) {
                continue;
            }
            NumberedPlanLine line = of(number, raw.strip());
            if (!line.word.equals("end")) {
                open.getLast().body.add(line);
            } else if (open.size() > 1) {
                open.removeLast();
            } else {
                throw new LineFault(number, "this end closes no loop; remove it");
            }
            if (line.word.equals("for") || line.word.equals("repeat")) {
                open.add(line);
            }
            if (open.size() > MAX_DEPTH + 1) {
                throw new LineFault(number, "loops can be at most " + MAX_DEPTH + " deep");
            }
        }
        if (open.size() > 1) {
            throw new LineFault(open.getLast().number, "this loop has no end; add one");
        }
        return open.getFirst().body;
    }

    private static NumberedPlanLine of(int number, String text) {
        try {
            PlanLine parts = PlanLine.parse(text);
            return new NumberedPlanLine(number, parts.word(), parts.argument(), parts.options(), new ArrayList<>());
        } catch (UsageException e) {
            throw new LineFault(number, e.getMessage());
        }
    }

    /** This line with the options of a later one. */
    NumberedPlanLine continuedBy(NumberedPlanLine later) {
        Map<String, String> all = new LinkedHashMap<>(options);
        all.putAll(later.at(() -> {
            later.requireNoArgument();
            return later.options;
        }));
        return new NumberedPlanLine(number, word, argument, all, body);
    }

    /** Does some work, and names this line in any complaint. */
    <T> T at(Supplier<T> work) {
        try {
            return work.get();
        } catch (LineFault e) {
            throw e;
        } catch (UsageException e) {
            throw new LineFault(number, e.getMessage());
        }
    }

    Settings settings(List<Setting<?>> allowed) {
        Waits.requireClear(allowed, options);
        return Settings.of(allowed, options);
    }

    /** The argument, which must be there. */
    <T> T argument(Setting<T> setting) {
        if (argument.isEmpty()) {
            throw new UsageException(word + " needs " + setting.help());
        }
        Waits.requireClear(List.of(setting), Map.of(setting.key(), argument));
        return setting.parse(argument);
    }

    void requireNoArgument() {
        if (!argument.isEmpty()) {
            throw new UsageException("'" + argument + "' is not KEY=VALUE");
        }
    }

    /** The content, whatever the spacing and comments were. */
    String canonical() {
        StringBuilder text = new StringBuilder(word + argument);
        options.forEach((key, value) -> text.append(';').append(key).append('=').append(value));
        body.forEach(line -> text.append('{').append(line.canonical()).append('}'));
        return text.toString().replaceAll("\\s", "");
    }
}
