package org.argand.cli.internal;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One command. Failures are reported to the terminal or thrown, and the exit status follows from them. */
interface Command {
    /** Adds the description, options and parameters. */
    void declare(CommandSpec spec);

    /** Adds options that depend on the words of the call, which are not parsed yet. */
    default void declareFor(List<String> words, CommandSpec spec) {}

    /** What follows the options in the help. It is asked for only then, so it may take time. */
    default List<String> footer() {
        return List.of();
    }

    void run(ParseResult arguments);
}
