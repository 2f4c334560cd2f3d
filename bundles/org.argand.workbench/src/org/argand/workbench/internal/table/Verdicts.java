package org.argand.workbench.internal.table;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.argand.analysis.validation.KramersKronig;
import org.argand.analysis.validation.Validation;
import org.argand.analysis.validation.Verdict;
import org.argand.core.ArgandException;
import org.argand.core.Spectrum;
import org.argand.project.Dataset;

/** Validates every spectrum of the project in the background, each time its mask changes. */
public final class Verdicts {
    private static final long NANOS_BETWEEN_REPORTS = 400_000_000;
    private static final Executor WORKER = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().daemon().name("argand-verdicts").factory());

    /**
     * What the Kramers-Kronig test says.
     *
     * @param verdict none if the spectrum cannot be tested
     */
    public record Judgement(Optional<Verdict> verdict, String reason) {}

    /** A dataset's points never change, so its id and mask say what was tested. */
    private record Tested(String id, BitSet mask) {
        static Tested of(Dataset dataset) {
            return new Tested(dataset.id(), dataset.mask());
        }
    }

    private final Map<Tested, Judgement> known = new ConcurrentHashMap<>();
    private final AtomicLong newest = new AtomicLong();
    private final Runnable changed;

    /** The listener is told of new verdicts, on another thread. */
    public Verdicts(Runnable changed) {
        this.changed = changed;
    }

    /** None for a time record, or while the test is still to come. */
    public Optional<Judgement> of(Dataset dataset) {
        return Optional.ofNullable(known.get(Tested.of(dataset)));
    }

    /** Tests those that have no verdict yet, in place of any earlier request. */
    public void request(List<Dataset> datasets) {
        long request = newest.incrementAndGet();
        WORKER.execute(() -> {
            known.keySet().retainAll(datasets.stream().map(Tested::of).collect(Collectors.toSet()));
            long reported = System.nanoTime();
            boolean news = false;
            for (Dataset dataset : datasets) {
                if (request == newest.get()
                        && dataset.used() instanceof Spectrum used
                        && of(dataset).isEmpty()) {
                    known.put(Tested.of(dataset), judge(used));
                    news = true;
                }
                if (news && (dataset == datasets.getLast() || System.nanoTime() - reported > NANOS_BETWEEN_REPORTS)) {
                    changed.run();
                    reported = System.nanoTime();
                    news = false;
                }
            }
        });
    }

    private static Judgement judge(Spectrum spectrum) {
        try {
            Validation found = KramersKronig.automatic().test(spectrum);
            return new Judgement(Optional.of(found.verdict()), found.reason());
        } catch (ArgandException e) {
            return new Judgement(Optional.empty(), ArgandException.describe(e));
        }
    }
}
