package org.argand.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.report.Json;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code new-plugin}: writes a small Maven project with one contribution and its test. */
final class NewPluginCommand implements Command {
    private final Catalog catalog;
    private final Terminal terminal;

    NewPluginCommand(Catalog catalog, Terminal terminal) {
        this.catalog = catalog;
        this.terminal = terminal;
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .customSynopsis(
                        "argand new-plugin KIND FOLDER [--package NAME]", "   or: argand new-plugin --update FOLDER")
                .description(
                        "Start a plug-in: a Maven project with one working contribution and its test, or a driver in Python.",
                        "");
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("KIND FOLDER")
                .hideParamSyntax(true)
                .type(String[].class)
                .description("One of " + String.join(", ", PluginSkeleton.KINDS)
                        + "; and a new folder, whose name, such as my-meter, becomes the id")
                .build());
        SettingOptions.declareText(
                spec, "--package", "NAME", "The Java package and bundle name; by default org.example and the id");
        SettingOptions.declareText(
                spec, "--update", "FOLDER", "Point an existing plug-in project at this installation");
        SettingOptions.declareFlag(spec, "--json", "Print one JSON object");
        SettingOptions.declareContext(spec);
    }

    @Override
    public void run(ParseResult arguments) {
        List<String> words = List.of(arguments.matchedPositionalValue(0, new String[0]));
        String update = SettingOptions.text(arguments, "--update");
        if (words.size() != (update.isEmpty() ? 2 : 0)) {
            throw new UsageException("new-plugin needs a kind (" + String.join(", ", PluginSkeleton.KINDS)
                    + ") and a new folder, as in 'argand new-plugin driver my-meter'");
        }
        if (!update.isEmpty()) {
            ParentPom.update(Path.of(update));
            terminal.remark(update + " now builds against this installation");
            return;
        }
        Path folder = Path.of(words.get(1));
        PluginSkeleton skeleton =
                new PluginSkeleton(words.get(0), folder, SettingOptions.text(arguments, "--package"), catalog);
        skeleton.write();
        if (arguments.hasMatchedOption("--json")) {
            terminal.print(Json.line(Json.ordered(
                    "folder",
                    folder.toString(),
                    "id",
                    skeleton.id(),
                    "source",
                    skeleton.source().toString(),
                    "jar",
                    skeleton.jar().toString())));
        } else {
            terminal.print("Made the " + words.get(0) + " " + skeleton.id() + "; its code is " + skeleton.source()
                    + ". Next:");
            terminal.print(
                    skeleton.isScript()
                            ? "  argand plugins check " + quoted(folder)
                            : "  mvn -f " + quoted(folder) + " package");
            terminal.print("  argand plugins install " + quoted(skeleton.jar()));
            terminal.print("  " + skeleton.usage());
        }
    }

    private static String quoted(Path path) {
        return path.toString().contains(" ") ? "\"" + path + "\"" : path.toString();
    }
}
