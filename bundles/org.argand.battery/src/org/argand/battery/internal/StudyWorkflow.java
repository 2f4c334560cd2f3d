package org.argand.battery.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.analysis.trend.Replicates;
import org.argand.analysis.trend.TrendStudy;
import org.argand.analysis.trend.Variable;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.CurrentFits;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** Fits one battery model to a series, and follows its terms along cycle, charge, temperature or any other condition. */
public final class StudyWorkflow implements Workflow {
    private static final Setting<String> AGAINST = Setting.text(
                    "against",
                    "The condition on the x axis; by default the first of cycle, soc, temperature and time that varies")
            .optional()
            .labelled("Plot against")
            .offering(Offer.CONDITIONS);
    private static final Setting<List<Double>> FREQUENCIES = Setting.numbers(
                    "frequencies", Unit.HERTZ, "Also follow Z′ and Z″ at these frequencies")
            .positive()
            .optional()
            .labelled("Frequencies to follow")
            .advanced();
    private static final Setting<Boolean> PEAKS = Setting.flag("peaks", "Also follow the peaks of the DRT")
            .labelled("Follow DRT peaks")
            .advanced();

    /** How much a condition wanders when it is meant to be constant. */
    private static final Map<String, Double> JITTER =
            Map.of(Conditions.TEMPERATURE, 3.0, Conditions.STATE_OF_CHARGE, 0.02);

    /** The terms that the answer names. */
    private static final Map<String, String> NAMED =
            Map.of(CellQuantity.OHMIC, "ohmic", "r_sei", "SEI", "r_mid", "middle arc", "r_ct", "charge transfer");

    @Override
    public Inputs inputs() {
        return Inputs.spectra(2);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                AGAINST,
                Replicates.SAMPLE,
                FREQUENCIES,
                PEAKS,
                ModelChoice.ARCS,
                ModelChoice.DIFFUSION,
                FrequencyRange.MIN,
                FrequencyRange.MAX,
                CurrentFits.USE);
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(
                ConditionUse.needed("cycle, soc, temperature or time", "the x axis, unless against names another"),
                ConditionUse.optional(Conditions.SAMPLE, "the cell, so that each is followed by itself"));
    }

    @Override
    public Result run(Run run) {
        List<Spectrum> spectra = run.spectra().stream()
                .map(one -> FrequencyRange.apply(run.settings(), one))
                .toList();
        Variable against = Variable.condition(spectra, run.find(AGAINST).orElseGet(() -> varying(spectra)));
        String sample = Replicates.named(run).orElseGet(() -> apart(spectra, against));
        List<String> samples = Variable.names(spectra, sample);
        TrendStudy study = TrendStudy.of(spectra, against, sample);
        CellSeries cells = new CellSeries(spectra, against, samples, ModelChoice.arcs(run), run);
        cells.addTo(study);
        addLandmarks(study, spectra);
        run.find(FREQUENCIES).orElse(List.of()).stream().distinct().forEach(study::addFrequency);
        if (run.get(PEAKS)) {
            study.addPeaks(run.context());
        }
        Table.Builder quality = Table.builder("quality", "Quality of each fit")
                .column("source", "Spectrum")
                .column("sample", sample)
                .column("condition", against.label(), against.unit())
                .column("misfit", "Misfit / |Z|")
                .column("status", "Status")
                .column("fallback", "Gaps filled from");
        for (int i = 0; i < spectra.size(); i++) {
            quality.row(
                    spectra.get(i).origin().name(),
                    samples.get(i),
                    against.get(i),
                    cells.misfit(i),
                    cells.status(i),
                    cells.fallback(i));
        }
        Result trends = study.result();
        Result.Builder result = Result.builder()
                .answer(change(against, trends), cells.summary())
                .text("against", "Against", against.label());
        cells.describe(result);
        return result.plot(cells.examples(against))
                .include(trends)
                .table(quality.build())
                .build();
    }

    /** Against temperature the activation energies; otherwise how far the resistances move from end to end. */
    private static String change(Variable against, Result trends) {
        Optional<Table> energies = trends.tables().stream()
                .filter(table -> table.id().equals("arrhenius"))
                .findFirst();
        Table table = energies.orElse(trends.table("trends"));
        List<String> parts = new ArrayList<>();
        for (List<Value> row : table.rows()) {
            String name = NAMED.get(row.getFirst().display());
            if (name != null && row.get(1) instanceof Value.Quantity found && Double.isFinite(found.value())) {
                parts.add(name + " " + (energies.isPresent() ? Phrases.of(found) : growth(found.value())));
            }
        }
        DoubleSummaryStatistics range = Arrays.stream(against.values()).summaryStatistics();
        return "From " + against.label() + " " + level(against, range.getMin()) + " to "
                + level(against, range.getMax())
                + (energies.isPresent() ? " the activation energies are: " : " the resistances change: ")
                + (parts.isEmpty() ? "not known" : String.join(", ", parts)) + ".";
    }

    private static String growth(double share) {
        return share >= 1 ? "×" + Si.format(1 + share, Unit.NONE, 3) : (share < 0 ? "" : "+") + Phrases.percent(share);
    }

    private static String level(Variable condition, double value) {
        return switch (condition.key()) {
            case Conditions.TEMPERATURE -> Phrases.temperature(value);
            case Conditions.STATE_OF_CHARGE -> Phrases.percent(value);
            default -> Si.format(value, condition.unit(), 3);
        };
    }

    /** The cells; or for one cell on a grid of charge and temperature, the one of the two that is not followed. */
    private static String apart(List<Spectrum> spectra, Variable against) {
        String other =
                against.key().equals(Conditions.TEMPERATURE) ? Conditions.STATE_OF_CHARGE : Conditions.TEMPERATURE;
        Variable levels = Variable.conditionWithGaps(spectra, other);
        boolean grid = JITTER.containsKey(against.key())
                && Variable.names(spectra, Conditions.SAMPLE).stream()
                                .distinct()
                                .count()
                        == 1
                && levels.span() > JITTER.getOrDefault(other, 0.0)
                && 2 * levels.levels().stream().distinct().count() <= spectra.size();
        return grid ? other : Conditions.SAMPLE;
    }

    /** An instrument's loop counter is called cycle too. It gives way to a condition that tells more spectra apart. */
    private static boolean isLoopCounter(List<Spectrum> spectra) {
        long cycles = Arrays.stream(
                        Variable.conditionWithGaps(spectra, Conditions.CYCLE).values())
                .distinct()
                .count();
        return JITTER.entrySet().stream().anyMatch(jitter -> {
            Variable other = Variable.conditionWithGaps(spectra, jitter.getKey());
            return other.span() > jitter.getValue()
                    && other.levels().stream().distinct().count() > cycles;
        });
    }

    private static String varying(List<Spectrum> spectra) {
        return Stream.of(Conditions.CYCLE, Conditions.STATE_OF_CHARGE, Conditions.TEMPERATURE, Conditions.TIME)
                .filter(name -> Variable.conditionWithGaps(spectra, name).span() > JITTER.getOrDefault(name, 0.0))
                .filter(name -> !name.equals(Conditions.CYCLE) || !isLoopCounter(spectra))
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "none of cycle, soc, temperature and time varies over the spectra; "
                                        + "name another condition as against, or give them one with --pattern or --conditions"));
    }

    private static void addLandmarks(TrendStudy study, List<Spectrum> spectra) {
        List<List<CellQuantity>> landmarks =
                spectra.stream().map(one -> Landmarks.of(one).terms()).toList();
        IntStream.range(0, landmarks.getFirst().size())
                .mapToObj(k -> CellQuantity.variable(
                        landmarks.stream().map(terms -> terms.get(k)).toList()))
                .filter(variable -> Arrays.stream(variable.values()).anyMatch(Double::isFinite))
                .forEach(study::add);
    }
}
