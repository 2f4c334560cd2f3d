package org.argand.workbench.internal.results;

import jakarta.inject.Inject;
import org.argand.workbench.internal.session.Edition;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.Page;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.swt.widgets.Composite;

/** The workflows of an edition's fields, each one click from its form. */
public final class FieldPart {
    @Inject
    public FieldPart(Composite parent, Session session, Runs runs) {
        Edition edition = Edition.current();
        new Page(parent, 8)
                .rebuild(body -> Workflows.byCategory(session.catalog(), edition)
                        .forEach((category, workflows) -> {
                            if (edition.isField(category)) {
                                if (edition.fields().size() > 1) {
                                    Ui.hint(body, category);
                                }
                                workflows.forEach(workflow -> Ui.wide(
                                                Ui.link(body, workflow.label(), () -> runs.choose(workflow.id())))
                                        .setToolTipText(Ui.literal(workflow.description())));
                            }
                        }));
    }
}
