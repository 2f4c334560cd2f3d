package org.argand.workbench.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs work off the UI thread, and hands its answer back on that thread. */
public final class Tasks {
    private final Executor ui;
    private final Runnable changed;
    private final Consumer<Throwable> failed;
    private final List<Task> running = new ArrayList<>();
    private final AtomicBoolean changePending = new AtomicBoolean();

    /** Both listeners are called on the UI thread. */
    public Tasks(Executor ui, Runnable changed, Consumer<Throwable> failed) {
        this.ui = ui;
        this.changed = changed;
        this.failed = failed;
    }

    /** Starts the work on a thread of its own. Work that fails or throws a cancellation gives no answer. */
    public <T> Task start(String title, Function<Task, T> work, Consumer<T> done) {
        Task task = new Task(title, this::announce, System::nanoTime);
        running.add(task);
        CompletableFuture.supplyAsync(
                        () -> work.apply(task),
                        job -> Thread.ofPlatform().name("argand-task").start(job))
                .whenCompleteAsync((answer, failure) -> finish(task, () -> done.accept(answer), failure), ui);
        announce();
        return task;
    }

    private void finish(Task task, Runnable deliver, @Nullable Throwable wrapped) {
        running.remove(task);
        try {
            if (wrapped == null) {
                deliver.run();
            } else if (wrapped.getCause() instanceof Throwable failure && !(failure instanceof CancellationException)) {
                failed.accept(failure);
            }
        } catch (RuntimeException e) {
            failed.accept(e);
        }
        changed.run();
    }

    /** Many reports in quick succession reach the UI thread as one. */
    private void announce() {
        if (changePending.compareAndSet(false, true)) {
            ui.execute(() -> {
                changePending.set(false);
                changed.run();
            });
        }
    }

    /** Oldest first. */
    public List<Task> running() {
        return List.copyOf(running);
    }

    public void cancelAll() {
        running.forEach(Task::cancel);
    }
}
