package org.argand.materials.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.argand.analysis.trend.Arrhenius;
import org.argand.circuit.Circuit;
import org.argand.core.Conditions;
import org.argand.core.Notice;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.catalog.Catalog;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.plot.Series;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.FitResult;

/** A pellet's bulk, grain-boundary and total conductivity, σ = d/(A·R), and over temperature their activation energies. */
public final class ConductivityWorkflow implements Workflow {
    /** What falls on a straight line in the Arrhenius plot. */
    enum Law {
        SIGMA_T,
        SIGMA
    }

    /** One conductivity, and the resistances that add up to it. */
    private record Part(String key, String label, List<String> resistances) {}

    private static final Setting<String> CIRCUIT = Setting.circuit(
                    "circuit", "The model; by default one or two arcs before a blocking electrode, by BIC")
            .optional();
    private static final Setting<String> BULK =
            Setting.text("bulk", "The circuit's bulk resistance").byDefault("R1");
    private static final Setting<String> BOUNDARY = Setting.text(
                    "boundary", "With your own circuit: its grain-boundary resistance")
            .optional();
    private static final Setting<List<String>> SHARED =
            Setting.texts("shared", "Parameters with one value for the whole series, such as nb");
    private static final Setting<Law> LAW =
            Setting.choice("law", Law.SIGMA_T, "Whether σT, as for hopping ions, or σ follows the Arrhenius law");

    @Override
    public Inputs inputs() {
        return Inputs.spectra(1);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                Samples.THICKNESS,
                Samples.AREA,
                Samples.DIAMETER,
                CIRCUIT,
                BULK,
                BOUNDARY,
                SHARED,
                LAW,
                FrequencyRange.MIN,
                FrequencyRange.MAX);
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        settings.find(CIRCUIT).ifPresent(text -> Circuit.parse(text, catalog));
    }

    @Override
    public Result run(Run run) {
        List<Spectrum> spectra = run.spectra().stream()
                .map(spectrum -> FrequencyRange.apply(run.settings(), spectrum))
                .sorted(Comparator.comparingDouble(ConductivityWorkflow::temperature))
                .toList();
        double[] cellConstants = spectra.stream()
                .mapToDouble(spectrum -> Samples.thickness(run, spectrum) / Samples.area(run, spectrum))
                .toArray();
        List<FitResult> fits = run.find(CIRCUIT)
                .map(text -> fit(run, text, spectra, run.get(SHARED)))
                .orElseGet(() -> oneOrTwoArcs(run, spectra));
        Circuit circuit = fits.getFirst().circuit();
        List<Part> parts = new ArrayList<>(List.of(new Part("bulk", "Bulk", List.of(run.get(BULK)))));
        run.find(BOUNDARY)
                .or(() -> Optional.of("R2").filter(name -> circuit.model().equals("solid-electrolyte")))
                .ifPresent(name -> parts.add(new Part("boundary", "Grain boundary", List.of(name))));
        parts.add(new Part(
                "total",
                "Total",
                parts.stream().map(part -> part.resistances.getFirst()).toList()));
        Table.Builder rows = Table.builder("conductivities", "Conductivities")
                .column("name", "Spectrum")
                .column("temperature_k", "Temperature", Unit.KELVIN);
        parts.forEach(part -> rows.column(part.key, part.label, Unit.SIEMENS_PER_METRE));
        SpectrumPlots plots = new SpectrumPlots();
        for (int i = 0; i < fits.size(); i++) {
            List<Object> row = new ArrayList<>(List.of(spectra.get(i).origin().name(), temperature(spectra.get(i))));
            for (Part part : parts) {
                row.add(conductivity(fits.get(i), part, cellConstants[i]));
            }
            rows.row(row.toArray());
            plots.points(spectra.get(i).origin().name(), spectra.get(i))
                    .line(spectra.get(i).origin().name(), fits.get(i).curve());
        }
        Table table = rows.build();
        Result.Builder result = Result.builder()
                .text("circuit", "Circuit", circuit.text())
                .table(table)
                .plot(plots.nyquist())
                .plot(plots.bodePhase());
        if (fits.size() == 1) {
            parts.forEach(part -> result.value(
                    "conductivity_" + part.key,
                    part.label,
                    table.column(part.key).getFirst()));
            result.fit(fits.getFirst().fitted());
        } else {
            energies(run, table, parts, result);
        }
        Samples.warn(fits, result);
        return result.notices(List.of(meaning(fits, parts))).build();
    }

    /** What the total does and does not hold. */
    private static Notice meaning(List<FitResult> fits, List<Part> parts) {
        Resistances total = new Resistances(fits.getFirst().circuit(), parts.getLast().resistances);
        List<String> others = fits.stream()
                .flatMap(fit -> total.leftOut(fit).stream())
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            return Notice.warning("The total leaves out " + String.join(" and ", others)
                    + ". If that is the grain boundaries' resistance, name it with the setting boundary.");
        }
        return Notice.info(
                parts.size() > 2
                        ? "The grain-boundary value is the apparent one, for the whole sample's geometry. The faster arc is taken as the bulk."
                        : "There is one resistance, so any grain boundaries are part of it.");
    }

    private static double temperature(Spectrum spectrum) {
        return spectrum.conditions().number(Conditions.TEMPERATURE).orElse(Double.NaN);
    }

    private static List<FitResult> fit(Run run, String circuit, List<Spectrum> spectra, List<String> shared) {
        return CircuitFit.of(Circuit.parse(circuit, run.catalog()))
                .in(run.context())
                .fitSeries(spectra, shared);
    }

    private static List<FitResult> oneOrTwoArcs(Run run, List<Spectrum> spectra) {
        List<FitResult> one = fit(run, "solid-electrolyte-bulk", spectra, List.of());
        List<FitResult> two = fit(run, "solid-electrolyte", spectra, List.of());
        List<FitResult> better = IntStream.range(0, spectra.size())
                                .mapToDouble(i -> one.get(i).bic() - two.get(i).bic())
                                .average()
                                .orElseThrow()
                        > FittedCircuit.CLEAR_BIC
                ? two
                : one;
        return run.get(SHARED).isEmpty()
                ? better
                : fit(run, better.getFirst().circuit().model(), spectra, run.get(SHARED));
    }

    private static Value conductivity(FitResult fit, Part part, double cellConstant) {
        Resistances parts = new Resistances(fit.circuit(), part.resistances);
        return fit.estimates().derived(Unit.SIEMENS_PER_METRE, p -> cellConstant / parts.sum(p));
    }

    /** A conductivity whose error is larger than itself is left out. */
    private static void energies(Run run, Table table, List<Part> parts, Result.Builder result) {
        double[] temperatures = table.numbers("temperature_k");
        if (Arrays.stream(temperatures).anyMatch(Double::isNaN)
                || Arrays.stream(temperatures).distinct().count() < 2) {
            result.info(
                    "For activation energies every spectrum needs a temperature, as from --pattern '{temperature}C'.");
            return;
        }
        if (Samples.areSeveral(run.spectra())) {
            result.warning(
                    "The spectra are of different samples, whose differences enter the activation energies. Unless they are replicates, give one sample at a time.");
        }
        List<Series> series = new ArrayList<>();
        for (Part part : parts) {
            List<Value> cells = table.column(part.key);
            double[] values = table.numbers(part.key);
            int[] used = IntStream.range(0, values.length)
                    .filter(i -> cells.get(i) instanceof Value.Quantity q && q.stderr() < q.value())
                    .toArray();
            if (used.length < values.length) {
                result.warning(part.label + ": " + (values.length - used.length) + " of " + values.length
                        + " conductivities are not determined, and are left out of the activation energy.");
            }
            double[] kelvin =
                    Arrays.stream(used).mapToDouble(i -> temperatures[i]).toArray();
            if (Arrays.stream(kelvin).distinct().count() > 1) {
                Arrhenius line = Arrhenius.fit(
                        kelvin,
                        Arrays.stream(used).mapToDouble(i -> values[i]).toArray(),
                        run.get(LAW) == Law.SIGMA ? Arrhenius.Law.RATE : Arrhenius.Law.RATE_TIMES_TEMPERATURE);
                result.value(
                        "energy_" + part.key,
                        "Activation energy of " + (run.get(LAW) == Law.SIGMA ? "σ: " : "σT: ") + part.label,
                        line.energy());
                series.addAll(line.series(part.label));
            }
        }
        result.plot(Arrhenius.plot("arrhenius", "Conductivity", Unit.SIEMENS_PER_METRE, series));
    }
}
