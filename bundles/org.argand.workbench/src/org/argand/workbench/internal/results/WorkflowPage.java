package org.argand.workbench.internal.results;

import jakarta.inject.Inject;
import org.argand.workbench.internal.circuit.CircuitEditor;
import org.argand.workbench.internal.help.Help;
import org.argand.workbench.internal.project.Imports;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.TaskPage;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;

/** A result, beside the form of the chosen workflow. */
public final class WorkflowPage {
    private static final int FORM_CHARACTERS = 46;

    private final FormColumn form;

    @Inject
    public WorkflowPage(Composite parent, Session session, CircuitEditor circuits, Runs runs, Imports imports) {
        Help.explainWorkflow(parent, runs::chosen);
        TaskPage page = new TaskPage(parent, FORM_CHARACTERS);
        page.content().setLayout(new FillLayout());
        new ResultColumn(page.content(), session, circuits, runs);
        form = new FormColumn(page.controls(), session, runs, imports);
    }

    @Focus
    void focus() {
        form.setFocus();
    }
}
