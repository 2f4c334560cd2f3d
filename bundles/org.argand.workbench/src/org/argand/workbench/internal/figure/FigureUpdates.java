package org.argand.workbench.internal.figure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.argand.core.ArgandException;
import org.argand.core.InputException;
import org.argand.core.catalog.Catalog;
import org.argand.project.Project;
import org.argand.project.ProjectDocument;
import org.argand.project.figure.PlotSource;
import org.argand.project.figure.ProjectFigures;
import org.argand.project.figure.SavedFigure;
import org.argand.project.figure.SavedPanel;
import org.argand.workbench.internal.drt.DrtFigure;
import org.argand.workbench.internal.series.SeriesFigure;

/**
 * Makes the plots of the pages Series and DRT again when their data change. A figure holds them as copies, since only the
 * window can make them. The page always shows them fresh, and saving puts the fresh ones into the project for the terminal.
 * All of this may take seconds, so it is not for the UI thread.
 */
public final class FigureUpdates {
    private static final int MOST_KEPT = 32;

    /** What was last made of each copy that is out of date, so that a change of style does not make it again. */
    private static final Map<PlotSource, PlotSource> REMADE = new LinkedHashMap<>();

    private FigureUpdates() {}

    /** Draws a figure from the project as it is. */
    public static ProjectFigures.Drawn draw(SavedFigure saved, Project project, Catalog catalog) {
        return ProjectFigures.draw(fresh(saved, project, catalog), project, catalog);
    }

    /** Replaces the copies that are out of date, as a step of the undo history. Figures that cannot be read stay as they are. */
    public static void store(ProjectDocument document, Catalog catalog) {
        Project project = document.project();
        List<SavedFigure> saved;
        try {
            saved = ProjectFigures.list(project);
        } catch (InputException e) {
            return;
        }
        List<SavedFigure> updated =
                saved.stream().map(figure -> fresh(figure, project, catalog)).toList();
        if (!updated.equals(saved)) {
            document.edit("Update figures", editor -> ProjectFigures.store(updated, project, editor));
        }
    }

    private static SavedFigure fresh(SavedFigure figure, Project project, Catalog catalog) {
        return new SavedFigure(
                figure.id(),
                figure.name(),
                figure.style(),
                figure.panels().stream()
                        .map(panel ->
                                new SavedPanel(fresh(panel.source(), project, catalog), panel.style(), panel.series()))
                        .toList());
    }

    /** One that cannot be made again stays, and the figure then warns that it is out of date. */
    private static PlotSource fresh(PlotSource source, Project project, Catalog catalog) {
        if (!source.isOutOfDate(project)) {
            return source;
        }
        synchronized (REMADE) {
            if (REMADE.get(source) instanceof PlotSource known && !known.isOutOfDate(project)) {
                return known;
            }
            PlotSource made = again(source, project, catalog)
                    .map(fresh ->
                            fresh.with(PlotSource.NAMED_BY, source.choices().getOrDefault(PlotSource.NAMED_BY, "")))
                    .orElse(source);
            REMADE.put(source, made);
            if (REMADE.size() > MOST_KEPT) {
                REMADE.remove(REMADE.keySet().iterator().next());
            }
            return made;
        }
    }

    private static Optional<PlotSource> again(PlotSource source, Project project, Catalog catalog) {
        try {
            return switch (source.choices().getOrDefault(PlotSource.MAKER, "")) {
                case SeriesFigure.MAKER -> SeriesFigure.again(source, project, catalog);
                case DrtFigure.MAKER -> DrtFigure.again(source, project, catalog);
                default -> Optional.empty();
            };
        } catch (ArgandException e) {
            return Optional.empty();
        }
    }
}
