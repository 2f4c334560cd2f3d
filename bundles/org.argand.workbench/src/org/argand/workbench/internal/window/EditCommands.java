package org.argand.workbench.internal.window;

import java.util.Map;
import java.util.Optional;
import org.argand.core.ArgandException;
import org.argand.project.ProjectDocument;
import org.argand.workbench.internal.circuit.FitRuns;
import org.argand.workbench.internal.project.ItemActions;
import org.argand.workbench.internal.results.Runs;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.session.View;
import org.argand.workbench.internal.spectra.Masks;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;

/** The handlers of the Edit and Analyse menus. */
public final class EditCommands {
    private EditCommands() {}

    /** Takes the last step back. */
    public static final class Undo {
        @CanExecute
        boolean canExecute(Session session) {
            return session.document().undoLabel().isPresent();
        }

        @Execute
        void execute(Session session) {
            session.commitTyping();
            Optional<String> label = session.document().undoLabel();
            session.step(ProjectDocument::undo);
            label.ifPresent(step -> session.say("Undone: " + step + "."));
        }
    }

    /** Makes it again. */
    public static final class Redo {
        @CanExecute
        boolean canExecute(Session session) {
            return session.document().redoLabel().isPresent();
        }

        @Execute
        void execute(Session session) {
            session.commitTyping();
            Optional<String> label = session.document().redoLabel();
            session.step(ProjectDocument::redo);
            label.ifPresent(step -> session.say("Redone: " + step + "."));
        }
    }

    /** Selects every dataset. */
    public static final class SelectAll {
        @Execute
        void execute(ItemActions actions) {
            actions.selectAllData();
        }
    }

    /** A command on the selected items. */
    public abstract static class OnItems {
        @CanExecute
        public boolean canExecute(Session session) {
            return !session.selection().items().isEmpty();
        }
    }

    /** Renames the selected item. */
    public static final class Rename extends OnItems {
        @Execute
        void execute(ItemActions actions) {
            actions.rename();
        }
    }

    /** Deletes the selected items. */
    public static final class Delete extends OnItems {
        @Execute
        void execute(ItemActions actions) {
            actions.delete();
        }
    }

    /** A command on the selected spectra. */
    public abstract static class OnSpectra {
        @CanExecute
        public boolean canExecute(Session session) {
            return !session.selection().spectra().isEmpty();
        }
    }

    /** Takes all masked points back. */
    public static final class Unmask extends OnSpectra {
        @Execute
        void execute(Session session) {
            Masks.clear(session);
        }
    }

    /** Validates with the default settings. */
    public static final class Validate extends OnSpectra {
        @Execute
        void execute(Runs runs) {
            runs.start("validate", Map.of(), true);
        }
    }

    /** Fits the editor's circuit. */
    public static final class Fit extends OnSpectra {
        @Execute
        void execute(FitRuns fits, MainWindow window) {
            try {
                window.reveal(View.FIT);
                fits.fit();
            } catch (ArgandException e) {
                window.warn(ArgandException.describe(e));
            }
        }
    }
}
