package org.argand.tests.window;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Locale;
import org.argand.workbench.Bench;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/**
 * Once the window is open, goes through the journeys that the property {@code argand.journeys} names. Each step prints one
 * line, which the test that started the product reads.
 */
public final class Journeys {
    @Inject
    public Journeys(IEventBroker events, IEclipseContext context) {
        String names = System.getProperty("argand.journeys", "");
        if (!names.isEmpty()) {
            events.subscribe(UIEvents.UILifeCycle.APP_STARTUP_COMPLETE, event -> {
                Robot robot = new Robot(
                        Display.getCurrent(), context.get(Bench.class), Path.of(System.getProperty("argand.user")));
                Thread.ofPlatform().daemon().name("journeys").start(() -> travel(robot, names));
            });
        }
    }

    private static void travel(Robot robot, String names) {
        try {
            // Under Wine xdotool is out of reach, so only journeys without the real keyboard run there.
            if (SWT.getPlatform().equals("gtk")) {
                robot.desk.focusWindow();
            }
            for (String name : names.split(",")) {
                journey(robot, name).run();
            }
        } catch (RuntimeException | AssertionError e) {
            e.printStackTrace(System.out);
            try {
                System.out.println(robot.get(() -> "The windows: "
                        + robot.all(Shell.class).map(Shell::getText).toList() + "; the keyboard is in "
                        + robot.display.getFocusControl() + " of " + robot.display.getActiveShell()));
                robot.photo("failure");
            } finally {
                Runtime.getRuntime().halt(1);
            }
        }
    }

    /** The journey {@code fit} is the class {@code FitJourney}; a few are parts of another. */
    private static Runnable journey(Robot robot, String name) {
        return switch (name) {
            case "plots" -> new PlotJourney(robot);
            case "plugins" -> new PluginJourney(robot);
            case "crash" -> new RecoveryJourney(robot)::crash;
            case "recover" -> new RecoveryJourney(robot)::recover;
            case "uninstall" -> new LayoutJourney(robot)::uninstall;
            case "timings" -> new Timings(robot);
            case "afresh" -> robot::startAfresh;
            case "quit" -> robot::quit;
            default -> {
                String type = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + "Journey";
                try {
                    yield (Runnable) Class.forName(Journeys.class.getPackageName() + "." + type)
                            .getDeclaredConstructor(Robot.class)
                            .newInstance(robot);
                } catch (ReflectiveOperationException e) {
                    throw new IllegalArgumentException("no journey " + name, e);
                }
            }
        };
    }
}
