package org.argand.workbench.internal.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.argand.core.Notice;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.CurrentFits;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Outcome;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.project.ProjectDocument;
import org.argand.project.SpectrumFit;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Session;

/** Fits the spectra that a series lacks, like its others and as one step of the undo history. */
public final class SeriesFitting {
    /** A way to fit. Spectra that have the same one are fitted together, so that the parameters keep their meaning. */
    private record Way(String workflow, Map<String, String> settings) {}

    private static final String TITLE = "Fit the series";
    private static final int MOST_TOLD = 8;

    private final Session session;
    private final SeriesTable table;

    public SeriesFitting(Session session, SeriesTable table) {
        this.session = session;
        this.table = table;
    }

    static boolean isRunning(Session session) {
        return session.tasks().running().stream().anyMatch(task -> task.title().equals(TITLE));
    }

    /** Each with its own set-up, if it has one. Without any fit in the series, one circuit is sought for all. */
    public void fitMissing() {
        Way usual = usual();
        Map<Way, List<Dataset>> work = new LinkedHashMap<>();
        for (Dataset dataset : table.unfitted()) {
            Map<String, String> own = session.project().setup(dataset);
            boolean screened = session.project()
                    .currentFit(dataset)
                    .filter(SpectrumFit::isScreened)
                    .isPresent();
            work.computeIfAbsent(own.containsKey("circuit") ? way(own, screened) : usual, key -> new ArrayList<>())
                    .add(dataset);
        }
        start(work);
    }

    /** Those that have another circuit than the shown one, with that one. */
    public void fitOthers() {
        start(Map.of(usual(), table.otherwiseFitted()));
    }

    /** The circuit and the settings that all the shown fits of the commonest circuit have in common. */
    private Way usual() {
        List<SpectrumFit> fits = table.shownFits().stream()
                .filter(fit -> !table.circuit().equals(SeriesTable.ALL_CIRCUITS)
                        || fit.circuit()
                                .circuit()
                                .equals(table.circuits().keySet().iterator().next()))
                .toList();
        if (fits.isEmpty()) {
            return way(Map.of(), true);
        }
        Map<String, String> common = new HashMap<>(fits.getFirst().setup());
        fits.forEach(fit -> common.entrySet()
                .removeIf(setting -> !setting.getKey().matches("circuit|element")
                        && !setting.getValue().equals(fit.setup().get(setting.getKey()))));
        common.remove("start");
        return way(common, fits.stream().allMatch(SpectrumFit::isScreened));
    }

    private static Way way(Map<String, String> setup, boolean screened) {
        Map<String, String> settings = new HashMap<>(setup);
        settings.put(screened ? "series" : CurrentFits.USE.key(), String.valueOf(screened));
        return new Way(screened ? "analyze" : "fit-series", settings);
    }

    private void start(Map<Way, List<Dataset>> work) {
        session.commitTyping();
        ProjectDocument document = session.document();
        Selection selection = session.selection();
        session.tasks()
                .start(
                        TITLE,
                        task -> {
                            Context context = Context.of(session.catalog()).withProgress(task);
                            Map<List<Dataset>, Outcome> outcomes = new LinkedHashMap<>();
                            work.forEach((way, spectra) -> outcomes.put(
                                    spectra,
                                    Job.of(context, way.workflow, way.settings)
                                            .attempt(spectra.stream()
                                                    .map(selection::input)
                                                    .toList())));
                            return store(document, outcomes);
                        },
                        this::report);
    }

    /** Returns the causes of what has failed. */
    private static List<String> store(ProjectDocument document, Map<List<Dataset>, Outcome> outcomes) {
        List<String> failures = new ArrayList<>();
        document.edit(
                "Fit the Series",
                editor -> outcomes.forEach((spectra, outcome) -> {
                    switch (outcome) {
                        case Outcome.Failed failed -> failures.add(SeriesTable.names(spectra) + ": " + failed.cause());
                        case Outcome.Done(var inputs, Result result) -> {
                            editor.addResult("Fit: " + result.fits().getFirst().circuit(), result, spectra);
                            result.notices().stream()
                                    .map(Notice::text)
                                    .filter(text -> result.isPartial() && text.contains(" is left out: "))
                                    .forEach(failures::add);
                        }
                    }
                }));
        return failures;
    }

    private void report(List<String> failures) {
        session.say(TITLE + ": done.");
        if (!failures.isEmpty()) {
            session.front().warn(String.join("\n", failures.subList(0, Math.min(failures.size(), MOST_TOLD))));
        }
    }
}
