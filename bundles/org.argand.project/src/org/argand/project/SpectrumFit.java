package org.argand.project;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.argand.core.Spectrum;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.CurrentFits;
import org.argand.core.workflow.Provenance;
import org.argand.core.workflow.Result;
import org.jspecify.annotations.Nullable;

/** A fit of one spectrum, with the result that holds it. That may be the result of a whole series. */
public final class SpectrumFit {
    private static final String ANALYZE = "analyze";
    private static final Set<String> FITTING = Set.of("fit", "fit-series", ANALYZE);
    private static final String CIRCUIT = "circuit";
    private static final List<String> RANGE = List.of("fmin", "fmax");
    private static final List<String> MODEL = List.of(
            "element", "start", "fix", "bounds", "tie", "constrain", "weights", "representation", "loss", "fitter");

    private final Dataset dataset;
    private final StoredResult result;
    private final FittedCircuit circuit;

    SpectrumFit(Dataset dataset, StoredResult result, FittedCircuit circuit) {
        this.dataset = dataset;
        this.result = result;
        this.circuit = circuit;
    }

    /** Whether a result comes from a workflow that takes the settings of {@code fit}, and not from an application. */
    public static boolean isPlainFit(StoredResult result) {
        return FITTING.contains(workflow(result.result()));
    }

    /** Whether fitting was the purpose of a result: it is a plain fit, or was made by another program. */
    static boolean isMadeToFit(Result result) {
        return !result.fits().isEmpty() && (result.provenance().isEmpty() || FITTING.contains(workflow(result)));
    }

    private static String workflow(Result result) {
        return result.provenance().map(Provenance::workflow).orElse("");
    }

    public Dataset dataset() {
        return dataset;
    }

    public StoredResult result() {
        return result;
    }

    public FittedCircuit circuit() {
        return circuit;
    }

    /** The settings that it was fitted with, also its own within a series; none if it is a by-product of another workflow, or was imported. */
    public Map<String, String> settings() {
        if (!isPlainFit(result)) {
            return Map.of();
        }
        Map<String, String> settings =
                new LinkedHashMap<>(result.result().provenance().orElseThrow().settings());
        if (CurrentFits.table(result.result()).isPresent()) {
            settings.putAll(
                    CurrentFits.byHand(result.result(), result.inputIds().indexOf(dataset.id())));
        }
        return settings;
    }

    /** The settings of {@code fit} that repeat it. Where a workflow chose the points itself, they are {@link #leftOut}. */
    public Map<String, String> setup() {
        Map<String, String> given = settings();
        Map<String, String> setup = new LinkedHashMap<>();
        setup.put(
                CIRCUIT, given.getOrDefault(CIRCUIT, circuit.model().isEmpty() ? circuit.circuit() : circuit.model()));
        given.forEach((key, text) -> {
            if (MODEL.contains(key) || RANGE.contains(key) || key.equals("mask") && !isScreened()) {
                setup.put(key, text);
            }
        });
        return setup;
    }

    /** What the result says of this spectrum alone. */
    public Result own() {
        return result.links().size() == 1
                ? result.result()
                : Result.builder().fit(circuit).build();
    }

    /** Whether this spectrum's mask has changed since. The masks of the others in a series do not count. */
    public boolean hasOtherMask() {
        return result.linkTo(dataset.id())
                .filter(link -> link.checksum().equals(dataset.checksum()))
                .isEmpty();
    }

    /** Whether the workflow chose the points to fit, and not the user. */
    public boolean isScreened() {
        return workflow(result.result()).equals(ANALYZE);
    }

    /** The unmasked points within the given range that the workflow chose to leave out; none once the mask has changed. */
    public BitSet leftOut() {
        BitSet points = new BitSet();
        if (isScreened() && dataset.measurement() instanceof Spectrum all && !hasOtherMask()) {
            Set<Double> fitted = new HashSet<>(circuit.frequenciesHz());
            Map<String, String> limits = new LinkedHashMap<>(settings());
            limits.keySet().retainAll(RANGE);
            Spectrum inRange =
                    FrequencyRange.apply(Settings.of(List.of(FrequencyRange.MIN, FrequencyRange.MAX), limits), all);
            Set<Double> offered = Arrays.stream(inRange.frequenciesHz()).boxed().collect(Collectors.toSet());
            IntStream.range(0, all.size())
                    .filter(i -> offered.contains(all.frequencyHz(i)))
                    .filter(i -> !dataset.isMasked(i) && !fitted.contains(all.frequencyHz(i)))
                    .forEach(points::set);
        }
        return points;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SpectrumFit fit && fit.dataset == dataset && fit.result == result;
    }

    @Override
    public int hashCode() {
        return 31 * dataset.hashCode() + result.hashCode();
    }
}
