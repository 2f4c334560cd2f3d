package org.argand.fitting;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.core.Spectrum;
import org.argand.core.UsageException;
import org.argand.core.circuit.CurrentFit;
import org.argand.core.workflow.CurrentFits;
import org.argand.core.workflow.Run;
import org.argand.fitting.internal.StoredPlan;

/**
 * Fits for a workflow that declares {@link CurrentFits#USE}: a spectrum's current fit in the project where that has the
 * wanted circuit, and otherwise a new one. A current fit keeps its values and its points. Its errors and correlations are
 * worked out at those values, from this spectrum alone.
 *
 * <pre>{@code
 * List<FitResult> fits = ProjectFits.in(run).fitSeries(CircuitFit.of(circuit).in(run.context()), run.spectra(), List.of());
 * }</pre>
 */
public final class ProjectFits {
    private final Run run;

    private ProjectFits(Run run) {
        this.run = run;
    }

    public static ProjectFits in(Run run) {
        return new ProjectFits(run);
    }

    /** The spectrum's current fit, if it is of this circuit. */
    public Optional<FitResult> take(Circuit circuit, Spectrum spectrum) {
        return run.currentFits().take(spectrum, circuit.text()).map(current -> restore(current, circuit, spectrum));
    }

    /** The spectrum's current fit, if it is of one of these circuits. */
    public Optional<FitResult> takeAny(List<String> circuits, Spectrum spectrum) {
        return run.currentFits().of(spectrum).flatMap(current -> {
            run.currentFits().decline(spectrum, "this workflow reads only " + String.join(" or ", circuits));
            return circuits.stream()
                    .map(text -> Circuit.parse(text, run.catalog()))
                    .filter(circuit -> circuit.text().equals(current.fit().circuit()))
                    .findFirst()
                    .flatMap(circuit -> take(circuit, spectrum));
        });
    }

    /** A fit of this circuit to these points, or to some of them, with all that follows from its values. */
    public FitResult restore(CurrentFit current, Circuit circuit, Spectrum spectrum) {
        Set<Double> used = new HashSet<>(current.fit().frequenciesHz());
        try {
            return StoredPlan.of(current, run.context())
                    .restore(
                            circuit,
                            spectrum.select(i -> used.contains(spectrum.frequencyHz(i))),
                            current.fit().values());
        } catch (UsageException e) {
            throw new UsageException(
                    "the current fit of " + current.name() + " cannot be used: " + e.getMessage()
                            + "; fit it again, or turn off " + CurrentFits.USE.key(),
                    e);
        }
    }

    /** The current fit, or else as {@link CircuitFit#fit}. */
    public FitResult fit(CircuitFit plan, Spectrum spectrum) {
        return take(plan.circuit(), spectrum).orElseGet(() -> plan.fit(spectrum));
    }

    /** The current fits, and for the other spectra as {@link CircuitFit#fitSeries}. Shared parameters need a new fit of all. */
    public List<FitResult> fitSeries(CircuitFit plan, List<Spectrum> spectra, Collection<String> shared) {
        if (!shared.isEmpty()) {
            spectra.forEach(spectrum -> run.currentFits().decline(spectrum, "shared parameters need one fit of all"));
            return plan.fitSeries(spectra, shared);
        }
        List<Optional<FitResult>> current =
                spectra.stream().map(spectrum -> take(plan.circuit(), spectrum)).toList();
        if (current.stream().allMatch(Optional::isPresent)) {
            return current.stream().flatMap(Optional::stream).toList();
        }
        List<FitResult> made = plan.fitSeries(spectra, shared);
        return IntStream.range(0, made.size())
                .mapToObj(i -> current.get(i).orElse(made.get(i)))
                .toList();
    }

    /** Fits that the workflow has made of these spectra, each replaced by the current fit if that has the same circuit. */
    public List<FitResult> inPlaceOf(List<FitResult> made, List<Spectrum> spectra) {
        List<FitResult> fits = new ArrayList<>();
        for (int i = 0; i < made.size(); i++) {
            fits.add(take(made.get(i).circuit(), spectra.get(i)).orElse(made.get(i)));
        }
        return fits;
    }
}
