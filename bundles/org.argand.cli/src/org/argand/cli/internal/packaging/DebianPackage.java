package org.argand.cli.internal.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A .deb with the installation in {@code /opt}, a command, a desktop entry, and the type of {@code .argand} files. */
record DebianPackage(ProductIdentity product, ProductIcon icon, Workshop workshop) {
    static final String TOOL = "dpkg-deb";

    private static final List<Integer> ICON_SIZES = List.of(32, 48, 128, 256);
    private static final String SYSTEM_JAVA = "openjdk-21-jre | java21-runtime";
    /** What a Java of the package's own loads from the system to draw text. */
    private static final String FOR_OWN_JAVA = "libfontconfig1, libfreetype6, zlib1g";

    /** Uses up the folder. */
    Path make(Path folder, boolean withJava, boolean quick) throws IOException {
        String id = product.id();
        Path root = workshop.file("deb");
        Files.move(folder, FileTree.withParents(root.resolve("opt/" + id)));
        Files.createSymbolicLink(
                FileTree.withParents(root.resolve("usr/bin/" + id)), Path.of("../../opt", id, "argand"));
        for (int size : ICON_SIZES) {
            String name = "usr/share/icons/hicolor/" + size + "x" + size + "/apps/" + id + ".png";
            Files.write(FileTree.withParents(root.resolve(name)), icon.png(size));
        }
        Map<String, String> values = Map.of(
                "ID", id,
                "NAME", product.name(),
                "VERSION", product.version().replace('-', '~'), // which sorts before the release itself
                "VENDOR", product.vendor(),
                "SIZE", String.valueOf(FileTree.kibibytes(root)),
                "JAVA", withJava ? FOR_OWN_JAVA : SYSTEM_JAVA);
        workshop.fill("linux/control", values, "deb/DEBIAN/control");
        workshop.fill("linux/entry.desktop", values, "deb/usr/share/applications/" + id + ".desktop");
        workshop.fill("linux/file-type.xml", values, "deb/usr/share/mime/packages/" + id + ".xml");
        FileTree.share(root);
        workshop.run(List.of(TOOL, "--root-owner-group", quick ? "-Znone" : "-Zxz", "--build", "deb", "package.deb"));
        return workshop.file("package.deb");
    }
}
