package org.argand.materials.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.Progress;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;
import org.argand.fitting.CircuitChoice;
import org.argand.materials.internal.DielectricFit.Part;

/**
 * The {@link DielectricFit} that a spectrum asks for, with errors that allow for the misfit and for its rivals. From ε∞
 * and conduction it adds or removes one part at a time, for as long as the {@linkplain CircuitChoice#score score} falls.
 */
final class DielectricModel {
    static final int MOST_TERMS = 4;

    /** A misfit that is as good as measurements get, and earns no further relaxation. */
    private static final double FINE = 0.003;

    /** Two peaks within a decade are accepted only for a χ² twenty times lower. */
    private static final double CROWDED_PRICE = 3;

    /** New relaxations are started this many decades apart. */
    private static final double START_DECADES = 2;

    /** A peak counts as measured up to this factor past the sweep. */
    private static final double REACH = 1.5;

    /** A relaxation whose loss peak was measured. */
    record Peak(
            Value.Quantity strength,
            Value.Quantity frequency,
            Value.Quantity tau,
            Value.Quantity alpha,
            Value.Quantity beta) {}

    private final DielectricFit best;
    private final List<DielectricFit> rivals;
    private final double inflation;

    /** A fit that no one step improves, and the fits that are one step away. */
    private record Rest(DielectricFit fit, List<DielectricFit> neighbours) {}

    /** Finds the number of relaxations too, unless it is given. */
    DielectricModel(Permittivity data, Optional<Integer> count, Progress progress) {
        int most = Math.min(count.orElse(MOST_TERMS), (data.size() - 4) / 3);
        ToDoubleFunction<DielectricFit> score = fit -> fit.score()
                + (isCrowded(fit) ? CROWDED_PRICE : 0)
                + (count.isPresent() ? 100 * Math.abs(most - fit.terms().size()) : 0);
        Predicate<DielectricFit> grows = fit -> fit.terms().size() < most && (count.isPresent() || fit.misfit() > FINE);
        Rest rest = Stream.of(Set.of(Part.CONDUCTION), Set.of(Part.CONDUCTION, Part.ELECTRODES))
                .filter(parts -> conducts(data) || !parts.contains(Part.ELECTRODES))
                .map(parts -> descend(DielectricFit.bare(data, parts, progress), score, grows, progress))
                .min(Comparator.comparingDouble(found -> score.applyAsDouble(found.fit)))
                .orElseThrow();
        best = rest.fit;
        rivals = rest.neighbours.stream()
                .filter(other -> best.misfit() > CircuitChoice.EXACT
                        && (isCrowded(best) || !isCrowded(other))
                        && other.bic() < best.bic() + FittedCircuit.CLEAR_BIC)
                .toList();
        inflation = CircuitChoice.inflation(best.residuals());
    }

    private static Rest descend(
            DielectricFit start,
            ToDoubleFunction<DielectricFit> score,
            Predicate<DielectricFit> grows,
            Progress progress) {
        DielectricFit current = start;
        while (true) {
            List<DielectricFit> others = neighbours(current, grows.test(current), progress);
            DielectricFit next = Collections.min(others, Comparator.comparingDouble(score));
            if (score.applyAsDouble(next) >= score.applyAsDouble(current)) {
                return new Rest(current, others);
            }
            current = next;
        }
    }

    /** Whether two peaks lie within a decade. One slightly misshapen peak can always be fitted so. */
    private static boolean isCrowded(DielectricFit fit) {
        double[] peaksHz = fit.terms().stream()
                .mapToDouble(HavriliakNegami::peakHz)
                .sorted()
                .toArray();
        return IntStream.range(1, peaksHz.length).anyMatch(k -> peaksHz[k] < 10 * peaksHz[k - 1]);
    }

    /** Electrodes can polarise only where the loss outweighs ε′. Elsewhere they would stand in for a relaxation. */
    private static boolean conducts(Permittivity data) {
        return Arrays.stream(data.values()).anyMatch(value -> -value.im() > value.re());
    }

    private static boolean canToggle(DielectricFit fit, Part part) {
        return switch (part) {
            case CONDUCTION -> !fit.has(Part.ELECTRODES);
            case LEADS -> true;
            case ELECTRODES -> fit.has(Part.CONDUCTION) && conducts(fit.data());
        };
    }

    private static List<DielectricFit> neighbours(DielectricFit fit, boolean grows, Progress progress) {
        List<DielectricFit> others = new ArrayList<>();
        for (Part part : Part.values()) {
            if (canToggle(fit, part)) {
                others.add(fit.toggled(part, progress));
            }
        }
        for (int term = 0; term < fit.terms().size(); term++) {
            others.add(fit.withoutTerm(term, progress));
        }
        Spectrum sweep = fit.data().source();
        int starts = (int) Math.ceil(sweep.decades() / START_DECADES);
        for (int k = 0; grows && k < starts; k++) {
            others.add(fit.withTermAt((int) ((k + 0.5) * sweep.size() / starts), progress));
        }
        return others;
    }

    DielectricFit fit() {
        return best;
    }

    /** From the slowest to the fastest. Terms that only show a flank are not among them. */
    List<Peak> peaks() {
        return IntStream.range(0, best.terms().size())
                .filter(term -> isMeasured(best, term))
                .mapToObj(term -> new Peak(
                        read(term, Unit.NONE, HavriliakNegami::strength),
                        read(term, Unit.HERTZ, HavriliakNegami::peakHz),
                        read(term, Unit.SECOND, HavriliakNegami::tau),
                        read(term, Unit.NONE, HavriliakNegami::alpha),
                        read(term, Unit.NONE, HavriliakNegami::beta)))
                .sorted(Comparator.comparingDouble(peak -> peak.frequency.value()))
                .toList();
    }

    private static boolean isMeasured(DielectricFit fit, int term) {
        Value.Quantity peak = fit.of(term, Unit.HERTZ, HavriliakNegami::peakHz);
        Value.Quantity strength = fit.of(term, Unit.NONE, HavriliakNegami::strength);
        return peak.value() > fit.data().source().minFrequencyHz() / REACH
                && peak.value() < fit.data().source().maxFrequencyHz() * REACH
                && strength.stderr() < strength.value() / 2
                && peak.stderr() < peak.value();
    }

    /** In each rival, the same relaxation is the measured one whose peak is nearest, within a decade. */
    private Value.Quantity read(int term, Unit unit, ToDoubleFunction<HavriliakNegami> property) {
        double peakHz = best.terms().get(term).peakHz();
        ToDoubleFunction<HavriliakNegami> away = other -> Math.abs(Math.log10(other.peakHz() / peakHz));
        return CircuitChoice.widened(
                best.of(term, unit, property),
                inflation,
                rivals.stream()
                        .flatMap(rival -> IntStream.range(0, rival.terms().size())
                                .filter(k -> isMeasured(rival, k))
                                .mapToObj(rival.terms()::get)
                                .filter(other -> away.applyAsDouble(other) < 1)
                                .min(Comparator.comparingDouble(away))
                                .stream())
                        .mapToDouble(property)
                        .toArray());
    }

    Value.Quantity conductivity() {
        return read(DielectricFit::conductivity);
    }

    Value.Quantity infinite() {
        return read(DielectricFit::infinite);
    }

    private Value.Quantity read(Function<DielectricFit, Value.Quantity> reading) {
        return CircuitChoice.widened(
                reading.apply(best),
                inflation,
                rivals.stream()
                        .map(reading)
                        .filter(other -> other.stderr() < other.value() / 2)
                        .mapToDouble(Value.Quantity::value)
                        .toArray());
    }
}
