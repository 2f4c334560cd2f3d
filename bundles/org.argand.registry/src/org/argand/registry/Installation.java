package org.argand.registry;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.argand.core.Argand;
import org.argand.core.UsageException;
import org.argand.registry.internal.ForeignLaunch;

/** The running product: what it is called, and its folders. */
public final class Installation {
    private Installation() {}

    /** "Argand", or the name that an edition or a packager gives it. */
    public static String name() {
        return System.getProperty("argand.name", "Argand");
    }

    /** The name as it stands in the names of the product's packages, such as {@code argand-battery}. */
    public static String id() {
        return System.getProperty("argand.id", name().toLowerCase(Locale.ROOT).replace(' ', '-'));
    }

    /** The packager's version of the product, or else Argand's. */
    public static String version() {
        return System.getProperty("argand.version", Argand.version());
    }

    /** Such as "Argand 1.0.0", or "Cell Lab 2.1 (Argand 1.0.0)" for a product with a version of its own. */
    public static String title() {
        return name() + " " + version()
                + (System.getProperty("argand.version") == null ? "" : " (Argand " + Argand.version() + ")");
    }

    /** The installation's own folder. Like the other folders, it is unknown to an Argand that runs as plain jars. */
    public static Path home() {
        return folder("argand.home");
    }

    /** Where administrators keep plug-ins, presets and limits for everyone. It need not exist. */
    public static Path siteFolder() {
        return folder("argand.site");
    }

    /** Where the user's own settings and plug-ins are kept. */
    public static Path userFolder() {
        return folder("argand.user");
    }

    /** The file that a product property such as {@code argand.icon} names, if it is there. */
    public static Optional<Path> file(String property) {
        return Optional.ofNullable(System.getProperty(property))
                .map(name -> home().resolve(name))
                .filter(Files::isRegularFile);
    }

    private static Path folder(String property) {
        if (System.getProperty(property) == null) {
            ForeignLaunch.nameFolders();
        }
        String folder = System.getProperty(property);
        if (folder == null) {
            throw new UsageException("this needs an installed Argand; it does not work with the plain jars");
        }
        return Path.of(folder);
    }
}
