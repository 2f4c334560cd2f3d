package org.argand.workbench.internal.drt;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.Notice;
import org.argand.core.Phrases;
import org.argand.core.UsageException;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.workbench.internal.chart.ChartPane;
import org.argand.workbench.internal.chart.Drawing;
import org.argand.workbench.internal.results.Runs;
import org.argand.workbench.internal.session.LiveResults;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.spectra.Remarks;
import org.argand.workbench.internal.widgets.AnswerLines;
import org.argand.workbench.internal.widgets.Fold;
import org.argand.workbench.internal.widgets.Picker;
import org.argand.workbench.internal.widgets.TableView;
import org.argand.workbench.internal.widgets.TaskPage;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The distributions of relaxation times of the shown spectra, their peaks, and the way from those to a circuit. */
public final class DrtPage {
    /** More curves than this would hide each other, and could not follow the slider. */
    private static final int MOST_CURVES = 24;

    private static final int RESIDUALS_HEIGHT = 160;

    private final Session session;
    private final LiveResults live;
    private final Label status;
    private final SashForm rows;
    private final ChartPane plot;
    private final ChartPane residuals;
    private final TableView peaks;
    private final DrtControls controls;
    private final Picker<Dataset> spectrum;
    private final AnswerLines words;
    private final Button toCircuit;
    private final Button toFigure;
    private final Button whole;
    private final Button keep;
    private DrtCurves curves = new DrtCurves(List.of());
    private DrtCurves.Height height = DrtCurves.Height.LINEAR;
    private boolean againstFrequency;
    /** The id of the spectrum that the user has chosen among several. */
    private String chosen = "";

    @Inject
    public DrtPage(Composite parent, Session session, Runs runs) {
        this.session = session;
        live = new LiveResults(session, "drt", this::show);
        TaskPage page = new TaskPage(parent, 38);
        status = Ui.hint(page.content(), "");
        rows = Ui.fill(new SashForm(page.content(), SWT.VERTICAL));
        plot = new ChartPane(rows).showing(false, true);
        peaks = new TableView(rows);
        rows.setWeights(72, 28);
        peaks.onSelect(row -> choose(curves.peakOwners().get(row)));
        Composite side = page.controls();
        controls = new DrtControls(side, page.advanced(), this::refresh);
        new Picker<DrtCurves.Height>(side, "Height", picked -> {
                    height = picked;
                    show();
                })
                .offer(List.of(DrtCurves.Height.values()), one -> one.label, height);
        new Picker<Boolean>(side, "Against", picked -> {
                    againstFrequency = picked;
                    show();
                })
                .offer(List.of(false, true), frequency -> frequency ? "Frequency" : "Time constant", againstFrequency);
        whole = new Button(side, SWT.CHECK);
        whole.setText("Show the tail and both ends");
        whole.setToolTipText(
                "Also where the curve belongs to diffusion or blocking, or lies outside the measured band");
        whole.addListener(SWT.Selection, event -> show());
        spectrum = new Picker<>(side, "Spectrum", this::choose);
        toCircuit = Ui.wide(Ui.button(
                side,
                "Peaks to circuit",
                () -> focused()
                        .ifPresent(entry -> PeakCircuit.adopt(
                                session, entry.dataset(), entry.result().orElseThrow()))));
        toFigure = Ui.wide(Ui.button(side, "Make figure", plot::toFigure));
        Composite answer = Ui.row(side, 1);
        residuals = new ChartPane(side).showing(false, false);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(60, RESIDUALS_HEIGHT)
                .applyTo(residuals.control());
        words = new AnswerLines(answer, new Fold(side, "Notes").body());
        keep = Ui.wide(Ui.button(
                page.advanced(),
                "Keep the result in the project",
                () -> live.store("Keep DRT", result -> "Distribution of relaxation times")));
        Ui.link(page.advanced(), "Map of a whole series…", () -> runs.choose("drt-map"));
        parent.addListener(SWT.Dispose, event -> live.cancel());
        Views.onOtherProject(parent, () -> {
            chosen = "";
            controls.reset();
        });
        Views.follow(parent, session.changes(), this::refresh);
    }

    private void refresh() {
        List<Dataset> all = session.selection().shown();
        int count = Math.min(MOST_CURVES, all.size());
        live.request(
                IntStream.range(0, count)
                        .mapToObj(k -> all.get(k * (all.size() - 1) / Math.max(1, count - 1)))
                        .toList(),
                controls.settings());
        show();
    }

    private void choose(Dataset dataset) {
        chosen = dataset.id();
        showFocused();
    }

    /** The spectrum that the words and the button are about. */
    private Optional<LiveResults.Entry> focused() {
        return live.entries().stream()
                .filter(entry -> entry.dataset().id().equals(chosen))
                .findFirst()
                .or(() -> live.entries().stream().findFirst());
    }

    private void show() {
        Selection selection = session.selection();
        curves = new DrtCurves(live.entries());
        Ui.setText(status, remark(selection.shown().size()));
        Ui.setShown(rows, !curves.isEmpty());
        controls.showLambda(
                curves.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(curves.lambda()),
                live.entries().size() > 1,
                live.pending() > 0);
        keep.setEnabled(!curves.isEmpty() && live.pending() == 0);
        toFigure.setEnabled(keep.getEnabled());
        if (!curves.isEmpty()) {
            DrtFigure figure = new DrtFigure(height, againstFrequency, whole.getSelection());
            plot.show(curves.drawing(height, againstFrequency, figure.whole(), selection::colour)
                    .from(() -> {
                        if (live.pending() > 0) {
                            throw new UsageException(
                                    "the distributions are still being worked out; make the figure once they are done");
                        }
                        return figure.of(live.entries(), session.project());
                    }));
            peaks.show(curves.peaks());
        }
        showFocused();
    }

    private String remark(int shown) {
        List<String> failed = live.entries().stream()
                .filter(entry -> entry.result().isEmpty())
                .map(entry -> entry.dataset().name())
                .toList();
        if (shown == 0) {
            return Remarks.withoutSpectrum(
                    session.selection(), "Select spectra in the table to see the relaxations that they are made of.");
        }
        return Stream.of(
                        shown > MOST_CURVES ? MOST_CURVES + " of " + shown + " spectra, evenly spread." : "",
                        failed.isEmpty() ? "" : "No distribution of " + Phrases.some(failed) + ".",
                        curves.hasMixedUnits()
                                ? "Some are per area and others not, so their heights cannot be compared."
                                : "")
                .collect(Collectors.joining(" "))
                .strip();
    }

    private void showFocused() {
        Optional<LiveResults.Entry> entry = focused();
        List<Dataset> all =
                live.entries().stream().map(LiveResults.Entry::dataset).toList();
        spectrum.setShown(all.size() > 1);
        entry.ifPresent(one -> spectrum.offer(all, Dataset::name, one.dataset()));
        Optional<Result> result = entry.flatMap(LiveResults.Entry::result);
        Optional<String> circuit = result.flatMap(PeakCircuit::of);
        toCircuit.setEnabled(circuit.isPresent() && live.pending() == 0);
        toCircuit.setToolTipText(circuit.map(text -> "Sets up " + text + " with start values, on the Fit page")
                .orElse(""));
        Ui.setShown(residuals.control(), result.isPresent());
        result.ifPresentOrElse(
                found -> {
                    words.show(
                            found.answer().orElse(""),
                            AnswerLines.notices(found, Notice.Level.WARNING),
                            AnswerLines.notices(found, Notice.Level.INFO));
                    residuals.show(Drawing.of(found.plots().getLast()));
                },
                () -> words.show(
                        "", entry.stream().map(LiveResults.Entry::failure).toList(), List.of()));
    }
}
