package org.argand.workbench.internal.forms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.argand.circuit.CircuitParameter;
import org.argand.core.DisplayUnit;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.workbench.internal.widgets.Page;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** A list as a small table of fields, which always ends in a blank row. A row that is emptied no longer counts. */
final class RowsField {
    private final Setting<?> setting;
    private final Offers offers;
    private final Consumer<List<List<String>>> edited;
    private final Composite grid;
    private final int cells;
    private final boolean named;
    private final List<Row> rows = new ArrayList<>();
    private Map<String, String> offered;

    /** The fields of one item. */
    private final class Row {
        private final @Nullable NameList list;
        private final List<Text> texts = new ArrayList<>();
        private final @Nullable UnitLabel unit;

        Row(List<String> initial) {
            list = Offers.hasList(setting)
                    ? new NameList(grid, false, offered, initial.getFirst(), name -> changed())
                    : null;
            for (int i = list == null ? 0 : 1; i < cells; i++) {
                Text text = Ui.wide(new Text(grid, SWT.BORDER));
                text.setMessage(hint(i));
                text.setText(initial.get(i));
                text.addListener(SWT.Modify, event -> changed());
                texts.add(text);
            }
            unit = cells > 1 ? new UnitLabel(grid, texts.getLast()) : null;
            showUnit();
        }

        List<String> cells() {
            List<String> all = new ArrayList<>();
            if (list instanceof NameList names) {
                all.add(names.name());
            }
            texts.forEach(text -> all.add(text.getText().strip()));
            return all;
        }

        /** A parameter's value is read in its stored unit, whatever the unit for display. */
        void showUnit() {
            if (unit instanceof UnitLabel label) {
                label.show(setting.field()
                        .offer()
                        .filter(Offer.PARAMETERS::equals)
                        .flatMap(offer -> offers.parameter(cells().getFirst()))
                        .map(parameter -> DisplayUnit.fixed(parameter.unit(), parameter.unit()))
                        .orElse(setting.field().unit()));
            }
        }
    }

    RowsField(Composite parent, Setting<?> setting, String text, Offers offers, Consumer<List<List<String>>> edited) {
        this.setting = setting;
        this.offers = offers;
        this.edited = edited;
        cells = FieldText.cellsOf(setting);
        named = setting.kind() == Setting.Kind.ASSIGNMENTS;
        grid = Ui.row(parent, cells > 1 ? cells + 1 : 1);
        offered = offers.of(setting);
        build(FieldText.rows(setting, text));
    }

    private String hint(int cell) {
        if (named && cell == 0) {
            return "name";
        }
        return setting.field().holdsRanges() ? cell == cells - 1 ? "to" : "from" : named ? "value" : "";
    }

    private void build(List<List<String>> given) {
        Ui.clear(grid);
        rows.clear();
        List<List<String>> all = new ArrayList<>(given);
        boolean listsAll = FieldText.listsAllNames(setting) && !offered.isEmpty();
        if (listsAll) {
            all.removeIf(row -> row.getLast().isEmpty());
            List<String> present = all.stream()
                    .map(row -> offers.parameter(row.getFirst())
                            .map(CircuitParameter::name)
                            .orElse(row.getFirst()))
                    .toList();
            offered.keySet().stream()
                    .filter(name -> !present.contains(name))
                    .forEach(name -> all.add(List.of(name, "")));
        } else {
            all.removeIf(FieldText::isBlank);
            all.add(Collections.nCopies(cells, ""));
        }
        all.forEach(row -> rows.add(new Row(row)));
    }

    private List<List<String>> cells() {
        return rows.stream().map(Row::cells).toList();
    }

    private void changed() {
        boolean listsAll = FieldText.listsAllNames(setting) && !offered.isEmpty();
        if (!listsAll && !FieldText.isBlank(rows.getLast().cells())) {
            rows.add(new Row(Collections.nCopies(cells, "")));
            Page.relayout(grid);
        }
        rows.forEach(Row::showUnit);
        edited.accept(cells());
    }

    /** Follows the circuit, or the selected data. */
    void refresh() {
        Map<String, String> wanted = offers.of(setting);
        if (!wanted.equals(offered)) {
            offered = wanted;
            build(cells());
            Page.relayout(grid);
        }
    }
}
