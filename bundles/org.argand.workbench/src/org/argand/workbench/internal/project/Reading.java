package org.argand.workbench.internal.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.argand.core.ArgandException;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Origin;
import org.argand.core.Parallel;
import org.argand.core.Progress;
import org.argand.core.Value;
import org.argand.core.catalog.Catalog;
import org.argand.core.io.SavedFit;
import org.argand.core.workflow.Inputs;
import org.argand.formats.DataFiles;
import org.argand.formats.TextFiles;
import org.argand.project.Editor;
import org.argand.project.ProjectImporter;

/**
 * What came of reading one file.
 *
 * @param fits those that another program saved in the file
 * @param failure the cause, starting with the file's name; empty if it was read
 */
public record Reading(Path file, List<Measurement> measurements, List<SavedFit> fits, String failure) {
    /** Importers name this option of the command line wherever an import option would settle a doubt. */
    private static final String OPTION = "--read ";

    public static Reading of(Path file, Map<String, String> options, Catalog catalog) {
        try {
            DataFiles files = new DataFiles(catalog, options);
            return new Reading(file, files.read(file, Inputs.Kind.ANY), files.savedFits(file), "");
        } catch (ArgandException e) {
            return new Reading(file, List.of(), List.of(), ArgandException.describe(e));
        }
    }

    /** Reads files and whole folders on all cores. One bad file does not stop the others. */
    public static List<Reading> ofAll(
            List<Path> paths, Map<String, String> options, Catalog catalog, Progress progress) {
        List<Reading> readings = new ArrayList<>();
        List<Path> files = paths.stream()
                .flatMap(named -> DataFiles.expand(
                        named, remark -> readings.add(new Reading(named, List.of(), List.of(), remark))))
                .peek(file -> progress.checkCancelled())
                .toList();
        int passedOver = readings.size();
        Parallel.stream(
                files.iterator(),
                Math.min(files.size(), Runtime.getRuntime().availableProcessors()),
                file -> of(file, options, catalog),
                reading -> {
                    progress.checkCancelled();
                    readings.add(reading);
                    int done = readings.size() - passedOver;
                    progress.report((double) done / files.size(), done + " of " + files.size() + " files");
                });
        return readings;
    }

    /** Names for datasets. Where files in different folders have the same name, the folder is part of all names. */
    public static Function<Origin, String> names(List<Origin> all) {
        Map<String, Set<String>> files = all.stream()
                .collect(Collectors.groupingBy(Origin::name, Collectors.mapping(Origin::file, Collectors.toSet())));
        boolean shared = files.values().stream().anyMatch(alike -> alike.size() > 1);
        return origin -> {
            String[] parts = origin.file().split("[/\\\\]");
            return shared && parts.length > 1 ? parts[parts.length - 2] + "/" + origin.name() : origin.name();
        };
    }

    /** Adds the measurements to a project, with their saved fits, and returns their ids. One that has a name keeps it. */
    public List<String> addTo(Editor editor, Function<Origin, String> names) {
        List<String> ids = new ArrayList<>();
        for (Measurement read : measurements) {
            String id = editor.addDataset(
                    read.conditions().values().get(ProjectImporter.NAME) instanceof Value.Text kept
                            ? kept.text()
                            : names.apply(read.origin()),
                    read);
            fits.stream().filter(fit -> fit.belongsTo(read)).forEach(fit -> editor.addSavedFit(id, fit));
            ids.add(id);
        }
        return ids;
    }

    /** The failure, or the distinct notices. */
    public List<String> remarks() {
        return failure.isEmpty()
                ? measurements.stream()
                        .flatMap(read -> read.notices().stream())
                        .map(Notice::text)
                        .distinct()
                        .toList()
                : List.of(failure);
    }

    /** Whether the importer had to guess, or gave up, where the user could tell it. */
    public boolean isAmbiguous() {
        return remarks().stream().anyMatch(remark -> remark.contains(OPTION));
    }

    /** Whether a remark names the import option with this key. */
    boolean asksFor(String key) {
        return remarks().stream().anyMatch(remark -> remark.contains(OPTION + key + "="));
    }

    /** A remark for someone who has a form and no command line. */
    public static String forWindow(String remark) {
        return remark.replace(OPTION, "the option ");
    }

    /** The start of a file as text, to look at; empty for a binary file. */
    public static String head(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            String text = TextFiles.decode(in.readNBytes(4096));
            return text.contains("\0\0") ? "" : text.replaceAll("[\\p{Cntrl}&&[^\\t\\r\\n]]", "");
        } catch (IOException e) {
            return "";
        }
    }
}
