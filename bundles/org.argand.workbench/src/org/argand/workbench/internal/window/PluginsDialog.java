package org.argand.workbench.internal.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.argand.core.ArgandException;
import org.argand.core.Table;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.registry.Plugin;
import org.argand.registry.UserPlugins;
import org.argand.workbench.internal.help.Help;
import org.argand.workbench.internal.session.Latest;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.FileChooser;
import org.argand.workbench.internal.widgets.Fonts;
import org.argand.workbench.internal.widgets.Grid;
import org.argand.workbench.internal.widgets.TableView;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** What is installed, and the user's own plug-ins, which can be added from files or from the laboratory's list, and removed. */
final class PluginsDialog extends Dialog {
    private static final String RESTART = " This takes effect at the next start.";
    private static final int HEIGHT_LINES = 42;

    private final Session session;
    private final UserPlugins plugins = UserPlugins.current();
    private @Nullable LaboratoryOffers offers;

    PluginsDialog(Shell parent, Session session) {
        super(parent);
        this.session = session;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    /** The paragraphs ask for little width, and so for far more height than they need. */
    @Override
    protected Point getInitialSize() {
        return new Point(super.getInitialSize().x, convertHeightInCharsToPixels(HEIGHT_LINES));
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        getShell().setText("Plug-ins");
        Help.explain(getShell(), "plug-ins.md#5-install-and-remove");
        Ui.heading(area, "Your own plug-ins");
        Grid<Plugin> own = new Grid<>(area);
        GridDataFactory.fillDefaults().grab(true, true).hint(820, 90).applyTo(own.control());
        Composite buttons = Ui.flow(area);
        Ui.hint(
                area,
                "They are kept in " + plugins.folder() + ". A plug-in is a program: install only what you trust.");
        Label message = Ui.paragraph(area, "");
        message.setFont(Fonts.bold());
        Ui.setText(message, "");
        Consumer<String> changed = text -> {
            session.say(text);
            if (!area.isDisposed()) {
                showOwn(own);
                Ui.setText(message, text);
                Objects.requireNonNull(offers).refresh();
            }
        };
        Ui.button(buttons, "Install…", () -> install(FileChooser.open(getShell(), "Install Plug-in Jars"), changed));
        Ui.button(
                buttons,
                "Uninstall",
                () -> own.selection().forEach(plugin -> {
                    plugins.remove(plugin.file().getFileName().toString());
                    changed.accept("Removed " + plugin.name() + "." + RESTART);
                }));
        showOwn(own);
        offers = new LaboratoryOffers(area, session, changed);
        Ui.heading(area, "Everything that is loaded");
        Label problems = Ui.tinted(Ui.paragraph(area, ""), Theme::warning);
        Ui.setText(problems, "");
        TableView loaded = new TableView(area);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(820, 120)
                .applyTo(loaded.grid().control());
        loaded.show(contributions(session.catalog()));
        message.moveBelow(null);
        Latest check = new Latest(session.front());
        area.addListener(SWT.Dispose, event -> check.cancel());
        check.compute(
                session.catalog()::verify,
                found -> Ui.setText(
                        problems, found.stream().map(problem -> "⚠ " + problem).collect(Collectors.joining("\n"))));
        return area;
    }

    private void showOwn(Grid<Plugin> own) {
        own.show(
                List.of(
                        Grid.Column.of("Plug-in", SWT.LEFT, Plugin::label),
                        Grid.Column.of("Name", SWT.LEFT, Plugin::name),
                        Grid.Column.of("Version", SWT.LEFT, Plugin::version)),
                plugins.list());
    }

    private void install(List<Path> jars, Consumer<String> changed) {
        if (!jars.isEmpty()) {
            changed.accept("Trying the plug-in, which takes some seconds…");
            session.tasks().start("Install", task -> outcome(() -> describe(plugins.install(jars, task))), changed);
        }
    }

    /** What the work says of itself, or else why it failed. */
    static String outcome(Supplier<String> work) {
        try {
            return work.get();
        } catch (ArgandException e) {
            return "⚠ " + ArgandException.describe(e);
        }
    }

    static String describe(List<UserPlugins.Installed> installed) {
        return installed.stream()
                .map(done -> "Installed " + done.plugin().name()
                        + (done.contributions().isEmpty() ? "" : ", with " + String.join(", ", done.contributions()))
                        + ".")
                .collect(Collectors.joining(" ", "", RESTART));
    }

    private static Table contributions(Catalog catalog) {
        Table.Builder table = Table.builder("plugins", "Plug-ins")
                .column("point", "Kind")
                .column("id", "Id")
                .column("bundle", "Bundle")
                .column("label", "Name");
        ExtensionPoint.all()
                .forEach(point -> catalog.list(point)
                        .forEach(found -> table.row(point.tag(), found.id(), found.bundle(), found.label())));
        return table.build();
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Close", true);
    }
}
