package org.argand.workbench.internal.figure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.core.plot.Immittance;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Setting;
import org.argand.project.figure.PlotSource.Aspect;
import org.argand.report.figure.Figure;
import org.argand.report.figure.FigureStyle;
import org.argand.workbench.internal.widgets.Fold;
import org.argand.workbench.internal.widgets.TaskPage;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;

/** The side column of the Figure page: the size, the chosen panel and its axes, and folded away the rest. */
final class FigureControls {
    private static final List<Double> WIDTHS_MM = List.of(FigureStyle.ONE_COLUMN_MM, 120.0, FigureStyle.TWO_COLUMNS_MM);

    private final StyleFields fields;
    private final FigureEditor editor;

    FigureControls(TaskPage page, StyleFields fields) {
        this.fields = fields;
        editor = fields.editor();
        Composite grid = Ui.row(page.controls(), 2);
        addSize(grid);
        addPanels(grid);
        new AxisFields(fields, FigureStyle.X).addAll(grid, "x axis");
        new AxisFields(fields, FigureStyle.Y).addAll(grid, "y axis");
        new SeriesFields(new Fold(page.controls(), "Series").body(), fields);
        addInserts(Ui.row(new Fold(page.controls(), "Legend, circuit and labels").body(), 2));
        addLook(Ui.row(new Fold(page.controls(), "Advanced").body(), 2));
    }

    private static String rounded(double number) {
        return BigDecimal.valueOf(number)
                .setScale(1, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    private void addSize(Composite grid) {
        Combo presets = StyleFields.list(StyleFields.labelled(grid, "Size", 1), index -> {
            if (index < WIDTHS_MM.size()) {
                editor.setOfFigure(FigureStyle.WIDTH_MM, rounded(WIDTHS_MM.get(index)));
            }
        });
        fields.onShow(now -> {
            int index = WIDTHS_MM.indexOf(Double.valueOf(rounded(now.figure().widthMm())));
            Ui.setItems(
                    presets,
                    List.of("One column", "One and a half columns", "Two columns", "Another width"),
                    index < 0 ? WIDTHS_MM.size() : index);
        });
        Composite row = StyleFields.labelled(grid, "In mm", 3);
        fields.number(
                row,
                "Width",
                fields.ofFigure(FigureStyle.WIDTH_MM),
                now -> rounded(now.figure().widthMm()));
        Ui.label(row, "×");
        fields.number(
                row,
                "Height",
                fields.ofFigure(FigureStyle.HEIGHT_MM),
                now -> rounded(now.figure().heightMm()));
    }

    private void addPanels(Composite grid) {
        Composite row = StyleFields.labelled(grid, "Panel", 2);
        Combo panels = StyleFields.list(row, editor::choosePanel);
        fields.onShow(now -> Ui.setItems(
                panels,
                IntStream.range(0, now.figure().panels().size())
                        .mapToObj(i -> "(" + Figure.letter(i) + ") "
                                + now.figure().panels().get(i).plot().title())
                        .toList(),
                now.index()));
        Ui.menuButton(row, "Panels", this::fillPanelMenu);
    }

    void fillPanelMenu(Menu menu) {
        addPanelItem(menu, "Add Nyquist", Immittance.IMPEDANCE, Aspect.PLANE);
        addPanelItem(menu, "Add Bode Modulus", Immittance.IMPEDANCE, Aspect.UPPER);
        addPanelItem(menu, "Add Bode Phase", Immittance.IMPEDANCE, Aspect.LOWER);
        addPanelItem(menu, "Add Residuals", Immittance.IMPEDANCE, Aspect.RESIDUALS);
        Menu others = Ui.submenu(menu, "Add Another");
        for (Immittance quantity : Immittance.values()) {
            List<Immittance.Coordinate> coordinates = quantity.coordinates(true);
            if (quantity != Immittance.IMPEDANCE) {
                addPanelItem(others, quantity.label() + " Plane", quantity, Aspect.PLANE);
            }
            List<Aspect> aspects = quantity.needsGeometry()
                    ? List.of(Aspect.UPPER, Aspect.LOWER)
                    : List.of(Aspect.REAL, Aspect.IMAGINARY);
            for (int i = 0; i < aspects.size(); i++) {
                addPanelItem(
                        others, coordinates.get(i).axis().label() + " against Frequency", quantity, aspects.get(i));
            }
        }
        new MenuItem(menu, SWT.SEPARATOR);
        int count = editor.current().map(figure -> figure.panels().size()).orElse(0);
        Ui.menuItem(menu, "Move Earlier", () -> editor.movePanel(-1)).setEnabled(editor.panelIndex() > 0);
        Ui.menuItem(menu, "Move Later", () -> editor.movePanel(1)).setEnabled(editor.panelIndex() < count - 1);
        Ui.menuItem(menu, "Remove", editor::removePanel).setEnabled(count > 1);
    }

    private void addPanelItem(Menu menu, String text, Immittance representation, Aspect aspect) {
        Ui.menuItem(menu, text, () -> editor.addPanel(representation, aspect))
                .setEnabled(editor.current().isPresent());
    }

    private Combo place(Composite parent, Setting<FigureStyle.Place> setting, boolean mayLeave) {
        return fields.choice(
                parent,
                setting,
                fields.ofPanel(setting),
                "Where there is room",
                "Top left",
                "Top right",
                "Bottom left",
                "Bottom right",
                mayLeave ? "Above the plot" : "",
                mayLeave ? "None" : "");
    }

    private void addInserts(Composite grid) {
        place(StyleFields.labelled(grid, "Legend", 1), FigureStyle.LEGEND, true);
        Combo circuit = place(StyleFields.labelled(grid, "Circuit", 1), FigureStyle.CIRCUIT, true);
        circuit.setToolTipText("It is drawn in a complex plane whose spectra are all fitted with one circuit.");
        Combo labelled = fields.choice(
                StyleFields.labelled(grid, "Frequencies", 1),
                FigureStyle.FREQUENCY_LABELS,
                fields.ofPanel(FigureStyle.FREQUENCY_LABELS),
                "On the largest",
                "On all",
                "None");
        Text frequencies = fields.number(
                StyleFields.labelled(grid, "At", 1),
                "Frequencies",
                fields.ofPanel(FigureStyle.FREQUENCIES),
                now -> "each decade");
        frequencies.setToolTipText("Such as: 1 Hz, 50 Hz, 2 kHz. The nearest measured point is named.");
        fields.choice(
                StyleFields.labelled(grid, "Inset", 1),
                FigureStyle.INSET,
                fields.ofPanel(FigureStyle.INSET),
                "If points crowd",
                "Yes",
                "No");
        List<Control> ofInset = List.of(
                place(StyleFields.labelled(grid, "Inset's place", 1), FigureStyle.INSET_PLACE, false),
                new AxisFields(fields, FigureStyle.INSET_X).addLimits(grid, "Inset's x"),
                new AxisFields(fields, FigureStyle.INSET_Y).addLimits(grid, "Inset's y"));
        fields.words(StyleFields.labelled(grid, "Title", 1), "Title", fields.ofPanel(FigureStyle.TITLE), now -> "");
        fields.words(StyleFields.labelled(grid, "Note", 1), "Note", fields.ofPanel(FigureStyle.NOTE), now -> "");
        place(StyleFields.labelled(grid, "Note's place", 1), FigureStyle.NOTE_PLACE, true);
        Button bars = fields.flag(grid, "Error bars", FigureStyle.ERROR_BARS, fields.ofPanel(FigureStyle.ERROR_BARS));
        StyleFields.spanning(fields.check(
                grid,
                "Equal scales on both axes",
                now -> now.plot().equalScales(),
                on -> editor.setOfPanel(FigureStyle.EQUAL_SCALES, on ? "yes" : "no")));
        fields.onShow(now -> {
            Plot plot = now.panel().plot();
            circuit.setEnabled(now.panel().circuit().isPresent());
            labelled.setEnabled(plot.equalScales());
            frequencies.setEnabled(plot.equalScales());
            ofInset.forEach(control ->
                    control.setEnabled(now.figure().insetView(now.index()).isPresent()));
            bars.setEnabled(plot.series().stream().anyMatch(series -> series.style() == Series.Style.BARS));
        });
    }

    private void addLook(Composite grid) {
        fields.choice(
                StyleFields.labelled(grid, "Font", 1),
                FigureStyle.FONT,
                fields.ofFigure(FigureStyle.FONT),
                "Sans, as Arial",
                "Serif, as Times");
        number(grid, "Text (pt)", FigureStyle.FONT_SIZE);
        number(grid, "Lines (pt)", FigureStyle.LINE_WIDTH);
        number(grid, "Markers (pt)", FigureStyle.MARKER_SIZE);
        fields.choice(
                StyleFields.labelled(grid, "Letters", 1),
                FigureStyle.LETTERS,
                fields.ofFigure(FigureStyle.LETTERS),
                "(a), (b)",
                "a, b",
                "A, B",
                "None");
        number(grid, "Panels across", FigureStyle.COLUMNS);
        number(grid, "PNG (dpi)", FigureStyle.DPI);
        fields.flag(grid, "Units after a slash: Z′ / Ω", FigureStyle.SLASH, fields.ofFigure(FigureStyle.SLASH));
        fields.flag(grid, "Ticks outside", FigureStyle.TICKS_OUTSIDE, fields.ofFigure(FigureStyle.TICKS_OUTSIDE));
        fields.flag(grid, "Grid lines", FigureStyle.GRID, fields.ofFigure(FigureStyle.GRID));
        fields.flag(grid, "Black and white", FigureStyle.BLACK, fields.ofFigure(FigureStyle.BLACK));
    }

    private void number(Composite grid, String label, Setting<?> setting) {
        fields.number(
                StyleFields.labelled(grid, label, 1),
                label,
                fields.ofFigure(setting),
                now -> setting.defaultText().orElse("automatic"));
    }
}
