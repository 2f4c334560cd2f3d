package org.argand.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.argand.cli.internal.Cli;
import org.argand.cli.internal.Terminal;
import org.argand.core.plot.Immittance;
import org.argand.project.Project;
import org.argand.project.ProjectDocument;
import org.argand.project.figure.PlotSource;
import org.argand.project.figure.ProjectFigures;
import org.argand.project.figure.SavedFigure;
import org.argand.project.figure.SavedPanel;
import org.argand.tests.Lab;
import org.argand.tests.Printed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Figures from the terminal. */
class FigureCommandTest {
    @TempDir
    Path folder;

    private static Printed run(Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = new Cli(Lab.CATALOG, new Terminal(out, err, InputStream.nullInputStream(), false))
                .execute(Arrays.stream(args).map(Object::toString).toList());
        return new Printed(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** With one arc, and a figure of each name. */
    private Path project(String... figures) {
        ProjectDocument document = ProjectDocument.create();
        String id = document.editAndGet(
                "",
                edit -> edit.addDataset(
                        "arc", Lab.circuit("R0-p(R1,C1)").simulate(new double[] {10, 100, 1e-5}, Lab.grid())));
        SavedPanel phase =
                SavedPanel.of(PlotSource.spectra(List.of(id), Immittance.IMPEDANCE, PlotSource.Aspect.LOWER));
        Project before = document.project();
        document.edit(
                "",
                edit -> ProjectFigures.store(
                        Stream.of(figures)
                                .map(name -> SavedFigure.of(name, List.of(phase)))
                                .toList(),
                        before,
                        edit));
        document.saveAs(folder.resolve("cell.argand")).orThrow();
        return folder.resolve("cell.argand");
    }

    private static String text(Path file) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            return new PDFTextStripper().getText(pdf).replaceAll("\\s", "");
        }
    }

    @Test
    void savedFiguresAreListedAndDrawnByNameOrNumber() throws IOException {
        Path project = project("Phase", "For the talk");
        Path picture = folder.resolve("out.svg");
        assertTrue(run("figure", project)
                .out()
                .matches("(?s).*2 +For the talk +85 × \\d+ mm +Phase, arg Z against frequency.*"));
        assertEquals(2, run("figure", project, "--json").out().lines().count());
        assertEquals(
                0,
                run("figure", project, "--name", "2", "--export", picture, "--write", "width_mm=120")
                        .status());
        assertTrue(Files.readString(picture).matches("(?s).*width=\"120mm\".*<title>For the talk<.*"));
        assertEquals(
                0,
                run("figure", project, "--name", "Phase", "--export", folder.resolve("out.csv"))
                        .status());
        assertEquals(
                Lab.grid().length + 1,
                Files.readAllLines(folder.resolve("out.csv")).stream()
                        .filter(line -> !line.startsWith("#"))
                        .count());
    }

    @Test
    void mistakesAreNamedAndNothingIsOverwritten() throws IOException {
        Path project = project("A", "B");
        Path pdf = folder.resolve("out.pdf");
        Map<List<Object>, String> mistakes = Map.of(
                List.of("--export", pdf), "choose a figure with --name: 1 'A', 2 'B'",
                List.of("--export", pdf, "--name", "C"), "no figure 'C'",
                List.of("--export", pdf, "--name", "A", "--write", "font=comic"), "sans",
                List.of("--export", project, "--name", "A"), "would overwrite an input");
        mistakes.forEach((options, words) -> {
            Printed printed = run(Stream.concat(Stream.of("figure", project), options.stream())
                    .toArray());
            assertTrue(printed.status() == 2 && printed.err().contains(words), printed.toString());
        });
        assertFalse(Files.exists(pdf));
    }

    @Test
    void aProjectWithoutFiguresAndAnyResultGiveAPdf() throws IOException {
        Path pdf = folder.resolve("out.pdf");
        assertEquals(0, run("figure", project(), "--export", pdf).status());
        assertTrue(text(pdf).contains("−Z″(Ω)"));
        Path project = folder.resolve("cell.argand");
        assertEquals(
                0,
                run("fit", project, "--circuit", "R0-p(R1,C1)", "--export", pdf, "--write", "plot=bode-phase,nyquist")
                        .status());
        assertTrue(text(pdf).matches(".*Phase.*\\(a\\).*−Z″\\(Ω\\).*R0.*\\(b\\).*"), text(pdf));
    }
}
