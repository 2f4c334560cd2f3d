package org.argand.core.internal.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.argand.core.Complex;
import org.argand.core.UsageException;
import org.argand.core.circuit.CircuitElement;
import org.argand.core.circuit.ElementKernel;
import org.argand.core.circuit.Parameter;
import org.argand.core.circuit.ParameterValues;
import org.jspecify.annotations.Nullable;

/** An element whose impedance is a formula that the user typed. Two with the same text are equal. */
public final class TypedElement implements CircuitElement {
    private final String text;
    private final Expression expression;
    private final TypedParameters typed;
    private final List<Parameter> parameters;

    /** @throws UsageException naming the element and the cause */
    public TypedElement(ElementDefinition definition) {
        text = definition.toString();
        try {
            expression = ExpressionParser.parse(definition.formula());
            requireFrequency(expression);
            typed = new TypedParameters(expression, definition.details());
        } catch (UsageException e) {
            throw new UsageException("element " + definition.symbol() + ": " + e.getMessage(), e);
        }
        parameters = typed.list();
    }

    /** A real constant has one value to find, so more names than that come from a slip, such as sC for s*C. */
    private static void requireFrequency(Expression expression) {
        if (expression.names().isEmpty()) {
            throw new UsageException("the formula has no parameter; s, w, f, j, i, e and pi are not free as names");
        }
        boolean complex = expression.steps().stream()
                .anyMatch(step -> step instanceof FormulaStep.Frequency
                        || step instanceof FormulaStep.Constant constant
                                && constant.value().im() != 0);
        if (!complex && expression.names().size() > 1) {
            throw new UsageException(
                    "the formula does not depend on the frequency, s = j*w; it has only the parameters "
                            + String.join(", ", expression.names()) + ". A product needs its '*'");
        }
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public Optional<String> definition() {
        return Optional.of(text);
    }

    /** A formula with j in it holds for positive frequencies. Below the real axis Z is the mirror image, as for any real sample. */
    @Override
    public Complex impedance(Complex s, ParameterValues values) {
        double[] own = new double[parameters.size()];
        Arrays.setAll(own, values::get);
        return s.im() < 0 ? at(s.conjugate(), own).conjugate() : at(s, own);
    }

    private Complex at(Complex s, double[] values) {
        Complex[] steps = expression.evaluate(s, values);
        return steps[steps.length - 1];
    }

    @Override
    public ElementKernel kernel(double[] omega) {
        return (values, buffer, derivatives) -> {
            for (int i = 0; i < omega.length; i++) {
                Complex[] steps = expression.evaluate(new Complex(0, omega[i]), values);
                buffer.real()[i] = steps[steps.length - 1].re();
                buffer.imaginary()[i] = steps[steps.length - 1].im();
                Complex[] gradient = derivatives ? expression.gradient(steps) : new Complex[0];
                for (int k = 0; k < gradient.length; k++) {
                    buffer.derivativeReal(k)[i] = gradient[k].re();
                    buffer.derivativeImaginary(k)[i] = gradient[k].im();
                }
            }
        };
    }

    /** From the units, and once more to make up for the formula's bare factors. */
    @Override
    public Optional<double[]> startHint(double omega, double modulusOhm) {
        return typed.at(omega, modulusOhm)
                .map(first -> at(new Complex(0, omega), first).abs())
                .filter(reached -> reached > 0 && Double.isFinite(reached))
                .flatMap(reached -> typed.at(omega, modulusOhm * modulusOhm / reached));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TypedElement element && text.equals(element.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
