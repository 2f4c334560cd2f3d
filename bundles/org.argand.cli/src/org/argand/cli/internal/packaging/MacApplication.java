package org.argand.cli.internal.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** An .app with the installation in {@code Contents/Resources/argand}. */
record MacApplication(ProductIdentity product, ProductIcon icon, Workshop workshop) {
    /** Uses up the folder, and returns the .app. */
    Path make(Path folder) throws IOException {
        String app = product.name() + ".app";
        Path resources = Files.createDirectories(workshop.file(app + "/Contents/Resources"));
        Files.move(folder, resources.resolve("argand"));
        Files.write(resources.resolve("icon.icns"), icon.icns());
        Map<String, String> values = Map.of(
                "ID", product.id(),
                "NAME", product.name().replace("&", "&amp;"),
                "VERSION", String.join(".", product.versionNumbers(3)));
        workshop.fill("macos/Info.plist", values, app + "/Contents/Info.plist");
        workshop.fill("macos/workbench.sh", values, app + "/Contents/MacOS/workbench")
                .toFile()
                .setExecutable(true);
        return workshop.file(app);
    }
}
