package org.argand.project;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.argand.core.io.AtomicFile;
import org.argand.project.internal.NewerFormatException;
import org.argand.project.internal.ProjectFile;
import org.argand.project.internal.UndoStep;
import org.argand.project.internal.model.ItemNode;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.notify.impl.AdapterFactoryImpl;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.jspecify.annotations.Nullable;

/** The EMF model with its editing domain. Changes take turns; reading the {@link State} never waits. */
final class EditableModel {
    /**
     * The content, and the place in the undo history.
     *
     * @param done the last step that is in effect; the same step always means the same content
     */
    record State(
            Project project,
            @Nullable Command done,
            @Nullable Command undone) {}

    /** A state with its bytes. */
    record Frozen(State state, AtomicFile.Content content) {}

    private final ProjectFile file;
    private final Snapshots snapshots;
    private final CommandStack stack = new BasicCommandStack();
    private final EditingDomain domain = new AdapterFactoryEditingDomain(new AdapterFactoryImpl(), stack);
    private volatile State state;
    private boolean editing;

    EditableModel(ProjectFile file) {
        this.file = file;
        snapshots = new Snapshots(file.root());
        state = new State(snapshots.take(List.of()), null, null);
    }

    /** Reads and checks a whole project. Any damage is an IOException. */
    static EditableModel read(InputStream in) throws IOException {
        try {
            return new EditableModel(ProjectFile.read(in));
        } catch (NewerFormatException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    State state() {
        return state;
    }

    synchronized Optional<Change> edit(String label, Consumer<Editor> changes) {
        checkIdle();
        UndoStep gesture = new UndoStep(domain, label);
        Project edited;
        boolean complete = false;
        editing = true;
        try {
            changes.accept(new Editor(file.root(), gesture));
            edited = snapshots.take(gesture.touched());
            complete = true;
        } finally {
            editing = false;
            gesture.finish();
            if (!complete) {
                gesture.undo();
                snapshots.take(gesture.touched());
            }
        }
        if (gesture.isEmpty()) {
            return Optional.empty();
        }
        stack.execute(gesture);
        return publish(Change.Kind.EDIT, gesture, edited);
    }

    synchronized Optional<Change> undo() {
        checkIdle();
        if (!(stack.getUndoCommand() instanceof UndoStep gesture)) {
            return Optional.empty();
        }
        stack.undo();
        return publish(Change.Kind.UNDO, gesture, snapshots.take(gesture.touched()));
    }

    synchronized Optional<Change> redo() {
        checkIdle();
        if (!(stack.getRedoCommand() instanceof UndoStep gesture)) {
            return Optional.empty();
        }
        stack.redo();
        return publish(Change.Kind.REDO, gesture, snapshots.take(gesture.touched()));
    }

    synchronized Frozen freeze() throws IOException {
        checkIdle();
        return new Frozen(state, file.freeze());
    }

    private Optional<Change> publish(Change.Kind kind, UndoStep gesture, Project project) {
        state = new State(project, stack.getUndoCommand(), stack.getRedoCommand());
        return Optional.of(new Change(
                kind,
                gesture.getLabel(),
                gesture.touched().stream().map(ItemNode::getId).collect(Collectors.toSet())));
    }

    private void checkIdle() {
        if (editing) {
            throw new IllegalStateException("during an edit, use its editor and not the document");
        }
    }
}
