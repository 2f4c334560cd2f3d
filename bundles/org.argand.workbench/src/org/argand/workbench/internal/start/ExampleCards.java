package org.argand.workbench.internal.start;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.argand.workbench.internal.widgets.Fold;
import org.argand.workbench.internal.widgets.Fonts;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Lays the examples out: the featured ones with a picture, and the others folded away. */
final class ExampleCards {
    private static final int PICTURE_CHARACTERS = 13;

    private ExampleCards() {}

    /** @param pictures one for each featured example */
    static void add(Composite parent, ExampleIndex index, List<Thumbnail> pictures, Consumer<StartExample> open) {
        Composite cards = Ui.row(parent, 2);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(24, 12)
                .applyTo(cards);
        for (int i = 0; i < pictures.size(); i++) {
            addCard(cards, index.featured().get(i), pictures.get(i), open);
        }
        if (!index.further().isEmpty()) {
            // Made when first shown, since so many links would slow every start of the window.
            Composite more = new Fold(parent, "More examples").body();
            more.addListener(SWT.Show, event -> {
                if (more.getChildren().length == 0) {
                    addList(more, index.further(), open);
                }
            });
        }
    }

    private static void addCard(Composite cards, StartExample example, Thumbnail picture, Consumer<StartExample> open) {
        Composite card = new Composite(cards, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(card);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 2).applyTo(card);
        Canvas canvas = new Canvas(card, SWT.NO_FOCUS);
        int width = Ui.widthOf(card, PICTURE_CHARACTERS);
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .hint(width, width * 2 / 3)
                .span(1, 2)
                .applyTo(canvas);
        canvas.setCursor(card.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        canvas.addListener(SWT.Paint, event -> picture.paint(event.gc, canvas.getSize()));
        canvas.addListener(SWT.MouseUp, event -> {
            if (event.button == 1) {
                open.accept(example);
            }
        });
        Ui.wide(Ui.link(card, example.title(), () -> open.accept(example))).setFont(Fonts.bold());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(Ui.hint(card, example.sentence()));
    }

    private static void addList(Composite parent, Map<String, List<StartExample>> groups, Consumer<StartExample> open) {
        Composite grid = Ui.row(parent, 2);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(18, 4).applyTo(grid);
        groups.forEach((name, members) -> {
            var heading = Ui.label(grid, name);
            heading.setFont(Fonts.bold());
            GridDataFactory.swtDefaults().span(2, 1).indent(0, 8).applyTo(heading);
            for (StartExample example : members) {
                Ui.link(grid, example.title(), () -> open.accept(example));
                Ui.hint(grid, example.sentence());
            }
        });
    }
}
