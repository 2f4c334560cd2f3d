package org.argand.workbench.internal.start;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.argand.core.ArgandException;
import org.argand.project.Recovery;
import org.argand.registry.Installation;
import org.argand.workbench.internal.help.Help;
import org.argand.workbench.internal.help.ManualPage;
import org.argand.workbench.internal.help.ManualSearch;
import org.argand.workbench.internal.help.MarkdownView;
import org.argand.workbench.internal.instrument.Measuring;
import org.argand.workbench.internal.instrument.ProjectPlan;
import org.argand.workbench.internal.project.ProjectFiles;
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
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The first screen: a welcome, the ways to get data, unsaved work from a killed window, recent files and the examples. */
public final class StartPage {
    private static final int MOST_RECENT = 5;

    private final Session session;
    private final ProjectFiles files;
    private final Latest latest;
    private final Composite earlier;

    private List<Recovery.Copy> unsaved = List.of();
    private List<String> recent = List.of();

    @Inject
    public StartPage(Composite parent, Session session, ProjectFiles files, Runs runs, ProjectPlan plan, Help help) {
        this.session = session;
        this.files = files;
        latest = new Latest(session.front());
        parent.addListener(SWT.Dispose, event -> latest.cancel());
        Composite body = new Page(parent, 22).body();
        Installation.file("argand.welcome")
                .ifPresentOrElse(
                        file -> Ui.wide(new MarkdownView(body, SWT.NONE, help::open))
                                .show(ManualPage.read(file), "", new ManualSearch("")),
                        () -> addWelcome(body));
        addWays(body, runs, help);
        earlier = Ui.row(body, 1);
        Ui.setShown(earlier, false);
        addExamples(Ui.row(body, 1), new ExampleOpener(session, runs, plan, files::mayLeave));
        Views.follow(parent, session.changes(), this::refresh);
    }

    private static void addWelcome(Composite body) {
        Ui.paragraph(body, Edition.current().name()).setFont(Fonts.title());
        Ui.hint(
                body,
                "Drop measurement files or folders anywhere on this window, or try a simulated example. F1 explains each page.");
    }

    private void addWays(Composite body, Runs runs, Help help) {
        Composite ways = Ui.flow(body);
        ((GridData) ways.getLayoutData()).verticalIndent = 4;
        Ui.button(ways, "Open files…", () -> files.open(FileChooser.open(body.getShell(), "Open")))
                .setImage(Icons.get("open"));
        Ui.button(
                        ways,
                        "Import a folder…",
                        () -> files.open(FileChooser.folder(body.getShell(), "Import Folder").stream()
                                .toList()))
                .setImage(Icons.get("project"));
        Ui.button(ways, "Measure…", () -> runs.choose(Measuring.SPECTRUM)).setImage(Icons.get("measure"));
        Ui.button(ways, "Manual", () -> help.open("")).setImage(Icons.get("notes"));
    }

    /** On a thread of its own: this reads files, and the plots of an opened file must not wait for it. */
    private void addExamples(Composite parent, ExampleOpener opener) {
        record Found(ExampleIndex index, List<Thumbnail> pictures) {}
        CompletableFuture.supplyAsync(() -> {
                    ExampleIndex index = ExampleIndex.in(
                            Installation.home().resolve("examples"),
                            Installation.id(),
                            Edition.current(),
                            session.catalog());
                    return new Found(
                            index,
                            index.featured().stream()
                                    .map(example -> Thumbnail.of(example, session.catalog()))
                                    .toList());
                })
                .whenCompleteAsync(
                        (found, failure) -> {
                            if (failure != null) {
                                session.say("The examples cannot be listed: " + ArgandException.describe(failure));
                            } else if (!parent.isDisposed() && !found.index.equals(ExampleIndex.NONE)) {
                                section(parent, "Examples");
                                ExampleCards.add(parent, found.index, found.pictures, opener::open);
                                Page.relayout(parent);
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
                Ui.clear(earlier);
                addUnsaved();
                addRecent();
                Ui.setShown(earlier, earlier.getChildren().length > 0);
                Page.relayout(earlier);
            }
        });
    }

    private void addUnsaved() {
        if (!unsaved.isEmpty()) {
            Ui.tinted(section(earlier, "Unsaved work"), Theme::warning);
        }
        for (Recovery.Copy copy : unsaved) {
            Composite row = Ui.links(earlier);
            Ui.label(row, ProjectFiles.describe(copy));
            Ui.link(row, "Restore", () -> files.restore(copy));
            Ui.link(row, "Discard", () -> {
                if (Prompts.choose(row.getShell(), "Discard", "Delete this unsaved work for good?", "Keep", "Delete")
                        == 1) {
                    copy.discard();
                    refresh();
                }
            });
        }
    }

    /** By name and folder; the whole path is the tool tip. */
    private void addRecent() {
        if (recent.isEmpty()) {
            return;
        }
        section(earlier, "Recent");
        for (String file : recent) {
            Path path = Path.of(file);
            int depth = path.getNameCount();
            Composite row = Ui.row(earlier, 2);
            Ui.link(row, depth == 0 ? file : path.getFileName().toString(), () -> files.open(List.of(path)))
                    .setToolTipText(Ui.literal(file));
            Ui.hint(row, depth > 1 ? "in " + path.getName(depth - 2) : "");
        }
    }

    private static Label section(Composite parent, String title) {
        Label heading = Ui.heading(parent, title);
        ((GridData) heading.getLayoutData()).verticalIndent = 12;
        return heading;
    }
}
