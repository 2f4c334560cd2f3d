package org.argand.batch;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import org.argand.core.Measurement;
import org.argand.core.Parallel;
import org.argand.core.workflow.Outcome;

/**
 * Reads files and works on each of their measurements on several cores, in bounded memory. It uses the cores whether
 * there are many files or many spectra in one, and gives the outcomes in input order.
 */
public final class Pipeline {
    /** Gets the outcomes, on the caller's thread. A file that cannot be read gives one failure without inputs. */
    public interface Sink {
        void accept(Path file, Outcome outcome);

        /** Called after a file's last outcome. */
        default void finished(Path file) {}
    }

    /** A file that has been read: either all its work is done, or it is still to be shared among the cores. */
    private record Loaded(Path file, List<Outcome> done, List<Measurement> waiting) {}

    private final Function<Path, List<Measurement>> reader;
    private final Function<Measurement, Outcome> work;
    private final int threads;
    private final Semaphore cores;

    public Pipeline(Function<Path, List<Measurement>> reader, Function<Measurement, Outcome> work, int threads) {
        this.reader = reader;
        this.work = work;
        this.threads = threads;
        cores = new Semaphore(threads);
    }

    public void run(Iterator<Path> files, Sink sink) {
        Parallel.stream(files, threads, file -> onOneCore(() -> load(file)), loaded -> {
            loaded.done.forEach(outcome -> sink.accept(loaded.file, outcome));
            Parallel.stream(
                    loaded.waiting.iterator(),
                    Math.min(threads, loaded.waiting.size()),
                    input -> onOneCore(() -> work.apply(input)),
                    outcome -> sink.accept(loaded.file, outcome));
            sink.finished(loaded.file);
        });
    }

    private Loaded load(Path file) {
        List<Measurement> inputs;
        try {
            inputs = reader.apply(file);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            return new Loaded(file, List.of(new Outcome.Failed(List.of(), e)), List.of());
        }
        return inputs.size() == 1
                ? new Loaded(file, List.of(work.apply(inputs.getFirst())), List.of())
                : new Loaded(file, List.of(), inputs);
    }

    private <T> T onOneCore(Supplier<T> task) {
        cores.acquireUninterruptibly();
        try {
            return task.get();
        } finally {
            cores.release();
        }
    }
}
