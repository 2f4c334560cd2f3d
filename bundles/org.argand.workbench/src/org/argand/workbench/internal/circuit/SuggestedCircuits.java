package org.argand.workbench.internal.circuit;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.project.StoredResult;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.session.Task;

/** The circuits that a search has found for the shown spectrum. Asking for them changes nothing in the project. */
public final class SuggestedCircuits {
    private static final String RANKING = "ranking";

    /**
     * One candidate.
     *
     * @param misfit the rms residual as a share of |Z|
     */
    public record Suggestion(CircuitDraft draft, double misfit) {}

    /** An answer to {@link #ask}, with the stored search that was the newest at the time. */
    private record Asked(Result result, Optional<String> supersedes) {}

    private final Session session;
    private final CircuitEditor circuits;
    private final FitRuns fits;
    /** By the dataset's id. */
    private final Map<String, Asked> asked = new HashMap<>();

    private Optional<Task> search = Optional.empty();

    public SuggestedCircuits(Session session, CircuitEditor circuits, FitRuns fits) {
        this.session = session;
        this.circuits = circuits;
        this.fits = fits;
    }

    /** Those of the newest search, the best first. */
    public List<Suggestion> list() {
        return circuits.spectrum()
                .flatMap(dataset -> Optional.ofNullable(asked.get(dataset.id()))
                        .filter(known ->
                                known.supersedes.equals(storedSearch(dataset).map(StoredResult::id)))
                        .map(Asked::result)
                        .or(() -> storedSearch(dataset).map(StoredResult::result)))
                .map(this::candidates)
                .orElse(List.of());
    }

    private Optional<StoredResult> storedSearch(Dataset dataset) {
        return session.selection().ownResults(dataset).reversed().stream()
                .filter(stored -> stored.result().tables().stream()
                        .anyMatch(table -> table.id().equals(RANKING)
                                && table.columns().stream()
                                        .map(Table.Column::key)
                                        .toList()
                                        .containsAll(List.of("circuit", "chi2"))))
                .filter(stored -> !stored.result().fits().isEmpty())
                .findFirst();
    }

    private List<Suggestion> candidates(Result result) {
        Table ranking = result.table(RANKING);
        int points = result.fits().getFirst().frequenciesHz().size();
        return IntStream.range(0, ranking.rows().size())
                .mapToObj(row -> {
                    CircuitDraft draft = CircuitDraft.of(
                            session.catalog(),
                            Map.of(
                                    CircuitDraft.CIRCUIT,
                                    ranking.column("circuit").get(row).display()));
                    return new Suggestion(
                            result.fits().stream()
                                    .filter(draft::isOf)
                                    .findFirst()
                                    .map(draft::after)
                                    .orElse(draft),
                            Math.sqrt(ranking.numbers("chi2")[row] / (2 * points)));
                })
                .filter(suggestion -> suggestion.draft.circuit().isPresent())
                .toList();
    }

    public boolean isSearching() {
        return search.filter(session.tasks().running()::contains).isPresent();
    }

    /** Searches in the background, on the points that a fit would use. */
    public void ask() {
        session.commitTyping();
        circuits.spectrum().ifPresent(dataset -> {
            Map<String, String> settings = new LinkedHashMap<>(Map.of("kind", fits.kind()));
            CircuitDraft draft = circuits.draft();
            Stream.of(FitOption.LOWEST_FREQUENCY, FitOption.HIGHEST_FREQUENCY, FitOption.SKIPPED_FREQUENCIES)
                    .forEach(option -> settings.put(option.key(), draft.option(option)));
            settings.values().removeIf(String::isEmpty);
            BitSet masked = new Setups(session.project(), session.catalog()).masked(dataset);
            Spectrum points = ((Spectrum) dataset.measurement()).select(i -> !masked.get(i));
            Optional<String> stored = storedSearch(dataset).map(StoredResult::id);
            search.ifPresent(Task::cancel);
            search = Optional.of(session.tasks()
                    .start(
                            "Suggest circuits",
                            task -> Job.of(Context.of(session.catalog()).withProgress(task), "suggest", settings)
                                    .run(List.of(points)),
                            result -> {
                                asked.put(dataset.id(), new Asked(result, stored));
                                session.changes().fire();
                            }));
        });
    }

    /** Gives the selected spectra this circuit, and fits it. */
    public void use(Suggestion suggestion) {
        circuits.replace(suggestion.draft);
        fits.fit();
    }
}
