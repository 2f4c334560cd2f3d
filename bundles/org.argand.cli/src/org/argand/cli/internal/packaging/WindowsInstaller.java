package org.argand.cli.internal.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** An NSIS installer for one user. Its uninstaller names each file that was installed, and so spares all others. */
record WindowsInstaller(ProductIdentity product, Workshop workshop) {
    static final String TOOL = "makensis";
    /** What an installed product has besides the files of its package. */
    static final String UNINSTALLER = "uninstall-[a-z0-9-]+\\.exe";

    Path make(Path folder, boolean quick) throws IOException {
        String removals = FileTree.list(folder).reversed().stream()
                .filter(file -> !file.equals(folder))
                .map(file -> (Files.isDirectory(file) ? "RMDir" : "Delete") + " \"$INSTDIR\\"
                        + escaped(FileTree.name(folder, file)).replace('/', '\\') + '"')
                .collect(Collectors.joining("\n    "));
        Map<String, String> values = Map.of(
                "ID", product.id(),
                "NAME", escaped(product.name()),
                "VENDOR", escaped(product.vendor()),
                "VERSION", product.version(),
                "NUMBERS", String.join(".", product.versionNumbers(4)),
                "WINDOW", escaped(WindowsPrograms.window(product)),
                "FOLDER", folder.getFileName().toString(),
                "SIZE", String.valueOf(FileTree.kibibytes(folder)),
                "COMPRESSION", quick ? "SetCompress off" : "SetCompressor lzma",
                "REMOVALS", removals);
        workshop.fill("windows/installer.nsi", values, "installer.nsi");
        workshop.run(List.of(TOOL, "-V2", "-INPUTCHARSET", "UTF8", "installer.nsi"));
        return workshop.file("setup.exe");
    }

    private static String escaped(String text) {
        return text.replace("$", "$$");
    }
}
