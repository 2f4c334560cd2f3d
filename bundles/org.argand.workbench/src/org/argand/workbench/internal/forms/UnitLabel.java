package org.argand.workbench.internal.forms;

import org.argand.core.DisplayUnit;
import org.argand.core.Unit;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The unit after a field. It is gone while the field's text has a unit of its own, so what is read is what counts. */
final class UnitLabel {
    private static final int LEAST_CHARACTERS = 4;

    private final Label label;
    private final Text field;
    private DisplayUnit unit = DisplayUnit.of(Unit.NONE);

    UnitLabel(Composite parent, Text field) {
        this.field = field;
        label = Ui.label(parent, "");
        field.addListener(SWT.Modify, event -> update());
    }

    void show(DisplayUnit shown) {
        unit = shown;
        label.setText(Ui.literal(unit.unit().symbol()));
        int width = Math.max(Ui.widthOf(label, LEAST_CHARACTERS), label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
        GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(label);
        label.requestLayout();
        update();
    }

    private void update() {
        label.setVisible(FieldText.isIn(field.getText().isBlank() ? field.getMessage() : field.getText(), unit));
    }
}
