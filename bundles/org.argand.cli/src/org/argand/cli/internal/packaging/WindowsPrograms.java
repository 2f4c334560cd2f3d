package org.argand.cli.internal.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The two programs that start Argand on Windows: {@code argand.exe} for a console, and one to double-click. */
record WindowsPrograms(ProductIdentity product, Workshop workshop) {
    static final String CONSOLE = "argand.exe";
    static final String ICON = "lib/icon.ico";

    private static final String WINDOW_ENDING = " Workbench.exe";
    private static final String COMPILER = "x86_64-w64-mingw32-gcc";
    private static final String RESOURCE_COMPILER = "x86_64-w64-mingw32-windres";
    private static final List<String> SOURCES =
            List.of("main.c", "find-java.c", "quick-start.c", "process.c", "text.c");

    static String window(ProductIdentity product) {
        return product.name() + WINDOW_ENDING;
    }

    /** Compiles them into the folder. Without a compiler, those that the folder has are kept. Returns whether it has them. */
    boolean addTo(Path folder, ProductIcon icon, Consumer<String> remarks) throws IOException {
        Files.write(FileTree.withParents(folder.resolve(ICON)), icon.ico());
        Path window = folder.resolve(window(product));
        Optional<Path> earlier;
        try (Stream<Path> files = Files.list(folder)) {
            earlier = files.filter(file -> file.toString().endsWith(WINDOW_ENDING))
                    .findFirst();
        }
        if (earlier.isPresent()) {
            Files.move(earlier.get(), window);
        }
        if (Workshop.has(COMPILER) && Workshop.has(RESOURCE_COMPILER)) {
            Files.copy(folder.resolve(ICON), workshop.file("icon.ico"));
            compile(folder.resolve(CONSOLE), window);
        } else if (earlier.isEmpty()) {
            remarks.accept("left out: " + CONSOLE + " and " + window(product) + ", which need MinGW (" + COMPILER
                    + "); argand.cmd starts " + product.name() + " without them");
        } else if (!earlier.get().equals(window) || product.icon().isPresent()) {
            remarks.accept(window(product) + " keeps the icon and version that it had; new ones need MinGW (" + COMPILER
                    + ")");
        }
        return Files.exists(window);
    }

    private void compile(Path console, Path window) throws IOException {
        for (String name : Stream.concat(SOURCES.stream(), Stream.of("launcher.h", "manifest.xml"))
                .toList()) {
            Files.write(workshop.file(name), Workshop.template("windows/" + name));
        }
        Map<String, String> values = Map.of(
                "NAME", product.name(),
                "VENDOR", product.vendor(),
                "VERSION", product.version(),
                "NUMBERS", String.join(",", product.versionNumbers(4)));
        workshop.fill("windows/resources.rc", values, "resources.rc");
        workshop.run(List.of(RESOURCE_COMPILER, "--codepage=65001", "resources.rc", "resources.o"));
        List<String> command = new ArrayList<>(List.of(COMPILER, "-municode", "-Os", "-Wall", "-Wextra", "-c"));
        command.addAll(SOURCES);
        workshop.run(command);
        link("-mconsole", console);
        link("-mwindows", window);
    }

    private void link(String subsystem, Path program) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(COMPILER, "-municode", subsystem, "-s", "-static", "resources.o"));
        SOURCES.forEach(source -> command.add(source.replace(".c", ".o")));
        command.addAll(List.of("-o", "program.exe"));
        workshop.run(command);
        Files.deleteIfExists(program);
        Files.move(workshop.file("program.exe"), program);
    }
}
