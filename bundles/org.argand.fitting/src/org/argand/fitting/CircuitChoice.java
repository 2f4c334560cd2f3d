package org.argand.fitting;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.argand.core.Complex;
import org.argand.core.Notice;
import org.argand.core.Phrases;
import org.argand.core.Spectrum;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;

/**
 * One of several circuits that were fitted to a spectrum, with errors that allow for its being slightly wrong. A fit's own
 * errors assume that the circuit is right and the residuals are independent noise. Here they grow with the residuals'
 * correlation, and then by the distance to the farthest rival.
 *
 * <pre>{@code
 * CircuitChoice choice = CircuitChoice.among(fits);
 * result.value("r", "Resistance", choice.read(fit -> fit.quantity("R1"))).notices(choice.warnings());
 * }</pre>
 */
public final class CircuitChoice {
    /** A parameter must lower χ² by about a fifth. Information criteria would buy every arc on offer in real data. */
    private static final double PARAMETER_PRICE = 0.2;

    /** Misfits below this are all as good. */
    public static final double EXACT = 1e-5;

    /** A misfit above this share of |Z|, rms, earns a warning. */
    private static final double POOR = 0.05;

    /** Even a smooth misfit has a few independent stretches. */
    private static final double MOST_CORRELATION = 0.9;

    private final FitResult chosen;
    private final List<FitResult> rivals;
    private final double inflation;

    private CircuitChoice(FitResult chosen, List<FitResult> rivals) {
        this.chosen = chosen;
        this.rivals = List.copyOf(rivals);
        Spectrum data = chosen.data();
        inflation = inflation(IntStream.range(0, data.size())
                .boxed()
                .sorted(Comparator.comparingDouble(data::frequencyHz))
                .map(i -> chosen.model().impedance(i).over(data.impedance(i)).plus(-1))
                .toList());
    }

    /** The fit with the lowest {@link #score}. The others are rivals unless their BIC is clearly higher. */
    public static CircuitChoice among(List<FitResult> fits) {
        return among(Collections.min(fits, Comparator.comparingDouble(CircuitChoice::score)), fits);
    }

    /** A fit that the caller chose. The others, of the same points, are rivals unless their BIC is clearly higher. */
    public static CircuitChoice among(FitResult chosen, List<FitResult> fits) {
        return new CircuitChoice(
                chosen,
                fits.stream()
                        .filter(fit -> fit != chosen
                                && misfit(chosen) > EXACT
                                && fit.bic() < chosen.bic() + FittedCircuit.CLEAR_BIC)
                        .toList());
    }

    /** A fit and its rivals as the caller found them, which may have other points or weights. */
    public static CircuitChoice against(FitResult chosen, List<FitResult> rivals) {
        return new CircuitChoice(chosen, rivals);
    }

    /** The logarithm of the mean squared misfit, plus a price for each parameter. Lower is better. */
    public static double score(FitResult fit) {
        return score(misfit(fit), fit.estimates().freeParameters());
    }

    /** As {@link #score(FitResult)}, for any model with this relative rms misfit. */
    public static double score(double misfit, int parameters) {
        return Math.log(misfit * misfit + EXACT * EXACT) + PARAMETER_PRICE * parameters;
    }

    /**
     * The rms of |Zdata − Zmodel| / |Zdata|, which the applications report. It is the length of the whole residual, and so √2
     * times {@link FitResult#misfit()}, which is that of one part.
     */
    public static double misfit(FitResult fit) {
        return Math.sqrt(2) * fit.misfit();
    }

    /**
     * The factor √((1 + ρ)/(1 − ρ)) by which errors grow if neighbouring residuals have the correlation ρ. It is 1 for
     * noise, and at most 4.4.
     */
    public static double inflation(List<Complex> residuals) {
        double products = 0;
        double squares = 0;
        Complex previous = Complex.ZERO;
        for (Complex one : residuals) {
            products += one.re() * previous.re() + one.im() * previous.im();
            squares += one.re() * one.re() + one.im() * one.im();
            previous = one;
        }
        double correlation = squares > 0 ? Math.clamp(products / squares, 0, MOST_CORRELATION) : 0;
        return Math.sqrt((1 + correlation) / (1 - correlation));
    }

    /** A quantity whose error is multiplied by a factor, and then takes in the distance to the farthest other value. */
    public static Value.Quantity widened(Value.Quantity own, double inflation, double... others) {
        double shift = 0;
        for (double other : others) {
            shift = Double.isFinite(other) ? Math.max(shift, Math.abs(other - own.value())) : shift;
        }
        return Value.of(own.value(), own.unit(), Math.hypot(inflation * own.stderr(), shift));
    }

    /** The {@linkplain #inflation(List) inflation} of the chosen fit's errors. */
    public double inflation() {
        return inflation;
    }

    public FitResult chosen() {
        return chosen;
    }

    public List<FitResult> rivals() {
        return rivals;
    }

    /**
     * A magnitude of the chosen fit, with its widened error.
     *
     * @param reading gives it for any of the fits. A rival has no say where it gives NaN, or an error above half the value
     */
    public Value.Quantity read(Function<FitResult, Value.Quantity> reading) {
        return widened(
                reading.apply(chosen),
                inflation,
                rivals.stream()
                        .map(reading)
                        .filter(other -> other.stderr() < Math.abs(other.value()) / 2)
                        .mapToDouble(Value.Quantity::value)
                        .toArray());
    }

    /** A warning if the circuit misses the data so far that even the widened errors are in doubt. */
    public List<Notice> warnings() {
        return misfit(chosen) > POOR
                ? List.of(Notice.warning("The best circuit misses the data by " + Phrases.percent(misfit(chosen))
                        + ", so the values are rough. See the residuals, and leave bad points out with fmin and fmax."))
                : List.of();
    }
}
