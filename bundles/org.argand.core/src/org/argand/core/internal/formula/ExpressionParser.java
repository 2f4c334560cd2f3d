package org.argand.core.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.argand.core.Complex;
import org.argand.core.UsageException;
import org.argand.core.internal.formula.FormulaStep.Operator;

/** Reads arithmetic with the usual precedence. Every name that is no function, constant or frequency is a parameter. */
final class ExpressionParser {
    private static final int MAX_LENGTH = 1000;
    private static final int MAX_DEPTH = 40;
    private static final int MAX_PARAMETERS = 20;
    private static final Pattern NUMBER = Pattern.compile("((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)([ji]\\b)?");
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]*");

    private final String text;
    private final List<FormulaStep> steps = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private int at;
    private int depth;

    private ExpressionParser(String text) {
        this.text = text.replace('−', '-').replace('–', '-').replace('·', '*').replace('×', '*');
    }

    /** @throws UsageException with the position and the cause */
    static Expression parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new UsageException("the formula is longer than " + MAX_LENGTH + " characters");
        }
        ExpressionParser parser = new ExpressionParser(text);
        parser.sum();
        if (parser.at < text.length()) {
            throw parser.unexpected();
        }
        return new Expression(parser.steps, parser.names);
    }

    private int sum() {
        int left = product();
        for (boolean plus = accept("+"); plus || accept("-"); plus = accept("+")) {
            left = binary(plus ? Operator.PLUS : Operator.MINUS, left, product());
        }
        return left;
    }

    private int product() {
        int left = signed();
        for (boolean times = accept("*"); times || accept("/"); times = accept("*")) {
            left = binary(times ? Operator.TIMES : Operator.OVER, left, signed());
        }
        return left;
    }

    /** −a^b is −(a^b), and a^b^c is a^(b^c). All nesting passes through here. */
    private int signed() {
        depth++;
        if (depth > MAX_DEPTH) {
            throw error(at, "brackets, signs and powers are nested more than " + MAX_DEPTH + " deep");
        }
        int result;
        if (accept("-")) {
            result = binary(Operator.TIMES, constant(-1, 0), signed());
        } else if (accept("+")) {
            result = signed();
        } else {
            result = operand();
            result = accept("^") || accept("**") ? binary(Operator.POWER, result, signed()) : result;
        }
        depth--;
        return result;
    }

    private int operand() {
        if (accept("(")) {
            return bracketed();
        }
        int start = at;
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (number.lookingAt()) {
            at = number.end();
            double value = Double.parseDouble(number.group(1));
            if (Double.isInfinite(value)) {
                throw error(start, "this number is too large");
            }
            return number.group(2) == null ? constant(value, 0) : constant(0, value);
        }
        Matcher name = NAME.matcher(text).region(at, text.length());
        if (!name.lookingAt()) {
            throw error(at, "a number, a name or a bracket is expected");
        }
        at = name.end();
        return accept("(") ? call(name.group(), start) : named(name.group(), start);
    }

    private int bracketed() {
        int open = at - 1;
        int inner = sum();
        if (!accept(")")) {
            throw at < text.length() ? unexpected() : error(open, "this bracket is never closed; add ')'");
        }
        return inner;
    }

    private int call(String name, int start) {
        if ("sqrt".equals(name)) {
            return binary(Operator.POWER, bracketed(), constant(0.5, 0));
        }
        MathFunction function = MathFunction.named(name)
                .orElseThrow(() -> error(
                        start,
                        "'" + name + "' is no function; a product needs its '*', and the functions are sqrt, "
                                + Arrays.stream(MathFunction.values())
                                        .map(MathFunction::toString)
                                        .collect(Collectors.joining(", "))));
        return add(new FormulaStep.Call(function, bracketed()));
    }

    private int named(String name, int start) {
        return switch (name) {
            case "s", "jw", "jω", "iw", "iω" -> add(new FormulaStep.Frequency());
            case "w", "omega", "ω" -> binary(Operator.TIMES, add(new FormulaStep.Frequency()), constant(0, -1));
            case "f" -> binary(Operator.TIMES, add(new FormulaStep.Frequency()), constant(0, -1 / (2 * Math.PI)));
            case "j", "i" -> constant(0, 1);
            case "pi", "π" -> constant(Math.PI, 0);
            case "e" -> constant(Math.E, 0);
            default -> parameter(name, start);
        };
    }

    private int parameter(String name, int start) {
        if ("sqrt".equals(name) || MathFunction.named(name).isPresent()) {
            throw error(start, name + " needs its argument in round brackets");
        }
        if (!names.contains(name)) {
            names.add(name);
        }
        if (names.size() > MAX_PARAMETERS) {
            throw error(start, "a formula may have at most " + MAX_PARAMETERS + " parameters");
        }
        return add(new FormulaStep.Symbol(names.indexOf(name)));
    }

    private int constant(double real, double imaginary) {
        return add(new FormulaStep.Constant(new Complex(real, imaginary)));
    }

    private int binary(Operator operator, int left, int right) {
        return add(new FormulaStep.Binary(operator, left, right));
    }

    private int add(FormulaStep step) {
        steps.add(step);
        return steps.size() - 1;
    }

    /** Passes over blanks, and over the token if it is next. */
    private boolean accept(String token) {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        boolean found = text.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }

    private UsageException unexpected() {
        char next = text.charAt(at);
        return error(
                at,
                next == ')'
                        ? "')' closes no bracket"
                        : Character.isLetterOrDigit(next) || next == '('
                                ? "an operator is expected before '" + next + "'; a product needs its '*'"
                                : "'" + next + "' has no meaning in a formula");
    }

    private UsageException error(int index, String cause) {
        return new UsageException("formula '" + text + "', position " + (index + 1) + ": " + cause);
    }
}
