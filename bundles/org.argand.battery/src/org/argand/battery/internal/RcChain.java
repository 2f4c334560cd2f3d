package org.argand.battery.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.argand.core.Complex;
import org.argand.core.Progress;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.circuit.Parameter;
import org.argand.fitting.LeastSquares;

/**
 * Z = R₀ + Σ Rₖ/(1 + jωτₖ), the model that battery management systems run.
 *
 * @param values R₀, and then Rₖ and τₖ of each pair from the fastest, in ohm and seconds; all are positive
 */
record RcChain(double[] values) {
    /** A time constant may lie this factor outside the band: further out, R and τ cannot be told apart. */
    private static final double REACH = 2;

    /** A pair keeps at least this share of |Z|, so that its logarithm can be interpolated. */
    private static final double SMALLEST = 1e-4;

    /** Fits all points, weighted by 1/|Z|. */
    static RcChain fit(Spectrum spectrum, int pairs, Progress progress) {
        double fastest = 1 / (2 * Math.PI * spectrum.maxFrequencyHz());
        double slowest = 1 / (2 * Math.PI * spectrum.minFrequencyHz());
        double least = IntStream.range(0, spectrum.size())
                .mapToDouble(spectrum::modulus)
                .min()
                .orElseThrow();
        double most = IntStream.range(0, spectrum.size())
                .mapToDouble(spectrum::modulus)
                .max()
                .orElseThrow();
        Parameter resistance =
                new Parameter("R", Unit.OHM, Parameter.Scale.LOGARITHMIC, SMALLEST * least, Double.POSITIVE_INFINITY);
        Parameter tau =
                new Parameter("tau", Unit.SECOND, Parameter.Scale.LOGARITHMIC, fastest / REACH, slowest * REACH);
        LeastSquares problem = LeastSquares.of(2 * spectrum.size(), (values, residuals) -> {
                    RcChain chain = new RcChain(values);
                    for (int i = 0; i < spectrum.size(); i++) {
                        Complex miss = chain.impedance(spectrum.frequencyHz(i)).minus(spectrum.impedance(i));
                        residuals[2 * i] = miss.re() / spectrum.modulus(i);
                        residuals[2 * i + 1] = miss.im() / spectrum.modulus(i);
                    }
                })
                .parameter(resistance, least);
        for (int k = 0; k < pairs; k++) {
            problem.parameter(resistance, (most - 0.9 * least) / pairs)
                    .parameter(tau, fastest * Math.pow(slowest / fastest, (k + 0.5) / pairs));
        }
        double[] found = problem.restarts(3).progress(progress).solve().values();
        return new RcChain(DoubleStream.concat(
                        DoubleStream.of(found[0]),
                        IntStream.range(0, pairs)
                                .mapToObj(k -> Arrays.copyOfRange(found, 1 + 2 * k, 3 + 2 * k))
                                .sorted(Comparator.comparingDouble(pair -> pair[1]))
                                .flatMapToDouble(Arrays::stream))
                .toArray());
    }

    int pairs() {
        return values.length / 2;
    }

    /** R₀ for 0, and a pair's resistance from 1 on. */
    double resistance(int k) {
        return values[Math.max(0, 2 * k - 1)];
    }

    double timeConstant(int pair) {
        return values[2 * pair];
    }

    double capacitance(int pair) {
        return timeConstant(pair) / resistance(pair);
    }

    Complex impedance(double frequencyHz) {
        Complex sum = Complex.real(values[0]);
        for (int k = 1; k <= pairs(); k++) {
            sum = sum.plus(new Complex(1, 2 * Math.PI * frequencyHz * timeConstant(k))
                    .reciprocal()
                    .times(resistance(k)));
        }
        return sum;
    }

    /** The rms of |Zdata − Z| / |Zdata|. */
    double misfit(Spectrum data) {
        return Math.sqrt(IntStream.range(0, data.size())
                .mapToDouble(i -> Math.pow(
                        impedance(data.frequencyHz(i)).minus(data.impedance(i)).abs() / data.modulus(i), 2))
                .average()
                .orElseThrow());
    }
}
