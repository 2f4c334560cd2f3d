package org.argand.workbench.internal.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Phrases;
import org.argand.core.UnitChoice;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Outcome;
import org.argand.core.workflow.Provenance;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.project.Item;
import org.argand.project.StoredResult;
import org.argand.workbench.internal.circuit.CircuitEditor;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.session.View;
import org.argand.workbench.internal.widgets.ExportPrompt;
import org.argand.workbench.internal.widgets.Page;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.swt.widgets.Composite;

/** Shows the selected result, or the newest one of the selected data. */
final class ResultColumn {
    private final Session session;
    private final CircuitEditor circuits;
    private final Runs runs;
    private final Page page;
    /** What the page was built from. Items are immutable, so the same items give the same page. */
    private List<?> shown = List.of("nothing yet");

    ResultColumn(Composite parent, Session session, CircuitEditor circuits, Runs runs) {
        this.session = session;
        this.circuits = circuits;
        this.runs = runs;
        page = new Page(parent, 12);
        Views.follow(parent, session.changes(), this::refresh);
    }

    private void refresh() {
        Selection selection = session.selection();
        Optional<StoredResult> result = selection.result();
        boolean inProject =
                result.map(StoredResult::result).filter(this::isInProject).isPresent();
        List<?> wanted = result.<List<?>>map(stored -> List.of(
                        stored,
                        stored.inputIds().stream()
                                .map(selection.project()::find)
                                .toList(),
                        stored.inputIds().stream()
                                .map(selection.project()::resultsOf)
                                .toList(),
                        inProject,
                        UnitChoice.allChosen()))
                .orElse(List.of());
        if (!wanted.equals(shown)) {
            shown = wanted;
            page.rebuild(
                    body -> result.ifPresentOrElse(
                            stored -> build(body, stored, selection, inProject),
                            () -> Ui.hint(
                                    body,
                                    "Select data in the table, fill in the form and press Run. The result appears here. Earlier ones are under History.")));
        }
    }

    private void build(Composite body, StoredResult stored, Selection selection, boolean inProject) {
        Result result = RunsOverview.shown(stored, selection);
        Ui.heading(body, stored.name());
        List<String> inputs = stored.inputIds().stream()
                .flatMap(id -> selection.project().find(id).stream())
                .map(Item::name)
                .toList();
        if (!inputs.isEmpty()) {
            Ui.hint(body, Phrases.firstOf(inputs.getFirst(), inputs.size()));
        }
        addActions(Ui.links(body), stored, result, inProject);
        selection.staleness(stored).ifPresent(why -> Ui.tinted(Ui.paragraph(body, why), Theme::warning));
        ResultPanel panel = new ResultPanel(body, result);
        if (RunsOverview.isOverview(stored)) {
            panel.addNotices(Notice.Level.WARNING);
            panel.addNotices(Notice.Level.INFO);
            Ui.link(
                    body,
                    "Plot these values against a condition",
                    () -> session.front().reveal(View.SERIES));
            panel.addPlots();
            result.tables().forEach(panel::addTable);
        } else {
            panel.addAll(fit -> {
                circuits.adopt(
                        fit, result.provenance().map(Provenance::settings).orElse(Map.of()));
                session.front().reveal(View.FIT);
            });
        }
    }

    private void addActions(Composite row, StoredResult stored, Result result, boolean inProject) {
        Ui.link(row, "Export result…", () -> {
            Selection own = new Selection(session.project(), stored.inputIds());
            List<Measurement> inputs = own.datasets().stream().map(own::input).toList();
            ExportPrompt.ask(row.getShell(), stored.name(), new Outcome.Done(inputs, result), Map.of());
        });
        result.provenance()
                .ifPresent(made -> Ui.link(row, "Show its settings", () -> {
                    runs.remember(made.workflow(), made.settings());
                    runs.choose(made.workflow());
                }));
        int made = result.spectra().size() + result.records().size();
        if (made > 0 && !inProject) {
            Inputs.Kind kind = result.records().isEmpty()
                    ? Inputs.Kind.SPECTRA
                    : result.spectra().isEmpty() ? Inputs.Kind.RECORDS : Inputs.Kind.ANY;
            Ui.link(
                    row,
                    "Add its " + (made == 1 ? "" : made + " ") + kind.noun(made) + " to the project",
                    () -> session.edit("Add Data", editor -> Runs.addData(editor, result, stored.name())));
        }
    }

    /** Whether the project's data already hold what the result has made. */
    private boolean isInProject(Result result) {
        return Runs.data(result)
                .findFirst()
                .filter(made -> session.project().datasets().stream()
                        .map(Dataset::measurement)
                        .anyMatch(held -> held.origin().equals(made.origin())
                                && held.checksum().equals(made.checksum())))
                .isPresent();
    }
}
