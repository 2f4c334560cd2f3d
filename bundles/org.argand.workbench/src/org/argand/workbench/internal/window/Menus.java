package org.argand.workbench.internal.window;

import java.nio.file.Path;
import java.util.List;
import org.argand.core.catalog.Catalog;
import org.argand.workbench.internal.instrument.Measuring;
import org.argand.workbench.internal.layout.Layouts;
import org.argand.workbench.internal.project.ProjectFiles;
import org.argand.workbench.internal.results.Runs;
import org.argand.workbench.internal.results.Workflows;
import org.argand.workbench.internal.session.Edition;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MDirectMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenu;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuSeparator;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;

/** The menu entries that depend on what is installed or was last used. */
public final class Menus {
    private static final String PREFIX = "org.argand.workbench.menu.";

    private final EModelService models;
    private final MWindow window;

    Menus(EModelService models, MWindow window) {
        this.models = models;
        this.window = window;
    }

    private MMenuElement find(String name) {
        return models.findElements(
                        window.getMainMenu(), PREFIX + name, MMenuElement.class, null, EModelService.ANYWHERE)
                .getFirst();
    }

    void relabel(String name, String label) {
        find(name).setLabel(label.strip());
    }

    /** Measuring has a menu of its own, and so has each of an edition's fields. */
    void addWorkflows(Catalog catalog, Runs runs) {
        Workflows.fill(catalog, this::menuOf, (menu, workflow) -> {
            MMenuItem item = item(models, workflow.label() + "…", () -> runs.choose(workflow.id()));
            item.setTooltip(workflow.description());
            menu.getChildren().add(item);
        });
    }

    private MMenu menuOf(String category) {
        if (category.equals(Measuring.CATEGORY)) {
            return (MMenu) find("measure");
        }
        MMenu menu = models.createModelElement(MMenu.class);
        menu.setElementId(PREFIX + "category." + category);
        menu.setLabel(Ui.literal(category));
        MMenu analyse = (MMenu) find("analyse");
        if (Edition.current().isField(category)) {
            window.getMainMenu()
                    .getChildren()
                    .add(window.getMainMenu().getChildren().indexOf(analyse), menu);
        } else {
            analyse.getChildren().add(menu);
        }
        return menu;
    }

    private static MMenuItem item(EModelService models, String label, Runnable action) {
        MDirectMenuItem item = models.createModelElement(MDirectMenuItem.class);
        item.setLabel(Ui.literal(label));
        item.setObject(new Direct(action));
        return item;
    }

    /** What one of these entries does. */
    public record Direct(Runnable action) {
        @Execute
        void execute() {
            action.run();
        }
    }

    /** The recent files. */
    public static final class Recent {
        @AboutToShow
        void fill(List<MMenuElement> items, EModelService models, Session session, ProjectFiles files) {
            session.preferences()
                    .recentFiles()
                    .forEach(file -> items.add(item(models, file, () -> files.open(List.of(Path.of(file))))));
        }
    }

    /** Every view, and then the perspectives if an edition or a plug-in has added any. */
    public static final class Places {
        @AboutToShow
        void fill(
                List<MMenuElement> items,
                EModelService models,
                Layouts layouts,
                MainWindow window,
                EPartService parts) {
            for (MPart view : layouts.views()) {
                MMenuItem item = item(
                        models,
                        view.getLocalizedLabel() + PageKeys.hint(view.getElementId()),
                        () -> window.show(view, true));
                item.setIconURI(view.getIconURI());
                items.add(item);
            }
            List<MPerspective> perspectives = models.findElements(window.model(), null, MPerspective.class);
            if (perspectives.size() > 1) {
                items.add(models.createModelElement(MMenuSeparator.class));
                perspectives.forEach(perspective -> items.add(item(
                        models,
                        perspective.getLocalizedLabel() + " Perspective",
                        () -> parts.switchPerspective(perspective))));
            }
        }
    }
}
