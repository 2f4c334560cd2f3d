package org.argand.workbench.internal.project;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.argand.project.Recovery;
import org.argand.workbench.internal.results.Runs;
import org.argand.workbench.internal.session.Edition;
import org.argand.workbench.internal.session.Latest;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.FileChooser;
import org.argand.workbench.internal.widgets.Fonts;
import org.argand.workbench.internal.widgets.Icons;
import org.argand.workbench.internal.widgets.Page;
import org.argand.workbench.internal.widgets.Prompts;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The first screen: ways to get data, unsaved work from a killed window, recent files and the examples. */
public final class StartPart {
    private static final int MOST_RECENT = 5;

    private final Session session;
    private final ProjectFiles files;
    private final Runs runs;
    private final Page page;
    private final Latest latest;

    private List<Recovery.Copy> unsaved = List.of();
    private Map<String, List<Examples.Example>> examples = Map.of();
    private List<String> recent = List.of();

    @Inject
    public StartPart(Composite parent, Session session, ProjectFiles files, Runs runs) {
        this.session = session;
        this.files = files;
        this.runs = runs;
        page = new Page(parent, 28);
        latest = new Latest(session.front());
        parent.addListener(SWT.Dispose, event -> latest.cancel());
        page.rebuild(this::build);
        Views.follow(parent, session.changes(), this::refresh);
        // On a thread of its own: this reads every example, and the plots of an opened file must not wait for it.
        Path folder = Path.of(System.getProperty("argand.home", ""), "examples");
        CompletableFuture.supplyAsync(() -> Examples.in(folder, Edition.current(), session.catalog()))
                .thenAcceptAsync(
                        found -> {
                            examples = found;
                            if (!parent.isDisposed()) {
                                page.rebuild(this::build);
                            }
                        },
                        session.front());
    }

    private void refresh() {
        latest.compute(session.recovery()::copies, copies -> {
            List<String> newest = session.preferences().recentFiles().stream()
                    .limit(MOST_RECENT)
                    .toList();
            if (!newest.equals(recent) || copies.size() != unsaved.size()) {
                recent = newest;
                unsaved = copies;
                page.rebuild(this::build);
            }
        });
    }

    private void build(Composite body) {
        Ui.paragraph(body, Edition.current().name()).setFont(Fonts.title());
        Ui.hint(
                body,
                "Drop measurement files or folders anywhere on this window. Then press Fit: no start values are needed.");
        Composite ways = Ui.flow(body);
        ((GridData) ways.getLayoutData()).verticalIndent = 10;
        Ui.button(ways, "Open files…", () -> files.open(FileChooser.open(body.getShell(), "Open")))
                .setImage(Icons.get("open"));
        Ui.button(
                        ways,
                        "Import a folder…",
                        () -> files.open(FileChooser.folder(body.getShell(), "Import Folder").stream()
                                .toList()))
                .setImage(Icons.get("project"));
        Ui.button(ways, "Measure…", () -> runs.choose("measure")).setImage(Icons.get("measure"));
        addUnsaved(body, unsaved);

        if (!recent.isEmpty()) {
            section(body, "Recent");
            recent.forEach(file -> Ui.wide(Ui.link(body, file, () -> files.open(List.of(Path.of(file))))));
        }
        if (!examples.isEmpty()) {
            section(body, "Examples, all simulated");
            Composite grid = Ui.row(body, 2);
            ((GridLayout) grid.getLayout()).horizontalSpacing = 18;
            ((GridLayout) grid.getLayout()).verticalSpacing = 10;
            examples.forEach((group, members) -> {
                Composite row = labelledRow(grid, group.isEmpty() ? "General" : group);
                members.forEach(example -> Ui.link(row, example.title(), () -> files.open(List.of(example.path())))
                        .setToolTipText(Ui.literal(example.description())));
            });
        }
    }

    private static Composite labelledRow(Composite grid, String label) {
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .applyTo(Ui.tinted(Ui.label(grid, label), Theme::muted));
        return Ui.links(grid);
    }

    private void addUnsaved(Composite body, List<Recovery.Copy> copies) {
        if (!copies.isEmpty()) {
            Ui.tinted(section(body, "Unsaved work"), Theme::warning);
        }
        for (Recovery.Copy copy : copies) {
            Composite row = Ui.links(body);
            Ui.label(row, ProjectFiles.describe(copy));
            Ui.link(row, "Restore", () -> files.restore(copy));
            Ui.link(row, "Discard", () -> {
                if (Prompts.choose(body.getShell(), "Discard", "Delete this unsaved work for good?", "Keep", "Delete")
                        == 1) {
                    copy.discard();
                    refresh();
                }
            });
        }
    }

    private static Label section(Composite body, String title) {
        Label heading = Ui.heading(body, title);
        ((GridData) heading.getLayoutData()).verticalIndent = 18;
        return heading;
    }
}
