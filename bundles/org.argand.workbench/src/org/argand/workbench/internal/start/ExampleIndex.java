package org.argand.workbench.internal.start;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.workbench.internal.help.HelpTopic.Place;
import org.argand.workbench.internal.help.ManualPage;
import org.argand.workbench.internal.help.PageBlock;
import org.argand.workbench.internal.help.Prose;
import org.argand.workbench.internal.instrument.ProjectPlan;
import org.argand.workbench.internal.project.Reading;
import org.argand.workbench.internal.session.Edition;
import org.argand.workbench.internal.session.View;

/**
 * The installation's examples. The tables in their {@code README.md} describe them: title, sentence, files, page and workflow.
 * A folder that it does not mention, such as a product's own, has such a file itself or is listed by its files' names.
 *
 * @param featured the few that are shown at once
 * @param further all others, by group
 */
public record ExampleIndex(List<StartExample> featured, Map<String, List<StartExample>> further) {
    static final ExampleIndex NONE = new ExampleIndex(List.of(), Map.of());

    private static final String INDEX = "README.md";
    private static final int FEATURED = 6;
    private static final int FEATURED_OF_FIELDS = 4;
    private static final int COLUMNS = 5;

    /**
     * Reads a folder of examples. Those whose files or workflow are not installed are left out.
     *
     * @param product the name of the folder with the product's own examples, which come before all others
     */
    public static ExampleIndex in(Path folder, String product, Edition edition, Catalog catalog) {
        Path root = folder.toAbsolutePath().normalize();
        Map<String, List<StartExample>> groups = described(root, catalog);
        List<Path> mentioned = ManualPage.links(
                        ManualPage.read(root.resolve(INDEX)).blocks())
                .map(link -> Place.of(root.resolve(INDEX), link).file())
                .toList();
        List<StartExample> first = new ArrayList<>();
        for (Path entry : entries(root)) {
            if (Files.isDirectory(entry) && mentioned.stream().noneMatch(file -> file.startsWith(entry))) {
                List<StartExample> own = undescribed(entry, catalog);
                groups.merge(
                        title(entry),
                        own,
                        (some, more) ->
                                Stream.concat(some.stream(), more.stream()).toList());
                first.addAll(entry.endsWith(product) ? own : List.of());
            }
        }
        List<String> names =
                groups.keySet().stream().sorted(edition.fieldsFirst()).toList();
        List<List<StartExample>> fields =
                names.stream().filter(edition::isField).map(groups::get).toList();
        fields.forEach(field -> field.stream()
                .limit(Math.max(1, FEATURED_OF_FIELDS / fields.size()))
                .forEach(first::add));
        groups.values().stream().limit(1).forEach(first::addAll);
        List<StartExample> featured = first.stream().distinct().limit(FEATURED).toList();
        Map<String, List<StartExample>> further = new LinkedHashMap<>();
        for (String name : names) {
            further.put(
                    name,
                    groups.getOrDefault(name, List.of()).stream()
                            .filter(example -> !featured.contains(example))
                            .toList());
        }
        further.values().removeIf(List::isEmpty);
        return new ExampleIndex(featured, further);
    }

    private static Map<String, List<StartExample>> described(Path folder, Catalog catalog) {
        Path index = folder.resolve(INDEX);
        Map<String, List<StartExample>> groups = new LinkedHashMap<>();
        for (ManualPage.Passage passage : ManualPage.read(index).passages()) {
            for (PageBlock block : passage.body()) {
                if (block instanceof PageBlock.Cells table
                        && table.rows().getFirst().size() >= COLUMNS) {
                    table.rows().stream()
                            .skip(1)
                            .map(row -> example(index, row))
                            .filter(example -> isInstalled(example, catalog))
                            .forEach(groups.computeIfAbsent(
                                    passage.heading().text().text(), name -> new ArrayList<>())::add);
                }
            }
        }
        return groups;
    }

    /** The last cell is a workflow's id and its settings as {@code key=value}. A value may name a file, as a link would. */
    private static StartExample example(Path index, List<Prose> row) {
        String[] words = row.get(4).text().strip().split("\\s+");
        Map<String, String> settings = new LinkedHashMap<>();
        for (String word : Arrays.asList(words).subList(1, words.length)) {
            String[] pair = word.split("=", 2);
            String value = pair.length == 2 ? pair[1] : "true";
            boolean isFile = value.matches("[\\w./-]+") && Files.isRegularFile(index.resolveSibling(value));
            settings.put(pair[0], isFile ? index.resolveSibling(value).toString() : value);
        }
        return new StartExample(
                row.get(0).text(),
                row.get(1).text(),
                ManualPage.links(List.of(PageBlock.Paragraph.of(row.get(2))))
                        .map(link -> Place.of(index, link).file())
                        .toList(),
                Arrays.stream(View.values())
                        .filter(page -> page.name().equalsIgnoreCase(row.get(3).text()))
                        .findFirst()
                        .orElse(View.DATA),
                words[0],
                settings);
    }

    private static boolean isInstalled(StartExample example, Catalog catalog) {
        return example.files().stream().allMatch(Files::exists)
                && (example.workflow().isEmpty()
                        || catalog.find(ExtensionPoint.WORKFLOWS, example.workflow())
                                .isPresent());
    }

    private static List<StartExample> undescribed(Path folder, Catalog catalog) {
        List<StartExample> own = described(folder, catalog).values().stream()
                .flatMap(List::stream)
                .toList();
        return !own.isEmpty()
                ? own
                : entries(folder).stream()
                        .flatMap(path -> comment(path, catalog)
                                .map(sentence ->
                                        new StartExample(title(path), sentence, List.of(path), View.DATA, "", Map.of()))
                                .stream())
                        .toList();
    }

    /** The first comment in a file, or in a folder's first file, if that holds data or a plan. */
    private static Optional<String> comment(Path path, Catalog catalog) {
        Path file = Files.isDirectory(path)
                ? entries(path).stream()
                        .filter(Files::isRegularFile)
                        .findFirst()
                        .orElse(path)
                : path;
        if (!ProjectPlan.isPlan(file)
                && !Reading.of(file, Map.of(), catalog).failure().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Reading.head(file)
                .lines()
                .filter(line -> line.startsWith("# "))
                .map(line -> line.substring(2))
                .findFirst()
                .orElse(""));
    }

    private static List<Path> entries(Path folder) {
        try (Stream<Path> listed = Files.list(folder)) {
            return listed.sorted().toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    private static String title(Path path) {
        String words =
                path.getFileName().toString().replaceFirst("\\.\\w+$", "").replaceAll("[-_]", " ");
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
