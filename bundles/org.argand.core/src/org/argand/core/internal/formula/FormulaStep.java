package org.argand.core.internal.formula;

import org.argand.core.Complex;

/** One operation of a formula. Its operands are the numbers of earlier steps. */
sealed interface FormulaStep {
    enum Operator {
        PLUS,
        MINUS,
        TIMES,
        OVER,
        POWER
    }

    record Constant(Complex value) implements FormulaStep {}

    /** The complex frequency s. */
    record Frequency() implements FormulaStep {}

    /** The parameter with this index. */
    record Symbol(int parameter) implements FormulaStep {}

    record Binary(Operator operator, int left, int right) implements FormulaStep {}

    record Call(MathFunction function, int argument) implements FormulaStep {}
}
