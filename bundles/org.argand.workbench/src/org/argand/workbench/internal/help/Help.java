package org.argand.workbench.internal.help;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.argand.core.catalog.Catalog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Opens the manual, and knows which part of it explains a control. Nothing is read until it is first asked for. */
public final class Help {
    private static final String TOPIC = Help.class.getName();

    /** What a control keeps, for itself and all that is inside it. */
    private record Explanation(Function<UserManual, HelpTopic> topic) {}

    private final Catalog catalog;
    private final Supplier<Shell> mainShell;

    private Optional<UserManual> manual = Optional.empty();
    private Optional<ManualWindow> window = Optional.empty();

    public Help(Catalog catalog, Supplier<Shell> mainShell) {
        this.catalog = catalog;
        this.mainShell = mainShell;
    }

    /** Has F1 in a page, a dialog or a part of one lead to a place such as {@code formats.md#import-options}. */
    public static void explain(Control control, String link) {
        control.setData(TOPIC, new Explanation(manual -> manual.place(link)));
    }

    /** Has F1 lead to the help of the workflow that the control shows at that moment. */
    public static void explainWorkflow(Control control, Supplier<String> workflowId) {
        control.setData(TOPIC, new Explanation(manual -> WorkflowHelp.topic(manual, workflowId.get())));
    }

    /** Whether the manual's own window is the active one. */
    boolean isActive() {
        return window.filter(
                        open -> open.shell() == mainShell.get().getDisplay().getActiveShell())
                .isPresent();
    }

    private UserManual manual() {
        manual = manual.or(() -> Optional.of(new UserManual(Path.of(System.getProperty("argand.home", ""), "docs"))));
        return manual.orElseThrow();
    }

    public void open(HelpTopic topic) {
        Shell main = mainShell.get();
        window = window.filter(open -> !open.shell().isDisposed());
        // While a dialog waits for an answer, only windows that belong to it can be used.
        Shell owner = main.getDisplay().getActiveShell() instanceof Shell active ? active : main;
        if (window.filter(open -> open.shell() == owner || open.shell().getParent() == owner)
                .isEmpty()) {
            window.ifPresent(other -> other.shell().dispose());
            window = Optional.of(new ManualWindow(owner, manual(), catalog));
        }
        window.ifPresent(open -> open.open(topic));
    }

    /** Opens the manual at a place such as {@code glossary.md}; at its contents if it has no such page. */
    public void open(String link) {
        open(existing(manual().place(link)));
    }

    private HelpTopic existing(HelpTopic topic) {
        return topic instanceof HelpTopic.Place place && !manual().has(place) ? manual().home() : topic;
    }

    /** Opens what explains a control or the nearest one around it in its window, and tells whether there is any. */
    boolean openFor(Control control) {
        Shell outermost = control.getShell();
        for (Control inner = control; inner != null && inner.getShell() == outermost; inner = inner.getParent()) {
            if (inner.getData(TOPIC) instanceof Explanation own) {
                open(existing(own.topic.apply(manual())));
                return true;
            }
        }
        return false;
    }
}
