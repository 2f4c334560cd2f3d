package org.argand.analysis.series.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.argand.analysis.trend.Replicates;
import org.argand.analysis.trend.SpectrumCurve;
import org.argand.analysis.trend.TrendStudy;
import org.argand.analysis.trend.Variable;
import org.argand.circuit.Circuit;
import org.argand.circuit.CircuitParameter;
import org.argand.core.Conditions;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.circuit.CurrentFit;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.CurrentFits;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** Follows a series of spectra along one of its conditions. */
public final class TrendWorkflow implements Workflow {
    private static final Setting<String> AGAINST = Setting.text(
                    "against", "The condition on the x axis, such as time or temperature")
            .labelled("Plot against")
            .offering(Offer.CONDITIONS);
    private static final Setting<List<Double>> FREQUENCIES = Setting.numbers(
                    "frequencies",
                    Unit.HERTZ,
                    "Where to follow Z′ and Z″; with nothing else to follow, both ends and the middle")
            .positive()
            .optional()
            .labelled("Frequencies to follow");

    private static final Setting<String> CIRCUIT = Setting.circuit(
                    "circuit", "Fit this circuit, and follow its parameters")
            .optional()
            .labelled("Circuit to follow");
    private static final Setting<Boolean> PEAKS =
            Setting.flag("peaks", "Follow the peaks of the DRT").labelled("Follow DRT peaks");
    private static final String PLACE = "place";

    @Override
    public Inputs inputs() {
        return Inputs.spectra(2);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(AGAINST, Replicates.SAMPLE, FREQUENCIES, CIRCUIT, PEAKS, CurrentFits.USE);
    }

    @Override
    public Result run(Run run) {
        TrendStudy study = TrendStudy.of(
                run.spectra(), run.get(AGAINST), Replicates.named(run).orElse(Conditions.SAMPLE));
        Result.Builder result = Result.builder().text("against", "Against", run.get(AGAINST));
        Optional<String> circuit = run.find(CIRCUIT).or(() -> usualCircuit(run));
        circuit.ifPresent(text -> addParameters(study, text, run, result));
        if (run.get(PEAKS)) {
            study.addPeaks(run.context());
        }
        boolean others = run.get(PEAKS) || run.find(CIRCUIT).isPresent();
        double[] frequencies =
                run.find(FREQUENCIES).orElseGet(() -> others ? List.of() : endsAndMiddle(run, result)).stream()
                        .mapToDouble(Double::doubleValue)
                        .distinct()
                        .toArray();
        Arrays.stream(frequencies).forEach(study::addFrequency);
        FullSweeps.warnOfGaps(run.spectra(), frequencies, result);
        Result found = study.result();
        // Beside a circuit's parameters, the impedance is told of only where the user has asked for it.
        TrendAnswer answer = new TrendAnswer(
                found, key -> circuit.isEmpty() || run.find(FREQUENCIES).isPresent() || !key.startsWith("z_"));
        return result.answer(answer.sentences()).include(found).build();
    }

    /** Unless something else is asked for, the parameters of the circuit that most spectra have in the project are followed. */
    private static Optional<String> usualCircuit(Run run) {
        if (run.get(PEAKS) || run.find(FREQUENCIES).isPresent()) {
            return Optional.empty();
        }
        List<CurrentFit> usual = run.currentFits().usual(run.spectra());
        if (usual.isEmpty()) {
            run.spectra()
                    .forEach(spectrum -> run.currentFits()
                            .decline(
                                    spectrum,
                                    "the spectra have different circuits; name one with the setting circuit"));
        }
        return usual.stream().findFirst().map(CurrentFit::circuitSetting);
    }

    /** Where the data do not determine a parameter, it has a gap. */
    private static void addParameters(TrendStudy study, String text, Run run, Result.Builder result) {
        Circuit circuit = Circuit.parse(text, run.catalog());
        List<Spectrum> spectra = run.spectra();
        Map<Integer, FittedCircuit> fits = new HashMap<>();
        for (int i : study.order()) {
            run.currentFits().take(spectra.get(i), circuit.text()).ifPresent(current -> fits.put(i, current.fit()));
        }
        if (fits.size() < spectra.size()) {
            fitAsSeries(study.order(), text, run, result).forEach(fits::putIfAbsent);
        }
        for (CircuitParameter parameter : circuit.parameters()) {
            double[] values = IntStream.range(0, spectra.size())
                    .mapToDouble(i -> fits.get(i) instanceof FittedCircuit fit
                            ? determined(fit.estimate(parameter.name()))
                            : Double.NaN)
                    .toArray();
            study.add(Variable.of(
                    parameter.name(),
                    parameter.alias().isEmpty() ? parameter.label() : parameter.alias(),
                    parameter.unit(),
                    values));
        }
        result.text("circuit", "Circuit", circuit.text());
    }

    private static double determined(FittedCircuit.Estimate found) {
        boolean lost = found.status() == FittedCircuit.Status.UNDETERMINED
                || found.status() == FittedCircuit.Status.AT_BOUND && found.stderr() > Math.abs(found.value());
        return lost ? Double.NaN : found.value();
    }

    /** A series fit gives each parameter one meaning throughout. The fits are given by the spectra's indices. */
    private static Map<Integer, FittedCircuit> fitAsSeries(
            List<Integer> order, String circuit, Run run, Result.Builder result) {
        List<Spectrum> spectra = run.spectra();
        List<Spectrum> numbered = IntStream.range(0, order.size())
                .mapToObj(place ->
                        spectra.get(order.get(place)).withConditions(Conditions.NONE.with(PLACE, place, Unit.NONE)))
                .toList();
        Result series = run.call("fit-series", numbered, Map.of("circuit", circuit, "against", PLACE));
        result.notices(series.notices());
        double[] places = series.table("series").numbers("position");
        return IntStream.range(0, places.length)
                .boxed()
                .collect(Collectors.toMap(k -> order.get((int) places[k]), series.fits()::get));
    }

    private static List<Double> endsAndMiddle(Run run, Result.Builder result) {
        double[] common = SpectrumCurve.commonFrequencies(FullSweeps.complete(run.spectra(), List.of(), result), 1);
        return List.of(common[0], common[common.length / 2], common[common.length - 1]);
    }
}
