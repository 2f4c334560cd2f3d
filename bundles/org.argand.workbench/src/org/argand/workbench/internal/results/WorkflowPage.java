package org.argand.workbench.internal.results;

import jakarta.inject.Inject;
import org.argand.workbench.internal.circuit.CircuitEditor;
import org.argand.workbench.internal.help.Help;
import org.argand.workbench.internal.project.Imports;
import org.argand.workbench.internal.session.Session;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;

/** A result, beside the form of the chosen workflow. */
public final class WorkflowPage {
    @Inject
    public WorkflowPage(Composite parent, Session session, CircuitEditor circuits, Runs runs, Imports imports) {
        Help.explainWorkflow(parent, runs::chosen);
        SashForm columns = new SashForm(parent, SWT.HORIZONTAL);
        Composite result = new Composite(columns, SWT.NONE);
        result.setLayout(new FillLayout());
        new ResultPart(result, session, circuits, runs);
        new WorkflowPart(new Composite(columns, SWT.NONE), session, runs, imports);
        columns.setWeights(62, 38);
    }
}
