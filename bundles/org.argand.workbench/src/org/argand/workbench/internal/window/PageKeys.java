package org.argand.workbench.internal.window;

import java.util.List;
import java.util.stream.Stream;
import org.argand.workbench.internal.session.View;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Ctrl+1 to Ctrl+9 bring the pages forward in their order, and Ctrl+0 gives the keyboard to the table of spectra. */
final class PageKeys {
    private static final List<View> BY_DIGIT = Stream.concat(
                    Stream.of(View.PROJECT), Stream.of(View.values()).filter(View::isPage))
            .toList();

    private PageKeys() {}

    static void install(Display display, MainWindow window) {
        display.addFilter(SWT.KeyDown, event -> {
            int digit = event.keyCode - '0';
            if (event.stateMask == SWT.MOD1
                    && digit >= 0
                    && digit < BY_DIGIT.size()
                    && display.getActiveShell() == window.shell()) {
                event.doit = false;
                window.activate(BY_DIGIT.get(digit));
            }
        });
        // If a dialog's answer hides the control that had the keyboard, no control gets keys any more.
        display.addFilter(SWT.Activate, event -> {
            if (event.widget instanceof Shell shell && shell.getMenuBar() != null) {
                display.asyncExec(() -> {
                    if (display.getActiveShell() == shell
                            && !(display.getFocusControl() instanceof Control focus && focus.isVisible())) {
                        shell.forceFocus();
                    }
                });
            }
        });
    }

    /** What follows a view's name in a menu; empty if it has no key. */
    static String hint(String viewId) {
        int digit = BY_DIGIT.stream().map(View::id).toList().indexOf(viewId);
        return digit < 0 ? "" : "\t" + (SWT.MOD1 == SWT.COMMAND ? "⌘" : "Ctrl+") + digit;
    }
}
