package org.argand.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.Origin;
import org.argand.core.Spectrum;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.io.Importer;
import org.argand.core.io.Source;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Inputs;

/** Reads any supported file: the one route for the command line, the workbench and scripts. It is thread-safe. */
public final class DataFiles {
    private final Catalog catalog;
    private final Settings options;

    /** A reader with no import options. */
    public DataFiles(Catalog catalog) {
        this(catalog, Map.of());
    }

    /**
     * A reader with import options, from {@link #settings}.
     *
     * @throws org.argand.core.UsageException for an unknown option or a bad value
     */
    public DataFiles(Catalog catalog, Map<String, String> options) {
        this.catalog = catalog;
        this.options = options.isEmpty() ? Settings.DEFAULTS : Settings.of(settings(catalog), options);
    }

    /** All import options. */
    public static List<Setting<?>> settings(Catalog catalog) {
        Map<String, Setting<?>> all = new LinkedHashMap<>();
        catalog.list(ExtensionPoint.IMPORTERS)
                .forEach(importer -> importer.load()
                        .ifPresent(loaded ->
                                loaded.settings().forEach(setting -> all.putIfAbsent(setting.key(), setting))));
        return List.copyOf(all.values());
    }

    /**
     * The file's spectra, in file order.
     *
     * @throws InputException starting with the file's name, if it cannot be read or holds none
     */
    public List<Spectrum> spectra(Path file) {
        return read(file, Inputs.Kind.SPECTRA).stream()
                .map(Spectrum.class::cast)
                .toList();
    }

    /**
     * The file's measurements of one kind, in file order.
     *
     * @throws InputException starting with the file's name, if it cannot be read or holds none
     */
    public List<Measurement> read(Path file, Inputs.Kind kind) {
        try {
            Source source = Source.of(file);
            Contribution<Importer> importer = catalog.list(ExtensionPoint.IMPORTERS).stream()
                    .max(Comparator.comparing(candidate -> candidate.get().recognise(source)))
                    .orElseThrow();
            List<Measurement> found = new ArrayList<>();
            for (Measurement measurement : importer.get().read(source, options)) {
                if (kind.accepts(measurement)) {
                    found.add(measurement.withOrigin(new Origin(source.name(), found.size(), importer.id(), false)));
                }
            }
            return found;
        } catch (IOException e) {
            throw InputException.of(file.toString(), e);
        }
    }
}
