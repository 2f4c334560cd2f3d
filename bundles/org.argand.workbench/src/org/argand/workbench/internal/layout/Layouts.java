package org.argand.workbench.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.argand.core.UsageException;
import org.argand.workbench.internal.session.Edition;
import org.argand.workbench.internal.session.Preferences;
import org.argand.workbench.internal.session.View;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.graphics.Rectangle;

/**
 * The window's size and its own perspectives: the general one, and an edition's. The application model is always built afresh
 * from the installed bundles; Eclipse's own saved copy of it, which would hide new contributions, is neither read nor written.
 */
public final class Layouts {
    private static final String GENERAL = "org.argand.workbench.perspective";

    private final EModelService models;
    private final Preferences preferences;
    private final MWindow window;
    /** The one to open with is first. */
    private final List<PerspectiveLayout> own = new ArrayList<>();

    private Optional<String> problem = Optional.empty();

    public Layouts(MWindow window, EModelService models, Preferences preferences, Edition edition) {
        this.window = window;
        this.models = models;
        this.preferences = preferences;
        MPerspective general = (MPerspective) models.find(GENERAL, window);
        if (!edition.perspective().isEmpty()) {
            general.getParent()
                    .setSelectedElement(
                            models.find(edition.perspective(), window) instanceof MPerspective contributed
                                    ? contributed
                                    : addPerspective(edition, general));
        }
        // The list of a field's workflows belongs to editions.
        MPart field = (MPart) models.find(View.FIELD.id(), general);
        field.getParent().getChildren().remove(field);
        own.add(new PerspectiveLayout(general, models, "layout", usual -> usual));
    }

    /** A copy of the general perspective, and so of the views that plug-ins have added, in the edition's arrangement. */
    private MPerspective addPerspective(Edition edition, MPerspective general) {
        MPerspective copy = (MPerspective) models.cloneElement(general, null);
        copy.setElementId(GENERAL + ".edition");
        copy.setLabel(edition.perspective());
        general.getParent().getChildren().addFirst(copy);
        ((MPart) models.find(View.FIELD.id(), copy)).setLabel(edition.perspective());
        own.add(new PerspectiveLayout(copy, models, "layout." + edition.perspective(), usual -> {
            try {
                return EditionLayout.read(edition.layout(), usual);
            } catch (UsageException e) {
                problem = Optional.of(String.valueOf(e.getMessage()));
                return usual;
            }
        }));
        return copy;
    }

    /** What is wrong with the edition's layout, which is then the usual one. */
    public Optional<String> problem() {
        return problem;
    }

    /** The shown perspective; or, while a plug-in's is shown, the first of the window's own. */
    private PerspectiveLayout nearest() {
        MPerspective active = models.getActivePerspective(window);
        return own.stream()
                .filter(layout -> layout.perspective() == active)
                .findFirst()
                .orElse(own.getFirst());
    }

    /** The nearest perspective's views, open or closed. */
    public List<MPart> views() {
        return nearest().views();
    }

    /** To be called before the window is drawn. */
    public void restore(Rectangle screen) {
        own.forEach(layout -> layout.restore(preferences));
        String size = preferences.get("size");
        if (size.matches("\\d{3,5}x\\d{3,5}")) {
            window.setWidth(Integer.parseInt(size.split("x")[0]));
            window.setHeight(Integer.parseInt(size.split("x")[1]));
        }
        window.setWidth(Math.min(window.getWidth(), screen.width));
        window.setHeight(Math.min(window.getHeight(), screen.height));
        window.setX(screen.x + (screen.width - window.getWidth()) / 2);
        window.setY(screen.y + (screen.height - window.getHeight()) / 2);
    }

    public void save() {
        own.forEach(layout -> layout.save(preferences));
        preferences.put("size", window.getWidth() + "x" + window.getHeight());
    }

    /** Resets the nearest perspective, and shows it. */
    public void reset() {
        nearest().reset();
    }
}
