package org.argand.workbench.internal.window;

import org.argand.core.Argand;
import org.argand.workbench.internal.layout.Layouts;
import org.argand.workbench.internal.session.Edition;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.jface.dialogs.MessageDialog;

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

    /** Lists, installs and removes plug-ins. */
    public static final class Plugins {
        @Execute
        void execute(Session session, MainWindow window) {
            new PluginsDialog(window.shell(), session).open();
        }
    }

    /** Names the version and the user's folder. */
    public static final class About {
        @Execute
        void execute(MainWindow window) {
            MessageDialog.openInformation(
                    window.shell(),
                    "About",
                    Ui.literal(Edition.current().name() + " " + Argand.version()
                            + "\nAn open impedance-spectroscopy laboratory.\n\nYour settings, plug-ins and recovery copies are in\n"
                            + System.getProperty("argand.user")));
        }
    }
}
