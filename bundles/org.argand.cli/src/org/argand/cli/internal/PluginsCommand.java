package org.argand.cli.internal;

import java.util.stream.Collectors;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.circuit.CircuitElement;
import org.argand.report.Json;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code plugins}: lists every contribution that works. It loads them all, so each broken one is reported. */
final class PluginsCommand implements Command {
    private final Catalog catalog;
    private final Terminal terminal;

    PluginsCommand(Catalog catalog, Terminal terminal) {
        this.catalog = catalog;
        this.terminal = terminal;
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .description(
                        "List the drivers, elements, models, fitters, formats and workflows that are installed.", "");
        PluginActions.declare(spec);
        SettingOptions.declareFlag(spec, "--json", "Print one JSON object a line");
        SettingOptions.declareContext(spec);
    }

    @Override
    public void run(ParseResult arguments) {
        PluginActions actions = new PluginActions(arguments, terminal);
        if (actions.isAskedFor()) {
            actions.run();
            return;
        }
        TextPrinter printer = new TextPrinter(terminal);
        for (ExtensionPoint<?> point : ExtensionPoint.all()) {
            Table.Builder table = Table.builder(point.id(), point.id())
                    .column("id", "Id")
                    .column("label", "Label")
                    .column("bundle", "Bundle")
                    .column("details", "");
            for (Contribution<?> contribution : catalog.list(point)) {
                if (contribution.load().isEmpty()) {
                    continue;
                }
                if (arguments.hasMatchedOption("--json")) {
                    terminal.print(Json.line(Json.ordered(
                            "point",
                            point.id(),
                            "id",
                            contribution.id(),
                            "label",
                            contribution.label(),
                            "bundle",
                            contribution.bundle(),
                            "description",
                            contribution.description(),
                            "details",
                            details(contribution))));
                } else {
                    table.row(contribution.id(), contribution.label(), contribution.bundle(), details(contribution));
                }
            }
            if (!arguments.hasMatchedOption("--json")) {
                printer.print(table.build());
            }
        }
    }

    /** An element's formula and units, a model's circuit, or a format's extensions. */
    private static String details(Contribution<?> contribution) {
        if (contribution.get() instanceof CircuitElement element) {
            return contribution.attribute("formula")
                    + element.parameters().stream()
                            .map(parameter -> parameter.name()
                                    + (parameter.unit().equals(Unit.NONE)
                                            ? ""
                                            : " in " + parameter.unit().symbol()))
                            .collect(Collectors.joining(", ", "; ", ""));
        }
        return contribution.attribute("text") + contribution.attribute("extensions");
    }
}
