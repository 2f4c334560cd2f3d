package org.argand.workbench.internal.window;

import java.nio.file.Path;
import java.util.Optional;
import org.argand.registry.Installation;
import org.argand.workbench.internal.widgets.Icons;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** What shows the product's identity: the splash, the window's icon and About. A packager may give each its own picture. */
final class Branding {
    private static final String ICON = "argand.icon";
    private static final String SPLASH = "argand.splash";
    private static final int ABOUT_ICON_SIZE = 64;

    private Branding() {}

    /** Shows the packager's splash, if there is one, and returns what takes it away. */
    static Runnable showSplash(Display display) {
        return picture(display, SPLASH).map(image -> show(display, image)).orElse(() -> {});
    }

    private static Runnable show(Display display, Image image) {
        Shell splash = new Shell(display, SWT.NO_TRIM);
        Rectangle size = image.getBounds();
        Rectangle screen = display.getPrimaryMonitor().getClientArea();
        splash.setBackgroundImage(image);
        splash.setBounds(
                screen.x + (screen.width - size.width) / 2,
                screen.y + (screen.height - size.height) / 2,
                size.width,
                size.height);
        splash.open();
        // The window is built on this thread, so the picture is painted now or not at all.
        boolean[] painted = {false};
        splash.addListener(SWT.Paint, event -> painted[0] = true);
        boolean[] late = {false};
        display.timerExec(500, () -> late[0] = true);
        while (!painted[0] && !late[0]) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
        splash.update();
        return () -> {
            splash.dispose();
            image.dispose();
        };
    }

    static void setIcon(MWindow window) {
        Installation.file(ICON).map(Path::toUri).ifPresent(icon -> window.setIconURI(icon.toString()));
    }

    static void showAbout(Shell parent) {
        Image icon = aboutIcon(parent.getDisplay());
        new MessageDialog(
                parent, "About " + Installation.name(), null, Ui.literal(about()), MessageDialog.NONE, 0, "Close") {
            @Override
            public Image getImage() {
                return icon;
            }
        }.open();
        icon.dispose();
    }

    private static String about() {
        String vendor = System.getProperty("argand.vendor", "");
        return Installation.title() + (vendor.isEmpty() ? "" : "\nBy " + vendor)
                + "\n\nArgand is an open impedance-spectroscopy laboratory, under the Eclipse Public License 2.0."
                + "\n\nYour settings, plug-ins and recovery copies are in\n" + Installation.userFolder()
                + "\n\nPlug-ins, presets and limits for all users are read from\n" + Installation.siteFolder();
    }

    private static Image aboutIcon(Display display) {
        Optional<Image> own = picture(display, ICON);
        Image full = own.orElseGet(() -> Icons.get("argand"));
        Image small = new Image(display, ABOUT_ICON_SIZE, ABOUT_ICON_SIZE);
        GC gc = new GC(small);
        gc.setBackground(Theme.current().frame());
        gc.fillRectangle(small.getBounds());
        gc.setInterpolation(SWT.HIGH);
        gc.drawImage(
                full, 0, 0, full.getBounds().width, full.getBounds().height, 0, 0, ABOUT_ICON_SIZE, ABOUT_ICON_SIZE);
        gc.dispose();
        own.ifPresent(Image::dispose);
        return small;
    }

    /** A damaged picture is no reason not to start. */
    private static Optional<Image> picture(Display display, String property) {
        try {
            return Installation.file(property).map(file -> new Image(display, file.toString()));
        } catch (SWTException e) {
            return Optional.empty();
        }
    }
}
