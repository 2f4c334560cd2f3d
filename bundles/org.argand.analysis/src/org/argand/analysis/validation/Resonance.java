package org.argand.analysis.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.argand.analysis.internal.spectra.Weighted;
import org.argand.core.Complex;
import org.argand.core.internal.linear.Cholesky;
import org.argand.core.internal.linear.Vectors;

/**
 * A stable pair of complex poles, (a + b·jx)/(1 + 2ζ·jx − x²) with x = ω/ω₀ and ζ > 0. Coils, crystals and cables resonate:
 * that is causal, but no sum of RC terms follows it.
 */
record Resonance(double omega, double damping) {
    /** RC terms follow anything more damped than this. */
    private static final double MOST_DAMPING = 0.6;
    /** A resonance must remove all but this share of χ². */
    private static final double LEFT_OVER = 0.5;
    /** A resonance must show, beyond its two strongest points, with this many standard deviations. */
    private static final double SUPPORT = 8;

    private static final int MAX_CHECKS = 25;
    /** Points closer than this in ln ω may belong to a narrow sweep over a sharp resonance, such as a crystal's. */
    private static final double NARROW = 0.003;

    List<double[]> columns(Weighted data) {
        double[] first =
                data.column(w -> new Complex(1 - w * w / (omega * omega), 2 * damping * w / omega).reciprocal());
        double[] second = new double[first.length];
        for (int i = 0; i < data.size(); i++) {
            second[2 * i] = -first[2 * i + 1] * data.omega(i) / omega;
            second[2 * i + 1] = first[2 * i] * data.omega(i) / omega;
        }
        return List.of(first, second);
    }

    /** The known resonances, refined, and one more; empty if the data have no more. */
    static Optional<List<Resonance>> oneMore(Weighted data, List<Resonance> known) {
        RidgeFit before = causalFit(data, known);
        Resonance found = refined(data, before, roughly(data, before));
        double chi2 = Vectors.dot(before.residuals(), before.residuals());
        double[] explained = found.explained(data, before);
        double[] after = Vectors.difference(before.residuals(), explained);
        double left = Vectors.dot(after, after);
        if (left > LEFT_OVER * chi2 || !isBroad(explained, left / before.freedom())) {
            return Optional.empty();
        }
        List<Resonance> all = new ArrayList<>(known);
        all.add(found);
        for (int k = 0; k < all.size(); k++) {
            all.set(k, refined(data, all, k));
        }
        return Optional.of(all);
    }

    /** An outlier can be matched by a pole that is too sharp to reach its neighbours. */
    private static boolean isBroad(double[] explained, double variance) {
        double[] squares = new double[explained.length / 2];
        Arrays.setAll(squares, i -> Weighted.square(explained, i));
        Arrays.sort(squares);
        return Arrays.stream(squares, 0, squares.length - 2).sum() > SUPPORT * SUPPORT * variance;
    }

    private static RidgeFit causalFit(Weighted data, List<Resonance> resonances) {
        return causalFit(data, resonances, Double.NaN);
    }

    private static RidgeFit causalFit(Weighted data, List<Resonance> resonances, double lambda) {
        CausalBasis basis = CausalBasis.of(data, resonances);
        double[][] causal = Arrays.copyOf(basis.columns(), basis.causal());
        return new RidgeFit(
                RidgeFit.Equations.of(causal, basis.free(), data.target(), new BitSet()), causal.length, lambda);
    }

    /** Refines one of several against the rest, at the penalty that suits them all. */
    private static Resonance refined(Weighted data, List<Resonance> all, int index) {
        List<Resonance> others = new ArrayList<>(all);
        Resonance one = others.remove(index);
        return refined(data, causalFit(data, others, causalFit(data, all).lambda()), one);
    }

    private static Resonance roughly(Weighted data, RidgeFit fit) {
        int worst = Weighted.peakPoint(fit.residuals());
        Resonance best = new Resonance(data.omega(worst), 0.1);
        double most = 0;
        for (int i = Math.max(0, worst - 2); i < Math.min(data.size() - 1, worst + 2); i++) {
            double spacing = spacing(data, data.omega(i));
            double[] dampings = spacing > NARROW
                    ? new double[] {0.003, 0.03, 0.2}
                    : new double[] {spacing / 10, spacing, 10 * spacing, 0.003, 0.03, 0.2};
            for (double damping : dampings) {
                Resonance tried = new Resonance(Math.sqrt(data.omega(i) * data.omega(i + 1)), damping);
                double gain = tried.gain(data, fit);
                if (gain > most) {
                    most = gain;
                    best = tried;
                }
            }
        }
        return best;
    }

    /** The step in ln ω between the points around this frequency. */
    private static double spacing(Weighted data, double omega) {
        int above = 1;
        while (above < data.size() - 1 && data.omega(above) <= omega) {
            above++;
        }
        return Math.log(data.omega(above) / data.omega(above - 1));
    }

    /** Nelder-Mead over ln ω₀ and ζ, of which the model is a smooth function near the pole. */
    private static Resonance refined(Weighted data, RidgeFit fit, Resonance start) {

        double spacing = spacing(data, start.omega);
        double size = Math.max(start.damping / 2, spacing > NARROW ? 0.01 : spacing / 4);
        // The optimiser does not pass its step count to the checker, so the checks, about one a step, are counted here.
        int[] checks = {0};
        double[] best = new SimplexOptimizer((step, was, now) -> ++checks[0] > MAX_CHECKS)
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(x -> -at(data, x).gain(data, fit)),
                        GoalType.MINIMIZE,
                        new InitialGuess(new double[] {Math.log(start.omega), start.damping}),
                        new NelderMeadSimplex(new double[] {size, -size}))
                .getPoint();
        return at(data, best);
    }

    /** The lowest octaves are out of bounds, since drift looks like a resonance there. */
    private static Resonance at(Weighted data, double[] point) {
        double highest = data.omega(data.size() - 1);
        double lowest = data.omega(0) * Math.min(5, Math.pow(highest / data.omega(0), 0.1));
        return new Resonance(
                Math.clamp(Math.exp(point[0]), lowest, 3 * highest),
                Math.clamp(Math.abs(point[1]), 1e-7, MOST_DAMPING));
    }

    private double gain(Weighted data, RidgeFit fit) {
        return Vectors.dot(explained(data, fit), data.target());
    }

    /** By how much the residuals of a fit fall when this resonance is added to it. */
    private double[] explained(Weighted data, RidgeFit fit) {
        double[][] columns = columns(data).toArray(double[][]::new);
        double[][] remainders = {fit.remainder(columns[0]), fit.remainder(columns[1])};
        double[][] gram = {Vectors.project(remainders, columns[0]), Vectors.project(remainders, columns[1])};
        double[] ridge = {1e-12 * Vectors.dot(columns[0], columns[0]), 1e-12 * Vectors.dot(columns[1], columns[1])};
        return Vectors.combine(remainders, Cholesky.of(gram, ridge).solve(Vectors.project(columns, fit.residuals())));
    }
}
