package org.argand.tests.window;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;

/** Clicks with the real pointer, as a user does, and counts the clicks. */
final class Mouse {
    /** One to choose the file or folder, and one to confirm. */
    private static final int CLICKS_IN_A_FILE_DIALOG = 2;

    private final Robot robot;
    private int clicks;

    Mouse(Robot robot) {
        this.robot = robot;
    }

    int clicks() {
        return clicks;
    }

    private void click(Control control, Supplier<Rectangle> part, String button, int times) {
        Point at = robot.get(() -> {
            Rectangle area = part.get();
            return control.toDisplay(area.x + area.width / 2, area.y + area.height / 2);
        });
        robot.desk.pointAt(at, "click", "--repeat", String.valueOf(times), "--delay", "60", button);
        clicks += times;
    }

    void press(String text) {
        Button button = robot.find(
                Button.class,
                text,
                found -> found.isEnabled() && found.getText().equals(text));
        click(button, () -> new Rectangle(0, 0, button.getSize().x, button.getSize().y), "1", 1);
    }

    void page(String name) {
        CTabItem tab = robot.await(
                "the tab " + name,
                () -> robot.all(CTabFolder.class)
                        .flatMap(folder -> Arrays.stream(folder.getItems()))
                        .filter(item -> item.getText().equals(name))
                        .findFirst());
        click(robot.get(tab::getParent), tab::getBounds, "1", 1);
        robot.showsPage(name);
    }

    void choose(String dialog, Path file) {
        robot.desk.chooseFile(dialog, file);
        clicks += CLICKS_IN_A_FILE_DIALOG;
    }

    void doubleClick(Table table, String column, String cell) {
        click(table, row(table, column, cell), "1", 2);
    }

    /** Right-clicks a row, and takes the entry of its menu that starts with the text. */
    void fromMenu(Table table, String column, String cell, String entry) {
        click(table, row(table, column, cell), "3", 1);
        MenuItem item = robot.await(
                entry,
                () -> Arrays.stream(table.getMenu().getItems())
                        .filter(found ->
                                table.getMenu().isVisible() && found.getText().startsWith(entry))
                        .findFirst());
        // SWT does not say where a menu's entries are.
        robot.start(() -> {
            table.getMenu().setVisible(false);
            item.notifyListeners(SWT.Selection, new Event());
        });
        clicks++;
    }

    private Supplier<Rectangle> row(Table table, String column, String cell) {
        robot.until("the row " + cell, () -> Robot.cells(table, column).contains(cell));
        return () -> table.getItem(Robot.cells(table, column).indexOf(cell)).getBounds(Robot.indexOf(table, column));
    }
}
