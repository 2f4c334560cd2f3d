package org.argand.workbench.internal.window;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.argand.core.ArgandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.internal.workbench.swt.IEventLoopAdvisor;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/** Shows what goes wrong on the UI thread in one line, and logs the details of what is not the user's doing. */
final class Faults implements IEventLoopAdvisor {
    private final MainWindow window;
    private final Set<String> shown = new HashSet<>();

    Faults(MainWindow window) {
        this.window = window;
    }

    @Override
    public void eventLoopIdle(@Nullable Display display) {
        Objects.requireNonNull(display).sleep();
    }

    @Override
    public void eventLoopException(@Nullable Throwable thrown) {
        Throwable failure = Objects.requireNonNull(thrown);
        while (!(failure instanceof ArgandException) && failure.getCause() instanceof Throwable cause) {
            failure = cause;
        }
        String line = ArgandException.describe(failure);
        if (failure instanceof ArgandException) {
            window.execute(() -> window.warn(line));
        } else if (shown.add(line)) {
            // A fault in painting comes again with every redraw, and is shown once.

            ILog.of(Faults.class).error(line, thrown);
            window.execute(() -> window.warn(line));
        }
    }
}
