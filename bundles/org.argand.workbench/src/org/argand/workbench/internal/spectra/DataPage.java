package org.argand.workbench.internal.spectra;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.argand.core.plot.Immittance;
import org.argand.workbench.internal.project.ConditionControls;
import org.argand.workbench.internal.project.ConditionsTable;
import org.argand.workbench.internal.project.Imports;
import org.argand.workbench.internal.project.ProjectFiles;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.FileChooser;
import org.argand.workbench.internal.widgets.TaskPage;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** The page for bringing data in: their plots, points and conditions, beside the controls that import and describe them. */
public final class DataPage {
    private static final String OWN_COLOUR = "spectrum";

    private final Session session;
    private final DataPlots plots;
    private final Combo representation;
    private final Combo colours;
    private final Button fits;

    @Inject
    public DataPage(Composite parent, Session session, ProjectFiles files, Imports imports) {
        this.session = session;
        TaskPage page = new TaskPage(parent, 34);
        Composite bar = Ui.flow(page.content());
        Composite sheets = Ui.fill(new Composite(page.content(), SWT.NONE));
        sheets.setLayout(new StackLayout());
        plots = new DataPlots(sheet(bar, sheets, "Plots"), session);
        new ConditionsTable(sheet(bar, sheets, "Conditions"), session);
        new PointsTable(sheet(bar, sheets, "Points"), session);
        Ui.label(bar, " ");
        representation = Ui.choice(
                bar,
                "Show",
                Arrays.stream(Immittance.values()).map(Immittance::label).toList(),
                index -> restyle());
        Button mask = new Button(bar, SWT.TOGGLE);
        mask.setText("Mask");
        mask.setToolTipText("Click a point, or drag a box, to leave points out or take them back");
        mask.addListener(SWT.Selection, event -> plots.setMasking(mask.getSelection()));

        Composite side = page.controls();
        Ui.section(side, "Import");
        Composite buttons = Ui.flow(side);
        Ui.button(buttons, "Files…", () -> files.open(FileChooser.open(parent.getShell(), "Open")));
        Ui.button(
                buttons,
                "Folder…",
                () -> files.open(FileChooser.folder(parent.getShell(), "Import Folder").stream()
                        .toList()));
        new ConditionControls(side, session);

        colours = Ui.choice(page.advanced(), "Colour by", List.of(OWN_COLOUR), index -> restyle());
        fits = new Button(page.advanced(), SWT.CHECK);
        fits.setText("Draw the current fits");
        fits.setSelection(true);
        fits.addListener(SWT.Selection, event -> restyle());
        Ui.link(
                page.advanced(),
                "Import with options…",
                () -> imports.start(FileChooser.open(parent.getShell(), "Import with Options"), true));
        Views.follow(parent, session.changes(), this::refresh);
    }

    /** One of the things that the page's large part can show, with its button. The first is shown at first. */
    private static Composite sheet(Composite bar, Composite sheets, String name) {
        Composite sheet = new Composite(sheets, SWT.NONE);
        Button button = new Button(bar, SWT.RADIO);
        button.setText(name);
        Runnable show = () -> {
            Arrays.stream(bar.getChildren())
                    .filter(other -> other instanceof Button && (other.getStyle() & SWT.RADIO) != 0)
                    .forEach(other -> ((Button) other).setSelection(other == button));
            ((StackLayout) sheets.getLayout()).topControl = sheet;
            sheets.layout();
        };
        button.addListener(SWT.Selection, event -> {
            if (button.getSelection()) {
                show.run();
            }
        });
        if (sheets.getChildren().length == 1) {
            show.run();
        }
        return sheet;
    }

    private void refresh() {
        List<String> choices = Stream.concat(Stream.of(OWN_COLOUR), session.selection().conditionNames().stream())
                .toList();
        Ui.setItems(colours, choices, choices.indexOf(colours.getText()));
        restyle();
    }

    private void restyle() {
        plots.setStyle(new DataPlots.Style(
                Immittance.values()[representation.getSelectionIndex()],
                colours.getSelectionIndex() > 0 ? colours.getText() : "",
                fits.getSelection()));
    }
}
