package org.argand.workbench.internal.circuit;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.report.Schematic;
import org.argand.workbench.internal.circuit.SuggestedCircuits.Suggestion;
import org.argand.workbench.internal.session.Values;
import org.argand.workbench.internal.widgets.Fonts;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The suggested circuits as a row of drawings. A click, or Enter, fits one. */
final class SuggestionStrip {
    private static final int CARD_CHARACTERS = 26;

    private final SuggestedCircuits suggested;
    private final FitRuns fits;
    private final Consumer<Suggestion> chosen;
    private final Composite whole;
    private final Combo kind;
    private final List<String> kinds;
    private final Label empty;
    private final ScrolledComposite scroller;
    private final Composite cards;
    private List<String> shown = List.of();
    private CircuitDraft present;

    SuggestionStrip(
            Composite parent, Catalog catalog, SuggestedCircuits suggested, FitRuns fits, Consumer<Suggestion> chosen) {
        this.suggested = suggested;
        this.fits = fits;
        this.chosen = chosen;
        present = CircuitDraft.of(catalog, Map.of());
        whole = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(0, 0, 6, 0)
                .applyTo(whole);
        Composite side = new Composite(whole, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(side);
        GridDataFactory.fillDefaults().hint(Ui.widthOf(parent, 19), SWT.DEFAULT).applyTo(side);
        Ui.label(side, "Kind of sample");
        kind = Ui.wide(new Combo(side, SWT.READ_ONLY));
        kinds = Stream.concat(
                        Stream.of(""),
                        catalog.list(ExtensionPoint.KINDS).stream().map(Contribution::id))
                .toList();
        Ui.setItems(
                kind,
                Stream.concat(
                                Stream.of("Any"),
                                catalog.list(ExtensionPoint.KINDS).stream().map(Contribution::label))
                        .toList(),
                0);
        kind.setToolTipText("A search keeps to the parts that such samples show");
        kind.addListener(SWT.Selection, event -> fits.setKind(kinds.get(kind.getSelectionIndex())));
        Ui.wide(Ui.button(side, "Suggest circuits", suggested::ask));
        empty = Ui.hint(whole, "");
        Views.follow(
                whole,
                Views.session(whole).activity(),
                () -> empty.setText(
                        suggested.isSearching()
                                ? "Searching…"
                                : "Press Suggest circuits for drawings of those that describe this spectrum best. A click fits one."));
        scroller = Ui.fill(new ScrolledComposite(whole, SWT.H_SCROLL));
        cards = new Composite(scroller, SWT.NONE);
        FillLayout row = new FillLayout();
        row.spacing = 6;
        cards.setLayout(row);
        scroller.setContent(cards);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        Ui.setShown(scroller, false);
    }

    Control control() {
        return whole;
    }

    /** Marks the circuit of this set-up, and tells how many there are. */
    int show(CircuitDraft draft) {
        present = draft;
        kind.select(Math.max(0, kinds.indexOf(fits.kind())));
        List<Suggestion> list = suggested.list();
        List<String> wanted = list.stream()
                .map(one -> one.draft().settings() + " " + one.misfit())
                .toList();
        if (!wanted.equals(shown)) {
            shown = wanted;
            Ui.clear(cards);
            list.forEach(this::addCard);
            scroller.setMinWidth(list.size() * Ui.widthOf(cards, CARD_CHARACTERS));
            scroller.setOrigin(0, 0);
            cards.layout();
            Ui.setShown(empty, list.isEmpty());
            Ui.setShown(scroller, !list.isEmpty());
        }
        Stream.of(cards.getChildren()).forEach(Control::redraw);
        return list.size();
    }

    private void addCard(Suggestion suggestion) {
        Canvas card = new Canvas(cards, SWT.DOUBLE_BUFFERED);
        card.setToolTipText(Ui.literal("Fit " + suggestion.draft().text()));
        card.setCursor(card.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        SchematicCanvas.letTabPass(card);
        card.addListener(SWT.Paint, event -> paint(event.gc, card, suggestion));
        card.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && card.getClientArea().contains(event.x, event.y)) {
                chosen.accept(suggestion);
            }
        });
        card.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.CR || event.keyCode == SWT.SPACE) {
                chosen.accept(suggestion);
            }
        });
    }

    private void paint(GC gc, Canvas card, Suggestion suggestion) {
        Point size = card.getSize();
        gc.setAntialias(SWT.ON);
        if (suggestion.draft().hasCircuitOf(present)) {
            gc.setBackground(Theme.current().highlight());
            gc.fillRoundRectangle(0, 0, size.x - 1, size.y - 1, 8, 8);
        }
        gc.setForeground(
                card.isFocusControl()
                        ? Theme.current().accent()
                        : Theme.current().rule());
        gc.drawRoundRectangle(0, 0, size.x - 1, size.y - 1, 8, 8);
        gc.setFont(Fonts.small());
        int line = gc.getFontMetrics().getHeight();
        gc.setForeground(Theme.current().text());
        int count = suggestion.draft().rules().size();
        Ui.drawCentred(gc, "Misfit " + Values.misfit(suggestion.misfit()), size.x / 2, line / 2 + 4);
        gc.setForeground(Theme.current().muted());
        Ui.drawCentred(gc, count + (count == 1 ? " parameter" : " parameters"), size.x / 2, size.y - line / 2 - 6);
        new CircuitPainter(
                        new Schematic(suggestion.draft().circuit().orElseThrow().root()),
                        new Rectangle(6, line + 4, size.x - 12, size.y - 2 * line - 10))
                .paint(gc);
    }
}
