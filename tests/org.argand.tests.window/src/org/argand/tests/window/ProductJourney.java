package org.argand.tests.window;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;

/** A packager's product: its icon, splash and About, and an update from its list. {@code DomainProductIT} makes the product. */
record ProductJourney(Robot robot) implements Runnable {
    private static final int ICON_GREEN = 0x90;

    @Override
    public void run() {
        robot.step(
                "the window has the packager's icon and example, the splash is gone, and an update is announced",
                () -> {
                    robot.sees("Your laboratory offers Our cell 1.1.0");
                    Robot.check(robot.get(() -> robot.all(Shell.class).count()) == 1, "no splash is left");
                    Robot.check(
                            robot.get(() -> {
                                var icon = robot.window().getImage().getImageData();
                                return icon.palette.getRGB(icon.getPixel(icon.width / 2, icon.height / 2)).green
                                        == ICON_GREEN;
                            }),
                            "the icon is green");
                    robot.find(
                            Link.class,
                            "of the packager's example",
                            link -> link.getText().contains("First cell"));
                    robot.photo("product");
                });
        robot.step("About names the product", () -> {
            robot.menu("Help", "About");
            robot.sees("Zellprüfer 2.1 (Argand ");
            robot.photo("about");
            robot.press("Close");
        });
        robot.step("a plug-in with another checksum is refused", () -> {
            robot.menu("Help", "Plug-ins");
            install("lab.changed");
            robot.sees("does not have the checksum");
        });
        robot.step("the update is installed", () -> {
            install("Our cell");
            robot.sees("Installed lab.mine, with circuit mine.");
            Table offers = robot.table("Offered");
            robot.until("its new state", () -> Robot.cells(offers, "State").contains("installed"));
            robot.photo("plug-ins");
            robot.press("Close");
        });
        robot.quit();
    }

    private void install(String label) {
        robot.sees("From http");
        Table offers = robot.table("Offered");
        robot.run(() -> {
            offers.setSelection(Robot.cells(offers, "Offered").indexOf(label));
            offers.notifyListeners(SWT.Selection, new Event());
        });
        robot.press("Install Selected");
    }
}
