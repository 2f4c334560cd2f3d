package org.argand.cli.internal.serve;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.argand.core.Argand;
import org.argand.core.UsageException;
import org.argand.core.workflow.Context;
import org.argand.report.Json;

/** Answers requests one after the other. A second thread goes on reading, so that a running request can be cancelled. */
public final class Server {
    /** It changes only if a client of an earlier one could no longer work. */
    private static final int PROTOCOL = 1;

    private static final int MOST_WAITING = 16;
    private static final long POLL_MILLIS = 100;
    private static final long SIGN_OF_LIFE_MILLIS = 1000;

    private final Context context;
    private final Consumer<List<Map<String, Object>>> out;
    private final OutputGuard guard;
    private final BlockingQueue<Call> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
    private final Queue<Call> unfinished = new ConcurrentLinkedQueue<>();
    private volatile boolean inputClosed;

    /**
     * An engine that stops when the context's progress is cancelled.
     *
     * @param out writes events, one a line; it is called from several threads
     */
    public Server(Context context, Consumer<List<Map<String, Object>>> out, OutputGuard guard) {
        this.context = context;
        this.out = out;
        this.guard = guard;
    }

    /** Returns when the input has closed and all its requests are answered. */
    public void serve(InputStream in) {
        out.accept(List.of(Json.ordered(
                "event",
                "ready",
                "protocol",
                PROTOCOL,
                "version",
                Argand.version(),
                "max_request_bytes",
                RequestReader.MOST_BYTES)));
        Thread listener =
                Thread.ofPlatform().daemon().name("argand-requests").start(() -> listen(new RequestReader(in)));
        try {
            while (!inputClosed || !waiting.isEmpty()) {
                context.progress().checkCancelled();
                Call call = waiting.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
                if (call != null) {
                    answer(call);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            listener.interrupt();
        }
    }

    private void answer(Call call) {
        try {
            call.checkCancelled();
            new Methods(context.withProgress(call), call, guard).answer();
            call.finish();
        } catch (RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError e) {
            call.fail(e);
        } finally {
            unfinished.remove(call);
        }
    }

    private void listen(RequestReader reader) {
        try {
            try {
                boolean open = true;
                while (open) {
                    open = takeNext(reader);
                }
            } finally {
                inputClosed = true;
            }
            unfinished.forEach(Call::leaveUnattended);
            // The input also closes when the client dies. Only a write that fails tells so, and cancels the work.
            while (!unfinished.isEmpty()) {
                Thread.sleep(SIGN_OF_LIFE_MILLIS);
                unfinished.stream().findFirst().ifPresent(Call::repeatProgress);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** False at the end of the input. */
    private boolean takeNext(RequestReader reader) throws InterruptedException {
        try {
            Optional<Fields> request = reader.next();
            if (request.isPresent()) {
                take(request.get());
            }
            return request.isPresent();
        } catch (UsageException e) {
            refuse(e);
            return true;
        } catch (IOException | OutOfMemoryError e) {
            refuse(e);
            return false;
        }
    }

    private void refuse(Throwable failure) {
        out.accept(
                List.of(Json.ordered("event", "error", "kind", Call.kind(failure), "message", Call.message(failure))));
    }

    private void take(Fields request) throws InterruptedException {
        Object id = request.find("id")
                .filter(given -> given instanceof String || given instanceof Double)
                .orElseThrow(() -> new UsageException("a request needs an 'id', which is a number or text"));
        List<Call> named =
                unfinished.stream().filter(call -> call.id().equals(id)).toList();
        Object method = request.find("method").orElse("");
        if (method.equals("cancel")) {
            named.forEach(Call::cancel);
        } else if (method.equals("reply")) {
            named.forEach(call -> call.reply(request.find("yes").equals(Optional.of(true))));
        } else {
            Call call = new Call(id, request, context.progress(), out);
            unfinished.add(call);
            waiting.put(call);
        }
    }
}
