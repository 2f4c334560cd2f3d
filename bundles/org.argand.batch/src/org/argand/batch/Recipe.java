package org.argand.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.argand.core.InputException;
import org.argand.core.UsageException;
import org.argand.core.workflow.Context;
import org.argand.formats.TextFiles;

/**
 * What a batch does to each file, as a readable text. A recipe is immutable; its {@code with} methods return a longer one.
 *
 * <pre>
 * argand-recipe 1
 * [read]
 * columns = re,im,f
 * [run fit]
 * circuit = randles
 * </pre>
 */
public final class Recipe {
    /** The format version that this release writes. It reads all earlier ones. */
    public static final int VERSION = 1;

    private static final String MAGIC = "argand-recipe";
    private static final long MOST_BYTES = 1 << 20;

    /** What a section does. */
    enum Kind {
        READ,
        CONDITIONS,
        CORRECT,
        RUN,
        OUTPUT
    }

    /** A section; {@code workflow} is empty unless it corrects or runs. */
    record Section(Kind kind, String workflow, Map<String, String> settings) {
        String heading() {
            return "[" + (kind.name().toLowerCase(Locale.ROOT) + " " + workflow).strip() + "]";
        }
    }

    private final List<Section> sections;
    private final Path folder;

    private Recipe(List<Section> sections, Path folder) {
        this.sections = List.copyOf(sections);
        this.folder = folder;
    }

    /** A recipe that does nothing yet. */
    public static Recipe empty() {
        return new Recipe(List.of(), Path.of(""));
    }

    /** Adds import options. */
    public Recipe withImportOptions(Map<String, String> options) {
        return with(Kind.READ, "", options);
    }

    /** Adds a workflow whose spectrum takes the input's place for all later steps. */
    public Recipe withCorrection(String workflow, Map<String, String> settings) {
        return with(Kind.CORRECT, workflow, settings);
    }

    /** Adds a workflow whose values go into the table. */
    public Recipe withRun(String workflow, Map<String, String> settings) {
        return with(Kind.RUN, workflow, settings);
    }

    private Recipe with(Kind kind, String workflow, Map<String, String> settings) {
        List<Section> longer = new ArrayList<>(sections);
        longer.add(new Section(kind, workflow, Collections.unmodifiableMap(new LinkedHashMap<>(settings))));
        return new Recipe(longer, folder);
    }

    /**
     * Reads a recipe file. Files that it names are looked for from its own folder.
     *
     * @throws UsageException with the file, the line and the cause
     */
    public static Recipe load(Path file) {
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw new UsageException("it is no recipe: it is larger than 1 MB");
            }
            return parse(
                    TextFiles.decode(Files.readAllBytes(file)),
                    file.toAbsolutePath().resolveSibling(""));
        } catch (IOException e) {
            throw new UsageException(
                    InputException.of("cannot read the recipe " + file, e).getMessage(), e);
        } catch (UsageException e) {
            throw new UsageException(file + ": " + e.getMessage(), e);
        }
    }

    /** Reads a recipe's text. Files that it names are looked for from {@code folder}. */
    public static Recipe parse(String text, Path folder) {
        List<Section> sections = new ArrayList<>();
        List<String> lines = text.lines().map(String::strip).toList();
        boolean versioned = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            try {
                if (!versioned) {
                    checkVersion(line);
                    versioned = true;
                } else if (line.startsWith("[")) {
                    sections.add(section(line));
                } else {
                    addSetting(line, sections);
                }
            } catch (UsageException e) {
                throw new UsageException("line " + (i + 1) + ": " + e.getMessage(), e);
            }
        }
        if (!versioned) {
            checkVersion("");
        }
        return new Recipe(sections, folder);
    }

    private static void checkVersion(String line) {
        if (!line.matches(MAGIC + "\\s+\\d{1,6}")) {
            throw new UsageException("it is no recipe; one starts with '" + MAGIC + " " + VERSION + "'");
        }
        if (Integer.parseInt(line.substring(MAGIC.length()).strip()) > VERSION) {
            throw new UsageException("'" + line + "' is a newer format than this release reads; update Argand");
        }
    }

    private static Section section(String line) {
        String[] words = line.replaceAll("^\\[|\\]$", "").strip().split("\\s+");
        for (Kind kind : Kind.values()) {
            boolean named = kind == Kind.CORRECT || kind == Kind.RUN;
            if (line.endsWith("]") && kind.name().equalsIgnoreCase(words[0]) && words.length == (named ? 2 : 1)) {
                return new Section(kind, named ? words[1] : "", new LinkedHashMap<>());
            }
        }
        throw new UsageException(
                line + " is none of [read], [conditions], [correct WORKFLOW], [run WORKFLOW] and [output]");
    }

    private static void addSetting(String line, List<Section> sections) {
        int equals = line.indexOf('=');
        if (equals <= 0 || sections.isEmpty()) {
            throw new UsageException("'" + line + "' is not KEY = VALUE under a heading such as [run fit]");
        }
        String key = line.substring(0, equals).strip();
        if (sections.getLast().settings.containsKey(key)) {
            throw new UsageException(
                    key + " is given twice under " + sections.getLast().heading());
        }
        sections.getLast().settings.put(key, line.substring(equals + 1).strip());
    }

    /**
     * Checks every step against the installed workflows.
     *
     * @throws UsageException naming the section and the cause
     */
    public void check(Context context) {
        new RecipeRun(this, context).id();
    }

    /** The text that {@link #parse} reads. */
    public String text() {
        StringBuilder text = new StringBuilder(MAGIC + " " + VERSION + "\n");
        for (Section section : sections) {
            text.append('\n').append(section.heading()).append('\n');
            section.settings.forEach((key, value) ->
                    text.append((key + " = " + value).replaceAll("\\R", " ")).append('\n'));
        }
        return text.toString();
    }

    /** The folder from which the files that it names are looked for. */
    public Path folder() {
        return folder;
    }

    List<Section> sections() {
        return sections;
    }

    /** The settings of all sections of a kind. */
    Map<String, String> settings(Kind kind) {
        Map<String, String> all = new LinkedHashMap<>();
        sections.stream().filter(section -> section.kind == kind).forEach(section -> all.putAll(section.settings));
        return all;
    }
}
