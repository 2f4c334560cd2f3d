package org.argand.workbench.internal.window;

import org.argand.workbench.internal.session.Session;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Shell;

/** Lists. */
final class PluginsDialog extends Dialog {
    PluginsDialog(Shell parent, Session session) {
        super(parent);
    }
}
