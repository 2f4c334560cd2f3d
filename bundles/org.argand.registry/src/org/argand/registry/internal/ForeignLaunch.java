package org.argand.registry.internal;

import org.eclipse.core.runtime.IExtensionRegistry;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** A start of Equinox by something other than Argand's launcher, such as an IDE. */
public final class ForeignLaunch {
    private ForeignLaunch() {}

    /** Argand's launcher always passes on its list of the files that it could not install. */
    static boolean is(BundleContext context) {
        return context.getProperty(BundleFaults.REJECTED) == null;
    }

    /** Has the launcher's bundle name the folders, by its usual rules. In any other kind of start it does nothing. */
    public static void nameFolders() {
        Bundle registry = FrameworkUtil.getBundle(IExtensionRegistry.class);
        BundleContext context = registry == null ? null : registry.getBundleContext();
        if (context == null || !is(context)) {
            return;
        }
        for (Bundle bundle : context.getBundles()) {
            if ("org.argand.launcher".equals(bundle.getSymbolicName())) {
                try {
                    bundle.start(Bundle.START_TRANSIENT);
                    return;
                } catch (BundleException e) {
                    throw new IllegalStateException("Argand's folders cannot be found", e);
                }
            }
        }
        throw new IllegalStateException(
                "the launch needs the bundle org.argand.launcher, which finds Argand's folders");
    }
}
