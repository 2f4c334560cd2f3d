package org.argand.workbench.internal.session;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.argand.core.ArgandException;
import org.argand.core.Spectrum;
import org.argand.core.catalog.Catalog;
import org.argand.project.Autosave;
import org.argand.project.Dataset;
import org.argand.project.Editor;
import org.argand.project.Item;
import org.argand.project.Project;
import org.argand.project.ProjectDocument;
import org.argand.project.Recovery;

/** What one window works on: the project, the selection and the work in the background. Views hold no other state. */
public final class Session {
    private static final Duration AUTOSAVE_INTERVAL = Duration.ofSeconds(10);

    /** What the session needs of the window. */
    public interface Front extends Executor {
        /** Brings a view forward. */
        void reveal(View view);

        /** Shows a failure so that it cannot be missed. */
        void warn(String message);
    }

    private final Catalog catalog;
    private final Front front;
    private final Preferences preferences;
    private final Recovery recovery;
    private final Tasks tasks;
    private final Notifier changes = new Notifier();
    private final Notifier activity = new Notifier();
    private final Map<Object, Runnable> typing = new LinkedHashMap<>();
    private ProjectDocument document = ProjectDocument.create();
    private Autosave autosave;
    private List<String> selectedIds = List.of();
    private List<String> order = List.of();
    private String message = "";

    public Session(Catalog catalog, Path userFolder, Front front) {
        this.catalog = catalog;
        this.front = front;
        preferences = new Preferences(userFolder.resolve("workbench.properties"));
        recovery = new Recovery(userFolder.resolve("recovery"));
        tasks = new Tasks(front, activity::fire, failure -> front.warn(ArgandException.describe(failure)));
        autosave = watch(document);
    }

    private Autosave watch(ProjectDocument watched) {
        watched.addListener(change -> front.execute(changes::fire));
        return recovery.watch(watched, AUTOSAVE_INTERVAL, failure -> front.execute(() -> say(failure)));
    }

    public Catalog catalog() {
        return catalog;
    }

    public Front front() {
        return front;
    }

    public Preferences preferences() {
        return preferences;
    }

    public Recovery recovery() {
        return recovery;
    }

    public Tasks tasks() {
        return tasks;
    }

    /** Fires when the project, the selection or the circuit editor changes. */
    public Notifier changes() {
        return changes;
    }

    /** Fires when a task starts, advances or ends, and for a message. */
    public Notifier activity() {
        return activity;
    }

    public ProjectDocument document() {
        return document;
    }

    public Project project() {
        return document.project();
    }

    /** Gives up the present document, with its recovery copy, for another. */
    public void replace(ProjectDocument opened) {
        typing.clear();
        autosave.close();
        document = opened;
        autosave = watch(opened);
        say("");
        select(opened.project().datasets().stream().limit(1).map(Item::id).toList());
    }

    /** Continues the work of a window that was killed. The old copy goes only once this window has its own. */
    public void restore(Recovery.Copy copy) {
        tasks.start("Recover", task -> copy.restore(), restored -> {
            replace(restored);
            Autosave own = autosave;
            tasks.start("Autosave", task -> own.saveNow(), kept -> {
                if (kept) {
                    copy.discard();
                }
            });
            front.reveal(View.DATA);
        });
    }

    /** For a window whose work the user has saved or given up. */
    public void close() {
        autosave.close();
    }

    /** One step of the undo history. */
    public void edit(String label, Consumer<Editor> edits) {
        commitTyping();
        document.edit(label, edits);
    }

    /** Undoes or redoes. If that takes the selected result away, its data are selected instead. */
    public void step(Consumer<ProjectDocument> undoOrRedo) {
        commitTyping();
        List<String> data = selection().datasets().stream().map(Item::id).toList();
        undoOrRedo.accept(document);
        if (selection().items().isEmpty() && !data.isEmpty()) {
            select(data);
        }
    }

    /** Keeps a field's latest text until {@link #commitTyping}. */
    public void defer(Object field, Runnable commit) {
        typing.put(field, commit);
    }

    public boolean isTypingIn(Object field) {
        return typing.containsKey(field);
    }

    /** Puts what is being typed into the project. Every command does so first. */
    public void commitTyping() {
        List<Runnable> commits = List.copyOf(typing.values());
        typing.clear();
        commits.forEach(Runnable::run);
    }

    public void select(List<String> ids) {
        commitTyping();
        selectedIds = List.copyOf(ids);
        changes.fire();
    }

    /** Tells the session in which order the table lists the datasets. */
    public void setOrder(List<String> ids) {
        order = List.copyOf(ids);
    }

    /** Selects the ticked spectrum after the selected one in the table, or with -1 the one before. At an end nothing changes. */
    public void selectNeighbour(int direction) {
        List<String> rows = order.size() == project().datasets().size()
                ? order
                : Selection.allData(project()).ids();
        List<Dataset> selected = selection().spectra();
        int from = selected.size() == 1 ? rows.indexOf(selected.getFirst().id()) : direction > 0 ? -1 : rows.size();
        for (int row = from + direction; row >= 0 && row < rows.size(); row += direction) {
            if (project()
                    .find(Dataset.class, rows.get(row))
                    .filter(dataset -> dataset.isVisible() && dataset.measurement() instanceof Spectrum)
                    .isPresent()) {
                select(List.of(rows.get(row)));
                return;
            }
        }
    }

    public Selection selection() {
        return new Selection(project(), selectedIds);
    }

    /** Puts a line into the status bar. */
    public void say(String text) {
        message = text;
        activity.fire();
    }

    public String message() {
        return message;
    }
}
