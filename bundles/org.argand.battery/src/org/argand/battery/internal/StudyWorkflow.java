package org.argand.battery.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.analysis.trend.TrendStudy;
import org.argand.analysis.trend.Variable;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** Fits one battery model to a series, and follows its terms along cycle, charge, temperature or any other condition. */
public final class StudyWorkflow implements Workflow {
    private static final Setting<String> AGAINST = Setting.text(
                    "against",
                    "The condition on the x axis; by default the first of cycle, soc, temperature and time that varies")
            .optional();
    private static final Setting<String> SAMPLE =
            Setting.text("sample", "The condition in which replicates differ").byDefault(Conditions.SAMPLE);
    private static final Setting<List<Double>> FREQUENCIES = Setting.numbers(
                    "frequencies", Unit.HERTZ, "Also follow Z′ and Z″ at these frequencies")
            .positive()
            .optional();
    private static final Setting<Boolean> PEAKS = Setting.flag("peaks", "Also follow the peaks of the DRT");

    /** How much a condition wanders when it is meant to be constant. */
    private static final Map<String, Double> JITTER =
            Map.of(Conditions.TEMPERATURE, 3.0, Conditions.STATE_OF_CHARGE, 0.02);

    @Override
    public Inputs inputs() {
        return Inputs.spectra(2);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                AGAINST,
                SAMPLE,
                FREQUENCIES,
                PEAKS,
                ModelChoice.ARCS,
                ModelChoice.DIFFUSION,
                FrequencyRange.MIN,
                FrequencyRange.MAX);
    }

    @Override
    public Result run(Run run) {
        List<Spectrum> spectra = run.spectra().stream()
                .map(one -> FrequencyRange.apply(run.settings(), one))
                .toList();
        Variable against = Variable.condition(spectra, run.find(AGAINST).orElseGet(() -> varying(spectra)));
        List<String> samples = Variable.names(spectra, run.get(SAMPLE));
        if (run.settings().isGiven(SAMPLE)) {
            Variable.name(run.spectrum(), run.get(SAMPLE)); // refuses a mistyped name, which would pool the samples
        }
        TrendStudy study = TrendStudy.of(spectra, against, run.get(SAMPLE));
        CellSeries cells = new CellSeries(spectra, against, samples, ModelChoice.arcs(run), run);
        cells.variables().forEach(study::add);
        addLandmarks(study, spectra);
        run.find(FREQUENCIES).orElse(List.of()).stream().distinct().forEach(study::addFrequency);
        if (run.get(PEAKS)) {
            study.addPeaks(run.context());
        }
        Table.Builder quality = Table.builder("quality", "Quality of each fit")
                .column("source", "Spectrum")
                .column("sample", run.get(SAMPLE))
                .column("condition", against.label(), against.unit())
                .column("misfit", "Misfit / |Z|")
                .column("status", "Status");
        for (int i = 0; i < spectra.size(); i++) {
            quality.row(
                    spectra.get(i).origin().name(), samples.get(i), against.get(i), cells.misfit(i), cells.status(i));
        }
        Result.Builder result = Result.builder().text("against", "Against", against.label());
        cells.describe(result);
        return result.plot(cells.examples(against))
                .include(study.result())
                .table(quality.build())
                .build();
    }

    private static String varying(List<Spectrum> spectra) {
        return Stream.of(Conditions.CYCLE, Conditions.STATE_OF_CHARGE, Conditions.TEMPERATURE, Conditions.TIME)
                .filter(name -> Variable.conditionWithGaps(spectra, name).span() > JITTER.getOrDefault(name, 0.0))
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "none of cycle, soc, temperature and time varies over the spectra; "
                                        + "name another condition as against, or give them one with --pattern or --conditions"));
    }

    private static void addLandmarks(TrendStudy study, List<Spectrum> spectra) {
        List<List<Term>> landmarks =
                spectra.stream().map(one -> Landmarks.of(one).terms()).toList();
        IntStream.range(0, landmarks.getFirst().size())
                .mapToObj(k -> Term.variable(
                        landmarks.stream().map(terms -> terms.get(k)).toList()))
                .filter(variable -> Arrays.stream(variable.values()).anyMatch(Double::isFinite))
                .forEach(study::add);
    }
}
