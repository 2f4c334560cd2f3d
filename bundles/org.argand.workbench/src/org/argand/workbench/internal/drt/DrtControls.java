package org.argand.workbench.internal.drt;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.argand.analysis.drt.Drt;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;

/** The controls with which the distribution's smoothing and model are chosen. */
final class DrtControls {
    private static final int STEPS_PER_DECADE = 10;

    private final Label caption;
    private final Scale slider;
    private final Button automatic;
    private final Map<String, Button> flags = new LinkedHashMap<>();
    private final Runnable changed;

    DrtControls(Composite side, Composite advanced, Runnable changed) {
        this.changed = changed;
        caption = Ui.paragraph(side, "Smoothing λ");
        Composite row = Ui.row(side, 2);
        slider = Ui.wide(new Scale(row, SWT.HORIZONTAL));
        automatic = new Button(row, SWT.CHECK);
        automatic.setText("Automatic");
        automatic.setToolTipText("The most smoothing that each spectrum's noise allows");
        automatic.setSelection(true);
        automatic.addListener(SWT.Selection, event -> changed.run());
        slider.setMaximum(position(1));
        slider.setPageIncrement(STEPS_PER_DECADE);
        slider.setToolTipText("To the left for sharper peaks, to the right for a smoother curve");
        slider.addListener(SWT.Selection, event -> {
            automatic.setSelection(false);
            changed.run();
        });
        flag(advanced, "signed", "Allow negative peaks", false);
        flag(advanced, "inductance", "Series inductance", true);
        flag(advanced, "capacitance", "Series capacitance and tail", true);
        flag(advanced, "areas", "Peaks as areas, not fitted arcs", false);
        flag(advanced, "all_points", "Use points that fail the test", false);
    }

    private void flag(Composite parent, String key, String label, boolean usual) {
        Button box = new Button(parent, SWT.CHECK);
        box.setText(label);
        box.setSelection(usual);
        box.setData(usual);
        box.addListener(SWT.Selection, event -> changed.run());
        flags.put(key, box);
    }

    /** Goes back to the automatic smoothing and the usual model. */
    void reset() {
        automatic.setSelection(true);
        flags.values().forEach(box -> box.setSelection(Boolean.TRUE.equals(box.getData())));
    }

    private static int position(double lambda) {
        return (int) Math.round(STEPS_PER_DECADE * Math.log10(lambda / Drt.MIN_LAMBDA));
    }

    private double lambda() {
        return Math.clamp(
                Drt.MIN_LAMBDA * Math.pow(10, (double) slider.getSelection() / STEPS_PER_DECADE), Drt.MIN_LAMBDA, 1);
    }

    /** Shows the λ in use. While that is chosen automatically, the slider follows it. */
    void showLambda(OptionalDouble found, boolean several, boolean working) {
        if (automatic.getSelection()) {
            found.ifPresent(lambda -> slider.setSelection(position(lambda)));
        }
        OptionalDouble shown = automatic.getSelection() ? found : OptionalDouble.of(lambda());
        Ui.setText(
                caption,
                "Smoothing λ"
                        + (shown.isEmpty()
                                ? ""
                                : (automatic.getSelection() && several ? " ≈ " : " = ")
                                        + Si.format(shown.getAsDouble(), Unit.NONE, 2))
                        + (working ? "   working…" : ""));
    }

    /** As the workflow {@code drt} takes them. */
    Map<String, String> settings() {
        Map<String, String> settings = new HashMap<>();
        flags.forEach((key, box) -> {
            if (!box.getData().equals(box.getSelection())) {
                settings.put(key, String.valueOf(box.getSelection()));
            }
        });
        if (!automatic.getSelection()) {
            settings.put("lambda", String.format(Locale.ROOT, "%.3g", lambda()));
        }
        return settings;
    }
}
