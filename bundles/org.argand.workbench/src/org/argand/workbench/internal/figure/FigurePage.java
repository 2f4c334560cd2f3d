package org.argand.workbench.internal.figure;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.core.Notice;
import org.argand.core.UnitChoice;
import org.argand.project.Project;
import org.argand.project.figure.ProjectFigures;
import org.argand.project.figure.SavedFigure;
import org.argand.report.figure.Figure;
import org.argand.report.figure.FigureStyle;
import org.argand.workbench.internal.session.Latest;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.Prompts;
import org.argand.workbench.internal.widgets.TaskPage;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** The page on which figures are made: the figure as it will be exported, and beside it its style. */
public final class FigurePage {
    private static final String EMPTY =
            "Open spectra, and their figure appears here. A plot on any other page becomes one by its context menu.";
    private static final String DRAFT =
            "A draft of the %s spectra. It is kept in the project once you change or export it.";

    /** What a drawing was made from. */
    private record Request(SavedFigure saved, Project project, List<String> units) {}

    private final Session session;
    private final FigureEditor editor;
    private final FigureExports exports;
    private final Latest drawing;
    private final Combo figures;
    private final FigurePreview preview;
    private final Label hint;
    private final Label warnings;
    private final Label complaint;
    private final StyleFields fields;
    private final List<Control> needingFigure = new ArrayList<>();
    private final Composite side;
    private Optional<Request> drawnFor = Optional.empty();
    private Optional<ProjectFigures.Drawn> drawn = Optional.empty();

    @Inject
    public FigurePage(Composite parent, Session session) {
        this.session = session;
        editor = FigureCommands.editor(parent);
        exports = new FigureExports(parent, editor);
        drawing = new Latest(session.front());
        TaskPage page = new TaskPage(parent);
        side = page.controls();
        Composite bar = Ui.row(page.content(), 5);
        figures = StyleFields.list(
                bar,
                index -> editor.figures().stream()
                        .skip(index)
                        .findFirst()
                        .ifPresent(figure -> editor.choose(figure.id(), 0)));
        needingFigure.addAll(List.of(
                figures,
                Ui.menuButton(bar, "Figures", this::fillFigureMenu),
                Ui.button(bar, "Export PDF…", () -> exports.askFor(Figure.Format.PDF)),
                Ui.button(bar, "Copy", exports::copyPicture),
                Ui.menuButton(bar, "Other formats", this::fillExportMenu)));
        preview = new FigurePreview(page.content(), editor::choosePanel);
        hint = Ui.hint(page.content(), "");
        warnings = Ui.tinted(Ui.paragraph(page.content(), ""), Theme::warning);
        complaint = Ui.tinted(Ui.paragraph(page.content(), ""), Theme::warning);
        Ui.setText(complaint, "");
        fields = new StyleFields(editor, session, text -> Ui.setText(complaint, text));
        FigureControls controls = new FigureControls(page, fields);
        Ui.contextMenu(preview.control(), controls::fillPanelMenu);
        parent.addListener(SWT.Dispose, event -> drawing.cancel());
        Views.follow(parent, session.changes(), this::refresh);
    }

    private void fillFigureMenu(Menu menu) {
        for (FigureEditor.Preset preset : FigureEditor.Preset.values()) {
            Ui.menuItem(menu, "New: " + preset.label(), () -> editor.create(preset))
                    .setEnabled(!editor.selectedIds().isEmpty());
        }
        new MenuItem(menu, SWT.SEPARATOR);
        Ui.menuItem(menu, "Duplicate", editor::duplicate).setEnabled(!editor.isDraft());
        Ui.menuItem(
                menu,
                "Rename…",
                () -> editor.current()
                        .flatMap(figure -> Prompts.text(figures.getShell(), "Rename Figure", "Name:", figure.name()))
                        .ifPresent(editor::rename));
        Ui.menuItem(menu, "Delete", editor::delete).setEnabled(!editor.isDraft());
    }

    private void fillExportMenu(Menu menu) {
        Ui.menuItem(menu, "Export SVG…", () -> exports.askFor(Figure.Format.SVG));
        String dpi = editor.current()
                .map(figure -> figure.style().get(FigureStyle.DPI.key()))
                .or(FigureStyle.DPI::defaultText)
                .orElseThrow();
        Ui.menuItem(menu, "Export PNG at " + dpi + " dpi…", () -> exports.askFor(Figure.Format.PNG));
        new MenuItem(menu, SWT.SEPARATOR);
        Ui.menuItem(menu, "Export the Plotted Numbers…", exports::askForNumbers);
        Ui.menuItem(menu, "Copy the Plotted Numbers", exports::copyNumbers);
    }

    private void refresh() {
        Optional<SavedFigure> current = editor.current();
        List<SavedFigure> listed = editor.isDraft() ? current.stream().toList() : editor.figures();
        Ui.setItems(
                figures,
                listed.stream().map(SavedFigure::name).toList(),
                current.map(listed::indexOf).orElse(0));
        needingFigure.forEach(control -> control.setEnabled(current.isPresent()));
        side.setVisible(current.isPresent());
        String draft = DRAFT.formatted(session.selection().shown().isEmpty() ? "ticked" : "selected");
        Ui.setText(hint, current.isEmpty() ? EMPTY : editor.isDraft() ? draft : "");
        Optional<Request> wanted = current.map(saved -> new Request(saved, session.project(), UnitChoice.allChosen()));
        if (wanted.isEmpty() || wanted.equals(drawnFor)) {
            drawing.cancel();
            show(wanted, drawn.filter(same -> wanted.isPresent()));
        } else {
            Request request = wanted.get();
            drawing.compute(
                    () -> FigureUpdates.draw(request.saved, request.project, session.catalog()),
                    made -> show(wanted, Optional.of(made)));
        }
    }

    private void show(Optional<Request> request, Optional<ProjectFigures.Drawn> made) {
        drawnFor = request;
        drawn = made;
        preview.show(made.map(ProjectFigures.Drawn::figure), editor.panelIndex());
        Ui.setText(
                warnings,
                Stream.concat(
                                Stream.of(editor.problem()),
                                made.stream()
                                        .flatMap(one -> one.notices().stream())
                                        .map(Notice::text))
                        .filter(text -> !text.isEmpty())
                        .limit(5)
                        .collect(Collectors.joining("\n")));
        if (made.isPresent()
                && editor.panelIndex() < made.get().figure().panels().size()) {
            fields.show(new ShownFigure(request.orElseThrow().saved, made.get().figure(), editor.panelIndex()));
        }
    }
}
