package org.argand.tests.window;

import org.eclipse.swt.custom.CTabFolder;

/** Opens examples from the Start page. It needs an empty project, and leaves one. */
record StartJourney(Robot robot) implements Runnable {
    @Override
    public void run() {
        robot.step("the Start page describes six examples", () -> {
            robot.page("Start");
            robot.sees("One arc and a diffusion tail");
            robot.fitsItsText();
            robot.photo("page-start");
        });
        robot.step("each example opens on its page, in place of the last one", () -> {
            open("A first fit", "Fit", 1);
            open("Can this spectrum be trusted?", "Validate", 1);
            open("Let Argand find the circuit", "Fit", 1);
            open("How many processes?", "DRT", 1);
            open("An activation energy", "Series", 4);
            open("A measurement that runs by itself", "Measure", 0);
        });
        robot.step("further examples are folded away", () -> {
            robot.page("Start");
            robot.press("More examples");
            robot.sees("Two nested arcs");
            robot.fitsItsText();
            robot.photo("start-more");
            open("A corrosion rate", "Workflow", 1);
        });
        robot.menu("File", "New Project");
        robot.press("Don't Save");
        robot.until("an empty project", () -> robot.project().datasets().isEmpty());
    }

    private void open(String example, String page, int spectra) {
        robot.page("Start");
        robot.press(example);
        robot.until(
                "the page " + page,
                () -> robot.all(CTabFolder.class)
                        .anyMatch(tabs -> tabs.getSelection() != null
                                && tabs.getSelection().getText().equals(page)));
        robot.idle();
        Robot.check(
                robot.project().datasets().size() == spectra, robot.project().datasets());
        robot.photo("example " + example.replace("?", ""));
    }
}
