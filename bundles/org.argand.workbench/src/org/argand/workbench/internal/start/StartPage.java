package org.argand.workbench.internal.start;

import jakarta.inject.Inject;
import org.argand.workbench.internal.project.ProjectFiles;
import org.argand.workbench.internal.project.StartPart;
import org.argand.workbench.internal.results.Runs;
import org.argand.workbench.internal.session.Session;
import org.eclipse.swt.widgets.Composite;

/** The first screen. */
public final class StartPage {
    @Inject
    public StartPage(Composite parent, Session session, ProjectFiles files, Runs runs) {
        new StartPart(parent, session, files, runs);
    }
}
