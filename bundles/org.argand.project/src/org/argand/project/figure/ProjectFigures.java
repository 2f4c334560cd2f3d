package org.argand.project.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.argand.core.ArgandException;
import org.argand.core.Notice;
import org.argand.core.catalog.Catalog;
import org.argand.core.settings.Settings;
import org.argand.project.Editor;
import org.argand.project.Project;
import org.argand.project.internal.figure.CopiedPanel;
import org.argand.project.internal.figure.FigureStore;
import org.argand.project.internal.figure.PanelContent;
import org.argand.project.internal.figure.ResultPlotPanel;
import org.argand.project.internal.figure.SpectraPanel;
import org.argand.report.figure.Figure;
import org.argand.report.figure.FigureStyle;
import org.argand.report.figure.Panel;

/**
 * Keeps figures in a project, and draws them from what it holds now.
 *
 * <pre>{@code
 * for (SavedFigure saved : ProjectFigures.list(project)) {
 *     ProjectFigures.draw(saved, project, catalog).figure().export(Path.of(saved.name() + ".pdf"), catalog);
 * }
 * }</pre>
 */
public final class ProjectFigures {
    /**
     * A figure that is ready to show or export.
     *
     * @param notices the figure's own, and those about what is missing or out of date
     */
    public record Drawn(Figure figure, List<Notice> notices) {}

    private ProjectFigures() {}

    /**
     * In the order in which they were added.
     *
     * @throws org.argand.core.InputException if they are damaged or from a later release. The project then keeps them as they are
     */
    public static List<SavedFigure> list(Project project) {
        return FigureStore.read(project);
    }

    /**
     * Replaces all figures.
     *
     * @param project as it is before this edit
     * @throws org.argand.core.InputException if the present ones cannot be read, since they would be lost
     */
    public static void store(List<SavedFigure> figures, Project project, Editor editor) {
        FigureStore.write(figures, project, editor);
    }

    /** A panel whose data are gone is drawn empty, with a warning. */
    public static Drawn draw(SavedFigure saved, Project project, Catalog catalog) {
        List<Panel> panels = new ArrayList<>();
        Map<String, List<String>> warned = new LinkedHashMap<>();
        for (SavedPanel panel : saved.panels()) {
            PanelContent content = content(panel.source(), project, catalog);
            String letter = Figure.letter(panels.size());
            panels.add(content.styled(panel));
            content.warnings()
                    .forEach(text -> warned.computeIfAbsent(text, same -> new ArrayList<>())
                            .add(letter));
        }
        List<Notice> notices = new ArrayList<>();
        Settings style =
                PanelContent.settings(FigureStyle.OF_FIGURE, saved.style(), text -> notices.add(Notice.warning(text)));
        warned.forEach((text, letters) -> notices.add(Notice.warning(
                letters.size() == panels.size() ? text : "Panel " + String.join(", ", letters) + ": " + text)));
        Figure figure = new Figure(saved.name(), style, panels);
        notices.addAll(figure.notices());
        return new Drawn(figure, List.copyOf(notices));
    }

    private static PanelContent content(PlotSource source, Project project, Catalog catalog) {
        try {
            return switch (source.kind()) {
                case PlotSource.SPECTRA -> new SpectraPanel(source, project, catalog).content();
                case PlotSource.RESULT -> ResultPlotPanel.content(source, project, catalog);
                case PlotSource.COPY -> CopiedPanel.content(source, project);
                default -> PanelContent.empty("This kind of panel (" + source.kind() + ") needs a later Argand.");
            };
        } catch (ArgandException e) {
            return PanelContent.empty("It cannot be drawn: " + ArgandException.describe(e) + ".");
        }
    }
}
