package org.argand.instruments;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.argand.core.UsageException;

/**
 * The parts of one line of a measurement plan, for a front end that edits plans. A value runs up to the next key, so it may
 * hold spaces and needs no quotes.
 *
 * @param word the kind of line in lower case, such as {@code sweep}; empty for a blank line or a mere comment
 * @param argument what stands between the word and the first option
 * @param comment what follows {@code #}
 */
public record PlanLine(String word, String argument, Map<String, String> options, String comment) {
    private static final Pattern COMMENT = Pattern.compile("(?s)(^|\\s)#(.*)");
    private static final Pattern BEFORE_KEY = Pattern.compile("\\s(?=[A-Za-z_][\\w-]*\\s*=)");

    public PlanLine {
        options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
    }

    /**
     * Splits a line. All that follows the word {@code prompt} is its argument.
     *
     * @throws UsageException for an option that is repeated or has no value
     */
    public static PlanLine parse(String text) {
        String line = text.strip();
        String word = wordOf(line);
        String rest = word.isEmpty() ? line : line.replaceFirst("\\S+", "");
        if (word.equals("prompt")) {
            return new PlanLine(word, rest.strip(), Map.of(), "");
        }
        Matcher comment = COMMENT.matcher(rest);
        boolean commented = comment.find();
        String[] parts = BEFORE_KEY.split(commented ? rest.substring(0, comment.start()) : rest, -1);
        Map<String, String> options = new LinkedHashMap<>();
        for (int i = 1; i < parts.length; i++) {
            String[] pair = parts[i].split("=", 2);
            if (pair[1].isBlank() || options.put(pair[0].strip(), pair[1].strip()) != null) {
                throw new UsageException(pair[0].strip() + " must be given once, with a value");
            }
        }
        return new PlanLine(
                word, parts[0].strip(), options, commented ? comment.group(2).strip() : "");
    }

    /** The {@link #word} of a line, even of one that cannot be parsed. */
    public static String wordOf(String text) {
        String line = text.strip();
        return line.startsWith("#") ? "" : line.split("\\s", 2)[0].toLowerCase(Locale.ROOT);
    }

    /**
     * The line as a file has it.
     *
     * @throws UsageException if it would be read as something else, as when a value holds a comment or another key
     */
    public String text() {
        StringBuilder text = new StringBuilder(argument.isEmpty() ? word : word + " " + argument);
        options.forEach((key, value) -> text.append(text.length() == word.length() ? " " : "  ")
                .append(key)
                .append('=')
                .append(value));
        String line = (comment.isEmpty() && !word.isEmpty() ? text : text + "    # " + comment)
                .toString()
                .strip();
        if (line.lines().count() > 1 || !parse(line).equals(this)) {
            throw new UsageException("a value in a plan cannot hold a line break, ' #' or a further 'name='");
        }
        return line;
    }
}
