package org.argand.workbench.internal.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.argand.project.ProjectDocument;
import org.argand.workbench.internal.project.ProjectFiles;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;

/** On macOS a project that is double-clicked arrives as an event, and the first may come before the window is ready. */
final class FinderRequests {
    private final List<Path> early = new ArrayList<>();
    private Consumer<Path> receiver = early::add;

    /** Only projects count, since macOS may send any word of the command line this way. */
    void listen(Display display) {
        display.addListener(SWT.OpenDocument, event -> {
            if (event.text.endsWith(ProjectDocument.EXTENSION)) {
                display.asyncExec(() -> receiver.accept(Path.of(event.text).toAbsolutePath()));
            }
        });
    }

    void deliverTo(ProjectFiles files, List<Path> alreadyOpened) {
        receiver = project -> files.open(List.of(project));
        early.removeAll(alreadyOpened);
        early.forEach(receiver);
    }
}
