package org.argand.core.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.argand.core.Complex;

/**
 * The parameters' units that follow from a formula. The result is in ohm and s is in 1/s; the terms of a sum have one unit,
 * and the argument of a function has none. Those are linear equations in each parameter's powers of ohm and second.
 */
final class UnitInference {
    /** Powers that differ by less than this are equal. */
    static final double ROUNDING = 1e-9;

    /** The unit Ω^ohm·s^second. */
    record Powers(double ohm, double second) {}

    private final Expression expression;
    private final int count;
    /** Each row is a product without a unit: the powers of the parameters' units, then those of ohm and of second. */
    private final List<double[]> equations = new ArrayList<>();

    private final boolean consistent;

    /**
     * @param pure the parameters that are known to hold neither ohm nor second
     * @param values those that the exponents have, since the unit of sⁿ depends on n
     */
    UnitInference(Expression expression, BitSet pure, double[] values) {
        this.expression = expression;
        count = values.length;
        pure.stream().forEach(k -> equations.add(single(k, 1)));
        Complex[] numbers = expression.evaluate(Complex.ONE, values);
        List<double[]> units = new ArrayList<>();
        for (FormulaStep step : expression.steps()) {
            units.add(unitOf(step, units, numbers));
        }
        equations.add(combined(units.getLast(), -1, single(count, 1)));
        consistent = reduce();
    }

    private double[] unitOf(FormulaStep step, List<double[]> units, Complex[] numbers) {
        return switch (step) {
            case FormulaStep.Constant constant -> none();
            case FormulaStep.Frequency frequency -> single(count + 1, -1);
            case FormulaStep.Symbol symbol -> single(symbol.parameter(), 1);
            case FormulaStep.Call call -> withoutUnit(units.get(call.argument()));
            case FormulaStep.Binary binary -> {
                double[] left = units.get(binary.left());
                double[] right = units.get(binary.right());
                yield switch (binary.operator()) {
                    case PLUS, MINUS -> combined(left, 1, withoutUnit(combined(left, -1, right)));
                    case TIMES -> combined(left, 1, right);
                    case OVER -> combined(left, -1, right);
                    case POWER ->
                        expression.usesFrequency(binary.right())
                                ? combined(withoutUnit(left), 1, withoutUnit(right))
                                : combined(withoutUnit(right), numbers[binary.right()].re(), left);
                };
            }
        };
    }

    private double[] withoutUnit(double[] unit) {
        equations.add(unit);
        return none();
    }

    private double[] none() {
        return new double[count + 2];
    }

    private double[] single(int index, double power) {
        double[] unit = none();
        unit[index] = power;
        return unit;
    }

    private static double[] combined(double[] first, double factor, double[] second) {
        double[] sum = new double[first.length];
        Arrays.setAll(sum, k -> first[k] + factor * second[k]);
        return sum;
    }

    /** Gauss-Jordan elimination. False if the equations contradict each other, as when a bare number stands for a time. */
    private boolean reduce() {
        int rank = 0;
        for (int k = 0; k < count; k++) {
            int column = k;
            Optional<double[]> pivot = equations.stream()
                    .skip(rank)
                    .filter(row -> Math.abs(row[column]) > ROUNDING)
                    .findFirst();
            if (pivot.isPresent()) {
                double[] scaled = combined(none(), 1 / pivot.get()[column], pivot.get());
                equations.remove(pivot.get());
                equations.replaceAll(row -> combined(row, -row[column], scaled));
                equations.add(rank, scaled);
                rank++;
            }
        }
        return equations.stream().skip(rank).flatMapToDouble(Arrays::stream).allMatch(x -> Math.abs(x) < ROUNDING);
    }

    /** A parameter's unit, if the formula leaves no choice. */
    Optional<Powers> of(int parameter) {
        double[] alone = single(parameter, 1);
        return equations.stream()
                .filter(row -> consistent
                        && Arrays.stream(combined(row, -1, alone), 0, count).allMatch(x -> Math.abs(x) < ROUNDING))
                .map(row -> new Powers(-row[count], -row[count + 1]))
                .findFirst();
    }
}
