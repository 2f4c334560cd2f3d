package org.argand.cli.internal;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.argand.core.catalog.Catalog;
import org.argand.formats.DataFiles;
import org.argand.report.Json;

/** Runs the everyday commands without output, so that the launcher can record which classes they load. */
final class Rehearsal {
    static final String OPTION = "--rehearse";

    private Rehearsal() {}

    /** Returns the worst exit status, so that a start which does not work is never kept. */
    static int run(Catalog catalog, String example) {
        String request = Json.line(Json.ordered(
                "id",
                1,
                "method",
                "run",
                "workflow",
                "fit",
                "inputs",
                List.of(example),
                "settings",
                Map.of("circuit", "randles"),
                "plots",
                "packed"));
        InputStream in = new ByteArrayInputStream(request.getBytes(StandardCharsets.UTF_8));
        Terminal silent = new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), in, false);
        String cell = Path.of(example).resolveSibling("lithium-cell.csv").toString();
        DataFiles.expand(Path.of(example).resolveSibling(""), silent::remark).toList();
        Cli cli = new Cli(catalog, silent);
        return Stream.of(
                        List.of("read", example, "--json"),
                        List.of("fit", example, example, "--circuit", "R0-p(R1-Wo1,CPE1)", "--json"),
                        List.of("analyze", example, "--circuit", "randles"),
                        List.of("fit", cell, "--circuit", "L0-R0-p(R1,CPE1)-p(R2,CPE2)-W1"),
                        List.of("analyze", example),
                        List.of("serve"),
                        List.of("drt", example),
                        List.of("simulate", "--circuit", "R(RC)", "--set", "R0=1", "R1=1k", "C1=1uF", "--json"),
                        List.of("fit", "--help"))
                .mapToInt(cli::execute)
                .max()
                .orElse(0);
    }
}
