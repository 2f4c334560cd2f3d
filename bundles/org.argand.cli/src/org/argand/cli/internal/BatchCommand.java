package org.argand.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.argand.batch.Batch;
import org.argand.batch.Recipe;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Context;
import org.argand.report.Json;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code batch}: a recipe over folders, into one table. */
final class BatchCommand implements Command {
    private static final Setting<Double> SETTLE = Setting.number(
                    "settle", Unit.SECOND, "With --watch: how long a file must stay unchanged")
            .between(0, 86_400)
            .byDefault("5");

    private final Catalog catalog;
    private final Terminal terminal;

    BatchCommand(Catalog catalog, Terminal terminal) {
        this.catalog = catalog;
        this.terminal = terminal;
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .description(
                        "Run a recipe over files and folders, into one table. The same call resumes after a stop.", "");
        spec.addPositional(PositionalParamSpec.builder()
                .index("0")
                .required(true)
                .paramLabel("RECIPE")
                .type(String.class)
                .description("The recipe file")
                .build());
        spec.addPositional(PositionalParamSpec.builder()
                .index("1..*")
                .arity("1..*")
                .paramLabel("FILE")
                .type(String[].class)
                .description("Files, folders or projects")
                .build());
        SettingOptions.declareText(spec, "--out", "TABLE", "The table, ending in .csv or .jsonl (required)");
        SettingOptions.declareFlag(
                spec, "--watch", "Keep going, and do new files as they are finished; Ctrl-C ends it");
        SettingOptions.declareSettings(spec, List.of(SETTLE));
        SettingOptions.declareFlag(spec, "--json", "Print the closing counts as JSON");
        SettingOptions.declareContext(spec);
    }

    @Override
    public void run(ParseResult arguments) {
        String table = SettingOptions.text(arguments, "--out");
        if (table.isEmpty()) {
            throw new UsageException("batch needs --out TABLE.csv or --out TABLE.jsonl");
        }
        Recipe recipe = Recipe.load(Path.of(arguments.matchedPositionalValue(0, "")));
        List<String> names = List.of(arguments.matchedPositionalValue(1, new String[0]));
        if (names.contains(FileArguments.STDIN)) {
            throw new UsageException("a batch keeps track of files, so it cannot read stdin; save the data first");
        }
        Set<String> said = new HashSet<>();
        Consumer<String> once = remark -> {
            if (said.add(remark)) {
                terminal.remark(remark);
            }
        };
        String settle = SettingOptions.text(arguments, "--settle");
        double seconds = SETTLE.parse(settle.isEmpty() ? SETTLE.defaultText().orElseThrow() : settle);
        Context context = SettingOptions.context(arguments, catalog, terminal);
        boolean json = arguments.hasMatchedOption("--json");
        try (Batch batch = new Batch(recipe, Path.of(table), context)) {
            if (arguments.hasMatchedOption("--watch")) {
                names.stream()
                        .filter(name -> !Files.exists(Path.of(name)))
                        .findAny()
                        .ifPresent(name -> {
                            throw new UsageException("cannot watch " + name + ": no such file or folder");
                        });
                terminal.remark("watching; Ctrl-C ends it");
                batch.watch(
                        () -> FileArguments.expand(names, once),
                        Duration.ofMillis(Math.round(seconds * 1000)),
                        tally -> print(tally, table, json));
            } else {
                print(batch.run(FileArguments.expand(names, once)), table, json);
            }
        }
    }

    private void print(Batch.Tally tally, String table, boolean json) {
        terminal.print(
                json
                        ? Json.line(Json.ordered(
                                "table",
                                table,
                                "files_done",
                                tally.files(),
                                "rows",
                                tally.rows(),
                                "failed_rows",
                                tally.failedRows()))
                        : "Files done now: " + tally.files() + ". Rows in " + table + ": " + tally.rows() + ".");
        if (tally.failedRows() > 0) {
            terminal.fail(tally.failedRows() + " of " + tally.rows() + " rows failed; the column 'error' of " + table
                    + " gives the causes");
        }
    }
}
