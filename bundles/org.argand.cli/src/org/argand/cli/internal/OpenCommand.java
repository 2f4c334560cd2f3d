package org.argand.cli.internal;

import org.argand.core.UsageException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Only the help of {@code open}: the launcher starts the workbench itself. */
final class OpenCommand implements Command {
    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage().description("Open the workbench.");
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("FILE")
                .type(String[].class)
                .description("Files, folders or a project")
                .build());
    }

    @Override
    public void run(ParseResult arguments) {
        throw new UsageException("'open' must be the first word, and takes no options");
    }
}
