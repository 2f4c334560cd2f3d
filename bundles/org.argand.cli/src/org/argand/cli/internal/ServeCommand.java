package org.argand.cli.internal;

import java.io.PrintStream;
import org.argand.cli.internal.serve.Server;
import org.argand.core.catalog.Catalog;
import org.argand.core.workflow.Context;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code serve}: one long-lived engine for another program. */
final class ServeCommand implements Command {
    private final Catalog catalog;
    private final Terminal terminal;

    ServeCommand(Catalog catalog, Terminal terminal) {
        this.catalog = catalog;
        this.terminal = terminal;
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .description(
                        "Answer requests from another program, such as Python: JSON lines on stdin and stdout.",
                        "It opens no port, and ends when its input closes. docs/serve.md has the protocol.",
                        "");
        SettingOptions.declareContext(spec);
    }

    @Override
    public void run(ParseResult arguments) {
        Context context = SettingOptions.context(arguments, catalog, terminal);
        PrintStream out = System.out;
        // What a plug-in prints must not land among the answers.
        System.setOut(System.err);
        try {
            new Server(context, terminal::printJson, Overwrites::refuse).serve(terminal.input());
        } finally {
            System.setOut(out);
        }
    }
}
