package org.argand.workbench.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.project.Dataset;
import org.argand.project.Project;
import org.argand.project.figure.PlotSource;
import org.argand.report.Palette;
import org.argand.report.figure.FigureStyle;
import org.argand.report.figure.Panel;
import org.argand.workbench.internal.figure.StyleFields.Slot;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.ColorSelector;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** The list of the chosen panel's series, and the controls for those that are selected in it. */
final class SeriesFields {
    private static final int ROWS_SHOWN = 4;

    /** The series that share a label. */
    private record Row(String label, String text, int colour, Settings style) {}

    private final StyleFields fields;
    private final FigureEditor editor;
    private final Table table;
    private List<Row> rows = List.of();
    /** The labels of those that the controls change. */
    private List<String> chosen = List.of();

    SeriesFields(Composite parent, StyleFields fields) {
        this.fields = fields;
        editor = fields.editor();
        addSpectra(Ui.row(parent, 2));
        table = new Table(parent, SWT.VIRTUAL | SWT.CHECK | SWT.MULTI | SWT.BORDER | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(60, ROWS_SHOWN * table.getItemHeight())
                .applyTo(table);
        table.addListener(SWT.SetData, event -> {
            Row row = rows.get(event.index);
            ((TableItem) event.item).setText(row.text.isEmpty() ? "Without a name" : row.text);
            ((TableItem) event.item).setChecked(!row.style.get(FigureStyle.HIDDEN));
        });
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
                editor.setOfSeries(
                        List.of(rows.get(table.indexOf(item)).label),
                        FigureStyle.HIDDEN,
                        item.getChecked() ? "" : "true");
            } else {
                Views.session(table).commitTyping();
                chosen = IntStream.of(table.getSelectionIndices())
                        .mapToObj(i -> rows.get(i).label)
                        .toList();
                fields.shown().ifPresent(fields::show);
            }
        });
        fields.onShow(this::list);
        addLook(Ui.row(parent, 2));
    }

    private void addSpectra(Composite grid) {
        List<String> namers = new ArrayList<>();
        Combo names =
                StyleFields.list(StyleFields.labelled(grid, "Name by", 1), index -> editor.nameBy(namers.get(index)));
        Composite row = StyleFields.spanning(Ui.row(grid, 2));
        fields.check(
                row,
                "Fits",
                now -> !now.savedPanel()
                        .source()
                        .choices()
                        .getOrDefault(PlotSource.FITS, "")
                        .equals("false"),
                editor::showFits);
        Ui.link(row, "Use the selected spectra", editor::useSelectedSpectra);
        fields.onShow(now -> {
            PlotSource source = now.savedPanel().source();
            boolean spectra = FigureEditor.showsSpectra(now.savedPanel());
            Ui.setShown(row, spectra);
            Ui.setShown(
                    grid, spectra || source.ids().stream().anyMatch(now.panel().series()::containsKey));
            Project project = Views.session(grid).project();
            List<String> conditions = source.ids().stream()
                    .flatMap(id -> project.find(Dataset.class, id).stream())
                    .flatMap(dataset -> dataset.conditions().values().keySet().stream())
                    .distinct()
                    .toList();
            namers.clear();
            namers.addAll(List.of("", PlotSource.BY_NAME));
            namers.addAll(conditions);
            Ui.setItems(
                    names,
                    Stream.concat(Stream.of("What tells them apart", "Their names"), conditions.stream())
                            .toList(),
                    namers.indexOf(source.choices().getOrDefault(PlotSource.NAMED_BY, "")));
        });
    }

    private void list(ShownFigure now) {
        Panel panel = now.panel();
        List<Integer> colours = Palette.of(panel.plot());
        Map<String, Row> byLabel = new LinkedHashMap<>();
        for (int i = 0; i < colours.size(); i++) {
            String label = panel.plot().series().get(i).label();
            Settings style = panel.styleOf(label);
            String text = style.find(FigureStyle.LABEL).map(FigureStyle::plain).orElse(label);
            byLabel.putIfAbsent(
                    label, new Row(label, text, style.find(FigureStyle.COLOUR).orElse(colours.get(i)), style));
        }
        rows = List.copyOf(byLabel.values());
        if (chosen.isEmpty() || !byLabel.keySet().containsAll(chosen)) {
            chosen = byLabel.keySet().stream().limit(1).toList();
        }
        table.setItemCount(rows.size());
        table.clearAll();
        Set<String> wanted = Set.copyOf(chosen);
        int[] selected = IntStream.range(0, rows.size())
                .filter(i -> wanted.contains(rows.get(i).label))
                .toArray();
        if (!Arrays.equals(selected, table.getSelectionIndices())) {
            table.setSelection(selected);
        }
    }

    private Optional<Row> first() {
        return rows.stream().filter(row -> chosen.contains(row.label)).findFirst();
    }

    private Slot slot(Setting<?> setting) {
        return new Slot(
                now -> first().map(row -> row.style.text().getOrDefault(setting.key(), ""))
                        .orElse(""),
                text -> editor.setOfSeries(chosen, setting, text));
    }

    private void addLook(Composite grid) {
        Slot label = new Slot(
                now -> first().map(row -> now.savedPanel().series().getOrDefault(row.label, Map.of()))
                        .map(own -> own.getOrDefault(FigureStyle.LABEL.key(), ""))
                        .orElse(""),
                slot(FigureStyle.LABEL).write());
        fields.words(
                StyleFields.labelled(grid, "Label", 1),
                "Label",
                label,
                now -> first().map(Row::text).orElse(""));
        Composite colours = StyleFields.labelled(grid, "Colour", 2);
        ColorSelector colour = new ColorSelector(colours);
        colour.addListener(event -> {
            RGB rgb = colour.getColorValue();
            editor.setOfSeries(chosen, FigureStyle.COLOUR, String.valueOf(rgb.red << 16 | rgb.green << 8 | rgb.blue));
        });
        Ui.link(colours, "Reset", () -> editor.setOfSeries(chosen, FigureStyle.COLOUR, ""));
        fields.onShow(now -> first().ifPresent(
                        row -> colour.setColorValue(Theme.colour(row.colour).getRGB())));
        fields.choice(
                StyleFields.labelled(grid, "Marker", 1),
                FigureStyle.MARKER,
                slot(FigureStyle.MARKER),
                "Automatic",
                "Circle",
                "Square",
                "Triangle up",
                "Diamond",
                "Triangle down",
                "Triangle left",
                "Triangle right",
                "Hexagon",
                "None");
        fields.choice(
                StyleFields.labelled(grid, "Fill", 1),
                FigureStyle.FILLED,
                slot(FigureStyle.FILLED),
                "Automatic",
                "Filled",
                "Open");
        fields.choice(
                StyleFields.labelled(grid, "Line", 1),
                FigureStyle.LINE,
                slot(FigureStyle.LINE),
                "Automatic",
                "Solid",
                "Dashed",
                "Dotted",
                "Dash and dot",
                "None");
        fields.flag(grid, "In the legend", FigureStyle.LISTED, slot(FigureStyle.LISTED));
    }
}
