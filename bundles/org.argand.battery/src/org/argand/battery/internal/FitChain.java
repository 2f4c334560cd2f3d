package org.argand.battery.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.circuit.CircuitParameter;
import org.argand.core.Parallel;
import org.argand.core.Spectrum;
import org.argand.core.workflow.Context;
import org.argand.fitting.CircuitFit;

/**
 * Fits one model to spectra that change gradually. In a long series only some, the anchors, are searched. The others
 * descend from the anchors on both sides, and are searched only if that leaves them clearly worse than those.
 */
final class FitChain {
    private static final int FEWEST_ANCHORS = 100;
    private static final int LONGEST_STRIDE = 10;
    private static final double CLEARLY_WORSE = 1.5;

    private final CellModel model;
    private final CircuitFit plan;

    private FitChain(CellModel model, CircuitFit plan) {
        this.model = model;
        this.plan = plan;
    }

    /** A fit for each spectrum, in their order. */
    static List<CellFit> fit(CellModel model, List<Spectrum> spectra, Context context) {
        int stride = Math.clamp(spectra.size() / FEWEST_ANCHORS, 1, LONGEST_STRIDE);
        CircuitFit plan = model.fitTo(spectra, context);
        List<Spectrum> some = IntStream.range(0, spectra.size())
                .filter(i -> i % stride == 0)
                .mapToObj(spectra::get)
                .toList();
        List<CellFit> anchors = plan.fitSeries(some, List.of()).stream()
                .map(fit -> new CellFit(model, fit))
                .toList();
        FitChain chain = new FitChain(
                model,
                plan.in(context.withThreads(1).withProgress(context.progress().quiet())));
        List<CellFit> fits = new ArrayList<>(Parallel.map(
                IntStream.range(0, spectra.size()).boxed().toList(), context.threads(), i -> {
                    CellFit before = anchors.get(i / stride);
                    return i % stride == 0
                            ? before
                            : chain.between(
                                    spectra.get(i), before, anchors.get(Math.min(i / stride + 1, anchors.size() - 1)));
                }));
        chain.keepMeaning(fits);
        chain.keepMeaning(fits.reversed());
        return fits;
    }

    private CellFit between(Spectrum spectrum, CellFit before, CellFit after) {
        CellFit best = better(from(before, spectrum), from(after, spectrum));
        return best.misfit() > CLEARLY_WORSE * Math.min(before.misfit(), after.misfit())
                ? better(best, new CellFit(model, plan.fit(spectrum)))
                : best;
    }

    private static CellFit better(CellFit first, CellFit second) {
        return second.misfit() < first.misfit() ? second : first;
    }

    private CellFit from(CellFit neighbour, Spectrum spectrum) {
        CircuitFit nearby = plan.withoutSearch();
        for (CircuitParameter parameter : neighbour.fit().circuit().parameters()) {
            nearby = nearby.start(parameter.name(), neighbour.fit().value(parameter.name()));
        }
        return new CellFit(model, nearby.fit(spectrum));
    }

    /** Where the lowest minimum leaves arcs unresolved, takes the one next to a neighbour's if that resolves them. */
    private void keepMeaning(List<CellFit> fits) {
        for (int k = 1; k < fits.size(); k++) {
            CellFit own = fits.get(k);
            if (!own.isResolved() && fits.get(k - 1).isResolved()) {
                CellFit next = from(fits.get(k - 1), own.fit().data());
                if (next.isResolved() && 2 * Math.log(next.misfit() / own.misfit()) < ModelChoice.UNRESOLVED_PRICE) {
                    fits.set(k, next);
                }
            }
        }
    }
}
