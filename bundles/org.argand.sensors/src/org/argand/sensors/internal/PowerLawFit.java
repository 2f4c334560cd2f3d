package org.argand.sensors.internal;

import java.util.Arrays;
import org.argand.analysis.trend.PolynomialFit;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.plot.Series;

/** y = a·xⁿ, as a straight line through the logarithms of positive numbers. */
record PowerLawFit(double[] x, PolynomialFit line) {
    /** The scatter of ln y from which the points are taken to follow another law. */
    private static final double POOR = 0.2;

    static PowerLawFit of(double[] x, double[] y) {
        return new PowerLawFit(
                x,
                PolynomialFit.line(
                        Arrays.stream(x).map(Math::log).toArray(),
                        Arrays.stream(y).map(Math::log).toArray()));
    }

    double at(double value) {
        return Math.exp(line.at(Math.log(value)));
    }

    Value.Quantity exponent() {
        return Value.of(line.coefficient(1), Unit.NONE, line.stderr(1));
    }

    boolean fitsPoorly() {
        return line.residualDeviation() > POOR;
    }

    Series curve(String label) {
        double[] sorted = Arrays.stream(x).sorted().toArray();
        return Series.line(label, sorted, Arrays.stream(sorted).map(this::at).toArray());
    }
}
