package org.argand.workbench.internal.project;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.argand.project.Item;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Free text on the selected item, or on the whole project. */
public final class NotesPart {
    private final Session session;
    private final Combo scope;
    private final Text text;
    /** The item whose notes are shown; none for the project's. */
    private Optional<String> itemId = Optional.empty();

    private boolean syncing;

    @Inject
    public NotesPart(Composite parent, Session session) {
        this.session = session;
        Ui.column(parent);
        scope = Ui.wide(new Combo(parent, SWT.READ_ONLY));
        text = Ui.fill(new Text(parent, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER));
        scope.addListener(SWT.Selection, event -> {
            session.commitTyping();
            refresh();
        });
        text.addListener(SWT.Modify, event -> typed());
        Views.follow(parent, session.changes(), this::refresh);
    }

    private void typed() {
        if (!syncing) {
            String notes = text.getText().replace("\r\n", "\n");
            Optional<String> target = itemId;
            Views.commitSoon(
                    text,
                    () -> session.edit(
                            "Edit Notes",
                            editor -> target.ifPresentOrElse(
                                    id -> editor.setNotes(id, notes), () -> editor.setProjectNotes(notes))));
        }
    }

    private void refresh() {
        if (session.isTypingIn(text)) {
            return;
        }
        List<Item> items = session.selection().items();
        boolean onProject = items.size() != 1 || scope.getSelectionIndex() == 1;
        List<String> scopes = items.size() == 1
                ? List.of("On " + items.getFirst().name(), "On the project")
                : List.of("On the project");
        Ui.setItems(scope, scopes, onProject ? scopes.size() - 1 : 0);
        itemId = onProject ? Optional.empty() : Optional.of(items.getFirst().id());
        String notes = onProject ? session.project().notes() : items.getFirst().notes();
        if (!notes.equals(text.getText().replace("\r\n", "\n"))) {
            syncing = true;
            text.setText(notes);
            syncing = false;
        }
    }
}
