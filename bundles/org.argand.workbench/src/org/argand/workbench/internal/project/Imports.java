package org.argand.workbench.internal.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.core.ArgandException;
import org.argand.core.Measurement;
import org.argand.core.Origin;
import org.argand.core.Progress;
import org.argand.formats.ModelFiles;
import org.argand.project.Dataset;
import org.argand.project.ProjectDocument;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.session.View;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;

/** Brings files into the project as one step of the undo history, asking about those that are ambiguous. */
public final class Imports {
    private final Session session;
    private final Supplier<Shell> shell;
    private Map<String, String> lastOptions = Map.of();

    public Imports(Session session, Supplier<Shell> shell) {
        this.session = session;
        this.shell = shell;
    }

    /** The options that the last import needed, for a recipe. */
    public Map<String, String> lastOptions() {
        return lastOptions;
    }

    /** With {@code alwaysAsk}, the preview is shown even for files that leave no doubt. */
    public void start(List<Path> chosen, boolean alwaysAsk) {
        List<Path> paths = new ArrayList<>();
        for (Path path : chosen) {
            if (ModelFiles.isModel(path.toString())) {
                addModel(path);
            } else {
                paths.add(path);
            }
        }
        if (!paths.isEmpty()) {
            session.tasks()
                    .start(
                            "Import",
                            task -> Reading.ofAll(paths, Map.of(), session.catalog(), task),
                            readings -> settle(readings, alwaysAsk));
        }
    }

    private void addModel(Path file) {
        try {
            session.commitTyping();
            ModelImport.add(file, session);
            session.front().reveal(View.FIT);
        } catch (ArgandException e) {
            session.front().warn(ArgandException.describe(e));
        }
    }

    private void settle(List<Reading> readings, boolean alwaysAsk) {
        lastOptions = Map.of();
        List<Reading> doubtful = readings.stream()
                .filter(reading -> alwaysAsk || reading.isAmbiguous())
                .toList();
        Map<Path, Optional<Map<String, String>>> answers = new HashMap<>();
        for (int i = 0; i < doubtful.size(); i++) {
            ImportDialog dialog = new ImportDialog(shell.get(), session, doubtful.get(i), doubtful.size() - i - 1);
            Optional<Map<String, String>> answer =
                    dialog.open() == Window.OK ? Optional.of(dialog.options()) : Optional.empty();
            answer.ifPresent(options -> lastOptions = options);
            doubtful.subList(i, dialog.isForAll() ? doubtful.size() : i + 1)
                    .forEach(reading -> answers.put(reading.file(), answer));
            if (dialog.isForAll()) {
                break;
            }
        }
        ProjectDocument document = session.document();
        session.commitTyping();
        session.tasks().start("Import", task -> add(document, readings, answers, task), this::report);
    }

    /** The ids of the new datasets, and a line for each file that gave none. */
    private record Added(List<String> ids, List<String> failures, long skipped) {}

    private Added add(
            ProjectDocument document,
            List<Reading> first,
            Map<Path, Optional<Map<String, String>>> answers,
            Progress progress) {
        List<Reading> readings = first.stream()
                .peek(reading -> progress.checkCancelled())
                .flatMap(reading -> answers.getOrDefault(reading.file(), Optional.of(Map.of())).stream()
                        .map(options ->
                                options.isEmpty() ? reading : Reading.of(reading.file(), options, session.catalog())))
                .toList();
        List<Measurement> found = readings.stream()
                .flatMap(reading -> reading.measurements().stream())
                .toList();
        Function<Origin, String> names = Reading.names(
                Stream.concat(document.project().datasets().stream().map(Dataset::measurement), found.stream())
                        .map(Measurement::origin)
                        .toList());
        List<String> ids = document.editAndGet(
                "Import",
                editor -> readings.stream()
                        .flatMap(reading -> reading.addTo(editor, names).stream())
                        .toList());
        return new Added(
                ids,
                readings.stream()
                        .map(Reading::failure)
                        .filter(failure -> !failure.isEmpty())
                        .toList(),
                first.size() - readings.size());
    }

    private void report(Added added) {
        int count = added.ids.size();
        session.say("Imported " + count + (count == 1 ? " dataset" : " datasets")
                + (added.skipped == 0 ? "." : "; skipped " + added.skipped + " of the files."));
        if (count > 0) {
            session.select(added.ids);
            session.front().reveal(View.DATA);
        }
        if (!added.failures.isEmpty()) {
            session.front().warn(added.failures.stream().map(Reading::forWindow).collect(Collectors.joining("\n")));
        }
    }
}
