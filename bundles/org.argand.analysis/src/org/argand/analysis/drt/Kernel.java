package org.argand.analysis.drt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.analysis.internal.spectra.Weighted;
import org.argand.core.Spectrum;
import org.argand.core.internal.linear.Vectors;

/**
 * Z = R + jωL + 1/(jωC) + Σₖ Rₖ/(1 + jωτₖ) as columns whose coefficients are all non-negative. A signed quantity is the
 * difference of two columns. Each Rₖ is in units of |Z| at ω = 1/τₖ, so small and large arcs are smoothed alike.
 */
final class Kernel {
    /** Nodes lie at τ = 10^(k/10) s, so that the distributions of different spectra share them. */
    static final int PER_DECADE = 10;

    /** The spacing of the nodes in ln τ. */
    static final double STEP = Math.log(10) / PER_DECADE;

    /** The nodes reach about this factor past 1/ω at both ends, for the flanks of arcs that the band cuts off. */
    private static final double REACH = 2 * Math.PI;

    private enum Role {
        RELAXATION,
        RESISTANCE,
        INDUCTANCE,
        ELASTANCE
    }

    /** A coefficient of 1 adds {@code unit} to the quantity; {@code node} is for relaxations only. */
    private record Unknown(Role role, int node, double unit) {}

    /** A solution in physical units; {@code resistances} has one Rₖ for each node. */
    record Parts(double resistance, double inductance, double elastance, double[] resistances) {}

    final boolean signed;
    final Weighted data;
    final double[] taus;
    final double[][] columns;
    /** |Z| at each node. */
    final double[] scales;

    private final List<Unknown> unknowns = new ArrayList<>();

    /** For points in rising frequency. */
    Kernel(Spectrum sorted, Drt options) {
        signed = options.isSigned();
        data = new Weighted(sorted);
        int first = (int) Math.round(Math.log(fastest() / REACH) / STEP);
        int last = (int) Math.round(Math.log(slowest() * REACH) / STEP);
        taus = new double[last - first + 1];
        Arrays.setAll(taus, k -> Math.pow(10, (double) (first + k) / PER_DECADE));
        scales = scales();
        List<double[]> list = new ArrayList<>();
        for (double sign : signed ? new double[] {1, -1} : new double[] {1}) {
            for (int k = 0; k < taus.length; k++) {
                add(list, data.lowPass(taus[k]), new Unknown(Role.RELAXATION, k, sign * scales[k]));
            }
            add(list, data.resistance(), new Unknown(Role.RESISTANCE, 0, sign / Weighted.peak(data.resistance())));
        }
        if (options.hasInductance()) {
            // Real leads lose energy through eddy currents: the second column is an inductance with R in parallel.
            double[] lossy = data.highPass(fastest());
            Vectors.scale(lossy, 1 / fastest());
            for (double[] column : List.of(data.inductance(), lossy)) {
                add(list, column, new Unknown(Role.INDUCTANCE, 0, 1 / Weighted.peak(column)));
            }
        }
        if (options.hasCapacitance()) {
            add(list, data.elastance(), new Unknown(Role.ELASTANCE, 0, 1 / Weighted.peak(data.elastance())));
        }
        columns = list.toArray(double[][]::new);
    }

    private void add(List<double[]> list, double[] column, Unknown unknown) {
        Vectors.scale(column, unknown.unit);
        list.add(column);
        unknowns.add(unknown);
    }

    /** The geometric mean of |Z| near each node, so that neither noise nor gaps between points make it rough. */
    private double[] scales() {
        double[] logTaus = new double[data.size()];
        double[] logModuli = new double[data.size()];
        Arrays.setAll(logTaus, i -> -Math.log(data.omega(i)));
        Arrays.setAll(logModuli, i -> Math.log(data.modulus(i)));
        double[] found = new double[taus.length];
        for (int k = 0; k < found.length; k++) {
            double logTau = Math.log(taus[k]);
            double sum = 0;
            double weights = 0;
            for (int i = 0; i < logTaus.length; i++) {
                double bell = 1 / (1 + (logTau - logTaus[i]) * (logTau - logTaus[i]));
                sum += bell * bell * bell * logModuli[i];
                weights += bell * bell * bell;
            }
            found[k] = Math.exp(sum / weights);
        }
        return found;
    }

    /** 1/ωmax. */
    double fastest() {
        return 1 / data.omega(data.size() - 1);
    }

    /** 1/ωmin. */
    double slowest() {
        return 1 / data.omega(0);
    }

    boolean isMeasured(double tau) {
        return tau >= fastest() && tau <= slowest();
    }

    /** The nearest node. */
    int node(double tau) {
        return Math.clamp(Math.round(Math.log(tau / taus[0]) / STEP), 0, taus.length - 1);
    }

    /** The ridge that makes the objective (1/N)·Σ|ΔZ/Z|² + λ·∫(γ/|Z|)² d ln τ. The series terms are free. */
    double[] ridge(double lambda) {
        double[] ridge = new double[columns.length];
        Arrays.setAll(ridge, j -> unknowns.get(j).role == Role.RELAXATION ? lambda * data.size() / STEP : 1e-12);
        return ridge;
    }

    /** The columns of the positive series terms. */
    List<double[]> seriesColumns() {
        return IntStream.range(0, columns.length)
                .filter(j -> unknowns.get(j).role != Role.RELAXATION && unknowns.get(j).unit > 0)
                .mapToObj(j -> columns[j])
                .toList();
    }

    /**
     * How much evidence a column needs, from 0 to 1. Negative terms can ring, and a relaxation above the band with an inductance
     * can pose as a resistance. That doubt sets in as smoothly as the kernel itself, since γ would pile up before a step.
     */
    double doubt(int column) {
        Unknown unknown = unknowns.get(column);
        if (unknown.unit < 0) {
            return 1;
        }
        return unknown.role == Role.RELAXATION ? 1 / (1 + Math.pow(taus[unknown.node] / fastest(), 2)) : 0;
    }

    Parts parts(double[] coefficients) {
        double[] series = new double[Role.values().length];
        double[] resistances = new double[taus.length];
        for (int j = 0; j < coefficients.length; j++) {
            Unknown unknown = unknowns.get(j);
            if (unknown.role == Role.RELAXATION) {
                resistances[unknown.node] += unknown.unit * coefficients[j];
            } else {
                series[unknown.role.ordinal()] += unknown.unit * coefficients[j];
            }
        }
        return new Parts(
                series[Role.RESISTANCE.ordinal()],
                series[Role.INDUCTANCE.ordinal()],
                series[Role.ELASTANCE.ordinal()],
                resistances);
    }
}
