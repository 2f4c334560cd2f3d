package org.argand.cli.internal;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One command. Failures are reported to the terminal or thrown, and the exit status follows from them. */
interface Command {
    /** Adds the description, options and parameters. */
    void declare(CommandSpec spec);

    void run(ParseResult arguments);
}
