package org.argand.core.plot;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.Normalisation;
import org.argand.core.Spectrum;
import org.argand.core.Unit;

/**
 * The four ways of looking at an impedance Z: itself, the admittance Y = 1/Z, the permittivity ε = ε′ − jε″ = 1/(jωC₀Z) and
 * the electric modulus M = 1/ε. C₀ = ε₀·area/thickness is the empty cell's capacitance; where it is unknown, the last two
 * are the complex capacitance 1/(jωZ) and its inverse.
 */
public enum Immittance {
    IMPEDANCE("Impedance"),
    ADMITTANCE("Admittance"),
    PERMITTIVITY("Permittivity"),
    MODULUS("Modulus");

    /** One coordinate of a plot, from the quantity's value. */
    public record Coordinate(Axis axis, ToDoubleFunction<Complex> of) {
        /** The same in the units of data with these conditions, which may be per area. */
        public Coordinate forData(Conditions conditions) {
            return new Coordinate(
                    new Axis(axis.label(), Normalisation.unit(conditions, axis.unit()), axis.logarithmic()), of);
        }
    }

    private final String label;

    Immittance(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean needsGeometry() {
        return this == PERMITTIVITY || this == MODULUS;
    }

    /** The quantity at one point. With C₀ = 1 the permittivity is the capacitance in farad. */
    public Complex at(Spectrum spectrum, int point, double emptyCellF) {
        Complex z = spectrum.impedance(point);
        return switch (this) {
            case IMPEDANCE -> z;
            case ADMITTANCE -> z.reciprocal();
            case PERMITTIVITY ->
                z.times(new Complex(0, spectrum.omega(point) * emptyCellF)).reciprocal();
            case MODULUS -> z.times(new Complex(0, spectrum.omega(point) * emptyCellF));
        };
    }

    /** The complex plane's two coordinates, and then the two that are drawn against frequency. */
    public List<Coordinate> coordinates(boolean hasGeometry) {
        return switch (this) {
            case IMPEDANCE -> polar("Z", Unit.OHM, new Coordinate(Axis.linear("−Z″", Unit.OHM), z -> -z.im()));
            case ADMITTANCE -> polar("Y", Unit.SIEMENS, new Coordinate(Axis.linear("Y″", Unit.SIEMENS), Complex::im));
            case PERMITTIVITY -> hasGeometry ? parts("ε", Unit.NONE, -1) : parts("C", Unit.FARAD, -1);
            case MODULUS -> hasGeometry ? parts("M", Unit.NONE, 1) : parts("(1/C)", new Unit("1/F"), 1);
        };
    }

    private static List<Coordinate> polar(String symbol, Unit unit, Coordinate upwards) {
        return List.of(
                new Coordinate(Axis.linear(symbol + "′", unit), Complex::re),
                upwards,
                new Coordinate(Axis.log("|" + symbol + "|", unit), Complex::abs),
                new Coordinate(Axis.linear("Phase, arg " + symbol, Unit.DEGREE), value -> Math.toDegrees(value.arg())));
    }

    private static List<Coordinate> parts(String symbol, Unit unit, int lossSign) {
        ToDoubleFunction<Complex> loss = value -> lossSign * value.im();
        return List.of(
                new Coordinate(Axis.linear(symbol + "′", unit), Complex::re),
                new Coordinate(Axis.linear(symbol + "″", unit), loss),
                new Coordinate(Axis.log(symbol + "′", unit), Complex::re),
                new Coordinate(Axis.log(symbol + "″", unit), loss));
    }
}
