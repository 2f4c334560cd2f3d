package org.argand.workbench.internal.circuit;

import jakarta.inject.Inject;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.spectra.PlotsPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;

/** The selected spectra with their circuit. */
public final class FitPage {
    @Inject
    public FitPage(Composite parent, Session session, CircuitEditor circuits, FitRuns runs) {
        SashForm columns = new SashForm(parent, SWT.HORIZONTAL);
        new PlotsPart(new Composite(columns, SWT.NONE), session, circuits);
        new CircuitPart(new Composite(columns, SWT.NONE), session, circuits, runs);
        columns.setWeights(62, 38);
    }
}
