package org.argand.materials.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.argand.analysis.trend.Arrhenius;
import org.argand.circuit.Circuit;
import org.argand.circuit.CircuitParameter;
import org.argand.core.Conditions;
import org.argand.core.Notice;
import org.argand.core.Phrases;
import org.argand.core.Physics;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.catalog.Catalog;
import org.argand.core.circuit.CurrentFit;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Geometry;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.CurrentFits;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.CircuitChoice;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.FitResult;
import org.argand.fitting.ProjectFits;

/** A pellet's bulk, grain-boundary and total conductivity, σ = d/(A·R), and over temperature their activation energies. */
public final class ConductivityWorkflow implements Workflow {
    /** One conductivity, and the resistances that add up to it. */
    private record Part(String key, String label, List<String> resistances) {}

    private static final Setting<String> CIRCUIT = Setting.circuit(
                    "circuit", "The model; by default the bulk, grain boundaries and electrodes that the spectra show")
            .optional()
            .advanced();
    private static final Setting<String> BULK = Setting.text("bulk", "The circuit's bulk resistance")
            .byDefault("R1")
            .labelled("Bulk resistance")
            .offering(Offer.PARAMETERS)
            .advanced();
    private static final Setting<String> BOUNDARY = Setting.text(
                    "boundary", "With your own circuit: its grain-boundary resistance")
            .optional()
            .labelled("Grain-boundary resistance")
            .offering(Offer.PARAMETERS)
            .advanced();
    private static final Setting<List<String>> SHARED = Setting.texts(
                    "shared", "Parameters with one value for the whole series, such as nb")
            .labelled("Shared parameters")
            .offering(Offer.PARAMETERS)
            .advanced();
    private static final Setting<ConductivityLaws.Law> LAW = Setting.choice(
                    "law",
                    ConductivityLaws.Law.SIGMA_T,
                    "Arrhenius' law for σT, as of hopping ions, or for σ; or the VFT law for σ or σ√T. A bent plot gets VFT anyway")
            .labelled("Temperature law", "σT is for hopping ions. A bent plot gets the VFT law anyway")
            .choicesLabelled("Arrhenius, for σT", "Arrhenius, for σ", "VFT, for σ", "VFT, for σ√T");

    private static final double ROOM_K = 298.15;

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
                FrequencyRange.MAX,
                CurrentFits.USE);
    }

    @Override
    public List<ConditionUse> conditions() {
        return List.of(
                ConditionUse.optional(Conditions.TEMPERATURE, "for activation energies, or the VFT law"),
                ConditionUse.optional("thickness, area or diameter", "each sample's own, in place of the settings"));
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        settings.find(CIRCUIT).ifPresent(text -> Circuit.parse(text, catalog));
    }

    @Override
    public Result run(Run run) {
        List<Spectrum> spectra = run.spectra().stream()
                .map(spectrum -> FrequencyRange.apply(run.settings(), spectrum))
                .sorted(Comparator.comparingDouble(SampleSeries::temperature))
                .toList();
        double[] cellConstants = spectra.stream()
                .mapToDouble(spectrum -> Geometry.cellConstant(run.settings(), spectrum))
                .toArray();
        List<FitResult> fits = fit(run, spectra);
        Circuit circuit = fits.getFirst().circuit();
        List<Part> parts = parts(run, fits);
        Table.Builder rows = Table.builder("conductivities", "Conductivities")
                .column("source", "Spectrum")
                .column("temperature_k", "Temperature", Unit.KELVIN);
        parts.forEach(part -> rows.column(part.key, part.label, Unit.SIEMENS_PER_METRE));
        SpectrumPlots plots = new SpectrumPlots();
        for (int i = 0; i < fits.size(); i++) {
            List<Object> row =
                    new ArrayList<>(List.of(spectra.get(i).origin().name(), SampleSeries.temperature(spectra.get(i))));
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
        List<String> answer = new ArrayList<>(List.of(sentence(table, parts, spectra)));
        if (fits.size() == 1) {
            parts.forEach(part -> result.value(
                    "conductivity_" + part.key,
                    part.label,
                    table.column(part.key).getFirst()));
            result.fit(fits.getFirst().fitted());
        } else {
            answer.addAll(energies(run, table, parts, result));
        }
        warn(run, fits, cellConstants, result);
        return result.answer(answer.toArray(String[]::new))
                .notices(List.of(meaning(run, fits, parts)))
                .build();
    }

    /** With the given circuit; or with the one that most spectra have in the project; or with the pellet's model that fits best. */
    private static List<FitResult> fit(Run run, List<Spectrum> spectra) {
        ProjectFits project = ProjectFits.in(run);
        List<String> shared = run.get(SHARED);
        return run.find(CIRCUIT)
                .map(text -> Circuit.parse(text, run.catalog()))
                .or(() -> projectsCircuit(run, spectra))
                .map(circuit -> project.fitSeries(CircuitFit.of(circuit).in(run.context()), spectra, shared))
                .orElseGet(() -> {
                    List<FitResult> own = PelletModel.choose(spectra, shared, run.context());
                    return shared.isEmpty() ? project.inPlaceOf(own, spectra) : own;
                });
    }

    /** It serves if the user names its resistances, or if it is plain which is the bulk's. */
    private static Optional<Circuit> projectsCircuit(Run run, List<Spectrum> spectra) {
        List<CurrentFit> usual = run.currentFits().usual(spectra);
        if (!run.get(SHARED).isEmpty()) {
            spectra.forEach(spectrum -> run.currentFits().decline(spectrum, "shared parameters need one fit of all"));
        }
        if (usual.isEmpty() || !run.get(SHARED).isEmpty()) {
            return Optional.empty();
        }
        Circuit circuit = Circuit.parse(usual.getFirst().circuitSetting(), run.catalog());
        if (isNamedByUser(run)
                || PelletReading.holds(
                        circuit, usual.stream().map(CurrentFit::fit).toList())) {
            return Optional.of(circuit);
        }
        spectra.forEach(spectrum -> run.currentFits()
                .decline(
                        spectrum,
                        "it is not plain which resistance of " + circuit
                                + " is the bulk's; name it with the setting bulk, and any other with boundary"));
        return Optional.empty();
    }

    private static boolean isNamedByUser(Run run) {
        return run.settings().isGiven(BULK) || run.settings().isGiven(BOUNDARY);
    }

    /** The conductivities of the spectrum nearest to room temperature; without temperatures, the range of the totals. */
    private static String sentence(Table table, List<Part> parts, List<Spectrum> spectra) {
        if (spectra.size() > 1 && Double.isNaN(SampleSeries.temperature(spectra.getLast()))) {
            DoubleSummaryStatistics range =
                    Arrays.stream(table.numbers("total")).summaryStatistics();
            return "The total conductivity runs from "
                    + Phrases.magnitude(Value.of(range.getMin(), Unit.SIEMENS_PER_METRE)) + " to "
                    + Phrases.magnitude(Value.of(range.getMax(), Unit.SIEMENS_PER_METRE)) + ".";
        }
        int row = IntStream.range(0, spectra.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(SampleSeries.temperature(spectra.get(i)) - ROOM_K)))
                .orElseThrow();
        Function<String, String> of =
                key -> Phrases.magnitude((Value.Quantity) table.column(key).get(row));
        return "The total conductivity is " + of.apply("total")
                + Phrases.state(spectra.get(row).conditions())
                + (parts.size() > 2
                        ? ": " + of.apply("bulk") + " for the bulk, and " + of.apply("boundary")
                                + " for the grain boundaries."
                        : ".");
    }

    private static void warn(Run run, List<FitResult> fits, double[] cellConstants, Result.Builder result) {
        Circuit circuit = fits.getFirst().circuit();
        boolean ownBoundary = hasOwnBoundary(run, fits);
        for (int i = 0; ownBoundary && i < fits.size(); i++) {
            if (!PelletReading.isBulkFaster(circuit, fits.get(i).fitted())) {
                result.warningAbout(
                        fits.get(i).data(), "R1 has the slower arc, so bulk and grain boundaries may be swapped.");
            }
            warnOfOtherArc(fits.get(i), cellConstants[i], result);
        }
        if (run.find(CIRCUIT).isEmpty()
                && circuit.text().endsWith("-CPE2")
                && !circuit.text().contains("R2")) {
            fits.forEach(fit -> warnOfOpenArc(fit, Geometry.area(run.settings(), fit.data()), result));
        }
        if (run.find(CIRCUIT).isEmpty() && !hasArc(fits.getFirst(), run.get(BULK))) {
            result.info(
                    "The bulk's arc lies above the sweep, so its resistance is the offset of Z′, and includes that of the leads.");
        }
        SampleSeries.warn(fits, result);
    }

    /** Whether the circuit has the grain boundaries as the arc of R2, without the user's saying so. */
    private static boolean hasOwnBoundary(Run run, List<FitResult> fits) {
        Circuit circuit = fits.getFirst().circuit();
        return run.find(BOUNDARY).isEmpty()
                && circuit.indexOf(run.get(BULK))
                        == circuit.parameters().stream()
                                .map(CircuitParameter::name)
                                .toList()
                                .indexOf("R1")
                && (run.find(CIRCUIT).isEmpty()
                        ? circuit.text().contains("R2") && isPellets(run, fits)
                        : circuit.model().equals("solid-electrolyte"));
    }

    /** False for a circuit from the project that serves only because the user has named its bulk. */
    private static boolean isPellets(Run run, List<FitResult> fits) {
        List<CurrentFit> usual = run.currentFits().usual(run.spectra());
        return !isNamedByUser(run)
                || !run.get(SHARED).isEmpty()
                || usual.isEmpty()
                || PelletReading.holds(
                        fits.getFirst().circuit(),
                        usual.stream().map(CurrentFit::fit).toList());
    }

    private static List<Part> parts(Run run, List<FitResult> fits) {
        List<Part> parts = new ArrayList<>(List.of(new Part("bulk", "Bulk", List.of(run.get(BULK)))));
        (hasOwnBoundary(run, fits) ? Optional.of("R2") : run.find(BOUNDARY))
                .ifPresent(name -> parts.add(new Part("boundary", "Grain boundary", List.of(name))));
        parts.add(new Part(
                "total",
                "Total",
                parts.stream().map(part -> part.resistances.getFirst()).toList()));
        return parts;
    }

    /** What the total does and does not hold. */
    private static Notice meaning(Run run, List<FitResult> fits, List<Part> parts) {
        Resistances total = new Resistances(fits.getFirst().circuit(), parts.getLast().resistances);
        List<String> others = fits.stream()
                .flatMap(fit -> total.leftOut(fit).stream())
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            return Notice.warning("The total leaves out " + String.join(" and ", others)
                    + ". If that is the grain boundaries' resistance, name it with the setting boundary.");
        }
        boolean bySpeed = hasOwnBoundary(run, fits)
                && fits.stream().allMatch(fit -> PelletReading.isBulkFaster(fit.circuit(), fit.fitted()));
        return Notice.info(
                parts.size() > 2
                        ? "The grain-boundary value is the apparent one, for the whole sample's geometry."
                                + (bySpeed ? " The faster arc is taken as the bulk." : "")
                        : "There is one resistance, so any grain boundaries are part of it.");
    }

    private static String label(Spectrum spectrum) {
        return spectrum.origin().name()
                + (Double.isNaN(SampleSeries.temperature(spectrum))
                        ? ""
                        : ", " + Phrases.temperature(SampleSeries.temperature(spectrum)));
    }

    /** An arc's capacitance is (RQ)^(1/n)/R, and times the cell constant over ε₀ it is an apparent permittivity. */
    private static void warnOfOtherArc(FitResult fit, double cellConstant, Result.Builder result) {
        double farads =
                PelletReading.timeConstant(fit.circuit(), fit.fitted(), "R2").orElse(Double.NaN) / fit.value("R2");
        double permittivity = farads * cellConstant / Physics.VACUUM_PERMITTIVITY;
        if (permittivity < BULK_PERMITTIVITY && !hasArc(fit, "R1")) {
            result.warningAbout(
                    fit.data(),
                    "the arc's capacitance is small enough for the bulk. If the offset of Z′ is the leads', set circuit to R0-p(R1,CPE1)-CPE2.");
        } else if (permittivity > ELECTRODE_PERMITTIVITY) {
            result.warningAbout(
                    fit.data(),
                    "the slow arc's capacitance is too large for grain boundaries. If it is the electrodes', the bulk value is the total.");
        }
    }

    private static boolean hasArc(FitResult fit, String resistance) {
        String name = fit.circuit()
                .parameters()
                .get(fit.circuit().indexOf(resistance))
                .name();
        return PelletReading.timeConstant(fit.circuit(), fit.fitted(), name).isPresent();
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
        return CircuitChoice.against(fit, List.of())
                .read(own -> own.estimates().derived(Unit.SIEMENS_PER_METRE, p -> cellConstant / parts.sum(p)));
    }

    /** Gives its sentences of the answer. */
    private static List<String> energies(Run run, Table table, List<Part> parts, Result.Builder result) {
        double[] temperatures = table.numbers("temperature_k");
        if (Arrays.stream(temperatures).anyMatch(Double::isNaN)
                || temperatures[temperatures.length - 1] - temperatures[0] < Arrhenius.LEAST_SPAN_K) {
            result.info(
                    "For activation energies the spectra need different temperatures, as from --pattern '{temperature}C'.");
            return List.of();
        }
        if (SampleSeries.areSeveral(run.spectra())) {
            result.warning(
                    "The spectra are of different samples, whose differences enter the activation energies. Unless they are replicates, give one sample at a time.");
        }
        ConductivityLaws laws = new ConductivityLaws(run.get(LAW), result);
        for (Part part : parts) {
            laws.add(
                    part.key,
                    part.label,
                    part.resistances.size() > 1,
                    temperatures,
                    table.column(part.key).stream()
                            .map(Value.Quantity.class::cast)
                            .toList());
        }
        return laws.finish();
    }
}
