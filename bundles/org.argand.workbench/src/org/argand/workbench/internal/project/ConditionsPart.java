package org.argand.workbench.internal.project;

import jakarta.inject.Inject;
import org.argand.workbench.internal.session.Session;
import org.eclipse.swt.widgets.Composite;

/** An editable table of all datasets' conditions. */
public final class ConditionsPart {
    @Inject
    public ConditionsPart(Composite parent, Session session) {}
}
