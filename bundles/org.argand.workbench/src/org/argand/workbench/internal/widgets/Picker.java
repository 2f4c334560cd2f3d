package org.argand.workbench.internal.widgets;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/**
 * A labelled drop-down list of things, as a row of a side column.
 *
 * @param <T> what is chosen
 */
public final class Picker<T> {
    private static final int LABEL_CHARACTERS = 10;

    private final Composite row;
    private final Combo list;
    private List<T> items = List.of();

    public Picker(Composite parent, String label, Consumer<T> chosen) {
        row = Ui.row(parent, 2);
        Label caption = Ui.label(row, label);
        int width = Math.max(Ui.widthOf(parent, LABEL_CHARACTERS), caption.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
        GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(caption);
        list = Ui.wide(new Combo(row, SWT.READ_ONLY));
        list.addListener(SWT.Selection, event -> {
            if (list.getSelectionIndex() >= 0) {
                chosen.accept(items.get(list.getSelectionIndex()));
            }
        });
    }

    public Picker<T> offer(List<T> offered, Function<T, String> text, T selected) {
        items = offered;
        Ui.setItems(list, offered.stream().map(text).toList(), offered.indexOf(selected));
        list.setToolTipText(Ui.literal(list.getText()));
        return this;
    }

    public void setShown(boolean shown) {
        Ui.setShown(row, shown);
    }
}
