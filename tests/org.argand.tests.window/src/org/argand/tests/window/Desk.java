package org.argand.tests.window;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swtchart.Chart;

/** The real pointer and keyboard, worked through xdotool. */
record Desk(Robot robot) {
    private static final long PAUSE_NANOS = 50_000_000;
    /** A Return that came just as the dialog closed would press a button in the window behind it, so they are few. */
    private static final int LOOKS_FOR_EACH_RETURN = 20;

    private static final int LOOKS_FOR_EACH_PATH = 10 * LOOKS_FOR_EACH_RETURN;

    /** Moves the real pointer to where SWTChart draws a pair of values, and then does more, in xdotool's words. */
    void point(Chart chart, double x, double y, String... then) {
        Point at = robot.get(() -> chart.getPlotArea()
                .getControl()
                .toDisplay(
                        chart.getAxisSet().getXAxis(0).getPixelCoordinate(x),
                        chart.getAxisSet().getYAxis(0).getPixelCoordinate(y)));
        pointAt(at, then);
    }

    /** The same for a place on the screen. */
    void pointAt(Point at, String... then) {
        int scale = Integer.parseInt(System.getenv().getOrDefault("GDK_SCALE", "1"));
        xdotool(Stream.concat(
                        Stream.of("mousemove", String.valueOf(at.x * scale), String.valueOf(at.y * scale)),
                        Stream.of(then))
                .toArray(String[]::new));
    }

    /** Asks the window manager for the keyboard. Waits until the window knows that it has it, so that no focus event comes late. */
    void focusWindow() {
        focus(robot.get(robot::window), " " + System.getProperty("argand.name", "Argand"));
    }

    /** The same for another of the program's windows. */
    void focus(Shell shell) {
        focus(shell, robot.get(shell::getText));
    }

    private void focus(Shell shell, String title) {
        activate(title.replaceAll("[^\\w ]", ".*"));
        // SWT does not notice if the manager gave it the keyboard while it was still opening.
        robot.run(() -> {
            if (robot.display.getActiveShell() == null) {
                shell.forceActive();
            }
        });
        robot.until("the keyboard", () -> robot.display.getActiveShell() == shell);
    }

    /** Presses a key in a control, once that has the keyboard. */
    void key(Control control, String key) {
        focusWindow();
        robot.until(
                "the focus in " + control.getClass().getSimpleName(),
                () -> control.forceFocus() && control.isFocusControl());
        xdotool("key", key);
    }

    /** Answers the system's file dialog with the real keyboard, and waits until the file is there. */
    void chooseFile(String title, Path file) {
        String name = "^" + title + "$";
        String dialog = activate(name);
        // A slash makes a dialog for opening show its field. Keys are lost until that is on screen, which nothing
        // outside can see.
        xdotool("key", "slash", "sleep", "0.6");
        for (long start = System.nanoTime(); !submit(dialog, name, file); ) {
            Robot.check(System.nanoTime() - start < Robot.PATIENCE_NANOS, "the dialog did not take " + file);
        }
        robot.until(file.toString(), () -> Files.exists(file));
        // A dialog of the window's own, from which the file was asked for, keeps the keyboard.
        if (robot.get(() -> robot.all(Shell.class).count()) == 1) {
            focusWindow();
        }
    }

    /** Types a path into a file dialog, and tells whether that has closed it. Its complaint about a garbled path is dismissed. */
    private static boolean submit(String dialog, String title, Path file) {
        xdotool("key", "ctrl+a", "type", "--delay", "1", file.toString());
        // The dialog ignores Return until it has looked at the name, and holds up the UI thread meanwhile.
        for (int look = 0; look < LOOKS_FOR_EACH_PATH; look++) {
            if (!answer("getactivewindow").equals(dialog)) {
                if (!answer("search", "--onlyvisible", "--name", title).equals(dialog)) {
                    return true;
                }
                xdotool("key", "Escape", "windowactivate", "--sync", dialog);
                return false;
            }
            if (look % LOOKS_FOR_EACH_RETURN == 0) {
                xdotool("key", "Return");
            }
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        return !answer("getactivewindow").equals(dialog);
    }

    /** Waits for a window with such a title, has the manager give it the keyboard, and returns its id. */
    private static String activate(String title) {
        for (long start = System.nanoTime(); System.nanoTime() - start < Robot.PATIENCE_NANOS; ) {
            String id = answer("search", "--onlyvisible", "--name", title);
            if (!id.isEmpty()) {
                xdotool("windowactivate", "--sync", id);
                return id;
            }
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        throw new AssertionError("gave up waiting for a window " + title);
    }

    /** The first line that xdotool prints. There is none if nothing is found, or if a window vanishes under its search. */
    private static String answer(String... question) {
        try {
            Process process = new ProcessBuilder(Stream.concat(Stream.of("xdotool"), Stream.of(question))
                            .toList())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try (BufferedReader lines = process.inputReader()) {
                return lines.lines().findFirst().orElse("");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void xdotool(String... arguments) {
        finish(new ProcessBuilder(Stream.concat(Stream.of("xdotool"), Stream.of(arguments))
                        .toList())
                .inheritIO());
    }

    static void finish(ProcessBuilder command) {
        Robot.check(succeeds(command), command.command());
    }

    private static boolean succeeds(ProcessBuilder command) {
        try {
            Process process = command.start();
            boolean done = process.waitFor(Robot.PATIENCE_NANOS, TimeUnit.NANOSECONDS) && process.exitValue() == 0;
            process.destroy();
            return done;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Drags a file with the real pointer, from a small window to the middle of the main one. */
    void drop(Path file) {
        AtomicBoolean delivered = new AtomicBoolean();
        Shell source = robot.get(() -> {
            Shell shell = new Shell(robot.display, SWT.NO_TRIM);
            shell.setBounds(0, 0, 80, 80);
            DragSource drag = new DragSource(shell, DND.DROP_COPY);
            drag.setTransfer(FileTransfer.getInstance());
            drag.addListener(DND.DragSetData, event -> event.data = new String[] {file.toString()});
            drag.addListener(DND.DragEnd, event -> delivered.set(event.doit));
            shell.open();
            return shell;
        });
        Point middle = robot.get(() -> robot.window()
                .toDisplay(robot.window().getSize().x / 2, robot.window().getSize().y / 3));
        // A drag is a conversation between two windows; one that was too quick for them is simply made again.
        for (int attempt = 1; attempt <= 5 && !delivered.get(); attempt++) {
            String moves = "mousemove 20 20 mousedown 1,mousemove 60 60,mousemove " + middle.x + " " + middle.y
                    + ",mousemove_relative 3 3,mouseup 1,";
            xdotool(moves.replace(",", " sleep " + 0.1 * attempt + " ").split(" "));
            robot.run(() -> {});
        }
        robot.run(source::dispose);
    }

    /** Needs ImageMagick. A picture is no check, so this alone gives the window a moment to paint itself. */
    void photograph(Path file) {
        file.toAbsolutePath().getParent().toFile().mkdirs();
        xdotool("sleep", "0.7");
        finish(new ProcessBuilder("import", "-window", "root", "-trim", "+repage", file.toString()).inheritIO());
    }
}
