package org.argand.core.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.argand.core.UsageException;
import org.argand.core.circuit.CircuitElement;
import org.argand.core.internal.formula.ElementDefinition;
import org.argand.core.internal.formula.TypedElement;

/** All installed contributions. A broken or duplicate one becomes a {@link Problem}, and the rest still work. */
public final class Catalog {
    private static final String OWN_BUNDLES = "org.argand.";
    private static final Pattern SYMBOL = Pattern.compile("[A-Z][A-Za-z]*");
    private static final Contributor TYPED = new Contributor("typed formula", "0.0.0", name -> TypedElement.class);

    private final Map<ExtensionPoint<?>, Map<String, Contribution<?>>> byPoint = new HashMap<>();
    private final List<Problem> problems;

    private Catalog(Builder builder) {
        problems = new CopyOnWriteArrayList<>(builder.problems);
        ExtensionPoint.all().forEach(point -> byPoint.put(point, new LinkedHashMap<>()));
        byPoint.put(ExtensionPoint.KINDS, new LinkedHashMap<>());
        // Argand's own bundles come first, so that installing a plug-in never changes what an existing id means.
        Map<String, List<Entry>> own = new TreeMap<>();
        Map<String, List<Entry>> others = new TreeMap<>();
        for (Entry entry : builder.entries) {
            String bundle = entry.contributor.name();
            (bundle.startsWith(OWN_BUNDLES) ? own : others)
                    .computeIfAbsent(bundle, name -> new ArrayList<>())
                    .add(entry);
        }
        own.values().forEach(entries -> entries.forEach(this::add));
        others.values().forEach(entries -> entries.forEach(this::add));
    }

    private Catalog(Catalog original) {
        problems = original.problems;
        original.byPoint.forEach((point, entries) -> byPoint.put(point, new LinkedHashMap<>(entries)));
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The contributions of every {@code plugin.xml} that a class loader sees: Argand as plain jars, without Equinox. */
    public static Catalog fromClassPath(ClassLoader loader) {
        return builder().addClassPath(loader).build();
    }

    /** As {@link #fromClassPath(ClassLoader)}, for the class path that holds Argand. */
    public static Catalog fromClassPath() {
        return fromClassPath(Catalog.class.getClassLoader());
    }

    /**
     * A copy with further elements, each typed as a formula: {@code Skew = R/(1+s*tau)^b}. A parameter's unit and bounds may
     * follow, as in {@code ; tau [s] = 1u:10}, and so may more elements. One hides a plug-in's element with its symbol, so
     * that installing a plug-in never changes what stored text means.
     *
     * @throws UsageException naming the element and the cause
     */
    public Catalog withElements(String definitions) {
        Catalog copy = new Catalog(this);
        for (ElementDefinition definition : ElementDefinition.parseAll(definitions)) {
            String symbol = definition.symbol();
            requireFree(symbol);
            CircuitElement element = new TypedElement(definition);
            if (copy.find(ExtensionPoint.ELEMENTS, symbol)
                    .filter(other ->
                            other.bundle().equals(TYPED.name()) && !other.get().equals(element))
                    .isPresent()) {
                throw new UsageException("element " + symbol + " is defined twice, in different ways");
            }
            Declaration declaration = new Declaration(
                    ExtensionPoint.ELEMENTS.tag(),
                    Map.of("id", symbol, "label", symbol, "formula", "Z = " + definition.formula()),
                    List.of());
            copy.of(ExtensionPoint.ELEMENTS)
                    .put(symbol, Contribution.of(ExtensionPoint.ELEMENTS, declaration, TYPED, element));
        }
        return copy;
    }

    private void requireFree(String symbol) {
        for (Contribution<CircuitElement> other : list(ExtensionPoint.ELEMENTS)) {
            if (other.bundle().startsWith(OWN_BUNDLES)
                    && (other.id().equals(symbol) || other.attribute("letter").equals(symbol))) {
                throw new UsageException("element " + symbol + ": that symbol is taken (" + other.label()
                        + "); choose another. A parameter's value is given with --fix or --start");
            }
        }
    }

    private void add(Entry entry) {
        Declaration declaration = entry.declaration;
        String id = declaration.attribute("id");
        Optional<String> fault = fault(entry.point, declaration);
        Contribution<?> earlier = of(entry.point).get(id);
        if (fault.isEmpty() && earlier == null) {
            of(entry.point).put(id, new Contribution<>(entry.point, declaration, entry.contributor, problems::add));
        } else {
            String cause = fault.orElse(earlier == null ? "" : "this id is already taken by " + earlier.bundle());
            problems.add(new Problem(entry.contributor.name(), entry.point.tag() + " '" + id + "': " + cause));
        }
    }

    private static Optional<String> fault(ExtensionPoint<?> point, Declaration declaration) {
        if (!declaration.tag().equals(point.tag())) {
            return Optional.of("the XML element must be <" + point.tag() + ">, not <" + declaration.tag() + ">");
        }
        String content = point == ExtensionPoint.CIRCUITS ? "text" : "class";
        for (String attribute :
                point == ExtensionPoint.KINDS ? List.of("id", "label") : List.of("id", "label", content)) {
            if (declaration.attribute(attribute).isEmpty()) {
                return Optional.of("the attribute '" + attribute + "' is missing");
            }
        }
        if (point == ExtensionPoint.ELEMENTS
                && !SYMBOL.matcher(declaration.attribute("id")).matches()) {
            return Optional.of("an element's id is its symbol: letters only, the first a capital");
        }
        return Optional.empty();
    }

    private Map<String, Contribution<?>> of(ExtensionPoint<?> point) {
        return byPoint.getOrDefault(point, Map.of());
    }

    /** A point's contributions by bundle, in declared order. Listing loads no class. */
    @SuppressWarnings("unchecked") // add() files each contribution under its own point
    public <T> List<Contribution<T>> list(ExtensionPoint<T> point) {
        return of(point).values().stream()
                .map(contribution -> (Contribution<T>) contribution)
                .toList();
    }

    @SuppressWarnings("unchecked") // as in list()
    public <T> Optional<Contribution<T>> find(ExtensionPoint<T> point, String id) {
        return Optional.ofNullable((Contribution<T>) of(point).get(id));
    }

    /**
     * The contribution with this id.
     *
     * @throws UsageException listing the ids that there are
     */
    public <T> Contribution<T> require(ExtensionPoint<T> point, String id) {
        return find(point, id)
                .orElseThrow(() -> new UsageException("unknown " + point.tag() + " '" + id + "'; there are "
                        + of(point).keySet().stream().sorted().collect(Collectors.joining(", "))));
    }

    /** What is known to be broken so far. A fault in a class shows only once it has been loaded. */
    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    /** Loads every contribution, and returns all that is broken. */
    public List<Problem> verify() {
        ExtensionPoint.all().forEach(point -> list(point).forEach(Contribution::load));
        list(ExtensionPoint.KINDS).forEach(Contribution::load);
        return problems();
    }

    private record Entry(ExtensionPoint<?> point, Declaration declaration, Contributor contributor) {}

    /** Collects declarations from any source. */
    public static final class Builder {
        private final List<Entry> entries = new ArrayList<>();
        private final List<Problem> problems = new ArrayList<>();

        private Builder() {}

        public Builder add(ExtensionPoint<?> point, Declaration declaration, Contributor contributor) {
            boolean kind = point == ExtensionPoint.CIRCUITS && declaration.tag().equals(ExtensionPoint.KINDS.tag());
            entries.add(new Entry(kind ? ExtensionPoint.KINDS : point, declaration, contributor));
            return this;
        }

        /** Adds a class of the caller's own, for a script or a test. */
        public <T> Builder add(ExtensionPoint<T> point, String id, Class<? extends T> type) {
            Declaration declaration =
                    new Declaration(point.tag(), Map.of("id", id, "label", id, "class", type.getName()), List.of());
            return add(point, declaration, new Contributor("script", "0.0.0", name -> type));
        }

        /** Adds what every {@code plugin.xml} on a class path declares. */
        public Builder addClassPath(ClassLoader loader) {
            PluginXml.readAll(loader, this);
            return this;
        }

        public Builder problem(Problem problem) {
            problems.add(problem);
            return this;
        }

        public Catalog build() {
            return new Catalog(this);
        }
    }
}
