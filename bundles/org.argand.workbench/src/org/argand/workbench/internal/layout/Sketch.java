package org.argand.workbench.internal.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.argand.core.UsageException;
import org.argand.workbench.internal.layout.Arrangement.Kind;
import org.argand.workbench.internal.session.View;

/**
 * Reads an arrangement as a packager writes it: columns between {@code |}, stacks between {@code /}, and in each stack the names
 * of views. A column is as wide as the one that its first view comes from. A digit before a stack's views multiplies its height.
 */
public final class Sketch {
    private static final int STACK_HEIGHT = 3000;

    private final Arrangement usual;
    private final Set<String> stackIds = new HashSet<>();

    private Sketch(Arrangement usual) {
        this.usual = usual;
    }

    /**
     * The sketched arrangement. A view that it does not name joins the first stack that is led by one of its usual neighbours.
     *
     * @param usual the arrangement of every installed view, with one row of columns at its top
     * @throws UsageException if a name is no view's, or a stack is empty
     */
    public static Arrangement read(String text, Arrangement usual) {
        Sketch sketch = new Sketch(usual);
        Arrangement row = usual.children().getFirst();
        List<Arrangement> columns = new ArrayList<>();
        for (String column : text.split("\\|", -1)) {
            columns.add(sketch.column(column, row));
        }
        return usual.holding(List.of(row.holding(columns))).adaptedTo(usual);
    }

    private Arrangement column(String text, Arrangement row) {
        List<Arrangement> stacks = new ArrayList<>();
        for (String stack : text.split("/", -1)) {
            stacks.add(stack(stack.strip()));
        }
        String first = stacks.getFirst().children().getFirst().id();
        return new Arrangement(Kind.COLUMN, "", holderOf(first, row.children()).weight(), stacks);
    }

    private Arrangement stack(String text) {
        boolean weighted = text.matches("[1-9]\\s.*");
        int height = STACK_HEIGHT * (weighted ? text.charAt(0) - '0' : 1);
        List<Arrangement> views = new ArrayList<>();
        for (String name : text.substring(weighted ? 1 : 0).strip().split("\\s+")) {
            views.add(new Arrangement(Kind.VIEW, idOf(name), 1, List.of()));
        }
        String home = holderOf(views.getFirst().id(), usual.all(Kind.STACK)).id();
        return new Arrangement(Kind.STACK, stackIds.add(home) ? home : "", height, views);
    }

    private String idOf(String name) {
        Set<String> known = usual.ids(Kind.VIEW);
        String id = known.contains(name) ? name : View.ID_PREFIX + name;
        if (!known.contains(id)) {
            throw new UsageException("the edition's layout has "
                    + (name.isEmpty() ? "an empty stack" : "an unknown view, '" + name + "'")
                    + "; the views are "
                    + String.join(
                            ", ",
                            known.stream()
                                    .map(view -> view.replace(View.ID_PREFIX, ""))
                                    .sorted()
                                    .toList()));
        }
        return id;
    }

    private static Arrangement holderOf(String view, List<Arrangement> containers) {
        return containers.stream()
                .filter(container -> container.ids(Kind.VIEW).contains(view))
                .findFirst()
                .orElse(containers.getFirst());
    }
}
