package org.argand.sensors.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.argand.analysis.trend.PolynomialFit;
import org.argand.core.InputException;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.workflow.Result;
import org.argand.formats.NumberTable;

/** Turns the line method's R0 into a thickness or a conductivity, from a table of known ones. */
final class LayerCalibration {
    private LayerCalibration() {}

    static void apply(Path file, Value.Quantity r0, Result.Builder result) {
        NumberTable table = NumberTable.read(file);
        boolean byThickness = table.find("thickness").isPresent();
        if (byThickness && table.find("conductivity").isPresent()) {
            throw new InputException(file
                    + ": one R0 cannot give both thickness and conductivity; keep the column of the one that varies");
        }
        double[] resistances = table.numbers(Unit.OHM, "r0");
        double[] known = byThickness
                ? table.numbers(Unit.METRE, "thickness")
                : table.numbers(Unit.SIEMENS_PER_METRE, "conductivity", "thickness");
        if (known.length < 2 || IntStream.range(0, known.length).anyMatch(i -> known[i] <= 0 || resistances[i] <= 0)) {
            throw new InputException(file + ": at least 2 rows are needed, with positive numbers");
        }
        result.notices(table.notices());
        if (byThickness) {
            thickness(file, resistances, known, r0, result);
        } else {
            conductivity(resistances, known, r0, result);
        }
    }

    /** R0 levels off with the thickness in a way that depends on the geometry, so ln d is interpolated and never extrapolated. */
    private static void thickness(
            Path file, double[] resistances, double[] known, Value.Quantity r0, Result.Builder result) {
        int[] order = IntStream.range(0, known.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -known[i]))
                .mapToInt(i -> i)
                .toArray();
        if (IntStream.range(1, order.length)
                .anyMatch(k ->
                        resistances[order[k]] <= resistances[order[k - 1]] || known[order[k]] == known[order[k - 1]])) {
            throw new InputException(
                    file + ": R0 must fall steadily as the thickness grows, with one row for each thickness");
        }
        PolynomialSplineFunction curve = new LinearInterpolator()
                .interpolate(
                        Arrays.stream(order).mapToDouble(i -> resistances[i]).toArray(),
                        Arrays.stream(order)
                                .mapToDouble(i -> Math.log(known[i]))
                                .toArray());
        if (curve.isValidPoint(r0.value())) {
            double thickness = Math.exp(curve.value(r0.value()));
            result.value(
                            "thickness",
                            "Thickness",
                            thickness,
                            Unit.METRE,
                            Math.abs(thickness * curve.derivative().value(r0.value()) * r0.stderr()))
                    .info(
                            "The thickness is interpolated between the calibration's rows; its error is that of R0 alone.");
        } else {
            result.value("thickness", "Thickness", Double.NaN, Unit.METRE)
                    .warning("R0 lies outside the calibration: the layer is "
                            + (r0.value() > resistances[order[0]] ? "thinner" : "thicker") + " than any in it.");
        }
    }

    /** R0 is inversely proportional to the conductivity, so a line is fitted to their logarithms. */
    private static void conductivity(double[] resistances, double[] known, Value.Quantity r0, Result.Builder result) {
        PolynomialFit line = PowerLaw.of(resistances, known).line();
        double logarithm = Math.log(r0.value());
        double conductivity = Math.exp(line.at(logarithm));
        double error = Math.hypot(
                Math.hypot(line.stderrAt(logarithm), line.residualDeviation()),
                line.coefficient(1) * r0.stderr() / r0.value());
        result.value("conductivity", "Conductivity", conductivity, Unit.SIEMENS_PER_METRE, error * conductivity);
        if (Arrays.stream(resistances).allMatch(r -> r < r0.value())
                || Arrays.stream(resistances).allMatch(r -> r > r0.value())) {
            result.warning("R0 lies outside the calibration, so the conductivity is extrapolated.");
        }
    }
}
