package org.argand.workbench.internal.forms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A drop-down list that shows labels and stands for names. Unless it is complete, any other name can be typed. */
final class NameList {
    /** Under this key the control has its entries' names. */
    private static final String NAMES = "names";

    private final Combo combo;
    private final boolean complete;
    private Map<String, String> labels = Map.of();
    private String name;
    private boolean filling;

    NameList(Composite parent, boolean complete, Map<String, String> offered, String initial, Consumer<String> edited) {
        this.complete = complete;
        name = initial;
        combo = Ui.wide(new Combo(parent, complete ? SWT.READ_ONLY : SWT.DROP_DOWN));
        // Scrolling past a list must not change what is chosen in it.
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        offer(offered);
        combo.addListener(complete ? SWT.Selection : SWT.Modify, event -> {
            if (!filling) {
                int index = complete ? combo.getSelectionIndex() : combo.indexOf(combo.getText());
                name = index < 0
                        ? combo.getText().strip()
                        : List.copyOf(labels.keySet()).get(index);
                edited.accept(name);
            }
        });
    }

    String name() {
        return name;
    }

    /** Changes the entries, but not the name. A complete list keeps one that is not installed here. */
    void offer(Map<String, String> offered) {
        Map<String, String> wanted = new LinkedHashMap<>(offered);
        if (complete) {
            wanted.putIfAbsent(name, name);
        }
        if (wanted.equals(labels) && !wanted.isEmpty() || combo.isFocusControl()) {
            return;
        }
        labels = wanted;
        List<String> names = new ArrayList<>(labels.keySet());
        filling = true;
        combo.setItems(labels.values().toArray(String[]::new));
        combo.setData(NAMES, names);
        if (complete) {
            combo.select(names.indexOf(name));
        } else {
            combo.setText(labels.getOrDefault(name, name));
        }
        filling = false;
    }
}
