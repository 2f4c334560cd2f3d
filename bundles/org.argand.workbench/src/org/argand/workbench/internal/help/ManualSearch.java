package org.argand.workbench.internal.help;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.argand.workbench.internal.help.HelpTopic.Place;
import org.argand.workbench.internal.help.ManualPage.Passage;
import org.argand.workbench.internal.help.PageBlock.Paragraph;

/** Finds the sections that hold all words of a query, in any case. A word may be the start of a longer one. */
public final class ManualSearch {
    private static final int MOST_SHOWN = 40;
    private static final int BEFORE = 60;
    private static final int EXCERPT = 200;
    private static final int HEADING_WEIGHT = 20;
    private static final int TITLE_WEIGHT = 3;
    private static final int MOST_COUNTED = 8;

    /** A section that was found, with the text around the first match. */
    public record Hit(Place place, String title, String excerpt, long score) {}

    private final String query;
    private final List<Pattern> words;

    public ManualSearch(String query) {
        this.query = query.strip();
        words = Arrays.stream(query.split("[\\s,\"“”–-]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> pattern("(?<![\\p{L}\\p{N}])" + Pattern.quote(word)))
                .toList();
    }

    private static Pattern pattern(String expression) {
        return Pattern.compile(expression, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    /** Where any of the words stands in a text. */
    public List<MatchResult> matches(String text) {
        return words.isEmpty()
                ? List.of()
                : pattern(words.stream().map(Pattern::pattern).collect(Collectors.joining("|")))
                        .matcher(text)
                        .results()
                        .toList();
    }

    /** The best first: a word counts most in the section's heading. */
    public List<Hit> in(UserManual manual) {
        List<Hit> hits = new ArrayList<>();
        for (ManualPage page : manual.pages()) {
            String pageTitle = page.title();
            for (Passage passage : page.passages()) {
                String heading = passage.heading().text().text();
                String text = passage.text();
                if (!words.isEmpty() && words.stream().allMatch(word -> count(word, heading + " " + text) > 0)) {
                    hits.add(new Hit(
                            new Place(page.file(), passage.heading().anchor()),
                            passage.heading().level() == 1 ? heading : pageTitle + " › " + heading,
                            excerpt(text),
                            words.stream()
                                    .mapToLong(word -> HEADING_WEIGHT * count(word, heading)
                                            + TITLE_WEIGHT * count(word, pageTitle)
                                            + count(word, text))
                                    .sum()));
                }
            }
        }
        hits.sort(Comparator.comparingLong(Hit::score).reversed());
        return hits;
    }

    private static long count(Pattern word, String text) {
        return word.matcher(text).results().limit(MOST_COUNTED).count();
    }

    private String excerpt(String text) {
        int first = matches(text).stream().findFirst().map(MatchResult::start).orElse(0);
        int start = text.lastIndexOf(' ', first - BEFORE) + 1;
        int end = text.indexOf(' ', Math.max(first, start + EXCERPT));
        return (start > 0 ? "… " : "")
                + (end < 0 ? text.substring(start) : text.substring(start, end) + " …").replaceAll("\\s+", " ");
    }

    /** The hits as a page of links. */
    ManualPage page(UserManual manual) {
        List<Hit> hits = in(manual);
        List<PageBlock> blocks = new ArrayList<>();
        for (Hit hit : hits.subList(0, Math.min(MOST_SHOWN, hits.size()))) {
            blocks.add(Paragraph.of(new Prose(
                    hit.title() + "\n" + hit.excerpt(),
                    Prose.link(hit.title(), manual.link(hit.place())).spans())));
        }
        if (hits.isEmpty() || hits.size() > MOST_SHOWN) {
            blocks.add(Paragraph.of(Prose.plain(
                    hits.isEmpty()
                            ? "No section has all of these words. Try fewer, or only their first letters."
                            : "And " + (hits.size() - MOST_SHOWN) + " more. Add a word to find fewer.")));
        }
        return ManualPage.titled(manual.home().file(), "Search for “" + query + "”", blocks);
    }
}
