package org.argand.project.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.argand.core.io.AtomicFile;
import org.jspecify.annotations.Nullable;

/** One document's files in the recovery folder: the copy, a note of whose copy it is, and a lock that its owner holds. */
public final class RecoverySlot {
    /** The project that a copy belongs to, with the stamp that its file had. */
    public record Source(@Nullable Path project, String stamp) {}

    /** This process's own copies. Their lock files are never probed, since closing one would free its lock. */
    private static final Set<Path> OWNED = ConcurrentHashMap.newKeySet();

    private final Path copy;
    private @Nullable FileChannel lock;

    public RecoverySlot(Path copy) {
        this.copy = copy;
    }

    public static RecoverySlot fresh(Path folder) {
        return new RecoverySlot(folder.resolve(UUID.randomUUID() + ".argand"));
    }

    public Path copy() {
        return copy;
    }

    private Path beside(String ending) {
        return copy.resolveSibling(copy.getFileName() + ending);
    }

    /** The copy goes first: with an older note, a kill in between can only cause a needless conflict. */
    public void write(Source source, AtomicFile.Content content) throws IOException {
        if (lock == null) {
            claim();
            note(source);
        }
        AtomicFile.write(copy, content);
        note(source);
    }

    private void claim() throws IOException {
        Files.createDirectories(copy.toAbsolutePath().getParent());
        OWNED.add(copy.getFileName());
        FileChannel channel = FileChannel.open(beside(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        lock = channel;
        channel.lock();
    }

    private void note(Source source) {
        Properties note = new Properties();
        Path project = source.project();
        if (project != null) {
            note.setProperty("project", project.toAbsolutePath().normalize().toString());
            note.setProperty("stamp", source.stamp());
        }
        AtomicFile.write(beside(".properties"), out -> note.store(out, null));
    }

    /** Without a readable note, the copy is that of a project that was never saved. */
    public Source source() {
        try (InputStream in = Files.newInputStream(beside(".properties"))) {
            Properties note = new Properties();
            note.load(in);
            String project = note.getProperty("project");
            return new Source(project == null ? null : Path.of(project), note.getProperty("stamp", ""));
        } catch (IOException | IllegalArgumentException e) {
            return new Source(null, "");
        }
    }

    /** Whether the program that wrote the copy has ended. */
    public boolean isAbandoned() {
        synchronized (OWNED) {
            if (OWNED.contains(copy.getFileName())) {
                return false;
            }
            try (FileChannel probe = FileChannel.open(beside(".lock"), StandardOpenOption.WRITE)) {
                return probe.tryLock() != null;
            } catch (IOException noLock) {
                return true;
            }
        }
    }

    /** Deletes all of its files, as far as it can. A copy that stays behind is merely offered once more. */
    public void delete() {
        copy.toFile().delete();
        beside(".properties").toFile().delete();
        try (FileChannel held = lock) {
            lock = null;
            Files.deleteIfExists(beside(".lock"));
            Storage.removeLeftovers(Storage.companion(copy, ""));
        } catch (IOException e) {
            // Only litter is left, or the folder was never made.
        }
        OWNED.remove(copy.getFileName());
    }
}
