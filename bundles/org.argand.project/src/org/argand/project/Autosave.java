package org.argand.project;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.argand.core.ArgandException;
import org.argand.core.InputException;
import org.argand.project.internal.RecoverySlot;
import org.jspecify.annotations.Nullable;

/** Keeps a recovery copy of one document while that has unsaved changes. It never writes the project's own file. */
public final class Autosave implements AutoCloseable {
    private final ProjectDocument document;
    private final RecoverySlot slot;
    private final Consumer<String> failures;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("Autosave").daemon().factory());
    private final Consumer<Change> afterSave = this::changed;
    private EditableModel.@Nullable State copied;
    private ProjectDocument.@Nullable SavePoint copiedFrom;
    private boolean closed;

    Autosave(ProjectDocument document, Path folder, Duration interval, Consumer<String> failures) {
        this.document = document;
        this.failures = failures;
        slot = RecoverySlot.fresh(folder);
        timer.scheduleWithFixedDelay(this::saveNow, interval.toNanos(), interval.toNanos(), TimeUnit.NANOSECONDS);
        document.addListener(afterSave);
    }

    /** A copy from before a save would offer older work as if it were newer. */
    private void changed(Change change) {
        if (change.kind() == Change.Kind.SAVE) {
            saveNow();
        }
    }

    /** Brings the copy up to date on the caller's thread, and tells whether that worked. */
    public synchronized boolean saveNow() {
        if (closed) {
            return false;
        }
        try {
            ProjectDocument.SavePoint saved = document.savePoint();
            if (!document.isDirty()) {
                slot.delete();
                copied = null;
            } else if (copied != document.model().state() || copiedFrom != saved) {
                EditableModel.Frozen frozen = document.model().freeze();
                slot.write(new RecoverySlot.Source(saved.file(), saved.stamp()), frozen.content());
                copied = frozen.state();
                copiedFrom = saved;
            }
            return true;
        } catch (IOException e) {
            failures.accept(
                    InputException.of("cannot autosave to " + slot.copy(), e).getMessage());
        } catch (RuntimeException e) {
            failures.accept("cannot autosave: " + ArgandException.describe(e));
        }
        return false;
    }

    /** Stops, and deletes the copy. */
    @Override
    public synchronized void close() {
        closed = true;
        document.removeListener(afterSave);
        timer.shutdown();
        slot.delete();
    }
}
