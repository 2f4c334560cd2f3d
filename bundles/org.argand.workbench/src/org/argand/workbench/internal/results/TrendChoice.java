package org.argand.workbench.internal.results;

import java.util.List;
import java.util.function.Function;
import org.argand.project.Dataset;
import org.argand.workbench.internal.chart.Drawing;

/** Which quantity and condition the user wants to see. Where a trend has not got them, its first ones stand in. */
public final class TrendChoice {
    private volatile String quantity = "";
    private volatile String condition = "";

    void setQuantity(String key) {
        quantity = key;
    }

    void setCondition(String name) {
        condition = name;
    }

    String quantity(Trend trend) {
        return among(trend.quantities(), quantity);
    }

    String condition(Trend trend) {
        return among(trend.conditions(), condition);
    }

    private static String among(List<String> offered, String wanted) {
        return offered.contains(wanted) || offered.isEmpty() ? wanted : offered.getFirst();
    }

    public Drawing drawing(Trend trend, Function<Dataset, String> label) {
        return trend.drawing(quantity(trend), condition(trend), label);
    }
}
