package org.argand.workbench.internal.spectra;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Spectrum;
import org.argand.core.TimeRecord;
import org.argand.core.Value;
import org.argand.project.Dataset;
import org.argand.workbench.internal.session.Latest;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.TableView;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The points of the first selected dataset, with where they came from. */
final class PointsTable {
    private final Session session;
    private final Label about;
    private final Composite actions;
    private final TableView table;
    private final Button mask;
    private final Latest latest;
    private Optional<Dataset> shown = Optional.empty();
    private BitSet shownLeftOut = new BitSet();

    PointsTable(Composite parent, Session session) {
        this.session = session;
        latest = new Latest(session.front());
        GridLayoutFactory.fillDefaults().applyTo(parent);
        about = Ui.hint(parent, "");
        actions = Ui.flow(parent);
        table = new TableView(parent);
        Ui.fill(table.grid().control());
        Ui.button(actions, "Copy", table::copy);
        Ui.button(actions, "Export…", table::export);
        mask = Ui.button(
                actions,
                "Mask or unmask rows",
                () -> shown.ifPresent(dataset -> Masks.toggle(session, Map.of(dataset.id(), table.selectedRows()))));
        table.grid()
                .tint(row ->
                        row.getLast() instanceof Value.Text mark && !mark.text().isEmpty()
                                ? Optional.of(Theme.current().muted())
                                : Optional.empty());
        parent.addListener(SWT.Dispose, event -> latest.cancel());
        Views.follow(parent, session.changes(), this::refresh);
    }

    private void refresh() {
        Optional<Dataset> first = session.selection().datasets().stream().findFirst();
        Ui.setShown(actions, first.isPresent());
        Ui.setShown(table.grid().control(), first.isPresent());
        Ui.setText(about, first.map(PointsTable::describe).orElse("Select a spectrum or time record in the table."));
        BitSet leftOut = first.map(session.selection()::leftOut).orElseGet(BitSet::new);
        first.ifPresent(dataset ->
                latest.compute(() -> DataTables.of(dataset.measurement(), dataset.mask(), leftOut), points -> {
                    if (!first.equals(shown) || !leftOut.equals(shownLeftOut)) {
                        shown = first;
                        shownLeftOut = leftOut;
                        mask.setEnabled(dataset.measurement() instanceof Spectrum);
                        table.show(points);
                    }
                }));
    }

    private static String describe(Dataset dataset) {
        Measurement data = dataset.measurement();
        List<String> lines = new ArrayList<>();
        lines.add(dataset.name() + ": " + data.size() + " points from "
                + data.origin().file() + " (" + data.origin().format()
                + (data.origin().simulated() ? ", simulated)" : ")"));
        data.notices()
                .forEach(notice -> lines.add((notice.level() == Notice.Level.WARNING ? "⚠ " : "") + notice.text()));
        if (data instanceof TimeRecord && data.size() > DataTables.MOST_SAMPLES) {
            lines.add("⚠ This table holds only the first " + DataTables.MOST_SAMPLES
                    + " samples; File > Export Data writes them all.");
        }
        return String.join("\n", lines);
    }
}
