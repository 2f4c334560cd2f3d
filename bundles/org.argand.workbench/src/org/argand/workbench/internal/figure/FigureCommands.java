package org.argand.workbench.internal.figure;

import java.util.function.Supplier;
import org.argand.project.figure.SavedPanel;
import org.argand.report.figure.Figure;
import org.argand.workbench.internal.session.View;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;

/** The commands by which a plot on any page becomes a figure, or a panel of one. */
public final class FigureCommands {
    private FigureCommands() {}

    /** The window's one editor. */
    static FigureEditor editor(Control any) {
        if (!(any.getDisplay().getData(FigureEditor.class.getName()) instanceof FigureEditor editor)) {
            FigureEditor made = new FigureEditor(Views.session(any));
            any.getDisplay().setData(FigureEditor.class.getName(), made);
            return made;
        }
        return editor;
    }

    /** Adds a figure with this panel to the project, and shows it. */
    public static void newFigure(Control from, SavedPanel panel) {
        editor(from).create(panel);
        reveal(from);
    }

    /** Adds the commands to a plot's menu. The panel is asked for only when one is chosen. */
    public static void addTo(Menu menu, Control from, Supplier<SavedPanel> panel) {
        FigureEditor editor = editor(from);
        Ui.menuItem(menu, "New Figure from This Plot", () -> newFigure(from, panel.get()));
        editor.current().filter(figure -> !editor.isDraft()).ifPresent(figure -> {
            Ui.menuItem(menu, "Add to " + figure.name(), () -> {
                editor.addPanel(panel.get());
                reveal(from);
            });
            Ui.menuItem(menu, "Replace Panel " + Figure.letter(editor.panelIndex()) + " of " + figure.name(), () -> {
                editor.replaceSource(panel.get().source());
                reveal(from);
            });
        });
    }

    private static void reveal(Control from) {
        Views.session(from).front().reveal(View.FIGURE);
    }
}
