package org.argand.fitting.internal.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.circuit.Node;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.circuit.FittedCircuit;
import org.argand.fitting.internal.solve.ConstrainedModel;
import org.argand.fitting.internal.solve.Constraint;
import org.argand.fitting.internal.solve.FitVariable;
import org.argand.fitting.internal.solve.Minimum;
import org.argand.fitting.internal.solve.Uncertainty;

/** What a fit's standard errors cannot say: that the circuit misses the data, or that quite other values fit too. */
public final class Diagnosis {
    /** Systematic residuals above this rms share of |Z| earn a warning, and smaller ones a remark. */
    static final double NOTABLE_RMS = 0.02;
    /** Residuals this large are no fit, however random they look. */
    private static final double HOPELESS_RMS = 0.15;

    /** A rival is another solution if it moves a parameter by more than so many standard errors. */
    private static final double APART = 5;

    private Diagnosis() {}

    /** The solver's notices, and those on the residuals, on rival minima, on ties and on constraints. */
    public static List<Notice> of(Solution solution, Uncertainty uncertainty, double chi2) {
        List<Notice> notices = new ArrayList<>(solution.notices());
        misfit(solution, uncertainty.values(), chi2).ifPresent(notices::add);
        rival(solution, uncertainty).ifPresent(notices::add);
        swappedArcs(solution.objective().rules.circuit(), uncertainty).ifPresent(notices::add);
        notices.addAll(tiesAcrossUnits(solution.objective().rules.variables()));
        for (Constraint constraint : solution.objective().rules.constraints()) {
            double excess = constraint.excess(uncertainty.values());
            if (!(excess <= 0)) {
                throw new InputException("no fit was found that keeps the constraint " + constraint.text()
                        + "; check it against the bounds, the fixed values and the other constraints");
            }
            if (constraint.mixesUnits()) {
                notices.add(
                        Notice.warning(
                                "The two sides of the constraint " + constraint.text()
                                        + " have different units. Only their numbers in SI units are compared; check that this is meant."));
            }
            if (excess > -2 * ConstrainedModel.MARGIN) {
                notices.add(Notice.warning("The fit ended on the constraint " + constraint.text()
                        + ", so the standard errors are only a guide."));
            }
        }
        return notices;
    }

    /** A held exponent does not say which arc is meant: the search gives it, and its names, to the arc that it suits best. */
    private static Optional<Notice> swappedArcs(Circuit circuit, Uncertainty uncertainty) {
        double[] values = uncertainty.values();
        BitSet held = new BitSet();
        for (int i = 0; i < values.length; i++) {
            held.set(i, uncertainty.status(i) == FittedCircuit.Status.FIXED);
        }
        if (held.isEmpty()) {
            return Optional.empty();
        }
        for (Node group : Parts.all(circuit.root())) {
            List<Node> arcs = group.children().stream()
                    .filter(child -> Parts.isArc(Parts.shape(child)) && Parts.parameters(circuit, child).length == 3)
                    .toList();
            for (int k = 1; k < arcs.size(); k++) {
                // Each has Q, n and R.
                int[] a = Parts.parameters(circuit, arcs.get(k - 1));
                int[] b = Parts.parameters(circuit, arcs.get(k));
                boolean byExponents =
                        (held.get(a[1]) != held.get(b[1]) || held.get(a[1]) && values[a[1]] != values[b[1]])
                                && IntStream.of(a[0], a[2], b[0], b[2]).noneMatch(held::get);
                if (byExponents && logTimeConstant(a, values) > logTimeConstant(b, values)) {
                    return Optional.of(
                            Notice.warning(Circuit.of(arcs.get(k - 1)).text() + " is slower than "
                                    + Circuit.of(arcs.get(k)).text()
                                    + ", so the arcs may have traded names: a held exponent goes to the arc that it suits best."
                                    + " If that is not meant, give one of the resistances limits."));
                }
            }
        }
        return Optional.empty();
    }

    private static double logTimeConstant(int[] arc, double[] values) {
        return Math.log(values[arc[0]] * values[arc[2]]) / values[arc[1]];
    }

    private static List<Notice> tiesAcrossUnits(List<FitVariable> variables) {
        List<Notice> notices = new ArrayList<>();
        for (FitVariable follower : variables) {
            FitVariable master = follower.master() < 0 ? follower : variables.get(follower.master());
            if (!follower.limits().unit().equals(master.limits().unit())) {
                notices.add(
                        Notice.warning(
                                follower.name() + " is tied to " + master.name()
                                        + ", which has another unit. Only their numbers in SI units follow each other; check that this is meant."));
            }
        }
        return notices;
    }

    private static Optional<Notice> misfit(Solution solution, double[] values, double chi2OfAll) {
        Objective objective = solution.objective();
        Spectrum data = objective.target.withoutOutliers();
        double chi2 = data.size() == objective.target.size()
                ? chi2OfAll
                : Misfit.chi2(data, Misfit.model(objective.rules.circuit(), values, data.frequenciesHz()));
        double rms = Math.sqrt(chi2 / (2 * data.size()));

        if (rms > HOPELESS_RMS) {
            return Optional.of(Notice.warning("The circuit does not describe the data: it misses them by " + size(rms)
                    + (isActive(data) && Arrays.stream(values).allMatch(value -> value >= 0)
                            ? ". Re Z is negative in places, which elements with positive values cannot follow; check the sign, allow a negative resistance with bounds, or leave those points out."
                            : ". Validate the data, and try 'suggest' for another circuit.")));
        }
        if (rms < Target.RESOLUTION) {
            return Optional.empty();
        }
        if (!objective.isSystematic(solution.minimum())) {
            return outlier(solution);
        }
        String text = "The residuals, " + size(rms)
                + ", follow a curve and are not just noise: the circuit misses something in the data,"
                + " so the values are less certain than their standard errors say.";
        return Optional.of(rms > NOTABLE_RMS ? Notice.warning(text) : Notice.info(text));
    }

    private static String size(double rms) {
        return Si.format(100 * rms, Unit.PERCENT, 2) + " of |Z| (rms)";
    }

    private static boolean isActive(Spectrum data) {
        return data.select(i -> data.real(i) < -0.1 * data.modulus(i)).size() > data.size() / 10;
    }

    /** Among 20 points or more, noise gives one of them half of the cost less than once in 10 000 fits. */
    private static Optional<Notice> outlier(Solution solution) {
        Target target = solution.objective().target;
        int points = target.size();
        double[] residuals = solution.objective().residuals(solution.minimum().point());
        for (int i = 0; i < points && points >= 20; i++) {
            double square = residuals[i] * residuals[i] + residuals[points + i] * residuals[points + i];
            if (square > solution.minimum().cost() / 2
                    && target.trust[i] == 1
                    && Math.sqrt(square) > NOTABLE_RMS * target.scale()) {
                return Optional.of(
                        Notice.warning("The point at " + Si.format(target.spectrum.frequencyHz(i), Unit.HERTZ)
                                + " makes up most of the misfit, and so bends the values and widens their errors."
                                + " If it is an outlier, mask it or set loss to cauchy."));
            }
        }
        return Optional.empty();
    }

    private static Optional<Notice> rival(Solution solution, Uncertainty uncertainty) {
        Objective objective = solution.objective();
        double limit = solution.minimum().cost() * (1 + 4.0 / objective.degreesOfFreedom());
        for (Minimum rival : solution.rivals()) {
            if (rival.cost() > limit
                    || differences(rival.point(), objective, uncertainty).isEmpty()) {
                continue;
            }
            double[] point = rival.point().clone();
            double cost = objective.descent().minimise(point, 1e-8, 100);
            String differences = differences(point, objective, uncertainty);
            if (cost <= limit && !differences.isEmpty()) {
                return Optional.of(Notice.warning("A quite different solution fits about as well, with " + differences
                        + ". The standard errors do not cover it. Choose one with bounds or a constraint."));
            }
        }
        return Optional.empty();
    }

    /** The first few values of another point that lie far outside the fit's errors, in words. */
    private static String differences(double[] point, Objective objective, Uncertainty uncertainty) {
        double[] values = uncertainty.values();
        double[] others = objective.coordinates().values(objective.matched(point, uncertainty.point()));
        List<String> far = new ArrayList<>();
        for (int i = 0; i < values.length && far.size() < 4; i++) {
            if (Math.abs(others[i] - values[i]) > Math.max(0.01 * Math.abs(values[i]), APART * uncertainty.stderr(i))
                    && uncertainty.status(i) == FittedCircuit.Status.FREE) {
                far.add(objective.coordinates().variable(i).describe(others[i]));
            }
        }
        return String.join(", ", far);
    }
}
