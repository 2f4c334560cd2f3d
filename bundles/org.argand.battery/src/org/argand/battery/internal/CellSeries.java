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
import org.argand.analysis.trend.Variable;
import org.argand.core.InputException;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.plot.Plot;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;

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
    private final Map<Integer, List<Term>> terms = new HashMap<>();
    private final double medianMisfit;

    /** Fits each sample's spectra in the order of a condition. One that cannot be fitted does not stop the others. */
    CellSeries(List<Spectrum> spectra, Variable condition, List<String> samples, List<Integer> arcs, Run run) {
        this.spectra = spectra;
        double usual =
                spectra.stream().mapToDouble(CellSeries::decades).sorted().toArray()[spectra.size() / 2];
        List<Integer> order = IntStream.range(0, spectra.size())
                .filter(i -> canBeFitted(spectra.get(i)) && decades(spectra.get(i)) >= usual / 2)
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
        model = new ModelChoice(jurors, run, arcs).model();
        List<CellFit> chain = FitChain.fit(model, ordered, run.context());
        for (int k = 0; k < order.size(); k++) {
            fits.put(order.get(k), chain.get(k));
            terms.put(order.get(k), chain.get(k).terms());
        }
        medianMisfit =
                fits.values().stream().mapToDouble(CellFit::misfit).sorted().toArray()[fits.size() / 2];
    }

    private static double decades(Spectrum spectrum) {
        return spectrum.size() == 0 ? 0 : Math.log10(spectrum.maxFrequencyHz() / spectrum.minFrequencyHz());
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

    /** One term over the series; blank where a fit stands out as poor, is misnamed, or leaves it undetermined. */
    List<Term> series(String key) {
        List<Term> any = terms.values().iterator().next();
        int place = any.stream().map(Term::key).toList().indexOf(key);
        return IntStream.range(0, spectra.size())
                .mapToObj(i -> {
                    Term term = terms.getOrDefault(i, any).get(place);
                    CellFit fit = fits.get(i);
                    boolean known = fit != null
                            && !fit.isMisnamed()
                            && !standsOut(i)
                            && term.quantity().stderr() < term.quantity().value();
                    return known ? term : term.blank();
                })
                .toList();
    }

    /** Every term of the model over the series. */
    List<Variable> variables() {
        return terms.values().iterator().next().stream()
                .map(term -> Term.variable(series(term.key())))
                .toList();
    }

    /** The Nyquist plot of the fits at both ends of a condition, and of the worst one. */
    Plot examples(Variable condition) {
        Comparator<Integer> along = Comparator.comparingDouble(condition::get);
        Map<Integer, String> shown = new LinkedHashMap<>();
        for (int i : List.of(Collections.min(fits.keySet(), along), Collections.max(fits.keySet(), along))) {
            shown.put(i, condition.label() + " " + Si.format(condition.get(i), condition.unit()));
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
        for (List<String> trouble : List.of(
                List.of("poor", "the fit is poor. Those that stand out from the series give no terms."),
                List.of(
                        "unresolved",
                        "not every arc is resolved, so terms may be mixed up. Undetermined ones, and arcs that stand in for diffusion, are left out."),
                List.of("not fitted", "not fitted: the sweep is too short, or has a point with Z = 0."))) {
            flagged.getOrDefault(trouble.getFirst(), List.of())
                    .forEach(one -> result.warningAbout(one, trouble.getLast()));
        }
    }
}
