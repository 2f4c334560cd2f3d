package org.argand.workbench.internal.session;

import java.util.Comparator;
import org.argand.core.DisplayUnit;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.jspecify.annotations.Nullable;

/** What several views do with values. */
public final class Values {
    /** Numbers by size, and then text by the alphabet. */
    public static final Comparator<Value> ORDER = Comparator.comparingDouble(Values::number)
            .thenComparing(value -> value instanceof Value.Text text ? text.text() : "");

    private Values() {}

    /** NaN for text, or for nothing. */
    public static double number(@Nullable Value value) {
        return value instanceof Value.Quantity quantity ? quantity.value() : Double.NaN;
    }

    /** A fit's misfit, given as a share of |Z|, in per cent. */
    public static String misfit(double share) {
        return share < 1e-4 ? "< 0.01 %" : Si.format(100 * share, Unit.PERCENT, 2);
    }

    /** Text for a field, which reads back as the number to six digits: "4.7 µF". Empty for NaN. */
    public static String typed(double value, Unit unit) {
        if (!Double.isFinite(value)) {
            return "";
        }
        // A prefix before a compound unit is harder to edit than an exponent, but another unit must be named.
        boolean simple = unit.id().matches("[A-Za-z]*")
                || DisplayUnit.of(unit).converts()
                || !Si.format(value, unit).endsWith(unit.symbol());
        return Phrases.withoutPadding(Si.format(value, simple ? unit : Unit.NONE, 6));
    }
}
