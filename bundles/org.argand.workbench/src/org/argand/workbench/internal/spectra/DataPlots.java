package org.argand.workbench.internal.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.argand.core.TimeRecord;
import org.argand.core.plot.Immittance;
import org.argand.project.Dataset;
import org.argand.project.Item;
import org.argand.report.Viewport;
import org.argand.workbench.internal.chart.ChartPane;
import org.argand.workbench.internal.chart.Drawing;
import org.argand.workbench.internal.session.Latest;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The selected data as linked plots: the complex plane, large, and two against frequency; or voltage and current in time. */
final class DataPlots {
    /**
     * How the spectra are drawn.
     *
     * @param colourBy a condition; empty for each spectrum's own colour
     */
    record Style(Immittance representation, String colourBy, boolean withFits) {}

    private static final double FLAT = 1.6;

    private record Content(List<Drawing> plots, List<String> remarks) {}

    private final Session session;
    private final Latest latest;
    private final Label remark;
    private final SashForm columns;
    private final SashForm beside;
    private final ChartPane plane;
    private final List<ChartPane> panes;
    private Style style = new Style(Immittance.IMPEDANCE, "", true);
    private List<String> shownIds = List.of();

    DataPlots(Composite parent, Session session) {
        this.session = session;
        latest = new Latest(session.front());
        GridLayoutFactory.fillDefaults().applyTo(parent);
        remark = Ui.hint(parent, "");
        columns = Ui.fill(new SashForm(parent, SWT.HORIZONTAL));
        plane = new ChartPane(columns).showing(false, true);
        beside = new SashForm(columns, SWT.VERTICAL);
        panes = List.of(
                plane, new ChartPane(beside).showing(false, false), new ChartPane(beside).showing(false, false));
        columns.setWeights(64, 36);
        Ui.setShown(columns, false);
        panes.forEach(pane ->
                pane.linkTo(panes.stream().filter(other -> other != pane).toList()));
        parent.addListener(SWT.Dispose, event -> latest.cancel());
        Views.follow(parent, session.changes(), this::refresh);
    }

    void setStyle(Style wanted) {
        if (!wanted.equals(style)) {
            style = wanted;
            refresh();
        }
    }

    void setMasking(boolean masking) {
        panes.forEach(pane ->
                pane.setMasker(masking ? Optional.of(picks -> Masks.toggle(session, picks)) : Optional.empty()));
    }

    private void refresh() {
        Selection selection = session.selection();
        Style wanted = style;
        latest.compute(() -> content(selection, wanted), content -> show(content, selection));
    }

    private Content content(Selection selection, Style wanted) {
        List<Dataset> datasets = selection.datasets();
        if (datasets.isEmpty()) {
            return new Content(List.of(), List.of("Select spectra in the table, or drop files on the window."));
        }
        List<String> remarks = new ArrayList<>(Remarks.on(selection));
        if (selection.spectra().isEmpty()) {
            remarks.add("Analyse > Time domain makes a spectrum from a time record, or fits a circuit to it.");
            return new Content(
                    Overlay.records(
                            datasets.stream()
                                    .map(dataset -> (TimeRecord) dataset.measurement())
                                    .toList(),
                            datasets.stream().map(Item::name).toList()),
                    remarks);
        }
        Selection ticked = new Selection(
                selection.project(), selection.shown().stream().map(Item::id).toList());
        if (ticked.ids().isEmpty()) {
            return new Content(List.of(), List.of("None of the selected spectra is ticked."));
        }
        List<Overlay.Model> models = ticked.spectra().stream()
                .filter(dataset -> wanted.withFits)
                .flatMap(dataset -> ticked.currentFit(dataset).stream())
                .map(fit ->
                        Overlay.Model.of(fit.dataset(), fit.hasOtherMask() ? "Fit (other mask)" : "Fit", fit.circuit()))
                .toList();
        Overlay overlay = new Overlay(ticked, wanted.representation, wanted.colourBy, models, session.catalog());
        remarks.addAll(overlay.remarks());
        ToIntFunction<String> own =
                id -> ticked.colour(ticked.project().find(Dataset.class, id).orElseThrow());
        return new Content(
                overlay.plots().stream()
                        .map(drawing -> wanted.colourBy.isEmpty() ? drawing.colouredBy(own) : drawing)
                        .toList(),
                remarks);
    }

    /** The complex plane has equal scales, so flat data need the page's width, and tall data its height. */
    private void arrange(boolean flat) {
        columns.setOrientation(flat ? SWT.VERTICAL : SWT.HORIZONTAL);
        beside.setOrientation(flat ? SWT.HORIZONTAL : SWT.VERTICAL);
    }

    private void show(Content content, Selection selection) {
        List<String> ids = selection.datasets().stream().map(Item::id).toList();
        if (!ids.equals(shownIds)) {
            panes.forEach(ChartPane::resetZoom);
            shownIds = ids;
        }
        String said = String.join("\n", content.remarks);
        Ui.setText(Ui.tinted(remark, said.contains("⚠") ? Theme::warning : Theme::muted), said);
        Ui.setShown(columns, !content.plots.isEmpty());
        // Time records have no complex plane.
        int first = panes.size() - content.plots.size();
        if (plane.control().getVisible() != (first == 0) && !content.plots.isEmpty()) {
            plane.control().setVisible(first == 0);
            panes.get(1).showing(false, first > 0);
            columns.layout();
        }
        if (!content.plots.isEmpty()) {
            Viewport extent = content.plots.getFirst().whole();
            arrange(first == 0 && extent.x().span() > FLAT * extent.y().span());
        }
        for (int i = 0; i < content.plots.size(); i++) {
            panes.get(first + i).show(content.plots.get(i));
        }
    }
}
