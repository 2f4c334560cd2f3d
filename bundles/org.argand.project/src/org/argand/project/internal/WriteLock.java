package org.argand.project.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Lets one writer at a time, in any process, check and replace a project. The system frees the lock of a killed process.
 * A thread that holds a project's lock may take it again.
 */
public final class WriteLock implements Closeable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Duration PAUSE = Duration.ofMillis(10);

    /** The system's locks belong to a whole process, so its own threads must take turns. */
    private static final ReentrantLock THREADS = new ReentrantLock();

    /** The lock files of the thread whose turn it is. */
    private static final Set<Path> HELD = new HashSet<>();

    private final Path file;
    private final @Nullable FileChannel channel;

    private WriteLock(Path file, @Nullable FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Waits for the lock of a project, which need not exist yet. */
    public static WriteLock acquire(Path project) throws IOException {
        Path file = Storage.companion(project, "lock");
        THREADS.lock();
        try {
            WriteLock lock = new WriteLock(file, HELD.contains(file) ? null : await(file));
            HELD.add(file);
            return lock;
        } catch (IOException | RuntimeException e) {
            THREADS.unlock();
            throw e;
        }
    }

    private static FileChannel await(Path file) throws IOException {
        for (long start = System.nanoTime(); System.nanoTime() - start < PATIENCE.toNanos(); ) {
            FileChannel channel = attempt(file);
            if (channel != null) {
                return channel;
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        throw new IOException("another program has been writing it for a minute; if none is, delete " + file);
    }

    private static @Nullable FileChannel attempt(Path file) throws IOException {
        FileChannel channel;
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (AccessDeniedException e) {
            if (Files.isWritable(file.getParent())) {
                return null; // another user's lock file, or one that Windows is deleting
            }
            throw e;
        }
        boolean held = false;
        try {
            held = channel.tryLock() != null && channel.size() == 0;
            return held ? channel : null;
        } finally {
            if (!held) {
                channel.close();
            }
        }
    }

    /** Deletes the lock file, and then marks it, so that a rival who opened it just before starts again. */
    @Override
    public void close() throws IOException {
        try (FileChannel held = channel) {
            if (held != null && HELD.remove(file) && file.toFile().delete()) {
                held.write(ByteBuffer.allocate(1));
            }
        } finally {
            THREADS.unlock();
        }
    }
}
