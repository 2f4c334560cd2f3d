package org.argand.workbench.internal.spectra;

import jakarta.inject.Inject;
import java.util.List;
import org.argand.workbench.internal.chart.ChartPane;
import org.argand.workbench.internal.results.Comparison;
import org.argand.workbench.internal.session.Latest;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.TableView;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Fits side by side, under a plot of them all. */
public final class ComparePart {
    private final Session session;
    private final Label hint;
    private final ChartPane plot;
    private final TableView table;
    private final Latest drawing;

    @Inject
    public ComparePart(Composite parent, Session session) {
        this.session = session;
        drawing = new Latest(session.front());
        Ui.column(parent);
        hint = Ui.hint(parent, "");
        plot = new ChartPane(parent).showing(false, true);
        Ui.fill(plot.control());
        table = new TableView(parent);
        Ui.fill(table.grid().control());
        parent.addListener(SWT.Dispose, event -> drawing.cancel());
        Views.follow(parent, session.changes(), this::refresh);
    }

    private void refresh() {
        Selection selection = session.selection();
        Comparison comparison = Comparison.of(selection);
        int count = comparison.entries().size();
        Ui.setText(
                hint,
                count == 0
                        ? "Select a spectrum with several fits, or several fitted spectra, to see the fits side by side."
                        : (count > Comparison.MOST_FITS
                                        ? "The first " + Comparison.MOST_FITS + " of " + count + " fits. "
                                        : "")
                                + "ΔBIC ranks fits of the same points: 0 is best, and below 2 is a tie.");
        Ui.setShown(plot.control(), count > 0);
        Ui.setShown(table.grid().control(), count > 0);
        table.show(comparison.table());
        List<Overlay.Model> models = comparison.shown().stream()
                .map(entry -> Overlay.Model.of(entry.dataset(), entry.title(), entry.fit()))
                .toList();
        Selection compared = new Selection(
                selection.project(),
                models.stream().map(model -> model.dataset().id()).toList());
        drawing.compute(
                () -> new Overlay(compared, Representation.IMPEDANCE, "", models, session.catalog())
                        .plots()
                        .getFirst(),
                plot::show);
    }
}
