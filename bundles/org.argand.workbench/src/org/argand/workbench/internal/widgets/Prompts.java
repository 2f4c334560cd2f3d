package org.argand.workbench.internal.widgets;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;

/** Short questions and messages, which wait for the answer. */
public final class Prompts {
    private static final int MOST_LINES = 12;

    private Prompts() {}

    /** The index of the chosen button, of which the first is the default; -1 if the dialog is closed. */
    public static int choose(Shell shell, String title, String question, String... buttons) {
        return new MessageDialog(shell, title, null, Ui.literal(question), MessageDialog.QUESTION, 0, buttons).open();
    }

    public static void warn(Shell shell, String message) {
        List<String> lines = message.lines().toList();
        String shown = lines.size() <= MOST_LINES
                ? message
                : String.join("\n", lines.subList(0, MOST_LINES)) + "\n… and " + (lines.size() - MOST_LINES) + " more";
        int answer = new MessageDialog(
                        shell, "Argand", null, Ui.literal(shown), MessageDialog.WARNING, 0, "OK", "Copy and Close")
                .open();
        if (answer == 1) {
            Ui.copy(shell.getDisplay(), message);
        }
    }

    /** Asks for one line that is not blank. */
    public static Optional<String> text(Shell shell, String title, String question, String initial) {
        InputDialog dialog =
                new InputDialog(shell, title, Ui.literal(question), initial, text -> text.isBlank() ? "" : null);
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
    }
}
