package org.argand.workbench.internal.widgets;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.argand.project.ProjectDocument;
import org.argand.workbench.internal.session.Notifier;
import org.argand.workbench.internal.session.Session;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Widget;

/** Ties controls to the window's session. */
public final class Views {
    private static final int TYPING_PAUSE_MS = 700;

    private Views() {}

    public static void install(Display display, Session session) {
        display.setData(Session.class.getName(), session);
    }

    public static Session session(Widget any) {
        return (Session) any.getDisplay().getData(Session.class.getName());
    }

    /**
     * Keeps a view up to date for as long as it lives. Changes in quick succession give one refresh, and a hidden view
     * waits until it is shown.
     */
    public static void follow(Control view, Notifier changes, Runnable refresh) {
        AtomicBoolean stale = new AtomicBoolean();
        Runnable catchUp = () -> view.getDisplay().asyncExec(() -> {
            if (!view.isDisposed() && view.isVisible() && stale.getAndSet(false)) {
                refresh.run();
            }
        });
        Runnable changed = () -> {
            stale.set(true);
            catchUp.run();
        };
        Listener shown = event -> {
            if (stale.get()) {
                catchUp.run();
            }
        };
        changes.add(changed);
        view.getDisplay().addFilter(SWT.Show, shown);
        view.addListener(SWT.Paint, shown);
        view.addListener(SWT.Dispose, event -> {
            changes.remove(changed);
            view.getDisplay().removeFilter(SWT.Show, shown);
        });
        refresh.run();
    }

    /** Has a view forget what it showed as soon as another project is opened, even while it is hidden. */
    public static void onOtherProject(Control view, Runnable forget) {
        Session session = session(view);
        AtomicReference<ProjectDocument> shown = new AtomicReference<>(session.document());
        Runnable changed = () -> {
            if (shown.getAndSet(session.document()) != session.document()) {
                forget.run();
            }
        };
        session.changes().add(changed);
        view.addListener(SWT.Dispose, event -> session.changes().remove(changed));
    }

    /** Notes that the user has typed: the text is committed at the next pause, or before the next command if that is sooner. */
    public static void commitSoon(Control field, Runnable commit) {
        Session session = session(field);
        session.defer(field, commit);
        if (!(field.getData() instanceof Runnable)) {
            field.setData((Runnable) session::commitTyping);
            field.addListener(SWT.FocusOut, event -> session.commitTyping());
        }
        field.getDisplay().timerExec(TYPING_PAUSE_MS, (Runnable) field.getData());
    }
}
