package org.argand.workbench.internal.spectra;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.argand.core.TimeRecord;
import org.argand.core.plot.Representation;
import org.argand.project.Dataset;
import org.argand.project.Item;
import org.argand.workbench.internal.chart.ChartPane;
import org.argand.workbench.internal.chart.Drawing;
import org.argand.workbench.internal.chart.Pick;
import org.argand.workbench.internal.results.Trend;
import org.argand.workbench.internal.results.TrendChoice;
import org.argand.workbench.internal.results.TrendChooser;
import org.argand.workbench.internal.session.Latest;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The linked plots of the selection: the complex plane, two against frequency, and residuals or a trend. */
public final class PlotsPart {
    private static final int[] WITH_LOWER = {45, 29, 26};
    private static final int[] WITH_TREND = {40, 26, 34};
    private static final int[] WITHOUT_LOWER = {58, 42, 0};

    /** All that is computed in the background for one refresh. */
    private record Content(List<Drawing> plots, Optional<Drawing> lower, Optional<Trend> trend, List<String> remarks) {}

    private final Session session;
    private final Latest latest;
    private final TrendChoice trendChoice = new TrendChoice();
    private final Combo colours;
    private final Label remark;
    private final SashForm rows;
    private final Composite middle;
    private final Composite bottom;
    private final Composite trendRow;
    private final TrendChooser trendChooser;
    private final List<ChartPane> panes;
    private Representation representation = Representation.IMPEDANCE;
    private String colourBy = "";
    private int[] weights = {};
    private List<String> shownIds = List.of();

    @Inject
    public PlotsPart(Composite parent, Session session) {
        this.session = session;
        latest = new Latest(session.front());
        Ui.column(parent);
        Composite bar = Ui.flow(parent);
        Ui.choice(
                bar,
                "Show",
                Arrays.stream(Representation.values())
                        .map(Representation::label)
                        .toList(),
                index -> {
                    representation = Representation.values()[index];
                    refresh();
                });
        colours = Ui.choice(bar, "Colour by", List.of("spectrum"), this::colourBy);
        Button mask = new Button(bar, SWT.TOGGLE);
        mask.setText("Mask");
        mask.setToolTipText("Click a point, or drag a box, to leave points out or take them back");
        remark = Ui.hint(parent, "");
        rows = Ui.fill(new SashForm(parent, SWT.VERTICAL));
        ChartPane plane = new ChartPane(rows).showing(false, true);
        middle = new SashForm(rows, SWT.HORIZONTAL);
        bottom = new Composite(rows, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(bottom);
        trendRow = Ui.flow(bottom);
        trendChooser = new TrendChooser(trendRow, trendChoice, this::refresh);
        panes = List.of(
                plane,
                new ChartPane(middle).showing(false, false),
                new ChartPane(middle).showing(false, false),
                new ChartPane(bottom));
        Ui.fill(panes.getLast().control());
        Ui.setShown(rows, false);
        panes.forEach(pane ->
                pane.linkTo(panes.stream().filter(other -> other != pane).toList()));
        mask.addListener(
                SWT.Selection,
                event -> panes.forEach(
                        pane -> pane.setMasker(mask.getSelection() ? Optional.of(this::mask) : Optional.empty())));
        Ui.button(bar, "Show all", () -> panes.forEach(ChartPane::resetZoom))
                .setToolTipText("Undo the zoom. Drag a box or turn the wheel to zoom; drag with Shift to move.");
        Ui.menuButton(
                bar,
                "Export",
                menu -> panes.stream()
                        .filter(pane -> pane.control().isVisible())
                        .forEach(pane -> Ui.menuItem(menu, pane.title() + "…", pane::askToExport)));
        parent.addListener(SWT.Dispose, event -> latest.cancel());
        Views.follow(parent, session.changes(), this::refresh);
    }

    private void colourBy(int index) {
        colourBy = index == 0 ? "" : colours.getItem(index);
        refresh();
    }

    private void mask(List<Pick> picks) {
        Map<String, BitSet> points = new HashMap<>();
        picks.forEach(pick -> points.computeIfAbsent(pick.trace().owner().id(), id -> new BitSet())
                .set(pick.point()));
        Masks.toggle(session, points);
    }

    private void refresh() {
        Selection selection = session.selection();
        List<String> conditions = selection.conditionNames();
        Ui.setItems(
                colours,
                Stream.concat(Stream.of("spectrum"), conditions.stream()).toList(),
                conditions.indexOf(colourBy) + 1);
        String condition = conditions.contains(colourBy) ? colourBy : "";
        Representation shown = representation;
        latest.compute(() -> content(selection, shown, condition), content -> show(content, selection));
    }

    private Content content(Selection selection, Representation shown, String condition) {
        List<Dataset> datasets = selection.datasets();
        int spectra = selection.spectra().size();
        if (datasets.isEmpty()) {
            return new Content(
                    List.of(),
                    Optional.empty(),
                    Optional.empty(),
                    List.of("Select spectra in the project, or drop files on the window."));
        }
        List<String> remarks = new ArrayList<>(Remarks.on(selection));
        if (spectra == 0) {
            List<Drawing> both = Overlay.records(
                    datasets.stream()
                            .map(dataset -> (TimeRecord) dataset.measurement())
                            .toList(),
                    datasets.stream().map(Item::name).toList());
            return new Content(both.subList(0, 1), Optional.of(both.getLast()), Optional.empty(), remarks);
        }
        Overlay overlay = new Overlay(selection, shown, condition, Overlay.models(selection), session.catalog());
        remarks.addAll(overlay.remarks());
        Optional<Trend> trend = spectra > 1 ? Optional.of(overlay.trend()) : Optional.empty();
        trend.flatMap(Trend::mixture).ifPresent(warning -> remarks.add("⚠ " + warning));
        return new Content(
                overlay.plots(),
                trend.map(known -> trendChoice.drawing(known, overlay::label)).or(overlay::residuals),
                trend,
                remarks);
    }

    private void show(Content content, Selection selection) {
        List<String> ids = selection.datasets().stream().map(Item::id).toList();
        if (!ids.equals(shownIds)) {
            panes.forEach(ChartPane::resetZoom);
            shownIds = ids;
        }
        String said = String.join("\n", content.remarks);
        Ui.setText(Ui.tinted(remark, said.contains("⚠") ? Theme::warning : Theme::muted), said);
        Ui.setShown(rows, !content.plots.isEmpty());
        Ui.setShown(trendRow, content.trend.isPresent());
        content.trend.ifPresent(trendChooser::offer);
        int[] wanted = content.trend.isPresent() ? WITH_TREND : content.lower.isPresent() ? WITH_LOWER : WITHOUT_LOWER;
        if (wanted != weights || middle.getVisible() != content.plots.size() > 1) {
            weights = wanted;
            middle.setVisible(content.plots.size() > 1);
            bottom.setVisible(content.lower.isPresent());
            rows.setWeights(wanted);
        }
        for (int i = 0; i < content.plots.size(); i++) {
            panes.get(i).show(content.plots.get(i));
        }
        content.lower.ifPresent(
                lower -> panes.getLast().showing(true, content.trend.isEmpty()).show(lower));
    }
}
