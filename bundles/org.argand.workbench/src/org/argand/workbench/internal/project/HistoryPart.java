package org.argand.workbench.internal.project;

import jakarta.inject.Inject;
import org.argand.workbench.internal.results.Runs;
import org.argand.workbench.internal.session.Session;
import org.eclipse.swt.widgets.Composite;

/** The results in the project. */
public final class HistoryPart {
    @Inject
    public HistoryPart(Composite parent, Session session, Runs runs, ItemActions actions) {
        new ProjectPart(parent, session, runs, actions);
    }
}
