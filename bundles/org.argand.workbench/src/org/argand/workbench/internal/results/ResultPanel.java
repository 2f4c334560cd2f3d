package org.argand.workbench.internal.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.argand.core.Notice;
import org.argand.core.Table;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Provenance;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Workflow;
import org.argand.registry.Registry;
import org.argand.report.Outline;
import org.argand.report.ResultTables;
import org.argand.workbench.internal.chart.ChartPane;
import org.argand.workbench.internal.chart.Drawing;
import org.argand.workbench.internal.forms.FormValues;
import org.argand.workbench.internal.widgets.Fonts;
import org.argand.workbench.internal.widgets.TableView;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Lays out any result on a page: its answer, warnings, values, fits, plots, tables, remarks, and what made it. */
public final class ResultPanel {
    private static final int MOST_PLOTS = 24;
    private static final int MOST_FITS = 8;
    private static final int MOST_NOTICES = 30;
    private static final int MOST_ROWS_SHOWN = 12;
    private static final int PLOT_HEIGHT = 300;
    private static final int TWO_PLOTS_CHARACTERS = 110;

    private final Composite body;
    private final Result result;
    /** The workflow that made it, if that is installed. */
    private final Optional<Contribution<Workflow>> maker;

    private final FormValues settings;

    public ResultPanel(Composite body, Result result) {
        this.body = body;
        this.result = result;
        maker = result.provenance().flatMap(made -> Registry.catalog().find(ExtensionPoint.WORKFLOWS, made.workflow()));
        settings = new FormValues(maker.map(ResultPanel::declared).orElse(List.of()), Map.of());
    }

    private static List<Setting<?>> declared(Contribution<Workflow> workflow) {
        try {
            return workflow.load().map(Job::settingsOf).orElse(List.of());
        } catch (RuntimeException | LinkageError e) {
            return List.of(); // a stored result outlives its plug-in
        }
    }

    /** Adds every part. The listener gets a fit that the user wants to edit. */
    public void addAll(Consumer<FittedCircuit> editFit) {
        Outline outline = new Outline(result, Registry.catalog());
        outline.answer()
                .forEach(sentence ->
                        Ui.paragraph(body, settings.withLabels(sentence)).setFont(Fonts.bold()));
        addNotices(Notice.Level.WARNING);
        addValues(outline.values());
        // A series' fits do not say whose they are, and its table does.
        List<Table> series = outline.tables().stream()
                .filter(table -> table.id().equals("series") && result.fits().size() > 1)
                .toList();
        List<FittedCircuit> fits = series.isEmpty() ? result.fits() : List.of();
        series.forEach(this::addTable);
        fits.stream().limit(1).forEach(fit -> addFit(fit, editFit));
        addPlots();
        outline.tables().stream().filter(table -> !series.contains(table)).forEach(this::addTable);
        addValues(outline.statistics());
        outline.statisticalTables().forEach(this::addTable);
        fits.stream().skip(1).limit(MOST_FITS - 1).forEach(fit -> addFit(fit, editFit));
        if (fits.size() > MOST_FITS || result.plots().size() > MOST_PLOTS) {
            Ui.hint(
                    body,
                    "Only the first " + MOST_FITS + " fits and " + MOST_PLOTS
                            + " plots are shown here; an HTML export has them all.");
        }
        addNotices(Notice.Level.INFO);
        result.provenance().ifPresent(this::addProvenance);
    }

    void addNotices(Notice.Level level) {
        List<Notice> notices = result.notices().stream()
                .filter(notice -> notice.level() == level)
                .toList();
        for (Notice notice : notices.subList(0, Math.min(MOST_NOTICES, notices.size()))) {
            boolean warning = level == Notice.Level.WARNING;
            Ui.tinted(
                    Ui.paragraph(body, (warning ? "⚠ " : "") + settings.withLabels(notice.text())),
                    warning ? Theme::warning : Theme::muted);
        }
        if (notices.size() > MOST_NOTICES) {
            Ui.hint(body, "… and " + (notices.size() - MOST_NOTICES) + " more, which an HTML export lists.");
        }
    }

    private void addValues(List<Result.Entry> entries) {
        if (entries.isEmpty()) {
            return;
        }
        Composite grid = Ui.row(body, 2);
        ((GridLayout) grid.getLayout()).horizontalSpacing = 18;
        for (Result.Entry entry : entries) {
            GridDataFactory.swtDefaults()
                    .align(SWT.BEGINNING, SWT.BEGINNING)
                    .applyTo(Ui.tinted(Ui.label(grid, entry.label()), Theme::muted));
            String text = entry.value().display(entry.key(), entry.label());
            Label value = Ui.paragraph(grid, text);
            Ui.contextMenu(value, menu -> Ui.menuItem(menu, "Copy", () -> Ui.copy(value.getDisplay(), text)));
            if (entry.key().equals("verdict")) {
                value.setFont(Fonts.bold());
            }
        }
    }

    private void addFit(FittedCircuit fit, Consumer<FittedCircuit> editFit) {
        addTable(
                ResultTables.parameters(fit, Registry.catalog()),
                links -> Ui.link(links, "Edit circuit", () -> editFit.accept(fit)));
    }

    void addPlots() {
        List<Plot> plots =
                result.plots().subList(0, Math.min(MOST_PLOTS, result.plots().size()));
        if (plots.isEmpty()) {
            return;
        }
        Composite grid = Ui.row(body, 2);
        ((GridLayout) grid.getLayout()).makeColumnsEqualWidth = true;
        boolean narrow = body.getParent().getSize().x < Ui.widthOf(body, TWO_PLOTS_CHARACTERS);
        int column = 0;
        for (int i = 0; i < plots.size(); i++) {
            Plot plot = plots.get(i);
            // A map needs a whole row, and no plot stands alone in half of one.
            boolean map = plot.series().stream().anyMatch(series -> series.style() == Series.Style.CELLS);
            int span = column == 0 && (map || narrow || (plots.size() - i) % 2 == 1) ? 2 : 1;
            column = (column + span) % 2;
            ChartPane pane = new ChartPane(grid);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(60, PLOT_HEIGHT)
                    .span(span, 1)
                    .applyTo(pane.control());
            pane.show(Drawing.of(plot));
        }
    }

    void addTable(Table table) {
        addTable(table, links -> {});
    }

    private void addTable(Table table, Consumer<Composite> moreLinks) {
        Composite head = Ui.row(body, 2);
        ((GridData) head.getLayoutData()).verticalIndent = 8;
        Ui.paragraph(head, table.title()).setFont(Fonts.bold());
        Composite links = new Composite(head, SWT.NONE);
        RowLayoutFactory.fillDefaults().wrap(false).spacing(12).applyTo(links);
        TableView view = new TableView(body);
        view.show(table);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(
                        60,
                        view.grid()
                                .heightFor(
                                        Math.min(MOST_ROWS_SHOWN, table.rows().size())))
                .applyTo(view.grid().control());
        moreLinks.accept(links);
        Ui.link(links, "Copy", view::copy);
        Ui.link(links, "Export…", view::export);
    }

    private void addProvenance(Provenance made) {
        String given = made.settings().entrySet().stream()
                .map(setting -> settings.describe(setting.getKey(), setting.getValue()))
                .collect(Collectors.joining("; "));
        String versions = made.versions().entrySet().stream()
                .map(version -> version.getKey() + " " + version.getValue())
                .collect(Collectors.joining(", "));
        Ui.hint(
                        body,
                        "Made by “" + maker.map(Contribution::label).orElse(made.workflow()) + "” with "
                                + (given.isEmpty() ? "the default settings" : given) + ". Seed " + made.seed() + " ("
                                + versions + ").")
                .setFont(Fonts.small());
    }
}
