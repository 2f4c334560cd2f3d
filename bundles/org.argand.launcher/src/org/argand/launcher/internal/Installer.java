package org.argand.launcher.internal;

import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/** Fills a new framework with bundles. For the terminal it keeps only those that can be needed there, which halves the start-up. */
final class Installer {
    static final int LAST_LEVEL = 6;
    private static final int EARLY_LEVEL = 2;
    private static final int NORMAL_LEVEL = 4;
    private static final Set<String> TERMINAL_SERVICES =
            Set.of("org.eclipse.equinox.common", "org.eclipse.equinox.registry");
    /** SPI Fly is not among them: the SVG library requires it only to find a logger, and its weaving slows every class down. */
    private static final Set<String> WINDOW_SERVICES = Set.of(
            "org.apache.felix.scr",
            "org.eclipse.equinox.common",
            "org.eclipse.equinox.event",
            "org.eclipse.core.runtime");

    private final Framework framework;
    private final boolean window;

    Installer(Framework framework, boolean window) {
        this.framework = framework;
        this.window = window;
    }

    /** Returns a line "file, tab, cause" for each added file that is no usable bundle. */
    List<String> install(List<File> builtIn, List<File> added) throws BundleException {
        List<Bundle> roots = new ArrayList<>();
        for (File file : builtIn) {
            Bundle bundle = install(file);
            if (file.getName().startsWith("org.argand.") && !file.getName().startsWith("org.argand.workbench")) {
                roots.add(bundle);
            }
        }
        // Resolved before anything is added, so that no plug-in's library can take the place of one of ours.
        framework.adapt(FrameworkWiring.class).resolveBundles(null);
        List<String> rejected = new ArrayList<>();
        for (File file : NewestPlugins.among(added)) {
            try {
                roots.add(install(file));
            } catch (BundleException | RuntimeException e) {
                boolean twice =
                        e instanceof BundleException known && known.getType() == BundleException.DUPLICATE_BUNDLE_ERROR;
                String cause = twice
                        ? "this version is installed already"
                        : "it is no readable OSGi bundle (" + rootCause(e) + ")";
                rejected.add(file.getName() + "\t" + cause.replaceAll("\\s+", " ") + "; remove " + file);
            }
        }
        framework.adapt(FrameworkWiring.class).resolveBundles(null);
        Set<Bundle> needed = needed(roots);
        for (Bundle bundle : framework.getBundleContext().getBundles()) {
            if (bundle.getBundleId() != 0) {
                if (window || needed.contains(bundle)) {
                    markForStart(bundle);
                } else {
                    bundle.uninstall();
                }
            }
        }
        return rejected;
    }

    private static String rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? String.valueOf(failure.getMessage()) : rootCause(cause);
    }

    private Bundle install(File file) throws BundleException {
        return framework.getBundleContext().installBundle("reference:" + file.toURI());
    }

    /** The roots, all that they are wired to, and the fragments of those. */
    private static Set<Bundle> needed(List<Bundle> roots) {
        Set<Bundle> needed = new HashSet<>();
        Deque<Bundle> open = new ArrayDeque<>(roots);
        while (!open.isEmpty()) {
            Bundle bundle = open.pop();
            BundleWiring wiring = bundle.adapt(BundleWiring.class);
            if (needed.add(bundle) && wiring != null) {
                wiring.getRequiredWires(null)
                        .forEach(wire -> open.add(wire.getProvider().getBundle()));
                wiring.getProvidedWires(HostNamespace.HOST_NAMESPACE)
                        .forEach(wire -> open.add(wire.getRequirer().getBundle()));
            }
        }
        return needed;
    }

    private void markForStart(Bundle bundle) throws BundleException {
        if (bundle.getState() == Bundle.INSTALLED || bundle.getHeaders("").get(Constants.FRAGMENT_HOST) != null) {
            return;
        }
        boolean service =
                (window ? WINDOW_SERVICES : TERMINAL_SERVICES).contains(String.valueOf(bundle.getSymbolicName()));
        boolean early = service && !"org.eclipse.core.runtime".equals(bundle.getSymbolicName());
        bundle.adapt(BundleStartLevel.class).setStartLevel(early ? EARLY_LEVEL : NORMAL_LEVEL);
        if (service) {
            bundle.start();
        } else if (bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY) != null) {
            bundle.start(Bundle.START_ACTIVATION_POLICY);
        }
    }
}
