package org.argand.fitting.internal.suggest;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.argand.fitting.FitResult;

/**
 * The outcome of a circuit search.
 *
 * @param candidates the best first; never empty
 * @param lowestBic that of the first candidate, unless a simpler or a named one was preferred
 * @param bestNamed the best of the named models, which need not be among the candidates
 * @param tried the number of topologies that were fitted
 * @param dropped how many of those that ranked among the candidates had parameters that the data do not determine
 * @param curbed whether larger circuits with a lower BIC were left out because their gain is not to be trusted
 */
public record Suggestions(
        List<Candidate> candidates,
        double lowestBic,
        Optional<Candidate> bestNamed,
        int tried,
        int dropped,
        boolean curbed) {
    /** Below this difference in BIC there is no evidence to speak of. */
    static final double NO_EVIDENCE = 2;
    /** Below this there is no strong evidence, which a circuit needs against one that is no larger. */
    private static final double WEAK_EVIDENCE = 6;

    public Candidate best() {
        return candidates.getFirst();
    }

    /** Whether the first candidate was preferred to one whose BIC is a little lower. */
    public boolean isPreferred() {
        return best().fit().bic() > lowestBic;
    }

    /** The other circuits that the data do not rule out. */
    public List<String> rivals() {
        FitResult best = best().fit();
        Stream<String> close = candidates.stream()
                .skip(1)
                .map(Candidate::fit)
                .filter(other -> other.bic() - best.bic()
                        < (other.values().length > best.values().length ? NO_EVIDENCE : WEAK_EVIDENCE))
                .map(other -> other.circuit().text());
        return Stream.concat(best().lookalikes().stream(), close).toList();
    }
}
