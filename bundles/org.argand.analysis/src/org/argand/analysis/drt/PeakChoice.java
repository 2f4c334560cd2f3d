package org.argand.analysis.drt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.argand.core.Progress;

/**
 * Lists the peaks so that they agree with the curve: none lies in a gap of γ, and each clear maximum ({@link Hill}) has one
 * unless it is part of a tail. Fitted arcs are preferred, as they divide their overlap correctly. Where the arcs disagree with
 * the curve, its maxima are listed instead.
 */
final class PeakChoice {
    /** Arcs stand for the distribution if their rms residual is within 1.5 times the noise plus this share of |Z|. */
    private static final double MISFIT = 0.003;
    /** Valleys are only tested among positive peaks, so in a signed distribution hills below this share of |Z| are ringing. */
    private static final double RINGING = 0.05;
    /** Arcs within this factor in τ are one peak, whose shape is no single arc's. */
    private static final double SAME_PLACE = 1.9;

    private final Kernel kernel;
    private final double[] resistances;
    private final double noise;
    private final Drt options;
    private final Relief relief;
    private final List<Hill> clear;
    private final Valleys valleys;

    PeakChoice(Kernel kernel, Tikhonov.Solution solution, double noise, Drt options, Progress progress) {
        this.kernel = kernel;
        this.noise = noise;
        this.options = options;
        resistances = solution.parts().resistances();
        relief = new Relief(kernel, solution, noise);
        clear = relief.clearHills();
        valleys = new Valleys(kernel, resistances, progress);
    }

    static boolean describes(ArcFit.Fitted arcs, Kernel kernel, double noise) {
        return scatter(arcs, kernel) <= 1.5 * noise + MISFIT;
    }

    private static double scatter(ArcFit.Fitted arcs, Kernel kernel) {
        return Math.sqrt(arcs.chi2()
                / Math.max(1, 2 * kernel.data.size() - 3 * arcs.terms().size() + 2));
    }

    /** The fitted arcs as peaks, if they agree with the curve. */
    Optional<Peaks> fitted(ArcFit.Fitted arcs) {
        return Optional.of(listed(fromArcs(arcs), arcs, true)).filter(this::agrees);
    }

    /** The hills as peaks. The arcs only tell which series terms there are. */
    Peaks areas(ArcFit.Fitted arcs) {
        return listed(fromHills(), arcs, false);
    }

    private boolean agrees(Peaks peaks) {
        List<ArcTerm> arcs = peaks.terms().stream()
                .filter(term -> term.kind() == ArcTerm.Kind.ARC)
                .toList();
        return arcs.stream().allMatch(arc -> arc.tau() > kernel.slowest() || relief.bears(arc))
                && clear.stream()
                        .filter(hill -> kernel.isMeasured(kernel.taus[hill.top()]))
                        .filter(hill -> kernel.taus[hill.top()] < peaks.tailFrom())
                        .allMatch(hill -> arcs.stream().anyMatch(arc -> relief.holds(hill, arc.tau())));
    }

    private Peaks listed(List<Group> candidates, ArcFit.Fitted arcs, boolean fitted) {
        List<ArcTerm> terms = new ArrayList<>(arcs.terms());
        terms.removeIf(
                term -> term.kind() == ArcTerm.Kind.ARC || term.amplitude() == 0 || isTail(term) && relief.closes());
        List<Group> groups = new ArrayList<>(candidates);
        // Beyond the fast end, an arc that the curve does not show is the series resistance.
        while (!groups.isEmpty()
                && groups.getFirst().asArc().tau() < kernel.fastest()
                && !relief.bears(groups.getFirst().asArc())) {
            terms.add(ArcTerm.of(
                    ArcTerm.Kind.RESISTANCE, groups.removeFirst().asArc().amplitude(), 1, 1));
        }
        if (groups.stream().allMatch(group -> group.asArc().amplitude() > 0)) {
            addTail(groups, terms);
            groups = oneToAPlace(
                    valleys.join(groups, noise, scatter(arcs, kernel) < 1.5 * noise, this::isJoinable), fitted);
        }
        List<Peak> peaks = new ArrayList<>();
        for (Group group : groups) {
            if (!group.tail()) {
                ArcTerm arc = placed(withoutSeriesResistance(group, terms), fitted);
                terms.add(arc);
                peaks.add(new Peak(
                        arc.tau(), arc.amplitude(), group.stderr(), arc.exponent(), kernel.isMeasured(arc.tau())));
            } else if (!group.arcs().isEmpty()) {
                terms.replaceAll(term -> isTail(term) ? group.asTail(term) : term);
            }
        }
        double tailFrom = terms.stream().anyMatch(PeakChoice::isTail) ? relief.tailFrom() : Double.POSITIVE_INFINITY;
        List<ArcTerm> rival = describes(arcs, kernel, noise) ? arcs.terms() : List.of();
        return new Peaks(List.copyOf(peaks), fitted, List.copyOf(terms), rival, tailFrom, unclosed(tailFrom, peaks));
    }

    /** A tail that bends over may be the first half of an arc: the curve's last clear hill. */
    private Optional<Peak> unclosed(double tailFrom, List<Peak> peaks) {
        return clear.stream()
                .filter(hill -> kernel.taus[hill.top()] > tailFrom && relief.bendsOver())
                .reduce((faster, slower) -> slower)
                .filter(hill -> peaks.stream().noneMatch(peak -> relief.holds(hill, peak.tauSeconds())))
                .map(hill -> hill.asArc(resistances, kernel.taus))
                .map(arc -> new Peak(arc.tau(), arc.amplitude(), Double.NaN, arc.exponent(), false));
    }

    private static boolean isTail(ArcTerm term) {
        return term.kind() == ArcTerm.Kind.TAIL;
    }

    private void addTail(List<Group> groups, List<ArcTerm> terms) {
        if (terms.stream().noneMatch(PeakChoice::isTail)) {
            if (!options.hasCapacitance() || relief.closes() || !endsInFlank(groups)) {
                return;
            }
            terms.add(ArcTerm.of(ArcTerm.Kind.TAIL, 0, kernel.slowest(), 0.5));
        }
        // Beyond the band, an arc cannot be told from the tail that it stands on.
        Group tail = Group.TAIL;
        while (!groups.isEmpty() && groups.getLast().asArc().tau() > kernel.slowest()) {
            tail = groups.removeLast().joined(tail);
        }
        groups.add(tail);
    }

    /** Two clear hills are never joined, and one that shows as a maximum of −Im Z is never counted as part of the tail. */
    private boolean isJoinable(Group first, Group second) {
        List<Hill> own = clearUnder(first);
        if (second.tail()) {
            return own.stream().allMatch(hill -> kernel.taus[hill.top()] >= relief.tailFrom());
        }
        return own.isEmpty() || clearUnder(first.joined(second)).size() == 1;
    }

    private List<Hill> clearUnder(Group group) {
        return clear.stream()
                .filter(hill -> group.arcs().stream().anyMatch(arc -> relief.holds(hill, arc.tau())))
                .toList();
    }

    /** A joined peak lies where its −Im Z is largest, unless that is in a valley or beside its clear hill. */
    private ArcTerm placed(Group group, boolean fitted) {
        ArcTerm arc = group.asArc();
        List<Hill> under = clearUnder(group);
        if (fitted && group.arcs().size() == 1
                || relief.bears(arc) && under.stream().allMatch(hill -> relief.holds(hill, arc.tau()))) {
            return arc;
        }
        double top = under.isEmpty()
                ? relief.summit(
                        group.arcs().getFirst().tau(), group.arcs().getLast().tau())
                : kernel.taus[under.getFirst().top()];
        return arc.with(arc.amplitude(), top, arc.exponent());
    }

    /** Arcs beyond the fast end of the band that were joined to a measured peak are no part of it: they go to the series resistance. */
    private Group withoutSeriesResistance(Group group, List<ArcTerm> terms) {
        List<ArcTerm> slower = group.arcs().stream()
                .filter(arc -> arc.tau() >= kernel.fastest())
                .toList();
        if (slower.size() == group.arcs().size() || group.asArc().tau() < 100 * kernel.fastest()) {
            return group;
        }
        group.arcs().stream()
                .filter(arc -> !slower.contains(arc))
                .forEach(arc -> terms.add(ArcTerm.of(ArcTerm.Kind.RESISTANCE, arc.amplitude(), 1, 1)));
        return new Group(slower, Double.NaN, false);
    }

    /** Well beyond the band, a broad or undetermined arc shows only a straight flank: that is a tail. */
    private boolean endsInFlank(List<Group> groups) {
        if (groups.isEmpty()) {
            return false;
        }
        ArcTerm arc = groups.getLast().asArc();
        // An arc that its limit holds back has a small standard error, and is not determined for all that.
        boolean determined = arc.amplitude() > 10 * groups.getLast().stderr()
                && arc.tau() < 0.9 * ArcFit.FURTHEST * kernel.slowest();
        return arc.tau() > 2 * kernel.slowest() && (arc.exponent() < 0.75 || !determined || !relief.bendsOver());
    }

    /** A misfit beyond the noise does not average out over neighbouring points, so it counts several times. */
    private double deviation(double scatter) {
        double misfit = Math.max(0, scatter * scatter - 1.5 * noise * noise);
        return Math.sqrt(scatter * scatter + misfit * kernel.data.size() / 4);
    }

    private List<Group> fromArcs(ArcFit.Fitted arcs) {
        double deviation = deviation(scatter(arcs, kernel));
        List<Group> groups = new ArrayList<>();
        for (int j = 0; j < arcs.terms().size(); j++) {
            ArcTerm term = arcs.terms().get(j);
            if (term.kind() == ArcTerm.Kind.ARC && term.amplitude() != 0) {
                groups.add(Group.of(term, deviation * arcs.amplitudeErrors()[j]));
            }
        }
        groups.sort(Comparator.comparingDouble(group -> group.asArc().tau()));
        return oneToAPlace(groups, true);
    }

    /** Joins positive neighbours that would be listed at about the same time constant. */
    private List<Group> oneToAPlace(List<Group> given, boolean fitted) {
        List<Group> groups = new ArrayList<>(given);
        for (int j = groups.size() - 2; j >= 0; j--) {
            if (!groups.get(j + 1).tail()) {
                ArcTerm first = placed(groups.get(j), fitted);
                ArcTerm second = placed(groups.get(j + 1), fitted);
                if (second.tau() < SAME_PLACE * first.tau() && first.amplitude() > 0 && second.amplitude() > 0) {
                    groups.set(j, groups.get(j).joined(groups.remove(j + 1)));
                }
            }
        }
        return groups;
    }

    /** A faint hill is not listed, but its area goes to a listed one within a decade. */
    private List<Group> fromHills() {
        double least = kernel.signed ? RINGING : noise;
        Map<Boolean, List<Hill>> listed = Hill.all(resistances).stream()
                .collect(Collectors.partitioningBy(
                        hill -> Math.abs(hill.resistance(resistances)) > least * kernel.scales[hill.top()]));
        Map<Hill, Double> areas = new LinkedHashMap<>();
        listed.getOrDefault(true, List.of()).forEach(hill -> areas.put(hill, hill.resistance(resistances)));
        for (Hill faint : listed.getOrDefault(false, List.of())) {
            areas.keySet().stream()
                    .min(Comparator.comparingInt(faint::distance))
                    .filter(hill -> faint.distance(hill) <= Kernel.PER_DECADE)
                    .ifPresent(hill -> areas.merge(hill, faint.resistance(resistances), Double::sum));
        }
        List<Group> groups = new ArrayList<>();
        areas.forEach((hill, area) -> {
            ArcTerm arc = hill.asArc(resistances, kernel.taus);
            groups.add(Group.of(arc.with(area, arc.tau(), arc.exponent()), Double.NaN));
        });
        return groups;
    }
}
