package org.argand.fitting.internal.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.fitting.FitResult;
import org.argand.fitting.internal.anatomy.PhysicalPart;

/** The quantities that should not depend on the choice of circuit: the chosen one's values, with a spread that covers its rivals'. */
public final class Consensus {
    /** Rivals disagree if they differ by more than these factors. Less than that shows in the spread. */
    private static final double TOTAL_SLACK = 1.5;

    private static final double PROCESS_SLACK = 2;
    private static final double FREQUENCY_SLACK = 3;

    /** A resistance under this share of the |Z| around it is no matter to disagree on. */
    private static final double MINOR = 0.1;

    /** A rival whose misfit is more than so many times the chosen circuit's is simpler, but not as good. */
    private static final double AS_GOOD = 1.2;

    /** One process of the chosen circuit. */
    public record Process(
            PhysicalPart part, Value.Quantity resistance, Value.Quantity frequency, Value.Quantity capacitance) {}

    /** A rival's account of a process: all of its own that are nearest to it, together. */
    private record Share(double ohm, double hertz) {
        double farad() {
            return 1 / (2 * Math.PI * hertz * ohm);
        }
    }

    private record Account(FitAnatomy reading, double series, double polarisation, List<Share> shares) {}

    private final FitAnatomy chosen;
    private final List<PhysicalPart> parts;
    private final Account own;
    private final List<Account> rivals = new ArrayList<>();
    private final Value.Quantity series;
    private final Value.Quantity polarisation;

    public Consensus(FitAnatomy chosen, List<FitResult> others) {
        this.chosen = chosen;
        parts = chosen.processes();
        own = account(chosen);
        for (FitResult other : others) {
            if (other.misfit() <= AS_GOOD * chosen.fit().misfit() + 1e-6) {
                FitAnatomy reading = FitAnatomy.of(other);
                if (reading.anatomy().unexplained().isEmpty()) {
                    rivals.add(account(reading));
                }
            }
        }
        series = covering(Unit.OHM, chosen::seriesResistance, Account::series);
        polarisation = covering(Unit.OHM, chosen::polarisationResistance, Account::polarisation);
    }

    private Account account(FitAnatomy reading) {
        double[] values = reading.fit().values();
        double[] chosenValues = chosen.fit().values();
        double[] ohm = new double[parts.size()];
        double[] moment = new double[parts.size()];
        double total = reading.polarisationResistance(values);
        for (PhysicalPart part : parts.isEmpty() ? List.<PhysicalPart>of() : reading.processes()) {
            double logHz = Math.log(part.frequency(values));
            int nearest = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k < parts.size(); k++) {
                double distance = Math.abs(Math.log(parts.get(k).frequency(chosenValues)) - logHz);
                if (distance < least) {
                    nearest = k;
                    least = distance;
                }
            }
            if (reading != chosen && isTailInDisguise(part, reading, least)) {
                total -= part.resistance(values);
            } else {
                ohm[nearest] += part.resistance(values);
                moment[nearest] += part.resistance(values) * logHz;
            }
        }
        List<Share> shares = new ArrayList<>();
        for (int k = 0; k < ohm.length; k++) {
            shares.add(new Share(ohm[k], Math.exp(moment[k] / ohm[k])));
        }
        return new Account(reading, reading.seriesResistance(values), total, shares);
    }

    /** A rival may draw the chosen circuit's tail as a wide, slow arc, which says nothing new about the other processes. */
    private boolean isTailInDisguise(PhysicalPart part, FitAnatomy rival, double logDistance) {
        return chosen.hasTail()
                && part.equals(rival.processes().getLast())
                && part.frequency(rival.fit().values())
                        < parts.getLast().frequency(chosen.fit().values())
                && logDistance > Math.log(10);
    }

    public Value.Quantity seriesResistance() {
        return series;
    }

    public Value.Quantity polarisationResistance() {
        return polarisation;
    }

    /** From the fastest to the slowest. */
    public List<Process> processes() {
        List<Process> processes = new ArrayList<>();
        for (PhysicalPart part : parts) {
            int k = processes.size();
            processes.add(new Process(
                    part,
                    covering(Unit.OHM, part::resistance, rival -> rival.shares.get(k).ohm),
                    covering(Unit.HERTZ, part::frequency, rival -> rival.shares.get(k).hertz),
                    covering(
                            Unit.FARAD,
                            part::capacitance,
                            rival -> Math.copySign(
                                    rival.shares.get(k).farad(),
                                    part.capacitance(chosen.fit().values())))));
        }
        return processes;
    }

    private Value.Quantity covering(Unit unit, ToDoubleFunction<double[]> ofValues, ToDoubleFunction<Account> ofRival) {
        Value.Quantity quantity = chosen.derived(unit, ofValues);
        if (Double.isNaN(quantity.value())) {
            return Value.of(Double.NaN, unit);
        }
        double spread = quantity.stderr();
        for (Account rival : rivals) {
            double gap = Math.abs(ofRival.applyAsDouble(rival) - quantity.value());
            spread = Double.isFinite(gap) ? Math.max(spread, gap) : spread;
        }
        return Value.of(quantity.value(), unit, spread);
    }

    /** The first rival that disagrees on the series or the polarisation resistance, and how, in words. */
    public Optional<String> disagreement() {
        return first(this::differenceOfTotals);
    }

    /** The same for how the polarisation is shared among the processes. */
    public Optional<String> otherSplit() {
        return first(this::differenceOfShares);
    }

    private Optional<String> first(Function<Account, Optional<String>> difference) {
        for (Account rival : rivals) {
            Optional<String> text = difference.apply(rival);
            if (text.isPresent()) {
                return Optional.of(rival.reading.fit().circuit().root() + " fits as well, and gives " + text.get());
            }
        }
        return Optional.empty();
    }

    private Optional<String> differenceOfTotals(Account rival) {
        double atTheTop =
                chosen.fit().data().sorted().modulus(chosen.fit().data().size() - 1);
        if (differ(own.series, rival.series, TOTAL_SLACK, atTheTop)) {
            return Optional.of(against("a series resistance", rival.series, own.series, Unit.OHM));
        }
        if (differ(own.polarisation, rival.polarisation, TOTAL_SLACK, Math.abs(own.series))) {
            return Optional.of(against("a polarisation resistance", rival.polarisation, own.polarisation, Unit.OHM));
        }
        return Optional.empty();
    }

    private Optional<String> differenceOfShares(Account rival) {
        for (int k = 0; k < parts.size(); k++) {
            Share ours = own.shares.get(k);
            Share theirs = rival.shares.get(k);
            String process = "the process at " + Si.format(ours.hertz, Unit.HERTZ, 2);
            if (differ(ours.ohm, theirs.ohm, PROCESS_SLACK, Math.abs(own.polarisation))) {
                return Optional.of(against(process + " a resistance", theirs.ohm, ours.ohm, Unit.OHM));
            }
            if (Math.abs(ours.ohm) > MINOR * Math.abs(own.polarisation)
                    && Math.abs(Math.log(theirs.hertz / ours.hertz)) > Math.log(FREQUENCY_SLACK)) {
                return Optional.of(process + " a frequency of " + Si.format(theirs.hertz, Unit.HERTZ, 2));
            }
        }
        return Optional.empty();
    }

    private static boolean differ(double ours, double theirs, double factor, double around) {
        double gap = Math.abs(ours - theirs);
        return gap > (factor - 1) * Math.min(Math.abs(ours), Math.abs(theirs)) && !(gap <= MINOR * around);
    }

    private static String against(String what, double theirs, double ours, Unit unit) {
        return what + " of " + Si.format(theirs, unit, 3) + " in place of " + Si.format(ours, unit, 3);
    }
}
