package org.argand.cli.internal;

import java.nio.file.Path;
import org.argand.cli.internal.packaging.DomainProduct;
import org.argand.cli.internal.packaging.Packager;
import org.argand.core.UsageException;
import org.argand.registry.Installation;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code new-product}: makes a packager's own product from an installation, and its packages. */
record NewProductCommand(Terminal terminal) implements Command {
    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .description(
                        "Make a product of your own from an installed Argand: its folder, an archive and an installer.",
                        "");
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("FILE")
                .type(String[].class)
                .description("Lines KEY = VALUE: name and version, and any of vendor, icon, splash, welcome, features,"
                        + " plugins, examples, instruments and list")
                .build());
        SettingOptions.declareText(spec, "--from", "FOLDER", "An installation for any system; by default this one");
        PackCommand.declareOptions(spec);
        SettingOptions.declareFlag(spec, "--no-packages", "Make only the product's folder");
    }

    @Override
    public void run(ParseResult arguments) {
        String[] files = arguments.matchedPositionalValue(0, new String[0]);
        if (files.length != 1) {
            throw new UsageException(
                    "new-product needs one file that describes the product; see 'argand new-product --help'");
        }
        Packager packager = PackCommand.packager(arguments, terminal);
        String from = SettingOptions.text(arguments, "--from");
        Path folder = DomainProduct.make(
                Path.of(files[0]), from.isEmpty() ? Installation.home() : Path.of(from), packager.into(), terminal);
        terminal.print(folder.toString());
        if (!arguments.hasMatchedOption("--no-packages")) {
            packager.pack(folder).forEach(file -> terminal.print(file.toString()));
        }
    }
}
