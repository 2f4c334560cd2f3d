package org.argand.workbench.internal.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.argand.core.Parallel;
import org.argand.core.Progress;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Outcome;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;

/**
 * A workflow's results for the spectra that a page shows, worked out in the background and not stored in the project. A new
 * request stops the last one, and keeps what is still true.
 */
public final class LiveResults {
    private static final long NANOS_BETWEEN_CALLS = 300_000_000;

    /** One run, with the spectrum as it was then. */
    public record Entry(Dataset dataset, Map<String, String> settings, Outcome outcome) {
        /** Nothing if the run failed. */
        public Optional<Result> result() {
            return outcome instanceof Outcome.Done done ? Optional.of(done.result()) : Optional.empty();
        }

        /** Why the run failed; empty if it did not. */
        public String failure() {
            return outcome instanceof Outcome.Failed failed ? failed.cause() : "";
        }
    }

    private final Session session;
    private final String workflow;
    private final Runnable arrived;
    private final Map<String, Entry> known = new HashMap<>();
    private final AtomicLong newest = new AtomicLong();
    private long announced = System.nanoTime();
    private int pending;
    private List<Dataset> wanted = List.of();
    private Map<String, String> settings = Map.of();

    /** The listener is called on the UI thread whenever results have come in. */
    public LiveResults(Session session, String workflow, Runnable arrived) {
        this.session = session;
        this.workflow = workflow;
        this.arrived = arrived;
    }

    /**
     * Starts what is missing, in this order.
     *
     * @throws org.argand.core.UsageException for a bad setting
     */
    public void request(List<Dataset> spectra, Map<String, String> given) {
        if (spectra.equals(wanted) && given.equals(settings)) {
            return;
        }
        long request = newest.incrementAndGet();
        Progress untilReplaced = new Progress() {
            @Override
            public boolean isCancelled() {
                return request != newest.get();
            }
        };
        Context context = Context.of(session.catalog()).withProgress(untilReplaced);
        Job job = Job.of(context, workflow, given).amongMany();
        Selection selection = session.selection();
        wanted = spectra;
        settings = given;
        known.keySet().removeIf(id -> selection.project().find(id).isEmpty());
        List<Dataset> missing =
                spectra.stream().filter(dataset -> !isKnown(dataset)).toList();
        pending = missing.size();
        if (!missing.isEmpty()) {
            Thread.ofPlatform().daemon().name("argand-" + workflow).start(() -> {
                try {
                    Parallel.stream(
                            missing.iterator(),
                            context.threads(),
                            dataset -> new Entry(dataset, given, job.attempt(List.of(selection.input(dataset)))),
                            entry -> session.front().execute(() -> keep(entry, request)));
                } catch (CancellationException e) {
                    // A newer request has taken over.
                }
            });
        }
    }

    /** Many results in quick succession give one call of the listener, which may have much to draw. */
    private void keep(Entry entry, long request) {
        if (request == newest.get()) {
            known.put(entry.dataset.id(), entry);
            pending--;
            if (pending == 0 || System.nanoTime() - announced > NANOS_BETWEEN_CALLS) {
                arrived.run();
                announced = System.nanoTime();
            }
        }
    }

    private boolean isKnown(Dataset dataset) {
        return known.get(dataset.id()) instanceof Entry entry
                && entry.dataset == dataset
                && entry.settings.equals(settings);
    }

    /** The newest result of each requested spectrum that has one. While any is {@link #pending}, some may be earlier ones. */
    public List<Entry> entries() {
        return wanted.stream()
                .flatMap(dataset -> Stream.ofNullable(known.get(dataset.id())))
                .toList();
    }

    /** How many of the requested results are still to come. */
    public int pending() {
        return pending;
    }

    /** Keeps the results in the project, as one step of the undo history. */
    public void store(String label, Function<Result, String> name) {
        session.edit(
                label,
                editor -> entries()
                        .forEach(entry -> entry.result()
                                .ifPresent(result ->
                                        editor.addResult(name.apply(result), result, List.of(entry.dataset)))));
    }

    /** For a page that is closed. */
    public void cancel() {
        newest.incrementAndGet();
    }
}
