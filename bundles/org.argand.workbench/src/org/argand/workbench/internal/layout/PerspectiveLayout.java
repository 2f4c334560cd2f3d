package org.argand.workbench.internal.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.argand.workbench.internal.session.Preferences;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;

/** Carries an {@link Arrangement} to and from one perspective. */
final class PerspectiveLayout {
    private static final int USUAL_WEIGHT = 5000;

    private final MPerspective perspective;
    private final EModelService models;
    private final String preferenceKey;
    private final Map<String, MPart> views = new LinkedHashMap<>();
    private final Arrangement installed;

    /** {@code design} turns the arrangement in the application model into the one that the perspective has until the user changes it. */
    PerspectiveLayout(
            MPerspective perspective, EModelService models, String preferenceKey, UnaryOperator<Arrangement> design) {
        this.perspective = perspective;
        this.models = models;
        this.preferenceKey = preferenceKey;
        models.findElements(perspective, null, MPart.class).forEach(view -> views.put(view.getElementId(), view));
        models.findElements(perspective, null, MPartStack.class).stream()
                .filter(stack -> stack.getChildren().stream().noneMatch(MUIElement::isToBeRendered))
                .forEach(stack -> stack.setToBeRendered(false));
        installed = design.apply(describeAll());
    }

    MPerspective perspective() {
        return perspective;
    }

    List<MPart> views() {
        return List.copyOf(views.values());
    }

    void restore(Preferences preferences) {
        Arrangement wanted = Arrangement.parse(preferences.get(preferenceKey))
                .orElse(installed)
                .adaptedTo(installed);
        if (!wanted.equals(describeAll())) {
            apply(wanted);
        }
    }

    void save(Preferences preferences) {
        preferences.put(preferenceKey, describeAll().text());
    }

    void reset() {
        for (MPartStack stack : models.findElements(perspective, null, MPartStack.class)) {
            stack.getTags().remove(IPresentationEngine.MAXIMIZED);
            stack.getTags().remove(IPresentationEngine.MINIMIZED);
        }
        apply(installed);
        perspective.getParent().setSelectedElement(perspective);
    }

    private Arrangement describeAll() {
        return new Arrangement(Arrangement.Kind.ROW, "", USUAL_WEIGHT, describe(perspective.getChildren()));
    }

    private static List<Arrangement> describe(List<? extends MUIElement> elements) {
        List<Arrangement> described = new ArrayList<>();
        for (MUIElement element : elements) {
            String id = Objects.toString(element.getElementId(), "");
            String share = Objects.toString(element.getContainerData(), "");
            int weight = share.matches("\\d{1,8}") ? Integer.parseInt(share) : USUAL_WEIGHT;
            if (element instanceof MPart view) {
                described.add(new Arrangement(Arrangement.Kind.VIEW, id, view.isToBeRendered() ? 1 : 0, List.of()));
            } else if (element instanceof MPartStack stack) {
                described.add(new Arrangement(Arrangement.Kind.STACK, id, weight, describe(stack.getChildren())));
            } else if (element instanceof MPartSashContainer sash) {
                described.add(new Arrangement(
                        sash.isHorizontal() ? Arrangement.Kind.ROW : Arrangement.Kind.COLUMN,
                        id,
                        weight,
                        describe(sash.getChildren())));
            }
        }
        return described;
    }

    /** Takes the old containers down and builds new ones. Views keep no state of their own, so nothing is lost. */
    private void apply(Arrangement arrangement) {
        List<MPartSashContainerElement> old = List.copyOf(perspective.getChildren());
        old.forEach(container -> container.setToBeRendered(false));
        perspective.getWindows().forEach(detached -> detached.setToBeRendered(false));
        for (MPart view : views.values()) {
            if (view.getParent() != null) {
                view.getParent().setSelectedElement(null);
                view.getParent().getChildren().remove(view);
            }
        }
        perspective.setSelectedElement(null);
        perspective.getWindows().clear();
        perspective.getChildren().removeAll(old);
        arrangement.children().forEach(child -> perspective.getChildren().add(build(child)));
    }

    private MPartSashContainerElement build(Arrangement node) {
        MPartSashContainerElement container = node.kind() == Arrangement.Kind.STACK ? stack(node) : sash(node);
        container.setElementId(node.id());
        container.setContainerData(String.valueOf(node.weight()));
        container.setToBeRendered(node.isOpen());
        return container;
    }

    private MPartSashContainer sash(Arrangement node) {
        MPartSashContainer sash = models.createModelElement(MPartSashContainer.class);
        sash.setHorizontal(node.kind() == Arrangement.Kind.ROW);
        node.children().forEach(child -> sash.getChildren().add(build(child)));
        return sash;
    }

    private MPartStack stack(Arrangement node) {
        MPartStack stack = models.createModelElement(MPartStack.class);
        for (Arrangement child : node.children()) {
            MPart view = Objects.requireNonNull(views.get(child.id()));
            view.setToBeRendered(child.isOpen());
            stack.getChildren().add(view);
        }
        stack.getChildren().stream()
                .filter(MUIElement::isToBeRendered)
                .findFirst()
                .ifPresent(stack::setSelectedElement);
        return stack;
    }
}
