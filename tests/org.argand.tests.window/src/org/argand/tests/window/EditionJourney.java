package org.argand.tests.window;

import java.util.List;
import org.eclipse.swt.widgets.Text;

/** The window was started as an edition for the field Testing, laid out as {@code field / project | start | workflow / conditions}. */
record EditionJourney(Robot robot) implements Runnable {
    private static final List<List<String>> OWN =
            List.of(List.of("Tests", "History", "Notes"), List.of("Spectra"), LayoutJourney.PAGES);

    @Override
    public void run() {
        robot.step("an edition opens with its own perspective, menu and form", () -> {
            robot.until("its perspective", () -> LayoutJourney.tabs(robot).equals(OWN));
            robot.page("Workflow");
            robot.sees("Scale the first point");
            robot.menu("Analyse", "Validate", "Z-HIT");
            robot.press("Probe");
            robot.sees("Scale the first point");
            robot.menu("Testing", "Probe");
        });
        robot.step("the general perspective shows what was entered in the edition's, and the other way round", () -> {
            robot.menu("Analyse", "Validate", "Kramers");
            robot.fill("terms", "17");
            robot.menu("Window", "General Perspective");
            robot.until("the general one", () -> LayoutJourney.tabs(robot).equals(LayoutJourney.USUAL));
            robot.menu("Window", "Workflow");
            robot.find(Text.class, "with 17", text -> text.getText().equals("17"));
            robot.fill("terms", "23");
            robot.menu("Window", "Tests Perspective");
            robot.find(Text.class, "with 23", text -> text.getText().equals("23"));
        });
        robot.step("Reset Layout keeps to the edition's perspective", () -> {
            robot.menu("Window", "Reset Layout");
            robot.until("its perspective", () -> LayoutJourney.tabs(robot).equals(OWN));
        });
    }
}
