package org.argand.workbench.internal.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Proposes a pattern for conditions, where all files' names or folders hold numbers with the same known units. */
public final class PatternGuess {
    private static final String NUMBER = "(?:(?<![\\p{L}\\d])(?:-|m)|minus)?(?<![\\d.])\\d+(?:[.,p]\\d+)?";
    /** A word and then its number, or a number and then its unit. */
    private static final Pattern FIELD =
            Pattern.compile("(?<word>(?i:cycle|cyc|soc|day))(?<gap>[-_ ]?)\\d+(?![\\d.]*\\p{L})%?|(?<number>" + NUMBER
                    + ")(?<space>[ _]?)(?<unit>°C|degC|C|K|(?i:mV(?:dc)?)|V|(?i:soc)|min|h|s)(?!\\p{Ll}|\\d)");

    private PatternGuess() {}

    /** None if the names have no such numbers, or have them in different orders. */
    public static Optional<String> from(List<String> files) {
        List<List<String>> paths = files.stream()
                .distinct()
                .map(file -> List.of(file.split("[/\\\\]")))
                .toList();
        Optional<String> name = shared(paths.stream()
                .map(path -> path.getLast().replaceFirst("\\.\\p{Alpha}\\w*$", ""))
                .toList());
        Optional<String> folder = shared(paths.stream()
                        .map(path -> path.size() > 1 ? path.get(path.size() - 2) : "")
                        .toList())
                .filter(found -> Pattern.compile("\\{\\w+")
                        .matcher(found)
                        .results()
                        .noneMatch(field -> name.orElse("").contains(field.group())));
        return folder.map(found -> found + "/" + name.orElse("*")).or(() -> name);
    }

    /** A name as fields, and the text before, between and after them. */
    private record Parts(List<String> fields, List<String> between) {
        static Parts of(String name) {
            Parts parts = new Parts(new ArrayList<>(), new ArrayList<>());
            int end = 0;
            for (Matcher found = FIELD.matcher(name); found.find(); end = found.end()) {
                // After a separator, a dash is that separator and no sign.
                boolean dash = found.start() > 0
                        && name.charAt(found.start()) == '-'
                        && found.group("number") != null
                        && "_ ".indexOf(name.charAt(found.start() - 1)) < 0;
                parts.between.add(name.substring(end, found.start() + (dash ? 1 : 0)));
                parts.fields.add(field(found));
            }
            parts.between.add(name.substring(end));
            return parts;
        }
    }

    private static String field(Matcher found) {
        if (found.group("word") instanceof String word) {
            return word
                    + found.group("gap")
                    + switch (word.toLowerCase(Locale.ROOT)) {
                        case "soc" -> "{soc:%}";
                        case "day" -> "{time:d}";
                        default -> "{cycle}";
                    }
                    + (found.group().endsWith("%") ? "%" : "");
        }
        String unit = found.group("unit");
        String meaning = switch (unit.toLowerCase(Locale.ROOT)) {
            case "°c", "degc", "c" -> "temperature:°C";
            case "k" -> "temperature:K";
            case "mv", "mvdc" -> "potential:mV";
            case "v" -> "potential:V";
            case "soc" -> "soc:%";
            default -> "time:" + unit;
        };
        boolean plain = found.group("space").isEmpty() && (unit.equals("C") || meaning.endsWith(":" + unit));
        return "{" + (plain ? meaning.split(":")[0] : meaning) + "}" + found.group("space") + unit;
    }

    private static Optional<String> shared(List<String> names) {
        List<Parts> all = names.stream().map(Parts::of).toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        List<String> fields = all.getFirst().fields;
        if (fields.isEmpty()
                || Set.copyOf(fields).size() < fields.size()
                || !all.stream().allMatch(parts -> parts.fields.equals(fields))) {
            return Optional.empty();
        }
        StringBuilder pattern = new StringBuilder();
        for (int i = 0; i <= fields.size(); i++) {
            int gap = i;
            pattern.append(common(all.stream()
                            .map(parts -> parts.between.get(gap))
                            .distinct()
                            .toList()))
                    .append(i < fields.size() ? fields.get(i) : "");
        }
        return Optional.of(pattern.toString());
    }

    /** The text itself if it is short and the same in all names; otherwise a star, with the separators that all have at its ends. */
    private static String common(List<String> texts) {
        String first = texts.getFirst();
        if (texts.size() == 1 && first.length() <= 12 && first.matches("[^{}*]*")) {
            return first;
        }
        String start = first.matches("[-_ ].+") ? first.substring(0, 1) : "";
        String end = first.matches(".+[-_ ]") ? first.substring(first.length() - 1) : "";
        return (texts.stream().allMatch(text -> text.length() > 1 && text.startsWith(start)) ? start : "") + "*"
                + (texts.stream().allMatch(text -> text.length() > 1 && text.endsWith(end)) ? end : "");
    }
}
