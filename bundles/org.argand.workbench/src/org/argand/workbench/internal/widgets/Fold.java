package org.argand.workbench.internal.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A titled column of controls that is folded away until its title is pressed. */
public final class Fold {
    private final Composite body;
    private final Canvas arrow;
    private boolean open;

    public Fold(Composite parent, String title) {
        Composite head = Ui.row(parent, 2);
        arrow = new Canvas(head, SWT.NO_FOCUS);
        int size = Ui.widthOf(parent, 1) + 3;
        GridDataFactory.swtDefaults().hint(size, size).applyTo(arrow);
        arrow.addListener(SWT.Paint, event -> {
            event.gc.setAntialias(SWT.ON);
            event.gc.setBackground(Theme.current().muted());
            event.gc.fillPolygon(
                    open
                            ? new int[] {0, size / 5, size, size / 5, size / 2, size * 9 / 10}
                            : new int[] {size / 5, 0, size * 9 / 10, size / 2, size / 5, size});
        });
        arrow.addListener(SWT.MouseUp, event -> setOpen(!open));
        Control link = Ui.link(head, title, () -> setOpen(!open));
        head.setTabList(new Control[] {link});
        body = Ui.row(parent, 1);
        Ui.setShown(body, false);
    }

    public Composite body() {
        return body;
    }

    public void setOpen(boolean wanted) {
        open = wanted;
        arrow.redraw();
        Ui.setShown(body, open);
    }
}
