package org.argand.workbench.internal.spectra;

import jakarta.inject.Inject;
import org.argand.workbench.internal.circuit.CircuitEditor;
import org.argand.workbench.internal.project.ConditionsPart;
import org.argand.workbench.internal.session.Session;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;

/** The selected data and their conditions. */
public final class DataPage {
    @Inject
    public DataPage(Composite parent, Session session, CircuitEditor circuits) {
        SashForm columns = new SashForm(parent, SWT.HORIZONTAL);
        new PlotsPart(new Composite(columns, SWT.NONE), session, circuits);
        new ConditionsPart(new Composite(columns, SWT.NONE), session);
        columns.setWeights(62, 38);
    }
}
