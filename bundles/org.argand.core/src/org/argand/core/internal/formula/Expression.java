package org.argand.core.internal.formula;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.argand.core.Complex;

/**
 * A parsed formula: steps in the order of evaluation, of which the last is the result. Derivatives follow by the chain rule
 * from the result back to the parameters, so they are exact and together cost about one more evaluation.
 */
final class Expression {
    private final List<FormulaStep> steps;
    private final List<String> names;
    /** The parameters that each step depends on, and after them one bit for the frequency. */
    private final BitSet[] uses;

    Expression(List<FormulaStep> steps, List<String> names) {
        this.steps = List.copyOf(steps);
        this.names = List.copyOf(names);
        uses = new BitSet[steps.size()];
        for (int k = 0; k < uses.length; k++) {
            uses[k] = new BitSet();
            switch (steps.get(k)) {
                case FormulaStep.Constant constant -> {}
                case FormulaStep.Frequency frequency -> uses[k].set(names.size());
                case FormulaStep.Symbol symbol -> uses[k].set(symbol.parameter());
                case FormulaStep.Call call -> uses[k].or(uses[call.argument()]);
                case FormulaStep.Binary binary -> {
                    uses[k].or(uses[binary.left()]);
                    uses[k].or(uses[binary.right()]);
                }
            }
        }
    }

    List<FormulaStep> steps() {
        return steps;
    }

    /** The parameters' names, in the order of their first use. */
    List<String> names() {
        return names;
    }

    boolean usesFrequency(int step) {
        return uses[step].get(names.size());
    }

    /** The parameters that are the exponent, or part of the exponent, of something other than a bare number. */
    BitSet exponents() {
        BitSet exponents = new BitSet();
        for (FormulaStep step : steps) {
            if (step instanceof FormulaStep.Binary power
                    && power.operator() == FormulaStep.Operator.POWER
                    && !uses[power.left()].isEmpty()
                    && !usesFrequency(power.right())) {
                exponents.or(uses[power.right()]);
            }
        }
        return exponents;
    }

    /** The value of every step. */
    Complex[] evaluate(Complex s, double[] parameters) {
        Complex[] values = new Complex[steps.size()];
        for (int k = 0; k < values.length; k++) {
            values[k] = switch (steps.get(k)) {
                case FormulaStep.Constant constant -> constant.value();
                case FormulaStep.Frequency frequency -> s;
                case FormulaStep.Symbol symbol -> Complex.real(parameters[symbol.parameter()]);
                case FormulaStep.Call call -> call.function().value(values[call.argument()]);
                case FormulaStep.Binary binary ->
                    apply(binary.operator(), values[binary.left()], values[binary.right()]);
            };
        }
        return values;
    }

    private static Complex apply(FormulaStep.Operator operator, Complex a, Complex b) {
        return switch (operator) {
            case PLUS -> a.plus(b);
            case MINUS -> a.minus(b);
            case TIMES -> a.times(b);
            case OVER -> a.over(b);
            case POWER -> power(a, b);
        };
    }

    private static Complex power(Complex base, Complex exponent) {
        if (exponent.im() != 0) {
            return base.log().times(exponent).exp();
        }
        // Adding 0 turns −0 into 0, which keeps a negative number on the upper side of the branch cut.
        Complex above = new Complex(base.re(), base.im() + 0.0);
        return exponent.re() == 0.5 ? above.sqrt() : above.pow(exponent.re());
    }

    /** The result's derivative by each parameter, from the values of {@link #evaluate}. */
    Complex[] gradient(Complex[] values) {
        Complex[] gradient = new Complex[names.size()];
        Arrays.fill(gradient, Complex.ZERO);
        // Every step is the operand of just one other, so its gain is set once, before it is read.
        Complex[] gains = new Complex[values.length];
        gains[values.length - 1] = Complex.ONE;
        for (int k = values.length - 1; k >= 0; k--) {
            FormulaStep step = steps.get(k);
            if (step instanceof FormulaStep.Symbol symbol) {
                gradient[symbol.parameter()] = gradient[symbol.parameter()].plus(gains[k]);
            } else if (step instanceof FormulaStep.Call call && varies(k)) {
                gains[call.argument()] = gains[k].times(call.function().derivative(values[call.argument()], values[k]));
            } else if (step instanceof FormulaStep.Binary binary) {
                Complex a = values[binary.left()];
                Complex b = values[binary.right()];
                if (varies(binary.left())) {
                    gains[binary.left()] = gains[k].times(byLeft(binary.operator(), a, b, values[k]));
                }
                if (varies(binary.right())) {
                    gains[binary.right()] = gains[k].times(byRight(binary.operator(), a, b, values[k]));
                }
            }
        }
        return gradient;
    }

    private boolean varies(int step) {
        return uses[step].previousSetBit(names.size() - 1) >= 0;
    }

    private static Complex byLeft(FormulaStep.Operator operator, Complex a, Complex b, Complex result) {
        return switch (operator) {
            case PLUS, MINUS -> Complex.ONE;
            case TIMES -> b;
            case OVER -> b.reciprocal();
            case POWER -> b.times(isZero(a) ? power(a, b.plus(-1)) : result.over(a));
        };
    }

    private static Complex byRight(FormulaStep.Operator operator, Complex a, Complex b, Complex result) {
        return switch (operator) {
            case PLUS -> Complex.ONE;
            case MINUS -> Complex.real(-1);
            case TIMES -> a;
            case OVER -> result.over(b).negate();
            case POWER -> isZero(a) ? Complex.ZERO : result.times(a.log());
        };
    }

    private static boolean isZero(Complex value) {
        return value.re() == 0 && value.im() == 0;
    }
}
