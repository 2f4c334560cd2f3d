package org.argand.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.argand.core.Table;
import org.argand.core.UsageException;
import org.argand.instruments.InstrumentScript;
import org.argand.registry.LaboratoryList;
import org.argand.registry.Plugin;
import org.argand.registry.UserPlugins;
import org.argand.report.Json;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The actions of {@code plugins}, which concern the user's own plug-ins or the site's. */
final class PluginActions {
    private final Terminal terminal;
    private final boolean json;
    private final boolean site;
    private final List<String> words;
    private final Map<String, String> settings;

    PluginActions(ParseResult arguments, Terminal terminal) {
        this.terminal = terminal;
        json = arguments.hasMatchedOption("--json");
        site = arguments.hasMatchedOption("--site");
        settings = SettingOptions.pairs(arguments, "--set", List.of());
        words = List.of(arguments.matchedPositionalValue(0, new String[0]));
    }

    static void declare(CommandSpec spec) {
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("ACTION")
                .type(String[].class)
                .description(
                        "install FILE...  Copy plug-in jars or scripts' folders to your own folder",
                        "install NAME...  Install plug-ins or a release from the laboratory's list",
                        "check SCRIPT     Run a script, by folder or name, through the driver contract",
                        "remove NAME...   Remove plug-ins of your own, by bundle name",
                        "own              List the plug-ins in your own folder",
                        "available        Show what the laboratory's list offers",
                        "source [ADDRESS] Show or set the list's folder or web address, or 'none'",
                        "index FOLDER     Write the list of a folder's plug-ins and releases")
                .build());
        SettingOptions.declareFlag(
                spec, "--site", "For install, remove, own and source: use the site folder, which all users share");
        SettingOptions.declarePairs(spec, "--set", "KEY=VALUE", "For check: the address, or a setting of the script");
    }

    /** Whether the call asks for anything but the list of all contributions. */
    boolean isAskedFor() {
        return !words.isEmpty() && !words.equals(List.of("list"));
    }

    void run() {
        List<String> operands = words.subList(1, words.size());
        ListActions list = new ListActions(terminal, json);
        switch (words.getFirst() + " " + Math.min(2, operands.size())) {
            case "install 1", "install 2" -> install(operands, list);
            case "remove 1", "remove 2" ->
                operands.forEach(name ->
                        plugins().remove(name).forEach(plugin -> print(plugin, "Removed " + title(plugin) + ".")));
            case "check 1" -> check(operands.getFirst());
            case "own 0" -> own(plugins());
            case "available 0" -> list.available();
            case "source 0" -> list.showSource();
            case "source 1" -> list.setSource(operands.getFirst(), plugins());
            case "index 1" -> list.index(Path.of(operands.getFirst()));
            default ->
                throw new UsageException("plugins takes 'install FILE...', 'remove NAME...', 'own', 'check SCRIPT',"
                        + " 'available', 'source ADDRESS', 'index FOLDER', or nothing to list all contributions");
        }
    }

    private UserPlugins plugins() {
        return site ? UserPlugins.ofSite() : UserPlugins.current();
    }

    /** Words that name no jar and no script are looked up in the laboratory's list, if there is one. */
    private void install(List<String> operands, ListActions list) {
        boolean names = operands.stream()
                .noneMatch(word -> word.matches(".*[/\\\\].*|.*\\.jar") || InstrumentScript.isAt(Path.of(word)));
        (names && LaboratoryList.current().isPresent()
                        ? list.install(operands, plugins())
                        : plugins().install(operands.stream().map(Path::of).toList(), terminal))
                .forEach(this::installed);
    }

    private void check(String named) {
        InstrumentScript script = Files.exists(Path.of(named))
                ? InstrumentScript.read(Path.of(named))
                : InstrumentScript.installed(named);
        script.check(
                settings,
                terminal,
                rule -> terminal.print(
                        json
                                ? Json.line(Json.ordered("script", script.name(), "passed", rule))
                                : "Passed: " + rule + "."));
        if (!json) {
            terminal.print(script.name() + " keeps the driver contract.");
        }
    }

    private void installed(UserPlugins.Installed installed) {
        Plugin plugin = installed.plugin();
        print(
                plugin,
                "Installed " + title(plugin) + " in " + plugin.file().getParent()
                        + (installed.replaced().isEmpty()
                                ? ""
                                : ", in place of "
                                        + installed.replaced().getFirst().version())
                        + (installed.contributions().isEmpty()
                                ? ". It adds no driver, element, model, fitter, format or workflow."
                                : ". It adds " + String.join(", ", installed.contributions()) + "."));
    }

    private void own(UserPlugins plugins) {
        List<Plugin> own = plugins.list();
        if (json) {
            own.forEach(plugin -> print(plugin, ""));
        } else if (own.isEmpty()) {
            terminal.print("There are no plug-ins in " + plugins.folder() + ".");
        } else {
            Table.Builder table = Table.builder("own", "Plug-ins in " + plugins.folder())
                    .column("bundle", "Bundle")
                    .column("version", "Version")
                    .column("label", "Label");
            own.forEach(plugin -> table.row(plugin.name(), plugin.version(), plugin.label()));
            new TextPrinter(terminal).print(table.build());
        }
    }

    private static String title(Plugin plugin) {
        return (plugin.name() + " " + plugin.version()).strip();
    }

    private void print(Plugin plugin, String sentence) {
        terminal.print(
                json
                        ? Json.line(Json.ordered(
                                "bundle",
                                plugin.name(),
                                "version",
                                plugin.version(),
                                "label",
                                plugin.label(),
                                "file",
                                plugin.file().toString()))
                        : Terminal.printable(sentence));
    }
}
