package org.argand.cli.internal;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.argand.core.catalog.Catalog;

/** Runs the everyday commands without output, so that the launcher can record which classes they load. */
final class Rehearsal {
    static final String OPTION = "--rehearse";

    private Rehearsal() {}

    static int run(Catalog catalog, String example) {
        Terminal silent = new Terminal(
                OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), InputStream.nullInputStream(), false);
        Cli cli = new Cli(catalog, silent);
        cli.execute(List.of("read", example, "--json"));
        cli.execute(List.of("fit", example, example, "--circuit", "R0-p(R1-Wo1,CPE1)", "--json"));
        cli.execute(List.of("analyze", example, "--circuit", "randles"));
        cli.execute(List.of("drt", example));
        cli.execute(List.of("simulate", "--circuit", "R(RC)", "--set", "R0=1", "R1=1k", "C1=1uF", "--json"));
        return 0;
    }
}
