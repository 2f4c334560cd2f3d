package org.argand.workbench.internal.help;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.argand.workbench.internal.help.HelpTopic.Place;
import org.argand.workbench.internal.help.ManualPage.Passage;

/** The Markdown pages in a folder. Its {@code README.md} is the table of contents: a heading for each group of links. */
public final class UserManual {
    private static final String CONTENTS = "README.md";
    private static final String UNLISTED = "Further pages";

    private final Path index;
    private final Map<Path, ManualPage> pages = new LinkedHashMap<>();

    /** Reads all pages. A missing folder gives a manual without any. */
    public UserManual(Path folder) {
        index = folder.toAbsolutePath().normalize().resolve(CONTENTS);
        files(index.getParent()).forEach(file -> pages.put(file, ManualPage.read(file)));
    }

    private static List<Path> files(Path folder) {
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    public List<ManualPage> pages() {
        return List.copyOf(pages.values());
    }

    /** One of its pages, or any other file that a link leads to. */
    public ManualPage page(Path file) {
        return Optional.ofNullable(pages.get(file)).orElseGet(() -> ManualPage.read(file));
    }

    public Place home() {
        return new Place(index, "");
    }

    /** Where a link on the first page leads, such as {@code drt.md#method}. */
    public Place place(String link) {
        return Place.of(index, link);
    }

    /** The link that leads to a place from the first page. */
    String link(Place place) {
        return index.getParent().relativize(place.file()).toString().replace('\\', '/') + "#" + place.anchor();
    }

    public boolean has(Place place) {
        return pages.containsKey(place.file());
    }

    /** The pages by group, each once. Those that the first page does not list come last. */
    public Map<String, List<ManualPage>> contents() {
        Map<Path, ManualPage> left = new LinkedHashMap<>(pages);
        left.remove(index);
        Map<String, List<ManualPage>> groups = new LinkedHashMap<>();
        List<Passage> passages = page(index).passages();
        for (Passage group : passages.subList(Math.min(1, passages.size()), passages.size())) {
            ManualPage.links(group.body())
                    .filter(link -> !HelpTopic.isExternal(link))
                    .flatMap(link -> Optional.ofNullable(left.remove(place(link).file())).stream())
                    .forEach(page -> groups.computeIfAbsent(
                                    group.heading().text().text(), title -> new ArrayList<>())
                            .add(page));
        }
        if (!left.isEmpty()) {
            groups.put(UNLISTED, List.copyOf(left.values()));
        }
        return groups;
    }

    /**
     * The section that shows a workflow's command. Where several pages do, it is the one that has most examples of it, and
     * of those the one that has fewest of other commands before them.
     */
    public Optional<Place> sectionOn(String workflowId) {
        record Mention(Place place, long own, int before) {}
        Pattern command = Pattern.compile("\\./argand (run )?" + Pattern.quote(workflowId) + "(\\s.*)?");
        List<Mention> mentions = new ArrayList<>();
        for (ManualPage page : pages.values()) {
            long own =
                    commands(page.blocks()).filter(command.asMatchPredicate()).count();
            int before = (int) commands(page.blocks())
                    .takeWhile(command.asMatchPredicate().negate())
                    .count();
            page.passages().stream()
                    .filter(passage -> commands(passage.body()).anyMatch(command.asMatchPredicate()))
                    .findFirst()
                    .ifPresent(passage -> mentions.add(
                            new Mention(new Place(page.file(), passage.heading().anchor()), own, before)));
        }
        return mentions.stream()
                .min(Comparator.comparingLong((Mention mention) -> -mention.own())
                        .thenComparingInt(Mention::before))
                .map(Mention::place);
    }

    private static Stream<String> commands(List<PageBlock> blocks) {
        return blocks.stream()
                .flatMap(block -> block instanceof PageBlock.Listing listing
                                && listing.language().equals("sh")
                        ? listing.text().lines()
                        : Stream.empty());
    }
}
