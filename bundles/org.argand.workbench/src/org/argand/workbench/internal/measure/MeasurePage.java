package org.argand.workbench.internal.measure;

import jakarta.inject.Inject;
import org.argand.workbench.internal.results.Runs;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.spectra.MeasurePart;
import org.eclipse.swt.widgets.Composite;

/** The running measurement. */
public final class MeasurePage {
    @Inject
    public MeasurePage(Composite parent, Session session, Runs runs) {
        new MeasurePart(parent, session, runs);
    }
}
