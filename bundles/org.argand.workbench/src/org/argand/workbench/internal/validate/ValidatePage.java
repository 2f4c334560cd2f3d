package org.argand.workbench.internal.validate;

import jakarta.inject.Inject;
import org.argand.workbench.internal.results.Runs;
import org.argand.workbench.internal.widgets.TaskPage;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.swt.widgets.Composite;

/** Leads to its workflow. */
public final class ValidatePage {
    @Inject
    public ValidatePage(Composite parent, Runs runs) {
        Ui.button(new TaskPage(parent).controls(), "Validate…", () -> runs.choose("validate"));
    }
}
