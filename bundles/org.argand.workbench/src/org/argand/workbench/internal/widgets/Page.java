package org.argand.workbench.internal.widgets;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A column of controls that is as wide as its view, and scrolls when it is taller. */
public final class Page {
    private final ScrolledComposite scroller;
    private final Composite body;
    private boolean reflowPending;

    public Page(Composite parent, int margin) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        body = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(margin, margin).spacing(6, 6).applyTo(body);
        scroller.setContent(body);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> reflow());
        scroller.setData(Page.class.getName(), this);
    }

    /** To be called when a control's size has changed. Any page that it lies in then scrolls as far as it must. */
    public static void relayout(Control changed) {
        changed.requestLayout();
        for (Control outer = changed; outer != null; outer = outer.getParent()) {
            if (outer.getData(Page.class.getName()) instanceof Page page && !page.reflowPending) {
                page.reflowPending = true;
                changed.getDisplay().asyncExec(() -> {
                    page.reflowPending = false;
                    if (!page.scroller.isDisposed()) {
                        page.reflow();
                    }
                });
            }
        }
    }

    public Composite body() {
        return body;
    }

    public Control control() {
        return scroller;
    }

    /** Replaces the content, and returns to the top. */
    public void rebuild(Consumer<Composite> builder) {
        scroller.setRedraw(false);
        try {
            Ui.clear(body);
            builder.accept(body);
            scroller.setOrigin(0, 0);
            reflow();
        } finally {
            scroller.setRedraw(true);
        }
    }

    /** To be called when the content's height has changed. */
    public void reflow() {
        int width = scroller.getSize().x - scroller.getVerticalBar().getSize().x;
        if (width > 0) {
            scroller.setMinHeight(body.computeSize(width, SWT.DEFAULT, true).y);
            body.layout(true, true);
        }
    }
}
