package org.argand.sensors.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.argand.analysis.trend.PolynomialFit;
import org.argand.core.InputException;
import org.argand.core.Phrases;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.workflow.Result;
import org.argand.fitting.CircuitChoice;
import org.argand.formats.NumberTable;

/** Turns the line method's R0 into a thickness or a conductivity, from a table of known ones. */
final class LayerCalibration {
    private LayerCalibration() {}

    /** Adds the value, and returns it in a sentence. */
    static String apply(Path file, Value.Quantity r0, Result.Builder result) {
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
        return byThickness
                ? thickness(file, resistances, known, r0, result)
                : conductivity(resistances, known, r0, result);
    }

    /** R0 levels off with the thickness in a way that depends on the geometry, so ln d is interpolated and never extrapolated. */
    private static String thickness(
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
        double[] ohms = Arrays.stream(order).mapToDouble(i -> resistances[i]).toArray();
        double[] logarithms =
                Arrays.stream(order).mapToDouble(i -> Math.log(known[i])).toArray();
        PolynomialSplineFunction curve = new LinearInterpolator().interpolate(ohms, logarithms);
        if (!curve.isValidPoint(r0.value())) {
            String side =
                    "The layer is " + (r0.value() > ohms[0] ? "thinner" : "thicker") + " than any in the calibration.";
            result.value("thickness", "Thickness", Double.NaN, Unit.METRE)
                    .warning("R0 lies outside the calibration, so it gives no thickness.");
            return side;
        }
        double metres = Math.exp(curve.value(r0.value()));
        // A smooth curve through the same rows tells how far the straight pieces may be off.
        double smooth = ohms.length > 2
                ? Math.exp(
                        new SplineInterpolator().interpolate(ohms, logarithms).value(r0.value()))
                : Double.NaN;
        Value.Quantity thickness = CircuitChoice.widened(
                Value.of(
                        metres, Unit.METRE, Math.abs(metres * curve.derivative().value(r0.value()) * r0.stderr())),
                1,
                smooth);
        result.value("thickness", "Thickness", thickness)
                .info(
                        "The thickness is interpolated between the calibration's rows, and holds at their conductivity and temperature.");
        return "The layer is " + Phrases.magnitude(thickness) + " thick.";
    }

    /** R0 is inversely proportional to the conductivity, so a line is fitted to their logarithms. */
    private static String conductivity(double[] resistances, double[] known, Value.Quantity r0, Result.Builder result) {
        PolynomialFit line = PowerLawFit.of(resistances, known).line();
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
        return "The liquid's conductivity is "
                + Phrases.magnitude(Value.of(conductivity, Unit.SIEMENS_PER_METRE, error * conductivity)) + ".";
    }
}
