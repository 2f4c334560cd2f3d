package org.argand.battery.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.argand.battery.internal.CellModel.Diffusion;
import org.argand.battery.internal.CellModel.Leads;
import org.argand.core.InputException;
import org.argand.core.Parallel;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Run;
import org.argand.fitting.CircuitFit;

/**
 * Chooses one {@link CellModel} for some spectra. From two arcs with leads and a CPE, it changes one part at a time for as
 * long as the score falls. The score is the mean of ln χ², plus a price for each parameter and for arcs that the data do
 * not resolve. Information criteria would buy every arc on offer, since a real cell's residuals are not independent noise.
 */
final class ModelChoice {
    static final Setting<Integer> ARCS = Setting.integer(
                    "arcs", "The number of arcs; by default as many as the data resolve")
            .between(1, CellModel.MOST_ARCS)
            .optional();
    static final Setting<String> DIFFUSION = Setting.choice(
                    "diffusion", List.of("auto", "none", "warburg", "cpe", "restricted"), "The diffusion term")
            .byDefault("auto");

    /** The largest model has 14 parameters. */
    static final int FEWEST_POINTS = 10;

    /** A parameter must lower χ² by about a fifth. */
    private static final double PARAMETER_PRICE = 0.2;

    /** An unresolved arc is accepted only for a χ² twenty times lower. */
    static final double UNRESOLVED_PRICE = 3;

    /** Misfits below this are all as good. */
    private static final double EXACT = 1e-5;

    private final List<Spectrum> spectra;
    private final Run run;
    private final Map<CellModel, List<CellFit>> tried = new LinkedHashMap<>();
    private final CellModel best;

    /** The numbers of arcs that a run's setting {@link #ARCS} allows. */
    static List<Integer> arcs(Run run) {
        return run.find(ARCS)
                .map(List::of)
                .orElse(IntStream.rangeClosed(1, CellModel.MOST_ARCS).boxed().toList());
    }

    /** Chooses among these numbers of arcs, and within the run's setting {@link #DIFFUSION}. */
    ModelChoice(List<Spectrum> spectra, Run run, List<Integer> arcs) {
        this.spectra = spectra;
        this.run = run;
        spectra.forEach(ModelChoice::require);
        String wanted = run.get(DIFFUSION);
        List<Diffusion> diffusions = Arrays.stream(Diffusion.values())
                .filter(one -> wanted.equals("auto") || one.name().equalsIgnoreCase(wanted))
                .toList();
        CellModel current = new CellModel(
                Leads.INDUCTIVE,
                arcs.contains(2) ? 2 : arcs.getFirst(),
                diffusions.size() == 1 ? diffusions.getFirst() : Diffusion.CPE);
        CellModel before;
        do {
            before = current;
            CellModel start = current;
            CellModel led =
                    bestOf(List.of(Leads.values()), leads -> new CellModel(leads, start.arcs(), start.diffusion()));
            CellModel diffusing = bestOf(diffusions, diffusion -> new CellModel(led.leads(), led.arcs(), diffusion));
            current = bestOf(arcs, count -> new CellModel(diffusing.leads(), count, diffusing.diffusion()));
        } while (!current.equals(before));
        best = current;
    }

    static void require(Spectrum spectrum) {
        if (spectrum.size() < FEWEST_POINTS) {
            throw new InputException("a battery model needs at least " + FEWEST_POINTS + " points, but there are "
                    + spectrum.size() + "; measure or keep a wider range");
        }
    }

    private <T> CellModel bestOf(List<T> options, Function<T, CellModel> model) {
        return options.stream()
                .map(model)
                .min(Comparator.comparingDouble(this::score))
                .orElseThrow();
    }

    private double score(CellModel model) {
        return tried.computeIfAbsent(model, this::fit).stream()
                .mapToDouble(one -> Math.log(one.misfit() * one.misfit() + EXACT * EXACT)
                        + PARAMETER_PRICE * one.fit().estimates().freeParameters()
                        + (one.isResolved() ? 0 : UNRESOLVED_PRICE))
                .average()
                .orElseThrow();
    }

    private List<CellFit> fit(CellModel model) {
        CircuitFit fit = model.fitTo(spectra, run.context());
        return Parallel.map(spectra, run.context().threads(), spectrum -> new CellFit(model, fit.fit(spectrum)));
    }

    CellModel model() {
        return best;
    }

    /** The chosen model's fit to each spectrum. */
    List<CellFit> fits() {
        return tried.computeIfAbsent(best, this::fit);
    }

    /** For the first spectrum, the other models with resolved arcs whose BIC is not clearly higher. */
    Rivals rivals() {
        double limit = fits().getFirst().fit().bic() + FittedCircuit.CLEAR_BIC;
        return new Rivals(tried.values().stream()
                .map(List::getFirst)
                .filter(one -> !one.model().equals(best)
                        && one.isResolved()
                        && one.fit().bic() < limit
                        && one.misfit() > EXACT)
                .toList());
    }

    /** The models that were tried, best first. */
    Table table() {
        Table.Builder table = Table.builder("models", "Models tried")
                .column("circuit", "Circuit")
                .column("misfit", "Misfit / |Z|", Unit.NONE)
                .column("resolved", "Arcs resolved");
        tried.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> score(entry.getKey())))
                .forEach(entry -> table.row(
                        entry.getKey().text(),
                        entry.getValue().stream()
                                .mapToDouble(CellFit::misfit)
                                .average()
                                .orElseThrow(),
                        entry.getValue().stream().allMatch(CellFit::isResolved) ? "yes" : "no"));
        return table.build();
    }
}
