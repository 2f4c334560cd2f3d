package org.argand.tests.window;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Reads the manual by the real keyboard. */
record HelpJourney(Robot robot) implements Runnable {
    @Override
    public void run() {
        robot.step("the manual opens at its contents, and the keyboard follows a link and goes back", this::contents);
        robot.step("the manual is searched as one types", this::search);
        robot.step("the mouse follows a link and scrolls", this::mouse);
        robot.step("F1 opens a workflow's section, or what a plug-in's workflow declares", this::workflows);
        robot.step("F1 works on a page and in a dialog", this::pageAndDialog);
    }

    /** Waits until the manual has a text in sight, and the keyboard. */
    private Canvas shows(String text) {
        Canvas found = robot.find(
                Canvas.class,
                "with " + text,
                view -> view.getData() instanceof String inSight && inSight.contains(text));
        robot.desk.focus(robot.get(found::getShell));
        return found;
    }

    private void close() {
        Desk.xdotool("key", "Escape");
        robot.until(
                "the manual to close",
                () -> Arrays.stream(robot.display.getShells())
                        .noneMatch(shell -> shell.getText().endsWith("Manual")));
    }

    private void contents() {
        robot.menu("Help", "Manual");
        shows("The Argand manual");
        robot.photo("manual-contents");
        Desk.xdotool("key", "Tab", "Return");
        robot.until("another page", () -> !title().startsWith("The Argand manual"));
        robot.photo("manual-page");
        Desk.xdotool("key", "alt+Left");
        shows("The Argand manual");
    }

    private String title() {
        return robot.display.getActiveShell() instanceof Shell active ? active.getText() : "";
    }

    private void search() {
        Desk.xdotool("key", "ctrl+f");
        robot.find(Text.class, "for the search", text -> (text.getStyle() & SWT.SEARCH) != 0 && text.isFocusControl());
        Desk.xdotool("type", "eurotherm oven");
        shows("Search for “eurotherm oven”\nMeasurement plans › Ovens and multiplexers");
        robot.photo("manual-search");
        Desk.xdotool("key", "Return", "Tab", "Return");
        shows("Ovens and multiplexers\nA line device");
        Desk.xdotool("key", "Next");
        robot.photo("manual-table");
        Desk.xdotool("key", "ctrl+a", "ctrl+c");
        robot.until("the page on the clipboard", () -> copied().contains("\nband\t0.5 K for a temperature"));
        close();
    }

    private String copied() {
        Clipboard clipboard = new Clipboard(robot.display);
        try {
            return String.valueOf(clipboard.getContents(TextTransfer.getInstance()));
        } finally {
            clipboard.dispose();
        }
    }

    /** Points at the start of the first line below the title, where the first hit is. */
    private void mouse() {
        robot.menu("Help", "Glossary");
        shows("Glossary");
        robot.photo("manual-glossary");
        Text search = robot.find(Text.class, "for the search", text -> (text.getStyle() & SWT.SEARCH) != 0);
        robot.run(() -> search.setText("warburg element"));
        Canvas view = shows("Search for “warburg element”\nGlossary › Warburg element");
        Point hit = robot.get(() -> view.toDisplay(60, 68));
        int scale = Integer.parseInt(System.getenv().getOrDefault("GDK_SCALE", "1"));
        Desk.xdotool("mousemove", String.valueOf(hit.x * scale), String.valueOf(hit.y * scale), "click", "1");
        shows("Warburg element\nThe impedance of diffusion");
        Desk.xdotool("click", "--repeat", "5", "4");
        shows("An imperfect capacitor");
        close();
    }

    private void pressF1() {
        robot.desk.focusWindow();
        Desk.xdotool("key", "F1");
    }

    private void workflows() {
        robot.menu("Analyse", "Validate", "Z-HIT");
        pressF1();
        shows("./argand zhit");
        close();
        robot.menu("Analyse", "Testing", "Probe");
        pressF1();
        shows("Scale the first point");
        robot.photo("manual-declared");
        close();
    }

    private void pageAndDialog() {
        robot.page("Measure");
        pressF1();
        shows("The Measure page");
        close();
        robot.menu("Help", "Plug-ins");
        robot.until("the dialog", () -> title().equals("Plug-ins"));
        Desk.xdotool("key", "F1");
        shows("Install and remove");
        close();
        robot.until("the dialog", () -> title().equals("Plug-ins"));
        Desk.xdotool("key", "Escape");
        robot.until("the window", () -> robot.display.getActiveShell() == robot.window());
    }
}
