package org.argand.workbench.internal.layout;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where the views lie. It holds ids and sizes only, so labels, icons and classes always come from the installed version.
 *
 * @param weight the share of the parent's room; for a view, 1 if it is open and 0 if it is closed
 */
public record Arrangement(Kind kind, String id, int weight, List<Arrangement> children) {
    private static final String VERSION = "2";

    /** What a node is. */
    public enum Kind {
        ROW,
        COLUMN,
        STACK,
        VIEW
    }

    public Arrangement {
        children = List.copyOf(children);
    }

    /** Reads what {@link #text()} wrote; nothing if the text is damaged or of another version. */
    public static Optional<Arrangement> parse(String text) {
        Iterator<String> words = List.of(text.split(" ", -1)).iterator();
        try {
            Arrangement root = words.next().equals(VERSION) ? read(words, false) : null;
            return words.hasNext() ? Optional.empty() : Optional.ofNullable(root);
        } catch (NoSuchElementException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static Arrangement read(Iterator<String> words, boolean inStack) {
        Kind kind = Kind.valueOf(words.next());
        if (inStack != (kind == Kind.VIEW)) {
            throw new IllegalArgumentException("stacks hold views, and nothing else does");
        }
        String id = URLDecoder.decode(words.next(), StandardCharsets.UTF_8);
        int weight = Integer.parseUnsignedInt(words.next());
        List<Arrangement> children = new ArrayList<>();
        for (int count = Integer.parseInt(words.next()); count > 0; count--) {
            children.add(read(words, kind == Kind.STACK));
        }
        return new Arrangement(kind, id, weight, children);
    }

    public String text() {
        return nodes().map(node -> node.kind + " " + URLEncoder.encode(node.id, StandardCharsets.UTF_8) + " "
                        + node.weight + " " + node.children.size())
                .collect(Collectors.joining(" ", VERSION + " ", ""));
    }

    private Stream<Arrangement> nodes() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Arrangement::nodes));
    }

    List<Arrangement> all(Kind wanted) {
        return nodes().filter(node -> node.kind == wanted).toList();
    }

    Set<String> ids(Kind wanted) {
        return all(wanted).stream().map(Arrangement::id).collect(Collectors.toCollection(HashSet::new));
    }

    Arrangement holding(List<Arrangement> others) {
        return new Arrangement(kind, id, weight, others);
    }

    /** This arrangement for the views that are installed now: those that are gone drop out, and new ones join their usual stack. */
    public Arrangement adaptedTo(Arrangement installed) {
        if (all(Kind.STACK).isEmpty()) {
            return installed;
        }
        Set<String> known = ids(Kind.VIEW);
        Map<String, List<Arrangement>> newcomers = new HashMap<>();
        for (Arrangement stack : installed.all(Kind.STACK)) {
            String home = ids(Kind.STACK).contains(stack.id)
                    ? stack.id
                    : all(Kind.STACK).getFirst().id;
            newcomers
                    .computeIfAbsent(home, key -> new ArrayList<>())
                    .addAll(stack.children.stream()
                            .filter(view -> !known.contains(view.id))
                            .toList());
        }
        return rebuilt(installed.ids(Kind.VIEW), newcomers);
    }

    /** Each view is taken out of {@code unplaced} as it is met, so that none appears twice. */
    private Arrangement rebuilt(Set<String> unplaced, Map<String, List<Arrangement>> newcomers) {
        List<Arrangement> kept = new ArrayList<>();
        for (Arrangement child : children) {
            if (child.kind != Kind.VIEW || unplaced.remove(child.id)) {
                kept.add(child.rebuilt(unplaced, newcomers));
            }
        }
        if (kind == Kind.STACK && newcomers.remove(id) instanceof List<Arrangement> joining) {
            kept.addAll(joining);
        }
        return holding(kept);
    }

    /** Whether any view in it is open. */
    public boolean isOpen() {
        return all(Kind.VIEW).stream().anyMatch(view -> view.weight > 0);
    }
}
