package org.argand.workbench.internal.window;

import java.util.EnumMap;
import java.util.Map;
import org.argand.core.UnitChoice;
import org.argand.workbench.internal.help.Help;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** Asks for the units for display. */
final class UnitsDialog extends Dialog {
    private final Map<UnitChoice, String> changed = new EnumMap<>(UnitChoice.class);

    UnitsDialog(Shell parent) {
        super(parent);
    }

    /** What the user has chosen anew. */
    Map<UnitChoice, String> changed() {
        return changed;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText("Units");
        Help.explain(getShell(), "units.md");
        Composite area = (Composite) super.createDialogArea(parent);
        Composite grid = Ui.row(area, 2);
        int width = Ui.widthOf(area, 48);
        GridDataFactory.fillDefaults().hint(width, SWT.DEFAULT).applyTo(grid);
        for (UnitChoice choice : UnitChoice.values()) {
            Ui.label(grid, choice.label());
            Combo units = Ui.wide(new Combo(grid, SWT.READ_ONLY));
            Ui.setItems(units, choice.options(), choice.options().indexOf(choice.chosen()));
            units.addListener(SWT.Selection, event -> changed.put(choice, units.getText()));
        }
        GridDataFactory.fillDefaults()
                .hint(width, SWT.DEFAULT)
                .applyTo(
                        Ui.hint(
                                area,
                                "These hold in the window, the terminal and reports; prefixes such as m and µ follow the value."
                                        + " Exported data stay in SI units. The sentences of a result keep the units in which it was made."));
        return area;
    }
}
