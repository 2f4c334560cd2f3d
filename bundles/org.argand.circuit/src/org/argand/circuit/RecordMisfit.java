package org.argand.circuit;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.argand.circuit.internal.numerics.Convolution;
import org.argand.circuit.internal.numerics.Mode;
import org.argand.core.Complex;
import org.argand.core.DotProduct;
import org.argand.core.InputException;
import org.argand.core.Progress;
import org.argand.core.TimeRecord;
import org.argand.core.internal.linear.Householder;

/**
 * The misfit of any circuit to a time record, reduced to a few hundred residuals with the same sum of squares as those of
 * all samples. A fit then costs the same whatever the record's length.
 *
 * <p>The voltage is linear in Z at the fixed nodes of a contour, so one QR factorisation of that linear map serves all
 * circuits and values. The open-circuit voltage, and its drift if wanted, always take their best values. Poles far from
 * the negative real axis are missed, so check a result that may ring with {@link TimeResponse#voltage}.
 */
public final class RecordMisfit {
    private static final int BLOCK = 1024;

    private final Convolution convolution;
    private final List<Mode> nodes;
    private final int baselines;
    /** The baselines, two columns a node, and the voltage; triangular once reduced. */
    private final double[][] columns;

    private int rows;

    private RecordMisfit(TimeRecord measured, Interpolation between, boolean drift, Progress progress) {
        convolution = new Convolution(measured, between == Interpolation.LINEAR);
        nodes = Mode.contour(convolution.earliestS(), convolution.latestS(), Mode.COARSE);
        baselines = drift ? 2 : 1;
        int width = baselines + 2 * nodes.size() + 1;
        columns = new double[width][width + BLOCK];
        convolution.run(nodes, (sample, stateRe, stateIm) -> {
            columns[0][rows] = 1;
            columns[1][rows] = measured.timeS(sample) - measured.timeS(0);
            for (int k = 0; k < stateRe.length; k++) {
                columns[baselines + 2 * k][rows] = stateRe[k];
                columns[baselines + 2 * k + 1][rows] = -stateIm[k];
            }
            columns[width - 1][rows] = measured.voltageV(sample) - measured.voltageV(0);
            rows++;
            if (rows == width + BLOCK || sample == measured.size() - 1) {
                progress.checkCancelled();
                progress.report((double) sample / measured.size(), "Reducing the record");
                reduce();
            }
        });
    }

    /**
     * Reduces the record's first voltage channel.
     *
     * @param drift whether the open-circuit voltage may move along a straight line in time
     * @throws InputException if time goes backwards
     */
    public static RecordMisfit of(TimeRecord measured, Interpolation between, boolean drift, Progress progress) {
        return new RecordMisfit(measured, between, drift, progress);
    }

    private void reduce() {
        for (int k = 0; k < Math.min(rows, columns.length); k++) {
            Householder.eliminate(columns, k + 1, columns[k], k, rows);
        }
        rows = Math.min(rows, columns.length);
    }

    /** The number of reduced residuals. Statistics must count the record's samples instead. */
    public int size() {
        return rows - baselines;
    }

    /** The reduced residuals of a circuit, in volt. */
    public double[] residuals(Circuit circuit, double[] values) {
        double[] residuals = response(s -> circuit.impedance(s, values));
        double[] voltage = columns[columns.length - 1];
        Arrays.setAll(residuals, i -> residuals[i] - voltage[baselines + i]);
        return residuals;
    }

    /** The chain of R, L, C and RC pairs, with time constants that the record spans, that follows it best: a fit with no model. */
    public LumpedCircuit lumped() {
        Relaxations basis =
                Relaxations.plain().with(Relaxations.Kind.RC, convolution.shortestS() / 2, convolution.latestS(), 6);
        // Between jumps of the current an inductor shows nothing, and its weight would be fitted to rounding errors.
        boolean seesInductance =
                norm(response(s -> s)) * convolution.shortestS() > 1e-7 * norm(response(s -> Complex.ONE));
        Relaxations seen = new Relaxations(basis.terms().stream()
                .filter(term -> seesInductance || term.kind() != Relaxations.Kind.INDUCTOR)
                .toList());
        return LumpedCircuit.of(seen.fittedTo(
                term -> response(term::impedance), Arrays.copyOfRange(columns[columns.length - 1], baselines, rows)));
    }

    private static double norm(double[] values) {
        return Math.sqrt(DotProduct.of(values, values));
    }

    private double[] response(UnaryOperator<Complex> impedance) {
        double[] response = new double[size()];
        for (int k = 0; k < nodes.size(); k++) {
            Mode node = nodes.get(k);
            Complex amplitude = impedance.apply(node.rate()).over(node.rate()).times(node.amplitude());
            double[] byReal = columns[baselines + 2 * k];
            double[] byImaginary = columns[baselines + 2 * k + 1];
            for (int i = 0; i < Math.min(response.length, 2 * k + 2); i++) {
                response[i] += amplitude.re() * byReal[baselines + i] + amplitude.im() * byImaginary[baselines + i];
            }
        }
        return response;
    }
}
