package org.argand.workbench.internal.circuit;

import java.util.List;
import java.util.Optional;
import org.argand.project.SpectrumFit;
import org.argand.workbench.internal.widgets.Fonts;
import org.argand.workbench.internal.widgets.TableView;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A spectrum's fits, a row each. Those that are selected are drawn, and one can be made current again. */
final class EarlierFitsTable {
    /** Without a selection, so many of the newest are drawn. */
    private static final int USUALLY_DRAWN = 4;

    private final Composite whole;
    private final TableView view;
    private final Button restore;
    private List<SpectrumFit> fits = List.of();
    private Optional<SpectrumFit> current = Optional.empty();

    /** The listener is told when other fits are to be drawn. */
    EarlierFitsTable(Composite parent, CircuitEditor editor, Runnable selected) {
        whole = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(0, 0, 6, 0)
                .applyTo(whole);
        view = new TableView(whole);
        Ui.fill(view.grid().control()).setFont(Fonts.small());
        Runnable makeCurrent = () -> candidate().ifPresent(editor::makeCurrent);
        restore = Ui.button(whole, "Make current", makeCurrent);
        restore.setToolTipText(
                "Tables, trends and figures then read the selected fit.\nΔBIC ranks fits of the same points: 0 is best, and below 2 is a tie.");
        GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(restore);
        view.grid().control().addListener(SWT.DefaultSelection, event -> makeCurrent.run());
        view.grid().control().addListener(SWT.Selection, event -> {
            restore.setEnabled(candidate().isPresent());
            selected.run();
        });
        restore.setEnabled(false);
    }

    Control control() {
        return whole;
    }

    void show(EarlierFits earlier, Optional<SpectrumFit> shown) {
        if (!earlier.fits().equals(fits) || !shown.equals(current)) {
            fits = earlier.fits();
            current = shown;
            view.grid().control().deselectAll();
            view.show(earlier.table());
            restore.setEnabled(false);
        }
    }

    private List<SpectrumFit> selection() {
        return view.selectedRows().stream().mapToObj(fits::get).toList();
    }

    private Optional<SpectrumFit> candidate() {
        List<SpectrumFit> selection = selection();
        return selection.size() == 1 && !current.equals(Optional.of(selection.getFirst()))
                ? Optional.of(selection.getFirst())
                : Optional.empty();
    }

    List<SpectrumFit> drawn() {
        return selection().isEmpty() ? fits.stream().limit(USUALLY_DRAWN).toList() : selection();
    }
}
