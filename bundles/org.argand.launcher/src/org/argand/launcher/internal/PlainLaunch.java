package org.argand.launcher.internal;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * Names Argand's folders when somebody else has started Equinox, such as an IDE or Eclipse's own launcher. The bundle
 * {@code org.argand.registry} starts this one for that. Which bundles run is then up to that launch.
 */
public final class PlainLaunch implements BundleActivator {
    @Override
    public void start(@Nullable BundleContext context) throws IOException {
        // Equinox writes the folder as a URL, but does not encode it.
        String area = Objects.requireNonNullElse(Objects.requireNonNull(context).getProperty("osgi.install.area"), "");
        System.getProperties().putIfAbsent("argand.home", area.replaceFirst("^file:(/(?=[A-Za-z]:))?", ""));
        Folders.locate().publish();
        Libraries.silence();
    }

    @Override
    public void stop(@Nullable BundleContext context) {}
}
