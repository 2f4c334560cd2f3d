package org.argand.workbench.internal.instrument;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.LongSupplier;
import org.argand.core.Measurement;
import org.argand.core.Progress;

/** What a running measurement has told so far: its step, the time left, its risks and the data of the latest steps. */
public final class LiveProgress {
    private static final int KEPT_STEPS = 8;

    /**
     * Where the measurement stands.
     *
     * @param step counted from 1
     * @param stepLeftS NaN in a wait whose end is not known
     */
    public record Position(int step, double stepLeftS, double totalLeftS) {}

    private record Report(Position position, long nanos) {}

    private final LongSupplier nanoTime;
    private final NavigableMap<Integer, Measurement> data = new ConcurrentSkipListMap<>();
    private final List<String> risks = new CopyOnWriteArrayList<>();

    private volatile Optional<Report> latest = Optional.empty();
    private volatile boolean waitsForOperator;

    public LiveProgress(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
    }

    /** An instrument is silent during a slow point, so the times count down by themselves, up to the end of the step. */
    public Optional<Position> position() {
        return latest.map(report -> {
            Position then = report.position;
            double passedS = waitsForOperator || Double.isNaN(then.stepLeftS)
                    ? 0
                    : Math.min(then.stepLeftS, (nanoTime.getAsLong() - report.nanos) / 1e9);
            return new Position(then.step, then.stepLeftS - passedS, then.totalLeftS - passedS);
        });
    }

    /** The points of the last few steps that gave any, by step. */
    public NavigableMap<Integer, Measurement> data() {
        return new ConcurrentSkipListMap<>(data);
    }

    public List<String> risks() {
        return List.copyOf(risks);
    }

    /** For the worker: it tells this object and the task alike. */
    public Progress alongside(Progress task) {
        return new Progress() {
            @Override
            public void step(int number, double stepLeftS, double totalLeftS) {
                latest = Optional.of(new Report(new Position(number, stepLeftS, totalLeftS), nanoTime.getAsLong()));
            }

            @Override
            public void report(double fraction, String activity) {
                task.report(fraction, activity);
            }

            @Override
            public void live(Measurement soFar) {
                data.put(position().map(Position::step).orElse(0), soFar);
                if (data.size() > KEPT_STEPS) {
                    data.pollFirstEntry();
                }
                task.live(soFar);
            }

            @Override
            public void caution(String risk) {
                risks.add(risk);
            }

            @Override
            public boolean confirm(String request) {
                waitsForOperator = true;
                try {
                    return task.confirm(request);
                } finally {
                    latest = latest.map(report -> new Report(report.position, nanoTime.getAsLong()));
                    waitsForOperator = false;
                }
            }

            @Override
            public boolean isCancelled() {
                return task.isCancelled();
            }
        };
    }
}
