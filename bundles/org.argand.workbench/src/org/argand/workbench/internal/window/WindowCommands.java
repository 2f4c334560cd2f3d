package org.argand.workbench.internal.window;

import org.argand.core.UnitChoice;
import org.argand.workbench.internal.layout.Layouts;
import org.argand.workbench.internal.results.Runs;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.Theme;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Rectangle;

/** The handlers of the Window and Help menus. */
public final class WindowCommands {
    private WindowCommands() {}

    /** Puts all views back where they were at first. */
    public static final class ResetLayout {
        @Execute
        void execute(Layouts layouts, Session session) {
            session.commitTyping();
            layouts.reset();
        }
    }

    /** Changes between light and dark. */
    public static final class SwitchTheme {
        @Execute
        void execute(Session session, MainWindow window) {
            Theme other = Theme.current() == Theme.DARK ? Theme.LIGHT : Theme.DARK;
            other.activate(window.shell().getDisplay());
            session.preferences().put("theme", other.name());
        }
    }

    /** Chooses the units for display. */
    public static final class Units {
        @Execute
        void execute(MainWindow window, Runs runs) {
            UnitsDialog dialog = new UnitsDialog(window.shell());
            if (dialog.open() == Window.OK && !dialog.changed().isEmpty()) {
                UnitChoice.choose(dialog.changed());
                runs.renewForm();
                Rectangle all = window.shell().getClientArea();
                window.shell().redraw(0, 0, all.width, all.height, true);
            }
        }
    }

    /** Lists, installs and removes plug-ins. */
    public static final class Plugins {
        @Execute
        void execute(Session session, MainWindow window) {
            new PluginsDialog(window.shell(), session).open();
        }
    }

    /** Names the product, its version and its folders. */
    public static final class About {
        @Execute
        void execute(MainWindow window) {
            Branding.showAbout(window.shell());
        }
    }
}
