package org.argand.analysis.drt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.argand.core.Progress;

/**
 * Decides which maxima ({@link Hill}s) of a distribution the data need. Each hill starts one depressed arc; the sum is fitted to the
 * spectrum; then terms are dropped, the weakest first, as long as the rest fit about as well. Noise and the
 * ripples of the method add maxima to the curve, but the fit needs no arcs for those.
 */
final class ArcSearch {
    /** A term must lower χ² by this many σ². The Bayesian information criterion asks 15 of three parameters at 70 points. */
    private static final double WORTH = 16;
    /** A term that is this many standard errors from zero is needed without a trial. */
    private static final double CERTAIN = 10;
    /** Features below about this share of |Z| are not worth an arc, however clean the data. */
    private static final double LEAST_NOISE = 1e-3;

    private static final int MAX_ARCS = 12;
    private static final int MAX_REPLACED = 3;

    private final Kernel kernel;
    private final Drt options;
    private final ArcFit fitter;
    private final double noise;
    private final Progress progress;

    ArcSearch(Kernel kernel, Drt options, double noise, Progress progress) {
        this.options = options;
        this.kernel = kernel;
        this.noise = Math.max(noise, LEAST_NOISE);
        this.progress = progress;
        fitter = new ArcFit(kernel, this.noise);
    }

    /** @param closes whether the spectrum ends in a closing arc, which no tail may replace */
    ArcFit.Fitted search(Kernel.Parts parts, boolean closes) {
        // A needless inductance could take the series resistance's place.
        boolean inductive =
                parts.inductance() / kernel.fastest() > 2 * noise * kernel.data.modulus(kernel.data.size() - 1);
        ArcFit.Fitted best = fitter.fit(start(parts, inductive, closes));
        best = pruned(closes ? best : withTailForSlowArcs(best));
        ArcFit.Fitted tailed = closes ? best : withTailForSlowArcs(best);
        if (tailed != best) {
            best = pruned(tailed);
        }
        List<ArcTerm> terms = new ArrayList<>(best.terms());
        for (int j = 0; j < terms.size(); j++) {
            if (1 - terms.get(j).exponent() <= Math.min(0.05, 2 * noise * best.exponentErrors()[j])) {
                terms.set(j, terms.get(j).idealised());
            }
        }
        ArcFit polisher = new ArcFit(kernel, noise / 10);
        ArcFit.Fitted ideal = polisher.fit(terms);
        ArcFit.Fitted depressed = terms.equals(best.terms()) ? ideal : polisher.fit(best.terms());
        double scatter = depressed.chi2() / (2 * kernel.data.size());
        return ideal.chi2() <= depressed.chi2() + WORTH * scatter + 1e-12 ? ideal : depressed;
    }

    private List<ArcTerm> start(Kernel.Parts parts, boolean inductive, boolean closes) {
        double[] resistances = parts.resistances();
        List<ArcTerm> terms = new ArrayList<>();
        terms.add(ArcTerm.of(ArcTerm.Kind.RESISTANCE, parts.resistance(), 1, 1));
        if (inductive) {
            terms.add(ArcTerm.of(ArcTerm.Kind.INDUCTANCE, parts.inductance() / kernel.fastest(), kernel.fastest(), 1));
        }
        Hill.all(resistances).stream()
                .sorted(Comparator.comparingDouble(
                        hill -> -Math.abs(hill.resistance(resistances)) / kernel.scales[hill.top()]))
                .limit(Math.min(MAX_ARCS, kernel.data.size() / 2))
                .map(hill -> hill.asArc(resistances, kernel.taus))
                .forEach(terms::add);
        if (options.hasCapacitance() && !closes) {
            double least = noise * kernel.data.modulus(0);
            double amplitude = Math.max(least, parts.elastance() * kernel.slowest());
            terms.add(ArcTerm.of(ArcTerm.Kind.TAIL, amplitude, kernel.slowest(), 0.7));
        }
        return terms;
    }

    private ArcFit.Fitted pruned(ArcFit.Fitted fitted) {
        ArcFit.Fitted simpler = simplified(fitted);
        return simpler == fitted ? fitted : pruned(simpler);
    }

    /** The fit with a term less, or the same one if every term is needed. */
    private ArcFit.Fitted simplified(ArcFit.Fitted fitted) {
        List<ArcTerm> terms = fitted.terms();
        List<ArcTerm> present = terms.stream()
                .filter(term -> term.amplitude() != 0 || term.kind() == ArcTerm.Kind.RESISTANCE)
                .toList();
        if (present.size() < terms.size()) {
            return fitter.fit(present);
        }

        List<Integer> doubtful = IntStream.range(1, terms.size())
                .filter(j -> certainty(fitted, j) < CERTAIN)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> certainty(fitted, j)))
                .toList();
        for (int j : doubtful) {
            progress.checkCancelled();
            double goal = fitted.chi2() + WORTH * noise * noise;
            Optional<ArcFit.Fitted> tried = fitter.fit(without(terms, j), goal);
            if (tried.isPresent()) {
                return tried.get();
            }
        }
        return fitted;
    }

    /** A tail looks like a row of ever slower arcs, and dropping them one at a time does not lead from them to it. */
    private ArcFit.Fitted withTailForSlowArcs(ArcFit.Fitted fitted) {
        double reactance = -kernel.data.target()[1];
        if (!options.hasCapacitance() || reactance < 3 * noise) {
            return fitted;
        }
        ArcTerm tail = ArcTerm.of(
                ArcTerm.Kind.TAIL,
                Math.min(1, Math.sqrt(2) * reactance) * kernel.data.modulus(0),
                kernel.slowest(),
                0.5);
        List<ArcTerm> rest = new ArrayList<>(fitted.terms());
        rest.removeIf(term -> term.kind() == ArcTerm.Kind.TAIL);
        rest.sort(Comparator.comparing(ArcTerm::kind).thenComparingDouble(ArcTerm::tau));
        ArcFit.Fitted best = fitted;
        for (int replaced = 1; replaced <= MAX_REPLACED && rest.getLast().kind() == ArcTerm.Kind.ARC; replaced++) {
            if (rest.removeLast().tau() < kernel.slowest() / 30 && replaced == 1) {
                break;
            }
            List<ArcTerm> terms = new ArrayList<>(rest);
            terms.add(tail);
            double goal = best.chi2() + price(best.terms()) - price(terms);
            best = fitter.fit(terms, goal).orElse(best);
        }
        return best;
    }

    private double price(List<ArcTerm> terms) {
        double size = terms.stream()
                .mapToDouble(term -> term.kind() == ArcTerm.Kind.ARC ? 1 : 2.0 / 3)
                .sum();
        return WORTH * noise * noise * size;
    }

    private double certainty(ArcFit.Fitted fitted, int term) {
        return Math.abs(fitted.terms().get(term).amplitude()) / (noise * fitted.amplitudeErrors()[term]);
    }

    /** The other terms. An arc within two decades inherits the resistance, which gives the fit a good start. */
    private static List<ArcTerm> without(List<ArcTerm> terms, int index) {
        List<ArcTerm> rest = new ArrayList<>(terms);
        ArcTerm gone = rest.remove(index);
        int heir = -1;
        double nearest = gone.kind() == ArcTerm.Kind.ARC ? Math.log(100) : 0;
        for (int j = 0; j < rest.size(); j++) {
            ArcTerm term = rest.get(j);
            double distance = Math.abs(Math.log(term.tau() / gone.tau()));
            if (term.kind() == ArcTerm.Kind.ARC && term.amplitude() * gone.amplitude() > 0 && distance < nearest) {
                nearest = distance;
                heir = j;
            }
        }
        if (heir >= 0) {
            ArcTerm term = rest.get(heir);
            double sum = term.amplitude() + gone.amplitude();
            double share = gone.amplitude() / sum;
            double exponent = term.exponent() + share * (gone.exponent() - term.exponent());
            rest.set(heir, term.with(sum, term.tau() * Math.pow(gone.tau() / term.tau(), share), exponent));
        }
        return rest;
    }
}
