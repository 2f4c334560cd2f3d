package org.argand.workbench.internal.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.core.UsageException;
import org.argand.workbench.internal.layout.Arrangement.Kind;
import org.argand.workbench.internal.session.View;

/**
 * Reads an arrangement as a packager writes it: columns between {@code |}, stacks between {@code /}, and in each stack the names
 * of views. A column is as wide as the widest that its views come from. A digit before a stack's views multiplies its height.
 * The pages stay together, in the first stack that names any of them.
 */
public final class EditionLayout {
    private static final int STACK_HEIGHT = 3000;
    /** The word for all pages, and the names under which the first release had their parts as views. */
    private static final Set<String> PAGE_WORDS =
            Set.of("pages", "plots", "result", "conditions", "compare", "circuit");

    private static final List<String> PAGES =
            Stream.of(View.values()).filter(View::isPage).map(View::id).toList();

    private final Arrangement usual;
    private final Set<String> stackIds = new HashSet<>();
    private boolean pagesPlaced;

    private EditionLayout(Arrangement usual) {
        this.usual = usual;
    }

    /**
     * The written arrangement. A view that it does not name joins the first stack that is led by one of its usual neighbours.
     *
     * @param usual the arrangement of every installed view, with one row of columns at its top
     * @throws UsageException if a name is no view's, or a stack is empty
     */
    public static Arrangement read(String text, Arrangement usual) {
        EditionLayout layout = new EditionLayout(usual);
        Arrangement row = usual.children().getFirst();
        List<Arrangement> columns = new ArrayList<>();
        for (String column : text.split("\\|", -1)) {
            columns.add(layout.column(column, row));
        }
        // The pages, and the views that plug-ins put beside them, are too large to join another stack.
        row.children().stream()
                .filter(column -> column.kind() == Kind.STACK && !layout.stackIds.contains(column.id()))
                .forEach(columns::add);
        return usual.holding(List.of(row.holding(columns))).adaptedTo(usual);
    }

    private Arrangement column(String text, Arrangement row) {
        List<Arrangement> stacks = new ArrayList<>();
        for (String stack : text.split("/", -1)) {
            stacks.add(stack(stack.strip()));
        }
        List<Arrangement> views =
                stacks.stream().flatMap(stack -> stack.children().stream()).toList();
        int width = views.stream()
                .mapToInt(view -> holderOf(view.id(), row.children()).weight())
                .max()
                .orElse(1);
        return new Arrangement(Kind.COLUMN, "", width, stacks);
    }

    private Arrangement stack(String text) {
        boolean weighted = text.matches("[1-9]\\s.*");
        int height = STACK_HEIGHT * (weighted ? text.charAt(0) - '0' : 1);
        List<String> views = new ArrayList<>();
        for (String name : text.substring(weighted ? 1 : 0).strip().split("\\s+")) {
            if (!PAGE_WORDS.contains(name.replace(View.ID_PREFIX, "")) && !PAGES.contains(idOf(name))) {
                views.add(idOf(name));
            } else if (!pagesPlaced) {
                pagesPlaced = true;
                views.addAll(PAGES);
            }
        }
        String home = views.isEmpty()
                ? ""
                : holderOf(views.containsAll(PAGES) ? PAGES.getFirst() : views.getFirst(), usual.all(Kind.STACK))
                        .id();
        return new Arrangement(
                Kind.STACK,
                stackIds.add(home) ? home : "",
                height,
                views.stream()
                        .map(id -> new Arrangement(Kind.VIEW, id, 1, List.of()))
                        .toList());
    }

    private String idOf(String name) {
        Set<String> known = usual.ids(Kind.VIEW);
        String id = known.contains(name) ? name : View.ID_PREFIX + name;
        if (!known.contains(id)) {
            throw new UsageException("the edition's layout has "
                    + (name.isEmpty() ? "an empty stack" : "an unknown view, '" + name + "'")
                    + "; the views are "
                    + known.stream()
                            .filter(view -> !PAGES.contains(view))
                            .map(view -> view.replace(View.ID_PREFIX, ""))
                            .sorted()
                            .collect(Collectors.joining(", ", "pages, ", "")));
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
