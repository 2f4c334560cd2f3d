package org.argand.bioimpedance.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.argand.bioimpedance.internal.ColeFit.Term;
import org.argand.core.Notice;
import org.argand.core.Parallel;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Run;
import org.argand.fitting.CircuitChoice;

/** Cole fits of one or more spectra, with the terms for leads and electrodes that they call for. All get the same terms. */
record ColeAnalysis(List<ColeFit> chosen, List<List<ColeFit>> tried) {
    private static final Map<Term, Setting<Boolean>> ASKED = Map.of(
            Term.DELAY,
                    Setting.flag("delay", "Always fit a time delay of the leads")
                            .labelled("Time delay")
                            .advanced(),
            Term.HOOK,
                    Setting.flag("hook", "Always fit the high-frequency hook, as a stray capacitance in parallel")
                            .labelled("High-frequency hook")
                            .advanced(),
            Term.POLARISATION,
                    Setting.flag("polarisation", "Always fit electrode polarisation, as a CPE in series")
                            .labelled("Electrode polarisation")
                            .advanced());
    private static final Setting<Boolean> AS_ASKED = Setting.flag(
                    "as_asked", "Add none of these three terms unasked, however much better it fits")
            .labelled("Only the terms asked for")
            .advanced();
    static final List<Setting<?>> SETTINGS = List.of(
            ASKED.get(Term.DELAY),
            ASKED.get(Term.HOOK),
            ASKED.get(Term.POLARISATION),
            AS_ASKED,
            FrequencyRange.MIN,
            FrequencyRange.MAX);

    /** Fewer points cannot tell a further term from the arc. */
    private static final int FEWEST_POINTS_FOR_MORE = 8;

    private static final double POOR_MISFIT = 0.015;

    /** Another choice of terms is a rival unless its BIC is higher by this, which means odds of about one in seven. */
    private static final double RIVAL_BIC = 4;

    static ColeAnalysis of(List<Spectrum> spectra, Run run) {
        List<Spectrum> data = spectra.stream()
                .map(one -> FrequencyRange.apply(run.settings(), one))
                .toList();
        Set<Term> asked = EnumSet.noneOf(Term.class);
        ASKED.forEach((term, flag) -> {
            if (run.get(flag)) {
                asked.add(term);
            }
        });
        List<Term> open = run.get(AS_ASKED) || data.stream().anyMatch(one -> one.size() < FEWEST_POINTS_FOR_MORE)
                ? List.of()
                : Arrays.stream(Term.values())
                        .filter(term -> !run.settings().isGiven(ASKED.get(term)))
                        .toList();
        Context each = run.context().withThreads(1).withProgress(run.progress().quiet());
        List<List<ColeFit>> tried = new ArrayList<>();
        List<Set<Term>> models = List.of(asked);
        while (true) {
            for (Set<Term> terms : models) {
                tried.add(Parallel.map(data, run.context().threads(), one -> ColeFit.of(one, terms, each)));
            }
            List<ColeFit> best = Collections.min(tried, Comparator.comparingDouble(ColeAnalysis::score));
            // One term more is tried for as long as the last one helped.
            if (!models.contains(best.getFirst().terms())) {
                return new ColeAnalysis(best, tried);
            }
            models = models.stream()
                    .flatMap(terms ->
                            open.stream().filter(term -> !terms.contains(term)).map(term -> with(terms, term)))
                    .distinct()
                    .toList();
        }
    }

    private static Set<Term> with(Set<Term> terms, Term more) {
        Set<Term> all = EnumSet.of(more);
        all.addAll(terms);
        return all;
    }

    private static double score(List<ColeFit> fits) {
        return fits.stream()
                .mapToDouble(
                        fit -> CircuitChoice.score(fit.misfit(), fit.estimates().freeParameters()))
                .sum();
    }

    ColeFit fit(int spectrum) {
        return chosen.get(spectrum);
    }

    /** A value of one spectrum's fit, with an error that allows for the choice of terms. */
    Value.Quantity quantity(int spectrum, Function<ColeFit, Value.Quantity> of) {
        ColeFit own = fit(spectrum);
        return CircuitChoice.widened(
                of.apply(own),
                CircuitChoice.inflation(own.residuals()),
                tried.stream()
                        .map(fits -> fits.get(spectrum))
                        .filter(rival -> rival.bic() < own.bic() + RIVAL_BIC)
                        .map(of)
                        .filter(other -> other.stderr() < Math.abs(other.value()) / 2)
                        .mapToDouble(Value.Quantity::value)
                        .toArray());
    }

    /** The terms in words, such as "a time delay of 8.0 ns"; empty if there are none. */
    String terms() {
        ColeFit first = fit(0);
        return String.join(
                " and ",
                first.terms().stream()
                        .map(term -> switch (term) {
                            case DELAY ->
                                "a time delay of " + Si.format(first.delay().value(), Unit.SECOND, 2);
                            case HOOK ->
                                "a stray capacitance of "
                                        + Si.format(first.strayCapacitance().value(), Unit.FARAD, 2);
                            case POLARISATION -> "electrode polarisation";
                        })
                        .toList());
    }

    /** Why one spectrum's values should not be trusted. */
    List<Notice> doubts(int spectrum) {
        ColeFit fit = fit(spectrum);
        List<Notice> doubts = new ArrayList<>();
        Artefacts.of(fit).forEach(artefact -> doubts.add(Notice.warning(artefact.advice())));
        Value.Quantity inside = quantity(spectrum, ColeFit::intracellular);
        double misfit = fit.misfit();
        if (!(inside.stderr() < inside.value() / 2)) {
            doubts.add(
                    Notice.warning(
                            "The spectrum shows too little of a tissue's arc to tell R0 from R∞, so the Cole values mean little."));
        } else if (fit.fc().value() < fit.data().minFrequencyHz()
                || fit.fc().value() > fit.data().maxFrequencyHz()) {
            doubts.add(
                    Notice.warning(
                            "The characteristic frequency lies outside the measured range, so the Cole values are extrapolated from less than half an arc."));
        }
        if (misfit > POOR_MISFIT) {
            doubts.add(Notice.warning("The model misses the points by " + Si.format(100 * misfit, Unit.PERCENT, 2)
                    + " of |Z| (rms). Look at the residuals, and leave out what is no single arc with fmin and fmax."));
        }
        return doubts;
    }
}
