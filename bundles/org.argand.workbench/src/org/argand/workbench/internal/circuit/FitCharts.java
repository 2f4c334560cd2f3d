package org.argand.workbench.internal.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.argand.core.Spectrum;
import org.argand.core.plot.Immittance;
import org.argand.project.Dataset;
import org.argand.project.Item;
import org.argand.workbench.internal.chart.ChartPane;
import org.argand.workbench.internal.chart.Drawing;
import org.argand.workbench.internal.session.Latest;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.spectra.Masks;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The large side of the Fit page: a bar of controls, the plot, and under it a tab for each further look at the fit. */
final class FitCharts {
    /** What the large plot shows. */
    private enum Look {
        NYQUIST("Nyquist", Immittance.IMPEDANCE),
        BODE("Bode", Immittance.IMPEDANCE),
        ADMITTANCE("Admittance", Immittance.ADMITTANCE),
        PERMITTIVITY("Permittivity", Immittance.PERMITTIVITY),
        MODULUS("Modulus", Immittance.MODULUS);

        private final String label;
        private final Immittance representation;

        Look(String label, Immittance representation) {
            this.label = label;
            this.representation = representation;
        }
    }

    private enum Tab {
        RESIDUALS("Residuals"),
        BODE("Bode"),
        SHARES("Elements' shares"),
        SUGGESTIONS("Suggested circuits"),
        EARLIER("Earlier fits");

        private final String label;

        Tab(String label) {
            this.label = label;
        }
    }

    /** All that is computed in the background for one refresh. */
    private record Content(Map<ChartPane, Drawing> drawings, List<String> remarks) {}

    private final Session session;
    private final CircuitEditor editor;
    private final Latest latest;
    private final Label remark;
    private final SashForm large;
    private final ChartPane plane;
    private final List<ChartPane> largeBode;
    private final List<ChartPane> smallBode;
    private final ChartPane residuals;
    private final ChartPane shares;
    private final List<ChartPane> panes;
    private final List<RangeHandles> handles = new ArrayList<>();
    private final CTabFolder tabs;
    private final SuggestionStrip suggestions;
    private final EarlierFitsTable earlier;
    private Look look = Look.NYQUIST;
    /** Until the user picks a tab, the one that suits the spectrum is shown. */
    private boolean tabPicked;

    private List<String> shownIds = List.of();

    /** The last argument runs an action, and shows why it was refused. */
    FitCharts(
            Composite parent,
            Session session,
            CircuitEditor editor,
            FitRuns fits,
            OptionControls options,
            Consumer<Runnable> attempt) {
        this.session = session;
        this.editor = editor;
        latest = new Latest(session.front());
        addBar(Ui.flow(parent), options);
        remark = Ui.hint(parent, "");
        Ui.setShown(remark, false);
        SashForm rows = Ui.fill(new SashForm(parent, SWT.VERTICAL));
        large = new SashForm(rows, SWT.VERTICAL);
        plane = new ChartPane(large).showing(false, true);
        largeBode = List.of(new ChartPane(large).showing(false, true), new ChartPane(large).showing(false, false));
        largeBode.forEach(pane -> pane.control().setVisible(false));
        tabs = new CTabFolder(rows, SWT.FLAT);
        residuals = new ChartPane(tabs);
        SashForm pair = new SashForm(tabs, SWT.HORIZONTAL);
        smallBode = List.of(new ChartPane(pair).showing(false, false), new ChartPane(pair).showing(false, false));
        shares = new ChartPane(tabs).showing(false, true);
        SuggestedCircuits suggested = new SuggestedCircuits(session, editor, fits);
        suggestions = new SuggestionStrip(
                tabs, session.catalog(), suggested, fits, one -> attempt.accept(() -> suggested.use(one)));
        earlier = new EarlierFitsTable(tabs, editor, this::refresh);
        List<Control> pages =
                List.of(residuals.control(), pair, shares.control(), suggestions.control(), earlier.control());
        for (Tab tab : Tab.values()) {
            CTabItem item = new CTabItem(tabs, SWT.NONE);
            item.setText(tab.label);
            item.setControl(pages.get(tab.ordinal()));
        }
        tabs.setSelection(Tab.BODE.ordinal());
        tabs.addListener(SWT.Selection, event -> {
            tabPicked = true;
            refresh();
        });
        rows.setWeights(66, 34);
        panes = Stream.of(List.of(plane, residuals, shares), largeBode, smallBode)
                .flatMap(List::stream)
                .toList();
        for (ChartPane pane : panes) {
            pane.linkTo(panes.stream().filter(other -> other != pane).toList());
            if (pane != shares) {
                handles.add(new RangeHandles(pane, options::setRange));
            }
        }
        parent.addListener(SWT.Dispose, event -> latest.cancel());
    }

    private void addBar(Composite bar, OptionControls options) {
        Combo looks = new Combo(bar, SWT.READ_ONLY);
        Ui.setItems(looks, Arrays.stream(Look.values()).map(each -> each.label).toList(), 0);
        looks.setToolTipText("What the large plot shows");
        looks.addListener(SWT.Selection, event -> {
            look = Look.values()[looks.getSelectionIndex()];
            plane.control().setVisible(look != Look.BODE);
            largeBode.forEach(pane -> pane.control().setVisible(look == Look.BODE));
            large.layout();
            refresh();
        });
        options.addUsual(bar);
        Button mask = new Button(bar, SWT.TOGGLE);
        mask.setText("Mask");
        mask.setToolTipText("Click a point, or drag a box, to leave points out or take them back");
        mask.addListener(SWT.Selection, event -> {
            panes.forEach(pane -> pane.setMasker(
                    mask.getSelection() && pane != shares
                            ? Optional.of(picks -> Masks.toggle(session, picks))
                            : Optional.empty()));
            handles.forEach(each -> each.setActive(!mask.getSelection()));
        });
    }

    void refresh() {
        editor.spectrum().ifPresent(this::refresh);
    }

    private void refresh(Dataset shown) {
        Selection selection = session.selection();
        CircuitDraft draft = editor.previewed();
        EarlierFits fits =
                new EarlierFits(selection.project(), shown, new Setups(selection.project(), session.catalog()));
        int suggested = suggestions.show(draft);
        count(Tab.SUGGESTIONS, suggested);
        count(Tab.EARLIER, fits.fits().size() - 1);
        if (!tabPicked) {
            tabs.setSelection(suitableTab(draft, suggested).ordinal());
        }
        Tab tab = Tab.values()[tabs.getSelectionIndex()];
        if (tab == Tab.EARLIER) {
            earlier.show(fits, editor.fit());
        }
        Look wanted = look;
        FitPlots.Request request = new FitPlots.Request(
                selection, shown, draft, wanted.representation, tab == Tab.EARLIER ? earlier.drawn() : List.of());
        latest.compute(
                () -> content(new FitPlots(request, session.catalog()), wanted, tab),
                content -> show(content, request));
    }

    private void count(Tab tab, int count) {
        tabs.getItem(tab.ordinal()).setText(tab.label + (count > 0 ? " (" + count + ")" : ""));
    }

    /** The suggestions before a search and while they are being tried; otherwise the residuals, if there are any. */
    private Tab suitableTab(CircuitDraft draft, int suggested) {
        boolean trying = suggested > 0 && tabs.getSelectionIndex() == Tab.SUGGESTIONS.ordinal();
        if (draft.text().isEmpty() || trying) {
            return Tab.SUGGESTIONS;
        }
        return editor.fit().isPresent() ? Tab.RESIDUALS : Tab.BODE;
    }

    /** Only the plots that can be seen are made. */
    private Content content(FitPlots plots, Look wanted, Tab tab) {
        Map<ChartPane, Drawing> drawings = new LinkedHashMap<>();
        Consumer<List<ChartPane>> bode = pair -> {
            List<Drawing> both = plots.bode();
            drawings.put(pair.getFirst(), both.getFirst());
            drawings.put(pair.getLast(), both.getLast());
        };
        if (wanted == Look.BODE) {
            bode.accept(largeBode);
        } else {
            drawings.put(plane, plots.plane(tab == Tab.SHARES));
        }
        switch (tab) {
            case RESIDUALS ->
                drawings.put(residuals, plots.residuals().orElse(FitPlots.blank("No residuals yet; press Fit")));
            case BODE -> bode.accept(smallBode);
            case SHARES ->
                drawings.put(
                        shares,
                        plots.shares()
                                .map(ElementShares::plot)
                                .map(Drawing::of)
                                .orElse(FitPlots.blank("No shares yet; press Fit")));
            default -> {}
        }
        return new Content(drawings, plots.remarks());
    }

    private void show(Content content, FitPlots.Request request) {
        List<String> ids = request.selection().shown().stream().map(Item::id).toList();
        if (!ids.equals(shownIds)) {
            panes.forEach(ChartPane::resetZoom);
            shownIds = ids;
        }
        Ui.setText(remark, String.join("\n", content.remarks));
        content.drawings.forEach((pane, drawing) ->
                (pane == shares ? pane.showing(drawing.owners().isEmpty(), true) : pane).show(drawing));
        BitSet masked = new Setups(request.selection().project(), session.catalog()).masked(request.shown());
        handles.forEach(
                each -> each.show((Spectrum) request.shown().measurement(), masked, FitRange.of(request.draft())));
    }
}
