package org.argand.battery.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.analysis.calibration.CalibrationSettings;
import org.argand.analysis.trend.Variable;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.catalog.Catalog;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;

/** The state of health, as capacity over the cell's first capacity, from the whole spectrum. */
public final class HealthWorkflow extends EstimatorWorkflow {
    private static final String HEALTH = "soh";
    private static final double SAME_CAPACITY = 0.99;
    private static final Setting<String> TARGET = Setting.text(
                    "target", "The condition that holds the relative capacity; by default soh")
            .optional()
            .labelled("Relative capacity is in")
            .offering(Offer.CONDITIONS);
    private static final Setting<String> CAPACITY = Setting.text(
                    "capacity",
                    "Or the condition that holds the capacity, which is divided by each cell's first; without soh, capacity")
            .optional()
            .labelled("Or the capacity is in")
            .offering(Offer.CONDITIONS);

    public HealthWorkflow() {
        super(HEALTH, "state of health");
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(
                ConditionUse.needed("soh or capacity", "the known health of each spectrum, to calibrate"),
                ConditionUse.optional(Conditions.SAMPLE, "the cell, so that the error is that on a cell left out"),
                ConditionUse.optional("cycle or time", "which capacity is a cell's first"),
                ConditionUse.optional("temperature, soc", "a spectrum at others than the calibration's is flagged"));
    }

    @Override
    List<Setting<?>> labelSettings() {
        return List.of(TARGET, CAPACITY);
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        super.check(settings, catalog);
        if (settings.isGiven(TARGET) && settings.isGiven(CAPACITY)) {
            throw new UsageException("give either target or capacity, not both");
        }
    }

    @Override
    List<Spectrum> labelled(Run run, Result.Builder result) {
        List<Spectrum> spectra = run.spectra();
        if (!run.settings().isGiven(TARGET)
                && !run.settings().isGiven(CAPACITY)
                && (run.settings().isGiven(CALIBRATION) || anyHas(spectra, HEALTH))) {
            return spectra;
        }
        String source = run.find(TARGET).or(() -> run.find(CAPACITY)).orElse(CAPACITY.key());
        if (!anyHas(spectra, source)) {
            throw new InputException(
                    "no spectrum has the condition " + (source.equals(CAPACITY.key()) ? "soh or capacity" : source)
                            + "; give a saved calibration, or name as target or capacity one of "
                            + spectra.getFirst().conditions().values().keySet());
        }
        Variable stated = Variable.conditionWithGaps(spectra, source);
        boolean relative = run.settings().isGiven(TARGET);
        double[] health = relative
                ? stated.values()
                : overFirst(spectra, stated, run.find(CalibrationSettings.GROUP).orElse(Conditions.SAMPLE), result);
        return IntStream.range(0, health.length)
                .mapToObj(i -> {
                    Map<String, Value> conditions =
                            new LinkedHashMap<>(spectra.get(i).conditions().values());
                    conditions.remove(HEALTH);
                    Conditions others = new Conditions(conditions);
                    return spectra.get(i)
                            .withConditions(
                                    Double.isNaN(health[i])
                                            ? others
                                            : others.with(HEALTH, health[i], relative ? stated.unit() : Unit.NONE));
                })
                .toList();
    }

    private static boolean anyHas(List<Spectrum> spectra, String condition) {
        return spectra.stream()
                .anyMatch(one -> one.conditions().number(condition).isPresent());
    }

    /** A cell's first is its spectrum of the lowest cycle, or else time; without either, that of the largest capacity. */
    private static double[] overFirst(List<Spectrum> spectra, Variable capacity, String group, Result.Builder result) {
        int[] known = IntStream.range(0, spectra.size())
                .filter(i -> !Double.isNaN(capacity.get(i)))
                .toArray();
        Optional<Variable> age = Stream.of(Conditions.CYCLE, Conditions.TIME)
                .map(name -> Variable.conditionWithGaps(spectra, name))
                .filter(one -> IntStream.of(known).mapToDouble(one::get).allMatch(Double::isFinite)
                        && IntStream.of(known).mapToDouble(one::get).distinct().count() > 1)
                .findFirst();
        Comparator<Integer> younger = Comparator.<Integer>comparingDouble(
                        i -> age.map(one -> one.get(i)).orElse(0.0))
                .thenComparingDouble(i -> -capacity.get(i));
        String[] cells = new String[spectra.size()];
        Map<String, Integer> firsts = new HashMap<>();
        for (int i = 0; i < cells.length; i++) {
            Spectrum spectrum = spectra.get(i);
            cells[i] = Stream.of(Conditions.SAMPLE, group)
                    .filter(spectrum.conditions().values()::containsKey)
                    .findFirst()
                    .map(name -> Variable.name(spectrum, name))
                    .orElse("");
            if (capacity.get(i) <= 0) {
                throw new InputException(
                        spectra.get(i).origin().name() + " has a capacity that is not positive; correct it");
            }
            if (capacity.get(i) > 0) {
                firsts.merge(cells[i], i, BinaryOperator.minBy(younger));
            }
        }
        if (age.isPresent()
                && IntStream.of(known)
                        .anyMatch(i -> age.get().get(i) == age.get().get(firsts.getOrDefault(cells[i], i))
                                && capacity.get(i) < SAME_CAPACITY * capacity.get(firsts.getOrDefault(cells[i], i)))) {
            result.warning("One cell has several capacities at its first "
                    + age.get().label() + ". If these are different cells, name them with the condition sample.");
        }
        result.info("Each capacity is divided by its cell's "
                + age.map(one -> "first in " + one.label()).orElse("largest") + "; cells found: " + firsts.size()
                + ".");
        return IntStream.range(0, cells.length)
                .mapToDouble(i -> capacity.get(i) / capacity.get(firsts.getOrDefault(cells[i], i)))
                .toArray();
    }
}
