package org.argand.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.argand.circuit.Circuit;
import org.argand.core.Conditions;
import org.argand.core.Unit;
import org.argand.project.ProjectDocument;
import org.argand.tests.Lab;
import org.argand.tests.Printed;
import org.argand.tests.Product;
import org.argand.tests.VirtualDisplay;
import org.argand.workbench.Screen;

/** Times the real window on a virtual screen: its start, a project of 2000 spectra, and an overlay of 500. */
public final class WindowBenchmark {
    private static final int SPECTRA = 2000;

    private WindowBenchmark() {}

    public static void main(String[] args) throws IOException {
        if (!VirtualDisplay.isAvailable()) {
            System.err.println(VirtualDisplay.NEEDS);
            return;
        }
        Path folder = Files.createTempDirectory("argand-window");
        try (Screen screen = new Screen(folder)) {
            run(screen, "First start, which fills the caches");
            run(screen, "Second start");
            Circuit circuit = Lab.circuit("R0-p(R1,C1)");
            ProjectDocument.update(folder.resolve("large.argand"), (project, editor) -> {
                for (int i = 0; i < SPECTRA; i++) {
                    editor.addDataset(
                            "cycle " + i,
                            circuit.simulate(new double[] {10, 100 + i / 10.0, 1e-4}, Lab.grid())
                                    .withConditions(Conditions.NONE.with(Conditions.CYCLE, i, Unit.NONE)));
                }
            });
            run(screen, "Third start");
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }

    private static void run(Screen screen, String title) {
        ProcessBuilder command = screen.command("timings", "-Dargand.launched=" + System.currentTimeMillis());
        command.environment().remove("ARGAND_CLASS_ARCHIVE");
        Printed printed = Product.finish(command);
        System.out.println(title);
        printed.out()
                .lines()
                .filter(line -> printed.status() != 0 || line.startsWith("TIME "))
                .forEach(line -> System.out.println(line.replace("TIME ", "  ")));
    }
}
