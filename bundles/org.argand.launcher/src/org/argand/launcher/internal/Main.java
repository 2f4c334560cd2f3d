package org.argand.launcher.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.Bundle;
import org.osgi.framework.launch.Framework;

/** The program's entry point. No command, or {@code open}, means the workbench. */
public final class Main {
    private static final String CLI_BUNDLE = "org.argand.cli";

    private Main() {}

    public static void main(String[] args) {
        int status;
        String remedy = "";
        try {
            Folders folders = Folders.locate();
            remedy = "; if the installation is whole, delete the cache "
                    .concat(folders.cache().toString());
            folders.publish();
            Libraries.silence();
            boolean asksForHelp =
                    List.of(args).contains("--help") || List.of(args).contains("-h");
            boolean window = args.length == 0 || args[0].equals("open") && !asksForHelp;
            status = window ? workbench(folders, args) : commandLine(folders, args);
        } catch (Exception | LinkageError e) {
            System.err.println("argand: cannot start: " + (e.getCause() == null ? e : e.getCause()) + remedy);
            status = 1;
        }
        // The framework is not stopped first: nothing in it has changed, and stopping takes time.
        System.exit(status);
    }

    private static int commandLine(Folders folders, String[] args) throws Exception {
        System.setProperty("java.awt.headless", "true");
        Framework framework = new Configuration(folders, false).start();
        for (Bundle bundle : framework.getBundleContext().getBundles()) {
            if (CLI_BUNDLE.equals(bundle.getSymbolicName())) {
                Class<?> main = bundle.loadClass(CLI_BUNDLE + ".internal.Cli");
                return (Integer) main.getMethod("run", String[].class).invoke(null, (Object) args);
            }
        }
        throw new IOException(CLI_BUNDLE + " is missing from " + folders.builtInPlugins());
    }

    private static int workbench(Folders folders, String[] args) throws Exception {
        boolean needsX = System.getProperty("os.name").startsWith("Linux");
        if (needsX && isUnset("DISPLAY") && isUnset("WAYLAND_DISPLAY")) {
            System.err.println(
                    "argand: the workbench needs a display, and there is none; 'argand --help' lists the commands that need none");
            return 2;
        }
        Map<String, String> properties = new Configuration(folders, true).prepared();
        properties.put("eclipse.product", "org.argand.workbench.product");
        properties.put("eclipse.application", "org.eclipse.e4.ui.workbench.swt.E4Application");
        properties.put(
                "osgi.instance.area",
                folders.user().resolve("workbench").toFile().toURI().getPath());
        System.getProperties()
                .putIfAbsent(
                        "org.eclipse.swt.internal.gtk.cssFile",
                        folders.home().resolve("lib/compact.css").toString());
        EclipseStarter.setInitialProperties(properties);
        List<String> arguments = new ArrayList<>(List.of("open"));
        for (int i = 1; i < args.length; i++) {
            // An absolute path cannot be mistaken for one of Eclipse's own options.
            arguments.add(Path.of(args[i]).toAbsolutePath().toString());
        }
        EclipseStarter.startup(arguments.toArray(new String[0]), null);
        try {
            return EclipseStarter.run(null) instanceof Integer status ? status : 0;
        } catch (LinkageError e) {
            System.err.println("argand: the window cannot open ("
                    + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                    + "); on Linux it needs GTK 3, such as Debian's libgtk-3-0");
            return 1;
        } finally {
            EclipseStarter.shutdown();
        }
    }

    private static boolean isUnset(String variable) {
        return System.getenv().getOrDefault(variable, "").isEmpty();
    }
}
