package org.argand.analysis.trend;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.argand.core.InputException;
import org.argand.core.Physics;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;

/** An activation energy, from a straight line through the logarithm of a quantity against 1/T. */
public final class Arrhenius {

    /** Temperatures that span less than this, in kelvin, are one that wanders, and give no energy worth having. */
    public static final double LEAST_SPAN_K = 3;

    /** Anything colder was almost surely meant in degrees Celsius. */
    private static final double COLDEST_K = 1;

    /** The share by which the energies at the two ends of a straight plot may differ. */
    private static final double STRAIGHT = 0.25;

    /** How the quantity y depends on the energy E. */
    public enum Law {
        /** y = A·exp(−E/kT): a conductivity, rate or frequency. */
        RATE(-1, 0),
        /** y = A·exp(+E/kT): a resistance or time constant. */
        RESISTANCE(1, 0),
        /** y·T = A·exp(−E/kT): the conductivity of hopping ions. */
        RATE_TIMES_TEMPERATURE(-1, 1);

        private final int sign;
        private final int temperaturePower;

        Law(int sign, int temperaturePower) {
            this.sign = sign;
            this.temperaturePower = temperaturePower;
        }
    }

    private final double[] temperaturesK;
    private final double[] values;
    private final Law law;
    private final PolynomialFit line;
    private final double[] inverseK;
    private final double[] logarithms;

    private Arrhenius(double[] temperaturesK, double[] values, Law law) {
        this.temperaturesK = temperaturesK.clone();
        this.values = values.clone();
        this.law = law;
        logarithms = new double[values.length];
        Arrays.setAll(logarithms, i -> Math.log(values[i] * Math.pow(temperaturesK[i], law.temperaturePower)));
        inverseK = Arrays.stream(temperaturesK).map(t -> 1 / t).toArray();
        line = PolynomialFit.line(inverseK, logarithms);
    }

    /** Whether the energy clearly changes by over a quarter from end to end, as in a polymer. It takes four temperatures. */
    public boolean bends() {
        if (Arrays.stream(inverseK).distinct().count() < 4) {
            return false;
        }
        PolynomialFit parabola = PolynomialFit.of(inverseK, logarithms, 2);
        double curvature = Math.abs(parabola.coefficient(2));
        return curvature > 3 * parabola.stderr(2)
                && 2 * curvature * (StatUtils.max(inverseK) - StatUtils.min(inverseK))
                        > STRAIGHT * Math.abs(line.coefficient(1));
    }

    /**
     * Fits the law, with equal relative errors in all values.
     *
     * @throws InputException unless there are two different temperatures, and all numbers are positive
     */
    public static Arrhenius fit(double[] temperaturesK, double[] values, Law law) {
        if (Arrays.stream(temperaturesK).anyMatch(t -> !(t >= COLDEST_K))) {
            throw new InputException("an Arrhenius fit needs temperatures in kelvin; give them with a unit, as 25degC");
        }
        if (Arrays.stream(values).anyMatch(value -> !(value > 0))) {
            throw new InputException("an Arrhenius fit needs positive values; leave the others out");
        }
        return new Arrhenius(temperaturesK, values, law);
    }

    /** The activation energy in eV, with its standard error. */
    public Value.Quantity energy() {
        return Value.of(
                law.sign * Physics.BOLTZMANN_EV * line.coefficient(1),
                Unit.ELECTRONVOLT,
                Physics.BOLTZMANN_EV * line.stderr(1));
    }

    /** The factor A of the law. */
    public double prefactor() {
        return Math.exp(line.coefficient(0));
    }

    /** The share of the logarithms' variance that the line explains. */
    public double rSquared() {
        return line.rSquared();
    }

    /** The fitted quantity at a temperature. */
    public double at(double temperatureK) {
        return Math.exp(line.at(1 / temperatureK)) / Math.pow(temperatureK, law.temperaturePower);
    }

    /** The points and the fitted law, for {@link #plot}. */
    public List<Series> series(String label) {
        double[] sorted = Arrays.stream(temperaturesK).sorted().toArray();
        return List.of(
                Series.points(label, reciprocal(temperaturesK), values),
                Series.line(
                        label,
                        reciprocal(sorted),
                        Arrays.stream(sorted).map(this::at).toArray()));
    }

    /** The Arrhenius plot of one fit's {@link #series}, or of several. */
    public static Plot plot(String id, String quantity, Unit unit, List<Series> series) {
        return Plot.of(
                id,
                "Arrhenius plot: " + quantity,
                Axis.linear("1000 K / T", Unit.NONE),
                Axis.log(quantity, unit),
                series);
    }

    private static double[] reciprocal(double[] temperaturesK) {
        return Arrays.stream(temperaturesK).map(t -> 1000 / t).toArray();
    }
}
