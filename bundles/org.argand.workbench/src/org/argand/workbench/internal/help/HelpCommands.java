package org.argand.workbench.internal.help;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.argand.workbench.internal.session.View;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/** The handlers that open the manual. */
public final class HelpCommands {
    private static final String WINDOW = "workbench.md";

    private HelpCommands() {}

    /** Opens the table of contents. */
    public static final class Contents {
        @Execute
        void execute(Help help) {
            help.open("");
        }
    }

    /** Opens the glossary. */
    public static final class Glossary {
        @Execute
        void execute(Help help) {
            help.open("glossary.md");
        }
    }

    /** F1: what explains the control or dialog that has the keyboard, or else the page in sight. */
    public static final class Here {
        /** A page's content on the screen. */
        private record Shown(View page, Control control) {}

        @Execute
        void execute(Help help, MApplication application, EModelService models) {
            Display display = Display.getCurrent();
            Control focus = display.getFocusControl() instanceof Control own ? own : display.getActiveShell();
            if (help.isActive() || focus != null && help.openFor(focus)) {
                return;
            }
            Optional<Shown> shown = Arrays.stream(View.values())
                    .filter(View::isPage)
                    .flatMap(page -> models.findElements(application, page.id(), MPart.class).stream()
                            .map(MPart::getWidget)
                            .filter(widget -> widget instanceof Control control && control.isVisible())
                            .map(widget -> new Shown(page, (Control) widget)))
                    .max(Comparator.comparing(candidate -> holds(candidate.control, focus)));
            if (shown.isEmpty() || !help.openFor(shown.get().control)) {
                help.open(shown.map(Shown::page)
                        .map(page -> "window/" + page.name().toLowerCase(Locale.ROOT) + ".md")
                        .orElse(WINDOW));
            }
        }

        /** The user may have put pages side by side. */
        private static boolean holds(Control page, @Nullable Control inner) {
            return inner != null && (inner == page || holds(page, inner.getParent()));
        }
    }
}
