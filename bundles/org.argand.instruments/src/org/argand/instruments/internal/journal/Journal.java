package org.argand.instruments.internal.journal;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.instrument.Point;
import org.argand.core.instrument.Sample;
import org.jspecify.annotations.Nullable;

/**
 * Appends each event of a measurement to a file as it happens, and never changes what is there. Every line is with the
 * operating system before the next point is asked for, which is enough to survive a kill; against a power cut, lines are
 * forced to disk at the end of each step and otherwise up to twenty times a second.
 */
public final class Journal implements AutoCloseable {
    private static final long SYNC_NANOS = 50_000_000;
    /** The lock is on a byte far past the end, because on Windows a lock also keeps readers out. */
    private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;
    /** A file lock holds against other processes only. */
    private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

    private final @Nullable Path path;
    private final @Nullable RandomAccessFile file;
    private Recording recording = new Recording();
    private long syncedNanos = System.nanoTime();
    private boolean removeIfEmpty;

    private Journal(@Nullable Path path, @Nullable RandomAccessFile file) {
        this.path = path;
        this.file = file;
    }

    /** A journal that is kept in memory only. */
    public static Journal inMemory() {
        return new Journal(null, null);
    }

    /** Starts a new file. An existing one is never overwritten. */
    public static Journal create(Path path) {
        try {
            Files.createFile(path);
            Journal journal = locked(path);
            journal.removeIfEmpty = true;
            return journal;
        } catch (FileAlreadyExistsException e) {
            throw new UsageException("the journal " + path + " already exists; name another, or resume its plan", e);
        } catch (IOException e) {
            throw InputException.of("cannot write the journal " + path, e);
        }
    }

    /** Goes on with a file. Nothing in it changes before {@link #start}. */
    public static Journal resume(Path path) {
        try {
            Journal journal = locked(path);
            try {
                journal.readBack();
                return journal;
            } catch (IOException | InputException e) {
                journal.close();
                throw new IOException(e.getMessage(), e);
            }
        } catch (IOException e) {
            throw InputException.of("cannot resume " + path, e);
        }
    }

    private void readBack() throws IOException {
        RandomAccessFile open = file;
        if (open != null) {
            // Through the same descriptor: closing another one for this file would drop the lock.
            recording = Recording.read(new BufferedInputStream(new FileInputStream(open.getFD())));
            if (recording.length() == 0 && open.length() > 0) {
                throw new InputException("this is not a journal");
            }
        }
    }

    private static Journal locked(Path path) throws IOException {
        Path real = path.toRealPath();
        RandomAccessFile file = null;
        if (OPEN.add(real)) {
            boolean ours = false;
            try {
                file = new RandomAccessFile(real.toFile(), "rw");
                ours = file.getChannel().tryLock(LOCKED_BYTE, 1, false) != null;
                if (ours) {
                    return new Journal(real, file);
                }
            } finally {
                if (!ours) {
                    OPEN.remove(real);
                    if (file != null) {
                        file.close();
                    }
                }
            }
        }
        throw new IOException("another measurement is writing it; stop that first");
    }

    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    public Recording recording() {
        return recording;
    }

    /** Records a start or a resumption, after dropping a line that a crash cut off. */
    public void start(Recording.Header header) {
        RandomAccessFile open = file;
        if (open != null) {
            try {
                open.setLength(recording.length());
                open.seek(recording.length());
            } catch (IOException e) {
                throw InputException.of("cannot write the journal " + path, e);
            }
        }
        if (recording.length() == 0) {
            write(Recording.SIGNATURE, Recording.VERSION);
        }
        String nature = header.simulated() ? "simulated" : "measured";
        write("run", header.started(), header.instrument(), header.driver(), header.identity(), nature, header.plan());
    }

    public StepAttempt begin(int step, StepAttempt.Kind kind, double timeS, Conditions conditions) {
        write("begin", step, kind, timeS);
        label(conditions);
        return recording.takes().getLast();
    }

    /** Adds conditions to the current step. They take the place of any of the same name. */
    public void label(Conditions conditions) {
        conditions.values().forEach((name, value) -> {
            switch (value) {
                case Value.Quantity quantity ->
                    write("number", name, quantity.value(), quantity.unit().id());
                case Value.Text text -> write("text", name, text.text());
            }
        });
    }

    public void point(double timeS, Point point) {
        write(
                "point",
                timeS,
                point.frequencyHz(),
                point.impedance().re(),
                point.impedance().im(),
                point.dcResponse().orElse(Double.NaN),
                point.range(),
                point.quality(),
                point.voidsSweep() ? Recording.WHOLE_SWEEP + point.remark() : point.remark());
    }

    public void sample(Sample sample) {
        write("sample", sample.timeS(), sample.currentA(), sample.voltageV());
    }

    /** Adds a notice to the current step, unless it has it already. */
    public void note(Notice notice) {
        if (!recording.takes().getLast().notices.contains(notice)) {
            write("note", notice.level(), notice.text());
        }
    }

    public void end(double timeS) {
        syncedNanos -= SYNC_NANOS;
        write("end", timeS);
    }

    private void write(Object... fields) {
        String line = Recording.line(fields);
        recording.add(line);
        RandomAccessFile open = file;
        if (open == null) {
            return;
        }
        try {
            open.write((line + "\n").getBytes(StandardCharsets.UTF_8));
            if (System.nanoTime() - syncedNanos >= SYNC_NANOS) {
                open.getFD().sync();
                syncedNanos = System.nanoTime();
            }
        } catch (IOException e) {
            throw InputException.of("cannot write the journal " + path, e);
        }
    }

    /** Closes the file. A new one in which nothing was measured is removed, so that its name can be used again. */
    @Override
    public void close() {
        RandomAccessFile open = file;
        Path real = path;
        if (open == null || real == null) {
            return;
        }
        try {
            open.close();
            if (removeIfEmpty && recording.takes().isEmpty()) {
                Files.delete(real);
            }
        } catch (IOException e) {
            return; // every line is written already, and a failure here must not hide how the measurement ended
        } finally {
            OPEN.remove(real);
        }
    }
}
