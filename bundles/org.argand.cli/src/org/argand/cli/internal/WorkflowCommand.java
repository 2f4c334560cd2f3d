package org.argand.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.argand.batch.Pipeline;
import org.argand.core.Measurement;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.Contribution;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.ConditionUse;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Outcome;
import org.argand.core.workflow.Workflow;
import org.argand.formats.ModelFiles;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Any workflow as a command, made from its declaration. */
final class WorkflowCommand implements Command {
    private final Catalog catalog;
    private final Terminal terminal;
    private final Contribution<Workflow> workflow;
    private final JsonShape shape;
    private List<Setting<?>> driverOptions = List.of();

    WorkflowCommand(Catalog catalog, Terminal terminal, Contribution<Workflow> workflow, JsonShape shape) {
        this.catalog = catalog;
        this.terminal = terminal;
        this.workflow = workflow;
        this.shape = shape;
    }

    private List<Setting<?>> ownOptions() {
        return Job.settingsOf(workflow.get()).stream()
                .filter(setting ->
                        !Workflow.isReserved(setting.key(), workflow.get().inputs()))
                .toList();
    }

    /** The setting that a FILE argument stands for: the one file that a workflow without measurements needs. */
    private Optional<Setting<?>> soleFile() {
        List<Setting<?>> needed = workflow.get().settings().stream()
                .filter(setting -> setting.kind() == Setting.Kind.INPUT_FILE && setting.isRequired())
                .toList();
        return workflow.get().inputs().max() == 0 && needed.size() == 1
                ? Optional.of(needed.getFirst())
                : Optional.empty();
    }

    /** The lines above the options: what it does, and which conditions it reads. */
    private List<String> description() {
        List<String> lines = new ArrayList<>();
        lines.add(workflow.description().isEmpty() ? workflow.label() : workflow.description());
        lines.add("");
        List<ConditionUse> conditions = workflow.get().conditions();
        if (!conditions.isEmpty()) {
            lines.add("Conditions, from the files or from --condition, --conditions or --pattern:");
            conditions.forEach(condition -> lines.add("  " + condition.describe()));
            lines.add("");
        }
        return lines;
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .description(description().stream().map(SettingOptions::literal).toArray(String[]::new));
        SettingOptions.declareSettings(spec, ownOptions());
        SettingOptions.declarePairs(spec, "--set", "KEY=VALUE", "Any of the settings above, by its name");
        Inputs inputs = workflow.get().inputs();
        if (inputs.max() > 0) {
            FileArguments.declare(spec, "Files, folders or projects; it takes " + inputs.describe());
        }
        soleFile()
                .ifPresent(setting -> spec.addPositional(PositionalParamSpec.builder()
                        .index("0")
                        .arity("0..1")
                        .paramLabel("FILE")
                        .type(String[].class)
                        .description("The same as " + SettingOptions.name(setting) + " FILE")
                        .build()));
        ResultOutput.declare(spec);
        SettingOptions.declareContext(spec);
    }

    @Override
    public void declareFor(List<String> words, CommandSpec spec) {
        if (DriverOptions.applyTo(workflow.get().settings())) {
            driverOptions = DriverOptions.declare(words, spec, catalog);
        }
    }

    @Override
    public List<String> footer() {
        return DriverOptions.applyTo(workflow.get().settings()) && driverOptions.isEmpty()
                ? List.of(
                        "",
                        "With --instrument ID, that instrument's own settings are options too, and --help lists them.")
                : List.of();
    }

    private Map<String, String> settings(ParseResult arguments) {
        List<Setting<?>> declared = Job.settingsOf(workflow.get());
        Map<String, String> settings = SettingOptions.pairs(arguments, "--set", declared);
        for (Setting<?> setting :
                Stream.concat(ownOptions().stream(), driverOptions.stream()).toList()) {
            String text = SettingOptions.text(arguments, SettingOptions.name(setting));
            if (!text.isEmpty()) {
                SettingOptions.put(settings, setting.key(), text, declared);
            }
        }
        for (String file : arguments.matchedPositionalValue(0, new String[0])) {
            soleFile().ifPresent(setting -> SettingOptions.put(settings, setting.key(), file, declared));
        }
        for (Setting<?> setting : ownOptions()) {
            if (setting.isRequired() && !setting.takesOtherKeys() && !settings.containsKey(setting.key())) {
                throw new UsageException(SettingOptions.name(setting) + " is needed: " + setting.help());
            }
        }
        declared.stream()
                .filter(setting -> setting.kind() == Setting.Kind.CIRCUIT)
                .forEach(setting -> settings.computeIfPresent(setting.key(), (key, text) -> circuit(text)));
        return settings;
    }

    /** A model file gives way to its text, so that the result does not depend on the file. */
    private String circuit(String given) {
        String text = ModelFiles.circuit(given, Path.of(""));
        if (ModelFiles.isModel(given)) {
            String hint =
                    text.matches(".*\\dF[,:}].*") ? " (F marks a fixed value; " + given + ":free frees them all)" : "";
            terminal.remark(given + " is the circuit '" + text + "'" + hint);
        }
        return text;
    }

    @Override
    public void run(ParseResult arguments) {
        Map<String, String> settings = settings(arguments);
        Context context = SettingOptions.context(arguments, catalog, terminal);
        Job job = Job.of(context, workflow.id(), settings);
        Overwrites.refuse(arguments, workflow.get().settings(), settings, catalog);
        ResultOutput output = new ResultOutput(arguments, catalog, terminal, workflow.label(), shape);
        FileArguments files = new FileArguments(arguments, catalog, terminal);
        if (job.inputs().separately()) {
            runEach(job, files, context.threads(), output);
        } else {
            List<Measurement> inputs =
                    job.inputs().max() == 0 || files.isEmpty() && job.inputs().min() == 0
                            ? List.of()
                            : files.readAll(job.inputs().kind());
            if (!inputs.isEmpty() || !terminal.hasFailed()) {
                output.accept(job.attempt(inputs));
            }
        }
        output.finish();
    }

    private void runEach(Job job, FileArguments files, int threads, ResultOutput output) {
        List<Path> paths = files.paths();
        if (paths.size() == 1) {
            job.runAll(files.reader(job.inputs().kind()).apply(paths.getFirst()), output::accept);
            return;
        }
        Job each = job.amongMany();
        new Pipeline(files.reader(job.inputs().kind()), input -> each.attempt(List.of(input)), threads)
                .run(paths.iterator(), new Pipeline.Sink() {
                    private int done;

                    @Override
                    public void accept(Path file, Outcome outcome) {
                        output.accept(outcome);
                    }

                    @Override
                    public void finished(Path file) {
                        done++;
                        terminal.report((double) done / paths.size(), done + " of " + paths.size() + " files");
                        terminal.checkCancelled();
                    }
                });
    }
}
