package org.argand.workbench.internal.session;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.argand.core.ArgandException;

/** Computes what a view shows off the UI thread. Of several requests, only the newest is answered. */
public final class Latest {
    private static final Executor WORKER = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().daemon().name("argand-views").factory());

    private final Session.Front front;
    private final AtomicLong newest = new AtomicLong();

    public Latest(Session.Front front) {
        this.front = front;
    }

    public <T> void compute(Supplier<T> work, Consumer<T> show) {
        long request = newest.incrementAndGet();
        WORKER.execute(() -> {
            if (request == newest.get()) {
                Runnable answer = attempt(work, show);
                front.execute(() -> {
                    if (request == newest.get()) {
                        answer.run();
                    }
                });
            }
        });
    }

    private <T> Runnable attempt(Supplier<T> work, Consumer<T> show) {
        try {
            T content = work.get();
            return () -> show.accept(content);
        } catch (RuntimeException | LinkageError e) {
            return () -> front.warn(ArgandException.describe(e));
        }
    }

    /** For a view that is closed. */
    public void cancel() {
        newest.incrementAndGet();
    }
}
