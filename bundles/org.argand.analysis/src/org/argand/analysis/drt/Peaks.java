package org.argand.analysis.drt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.argand.core.Progress;

/**
 * The peaks of a distribution, from the fastest to the slowest.
 *
 * @param fitted whether they are fitted arcs, and not areas between valleys
 * @param terms one arc for each peak, and the series terms that the data need
 */
record Peaks(List<Peak> list, boolean fitted, List<Term> terms) {
    /** Arcs stand for the distribution if their rms residual is within 1.5 times the noise plus this share of |Z|. */
    private static final double MISFIT = 0.003;
    /** Valleys are only tested among positive peaks, so in a signed distribution hills below this share of |Z| are ringing. */
    private static final double RINGING = 0.05;

    static Peaks find(Kernel kernel, Kernel.Parts parts, double noise, Drt options, Progress progress) {
        boolean inductive =
                parts.inductance() / kernel.fastest() > 2 * noise * kernel.data.modulus(kernel.data.size() - 1);
        ArcFit.Fitted arcs = new ArcSearch(kernel, options, noise, progress).search(parts, inductive);
        int freedom = Math.max(1, 2 * kernel.data.size() - 3 * arcs.terms().size() + 2);
        double scatter = Math.sqrt(arcs.chi2() / freedom);
        boolean fitted = !options.wantsAreas() && scatter <= 1.5 * noise + MISFIT;
        List<Term> terms = new ArrayList<>(arcs.terms());
        terms.removeIf(term -> term.kind() == Term.Kind.ARC || term.amplitude() == 0);

        List<Group> groups = fitted
                ? fromArcs(arcs, deviation(kernel, scatter, noise))
                : fromHills(kernel, parts.resistances(), noise);
        if (groups.stream().allMatch(group -> group.asArc().amplitude() > 0)) {
            boolean tailed = terms.stream().anyMatch(term -> term.kind() == Term.Kind.TAIL);
            if (!tailed && options.hasCapacitance() && endsInFlank(kernel, groups)) {
                terms.add(Term.of(Term.Kind.TAIL, 0, kernel.slowest(), 0.5));
                tailed = true;
            }
            if (tailed) {
                // Beyond the band, an arc cannot be told from the tail that it stands on.
                Group tail = Group.TAIL;
                while (!groups.isEmpty() && groups.getLast().asArc().tau() > kernel.slowest()) {
                    tail = groups.removeLast().joined(tail);
                }
                groups.add(tail);
            }
            groups = new Valleys(kernel, parts.resistances(), progress).join(groups, noise, scatter < 1.5 * noise);
        }
        List<Peak> peaks = new ArrayList<>();
        for (Group group : groups) {
            if (!group.tail()) {
                Term arc = withoutSeriesResistance(group, kernel, terms).asArc();
                terms.add(arc);
                peaks.add(new Peak(
                        arc.tau(), arc.amplitude(), group.stderr(), arc.exponent(), kernel.isMeasured(arc.tau())));
            } else if (!group.arcs().isEmpty()) {
                terms.replaceAll(term -> term.kind() == Term.Kind.TAIL ? group.asTail(term) : term);
            }
        }
        return new Peaks(List.copyOf(peaks), fitted, List.copyOf(terms));
    }

    /** Arcs beyond the fast end of the band that were joined to a measured peak are no part of it: they go to the series resistance. */
    private static Group withoutSeriesResistance(Group group, Kernel kernel, List<Term> terms) {
        List<Term> slower = group.arcs().stream()
                .filter(arc -> arc.tau() >= kernel.fastest())
                .toList();
        if (slower.size() == group.arcs().size() || group.asArc().tau() < 100 * kernel.fastest()) {
            return group;
        }
        group.arcs().stream()
                .filter(arc -> !slower.contains(arc))
                .forEach(arc -> terms.add(Term.of(Term.Kind.RESISTANCE, arc.amplitude(), 1, 1)));
        return new Group(slower, Double.NaN, false);
    }

    /** Well beyond the band, a broad or undetermined arc shows only a straight flank: that is a tail. */
    private static boolean endsInFlank(Kernel kernel, List<Group> groups) {
        if (groups.isEmpty()) {
            return false;
        }
        Term arc = groups.getLast().asArc();
        // An arc that the end of the grid holds back has a small standard error, and is not determined for all that.
        boolean determined = arc.amplitude() > 10 * groups.getLast().stderr()
                && arc.tau() < 0.9 * kernel.taus[kernel.taus.length - 1];
        return arc.tau() > 2 * kernel.slowest() && (arc.exponent() < 0.75 || !determined);
    }

    /** A misfit beyond the noise does not average out over neighbouring points, so it counts several times. */
    private static double deviation(Kernel kernel, double scatter, double noise) {
        double misfit = Math.max(0, scatter * scatter - 1.5 * noise * noise);
        return Math.sqrt(scatter * scatter + misfit * kernel.data.size() / 4);
    }

    private static List<Group> fromArcs(ArcFit.Fitted arcs, double deviation) {
        List<Group> groups = new ArrayList<>();
        for (int j = 0; j < arcs.terms().size(); j++) {
            Term term = arcs.terms().get(j);
            if (term.kind() == Term.Kind.ARC && term.amplitude() != 0) {
                groups.add(Group.of(term, deviation * arcs.amplitudeErrors()[j]));
            }
        }
        groups.sort(Comparator.comparingDouble(group -> group.asArc().tau()));
        return groups;
    }

    /** A faint hill is not listed, but its area goes to a listed one within a decade. */
    private static List<Group> fromHills(Kernel kernel, double[] resistances, double noise) {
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
            Term arc = hill.asArc(resistances, kernel.taus);
            groups.add(Group.of(arc.with(area, arc.tau(), arc.exponent()), Double.NaN));
        });
        return groups;
    }
}
