package org.argand.workbench.internal.results;

import java.util.List;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** The two lists with which a trend is chosen. */
public final class TrendChooser {
    private final TrendChoice choice;
    private final Combo quantities;
    private final Combo conditions;

    public TrendChooser(Composite row, TrendChoice choice, Runnable changed) {
        this.choice = choice;
        quantities = Ui.choice(row, "Trend of", List.of(), index -> {});
        conditions = Ui.choice(row, "against", List.of(), index -> {});
        quantities.addListener(SWT.Selection, event -> {
            choice.setQuantity(quantities.getText());
            changed.run();
        });
        conditions.addListener(SWT.Selection, event -> {
            choice.setCondition(conditions.getText());
            changed.run();
        });
    }

    public void offer(Trend trend) {
        Ui.setItems(quantities, trend.quantities(), trend.quantities().indexOf(choice.quantity(trend)));
        Ui.setItems(conditions, trend.conditions(), trend.conditions().indexOf(choice.condition(trend)));
    }
}
