package org.argand.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import org.eclipse.osgi.launch.Equinox;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;

/**
 * Equinox's resolved state for one set of bundles, kept in the user's cache.
 *
 * <p>Its folder is named after the bundles' paths, sizes and times and after the platform, so it can never be stale. It is made under another
 * name and then renamed, so programs that start at the same moment never see half of one.
 */
final class Configuration {
    private static final String PROBLEMS = "problems.txt";

    private final Folders folders;
    private final boolean window;

    Configuration(Folders folders, boolean window) {
        this.folders = folders;
        this.window = window;
    }

    Framework start() throws IOException, BundleException, InterruptedException {
        Framework framework = new Equinox(prepared());
        framework.start();
        return framework;
    }

    /** The framework's properties, for a state that is made first if need be. */
    Map<String, String> prepared() throws IOException, BundleException, InterruptedException {
        List<File> builtIn = folders.builtInBundles();
        List<File> added = folders.addedBundles();
        Path area = folders.cache()
                .resolve((window ? "window-" : "terminal-")
                        .concat(fingerprint(platform(), builtIn))
                        .concat(fingerprint("", added)));
        if (!isWhole(area)) {
            create(area, builtIn, added);
        }
        Map<String, String> properties = properties(area);
        // Not for the draft, whose folder would then stay in the system's properties.
        properties.put("osgi.framework.useSystemProperties", String.valueOf(window));
        properties.put("argand.rejected", Files.readString(area.resolve(PROBLEMS)));
        return properties;
    }

    /** A cleaner of old files, or a power cut, may have taken the state and left its folder. */
    private static boolean isWhole(Path area) {
        File[] stored = area.resolve("org.eclipse.osgi").toFile().listFiles();
        for (File file : stored == null ? new File[0] : stored) {
            if (file.getName().startsWith("framework.info") && file.length() > 0) {
                return Files.exists(area.resolve(PROBLEMS));
            }
        }
        return false;
    }

    private void create(Path area, List<File> builtIn, List<File> added)
            throws IOException, BundleException, InterruptedException {
        Path draft = Files.createTempDirectory(folders.cache(), "draft-");
        try {
            Framework framework = new Equinox(properties(draft));
            framework.init();
            List<String> rejected = new Installer(framework, window).install(builtIn, added);
            framework.start(); // the extension registry then writes its own cache as it stops

            framework.stop();
            framework.waitForStop(0);
            Files.write(draft.resolve(PROBLEMS), rejected);
            if (Files.exists(area) && !isWhole(area)) {
                Folders.delete(area);
            }
            Files.move(draft, area, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            if (!isWhole(area)) { // otherwise another program was first
                throw e;
            }
        } finally {
            if (Files.exists(draft)) {
                Folders.delete(draft);
            }
        }
    }

    private Map<String, String> properties(Path area) {
        Map<String, String> properties = new HashMap<>();
        properties.put("osgi.install.area", folders.home().toString());
        properties.put("osgi.configuration.area", area.toString());
        properties.put("osgi.instance.area", "@none");
        properties.put("osgi.user.area", "@none");
        properties.put("osgi.framework.useSystemProperties", "false");
        properties.put("org.osgi.framework.startlevel.beginning", String.valueOf(Installer.LAST_LEVEL));
        // Lets a plug-in use the JDK's javax.* and org.w3c.* packages without importing them, as in any Eclipse
        // product.
        properties.put("osgi.compatibility.bootdelegation", "true");
        properties.put("osgi.bundlefile.limit", "0");
        properties.put("eclipse.log.enabled", String.valueOf(window));
        return properties;
    }

    /** What Equinox builds its system bundle from. When any of it changes, Equinox unresolves every bundle of a stored state. */
    private static String platform() {
        StringBuilder text = new StringBuilder(Locale.getDefault().toString())
                .append(ModuleLayer.boot().modules().size());
        for (String key : List.of("os.name", "os.version", "os.arch", "java.home", "java.version")) {
            text.append(' ').append(System.getProperty(key));
        }
        for (String jar : System.getProperty("java.class.path").split(File.pathSeparator)) {
            text.append(jar).append(new File(jar).lastModified());
        }
        return text.toString();
    }

    private static String fingerprint(String start, List<File> bundles) {
        StringBuilder text = new StringBuilder(start);
        for (File bundle : bundles) {
            text.append(bundle).append(bundle.length()).append(' ').append(bundle.lastModified());
            if (bundle.isDirectory()) {
                text.append(new File(bundle, "plugin.xml").lastModified())
                        .append(new File(bundle, "META-INF/MANIFEST.MF").lastModified());
            }
        }
        CRC32 sum = new CRC32();
        sum.update(text.toString().getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(sum.getValue() << Integer.SIZE
                | Integer.toUnsignedLong(text.toString().hashCode()));
    }
}
