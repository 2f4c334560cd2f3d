package org.argand.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.argand.core.InputException;
import org.argand.project.internal.ProjectFile;
import org.argand.project.internal.Stamp;
import org.argand.project.internal.Storage;
import org.argand.project.internal.WriteLock;
import org.eclipse.emf.common.command.Command;
import org.jspecify.annotations.Nullable;

/**
 * An open project: its content, its undo history and its file. Any thread may use it, and reading never waits. A window
 * opens and saves in the background; edits made meanwhile stay unsaved changes. It holds no file open.
 *
 * <pre>{@code
 * ProjectDocument document = ProjectDocument.create();
 * document.edit("Import", editor -> spectra.forEach(editor::addDataset));
 * document.saveAs(Path.of("cells.argand")).orThrow();
 * }</pre>
 */
public final class ProjectDocument {
    /** The ending of a project's file name. */
    public static final String EXTENSION = ".argand";

    /**
     * What is on the disk.
     *
     * @param step the last step that the file holds
     * @param reachable whether any place in the undo history equals the file; none does after a recovery
     */
    record SavePoint(
            @Nullable Path file, String stamp, @Nullable Command step, boolean reachable) {}

    private final EditableModel model;
    private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
    private volatile SavePoint saved;

    ProjectDocument(EditableModel model, @Nullable Path file, String stamp, boolean clean) {
        this.model = model;
        saved = new SavePoint(file, stamp, null, clean);
    }

    /** An empty project without a file. */
    public static ProjectDocument create() {
        return new ProjectDocument(new EditableModel(ProjectFile.empty()), null, "", true);
    }

    public static OpenOutcome open(Path file) {
        return ProjectReader.open(file);
    }

    /**
     * Opens or creates a project, makes one edit and saves it, while other writers wait. So several programs may add to one
     * project at once, and none loses what another has added.
     *
     * @param changes gets the content as it is on the disk
     * @return the content as saved
     * @throws InputException if the file cannot be opened or saved; it is then as it was
     */
    public static Project update(Path file, BiConsumer<Project, Editor> changes) {
        try (WriteLock lock = WriteLock.acquire(file)) {
            ProjectDocument document = Files.exists(file) ? open(file).orThrow() : create();
            document.edit("Update", editor -> changes.accept(document.project(), editor));
            if (document.isDirty() || document.file().isEmpty()) {
                document.write(file, true).orThrow();
            }
            return document.project();
        } catch (IOException e) {
            throw InputException.of("cannot write " + file, e);
        }
    }

    /** The content now. */
    public Project project() {
        return model.state().project();
    }

    /** The file that it was opened from or last saved to. */
    public Optional<Path> file() {
        return Optional.ofNullable(saved.file());
    }

    /** Whether there are unsaved changes. Undoing back to the last save leaves none. */
    public boolean isDirty() {
        SavePoint point = saved;
        return !point.reachable() || point.step() != model.state().done();
    }

    /**
     * Makes any number of changes as one step of the undo history. If they throw, none is made. If they change nothing,
     * there is no step.
     *
     * @param label for the menu, such as "Mask points"
     */
    public void edit(String label, Consumer<Editor> changes) {
        model.edit(label, changes).ifPresent(this::announce);
    }

    /** As {@link #edit}, but returns what the changes return, such as a new item's id. */
    public <T> T editAndGet(String label, Function<Editor, T> changes) {
        AtomicReference<T> returned = new AtomicReference<>();
        edit(label, editor -> returned.set(changes.apply(editor)));
        return returned.get();
    }

    /** The label of the step that {@link #undo} would take back; empty if there is none. */
    public Optional<String> undoLabel() {
        return label(model.state().done());
    }

    /** The label of the step that {@link #redo} would make again; empty if there is none. */
    public Optional<String> redoLabel() {
        return label(model.state().undone());
    }

    private static Optional<String> label(@Nullable Command step) {
        return step == null ? Optional.empty() : Optional.of(step.getLabel());
    }

    /** Takes back the last step, if there is one. */
    public void undo() {
        model.undo().ifPresent(this::announce);
    }

    /** Makes the last undone step again, if there is one. */
    public void redo() {
        model.redo().ifPresent(this::announce);
    }

    /** The listener is called once after each edit, undo, redo and save, on the thread that made it. */
    public void addListener(Consumer<Change> listener) {
        listeners.add(listener);
    }

    public void removeListener(Consumer<Change> listener) {
        listeners.remove(listener);
    }

    /** Saves to its file, which it must have, unless someone else has written that meanwhile. */
    public SaveOutcome save() {
        return write(ownFile(), true);
    }

    /** Saves to its file after a conflict. The other writer's version becomes the backup. */
    public SaveOutcome overwrite() {
        return write(ownFile(), false);
    }

    /** Saves to a file, which becomes its own. Another file of that name is replaced, so ask the user first. */
    public SaveOutcome saveAs(Path file) {
        return write(file, isOwn(file));
    }

    private Path ownFile() {
        return file().orElseThrow(() -> new IllegalStateException("the project has no file yet; use saveAs"));
    }

    private boolean isOwn(Path file) {
        try {
            return file().isPresent() && Files.isSameFile(ownFile(), file);
        } catch (IOException absent) {
            return false;
        }
    }

    private SaveOutcome write(Path file, boolean guarded) {
        try (WriteLock lock = WriteLock.acquire(file)) {
            if (guarded && Files.exists(file) && !Stamp.of(file).equals(saved.stamp())) {
                return new SaveOutcome.Conflict(
                        file + " was changed by another program or window since it was opened here;"
                                + " save under another name to keep both versions");
            }
            EditableModel.Frozen frozen = model.freeze();
            saved = new SavePoint(
                    file,
                    Storage.replace(file, frozen.content()),
                    frozen.state().done(),
                    true);
        } catch (IOException e) {
            return new SaveOutcome.Failed(
                    InputException.of("cannot write " + file, e).getMessage());
        } catch (InputException e) {
            return new SaveOutcome.Failed(e.getMessage());
        }
        announce(new Change(Change.Kind.SAVE, "", Set.of()));
        return new SaveOutcome.Saved(file);
    }

    private void announce(Change change) {
        listeners.forEach(listener -> listener.accept(change));
    }

    EditableModel model() {
        return model;
    }

    SavePoint savePoint() {
        return saved;
    }

    /** The content as it is now, with the bytes that a save would write. */
    EditableModel.Frozen freeze() {
        try {
            return model.freeze();
        } catch (IOException e) {
            throw InputException.of("cannot write the project", e);
        }
    }
}
