package org.argand.materials.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.argand.analysis.trend.Arrhenius;
import org.argand.analysis.trend.Variable;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.Parallel;
import org.argand.core.Phrases;
import org.argand.core.Progress;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Geometry;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.materials.internal.DielectricModel.Peak;

/** Havriliak-Negami relaxations and conduction in the permittivity, and over temperature their relaxation map. */
public final class DielectricWorkflow implements Workflow {
    private static final Setting<Integer> RELAXATIONS = Setting.integer(
                    "relaxations", "The number of Havriliak-Negami terms; by default as many as each spectrum needs")
            .between(0, DielectricModel.MOST_TERMS)
            .optional();
    private static final Setting<RelaxationMap.Law> LAW = Setting.choice(
                    "law",
                    RelaxationMap.Law.AUTO,
                    "How peaks follow the temperature; auto takes VFT where the Arrhenius plot bends")
            .labelled("Temperature law", "Automatic takes VFT where the Arrhenius plot bends")
            .choicesLabelled("Automatic", "Arrhenius", "VFT");

    /** A model that misses ε′ and ε″ by more than this share, rms, is poor. */
    private static final double POOR = 0.05;

    private static final int MOST_PLOTTED = 8;

    @Override
    public Inputs inputs() {
        return Inputs.spectra(1);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                Geometry.THICKNESS,
                Geometry.AREA,
                Geometry.DIAMETER,
                RELAXATIONS,
                LAW,
                FrequencyRange.MIN,
                FrequencyRange.MAX);
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(
                ConditionUse.optional(Conditions.TEMPERATURE, "for the relaxation map"),
                ConditionUse.optional(
                        "thickness, area or diameter", "in place of the settings; a table of permittivity needs none"));
    }

    @Override
    public Result run(Run run) {
        List<Spectrum> spectra = run.spectra().stream()
                .sorted(Comparator.comparingDouble(SampleSeries::temperature))
                .toList();
        Progress progress = run.progress().quiet();
        List<DielectricModel> models = Parallel.map(
                spectra,
                run.context().threads(),
                spectrum -> new DielectricModel(
                        Permittivity.of(
                                FrequencyRange.apply(run.settings(), spectrum),
                                Geometry.cellConstant(run.settings(), spectrum),
                                progress),
                        run.find(RELAXATIONS),
                        progress));
        List<List<Peak>> peaks = models.stream().map(DielectricModel::peaks).toList();
        Result.Builder result = Result.builder();
        boolean mapped =
                Variable.conditionWithGaps(spectra, Conditions.TEMPERATURE).span() > Arrhenius.LEAST_SPAN_K
                        && !SampleSeries.areSeveral(spectra);
        RelaxationMap map = new RelaxationMap();
        if (mapped) {
            IntStream.range(0, spectra.size())
                    .forEach(i -> map.add(SampleSeries.temperature(spectra.get(i)), peaks.get(i)));
            result.answer(map.describe(run.get(LAW), result).toArray(String[]::new));
        } else if (spectra.size() == 1) {
            addSingle(models.getFirst(), peaks.getFirst(), result);
        } else {
            result.answer(
                    "The " + spectra.size() + " spectra show "
                            + peaks.stream().mapToInt(List::size).sum() + " loss peaks in all.",
                    "A relaxation map needs one sample at several temperatures.");
        }
        Table.Builder table = Table.builder("relaxations", "Relaxations")
                .column("source", "Spectrum")
                .column("temperature_k", "Temperature", Unit.KELVIN)
                .column("process", "Relaxation")
                .column("strength", "Δε")
                .column("peak_hz", "Loss peak", Unit.HERTZ)
                .column("tau_s", "τ", Unit.SECOND)
                .column("alpha", "α")
                .column("beta", "β");
        for (int i = 0; i < spectra.size(); i++) {
            for (Peak peak : peaks.get(i)) {
                table.row(
                        spectra.get(i).origin().name(),
                        SampleSeries.temperature(spectra.get(i)),
                        mapped ? map.process(peak) : peaks.get(i).indexOf(peak) + 1,
                        peak.strength(),
                        peak.frequency(),
                        peak.tau(),
                        peak.alpha(),
                        peak.beta());
            }
            remark(models.get(i), result);
        }
        return result.table(table.build())
                .table(backgrounds(models))
                .plot(plot(models, true))
                .plot(plot(models, false))
                .build();
    }

    private static void addSingle(DielectricModel model, List<Peak> peaks, Result.Builder result) {
        String state = Phrases.state(model.fit().data().source().conditions());
        List<String> answer = new ArrayList<>();
        for (int k = 1; k <= peaks.size(); k++) {
            Peak peak = peaks.get(k - 1);
            answer.add("Relaxation " + k + " has the strength Δε = " + Phrases.magnitude(peak.strength())
                    + ", and its loss peak at " + Phrases.magnitude(peak.frequency()) + ".");
            result.value("strength_" + k, "Δε of relaxation " + k, peak.strength())
                    .value("peak_" + k, "Its loss peak", peak.frequency());
        }
        if (peaks.isEmpty()) {
            answer.add("No loss peak lies within the sweep.");
        }
        answer.add("ε∞ is " + Phrases.magnitude(model.infinite()) + ", and "
                + (model.fit().has(DielectricFit.Part.CONDUCTION)
                        ? "the DC conductivity " + Phrases.magnitude(model.conductivity())
                        : "no conduction shows")
                + state + ".");
        result.answer(answer.toArray(String[]::new))
                .value("permittivity_infinite", "ε∞", model.infinite())
                .value("conductivity", "DC conductivity", model.conductivity());
    }

    private static void remark(DielectricModel model, Result.Builder result) {
        Spectrum spectrum = model.fit().data().source();
        if (model.fit().misfit() > POOR) {
            result.warningAbout(
                    spectrum,
                    "the model misses ε′ and ε″ by "
                            + Phrases.percent(model.fit().misfit())
                            + ", so its values are rough; see the plots, and leave bad points out with fmin and fmax.");
        }
        if (Arrays.stream(model.fit().data().values()).allMatch(value -> value.re() < 1)) {
            result.warningAbout(spectrum, "ε′ is below that of a vacuum; check the thickness and the area.");
        }
    }

    private static Table backgrounds(List<DielectricModel> models) {
        Table.Builder table = Table.builder("spectra", "The rest of each model")
                .column("source", "Spectrum")
                .column("temperature_k", "Temperature", Unit.KELVIN)
                .column("permittivity_infinite", "ε∞")
                .column("conductivity", "DC conductivity", Unit.SIEMENS_PER_METRE)
                .column("misfit", "Misfit")
                .column("also", "Also fitted");
        for (DielectricModel model : models) {
            DielectricFit fit = model.fit();
            List<String> also = new ArrayList<>();
            if (fit.has(DielectricFit.Part.LEADS)) {
                also.add("series resistance");
            }
            if (fit.has(DielectricFit.Part.ELECTRODES)) {
                also.add("electrode polarisation");
            }
            if (fit.terms().size() > model.peaks().size()) {
                also.add("an unresolved relaxation");
            }
            table.row(
                    fit.data().source().origin().name(),
                    SampleSeries.temperature(fit.data().source()),
                    model.infinite(),
                    model.conductivity(),
                    fit.misfit(),
                    String.join(", ", also));
        }
        return table.build();
    }

    /** Data and fit of a few spectra; for a single one, the loss also shows each relaxation by itself. */
    private static Plot plot(List<DielectricModel> models, boolean loss) {
        ToDoubleFunction<Complex> part = value -> loss ? -value.im() : value.re();
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < models.size(); i += Math.ceilDiv(models.size(), MOST_PLOTTED)) {
            DielectricFit fit = models.get(i).fit();
            Spectrum spectrum = fit.data().source();
            String label = Double.isNaN(SampleSeries.temperature(spectrum))
                    ? spectrum.origin().name()
                    : Phrases.temperature(SampleSeries.temperature(spectrum));
            double[] hertz = new Sweep(spectrum.maxFrequencyHz(), spectrum.minFrequencyHz(), 15).frequenciesHz();
            double[] omegas = Arrays.stream(hertz).map(f -> 2 * Math.PI * f).toArray();
            double[] measured =
                    Arrays.stream(fit.data().values()).mapToDouble(part).toArray();
            series.add(Series.points(label, spectrum.frequenciesHz(), measured));
            series.add(Series.line(
                    label,
                    hertz,
                    Arrays.stream(fit.at(omegas)).mapToDouble(part).toArray()));
            double floor =
                    Arrays.stream(measured).filter(value -> value > 0).min().orElse(0) / 5;
            for (HavriliakNegami term : loss && models.size() == 1 ? fit.terms() : List.<HavriliakNegami>of()) {
                series.add(Series.line(
                        "Peak at " + Si.format(term.peakHz(), Unit.HERTZ, 2),
                        hertz,
                        Arrays.stream(omegas)
                                .map(omega -> -term.at(omega).im())
                                .map(value -> value < floor ? Double.NaN : value)
                                .toArray()));
            }
        }
        return loss
                ? Plot.of("loss", "Dielectric loss", Axis.FREQUENCY, Axis.log("ε″", Unit.NONE), series)
                : Plot.of("permittivity", "Permittivity", Axis.FREQUENCY, Axis.log("ε′", Unit.NONE), series);
    }
}
