package org.argand.workbench.internal.circuit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.argand.core.Measurement;
import org.argand.core.Normalisation;
import org.argand.core.Parallel;
import org.argand.core.Phrases;
import org.argand.core.Spectrum;
import org.argand.core.UsageException;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Outcome;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.project.Project;
import org.argand.project.ProjectDocument;
import org.argand.workbench.internal.session.Selection;

/**
 * The runs of workflows that fit some spectra, each with its own settings. Either all have a circuit, or none has and one is
 * searched for them all.
 *
 * @param kind the kind of sample for a search; empty for any
 * @param asSeries whether spectra with the same settings are fitted together
 */
record FitPlan(Project project, Map<Dataset, Map<String, String>> settings, String kind, boolean asSeries) {
    private static final String ANALYZE = "analyze";

    /** How it went. A failure names its spectrum and its cause. */
    record Report(String summary, List<String> failures) {}

    /** Spectra for one run. */
    private record Group(List<Dataset> spectra, Map<String, String> settings) {}

    private record Finished(Group group, Outcome outcome) {}

    private boolean searches() {
        return settings.values()
                .iterator()
                .next()
                .getOrDefault(CircuitDraft.CIRCUIT, "")
                .isEmpty();
    }

    String title() {
        return searches() ? "Find a circuit" : "Fit";
    }

    /** Runs, and stores the fits. A stop keeps those that are finished. */
    Report run(Context context, ProjectDocument document) {
        List<Group> groups = groups();
        Map<String, String> common = searches() && groups.size() > 1 ? commonCircuit(context) : Map.of();
        List<Finished> finished = new ArrayList<>();
        try {
            if (groups.size() == 1) {
                finished.addAll(fit(context, groups.getFirst(), common));
            } else {
                Context each = context.withProgress(context.progress().quiet());
                Parallel.stream(groups.iterator(), context.threads(), group -> fit(each, group, common), runs -> {
                    finished.addAll(runs);
                    int done = Math.min(finished.size(), groups.size());
                    context.progress().report((double) done / groups.size(), done + " of " + groups.size());
                });
            }
        } catch (CancellationException e) {
            if (finished.isEmpty()) {
                throw e;
            }
        }
        return store(finished, document);
    }

    /** Spectra that are given per area are never fitted together with others. */
    private List<Group> groups() {
        Map<List<?>, Group> groups = new LinkedHashMap<>();
        settings.forEach((dataset, own) -> groups.computeIfAbsent(
                        asSeries || searches()
                                ? List.of(own, Normalisation.reference(dataset.conditions()))
                                : List.of(dataset),
                        key -> new Group(new ArrayList<>(), own))
                .spectra
                .add(dataset));
        return List.copyOf(groups.values());
    }

    /** The one circuit for spectra whose options differ, as settings. */
    private Map<String, String> commonCircuit(Context context) {
        List<Spectrum> trimmed = new ArrayList<>();
        settings.forEach((dataset, own) -> {
            FitRange range = FitRange.of(CircuitDraft.of(context.catalog(), own));
            Spectrum spectrum = (Spectrum) input(dataset);
            trimmed.add(spectrum.select(i -> range.contains(spectrum.frequencyHz(i))));
        });
        return circuitOf(Job.of(context, ANALYZE, forSearch(Map.of(), true)).run(trimmed), context);
    }

    private static Map<String, String> circuitOf(Result searched, Context context) {
        FittedCircuit found = searched.fits().getFirst();
        return CircuitDraft.of(context.catalog(), Map.of(CircuitDraft.CIRCUIT, spelling(found)))
                .after(found)
                .settings();
    }

    private Map<String, String> forSearch(Map<String, String> options, boolean series) {
        Map<String, String> all = new LinkedHashMap<>(options);
        all.put("kind", kind);
        all.put("series", series ? "true" : "");
        all.values().removeIf(String::isEmpty);
        return all;
    }

    /** Without its current fit, since the settings say all. */
    private Measurement input(Dataset dataset) {
        return dataset.used().withConditions(new Selection(project, List.of()).conditions(dataset));
    }

    /** A series that has left spectra out does not say which, so it is fitted again without those that fail by themselves. */
    private List<Finished> fit(Context context, Group group, Map<String, String> common) {
        Finished whole = attempt(context, group, common);
        if (!(whole.outcome instanceof Outcome.Done done)
                || done.result().fits().size() >= group.spectra.size()) {
            return List.of(whole);
        }
        Map<String, String> circuit = searches() ? circuitOf(done.result(), context) : common;
        List<Finished> runs = new ArrayList<>();
        List<Dataset> sound = new ArrayList<>();
        for (Dataset dataset : group.spectra) {
            Finished alone = attempt(context, new Group(List.of(dataset), group.settings), circuit);
            if (alone.outcome instanceof Outcome.Failed) {
                runs.add(alone);
            } else {
                sound.add(dataset);
            }
        }
        if (!sound.isEmpty()) {
            runs.add(attempt(context, new Group(sound, group.settings), circuit));
        }
        return runs;
    }

    private Finished attempt(Context context, Group group, Map<String, String> common) {
        boolean series = group.spectra.size() > 1;
        Map<String, String> given = new LinkedHashMap<>(group.settings);
        given.putAll(common);
        List<Measurement> inputs = group.spectra.stream().map(this::input).toList();
        try {
            Job job = searches()
                    ? Job.of(context, ANALYZE, forSearch(given, series))
                    : Job.of(context, series ? "fit-series" : "fit", given);
            return new Finished(group, job.attempt(inputs));
        } catch (UsageException e) {
            return new Finished(group, new Outcome.Failed(inputs, e));
        }
    }

    private Report store(List<Finished> finished, ProjectDocument document) {
        List<String> failures = new ArrayList<>();
        Map<Group, Result> results = new LinkedHashMap<>();
        for (Finished one : finished) {
            List<Dataset> spectra = one.group.spectra;
            switch (one.outcome) {
                case Outcome.Failed failed ->
                    failures.add(Phrases.firstOf(spectra.getFirst().name(), spectra.size()) + ": " + failed.cause());
                case Outcome.Done done -> results.put(one.group, done.result());
            }
        }
        if (!results.isEmpty()) {
            document.edit(
                    "Fit",
                    editor -> results.forEach((group, result) -> editor.addResult(
                            (group.spectra.size() > 1 ? "Series fit: " : "Fit: ")
                                    + spelling(result.fits().getFirst()),
                            result,
                            group.spectra)));
        }
        int fitted = results.values().stream()
                .mapToInt(result -> result.fits().size())
                .sum();
        return new Report(
                fitted == settings.size()
                        ? "Fit: done."
                        : "Fit: " + fitted + " of " + settings.size() + " spectra fitted.",
                failures);
    }

    /** A model's name, or else the circuit's text. */
    static String spelling(FittedCircuit fit) {
        return fit.model().isEmpty() ? fit.circuit() : fit.model();
    }
}
