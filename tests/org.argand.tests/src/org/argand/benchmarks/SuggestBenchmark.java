package org.argand.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Job;
import org.argand.fitting.KnownFit;
import org.argand.tests.Lab;

/**
 * The circuit search on one core. It succeeds if its first candidate's BIC is at most the true circuit's plus 2. The
 * optional argument is the number of random circuits.
 */
public final class SuggestBenchmark {
    private SuggestBenchmark() {}

    public static void main(String[] arguments) {
        Job job = Job.of(Context.of(Lab.CATALOG).withThreads(1), "suggest", Map.of());
        Predicate<KnownFit> succeeds =
                known -> job.run(List.of(known.spectrum())).fits().getFirst().bic() <= known.bic() + 2;
        FitScore.heading("First candidate within 2 of the true circuit's BIC");
        FitScore.referenceFolder()
                .ifPresent(folder -> FitScore.of("The reference spectra", KnownFit.simulated(folder), succeeds)
                        .print());
        int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100;
        FitScore.of("Random circuits", KnownFit.randomOfBasicElements(100_000, count), succeeds)
                .print();
    }
}
