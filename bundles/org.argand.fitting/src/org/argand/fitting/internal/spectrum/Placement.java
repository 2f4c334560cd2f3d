package org.argand.fitting.internal.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.argand.core.Complex;
import org.argand.core.DotProduct;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.circuit.CircuitElement;
import org.argand.core.circuit.Parameter;
import org.argand.core.circuit.ParameterValues;

/**
 * Values with which an element has a given modulus at a given frequency, and shows its character there.
 *
 * <p>An element's own hint is taken if it has one. Otherwise a parameter whose unit is ohmᵃ·sᵇ starts at |Z|ᵃ/ωᵇ, and any
 * other is tried over many decades; of these trials the one wins in which the parameters' effects around that frequency
 * are largest and most unlike each other, which is where the element bends.
 */
final class Placement {
    private static final Pattern FACTOR =
            Pattern.compile("([*/]?)(ohm|S|F|H|Hz|s|rad|1)(?:\\^(-?[0-9.]+|n))?(?=[*/]|$)");
    private static final int TRIALS_PER_UNKNOWN = 16;
    private static final double UNKNOWN_RANGE = Math.log(1e10);
    private static final double NUDGE = 0.01;

    private final CircuitElement element;
    private final List<Parameter> parameters;
    private final double omega;
    private final double modulus;

    private Placement(CircuitElement element, double omega, double modulus) {
        this.element = element;
        this.omega = omega;
        this.modulus = modulus;
        parameters = element.parameters();
    }

    static double[] of(CircuitElement element, double omega, double modulus, RandomGenerator random) {
        Optional<double[]> hint = element.startHint(omega, modulus);
        return hint.isPresent() && isUsable(hint.get(), element)
                ? hint.get()
                : new Placement(element, omega, modulus).byTrial(random);
    }

    /** The least size that a parameter needs for its element to show anywhere in these spectra; 1 if none does. */
    static double least(CircuitElement element, int parameter, List<Spectrum> spectra) {
        RandomGenerator random = new SplittableRandom(0);
        return spectra.stream()
                .map(Spectrum::sorted)
                .flatMapToDouble(data -> IntStream.iterate(0, i -> i < data.size(), i -> i + 1 + data.size() / 10)
                        .mapToDouble(i -> Math.abs(of(element, data.omega(i), data.modulus(i), random)[parameter])))
                .filter(size -> size > 0 && Double.isFinite(size))
                .min()
                .orElse(1);
    }

    /** Whether an element declares a quantity with a unit, such as a resistance, that may be negative. */
    static boolean isSignedMagnitude(Parameter parameter) {
        return parameter.min() < 0 && !parameter.unit().equals(Unit.NONE);
    }

    private static boolean isUsable(double[] hint, CircuitElement element) {
        for (double value : hint) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return hint.length == element.parameters().size();
    }

    private double[] byTrial(RandomGenerator random) {
        double[] natural = parameters.stream().mapToDouble(this::byUnit).toArray();
        long unknown = IntStream.range(0, natural.length)
                .filter(k -> Double.isNaN(natural[k]) && isMagnitude(k))
                .count();
        double[] best = natural;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int trial = 0; trial <= TRIALS_PER_UNKNOWN * unknown; trial++) {
            double[] values = new double[natural.length];
            for (int k = 0; k < values.length; k++) {
                Parameter parameter = parameters.get(k);
                values[k] = Math.clamp(draw(k, natural[k], trial, random), parameter.min(), parameter.max());
            }
            matchModulus(values);
            double score = unknown == 0 ? 0 : distinctness(values);
            if (trial == 0 || score > bestScore) {
                best = values;
                bestScore = Double.isNaN(score) ? Double.NEGATIVE_INFINITY : score;
            }
        }
        return best;
    }

    private boolean isMagnitude(int k) {
        return parameters.get(k).scale() == Parameter.Scale.LOGARITHMIC;
    }

    private double draw(int k, double natural, int trial, RandomGenerator random) {
        Parameter parameter = parameters.get(k);
        if (isMagnitude(k)) {
            double range = trial == 0 ? 1 : UNKNOWN_RANGE;
            return Double.isNaN(natural)
                    ? Math.exp(random.nextDouble(-range, range))
                    : natural * Math.exp(random.nextDouble(-0.5, 0.5));
        }
        double span = parameter.max() - parameter.min();
        if (isSignedMagnitude(parameter) && !Double.isNaN(natural)) {
            return parameter.max() <= 0 || random.nextBoolean() ? -natural : natural;
        }
        if (Double.isFinite(span)) {
            return parameter.min() + span * random.nextDouble(0.3, 1);
        }
        return (Double.isNaN(natural) ? 1 : natural) * (parameter.min() < 0 && random.nextBoolean() ? -1 : 1);
    }

    /** NaN for a pure number, and for a unit that is not made of ohm and second. */
    private double byUnit(Parameter parameter) {
        String unit = parameter.unit().id();
        Matcher factor = FACTOR.matcher(unit);
        double value = unit.isEmpty() ? Double.NaN : 1;
        for (int at = 0; at < unit.length(); at = factor.end()) {
            if (!factor.region(at, unit.length()).lookingAt()) {
                return Double.NaN;
            }
            double base = switch (factor.group(2)) {
                case "ohm" -> modulus;
                case "S" -> 1 / modulus;
                case "F" -> 1 / (modulus * omega);
                case "H" -> modulus / omega;
                case "Hz" -> omega / (2 * Math.PI);
                case "s" -> 1 / omega;
                default -> 1;
            };
            String power = factor.group(3);
            double exponent = power == null ? 1 : "n".equals(power) ? 0.8 : Double.parseDouble(power);
            value *= Math.pow(base, "/".equals(factor.group(1)) ? -exponent : exponent);
        }
        return value;
    }

    /** Newton steps of least length in the logarithms of the magnitudes, until |Z| is right within a factor of 2. */
    private void matchModulus(double[] values) {
        for (int step = 0; step < 6; step++) {
            double miss = Math.log(modulus / impedance(omega, values).abs());
            if (!(Math.abs(miss) > 0.7) || Double.isInfinite(miss)) {
                return;
            }
            double[] slope = new double[values.length];
            double square = 0.01;
            for (int k = 0; k < values.length; k++) {
                slope[k] = isMagnitude(k) ? sensitivity(omega, values, k).re() : 0;
                square += slope[k] * slope[k];
            }
            for (int k = 0; k < values.length && Double.isFinite(square); k++) {
                Parameter parameter = parameters.get(k);
                values[k] =
                        Math.clamp(values[k] * Math.exp(miss * slope[k] / square), parameter.min(), parameter.max());
            }
        }
    }

    /** The log volume spanned by the magnitudes' sensitivities near the frequency, less any miss in modulus. */
    private double distinctness(double[] values) {
        double score = -Math.abs(Math.log(modulus / impedance(omega, values).abs()));
        List<double[]> earlier = new ArrayList<>();
        for (int k = 0; k < values.length; k++) {
            if (isMagnitude(k)) {
                Complex low = sensitivity(omega / 3, values, k);
                Complex high = sensitivity(omega * 3, values, k);
                double[] effect = {low.re(), low.im(), high.re(), high.im()};
                for (double[] other : earlier) {
                    double shared = DotProduct.of(effect, other);
                    Arrays.setAll(effect, i -> effect[i] - shared * other[i]);
                }
                double length = Math.sqrt(DotProduct.of(effect, effect)) + 1e-6;
                Arrays.setAll(effect, i -> effect[i] / length);
                earlier.add(effect);
                score += Math.log(Math.min(length, 1));
            }
        }
        return score;
    }

    /** ∂ ln Z / ∂ ln value. */
    private Complex sensitivity(double at, double[] values, int k) {
        double[] moved = values.clone();
        moved[k] *= 1 + NUDGE;
        return impedance(at, moved).over(impedance(at, values)).plus(-1).times(1 / NUDGE);
    }

    /** Sub-circuits stand in as resistors of the wanted modulus. */
    private Complex impedance(double at, double[] values) {
        List<Complex> subCircuits = Collections.nCopies(element.subCircuits().size(), Complex.real(modulus));
        return element.impedance(
                new Complex(0, at), ParameterValues.of(element, values).withSubCircuits(subCircuits));
    }
}
