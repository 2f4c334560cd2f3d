package org.argand.workbench.internal.validate;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.argand.core.Notice;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.workbench.internal.chart.ChartPane;
import org.argand.workbench.internal.chart.Drawing;
import org.argand.workbench.internal.results.Runs;
import org.argand.workbench.internal.session.LiveResults;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.spectra.Masks;
import org.argand.workbench.internal.spectra.Remarks;
import org.argand.workbench.internal.widgets.AnswerLines;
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

/** Whether the shown spectra can be trusted: the verdict, the residuals beside the data, and the masking of what fails. */
public final class ValidatePage {
    private static final int TABLE_ROWS = 5;

    private final Session session;
    private final SpectrumChecks checks;
    private final Label verdict;
    private final AnswerLines words;
    private final SashForm rows;
    private final List<ChartPane> panes;
    private final TableView table;
    private final Label summary;
    private final Button maskOne;
    private final Button maskAll;
    private final Button unmask;
    private final Button keep;
    private final TestChooser test;
    /** The id of the spectrum that the user has chosen among several. */
    private String chosen = "";

    private Optional<SpectrumCheck> drawn = Optional.empty();

    @Inject
    public ValidatePage(Composite parent, Session session, Runs runs) {
        this.session = session;
        checks = new SpectrumChecks(session, this::show);
        TaskPage page = new TaskPage(parent, 38);
        verdict = Ui.heading(page.content(), "");
        rows = Ui.fill(new SashForm(page.content(), SWT.VERTICAL));
        SashForm data = new SashForm(rows, SWT.HORIZONTAL);
        panes = List.of(
                new ChartPane(data).showing(false, true),
                new ChartPane(data).showing(false, false),
                new ChartPane(rows).showing(false, true));
        data.setWeights(56, 44);
        rows.setWeights(56, 44);
        panes.forEach(pane ->
                pane.linkTo(panes.stream().filter(other -> other != pane).toList()));
        Composite side = page.controls();
        summary = Ui.heading(side, "");
        table = new TableView(side);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(60, table.grid().heightFor(TABLE_ROWS))
                .applyTo(table.grid().control());
        table.onSelect(row -> {
            chosen = checks.live().entries().get(row).dataset().id();
            showChosen();
        });
        maskAll = Ui.wide(Ui.button(side, "", () -> checks.mask(checks.all())));
        maskOne = Ui.wide(Ui.button(side, "", () -> checks.mask(drawn.stream().toList())));
        unmask = Ui.wide(Ui.button(side, "Unmask all points", () -> Masks.clear(session)));
        words = new AnswerLines(side, side);
        test = new TestChooser(page.advanced(), this::refresh);
        keep = Ui.wide(Ui.button(
                page.advanced(),
                "Keep the verdict in the project",
                () -> checks.live().store("Keep Verdict", result -> "Kramers-Kronig test: " + result.text("verdict"))));
        Ui.link(page.advanced(), "Test for drift by Z-HIT…", () -> runs.choose("zhit"));
        parent.addListener(SWT.Dispose, event -> checks.live().cancel());
        Views.onOtherProject(parent, () -> {
            chosen = "";
            test.reset();
        });
        Views.follow(parent, session.changes(), this::refresh);
    }

    private void refresh() {
        checks.request(test.settings());
        show();
    }

    private void show() {
        List<Dataset> shown = session.selection().shown();
        long pending = checks.live().pending();
        boolean several = shown.size() > 1;
        Ui.setText(summary, !several ? "" : pending > 0 ? "Testing, " + pending + " to go…" : checks.summary());
        Ui.setShown(table.grid().control(), several);
        table.show(checks.table());
        List<SpectrumCheck> failing =
                checks.all().stream().filter(check -> !check.failed().isEmpty()).toList();
        offer(maskAll, several && !failing.isEmpty(), "Mask what failed in all spectra");
        offer(unmask, shown.stream().anyMatch(dataset -> !dataset.mask().isEmpty()), "Unmask all points");
        offer(
                keep,
                !checks.all().isEmpty(),
                several ? "Keep the verdicts in the project" : "Keep the verdict in the project");
        showChosen();
    }

    private void offer(Button button, boolean shown, String text) {
        button.setText(text);
        button.setEnabled(checks.live().pending() == 0);
        Ui.setShown(button, shown);
    }

    /** Of several spectra, the one that the user has chosen in the table, or else the worst. */
    private void showChosen() {
        List<LiveResults.Entry> entries = checks.live().entries();
        Optional<LiveResults.Entry> entry = entries.stream()
                .filter(one -> one.dataset().id().equals(chosen))
                .findFirst()
                .or(() -> entries.stream()
                        .max(Comparator.comparingInt(one ->
                                checks.of(one).map(SpectrumCheck::gravity).orElse(0))));
        entry.ifPresent(one -> table.select(List.of(entries.indexOf(one))));
        Optional<SpectrumCheck> check = entry.flatMap(checks::of);
        int failed = check.map(one -> one.failed().cardinality()).orElse(0);
        offer(maskOne, failed > 0, "Mask the " + (failed == 1 ? "failed point" : failed + " failed points"));
        Ui.setShown(rows, check.isPresent());
        if (check.isPresent()) {
            draw(check.get());
        } else {
            Ui.setText(
                    verdict,
                    entry.map(one -> one.dataset().name() + ": cannot be tested")
                            .orElse(
                                    checks.live().pending() > 0
                                            ? "Testing…"
                                            : Remarks.withoutSpectrum(
                                                    session.selection(),
                                                    "Select a spectrum in the table to see whether it can be trusted.")));
            words.show("", entry.stream().map(LiveResults.Entry::failure).toList(), List.of());
        }
        drawn = check;
    }

    private void draw(SpectrumCheck check) {
        Result result = check.result();
        Dataset dataset = check.dataset();
        Ui.setText(verdict, dataset.name() + ": " + check.verdict());
        String answer = result.answer().orElse("");
        List<String> details = new ArrayList<>();
        String reason = answer.lines().reduce(result.text("reason"), (rest, said) -> rest.replace(said, ""));
        if (!reason.isBlank()) {
            details.add(reason.strip());
        }
        details.addAll(AnswerLines.notices(result, Notice.Level.INFO));
        List<String> warnings = new ArrayList<>(AnswerLines.notices(result, Notice.Level.WARNING));
        warnings.removeIf(text -> text.startsWith("No band is valid"));
        words.show(answer, warnings, details);
        if (drawn.filter(last -> last == check).isEmpty()) {
            List<Drawing> data = check.data();
            panes.forEach(ChartPane::resetZoom);
            panes.get(0).show(data.getFirst());
            panes.get(1).show(data.getLast());
            panes.get(2).show(check.residuals());
        }
    }
}
