package org.argand.workbench.internal.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.argand.core.ArgandException;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.project.OpenOutcome;
import org.argand.project.ProjectDocument;
import org.argand.project.Recovery;
import org.argand.project.SaveOutcome;
import org.argand.workbench.internal.figure.FigureUpdates;
import org.argand.workbench.internal.instrument.ProjectPlan;
import org.argand.workbench.internal.results.Runs;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.session.Task;
import org.argand.workbench.internal.session.View;
import org.argand.workbench.internal.widgets.FileChooser;
import org.argand.workbench.internal.widgets.Prompts;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/** Opening, saving and closing the project, with the questions that keep work from being lost. */
public final class ProjectFiles {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).withZone(ZoneId.systemDefault());

    private final Session session;
    private final Imports imports;
    private final Runs runs;
    private final ProjectPlan plan;
    private final Supplier<Shell> shell;
    private boolean leaving;

    public ProjectFiles(Session session, Imports imports, Runs runs, ProjectPlan plan, Supplier<Shell> shell) {
        this.session = session;
        this.imports = imports;
        this.runs = runs;
        this.plan = plan;
        this.shell = shell;
    }

    /** The project's name, for titles. */
    public String name() {
        return session.document()
                .file()
                .map(file -> file.getFileName().toString().replace(ProjectDocument.EXTENSION, ""))
                .orElse("Untitled");
    }

    public static String describe(Recovery.Copy copy) {
        return copy.project().map(file -> file.getFileName().toString()).orElse("An untitled project") + ", autosaved "
                + TIME.format(copy.time());
    }

    public void startNew() {
        if (mayLeave()) {
            session.replace(ProjectDocument.create());
            session.front().reveal(View.START);
        }
    }

    /** Opens the first project among the files and any plan, and imports all the others. */
    public void open(List<Path> files) {
        List<Path> data = new ArrayList<>(files);
        Optional<Path> project = files.stream()
                .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(ProjectDocument.EXTENSION)
                        && !Files.isDirectory(file))
                .findFirst();
        project.ifPresent(data::remove);
        if (project.isEmpty() || openProject(project.get())) {
            if (files.size() == 1 && project.isEmpty()) {
                session.preferences().addRecentFile(files.getFirst());
            }
            List<Path> plans = data.stream().filter(ProjectPlan::isPlan).toList();
            data.removeAll(plans);
            plans.forEach(plan::open);
            imports.start(data, false);
        }
    }

    private boolean openProject(Path file) {
        if (!mayLeave()) {
            return false;
        }
        Optional<Recovery.Copy> copy = await("Open", () -> session.recovery().copyOf(file));
        if (copy.isPresent()
                && Prompts.choose(
                                shell.get(),
                                "Unsaved Work",
                                "Argand ended with unsaved work: " + describe(copy.get()) + ".",
                                "Restore It",
                                "Open the Saved File")
                        == 0) {
            session.restore(copy.get());
            return true;
        }
        OpenOutcome outcome = await("Open", () -> ProjectDocument.open(file));
        if (outcome instanceof OpenOutcome.Damaged damaged && damaged.backup().isPresent()) {
            if (Prompts.choose(shell.get(), "Damaged Project", damaged.message(), "Open the Backup", "Cancel") != 0) {
                return false;
            }
            outcome = await("Open", () -> ProjectDocument.open(damaged.backup().get()));
        }
        try {
            session.replace(outcome.orThrow());
        } catch (InputException e) {
            session.front().warn(ArgandException.describe(e));
            return false;
        }
        session.preferences().addRecentFile(file);
        session.say("Opened " + session.document().file().orElse(file) + ".");
        session.front().reveal(View.DATA);
        return true;
    }

    public void restore(Recovery.Copy copy) {
        if (mayLeave()) {
            session.restore(copy);
        }
    }

    /** Tells whether the project is now on the disk. */
    public boolean save() {
        session.commitTyping();
        boolean hasOwnFile = session.document()
                .file()
                .filter(file -> file.toString().endsWith(ProjectDocument.EXTENSION))
                .isPresent();
        return hasOwnFile ? write(session.document()::save) : saveAs();
    }

    public boolean saveAs() {
        return FileChooser.save(
                        shell.get(),
                        "Save Project",
                        name() + ProjectDocument.EXTENSION,
                        Map.of("Argand project", ProjectDocument.EXTENSION.substring(1)))
                .map(this::saveAs)
                .orElse(false);
    }

    public boolean saveAs(Path file) {
        session.commitTyping();
        ProjectDocument document = session.document();
        return write(() -> document.saveAs(file));
    }

    private boolean write(Supplier<SaveOutcome> saving) {
        SaveOutcome outcome = await("Save", () -> {
            FigureUpdates.store(session.document(), session.catalog());
            return saving.get();
        });
        return switch (outcome) {
            case SaveOutcome.Saved saved -> {
                session.preferences().addRecentFile(saved.file());
                session.say("Saved " + saved.file() + ".");
                yield true;
            }
            case SaveOutcome.Conflict conflict -> {
                int answer = Prompts.choose(
                        shell.get(), "Changed Elsewhere", conflict.message(), "Save As…", "Overwrite", "Cancel");
                yield answer == 0 ? saveAs() : answer == 1 && write(session.document()::overwrite);
            }
            case SaveOutcome.Failed failed -> {
                session.front().warn(failed.message());
                yield false;
            }
        };
    }

    /**
     * Asks before the project is given up. Running work is stopped and waited for, so that an instrument is left safe and
     * its points are in the project.
     */
    public boolean mayLeave() {
        if (leaving) {
            return false;
        }
        leaving = true;
        try {
            return stopWork() && keepChanges();
        } finally {
            leaving = false;
        }
    }

    private boolean stopWork() {
        boolean measuring = runs.measuring().running().isPresent();
        List<Task> running = session.tasks().running();
        String question = measuring
                ? "A measurement is running. Stopping it switches the instrument's output off and keeps the points so far."
                : running.stream().map(Task::title).collect(Collectors.joining(", ", "Still running: ", "."));
        if (!running.isEmpty()
                && Prompts.choose(shell.get(), "Work in Progress", question, "Keep Running", "Stop") != 1) {
            return false;
        }
        waitUntil(() -> {
            session.tasks().cancelAll();
            return session.tasks().running().isEmpty();
        });
        // The view that would say how the instrument was left is about to go.
        runs.measuring()
                .result()
                .filter(result -> measuring)
                .map(result -> result.result().notices().stream()
                        .filter(notice -> notice.level() == Notice.Level.WARNING)
                        .map(Notice::text)
                        .collect(Collectors.joining("\n")))
                .filter(warnings -> !warnings.isEmpty())
                .ifPresent(session.front()::warn);
        return true;
    }

    private boolean keepChanges() {
        session.commitTyping();
        if (!session.document().isDirty()) {
            return true;
        }
        int answer = Prompts.choose(
                shell.get(), "Unsaved Changes", "Save the changes to " + name() + "?", "Save", "Don't Save", "Cancel");
        return answer == 1 || answer == 0 && save();
    }

    /** Does file work in the background. The window goes on painting meanwhile, but takes no input that could be lost. */
    private <T> T await(String title, Supplier<T> work) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        Task task = session.tasks().start(title, progress -> answer.completeAsync(work, Runnable::run), done -> {});
        Shell window = shell.get();

        Listener deaf = event -> {
            // A dialog that another task opens meanwhile must stay usable.
            if (!(event.widget instanceof Control control) || control.getShell() == window) {
                event.type = SWT.None;
                event.doit = false;
            }
        };
        int[] input = {SWT.KeyDown, SWT.MouseDown, SWT.MouseUp, SWT.Selection, SWT.Close};
        Arrays.stream(input).forEach(type -> window.getDisplay().addFilter(type, deaf));
        try {
            waitUntil(() -> !session.tasks().running().contains(task));
        } finally {
            Arrays.stream(input).forEach(type -> window.getDisplay().removeFilter(type, deaf));
        }
        return answer.join();
    }

    private void waitUntil(BooleanSupplier done) {
        Display display = shell.get().getDisplay();
        while (!done.getAsBoolean()) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
    }
}
