package org.argand.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

/** Works on many items at once and gives the answers in the items' order, so the thread count never changes a result. */
public final class Parallel {
    /** How far the workers may run ahead of the oldest unfinished item. It bounds the memory held. */
    private static final int AHEAD_PER_THREAD = 64;

    private Parallel() {}

    public static <T, R> List<R> map(List<T> items, int threads, Function<T, R> work) {
        List<R> answers = new ArrayList<>(items.size());
        stream(items.iterator(), Math.min(threads, items.size()), work, answers::add);
        return answers;
    }

    /**
     * Streams items through {@code work} in bounded memory. The iterator and the sink are called on the caller's thread
     * only. An exception from {@code work} ends the stream and is thrown here.
     */
    public static <T, R> void stream(Iterator<T> items, int threads, Function<T, R> work, Consumer<R> sink) {
        if (threads <= 1) {
            items.forEachRemaining(item -> sink.accept(work.apply(item)));
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(
                threads, Thread.ofPlatform().daemon().name("argand-worker-", 1).factory());
        try {
            Deque<Future<R>> pending = new ArrayDeque<>();
            while (items.hasNext()) {
                T item = items.next();
                pending.add(pool.submit(() -> work.apply(item)));
                while (!pending.isEmpty()
                        && (pending.size() >= threads * AHEAD_PER_THREAD
                                || pending.getFirst().isDone())) {
                    sink.accept(await(pending.removeFirst()));
                }
            }
            pending.forEach(future -> sink.accept(await(future)));
        } finally {
            pool.shutdownNow();
        }
    }

    private static <R> R await(Future<R> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        }
    }
}
