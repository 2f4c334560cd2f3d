package org.argand.workbench;

import java.nio.file.Path;
import java.util.List;
import org.argand.core.catalog.Catalog;
import org.argand.project.Dataset;
import org.argand.project.ProjectDocument;
import org.eclipse.swt.widgets.Control;

/**
 * The window, as a plug-in's view sees it; ask for it by injection. Call it on the UI thread. Plug-ins use this interface
 * and do not implement it, so it may gain methods.
 */
public interface Bench {
    Catalog catalog();

    /** The open project. It is another one after the user has opened a file, so do not keep it. */
    ProjectDocument document();

    /** The selected spectra and time records, in the project's order. */
    List<Dataset> selection();

    /** Selects the project's items with these ids. */
    void select(List<String> ids);

    /** Opens a project, or imports files and folders, as if the user had dropped them on the window. */
    void open(List<Path> files);

    /** Runs the refresh now, and after each change of the project or the selection, while the control is shown. */
    void follow(Control view, Runnable refresh);
}
