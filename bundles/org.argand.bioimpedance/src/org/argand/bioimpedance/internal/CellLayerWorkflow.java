package org.argand.bioimpedance.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.argand.analysis.trend.TemperatureSpread;
import org.argand.analysis.trend.Variable;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Geometry;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.CircuitChoice;

/** A cell layer's electrical resistance (TEER) and capacitance, for each well and time. */
public final class CellLayerWorkflow implements Workflow {
    private static final Setting<String> BLANK = Setting.text(
                    "blank", "The sample without cells, whose filter is taken out of the others")
            .optional()
            .labelled("Blank sample")
            .offering(Offer.SAMPLES);
    private static final Unit TEER = new Unit("ohm*cm^2");
    private static final double POOR_MISFIT = 0.03;
    private static final int MOST_NAMED = 3;

    @Override
    public Inputs inputs() {
        return Inputs.spectra(1);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(Geometry.AREA, Geometry.DIAMETER, BLANK, FrequencyRange.MIN, FrequencyRange.MAX);
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(
                ConditionUse.optional(Conditions.SAMPLE, "the well"),
                ConditionUse.optional(Conditions.TIME, "to follow a well over time"),
                ConditionUse.optional(Conditions.AREA, "for TEER in Ω·cm²"),
                TemperatureSpread.CONDITION);
    }

    @Override
    public Result run(Run run) {
        Map<String, List<Spectrum>> samples = samples(run);
        Well.Blank blank =
                run.find(BLANK).map(name -> blank(samples, name, run)).orElse(Well.Blank.NONE);
        run.find(BLANK).ifPresent(samples::remove);
        if (samples.isEmpty()) {
            throw new InputException("there is no sample but the blank");
        }
        List<Well> wells = samples.entrySet().stream()
                .map(sample -> Well.of(sample.getKey(), sample.getValue(), blank, run.context()))
                .toList();
        List<Well.Layer> layers =
                wells.stream().flatMap(well -> well.layers().stream()).toList();
        boolean sized = layers.stream().allMatch(layer -> area(run, layer) > 0);
        Function<Well.Layer, Value.Quantity> barrier = layer -> sized ? teer(run, layer) : layer.resistance();
        Result.Builder result = Research.result().answer(answer(wells, barrier, sized ? "TEER" : "The barrier"));
        if (!sized) {
            result.info("For TEER in Ω·cm², give the layer's area.");
        } else if (wells.size() == 1) {
            result.value(
                    "teer",
                    "TEER at the last time",
                    barrier.apply(wells.getFirst().last()));
        }
        if (run.find(BLANK).isPresent()) {
            result.value("blank_resistance", "The blank's arc, which is taken out", blank.resistance());
        }
        tables(wells, run, sized, result);
        if (layers.stream().anyMatch(layer -> Double.isFinite(layer.time()))) {
            Axis time = Axis.linear("Time", Unit.SECOND);
            result.plot(Plot.of(
                            "barrier",
                            "Barrier resistance",
                            time,
                            sized ? Axis.linear("TEER", TEER) : Axis.linear("R", Unit.OHM),
                            courses(wells, barrier)))
                    .plot(Plot.of(
                            "capacitance",
                            "Layer capacitance",
                            time,
                            Axis.log("C", Unit.FARAD),
                            courses(wells, Well.Layer::capacitance)));
        }
        SpectrumPlots last = new SpectrumPlots();
        wells.forEach(well -> last.points(label(well), well.last().fit().data())
                .line(label(well), well.last().fit().curve()));
        Tracking.add(wells, result.plot(last.bodeModulus()));
        remark(layers, run.find(BLANK).isPresent(), result);
        return result.notices(TemperatureSpread.warning(run.spectra(), "a change of the barrier"))
                .build();
    }

    private static Map<String, List<Spectrum>> samples(Run run) {
        if (run.spectra().stream().anyMatch(one -> one.conditions().values().containsKey(Conditions.TIME))) {
            Variable.condition(run.spectra(), Conditions.TIME);
        }
        List<String> names = Variable.names(run.spectra(), Conditions.SAMPLE);
        Map<String, List<Spectrum>> samples = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            Spectrum spectrum = run.spectra().get(i);
            // With neither a well nor a time, nothing says that two spectra are of one layer.
            boolean alone = names.get(i).isEmpty()
                    && spectrum.conditions().number(Conditions.TIME).isEmpty()
                    && names.size() > 1;
            samples.computeIfAbsent(alone ? spectrum.origin().name() : names.get(i), name -> new ArrayList<>())
                    .add(FrequencyRange.apply(run.settings(), spectrum));
        }
        return samples;
    }

    private static Well.Blank blank(Map<String, List<Spectrum>> samples, String name, Run run) {
        List<Spectrum> spectra = samples.get(name);
        if (spectra == null) {
            throw new InputException(
                    "the blank '" + name + "' is none of the samples " + String.join(", ", samples.keySet()));
        }
        return Well.blank(spectra, run.context());
    }

    /** In m²; NaN if it is not known. */
    private static double area(Run run, Well.Layer layer) {
        return Geometry.findArea(run.settings(), layer.fit().data()).orElse(Double.NaN);
    }

    private static Value.Quantity teer(Run run, Well.Layer layer) {
        return Phrases.scaled(layer.resistance(), 1e4 * area(run, layer), TEER);
    }

    private static String label(Well well) {
        return well.name().isEmpty() ? "Layer" : well.name();
    }

    private static String[] answer(List<Well> wells, Function<Well.Layer, Value.Quantity> barrier, String subject) {
        List<Well> ranked = wells.stream()
                .filter(well -> well.last().isResolved())
                .sorted(Comparator.comparingDouble(
                        well -> barrier.apply(well.last()).value()))
                .toList();
        if (wells.size() > MOST_NAMED && ranked.size() > 1) {
            return new String[] {
                subject + " was found in " + ranked.size() + " of " + wells.size()
                        + " wells; these are the highest and the lowest.",
                sentence(ranked.getLast(), barrier, subject),
                sentence(ranked.getFirst(), barrier, subject)
            };
        }
        return wells.stream()
                .map(well -> sentence(well, barrier, subject))
                .distinct()
                .toArray(String[]::new);
    }

    private static String sentence(Well well, Function<Well.Layer, Value.Quantity> barrier, String subject) {
        String where = well.name().isEmpty() ? "" : " of " + well.name();
        if (!well.last().isResolved()) {
            return "The last spectrum" + where + " shows no layer that can be told from the electrodes.";
        }
        Well.Layer first = well.resolved().getFirst();
        return subject + where + " is " + Phrases.of(barrier.apply(well.last())) + when(well.last())
                + (first.time() < well.last().time() ? ", from " + Phrases.of(barrier.apply(first)) + when(first) : "")
                + ".";
    }

    private static String when(Well.Layer layer) {
        return Double.isNaN(layer.time()) ? "" : " at " + Si.format(layer.time(), Unit.SECOND, 3);
    }

    private static void tables(List<Well> wells, Run run, boolean sized, Result.Builder result) {
        Table.Builder last = Table.builder("samples", "At the last time").column("sample", "Sample");
        Table.Builder each = Table.builder("layers", "Each spectrum")
                .column("sample", "Sample")
                .column("time_s", "Time", Unit.SECOND);
        for (Table.Builder table : List.of(last, each)) {
            if (sized) {
                table.column("teer", "TEER", TEER);
            }
            table.column("resistance_ohm", "Barrier", Unit.OHM).column("capacitance_f", "Capacitance", Unit.FARAD);
        }
        each.column("exponent", "Exponent")
                .column("medium_ohm", "Medium", Unit.OHM)
                .column("chi2", "χ²")
                .column("note", "");
        if (sized) {
            last.column("resistance_area", "Barrier·area", new Unit("ohm*m^2"))
                    .column("capacitance_area", "Capacitance/area", new Unit("F/m^2"));
        }
        for (Well well : wells) {
            for (Well.Layer layer : well.layers()) {
                List<Object> row = new ArrayList<>(List.of(
                        well.name(),
                        layer.time(),
                        layer.resistance(),
                        layer.capacitance(),
                        layer.exponent(),
                        layer.fit().value("R0"),
                        layer.fit().chi2(),
                        layer.note()));
                if (sized) {
                    row.add(2, teer(run, layer));
                }
                each.row(row.toArray());
            }
            Well.Layer end = well.last();
            if (sized) {
                last.row(
                        well.name(),
                        teer(run, end),
                        end.resistance(),
                        end.capacitance(),
                        end.resistance().value() * area(run, end),
                        end.capacitance().value() / area(run, end));
            } else {
                last.row(well.name(), end.resistance(), end.capacitance());
            }
        }
        result.table(last.build()).table(each.build());
    }

    private static List<Series> courses(List<Well> wells, Function<Well.Layer, Value.Quantity> of) {
        return wells.stream()
                .map(well -> Series.points(
                        label(well),
                        well.resolved().stream().mapToDouble(Well.Layer::time).toArray(),
                        well.resolved().stream()
                                .mapToDouble(layer -> of.apply(layer).value())
                                .toArray()))
                .toList();
    }

    private static void remark(List<Well.Layer> layers, boolean blanked, Result.Builder result) {
        long unresolved = layers.stream().filter(layer -> !layer.isResolved()).count();
        if (unresolved > 0) {
            result.info("In " + unresolved + " of " + layers.size()
                    + " spectra the layer cannot be told from the electrodes. They give no values.");
        }
        layers.stream()
                .map(Well.Layer::fit)
                .filter(fit -> CircuitChoice.misfit(fit) > POOR_MISFIT)
                .forEach(fit -> result.warningAbout(
                        fit.data(),
                        "the circuit misses the points by " + Phrases.percent(CircuitChoice.misfit(fit))
                                + " of |Z| (rms), so the values are rough."));
        if (!blanked) {
            boolean weak = layers.stream()
                    .noneMatch(layer -> layer.resistance().value() > layer.fit().value("R0"));
            String text = "Without a blank, any arc of the filter counts as barrier";
            result.notices(List.of(
                    weak && unresolved < layers.size()
                            ? Notice.warning(text
                                    + ", and may be most of one as weak as this. Name a well without cells as blank.")
                            : Notice.info(text + ".")));
        }
    }
}
