package org.argand.battery.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.argand.analysis.trend.TrendStudy;
import org.argand.analysis.trend.Variable;
import org.argand.core.InputException;
import org.argand.core.Phrases;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Plot;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.fitting.CircuitChoice;

/** One battery model, chosen on a few spectra of a series and fitted to all, so that each term keeps its meaning. */
final class CellSeries {
    /** How many spectra choose the model. */
    private static final int JURY = 5;

    /** A misfit stands out at this multiple of the series' median, unless it is as small as {@link #FINE}. */
    private static final double STANDS_OUT = 3;

    private static final double FINE = 0.005;

    private final List<Spectrum> spectra;
    private final CellModel model;
    private final Map<Integer, CellFit> fits = new HashMap<>();
    private final Map<Integer, Integer> places = new HashMap<>();
    private final Map<Integer, Fallback> fallbacks = new HashMap<>();
    private final List<RivalSeries> rivals;
    private final List<List<CellQuantity>> terms = new ArrayList<>();
    private final double medianMisfit;

    /** Fits each sample's spectra in the order of a condition. One that cannot be fitted does not stop the others. */
    CellSeries(List<Spectrum> spectra, Variable condition, List<String> samples, List<Integer> arcs, Run run) {
        this.spectra = spectra;
        double usual = spectra.stream().mapToDouble(Spectrum::decades).sorted().toArray()[spectra.size() / 2];
        List<Integer> order = IntStream.range(0, spectra.size())
                .filter(i -> canBeFitted(spectra.get(i)) && spectra.get(i).decades() >= usual / 2)
                .boxed()
                .sorted(Comparator.<Integer, String>comparing(samples::get).thenComparingDouble(condition::get))
                .toList();
        if (order.isEmpty()) {
            throw new InputException("a battery model needs spectra of at least " + ModelChoice.FEWEST_POINTS
                    + " points; measure full sweeps");
        }
        List<Spectrum> ordered = order.stream().map(spectra::get).toList();
        int jury = Math.min(JURY, ordered.size());
        List<Spectrum> jurors = IntStream.range(0, jury)
                .mapToObj(k -> ordered.get((int) ((k + 0.5) * ordered.size() / jury)))
                .toList();
        ModelChoice choice = new ModelChoice(jurors, run, arcs, ModelChoice.diffusions(run));
        List<CellFit> chain = FitChain.fit(choice.model(), ordered, run.context());
        while (choice.model().arcs() > arcs.getFirst()
                && 2 * chain.stream().filter(CellFit::isMisnamed).count() > chain.size()) {
            choice = new ModelChoice(
                    jurors, run, arcs.subList(0, arcs.indexOf(choice.model().arcs())), ModelChoice.diffusions(run));
            chain = FitChain.fit(choice.model(), ordered, run.context());
        }
        model = choice.model();
        for (int k = 0; k < order.size(); k++) {
            fits.put(order.get(k), chain.get(k).orCurrent(ordered.get(k), run));
            places.put(order.get(k), k);
        }
        medianMisfit =
                fits.values().stream().mapToDouble(CellFit::misfit).sorted().toArray()[fits.size() / 2];
        rivals = new ArrayList<>();
        for (CellModel rival : choice.rivalModels()) {
            rivals.add(new RivalSeries(rival, chain, run.context()));
        }
        for (int i = 0; i < spectra.size(); i++) {
            terms.add(termsOf(i, chain.getFirst(), run.context()));
        }
    }

    /** Blank where a fit stands out as poor, is misnamed, or leaves a term undetermined, and no fallback gives it. */
    private List<CellQuantity> termsOf(int index, CellFit any, Context context) {
        CellFit fit = fits.get(index);
        List<CellQuantity> own = fit == null || fit.isMisnamed() || standsOut(index)
                ? any.terms().stream().map(CellQuantity::blank).toList()
                : widened(fit, index);
        if (own.stream()
                .noneMatch(term -> Double.isNaN(term.value())
                        && List.of(CellQuantity.OHMIC, CellQuantity.ARCS).contains(term.key()))) {
            return own;
        }
        Fallback fallback =
                Fallback.of(model, spectra.get(index), Math.max(CellFit.POOR, STANDS_OUT * medianMisfit), context);
        List<CellQuantity> filled = own.stream().map(fallback::fill).toList();
        if (!filled.equals(own)) {
            fallbacks.put(index, fallback);
        }
        return filled;
    }

    private List<CellQuantity> widened(CellFit fit, int index) {
        double inflation = CircuitChoice.against(fit.fit(), List.of()).inflation();
        return fit.terms().stream()
                .map(term -> term.isDetermined()
                        ? term.with(CircuitChoice.widened(
                                term.quantity(),
                                inflation,
                                rivals.stream()
                                        .mapToDouble(rival -> moved(term, index, rival))
                                        .toArray()))
                        : term.blank())
                .toList();
    }

    private double moved(CellQuantity term, int index, RivalSeries rival) {
        return term.value() * rival.ratio(term.key(), places.getOrDefault(index, 0));
    }

    private static boolean canBeFitted(Spectrum spectrum) {
        return spectrum.size() >= ModelChoice.FEWEST_POINTS
                && IntStream.range(0, spectrum.size()).allMatch(i -> spectrum.modulus(i) > 0);
    }

    /** The misfit of one spectrum; NaN if it was not fitted. */
    double misfit(int index) {
        CellFit fit = fits.get(index);
        return fit == null ? Double.NaN : fit.misfit();
    }

    private boolean standsOut(int index) {
        return misfit(index) > Math.max(FINE, STANDS_OUT * medianMisfit);
    }

    /** {@code ok}, {@code poor}, {@code unresolved} or {@code not fitted}. */
    String status(int index) {
        CellFit fit = fits.get(index);
        if (fit == null) {
            return "not fitted";
        }
        if (standsOut(index) || fit.misfit() > CellFit.POOR) {
            return "poor";
        }
        return fit.isResolved() ? "ok" : "unresolved";
    }

    /** What a spectrum's terms come from, if not all from the series' model; otherwise empty. */
    String fallback(int index) {
        Fallback fallback = fallbacks.get(index);
        return fallback == null ? "" : fallback.basis();
    }

    /** One term over the series. Its errors allow for the misfit and for rival models. */
    List<CellQuantity> series(String key) {
        int place = terms.getFirst().stream().map(CellQuantity::key).toList().indexOf(key);
        return terms.stream().map(own -> own.get(place)).toList();
    }

    /** Adds every term of the model to a study, with its errors and with the values that rival models give it. */
    void addTo(TrendStudy study) {
        for (CellQuantity first : terms.getFirst()) {
            List<CellQuantity> own = series(first.key());
            study.add(
                    CellQuantity.variable(own),
                    own.stream().mapToDouble(term -> term.quantity().stderr()).toArray(),
                    rivals.stream()
                            .map(rival -> Variable.of(
                                    first.key(),
                                    first.label(),
                                    first.quantity().unit(),
                                    IntStream.range(0, own.size())
                                            .mapToDouble(i -> moved(own.get(i), i, rival))
                                            .toArray()))
                            .toList());
        }
    }

    /** The model and how well it fits, as a sentence. */
    String summary() {
        return "A model with " + List.of("one arc", "two arcs", "three arcs").get(model.arcs() - 1) + " fits "
                + IntStream.range(0, spectra.size())
                        .filter(i -> status(i).equals("ok"))
                        .count() + " of the "
                + spectra.size() + " spectra well; the median misfit is " + Phrases.percent(medianMisfit) + ".";
    }

    /** The Nyquist plot of the fits at both ends of a condition, and of the worst one. */
    Plot examples(Variable condition) {
        Comparator<Integer> along = Comparator.comparingDouble(condition::get);
        Map<Integer, String> shown = new LinkedHashMap<>();
        for (int i : List.of(Collections.min(fits.keySet(), along), Collections.max(fits.keySet(), along))) {
            shown.put(
                    i,
                    condition.label() + " "
                            + Value.of(condition.get(i), condition.unit()).display(condition.key()));
        }
        shown.putIfAbsent(Collections.max(fits.keySet(), Comparator.comparingDouble(this::misfit)), "Worst fit");
        SpectrumPlots plots = new SpectrumPlots();
        shown.forEach((i, label) -> plots.points(label, spectra.get(i))
                .line(label, Objects.requireNonNull(fits.get(i)).fit().curve()));
        return plots.nyquist();
    }

    /** Adds the model, the quality of the fits, and a warning for each kind of trouble. */
    void describe(Result.Builder result) {
        Map<String, List<Spectrum>> flagged = new HashMap<>();
        for (int i = 0; i < spectra.size(); i++) {
            flagged.computeIfAbsent(status(i), key -> new ArrayList<>()).add(spectra.get(i));
        }
        result.text("circuit", "Model", model.text())
                .value("fitted", "Spectra fitted", fits.size(), Unit.NONE)
                .value(
                        "flagged",
                        "Spectra flagged",
                        spectra.size() - flagged.getOrDefault("ok", List.of()).size(),
                        Unit.NONE)
                .value("misfit_median", "Misfit / |Z|, median", medianMisfit, Unit.NONE)
                .value(
                        "misfit_max",
                        "Misfit / |Z|, worst",
                        fits.values().stream()
                                .mapToDouble(CellFit::misfit)
                                .max()
                                .orElseThrow(),
                        Unit.NONE)
                .info(model.namingRemark());
        if (!fallbacks.isEmpty()) {
            result.info("For " + fallbacks.size() + " of the spectra, some terms come from a simpler model.");
        }
        for (List<String> trouble : List.of(
                List.of(
                        "poor",
                        "the fit is poor. Those that stand out from the series give only what a simpler model can."),
                List.of(
                        "unresolved",
                        "not every arc is resolved, so terms may be mixed up. Undetermined ones, and arcs that stand in for diffusion, are left out."),
                List.of("not fitted", "not fitted: the sweep is too short, or has a point with Z = 0."))) {
            flagged.getOrDefault(trouble.getFirst(), List.of())
                    .forEach(one -> result.warningAbout(one, trouble.getLast()));
        }
    }
}
