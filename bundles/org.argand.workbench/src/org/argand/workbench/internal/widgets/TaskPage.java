package org.argand.workbench.internal.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Sash;
import org.jspecify.annotations.Nullable;

/** The frame of a page: its content, large, and beside it the task's few controls, with the rest under Advanced. */
public final class TaskPage {
    private static final int SIDE_CHARACTERS = 40;
    private static final int LEAST_WIDTH = 160;

    private final Composite content;
    private final Page side;
    private final Composite controls;
    private @Nullable Fold advanced;

    public TaskPage(Composite parent) {
        this(parent, SIDE_CHARACTERS);
    }

    /** With a side column that is at first as wide as so many characters. The user can drag its edge. */
    public TaskPage(Composite parent, int sideCharacters) {
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(parent);
        content = Ui.fill(new Composite(parent, SWT.NONE));
        Ui.column(content);
        Sash edge = new Sash(parent, SWT.VERTICAL | SWT.SMOOTH);
        GridDataFactory.fillDefaults().hint(4, SWT.DEFAULT).applyTo(edge);
        Theme.follow(edge, () -> edge.setBackground(Theme.current().frame()));
        side = new Page(parent, 8);
        GridData width = GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(Ui.widthOf(parent, sideCharacters), 60)
                .create();
        side.control().setLayoutData(width);
        edge.addListener(SWT.Selection, event -> {
            int room = parent.getClientArea().width;
            width.widthHint = Math.clamp(
                    room - event.x - (long) event.width, LEAST_WIDTH, Math.max(LEAST_WIDTH, room - LEAST_WIDTH));
            parent.layout();
        });
        controls = Ui.row(side.body(), 1);
        GridDataFactory.fillDefaults().grab(true, true).hint(60, SWT.DEFAULT).applyTo(controls);
        GridLayoutFactory.fillDefaults().spacing(6, 6).applyTo(controls);
    }

    /** The large part, laid out as one column. */
    public Composite content() {
        return content;
    }

    /** The side column. It scrolls when it is too tall; a control in it that {@linkplain Ui#fill fills} takes the spare height. */
    public Composite controls() {
        return controls;
    }

    /** A column below the controls, which is folded away at first. */
    public Composite advanced() {
        Fold fold = advanced;
        if (fold == null) {
            fold = new Fold(side.body(), "Advanced");
            advanced = fold;
        }
        return fold.body();
    }
}
