package org.argand.fitting.internal.suggest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.circuit.Circuit;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.circuit.CircuitElement;
import org.argand.core.circuit.NamedCircuit;
import org.argand.core.circuit.SampleKind;
import org.argand.core.circuit.SampleKind.Role;
import org.argand.fitting.internal.anatomy.Anatomy;
import org.argand.fitting.internal.anatomy.SpectrumShape;
import org.argand.fitting.internal.spectrum.Parts;

/** What a search may build from: the elements, the named models, and the parts that the kind of sample allows. */
public final class Repertoire {
    /** The elements of the free search. */
    public static final List<String> ELEMENTS = List.of("R", "C", "L", "CPE", "W", "Wo", "Ws");

    /** Those that only the search by parts adds to them. */
    private static final List<String> OF_PARTS = List.of("La", "TLMQ");

    private static final String ARC = "p(R,CPE)";
    private static final String NESTED = "p(CPE,R-p(R,CPE))";

    /** Starting circuits: those that no single change makes from a good smaller circuit, and those too common to risk missing. */
    private static final List<String> SKELETONS = List.of(
            "R",
            "R-CPE",
            "R-TLMQ",
            "R-" + ARC,
            "R-" + ARC + "-CPE",
            "R-" + ARC + "-TLMQ",
            "R-p(CPE,R-W)",
            "R-p(CPE,R-Wo)",
            "R-p(CPE,R-Ws)",
            "R-Levie(R," + ARC + ")",
            "R-" + NESTED,
            "R-" + NESTED + "-CPE",
            "R-" + ARC + "-" + ARC,
            "R-" + ARC + "-" + ARC + "-CPE",
            "R-" + ARC + "-p(CPE,R-W)",
            "R-" + ARC + "-p(CPE,R-Wo)",
            "R-" + ARC + "-" + NESTED,
            "R-" + ARC + "-" + ARC + "-" + ARC,
            "R-" + ARC + "-" + ARC + "-" + ARC + "-CPE",
            ARC + "-CPE",
            ARC + "-" + ARC + "-CPE");

    private static final List<String> WITH_LOOPS = List.of(
            "R-p(CPE,R,R-L)", "R-" + ARC + "-p(R,L)", "R-" + ARC + "-p(CPE,R,R-L)", "R-" + ARC + "-" + ARC + "-p(R,L)");

    /** Their last resistance is negative: a passivating surface, or a loop as a depressed arc. */
    private static final List<String> ACTIVE = List.of("R-" + ARC, "R-" + NESTED, "R-" + ARC + "-" + ARC);

    private static final List<String> NEGATIVE_LOOPS = List.of("R-" + ARC + "-Zarc", "R-" + ARC + "-" + ARC + "-Zarc");

    /**
     * A named model.
     *
     * @param general whether its names claim nothing about the sample
     * @param ofTheKind whether it names the kind of sample that was asked for
     */
    record Model(String id, boolean general, boolean ofTheKind, Circuit circuit, Topology sketch) {}

    private final Catalog catalog;
    private final List<String> symbols;
    private final boolean strict;
    private final Optional<SampleKind> kind;
    private final List<Model> models = new ArrayList<>();
    private final Map<String, List<Model>> byBody;

    /**
     * A repertoire.
     *
     * @param elements if given, no circuit has others
     * @throws UsageException for an unknown element or kind
     */
    public Repertoire(Catalog catalog, Optional<List<String>> elements, Optional<String> kindId) {
        this.catalog = catalog;
        symbols = elements.orElse(ELEMENTS);
        strict = elements.isPresent();
        kind = kindId.map(id -> catalog.require(ExtensionPoint.KINDS, id).get());
        if (freeMoves().singles().isEmpty()) {
            throw new UsageException("the search needs at least one element without sub-circuits, such as R");
        }
        for (Contribution<NamedCircuit> model : catalog.list(ExtensionPoint.CIRCUITS)) {
            boolean ofTheKind = kindId.filter(
                            Arrays.asList(model.attribute("kinds").split("\\s*,\\s*"))::contains)
                    .isPresent();
            parsed(model.id())
                    .ifPresent(circuit -> models.add(new Model(
                            model.id(),
                            "General".equals(model.attribute("category")),
                            ofTheKind,
                            circuit,
                            bare(circuit))));
        }
        byBody = models.stream()
                .sorted(Comparator.comparing(model -> !model.ofTheKind))
                .collect(Collectors.groupingBy(
                        model -> model.sketch.withoutLeads().shape()));
    }

    /** A plug-in's broken model is reported to whoever asks for it by name, and must not stop a search. */
    private Optional<Circuit> parsed(String text) {
        try {
            return Optional.of(Circuit.parse(text, catalog))
                    .filter(circuit -> !strict
                            || Parts.elements(circuit.root()).stream()
                                    .allMatch(each -> symbols.contains(each.symbol())));
        } catch (UsageException e) {
            return Optional.empty();
        }
    }

    private static Topology bare(Circuit circuit) {
        return Topology.of(circuit, circuit.parseSomeValues(Map.of()));
    }

    Optional<SampleKind> kind() {
        return kind;
    }

    /** Whether the user chose the elements. */
    boolean isStrict() {
        return strict;
    }

    Moves freeMoves() {
        return moves(symbols.stream());
    }

    Moves partMoves() {
        return moves(Stream.concat(symbols.stream(), strict ? Stream.empty() : OF_PARTS.stream()));
    }

    private Moves moves(Stream<String> chosen) {
        Map<String, CircuitElement> elements = new LinkedHashMap<>();
        chosen.forEach(symbol -> elements.put(
                symbol, catalog.require(ExtensionPoint.ELEMENTS, symbol).get()));
        return new Moves(elements);
    }

    /** Where the search by parts begins: the common starting circuits and the named models, with leads if the data show some. */
    List<Topology> seeds(SpectrumShape data) {
        Stream<Topology> skeletons = Stream.of(
                        sketches(SKELETONS, true),
                        sketches(WITH_LOOPS, data.loop()),
                        sketches(NEGATIVE_LOOPS, data.loop()).map(Topology::negated),
                        sketches(ACTIVE, data.active()).map(Topology::negated))
                .flatMap(each -> each);
        Optional<Topology> lead = parsed(strict ? "L0" : "La0")
                .filter(circuit -> data.inductiveTop())
                .map(Repertoire::bare);
        return Stream.concat(
                        skeletons, models.stream().filter(Repertoire::addsAForm).map(Model::sketch))
                .filter(seed -> admits(seed, data))
                .map(seed -> lead.map(inductor -> Topology.group(false, List.of(inductor, seed.withoutLeads())))
                        .orElse(seed.withoutLeads()))
                .toList();
    }

    private Stream<Topology> sketches(List<String> texts, boolean wanted) {
        return texts.stream()
                .filter(text -> wanted)
                .map(text -> symbols.contains("CPE") ? text : text.replace("CPE", "C"))
                .flatMap(text -> parsed(text).stream())
                .map(Repertoire::bare);
    }

    /** A positive Zarc is R ‖ CPE by another name. */
    private static boolean addsAForm(Model model) {
        return model.ofTheKind
                || model.sketch.hasNegative()
                || model.sketch.parts().stream().noneMatch(part -> "Zarc".equals(part.symbol()));
    }

    List<Topology> namedSketches() {
        return models.stream()
                .filter(Repertoire::addsAForm)
                .map(Model::sketch)
                .filter(sketch -> !sketch.hasNegative())
                .toList();
    }

    /** The named models that have this form but for the leads, those of the kind first. */
    List<Model> modelsLikeBody(Topology sketch) {
        return byBody.getOrDefault(sketch.withoutLeads().shape(), List.of());
    }

    /** The named model that has exactly this form and may lend its names, behind the same plain lead if there is one. */
    Optional<Circuit> namedLike(Topology sketch) {
        return modelsLikeBody(sketch).stream()
                .filter(model -> model.ofTheKind || model.general && (kind.isEmpty() || sketch.hasNegative()))
                .flatMap(model -> Stream.of("", "L0-", "La0-").flatMap(lead -> parsed(lead + model.id).stream()))
                .filter(circuit -> bare(circuit).shape().equals(sketch.shape()))
                .findFirst();
    }

    boolean isNamed(Topology sketch) {
        return !modelsLikeBody(sketch).isEmpty();
    }

    /** Whether a form is worth fitting. Without values it is not yet known what a lone CPE stands for. */
    boolean admits(Topology sketch, SpectrumShape data) {
        Circuit circuit = sketch.circuit();
        Anatomy anatomy = Anatomy.of(circuit, circuit.parseSomeValues(Map.of()), data.topHz());
        return admits(sketch, anatomy, data);
    }

    /** Whether a circuit is a usual one for the kind of sample. One with an element of a model's own, or of the user's choice, is taken on trust. */
    boolean admits(Topology sketch, Anatomy anatomy, SpectrumShape data) {
        if (!data.loop() && (anatomy.count(Role.LOOP) > 0 || sketch.hasNegative() && !data.active())) {
            return false;
        }
        if (anatomy.isOrdinary() && kind.map(known -> suits(known, anatomy)).orElse(true)) {
            return true;
        }
        if (kind.isPresent()) {
            return modelsLikeBody(sketch).stream().anyMatch(Model::ofTheKind);
        }
        return (strict || isNamed(sketch))
                && sketch.parts().stream()
                        .anyMatch(part -> !part.isGroup()
                                && !ELEMENTS.contains(part.symbol())
                                && !OF_PARTS.contains(part.symbol()));
    }

    private static boolean suits(SampleKind kind, Anatomy anatomy) {
        int arcs = anatomy.count(Role.ARC);
        return !kind.meanings().isEmpty()
                && kind.meanings(Role.ARC, arcs).size() >= arcs
                && anatomy.parts().stream()
                        .allMatch(part -> Set.of(Role.LEADS, Role.STRAY, Role.SERIES)
                                        .contains(part.role())
                                || !kind.meanings(part.role(), arcs).isEmpty()
                                || "CPE".equals(part.first().symbol())
                                        && !kind.meanings(Role.DIFFUSION, arcs).isEmpty());
    }
}
