package org.argand.analysis.trend;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Phrases;
import org.argand.core.workflow.ConditionUse;

/** Names a logged temperature that changes within a series which a workflow takes to be at one temperature. */
public final class TemperatureSpread {
    /** For the help of a workflow that gives this warning. */
    public static final ConditionUse CONDITION = ConditionUse.optional(Conditions.TEMPERATURE, "to warn if it varies");

    /** Ions conduct about 2 % better for each kelvin, so this moves most results by more than their errors. */
    private static final double NOTABLE_K = 1.5;

    private TemperatureSpread() {}

    /**
     * A warning, or none if the temperature is steady or not logged.
     *
     * @param mistakenFor what its effect would pass for, such as "a change of fluid"
     */
    public static List<Notice> warning(List<? extends Measurement> series, String mistakenFor) {
        DoubleSummaryStatistics kelvin = series.stream()
                .flatMapToDouble(one -> one.conditions().number(Conditions.TEMPERATURE).stream())
                .filter(Double::isFinite)
                .summaryStatistics();
        return kelvin.getMax() - kelvin.getMin() > NOTABLE_K
                ? List.of(Notice.warning("The temperature runs from " + Phrases.temperature(kelvin.getMin()) + " to "
                        + Phrases.temperature(kelvin.getMax()) + ", and its effect passes for " + mistakenFor
                        + ". Measure at one temperature."))
                : List.of();
    }
}
