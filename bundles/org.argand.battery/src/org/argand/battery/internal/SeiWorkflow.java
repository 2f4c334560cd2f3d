package org.argand.battery.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.argand.analysis.trend.Arrhenius;
import org.argand.analysis.trend.Variable;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Geometry;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.CurrentFits;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/**
 * The formation of the SEI on one anode or several: the film's resistance times the BET surface against the anode's
 * potential, from spectra, and the irreversible charge, from a record of the first cycle.
 */
public final class SeiWorkflow implements Workflow {
    private static final Unit AREA_RESISTANCE = new Unit("ohm*m^2");
    private static final Setting<Double> SPECIFIC_AREA = Setting.number(
                    "specific_area", new Unit("m^2/kg"), "The BET area of the active material, such as 14m^2/g")
            .positive()
            .usually(100, 4e6)
            .optional()
            .labelled("BET area", "Of the active material")
            .shownIn("m^2/g");
    private static final Setting<Double> LOADING = Setting.number(
                    "loading", new Unit("kg/m^2"), "The active mass on the electrode, such as 5.3mg/cm^2")
            .positive()
            .usually(1e-5, 0.9)
            .optional()
            .labelled("Loading", "The active mass on the electrode")
            .shownIn("mg/cm^2");
    private static final Setting<Double> THRESHOLD = Setting.number(
                    "threshold", Unit.VOLT, "The potential at which lithium starts to go in")
            .usually(0, 3)
            .byDefault("0.2")
            .labelled("Onset of lithiation");

    /** Graphite still holds lithium below this potential. */
    private static final double EMPTY_V = 0.8;

    /** No film forms on an anode above this potential. */
    private static final double FRESH_V = 2.5;

    @Override
    public Inputs inputs() {
        return Inputs.together(Inputs.Kind.ANY, 1, Integer.MAX_VALUE);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                SPECIFIC_AREA,
                LOADING,
                Geometry.AREA,
                Geometry.DIAMETER,
                THRESHOLD,
                ModelChoice.DIFFUSION,
                CurrentFits.USE);
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(
                ConditionUse.needed(Conditions.POTENTIAL, "of each spectrum: the anode's against lithium"),
                ConditionUse.optional(Conditions.SAMPLE, "the anode"),
                ConditionUse.optional("specific_area, loading, area", "each anode's own, in place of the settings"),
                ConditionUse.optional(Conditions.TEMPERATURE, "a warning if it varies"));
    }

    @Override
    public Result run(Run run) {
        Result.Builder result = Result.builder();
        List<String> answer = new ArrayList<>();
        if (!run.spectra().isEmpty()) {
            answer.add(addFilm(run, result));
        }
        if (!run.records().isEmpty()) {
            answer.add(addCharges(run, result));
        }
        return result.answer(answer.toArray(String[]::new)).build();
    }

    /** Specific area × loading × electrode area, each from its setting or else from the condition of that name. */
    private static double surface(Measurement measurement, Run run) {
        double product =
                Geometry.findArea(run.settings(), measurement.conditions()).orElseGet(() -> run.get(Geometry.AREA));
        for (Setting<Double> factor : List.of(SPECIFIC_AREA, LOADING)) {
            product *= Stated.find(factor, measurement, run).orElseGet(() -> run.get(factor));
        }
        return product;
    }

    /** Gives its sentence of the answer. */
    private static String addFilm(Run run, Result.Builder result) {
        List<Spectrum> spectra = run.spectra();
        Variable potentials = Variable.condition(spectra, Conditions.POTENTIAL);
        List<String> samples = Variable.names(spectra, Conditions.SAMPLE);
        double[] surfaces =
                spectra.stream().mapToDouble(one -> surface(one, run)).toArray();
        warn(spectra, potentials, result);
        CellSeries cells = new CellSeries(spectra, potentials, samples, List.of(2), run);
        List<CellQuantity> films = cells.series("r_sei");
        double[] normalised = new double[spectra.size()];
        Table.Builder table = Table.builder("sei", "SEI resistance")
                .column("sample", "Anode")
                .column("potential_v", "Potential", Unit.VOLT)
                .column("r_sei_ohm", "R SEI", Unit.OHM)
                .column("r_sei_area", "R SEI × BET area", AREA_RESISTANCE)
                .column("status", "Status");
        Map<String, List<Integer>> anodes = new LinkedHashMap<>();
        for (int i = 0; i < normalised.length; i++) {
            Value.Quantity film = films.get(i).quantity();
            normalised[i] = film.value() * surfaces[i];
            table.row(
                    samples.get(i),
                    potentials.get(i),
                    film,
                    Value.of(normalised[i], AREA_RESISTANCE, film.stderr() * surfaces[i]),
                    cells.status(i));
            anodes.computeIfAbsent(samples.get(i), key -> new ArrayList<>()).add(i);
        }
        List<Series> series = new ArrayList<>();
        anodes.forEach((name, own) -> {
            own.sort(Comparator.comparingDouble(potentials::get));
            double[] x = own.stream().mapToDouble(potentials::get).toArray();
            double[] y = own.stream().mapToDouble(i -> normalised[i]).toArray();
            String label = name.isEmpty() ? "Anode" : name;
            series.addAll(List.of(Series.points(label, x, y), Series.line(label, x, y)));
        });
        OptionalInt top = IntStream.range(0, normalised.length)
                .filter(i -> Double.isFinite(normalised[i]))
                .reduce((a, b) -> normalised[b] > normalised[a] ? b : a);
        String sentence = "No spectrum shows the SEI's arc clearly.";
        if (anodes.size() == 1) {
            result.value("bet_area", "BET surface", surfaces[0], Unit.SQUARE_METRE);
        }
        for (int i : top.stream().toArray()) {
            Value.Quantity largest = Phrases.scaled(films.get(i).quantity(), surfaces[i], AREA_RESISTANCE);
            sentence = "The SEI's resistance is largest at " + Si.format(potentials.get(i), Unit.VOLT, 3)
                    + (anodes.size() == 1 ? "" : " on the anode " + samples.get(i)) + ", with "
                    + Phrases.magnitude(largest) + " of BET surface.";
            if (anodes.size() == 1) {
                result.value("r_sei_area_max", "Largest R SEI × BET area", largest)
                        .value("potential_at_max", "at the potential", potentials.get(i), Unit.VOLT);
            }
        }
        cells.describe(result);
        result.table(table.build())
                .plot(Plot.of(
                        "sei",
                        "SEI resistance during formation",
                        Axis.linear("Anode potential against lithium", Unit.VOLT),
                        Axis.linear("R SEI × BET area", AREA_RESISTANCE),
                        series));
        return sentence;
    }

    private static void warn(List<Spectrum> spectra, Variable potentials, Result.Builder result) {
        if (Arrays.stream(potentials.values()).allMatch(volt -> volt > FRESH_V)) {
            result.warning("No potential is below " + Si.format(FRESH_V, Unit.VOLT, 2)
                    + ", as an anode's against lithium would be. A full cell's fast arc is not the SEI alone.");
        }
        double span =
                Variable.conditionWithGaps(spectra, Conditions.TEMPERATURE).span();
        if (span > Arrhenius.LEAST_SPAN_K) {
            result.warning(
                    "The temperature varies by " + Si.format(span, Unit.KELVIN, 2)
                            + ", which changes the film's resistance by several percent a kelvin; compare spectra at one temperature.");
        }
    }

    /** Gives its sentence of the answer. */
    private static String addCharges(Run run, Result.Builder result) {
        String threshold = Si.format(run.get(THRESHOLD), Unit.VOLT);
        Table.Builder table = Table.builder("irreversible", "Charge of the first cycle")
                .column("source", "Record")
                .column("lithiation_c", "In", Unit.COULOMB)
                .column("delithiation_c", "Out", Unit.COULOMB)
                .column("above_c", "Lost above " + threshold, Unit.COULOMB)
                .column("below_c", "Lost below", Unit.COULOMB);
        List<Series> series = new ArrayList<>();
        List<String> losses = new ArrayList<>();
        for (TimeRecord cycle : run.records()) {
            FormationCharge charge = FormationCharge.of(cycle, run.get(THRESHOLD));
            String name = cycle.origin().name();
            table.row(name, charge.lithiation(), charge.delithiation(), charge.above(), charge.below());
            losses.add(Si.format(charge.irreversible(), Unit.COULOMB, 3) + " ("
                    + Phrases.percent(charge.irreversible() / charge.lithiation()) + ")");
            series.add(Series.line(name, charge.charges(), Arrays.copyOf(cycle.voltagesV(0), charge.charges().length)));
            if (run.records().size() == 1) {
                result.value("q_irreversible", "Irreversible charge", charge.irreversible(), Unit.COULOMB)
                        .value("q_above", "of it above " + threshold, charge.above(), Unit.COULOMB)
                        .value("q_below", "of it below " + threshold, charge.below(), Unit.COULOMB)
                        .value(
                                "efficiency",
                                "First-cycle efficiency",
                                charge.delithiation() / charge.lithiation(),
                                Unit.NONE);
            }
            if (charge.endPotentialV() < EMPTY_V) {
                result.warning(name + ": the delithiation stops at " + Si.format(charge.endPotentialV(), Unit.VOLT)
                        + ", so lithium that is still stored counts as lost.");
            }
            if (charge.below() < 0) {
                result.warning(name + ": more charge came back than went in below " + threshold
                        + ", so this material stores lithium above it; raise the threshold.");
            }
        }
        result.table(table.build())
                .plot(Plot.of(
                        "first-cycle",
                        "First cycle",
                        Axis.linear("Charge", Unit.COULOMB),
                        Axis.linear("Anode potential against lithium", Unit.VOLT),
                        series));
        return "The first cycle loses " + String.join(", ", losses) + " of the charge that went in.";
    }
}
