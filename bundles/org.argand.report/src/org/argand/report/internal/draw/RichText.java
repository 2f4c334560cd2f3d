package org.argand.report.internal.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One line of text with subscripts, superscripts and italics. Its markup needs braces or a pair of stars, so that a name
 * such as {@code cell_01} stays as it is; whatever is not markup is shown.
 */
public record RichText(List<Run> runs) {
    /** Where a run stands on the line. */
    public enum Level {
        BASE,
        SUB,
        SUPER
    }

    /** Letters of one kind. */
    public record Run(String text, Level level, boolean italic) {}

    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋ₙₐ";
    private static final String ON_THE_LINE = "0123456789+−na";
    /** In the order of Unicode, which has the final sigma between rho and sigma. */
    private static final List<String> GREEK = List.of(
            ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma"
                            + " tau upsilon phi chi psi omega")
                    .split(" "));

    private static final Pattern MARKUP = Pattern.compile("\\\\(?<escaped>[\\\\_^*{}])"
            + "|\\\\(?<greek>(?i:" + String.join("|", GREEK) + "))"
            + "|(?<shift>[_^])\\{(?<shifted>[^{}]*)}"
            + "|\\*(?<italic>[^*\\s](?:[^*]*[^*\\s\\\\])?)\\*");

    public static RichText parse(String markup) {
        List<Run> runs = new ArrayList<>();
        parse(markup.replaceAll("[\\n\\r\\t]", " "), Level.BASE, false, runs);
        return new RichText(List.copyOf(runs));
    }

    /** Markup that shows this text as it is. */
    public static String escape(String text) {
        return MARKUP.matcher(text).find() ? text.replaceAll("[\\\\_^*]", "\\\\$0") : text;
    }

    private static void parse(String markup, Level level, boolean italic, List<Run> runs) {
        Matcher found = MARKUP.matcher(markup);
        int done = 0;
        for (; found.find(); done = found.end()) {
            add(markup.substring(done, found.start()), level, italic, runs);
            if (found.group("escaped") != null) {
                add(found.group("escaped"), level, italic, runs);
            } else if (found.group("greek") != null) {
                add(greek(found.group("greek")), level, italic, runs);
            } else if (found.group("shift") != null) {
                Level shifted = found.group("shift").equals("_") ? Level.SUB : Level.SUPER;
                parse(found.group("shifted").replaceAll("-(?=\\d)", "−"), shifted, italic, runs);
            } else {
                parse(found.group("italic"), level, true, runs);
            }
        }
        add(markup.substring(done), level, italic, runs);
    }

    private static String greek(String name) {
        int letter = 'α' + GREEK.indexOf(name.toLowerCase(Locale.ROOT));
        return Character.toString(Character.isUpperCase(name.charAt(0)) ? Character.toUpperCase(letter) : letter);
    }

    /** Unicode's own raised and lowered digits become ordinary ones on another level, since fonts have only some of them. */
    private static void add(String text, Level level, boolean italic, List<Run> runs) {
        text.codePoints().forEach(letter -> {
            int raised = RAISED.indexOf(letter);
            int shifted = Math.max(raised, LOWERED.indexOf(letter));
            Level own = shifted < 0 ? level : raised < 0 ? Level.SUB : Level.SUPER;
            String shown = Character.toString(shifted < 0 ? letter : ON_THE_LINE.charAt(shifted));
            boolean continues = !runs.isEmpty() && runs.getLast().level == own && runs.getLast().italic == italic;
            runs.add(new Run((continues ? runs.removeLast().text : "") + shown, own, italic));
        });
    }

    /** Without markup. A run is raised or lowered where Unicode can do so. */
    @Override
    public String toString() {
        return runs.stream().map(RichText::plain).collect(Collectors.joining());
    }

    private static String plain(Run run) {
        String shifted = run.level == Level.SUB ? LOWERED : RAISED;
        String possible = ON_THE_LINE.substring(0, shifted.length());
        if (run.level == Level.BASE || !run.text.chars().allMatch(letter -> possible.indexOf(letter) >= 0)) {
            return run.text;
        }
        return run.text
                .chars()
                .mapToObj(letter -> String.valueOf(shifted.charAt(ON_THE_LINE.indexOf(letter))))
                .collect(Collectors.joining());
    }
}
