package org.argand.workbench.internal.project;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.argand.core.Origin;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.catalog.Catalog;
import org.argand.core.plot.Immittance;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.project.Item;
import org.argand.project.Project;
import org.argand.project.StoredResult;
import org.argand.report.HtmlReport;
import org.argand.workbench.internal.results.RunsOverview;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.spectra.Overlay;

/** A whole project as one HTML page: notes, data with their conditions, and results. */
public final class ProjectReport {
    private static final int MOST_RESULTS = 200;
    private static final int MOST_OVERLAID = 200;

    private ProjectReport() {}

    public static String html(String title, Project project, Catalog catalog) {
        Selection all = Selection.allData(project);
        Result.Builder overview = Result.builder();
        addNotes(overview, "", project.notes());
        project.samples().forEach(sample -> addNotes(overview, sample.name(), sample.notes()));
        project.circuits().forEach(circuit -> addNotes(overview, circuit.name(), circuit.notes()));
        overview.table(datasets(all));
        List<String> drawn =
                all.spectra().stream().limit(MOST_OVERLAID).map(Item::id).toList();
        if (!drawn.isEmpty()) {
            new Overlay(new Selection(project, drawn), Immittance.IMPEDANCE, "", List.of(), catalog)
                    .plots()
                    .forEach(drawing -> overview.plot(drawing.unmasked()));
        }
        if (drawn.size() < all.spectra().size()) {
            overview.info("The plots show the first " + drawn.size() + " spectra.");
        }
        // Overviews first, so that a cut takes only single runs that they sum up.
        List<StoredResult> results = project.results().stream()
                .sorted(Comparator.comparing(result -> result.inputIds().size() == 1))
                .toList();
        if (results.size() > MOST_RESULTS) {
            overview.info("Only " + MOST_RESULTS + " of the " + results.size() + " results have a section.");
        }
        HtmlReport report = new HtmlReport(title, catalog).add("Data", overview.build());
        for (StoredResult stored : results.subList(0, Math.min(MOST_RESULTS, results.size()))) {
            Result shown = RunsOverview.shown(stored, all);
            Result.Builder section = Result.builder();
            addNotes(section, "", stored.notes());
            shown.provenance().ifPresent(section::provenance);
            String input = stored.inputIds().size() == 1
                    ? project.find(stored.inputIds().getFirst())
                            .map(item -> item.name() + ": ")
                            .orElse("")
                    : "";
            report.add(input + stored.name(), section.include(shown).build());
        }
        return report.html();
    }

    private static void addNotes(Result.Builder section, String subject, String notes) {
        if (!notes.isBlank()) {
            section.text("notes " + subject, subject.isEmpty() ? "Notes" : "Notes on " + subject, notes);
        }
    }

    /** A row for each selected dataset, with its conditions. */
    public static Table datasets(Selection selection) {
        List<String> names = selection.conditionNames();
        List<Dataset> datasets = selection.datasets();
        Table.Builder table = Table.builder("datasets", "Datasets")
                .column("dataset", "Dataset")
                .column("points", "Points")
                .column("masked", "Masked")
                .column("source", "Source");
        names.forEach(name -> table.column(
                "condition_" + name,
                name,
                ConditionEdits.unitAmong(datasets, name).orElse(Unit.NONE)));
        table.column("notes", "Notes");
        for (Dataset dataset : datasets) {
            Origin origin = dataset.measurement().origin();
            List<Object> row = new ArrayList<>(List.of(
                    dataset.name(),
                    dataset.measurement().size(),
                    dataset.mask().cardinality(),
                    origin.simulated() ? "simulated" : origin.format()));
            names.forEach(name -> row.add(selection.conditions(dataset).values().getOrDefault(name, Value.of(""))));
            row.add(dataset.notes());
            table.row(row.toArray());
        }
        return table.build();
    }
}
