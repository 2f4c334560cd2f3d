package org.argand.tests.window;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.argand.core.catalog.Contribution;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.workflow.Workflow;
import org.argand.project.Project;
import org.argand.workbench.Bench;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;

/** Works the real window from another thread. It waits on conditions, never for a fixed time. */
final class Robot {
    static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(Long.getLong("patience", 60));

    final Display display;
    final Bench bench;
    final Desk desk = new Desk(this);
    /** The user's folder, which also holds the journeys' files. */
    final Path folder;

    Robot(Display display, Bench bench, Path folder) {
        this.display = display;
        this.bench = bench;
        this.folder = folder;
    }

    void step(String name, Runnable body) {
        System.out.println("STEP " + name);
        body.run();
        idle();
        System.out.println("PASS " + name);
    }

    /** Waits until the status bar has nothing to stop. A task's result is in the project a moment before it is brought forward. */
    void idle() {
        until(
                "the background work",
                () -> all(Link.class).noneMatch(link -> link.getText().equals("<a>Stop</a>")));
    }

    static void check(boolean condition, Object what) {
        if (!condition) {
            throw new AssertionError(what);
        }
    }

    static void checkNear(double expected, double actual, double tolerance) {
        check(Math.abs(expected - actual) <= tolerance, "expected " + expected + ", but got " + actual);
    }

    <T> T get(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, display::asyncExec)
                .orTimeout(PATIENCE_NANOS, TimeUnit.NANOSECONDS)
                .join();
    }

    void run(Runnable action) {
        get(() -> {
            action.run();
            return true;
        });
    }

    /** Starts something that may open a dialog. */
    void start(Runnable action) {
        display.asyncExec(action);
        run(() -> {});
    }

    void until(String what, BooleanSupplier condition) {
        await(what, () -> Optional.of(true).filter(yes -> condition.getAsBoolean()));
    }

    <T> T await(String what, Supplier<Optional<T>> lookup) {
        for (long start = System.nanoTime(); System.nanoTime() - start < PATIENCE_NANOS; ) {
            Optional<T> found = get(lookup);
            if (found.isPresent()) {
                return found.get();
            }
            LockSupport.parkNanos(20_000_000);
        }
        throw new AssertionError("gave up waiting for " + what + "; the window says "
                + get(() -> all(Label.class)
                        .map(Label::getText)
                        .filter(text -> !text.isEmpty())
                        .toList()));
    }

    Project project() {
        return bench.document().project();
    }

    Shell window() {
        return Arrays.stream(display.getShells())
                .filter(shell -> shell.getMenuBar() != null)
                .findFirst()
                .orElseThrow();
    }

    /** The visible controls of a kind. */
    <T extends Control> Stream<T> all(Class<T> kind) {
        return Arrays.stream(display.getShells())
                .flatMap(Robot::tree)
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    private static Stream<Control> tree(Control control) {
        Stream<Control> inner = control instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(Robot::tree)
                : Stream.empty();
        return control.isVisible() ? Stream.concat(Stream.of(control), inner) : Stream.empty();
    }

    <T extends Control> T find(Class<T> kind, String what, Predicate<T> test) {
        return await(
                kind.getSimpleName() + " " + what, () -> all(kind).filter(test).findFirst());
    }

    void sees(String text) {
        find(Label.class, text, label -> label.getText().contains(text));
    }

    /** Presses the button or link with this text. */
    void press(String text) {
        Predicate<Control> named = control -> control.isEnabled()
                && (control instanceof Button button && button.getText().equals(text)
                        || control instanceof Link link && link.getText().equals("<a>" + text + "</a>"));
        // A page may be rebuilt between finding the control and pressing it.
        for (AtomicBoolean pressed = new AtomicBoolean(); !pressed.get(); ) {
            Control found = find(Control.class, text, named);
            start(() -> {
                pressed.set(!found.isDisposed());
                if (pressed.get()) {
                    activate(found);
                }
            });
        }
    }

    private static void activate(Control control) {
        if (control instanceof Button button) {
            button.setSelection(!button.getSelection());
        }
        control.notifyListeners(SWT.Selection, new Event());
    }

    /** Chooses from the menu bar, by the start of each entry's text. */
    void menu(String... path) {
        Menu menu = get(() -> window().getMenuBar());
        for (String label : path) {
            Menu open = menu;
            run(() -> open.notifyListeners(SWT.Show, new Event()));
            MenuItem item = await(
                    "menu " + label,
                    () -> Arrays.stream(open.getItems())
                            .filter(entry -> entry.isEnabled()
                                    && entry.getText().replace("&", "").startsWith(label))
                            .findFirst());
            menu = get(item::getMenu);
            if (menu == null) {
                start(() -> item.notifyListeners(SWT.Selection, new Event()));
                return;
            }
        }
    }

    /** Opens a workflow's form by its menu entry. */
    void choose(Contribution<Workflow> workflow) {
        String category = workflow.attribute("category");
        if (category.equals("Measure")) {
            menu(category, workflow.label() + "…");
        } else {
            menu("Analyse", category, workflow.label() + "…");
        }
    }

    /** Fills in the field or list that follows a label. */
    void enter(String label, String text) {
        Label caption = find(Label.class, label, found -> found.getText().equals(label));
        Optional<String> key = get(() -> FormFiller.keyOf(caption));
        if (key.isPresent()) {
            fill(key.get(), text);
            return;
        }
        Control field = get(() -> {
            List<Control> siblings = List.of(caption.getParent().getChildren());
            return siblings.get(siblings.indexOf(caption) + 1);
        });
        until(
                text + " in " + label,
                () -> !(field instanceof Combo list)
                        || (list.getStyle() & SWT.READ_ONLY) == 0
                        || list.indexOf(text) >= 0);
        run(() -> {
            switch (field) {
                case Text typed -> typed.setText(text);
                case Combo list -> list.setText(text);
                case Composite withButton -> ((Text) withButton.getChildren()[0]).setText(text);
                default -> ((Button) field).setSelection(Boolean.parseBoolean(text));
            }
            field.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Fills in a form's field for the setting with this key. */
    void fill(String key, String text) {
        new FormFiller(this).fill(key, text);
    }

    /** The chart of the plot with this id, once the plot passes the test. */
    Chart chart(String id, Predicate<Plot> test) {
        Chart found = find(
                Chart.class,
                id,
                chart -> chart.getData() instanceof Plot plot && plot.id().equals(id) && test.test(plot));
        run(() -> all(Chart.class).forEach(Robot::checkAxes));
        return found;
    }

    /** SWTChart places the markers, so its axes must be of the plot's kind and must span the area. */
    private static void checkAxes(Chart chart) {
        if (chart.getData() instanceof Plot plot) {
            IAxis x = chart.getAxisSet().getXAxis(0);
            IAxis y = chart.getAxisSet().getYAxis(0);
            check(
                    x.isLogScaleEnabled() == plot.x().logarithmic()
                            && y.isLogScaleEnabled() == plot.y().logarithmic(),
                    "the kind of axes in " + plot.id());
            checkNear(chart.getPlotArea().getSize().x, x.getPixelCoordinate(x.getRange().upper), 1);
            checkNear(chart.getPlotArea().getSize().y, y.getPixelCoordinate(y.getRange().lower), 1);
        }
    }

    static List<Series> series(Plot plot, Series.Style style) {
        return plot.series().stream().filter(series -> series.style() == style).toList();
    }

    Table table(String column) {
        return find(
                Table.class,
                "with " + column,
                table -> Arrays.stream(table.getColumns())
                        .anyMatch(head -> head.getText().equals(column)));
    }

    /** The cells under a title; on the UI thread. */
    static List<String> cells(Table table, String column) {
        int index = indexOf(table, column);
        return Arrays.stream(table.getItems()).map(item -> item.getText(index)).toList();
    }

    static int indexOf(Table table, String column) {
        return Arrays.stream(table.getColumns())
                .map(TableColumn::getText)
                .toList()
                .indexOf(column);
    }

    void clickCell(Table table, int row, String column) {
        run(() -> click(table, row, column));
    }

    private static void click(Table table, int row, String column) {
        Rectangle cell = table.getItem(row).getBounds(indexOf(table, column));
        Event click = new Event();
        click.button = 1;
        click.x = cell.x + cell.width / 2;
        click.y = cell.y + cell.height / 2;
        table.notifyListeners(SWT.MouseUp, click);
    }

    /** Types into a cell, and leaves its editor open. It is one move, since a late focus event would close the editor. */
    Text typeInCell(Table table, int row, String column, String text) {
        idle();
        return await("an editor in the table", () -> {
            click(table, row, column);
            Optional<Text> editor =
                    all(Text.class).filter(found -> found.getParent() == table).findFirst();
            editor.ifPresent(found -> found.setText(text));
            return editor;
        });
    }

    void accept(Text editor) {
        run(() -> {
            if (!editor.isDisposed()) { // losing the focus accepts it too
                editor.traverse(SWT.TRAVERSE_RETURN);
            }
        });
    }

    /** Waits until no visible control cuts its text off. */
    void fitsItsText() {
        try {
            until("the layout", () -> clipped().isEmpty());
        } catch (AssertionError e) {
            throw new AssertionError("clipped: " + get(this::clipped), e);
        }
    }

    private List<String> clipped() {
        return all(Control.class)
                .filter(control -> control instanceof Label
                        || control instanceof Button
                        || control instanceof Link
                        || control instanceof Combo && (control.getStyle() & SWT.READ_ONLY) != 0)
                .filter(control -> {
                    boolean wraps = (control.getStyle() & SWT.WRAP) != 0;
                    Point needed = control.computeSize(wraps ? control.getSize().x : SWT.DEFAULT, SWT.DEFAULT);
                    Rectangle bounds = control.getBounds();
                    Point room = control.getParent().getSize();
                    boolean elides = control instanceof Combo;
                    return needed.x > bounds.width && !elides
                            || needed.y > bounds.height
                            || bounds.x + bounds.width > room.x
                            || bounds.y + bounds.height > room.y;
                })
                .map(control -> control + " at " + control.getBounds() + " in "
                        + control.getParent().getSize() + " wants " + control.computeSize(SWT.DEFAULT, SWT.DEFAULT))
                .toList();
    }

    /** Brings a page forward by its tab. */
    void page(String name) {
        menu("Window", name);
        showsPage(name);
    }

    /** Gives the project up for an empty one. */
    void startAfresh() {
        idle();
        Object before = bench.document();
        leaveBy("New Project");
        until("a new project", () -> bench.document() != before);
    }

    void showsPage(String name) {
        until(
                "the page " + name,
                () -> all(CTabFolder.class)
                        .anyMatch(tabs -> tabs.getSelection() != null
                                && tabs.getSelection().getText().equals(name)));
    }

    /**
     * Keeps a picture of the window in the folder that the property {@code argand.photos} names. {@code argand.manualPhotos} does
     * so only for the manual's pictures, which have no tool tip in them.
     */
    void photo(String name) {
        boolean ofManual = name.startsWith("page-") || name.startsWith("tutorial-");
        if (System.getProperty("argand.photos", ofManual ? System.getProperty("argand.manualPhotos") : null)
                instanceof String photos) {
            if (ofManual) {
                desk.pointAt(get(() -> window().toDisplay(window().getSize().x / 2, 4)));
            }
            desk.photograph(Path.of(photos, name + ".png"));
        }
    }

    /** Closes the window, and gives up what is not saved. */
    void quit() {
        leaveBy("Quit");
    }

    private void leaveBy(String command) {
        boolean asks = bench.document().isDirty();
        menu("File", command);
        if (asks) {
            press("Don't Save");
        }
    }

    void open(Path... files) {
        start(() -> bench.open(List.of(files)));
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
