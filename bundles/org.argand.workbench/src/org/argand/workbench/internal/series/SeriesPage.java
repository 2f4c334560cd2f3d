package org.argand.workbench.internal.series;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.argand.core.Table;
import org.argand.core.UnitChoice;
import org.argand.project.Dataset;
import org.argand.project.ProjectDocument;
import org.argand.workbench.internal.chart.Drawing;
import org.argand.workbench.internal.circuit.FitRuns;
import org.argand.workbench.internal.session.Latest;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.session.View;
import org.argand.workbench.internal.widgets.AnswerLines;
import org.argand.workbench.internal.widgets.TableView;
import org.argand.workbench.internal.widgets.TaskPage;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The current fits of all ticked spectra: their table, and any of its columns against a condition. */
public final class SeriesPage {
    /** All that is worked out in the background for one refresh. */
    private record Content(
            SeriesTable series,
            Table table,
            Optional<SeriesView> view,
            Optional<Drawing> drawing,
            String answer,
            List<String> warnings,
            List<String> details) {}

    private final Session session;
    private final FitRuns runs;
    private final Latest latest;
    private final Label hint;
    private final SashForm rows;
    private final SeriesChart chart;
    private final TableView table;
    private final SeriesControls controls;
    private final AnswerLines words;
    private final Button fitMissing;
    private final Button fitOthers;
    private final Composite actions;
    private Optional<SeriesTable> shown = Optional.empty();
    /** What the page was last worked out from. A change of the selection alone needs no new table. */
    private List<Object> source = List.of();

    @Inject
    public SeriesPage(Composite parent, Session session, FitRuns runs) {
        this.session = session;
        this.runs = runs;
        latest = new Latest(session.front());
        TaskPage page = new TaskPage(parent, 36);
        Composite side = page.controls();
        hint = Ui.hint(page.content(), "");
        fitMissing = Ui.wide(Ui.button(side, "", () -> fitting().ifPresent(SeriesFitting::fitMissing)));
        fitMissing.setToolTipText(
                "With the circuit that the others have. If none has a fit, one circuit is sought for all.");
        fitOthers = Ui.wide(Ui.button(side, "", () -> fitting().ifPresent(SeriesFitting::fitOthers)));
        controls = new SeriesControls(side, this::refresh);
        actions = Ui.flow(side);
        words = new AnswerLines(page.content(), side);
        rows = Ui.fill(new SashForm(page.content(), SWT.VERTICAL));
        chart = new SeriesChart(rows, id -> session.select(List.of(id)), this::repair);
        table = new TableView(rows);
        rows.setWeights(64, 36);
        table.onSelect(row -> session.select(
                table.selectedRows().stream().mapToObj(this::idOf).toList()));
        table.onOpen(row -> repair(idOf(row)));
        table.tint(row -> shown.filter(
                        series -> !series.warnings(series.rows().get(row)).isEmpty())
                .map(series -> Theme.current().warning()));
        Ui.button(actions, "Make figure", chart.pane()::toFigure);
        Ui.button(actions, "Copy table", table::copyAll);
        Ui.button(actions, "Export table…", table::export);
        List.<Control>of(fitMissing, fitOthers, actions, rows).forEach(control -> Ui.setShown(control, false));
        Runnable enable = () -> List.of(fitMissing, fitOthers).forEach(button -> button.setEnabled(!runs.isRunning()));
        parent.addListener(SWT.Dispose, event -> latest.cancel());
        Views.onOtherProject(parent, () -> {
            controls.reset();
            source = List.of();
            latest.cancel();
            show(content(new Selection(ProjectDocument.create().project(), List.of()), SeriesChoice.AUTOMATIC));
        });
        Views.follow(parent, session.activity(), enable);
        Views.follow(parent, session.changes(), this::refresh);
    }

    private String idOf(int row) {
        return shown.orElseThrow().rows().get(row).dataset().id();
    }

    private Optional<SeriesFitting> fitting() {
        return shown.map(series -> new SeriesFitting(session, runs, series));
    }

    private void repair(String id) {
        session.select(List.of(id));
        session.front().reveal(View.FIT);
    }

    private void refresh() {
        Selection selection = session.selection();
        SeriesChoice choice = controls.choice();
        List<Object> wanted = List.of(selection.project(), choice, UnitChoice.allChosen());
        if (wanted.equals(source)) {
            markSelection();
        } else {
            source = wanted;
            latest.compute(() -> content(selection, choice), this::show);
        }
    }

    private Content content(Selection selection, SeriesChoice choice) {
        SeriesTable series = new SeriesTable(selection, choice.circuit(), session.catalog());
        Optional<SeriesView> view = SeriesView.of(series, choice);
        Optional<SeriesPlot> plot = view.map(SeriesPlot::new);
        Optional<LineFit> line = plot.flatMap(SeriesPlot::line);
        List<String> warnings = new ArrayList<>(series.warnings());
        plot.ifPresent(found -> warnings.addAll(found.warnings()));
        List<String> details = new ArrayList<>(line.map(LineFit::details).orElse(List.of()));
        view.ifPresent(found -> details.addAll(found.advice()));
        details.addAll(series.details());
        return new Content(
                series,
                series.table(view.map(SeriesView::plotted)),
                view,
                plot.map(found -> found.drawing(selection::colour)
                        .from(() -> SeriesFigure.of(found.view(), selection.project()))),
                line.map(LineFit::answer).orElse(""),
                warnings,
                details);
    }

    private void show(Content content) {
        SeriesTable series = content.series;
        shown = Optional.of(series);
        boolean any = !series.rows().isEmpty();
        Ui.setText(
                hint,
                any
                        ? ""
                        : "Open a series of spectra, or tick some in the table, to follow their fits along a condition.");
        Ui.setShown(rows, any);
        Ui.setShown(actions, any);
        offer(
                fitMissing,
                series.unfitted().size(),
                series.unfitted().size() == series.rows().size() ? "Fit all %s" : "Fit the %s that lack a fit");
        offer(fitOthers, series.otherwiseFitted().size(), "Fit the other %s like these");
        controls.show(content.view);
        words.show(content.answer, content.warnings, content.details);
        chart.pane().control().setVisible(content.drawing.isPresent());
        content.drawing.ifPresent(drawing ->
                chart.show(drawing, content.view.flatMap(SeriesView::group).isPresent()));
        table.show(content.table);
        markSelection();
    }

    private static void offer(Button button, int count, String text) {
        button.setText(
                count == 1
                        ? text.replace("all %s", "the %s")
                                .replace("lack", "lacks")
                                .replace("%s", "spectrum")
                        : text.replace("%s", count + " spectra"));
        Ui.setShown(button, count > 0);
    }

    private void markSelection() {
        Set<String> ids =
                session.selection().spectra().stream().map(Dataset::id).collect(Collectors.toSet());
        int count = shown.map(series -> series.rows().size()).orElse(0);
        List<Integer> selected = IntStream.range(0, count)
                .filter(row -> ids.contains(idOf(row)))
                .boxed()
                .toList();
        if (selected.size() < count || table.selectedRows().cardinality() < count) {
            table.select(selected.size() == count ? List.of() : selected);
        }
        chart.ring(ids);
    }
}
