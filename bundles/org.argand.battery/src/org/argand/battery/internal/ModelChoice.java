package org.argand.battery.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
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
import org.argand.fitting.CircuitChoice;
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
            .optional()
            .labelled("Number of arcs");
    static final Setting<String> DIFFUSION = Setting.choice(
                    "diffusion", List.of("auto", "none", "warburg", "cpe", "restricted"), "The diffusion term")
            .byDefault("auto")
            .labelled("Diffusion term")
            .choicesLabelled("Automatic", "None", "Warburg", "Constant phase element", "Restricted diffusion");

    /** The largest model has 14 parameters. */
    static final int FEWEST_POINTS = 10;

    /** An unresolved arc is accepted only for a χ² twenty times lower. */
    static final double UNRESOLVED_PRICE = 3;

    /** A series is fitted again with each rival, so it takes only the best few. */
    private static final int MOST_RIVALS = 4;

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

    /** The kinds of diffusion that a run's setting {@link #DIFFUSION} allows. */
    static List<Diffusion> diffusions(Run run) {
        String wanted = run.get(DIFFUSION);
        return Diffusion.USUAL.stream()
                .filter(one -> wanted.equals("auto") || one.name().equalsIgnoreCase(wanted))
                .toList();
    }

    /** Chooses among these numbers of arcs and kinds of diffusion. */
    ModelChoice(List<Spectrum> spectra, Run run, List<Integer> arcs, List<Diffusion> diffusions) {
        this.spectra = spectra;
        this.run = run;
        spectra.forEach(ModelChoice::require);
        CellModel current = new CellModel(
                Leads.INDUCTIVE,
                arcs.contains(2) ? 2 : arcs.getFirst(),
                diffusions.contains(Diffusion.CPE) ? Diffusion.CPE : diffusions.getFirst());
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
        return mean(
                model,
                one -> CircuitChoice.score(one.fit()) + (one.isResolved() && one.hasOhmic() ? 0 : UNRESOLVED_PRICE));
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
        return fits(best);
    }

    List<CellFit> fits(CellModel model) {
        return tried.computeIfAbsent(model, this::fit);
    }

    /**
     * The other models whose arcs are mostly resolved, and whose mean BIC is not clearly higher; the best first. A further
     * arc must lower the BIC, as noise can always be given one.
     */
    List<CellModel> rivalModels() {
        return tried.keySet().stream()
                .filter(model -> !model.equals(best)
                        && mean(model, one -> one.isResolved() && one.hasOhmic() ? 1 : 0) > 0.5
                        && meanBic(model) < meanBic(best) + (model.arcs() > best.arcs() ? 0 : FittedCircuit.CLEAR_BIC)
                        && mean(best, CellFit::misfit) > CircuitChoice.EXACT)
                .sorted(Comparator.comparingDouble(this::meanBic))
                .limit(MOST_RIVALS)
                .toList();
    }

    private double meanBic(CellModel model) {
        return mean(model, one -> one.fit().bic());
    }

    private double mean(CellModel model, ToDoubleFunction<CellFit> value) {
        return fits(model).stream().mapToDouble(value).average().orElseThrow();
    }

    /** The chosen fit of the first spectrum, among its rivals. */
    Rivals rivals() {
        return new Rivals(
                fits().getFirst().orCurrent(spectra.getFirst(), run),
                rivalModels().stream().map(model -> fits(model).getFirst()).toList());
    }

    /** The models that were tried, best first. */
    Table table() {
        Table.Builder table = Table.builder("models", "Models tried")
                .column("circuit", "Circuit")
                .column("misfit", "Misfit / |Z|", Unit.NONE)
                .column("resolved", "Arcs resolved");
        tried.keySet().stream()
                .sorted(Comparator.comparingDouble(this::score))
                .forEach(model -> table.row(
                        model.text(),
                        mean(model, CellFit::misfit),
                        fits(model).stream().allMatch(CellFit::isResolved) ? "yes" : "no"));
        return table.build();
    }
}
