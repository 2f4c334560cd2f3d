package org.argand.cli.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.argand.core.Table;
import org.argand.core.UnitChoice;
import org.argand.core.UsageException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code units}: shows and chooses the units for display. */
final class UnitsCommand implements Command {
    private final Terminal terminal;

    UnitsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .description(
                        "Show or choose the units in which the terminal, the window and reports give their values.",
                        "JSON and exported data stay in SI units, and so does a number without a unit in an option.",
                        "");
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("QUANTITY=UNIT")
                .arity("0..*")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description("A choice to keep, such as temperature=K or conductivity=S/m")
                .build());
        SettingOptions.declareFlag(spec, "--reset", "Go back to the customary units");
    }

    @Override
    public void run(ParseResult arguments) {
        Map<UnitChoice, String> units = new EnumMap<>(UnitChoice.class);
        if (arguments.hasMatchedOption("--reset")) {
            Stream.of(UnitChoice.values())
                    .forEach(choice -> units.put(choice, choice.options().getFirst()));
        }
        for (String word : arguments.matchedPositionalValue(0, List.<String>of())) {
            String[] parts = word.split("=", 2);
            if (parts.length < 2) {
                throw new UsageException("'" + word + "' is not QUANTITY=UNIT, such as temperature=K");
            }
            units.put(quantity(parts[0]), parts[1]);
        }
        if (!units.isEmpty()) {
            UnitChoice.choose(units);
        }
        Table.Builder table = Table.builder("units", "Units for display")
                .column("quantity", "Quantity")
                .column("unit", "Shown in")
                .column("options", "Choices");
        for (UnitChoice choice : UnitChoice.values()) {
            table.row(choice.key(), choice.chosen(), String.join(", ", choice.options()));
        }
        new TextPrinter(terminal).print(table.build());
    }

    private static UnitChoice quantity(String key) {
        List<String> keys = Stream.of(UnitChoice.values()).map(UnitChoice::key).toList();
        if (!keys.contains(key)) {
            throw new UsageException(
                    "unknown quantity '" + key + "'" + Spelling.hint(key, keys, "'argand units' lists them"));
        }
        return UnitChoice.values()[keys.indexOf(key)];
    }
}
