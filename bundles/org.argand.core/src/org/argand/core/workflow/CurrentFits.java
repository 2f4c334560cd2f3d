package org.argand.core.workflow;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.argand.core.Measurement;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.circuit.CurrentFit;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.settings.Setting;

/**
 * One run's way to the fits that its inputs have in a project. A workflow declares the setting {@link #USE}, and asks here
 * before it fits a spectrum itself. The result then says by itself which fits were used and which were not, and lists the
 * used ones in the table {@code current_fits}.
 *
 * <pre>{@code
 * FittedCircuit fit = run.currentFits().take(spectrum, circuit.text()).map(CurrentFit::fit).orElseGet(...);
 * }</pre>
 */
public final class CurrentFits {
    /** Declared by each workflow that can work from the project's fits. */
    public static final Setting<Boolean> USE = Setting.flag(
                    "current_fits",
                    "Work from each spectrum's current fit and set-up in the project, where they can serve")
            .byDefault("true")
            .labelled("Use the current fits")
            .advanced();

    private static final String FIT = "fit";

    private final boolean offered;
    private final Context context;
    /** By the fit that the input came with, which stays the same object when points are selected. */
    private final Map<CurrentFit, FitUse> uses = Collections.synchronizedMap(new IdentityHashMap<>());

    CurrentFits(boolean offered, Context context) {
        this.offered = offered;
        this.context = context;
    }

    /** A spectrum's current fit, to look at. Looking does not count as using it. */
    public Optional<CurrentFit> of(Spectrum spectrum) {
        return spectrum.currentFit().filter(fit -> offered);
    }

    /** The current fits with the circuit that more than half of the fitted spectra have; none if there is no such circuit. */
    public List<CurrentFit> usual(List<Spectrum> spectra) {
        List<CurrentFit> all =
                spectra.stream().flatMap(spectrum -> of(spectrum).stream()).toList();
        return all.stream().collect(Collectors.groupingBy(one -> one.fit().circuit())).values().stream()
                .filter(alike -> 2 * alike.size() > all.size())
                .findFirst()
                .orElse(List.of());
    }

    /**
     * Uses a spectrum's current fit, if it is of this circuit. If it rests on points that the spectrum no longer has, the
     * fit is made again with the same settings.
     *
     * @param circuit as {@link FittedCircuit#circuit()} spells it
     */
    public Optional<CurrentFit> take(Spectrum spectrum, String circuit) {
        Optional<CurrentFit> own = of(spectrum);
        if (own.isEmpty() || !own.get().fit().circuit().equals(circuit)) {
            decline(spectrum, "the circuit here is " + circuit);
            return Optional.empty();
        }
        CurrentFit current = own.get();
        Set<Double> points = Arrays.stream(spectrum.frequenciesHz()).boxed().collect(Collectors.toSet());
        if (points.containsAll(current.fit().frequenciesHz())) {
            uses.put(current, new FitUse.Taken(current));
            return own;
        }
        return Optional.of(fitAgain(spectrum, current.fittedWith()));
    }

    /**
     * Fits a spectrum that has a current fit once more, with the same circuit, and counts that as the use of its set-up.
     *
     * @param settings those of the workflow {@code fit}; any others are passed over
     */
    public CurrentFit fitAgain(Spectrum spectrum, Map<String, String> settings) {
        CurrentFit current = of(spectrum).orElseThrow();
        Map<String, String> known = new HashMap<>(settings);
        known.keySet()
                .retainAll(context.catalog().require(ExtensionPoint.WORKFLOWS, FIT).get().settings().stream()
                        .map(Setting::key)
                        .toList());
        known.put("circuit", current.circuitSetting());
        Result made = Job.of(context.withProgress(context.progress().quiet()), FIT, known)
                .step(List.of(spectrum));
        CurrentFit again = new CurrentFit(current.name(), made.fits().getFirst(), known, current.setup());
        uses.put(current, new FitUse.FittedAgain(again));
        return again;
    }

    /**
     * Notes that a spectrum's current fit, if it has one, cannot serve. The first reason stands, unless the fit is used after all.
     *
     * @param reason completes "The current fit of … is not used: …", without a full stop
     */
    public void decline(Spectrum spectrum, String reason) {
        of(spectrum).ifPresent(current -> uses.putIfAbsent(current, new FitUse.Declined(current, reason)));
    }

    /** What became of the fit of each input that has one, by the input's place. Those that nobody asked for are missing. */
    Map<Integer, FitUse> uses(List<? extends Measurement> inputs) {
        Map<Integer, FitUse> found = new LinkedHashMap<>();
        for (int i = 0; i < inputs.size(); i++) {
            if (inputs.get(i) instanceof Spectrum spectrum
                    && spectrum.currentFit().map(uses::get).orElse(null) instanceof FitUse use) {
                found.put(i, use);
            }
        }
        return found;
    }

    /**
     * A result's table of the fits that it used, if it used any. Its column {@code input} counts the inputs from 0, and its
     * last columns are the settings that were made by hand.
     */
    public static Optional<Table> table(Result result) {
        return result.tables().stream()
                .filter(table -> table.id().equals(FitUse.TABLE))
                .findFirst();
    }

    /** What was set by hand in the fit that a result used for one of its inputs, counted from 0. */
    public static Map<String, String> byHand(Result result, int input) {
        Map<String, String> cells = new LinkedHashMap<>();
        table(result).ifPresent(table -> {
            int row = table.column("input").indexOf(Value.of(input, Unit.NONE));
            for (int c = 0; row >= 0 && c < table.columns().size(); c++) {
                cells.put(
                        table.columns().get(c).key(),
                        table.rows().get(row).get(c).display());
            }
        });
        return CurrentFit.byHand(cells);
    }
}
