package org.argand.workbench.internal.window;

import jakarta.inject.Inject;
import java.util.Optional;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.session.Task;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;

/** The last message; or, while something runs, its progress and a way to stop it. */
public final class StatusBar {
    private final Session session;
    private final Label text;
    private final ProgressBar bar;
    private final Link stop;

    @Inject
    public StatusBar(Composite parent, Session session) {
        this.session = session;
        Composite row = new Composite(parent, SWT.NONE);
        // The window's trim takes four points off the bottom of what it holds.
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(8, 8, 3, 6)
                .spacing(10, 0)
                .applyTo(row);
        text = Ui.wide(Ui.label(row, ""));
        bar = new ProgressBar(row, SWT.SMOOTH);
        GridDataFactory.swtDefaults().hint(180, SWT.DEFAULT).applyTo(bar);
        stop = Ui.link(row, "Stop", () -> newest().ifPresent(Task::cancel));
        Views.follow(row, session.activity(), this::refresh);
    }

    private Optional<Task> newest() {
        return session.tasks().running().reversed().stream().findFirst();
    }

    private void refresh() {
        int others = session.tasks().running().size() - 1;
        text.setText(Ui.literal(newest().map(task -> task.status() + (others > 0 ? " (and " + others + " more)" : ""))
                .orElse(session.message())));
        bar.setVisible(newest().isPresent());
        stop.setVisible(newest().isPresent());
        newest().ifPresent(task -> bar.setSelection((int) (100 * task.fraction())));
    }
}
