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
import org.argand.core.Physics;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.catalog.Catalog;
import org.argand.core.plot.Series;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Geometry;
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
                    "circuit", "The model; by default the bulk, grain boundaries and electrodes that the spectra show")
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

    /** Grain boundaries stay below this apparent permittivity, which is 1 µF for a pellet of 1 mm and 1 cm². */
    private static final double ELECTRODE_PERMITTIVITY = 1e6;

    /** Few solids pass this permittivity, and few grain boundaries stay below it. */
    private static final double BULK_PERMITTIVITY = 200;

    /** In F/m²: even poorly touching electrodes have more than these 30 nF/cm². */
    private static final double LEAST_DOUBLE_LAYER = 3e-4;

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
                .mapToDouble(spectrum -> Geometry.cellConstant(run.settings(), spectrum))
                .toArray();
        List<FitResult> fits = run.find(CIRCUIT)
                .map(text -> CircuitFit.of(Circuit.parse(text, run.catalog()))
                        .in(run.context())
                        .fitSeries(spectra, run.get(SHARED)))
                .orElseGet(() -> PelletModel.choose(spectra, run.get(SHARED), run.context()));
        Circuit circuit = fits.getFirst().circuit();
        List<Part> parts = parts(run, circuit);
        Table.Builder rows = Table.builder("conductivities", "Conductivities")
                .column("source", "Spectrum")
                .column("temperature_k", "Temperature", Unit.KELVIN);
        parts.forEach(part -> rows.column(part.key, part.label, Unit.SIEMENS_PER_METRE));
        SpectrumPlots plots = new SpectrumPlots();
        for (int i = 0; i < fits.size(); i++) {
            List<Object> row = new ArrayList<>(List.of(spectra.get(i).origin().name(), temperature(spectra.get(i))));
            for (Part part : parts) {
                row.add(conductivity(fits.get(i), part, cellConstants[i]));
            }
            rows.row(row.toArray());
            plots.points(label(spectra.get(i)), spectra.get(i))
                    .line(label(spectra.get(i)), fits.get(i).curve());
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
        for (int i = 0; hasOwnBoundary(run, circuit) && i < fits.size(); i++) {
            warnOfOtherArc(fits.get(i), cellConstants[i], result);
        }
        if (run.find(CIRCUIT).isEmpty() && circuit.text().endsWith("-CPE2")) {
            fits.forEach(fit -> warnOfOpenArc(fit, Geometry.area(run.settings(), fit.data()), result));
        }
        if (run.find(CIRCUIT).isEmpty() && !circuit.text().contains("CPE1")) {
            result.info(
                    "The bulk's arc lies above the sweep, so its resistance is the offset of Z′, and includes that of the leads.");
        }
        Samples.warn(fits, result);
        return result.notices(List.of(meaning(fits, parts))).build();
    }

    /** Whether the circuit has the grain boundaries as the arc of R2, without the user's saying so. */
    private static boolean hasOwnBoundary(Run run, Circuit circuit) {
        return run.find(BOUNDARY).isEmpty()
                && (run.find(CIRCUIT).isEmpty()
                        ? circuit.text().contains("R2")
                        : circuit.model().equals("solid-electrolyte"));
    }

    private static List<Part> parts(Run run, Circuit circuit) {
        List<Part> parts = new ArrayList<>(List.of(new Part("bulk", "Bulk", List.of(run.get(BULK)))));
        (hasOwnBoundary(run, circuit) ? Optional.of("R2") : run.find(BOUNDARY))
                .ifPresent(name -> parts.add(new Part("boundary", "Grain boundary", List.of(name))));
        parts.add(new Part(
                "total",
                "Total",
                parts.stream().map(part -> part.resistances.getFirst()).toList()));
        return parts;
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

    private static String label(Spectrum spectrum) {
        return spectrum.origin().name()
                + (Double.isNaN(temperature(spectrum)) ? "" : ", " + Si.format(temperature(spectrum), Unit.KELVIN));
    }

    private static double temperature(Spectrum spectrum) {
        return spectrum.conditions().number(Conditions.TEMPERATURE).orElse(Double.NaN);
    }

    /** An arc's capacitance is (RQ)^(1/n)/R, and times the cell constant over ε₀ it is an apparent permittivity. */
    private static void warnOfOtherArc(FitResult fit, double cellConstant, Result.Builder result) {
        double farads = Math.pow(fit.value("R2") * fit.value("CPE2_0"), 1 / fit.value("CPE2_1")) / fit.value("R2");
        double permittivity = farads * cellConstant / Physics.VACUUM_PERMITTIVITY;
        if (permittivity < BULK_PERMITTIVITY && !fit.circuit().text().contains("CPE1")) {
            result.warningAbout(
                    fit.data(),
                    "the arc's capacitance is small enough for the bulk. If the offset of Z′ is the leads', set circuit to R0-p(R1,CPE1)-CPE2.");
        } else if (permittivity > ELECTRODE_PERMITTIVITY) {
            result.warningAbout(
                    fit.data(),
                    "the slow arc's capacitance is too large for grain boundaries. If it is the electrodes', the bulk value is the total.");
        }
    }

    /** A CPE's capacitance at ω is Q·ω^(n − 1). */
    private static void warnOfOpenArc(FitResult fit, double area, Result.Builder result) {
        double farads =
                fit.value("CPE2_0") * Math.pow(2 * Math.PI * fit.data().minFrequencyHz(), fit.value("CPE2_1") - 1);
        if (farads / area < LEAST_DOUBLE_LAYER) {
            result.warningAbout(
                    fit.data(),
                    "the slowest part's capacitance is small for electrodes. If it starts the grain boundaries' arc, the total is too high; measure to lower frequencies.");
        }
    }

    private static Value conductivity(FitResult fit, Part part, double cellConstant) {
        Resistances parts = new Resistances(fit.circuit(), part.resistances);
        return fit.estimates().derived(Unit.SIEMENS_PER_METRE, p -> cellConstant / parts.sum(p));
    }

    /** A conductivity whose error is larger than itself is left out. */
    private static void energies(Run run, Table table, List<Part> parts, Result.Builder result) {
        double[] temperatures = table.numbers("temperature_k");
        if (Arrays.stream(temperatures).anyMatch(Double::isNaN)
                || temperatures[temperatures.length - 1] - temperatures[0] < Arrhenius.LEAST_SPAN_K) {
            result.info(
                    "For activation energies the spectra need different temperatures, as from --pattern '{temperature}C'.");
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
                        "activation_energy_" + part.key,
                        "Activation energy of " + (run.get(LAW) == Law.SIGMA ? "σ: " : "σT: ") + part.label,
                        line.energy());
                series.addAll(line.series(part.label));
                if (line.bends()) {
                    result.warning(part.label + ": " + Samples.BENT);
                }
            }
        }
        if (!series.isEmpty()) {
            result.plot(Arrhenius.plot("arrhenius", "Conductivity", Unit.SIEMENS_PER_METRE, series));
        }
    }
}
