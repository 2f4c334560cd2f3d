package org.argand.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Origin;
import org.argand.core.Spectrum;
import org.argand.core.UnreadableFileException;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.io.Importer;
import org.argand.core.io.Importer.Match;
import org.argand.core.io.SavedFit;
import org.argand.core.io.Source;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Inputs;
import org.argand.formats.internal.CodePageDoubt;
import org.argand.formats.internal.FolderWalk;
import org.argand.formats.internal.ForeignFiles;
import org.argand.formats.internal.ImportOptions;
import org.argand.formats.internal.InputLimits;
import org.jspecify.annotations.Nullable;

/** Reads any supported file: the one route for the command line, the workbench and scripts. It is thread-safe. */
public final class DataFiles {
    private static final String FORMAT = "format";

    private final Catalog catalog;
    private final List<Contribution<Importer>> importers;
    private final Settings options;
    private final @Nullable Contribution<Importer> forced;

    /** A reader with no import options. */
    public DataFiles(Catalog catalog) {
        this(catalog, Map.of());
    }

    /**
     * A reader with import options, from {@link #settings}.
     *
     * @throws UsageException for an unknown option or a bad value
     */
    public DataFiles(Catalog catalog, Map<String, String> options) {
        this.catalog = catalog;
        importers = catalog.list(ExtensionPoint.IMPORTERS);
        this.options = options.isEmpty() ? Settings.DEFAULTS : Settings.of(settings(catalog), options);
        forced = this.options.text().containsKey(FORMAT)
                ? catalog.require(ExtensionPoint.IMPORTERS, this.options.get(format(catalog)))
                : null;
    }

    /** All import options. */
    public static List<Setting<?>> settings(Catalog catalog) {
        Map<String, Setting<?>> all = new LinkedHashMap<>();
        all.put(FORMAT, format(catalog));
        for (Contribution<Importer> importer : catalog.list(ExtensionPoint.IMPORTERS)) {
            settingsOf(importer).forEach(setting -> all.putIfAbsent(setting.key(), setting));
        }
        return List.copyOf(all.values());
    }

    private static Setting<String> format(Catalog catalog) {
        List<String> ids = catalog.list(ExtensionPoint.IMPORTERS).stream()
                .map(Contribution::id)
                .toList();
        return Setting.choice(FORMAT, ids, "The importer to use, instead of the one that recognises the file")
                .optional();
    }

    private static List<Setting<?>> settingsOf(Contribution<Importer> importer) {
        try {
            return importer.load().map(Importer::settings).orElse(List.of());
        } catch (RuntimeException | LinkageError e) {
            return List.of(); // a faulty plug-in must not take the options of the others with it
        }
    }

    /**
     * The files that a FILE argument stands for: itself, or all those in a folder and its subfolders, in natural order
     * (cell2 before cell10) and without hidden ones. Subfolders are listed as the stream advances, and it needs no
     * closing. It never fails: a missing path, or a folder that is empty or unreadable, is passed on, and reading it
     * says why.
     */
    public static Stream<Path> expand(Path fileOrFolder) {
        return expand(fileOrFolder, remark -> {});
    }

    /** As {@link #expand(Path)}, with a remark for each pipe, socket or device in a folder. Reading one may never end, so they are left out. */
    public static Stream<Path> expand(Path fileOrFolder, Consumer<String> remarks) {
        if (!Files.isDirectory(fileOrFolder)) {
            return Stream.of(fileOrFolder);
        }
        return StreamSupport.stream(
                Spliterators.spliteratorUnknownSize(new FolderWalk(fileOrFolder, remarks), Spliterator.ORDERED), false);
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
        return read(open(file), kind);
    }

    /** As {@link #read(Path, Inputs.Kind)}, for bytes that may be in memory. */
    public List<Measurement> read(Source source, Inputs.Kind kind) {
        return guarded(source.name(), () -> {
            if (source.size() == 0) {
                throw new InputException("the file is empty; check that it was saved or copied completely");
            }
            Contribution<Importer> importer = importerOf(source);
            return withIgnoredOptions(
                    CodePageDoubt.noted(ofKind(readWith(importer, source), kind, source, importer), source, options),
                    importer);
        });
    }

    /**
     * The fits that another program saved in a file. A pipe has none, as it can be read only once.
     *
     * @throws InputException starting with the file's name, if it cannot be read
     */
    public List<SavedFit> savedFits(Path file) {
        if (!Files.isRegularFile(file)) {
            return List.of();
        }
        Source source = open(file);
        return guarded(source.name(), () -> importerOf(source).get().fits(source, options, catalog));
    }

    /** Whoever reverses the sign of a project's spectra, say, must hear that nothing happened. */
    private List<Measurement> withIgnoredOptions(List<Measurement> found, Contribution<Importer> importer) {
        if (options.text().isEmpty()) {
            return found;
        }
        List<String> ignored = ImportOptions.MEANING.stream()
                .filter(option -> !options.find(option).equals(Settings.DEFAULTS.find(option)))
                .map(Setting::key)
                .filter(key ->
                        settingsOf(importer).stream().noneMatch(own -> own.key().equals(key)))
                .toList();
        if (ignored.isEmpty()) {
            return found;
        }
        Notice notice = Notice.warning("--read " + String.join(", ", ignored) + " was not applied: the format "
                + importer.id() + " has no such option");
        return found.stream().map(measurement -> measurement.withNotice(notice)).toList();
    }

    /** Reading that may fail. */
    interface Reading<T> {
        T get() throws IOException;
    }

    /** Puts the file's name in front of whatever goes wrong. */
    static <T> T guarded(String name, Reading<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw new UnreadableFileException(name, new InputException(name + ": " + e.getMessage(), e));
        } catch (IOException e) {
            throw new UnreadableFileException(name, InputException.of(name, e));
        } catch (UncheckedIOException e) {
            throw new UnreadableFileException(name, InputException.of(name, e.getCause()));
        } catch (OutOfMemoryError e) {
            throw new UnreadableFileException(
                    name,
                    new InputException(name + ": it does not fit in memory; split it, or give Java more with -Xmx", e));
        }
    }

    static Source open(Path file) {
        return guarded(file.toString(), () -> {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                Files.newDirectoryStream(file).close();
                throw new InputException("it is a folder with no files to read; give a measurement file");
            }
            if (attributes.isRegularFile()) {
                InputLimits.check(attributes.size(), InputLimits.FILE_BYTES, "bytes");
                return Source.of(file);
            }
            try (InputStream in = Files.newInputStream(file)) {
                return inMemory(file.toString(), in);
            }
        });
    }

    /**
     * All that a stream such as stdin holds, under this name. The stream stays open.
     *
     * @throws InputException starting with the name, if it cannot be read or is too long
     */
    public static Source piped(String name, InputStream in) {
        return guarded(name, () -> inMemory(name, in));
    }

    /** A pipe has no size, and can be read only once. */
    private static Source inMemory(String name, InputStream in) throws IOException {
        byte[] content = in.readNBytes((int) InputLimits.PIPE_BYTES + 1);
        InputLimits.check(content.length, InputLimits.PIPE_BYTES, "bytes from a pipe");
        return Source.of(name, content);
    }

    private Contribution<Importer> importerOf(Source source) {
        Contribution<Importer> best = forced;
        Match surest = best == null ? Match.NO : Match.CERTAIN;
        for (int i = 0; i < importers.size() && surest != Match.CERTAIN; i++) {
            Match match = match(importers.get(i), source);
            if (match.compareTo(surest) > 0) {
                best = importers.get(i);
                surest = match;
            }
        }
        if (best == null) {
            throw new InputException(ForeignFiles.describe(source));
        }
        return best;
    }

    private static Match match(Contribution<Importer> importer, Source source) {
        try {
            Optional<Importer> loaded = importer.load();
            return loaded.isEmpty()
                    ? Match.NO
                    : Objects.requireNonNullElse(loaded.get().recognise(source), Match.NO);
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            return Match.NO; // a faulty plug-in must not keep the others from their files
        }
    }

    private List<Measurement> readWith(Contribution<Importer> importer, Source source) throws IOException {
        try {
            return List.copyOf(importer.get().read(source, options));
        } catch (InputException | UsageException | UncheckedIOException | CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            throw new InputException(
                    "the importer " + importer.id() + " of " + importer.bundle() + " failed (" + e
                            + "); report that to its authors, or choose another with --read format=ID",
                    e);
        }
    }

    private static List<Measurement> ofKind(
            List<Measurement> all, Inputs.Kind kind, Source source, Contribution<Importer> importer) {
        List<Measurement> found = new ArrayList<>();
        int spectra = 0;
        int records = 0;
        for (Measurement measurement : all) {
            int index = measurement instanceof Spectrum ? spectra++ : records++;
            if (kind.accepts(measurement)) {
                found.add(measurement.withOrigin(new Origin(
                        source.name(),
                        index,
                        importer.id(),
                        measurement.origin().simulated())));
            }
        }
        if (found.isEmpty()) {
            String other = spectra > 0
                    ? ", but " + spectra + " " + Inputs.Kind.SPECTRA.noun(spectra)
                            + "; use a command for spectra, such as read or fit"
                    : ", but " + records + " " + Inputs.Kind.RECORDS.noun(records)
                            + " of current and voltage; see read --records, or give an impedance measurement";
            throw new InputException("this file (" + importer.label() + ") holds no "
                    + (kind == Inputs.Kind.SPECTRA ? "impedance " : "") + kind.noun(1) + (all.isEmpty() ? "" : other));
        }
        return List.copyOf(found);
    }
}
