package org.argand.tests.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.core.DisplayUnit;
import org.argand.core.Si;
import org.argand.core.settings.Setting;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;

/** Enters a setting that is written as in the terminal into a form's fields, as a user would: each part, in the unit beside it. */
record FormFiller(Robot robot) {
    private static final String SETTING = Setting.class.getName();

    void fill(String key, String text) {
        Composite frame = frame(key);
        robot.run(() -> fill(frame, (Setting<?>) frame.getData(SETTING), text));
    }

    /** The controls of a setting, which Advanced is opened for if need be. */
    Composite frame(String key) {
        return robot.await("the field " + key, () -> {
            Optional<Composite> shown =
                    robot.all(Composite.class).filter(one -> holds(one, key)).findFirst();
            if (shown.isEmpty()) {
                robot.all(Link.class)
                        .filter(link -> link.getText().equals("<a>Advanced</a>"))
                        .filter(link -> within(link.getParent().getParent()).anyMatch(one -> holds(one, key)))
                        .findFirst()
                        .ifPresent(link -> link.notifyListeners(SWT.Selection, new Event()));
            }
            return shown;
        });
    }

    /** The key of the setting that a control belongs to; on the UI thread. */
    static Optional<String> keyOf(Control control) {
        return control.getData(SETTING) instanceof Setting<?> setting
                ? Optional.of(setting.key())
                : Optional.ofNullable(control.getParent()).flatMap(FormFiller::keyOf);
    }

    private static boolean holds(Control control, String key) {
        return control.getData(SETTING) instanceof Setting<?> setting
                && setting.key().equals(key);
    }

    static Stream<Control> within(Control control) {
        return control instanceof Composite parent && !(control instanceof Combo)
                ? Stream.concat(
                        Stream.of(control), Arrays.stream(parent.getChildren()).flatMap(FormFiller::within))
                : Stream.of(control);
    }

    /** The fields of a setting, in their order; on the UI thread. */
    static List<Control> fields(Composite frame) {
        return within(frame)
                .filter(control -> control instanceof Text || control instanceof Combo || control instanceof Button)
                .toList();
    }

    private static void fill(Composite frame, Setting<?> setting, String text) {
        List<String> parts = switch (setting.kind()) {
            case NUMBER -> List.of(number(setting, text));
            case NUMBERS -> {
                Stream<String> numbers = Stream.of(text.split(",")).map(item -> number(setting, item));
                yield setting.field().holdsRanges()
                        ? numbers.toList()
                        : List.of(numbers.collect(Collectors.joining(", ")));
            }
            case SWEEP -> List.of(text.split(":"));
            case TEXTS, ASSIGNMENTS -> cells(setting, text);
            default -> List.of(text);
        };
        if (setting.kind() == Setting.Kind.TEXTS || setting.kind() == Setting.Kind.ASSIGNMENTS) {
            fields(frame).forEach(field -> type(field, ""));
        }
        for (int i = 0; i < parts.size(); i++) {
            type(fields(frame).get(i), parts.get(i));
        }
    }

    private static String number(Setting<?> setting, String text) {
        DisplayUnit unit = setting.field().unit();
        return unit.converts() && !text.isEmpty() ? unit.number(Si.parse(text, setting.unit())) : text;
    }

    private static List<String> cells(Setting<?> setting, String text) {
        List<String> cells = new ArrayList<>();
        for (String item : Setting.texts("items", "").parse(text)) {
            String value = item;
            if (setting.kind() == Setting.Kind.ASSIGNMENTS) {
                Map.Entry<String, String> pair = Setting.assignments("pair", "")
                        .parse(item)
                        .entrySet()
                        .iterator()
                        .next();
                cells.add(pair.getKey());
                value = pair.getValue();
            }
            cells.addAll(
                    setting.field().holdsRanges()
                            ? List.of((value + ":").split(":", -1)).subList(0, 2)
                            : List.of(value));
        }
        return cells;
    }

    private static void type(Control field, String text) {
        switch (field) {
            case Text typed -> typed.setText(text);
            case Combo list when (list.getStyle() & SWT.READ_ONLY) == 0 -> list.setText(text);
            case Combo list -> {
                int index = ((List<?>) list.getData("names")).indexOf(text);
                Robot.check(index >= 0, text + " among " + list.getData("names"));
                list.select(index);
            }
            default -> ((Button) field).setSelection(Boolean.parseBoolean(text));
        }
        field.notifyListeners(SWT.Selection, new Event());
    }
}
