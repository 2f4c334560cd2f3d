package org.argand.workbench.internal.window;

import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.session.View;
import org.argand.workbench.internal.widgets.Prompts;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** The application's one window, as the session and the commands need it. */
public final class MainWindow implements Session.Front {
    private final Display display;
    private final MApplication application;
    private final EModelService models;

    MainWindow(Display display, MApplication application, EModelService models) {
        this.display = display;
        this.application = application;
        this.models = models;
    }

    MWindow model() {
        return application.getChildren().getFirst();
    }

    public Shell shell() {
        return (Shell) model().getWidget();
    }

    @Override
    public void execute(@Nullable Runnable action) {
        if (!display.isDisposed()) {
            display.asyncExec(action);
        }
    }

    @Override
    public void reveal(View view) {
        show(view, false);
    }

    /** Brings a view forward, and gives it the keyboard. */
    void activate(View view) {
        show(view, true);
    }

    private void show(View view, boolean activate) {
        // Each of the window's own perspectives has its copy of a view.
        MUIElement near = models.getActivePerspective(model()) instanceof MPerspective active
                ? models.find(view.id(), active)
                : null;
        if ((near == null ? models.find(view.id(), model()) : near) instanceof MPart part) {
            show(part, activate);
        }
    }

    /** Opens a view if it is closed, and brings it forward with its perspective. */
    void show(MPart view, boolean activate) {
        EPartService parts = model().getContext().get(EPartService.class);
        if (models.getPerspectiveFor(view) instanceof MPerspective home
                && home != models.getActivePerspective(model())) {
            parts.switchPerspective(home);
        }
        models.bringToTop(view);
        if (activate) {
            parts.activate(view);
        }
    }

    @Override
    public void warn(String message) {
        Prompts.warn(display.getActiveShell() instanceof Shell active ? active : shell(), message);
    }

    /** Closes the window by the same route as its own button, with all the questions. */
    void close() {
        shell().close();
    }
}
