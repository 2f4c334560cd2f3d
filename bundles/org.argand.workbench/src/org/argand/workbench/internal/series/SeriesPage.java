package org.argand.workbench.internal.series;

import jakarta.inject.Inject;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.spectra.ComparePart;
import org.eclipse.swt.widgets.Composite;

/** The fits of several spectra. */
public final class SeriesPage {
    @Inject
    public SeriesPage(Composite parent, Session session) {
        new ComparePart(parent, session);
    }
}
