package org.argand.registry;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small plug-ins that need no compiler. */
public final class PluginJars {
    private PluginJars() {}

    public static Path write(Path folder, String name, String version, String headers, String extension)
            throws IOException {
        Path file = Files.createDirectories(folder).resolve(name + "-" + version + ".jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry(JarFile.MANIFEST_NAME));
            zip.write(("Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: " + name
                            + ";singleton:=true\nBundle-Version: " + version + "\n" + headers + "\n")
                    .getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("plugin.xml"));
            zip.write(("<plugin>" + extension + "</plugin>").getBytes(StandardCharsets.UTF_8));
        }
        return file;
    }

    /** The plug-in {@code lab.mine}, whose named model {@code mine} is this circuit. */
    public static Path withModel(Path folder, String version, String circuit) throws IOException {
        return write(folder, "lab.mine", version, "Bundle-Name: Our cell\n", model(circuit));
    }

    static String model(String circuit) {
        return "<extension point='org.argand.registry.circuits'><circuit id='mine' label='Mine' text='" + circuit
                + "'/></extension>";
    }
}
