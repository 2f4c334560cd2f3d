package org.argand.analysis.drt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.argand.core.internal.linear.Cholesky;
import org.argand.core.internal.linear.Vectors;

/**
 * Fits a sum of {@link ArcTerm}s with weights 1/|Z| by Levenberg-Marquardt within bounds. Term j has the parameters 3j to
 * 3j + 2: its amplitude, ln τ and its exponent. No amplitude changes its sign. It stops when χ² gains under σ²/5.
 */
final class ArcFit {
    /** An arc may lie this factor beyond 1/ωmin. */
    static final double FURTHEST = 20;

    private static final int MAX_STEPS = 40;

    /** The fitted terms, with the standard errors of each one's amplitude and exponent for unit noise. */
    record Fitted(List<ArcTerm> terms, double chi2, double[] amplitudeErrors, double[] exponentErrors) {}

    private final Kernel kernel;
    private final double tolerance;
    private final TermColumns model;

    ArcFit(Kernel kernel, double noise) {
        this.kernel = kernel;
        tolerance = noise * noise / 5;
        model = new TermColumns(kernel.data);
    }

    /** The model at one set of parameters. */
    private record State(double[] values, double[] residuals, double chi2) {}

    Fitted fit(List<ArcTerm> start) {
        return fitted(start, descend(start, Double.POSITIVE_INFINITY));
    }

    /** The fit, if it brings χ² below the goal. */
    Optional<Fitted> fit(List<ArcTerm> start, double goal) {
        return Optional.of(descend(start, goal))
                .filter(state -> state.chi2 < goal)
                .map(state -> fitted(start, state));
    }

    /** Gives up early if, at its present pace, it cannot bring χ² down to the goal. */
    private State descend(List<ArcTerm> start, double goal) {
        double[] low = new double[3 * start.size()];
        double[] high = new double[low.length];
        State state = evaluate(start, bounded(start, low, high));
        double damping = 1e-4;
        for (int step = 0; step < MAX_STEPS; step++) {
            double[] slopes = slopes(start, state, low, high);
            int[] free = free(state, slopes, low, high);
            double[][] gram = gram(free);
            double[] gradient = new double[free.length];
            Arrays.setAll(gradient, k -> slopes[free[k]]);
            State next = state;
            while (damping < 1e6) {
                double[] change = Cholesky.of(gram, ridge(gram, damping)).solve(gradient);
                double[] values = state.values.clone();
                for (int k = 0; k < free.length; k++) {
                    values[free[k]] = Math.clamp(values[free[k]] + change[k], low[free[k]], high[free[k]]);
                }
                State tried = evaluate(start, values);
                if (tried.chi2 <= state.chi2) {
                    next = tried;
                    break;
                }
                damping *= 8;
            }
            boolean settled = next == state || state.chi2 - next.chi2 <= (damping < 1e-2 ? tolerance : tolerance / 100);
            boolean hopeless = step >= 3 && next.chi2 - goal > MAX_STEPS / 2 * (state.chi2 - next.chi2);
            state = next;
            damping = Math.max(damping / 6, 1e-10);
            if (settled || hopeless) {
                break;
            }
        }
        return state;
    }

    /** Fills in the bounds, and returns the start values within them. */
    private double[] bounded(List<ArcTerm> terms, double[] low, double[] high) {
        double[] values = new double[low.length];
        for (int j = 0; j < terms.size(); j++) {
            ArcTerm term = terms.get(j);
            boolean arc = term.kind() == ArcTerm.Kind.ARC;
            low[3 * j] = term.amplitude() < 0 ? Double.NEGATIVE_INFINITY : 0;
            high[3 * j] = term.amplitude() < 0 ? 0 : Double.POSITIVE_INFINITY;
            low[3 * j + 1] = Math.log(arc ? kernel.taus[0] : term.tau());
            high[3 * j + 1] = Math.log(arc ? FURTHEST * kernel.slowest() : term.tau());
            low[3 * j + 2] = term.ideal() ? 1 : leastExponent(term.kind());
            high[3 * j + 2] = 1;
            values[3 * j] = term.amplitude();
            values[3 * j + 1] = Math.clamp(Math.log(term.tau()), low[3 * j + 1], high[3 * j + 1]);
            values[3 * j + 2] = Math.clamp(term.exponent(), low[3 * j + 2], 1);
        }
        return values;
    }

    /** Below these a term is so flat that it can stand in for a resistance. */
    private static double leastExponent(ArcTerm.Kind kind) {
        return switch (kind) {
            case INDUCTANCE -> 0.6;
            case ARC -> 0.4;
            case TAIL, RESISTANCE -> 0.2;
        };
    }

    /** Jᵀr at the state that was evaluated last; zero for the parameters that are held. */
    private double[] slopes(List<ArcTerm> terms, State state, double[] low, double[] high) {
        for (int j = 0; j < terms.size(); j++) {
            if (terms.get(j).kind() == ArcTerm.Kind.ARC || !terms.get(j).ideal()) {
                model.differentiate(terms.get(j).kind(), state.values, 3 * j);
            }
        }
        double[] slopes = new double[low.length];
        Arrays.setAll(slopes, k -> low[k] == high[k] ? 0 : Vectors.dot(model.column(k), state.residuals));
        return slopes;
    }

    /** The parameters that matter and that the gradient does not press against a bound. */
    private static int[] free(State state, double[] slopes, double[] low, double[] high) {
        int[] free = new int[low.length];
        int count = 0;
        for (int k = 0; k < low.length; k++) {
            double slope = slopes[k];
            if (slope > 0 && state.values[k] < high[k] || slope < 0 && state.values[k] > low[k]) {
                free[count++] = k;
            }
        }
        return Arrays.copyOf(free, count);
    }

    private double[][] gram(int[] free) {
        double[][] columns = new double[free.length][];
        Arrays.setAll(columns, k -> model.column(free[k]));
        return Vectors.gram(columns);
    }

    private static double[] ridge(double[][] gram, double damping) {
        double[] ridge = new double[gram.length];
        Arrays.setAll(ridge, k -> damping * gram[k][k]);
        return ridge;
    }

    private Fitted fitted(List<ArcTerm> start, State last) {
        double[] low = new double[last.values.length];
        double[] high = new double[low.length];
        bounded(start, low, high);
        State state = evaluate(start, last.values);
        int[] free = free(state, slopes(start, state, low, high), low, high);
        double[][] gram = gram(free);
        double[] variances = Cholesky.of(gram, ridge(gram, 1e-13)).inverseDiagonal();
        double[] errors = new double[state.values.length];
        for (int k = 0; k < free.length; k++) {
            errors[free[k]] = Math.sqrt(variances[k]);
        }
        List<ArcTerm> terms = new ArrayList<>();
        double[] amplitudeErrors = new double[start.size()];
        double[] exponentErrors = new double[start.size()];
        for (int j = 0; j < start.size(); j++) {
            terms.add(
                    start.get(j).with(state.values[3 * j], Math.exp(state.values[3 * j + 1]), state.values[3 * j + 2]));
            amplitudeErrors[j] = errors[3 * j];
            exponentErrors[j] = errors[3 * j + 2];
        }
        return new Fitted(terms, state.chi2, amplitudeErrors, exponentErrors);
    }

    private State evaluate(List<ArcTerm> terms, double[] values) {
        double[] residuals = kernel.data.target().clone();
        for (int j = 0; j < terms.size(); j++) {
            Vectors.add(residuals, -values[3 * j], model.shape(terms.get(j).kind(), values, 3 * j));
        }
        return new State(values, residuals, Vectors.dot(residuals, residuals));
    }
}
