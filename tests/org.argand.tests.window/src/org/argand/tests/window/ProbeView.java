package org.argand.tests.window;

import jakarta.inject.Inject;
import org.argand.workbench.Bench;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A plug-in's own view, made of the public API alone. */
public final class ProbeView {
    @Inject
    public ProbeView(Composite parent, Bench bench) {
        Label label = new Label(parent, SWT.WRAP);
        bench.follow(
                parent,
                () -> label.setText("The probe sees " + bench.selection().size()));
    }
}
