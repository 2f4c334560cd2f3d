package org.argand.workbench.internal.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.argand.core.Spectrum;
import org.argand.core.catalog.Catalog;
import org.argand.project.Dataset;
import org.argand.project.Project;
import org.argand.project.SpectrumFit;

/** Reads the set-ups of a project's spectra. Thousands share a few, so each is parsed once. It is for one thread. */
public final class Setups {
    private final Project project;
    private final Catalog catalog;
    private final Map<Map<String, String>, CircuitDraft> parsed = new HashMap<>();

    public Setups(Project project, Catalog catalog) {
        this.project = project;
        this.catalog = catalog;
    }

    /** How a spectrum is to be fitted next. */
    public CircuitDraft of(Dataset dataset) {
        Optional<SpectrumFit> fit = dataset.hasEditedSetup() ? Optional.empty() : project.currentFit(dataset);
        return fit.map(this::of).orElseGet(() -> parse(project.setup(dataset)));
    }

    /** The set-up that repeats a fit. */
    public CircuitDraft of(SpectrumFit fit) {
        return parse(fit.setup()).after(fit.circuit());
    }

    private CircuitDraft parse(Map<String, String> settings) {
        return parsed.computeIfAbsent(settings, same -> CircuitDraft.of(catalog, settings));
    }

    /** What has changed since a spectrum's current fit, in words such as "weights". */
    public List<String> changesSince(SpectrumFit fit) {
        CircuitDraft fitted = of(fit);
        List<String> changes = new ArrayList<>(
                fit.dataset().hasEditedSetup() ? of(fit.dataset()).differences(fitted) : List.of());
        if (fit.hasOtherMask()
                && !unmaskedHz(fit.dataset(), FitRange.of(fitted))
                        .equals(new HashSet<>(fit.circuit().frequenciesHz()))) {
            changes.add("masked points");
        }
        return changes;
    }

    private static Set<Double> unmaskedHz(Dataset dataset, FitRange range) {
        return Arrays.stream(((Spectrum) dataset.used()).frequenciesHz())
                .filter(range::contains)
                .boxed()
                .collect(Collectors.toSet());
    }

    /** The masked points, and those that the search for the current fit found invalid. The next fit masks them all. */
    public BitSet masked(Dataset dataset) {
        BitSet points = dataset.mask();
        project.currentFit(dataset).map(SpectrumFit::leftOut).ifPresent(points::or);
        return points;
    }
}
