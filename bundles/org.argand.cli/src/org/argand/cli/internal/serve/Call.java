package org.argand.cli.internal.serve;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.argand.core.ArgandException;
import org.argand.core.InputException;
import org.argand.core.Progress;
import org.argand.core.UsageException;
import org.argand.report.Json;

/** One request on its way: it sends the request's events, and hears of its cancelling and of the operator's replies. */
final class Call implements Progress {
    private static final long REPORT_NANOS = 100_000_000;
    private static final long WAIT_MILLIS = 100;

    private final Object id;
    private final Fields request;
    private final Progress engine;
    private final Consumer<List<Map<String, Object>>> out;
    private volatile boolean cancelled;
    private long nextReport = System.nanoTime() + REPORT_NANOS;
    private double lastFraction;
    private String lastActivity = "";
    private boolean asking;
    private boolean agreed;
    private boolean unattended;
    private boolean ended;

    Call(Object id, Fields request, Progress engine, Consumer<List<Map<String, Object>>> out) {
        this.id = id;
        this.request = request;
        this.engine = engine;
        this.out = out;
    }

    Object id() {
        return id;
    }

    Fields request() {
        return request;
    }

    /** Sends an event with these keys and values, unless the request has had its last. */
    synchronized void send(String event, Object... keysAndValues) {
        if (!ended) {
            out.accept(List.of(event(event, keysAndValues)));
        }
    }

    private Map<String, Object> event(String name, Object... keysAndValues) {
        Map<String, Object> line = Json.ordered("id", id, "event", name);
        line.putAll(Json.ordered(keysAndValues));
        return line;
    }

    /** Sends the last item together with the end, so that the client is woken only once. */
    synchronized void finishWith(Map<String, Object> item) {
        out.accept(List.of(event("item", "value", item), event("done")));
        ended = true;
    }

    synchronized void finish() {
        send("done");
        ended = true;
    }

    synchronized void fail(Throwable failure) {
        send("error", "kind", kind(failure), "message", message(failure));
        ended = true;
    }

    static String kind(Throwable failure) {
        return switch (failure) {
            case CancellationException e -> "cancelled";
            case UsageException e -> "usage";
            case InvalidPathException e -> "usage";
            case InputException e -> "input";
            default -> "internal";
        };
    }

    static String message(Throwable failure) {
        return switch (failure) {
            case CancellationException e -> "cancelled";
            case InvalidPathException e -> "'" + e.getInput() + "' cannot be a file's name here: " + e.getReason();
            case OutOfMemoryError e -> "out of memory; allow more, as with ARGAND_JAVA_OPTS=-Xmx8g";
            default -> ArgandException.describe(failure);
        };
    }

    void cancel() {
        cancelled = true;
    }

    @Override
    public boolean isCancelled() {
        return cancelled || engine.isCancelled();
    }

    @Override
    public synchronized void report(double fraction, String activity) {
        lastFraction = fraction;
        lastActivity = activity;
        if (System.nanoTime() - nextReport >= 0) {
            repeatProgress();
        }
    }

    synchronized void repeatProgress() {
        nextReport = System.nanoTime() + REPORT_NANOS;
        send("progress", "fraction", lastFraction, "activity", lastActivity);
    }

    @Override
    public void caution(String risk) {
        send("caution", "text", risk);
    }

    @Override
    public synchronized boolean confirm(String question) {
        asking = true;
        agreed = false;
        send("question", "text", question);
        try {
            while (asking && !unattended && !isCancelled()) {
                wait(WAIT_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        asking = false;
        return agreed && !isCancelled();
    }

    /** A reply counts only for a question that has been asked. */
    synchronized void reply(boolean yes) {
        if (asking) {
            agreed = yes;
            asking = false;
            notifyAll();
        }
    }

    /** No reply can come any more, so every question is declined. */
    synchronized void leaveUnattended() {
        unattended = true;
        notifyAll();
    }
}
