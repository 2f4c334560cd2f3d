package org.argand.workbench.internal.figure;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.settings.Setting;
import org.argand.report.AxisScale;
import org.argand.report.Range;
import org.argand.report.Viewport;
import org.argand.report.figure.FigureStyle;
import org.argand.report.figure.FigureStyle.OfAxis;
import org.argand.workbench.internal.figure.StyleFields.Slot;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** The controls of one axis of the chosen panel, or of its inset. */
record AxisFields(StyleFields fields, OfAxis settings) {
    private static final List<Integer> PREFIXES = List.of(-12, -9, -6, -3, 0, 3, 6, 9, 12);

    private boolean isHorizontal() {
        return settings == FigureStyle.X || settings == FigureStyle.INSET_X;
    }

    private Axis axis(ShownFigure now) {
        return isHorizontal() ? now.plot().x() : now.plot().y();
    }

    /** Its label, limits, scale and unit. */
    void addAll(Composite grid, String name) {
        fields.words(
                StyleFields.labelled(grid, name, 1),
                name,
                fields.ofPanel(settings.label),
                now -> axis(now).label());
        addLimits(grid, "From");
        Composite row = StyleFields.labelled(grid, "Unit", 2);
        Combo units = StyleFields.list(
                row,
                index -> fields.editor()
                        .setOfPanel(
                                settings.prefix,
                                index == 0 ? "" : PREFIXES.get(index - 1).toString()));
        fields.onShow(now -> {
            Unit unit = AxisScale.unitOf(axis(now)).unit();
            Ui.setItems(
                    units,
                    Stream.concat(Stream.of("Automatic"), PREFIXES.stream().map(power -> withPrefix(unit, power)))
                            .toList(),
                    now.panel()
                                    .style()
                                    .find(settings.prefix)
                                    .map(PREFIXES::indexOf)
                                    .orElse(-1)
                            + 1);
        });
        fields.check(
                row,
                "Logarithmic",
                now -> axis(now).logarithmic(),
                on -> fields.editor().setOfPanel(settings.logarithmic, on ? "yes" : "no"));
    }

    private static String withPrefix(Unit unit, int power) {
        if (unit.takesPrefix()) {
            return Si.prefix(power) + unit.symbol();
        }
        String text = (power == 0 ? "" : FigureStyle.plain("10^{" + power + "} ")) + unit.symbol();
        return text.isEmpty() ? "1" : text.strip();
    }

    /** Returns the row with the two fields. */
    Composite addLimits(Composite grid, String label) {
        Composite row = StyleFields.labelled(grid, label, 3);
        addLimit(row, settings.min, Range::min);
        Ui.label(row, "to");
        addLimit(row, settings.max, Range::max);
        return row;
    }

    private void addLimit(Composite row, Setting<Double> setting, ToDoubleFunction<Range> end) {
        Slot slot = new Slot(
                now -> now.panel()
                        .style()
                        .find(setting)
                        .map(value -> text(now, value, 6))
                        .orElse(""),
                typed -> fields.shown()
                        .ifPresent(now -> fields.editor()
                                .setOfPanel(setting, typed.isBlank() ? "" : String.valueOf(value(now, typed)))));
        fields.number(
                        row,
                        "Limit",
                        slot,
                        now -> range(now)
                                .map(range -> text(now, end.applyAsDouble(range), 3))
                                .orElse(""))
                .setToolTipText(
                        "A number as on the axis, or with a unit, such as 20 kΩ. Empty, the limit follows the data.");
    }

    private Optional<Range> range(ShownFigure now) {
        Optional<Viewport> view = settings == FigureStyle.X || settings == FigureStyle.Y
                ? Optional.of(now.figure().view(now.index()))
                : now.figure().insetView(now.index());
        return view.map(part -> isHorizontal() ? part.x() : part.y());
    }

    /** A bare number counts as the ticks do: on an axis in kΩ, 20 is 20 kΩ. */
    private double value(ShownFigure now, String typed) {
        String text = typed.strip().replace('−', '-');
        return text.matches("[-+]?[\\d.,]+([eE][-+]?\\d+)?")
                ? now.figure().valueAt(now.index(), settings, Si.parse(text, Unit.NONE))
                : AxisScale.unitOf(axis(now)).parse(text);
    }

    private String text(ShownFigure now, double value, int digits) {
        return AxisScale.unitOf(axis(now))
                .format(value, digits)
                .replaceFirst("\\.0+(?!\\d)|(\\.\\d*[1-9])0+(?!\\d)", "$1");
    }
}
