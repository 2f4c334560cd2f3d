package org.argand.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.argand.core.ArgandException;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.io.AtomicFile;
import org.argand.core.workflow.Outcome;
import org.argand.core.workflow.Result;
import org.argand.report.Export;
import org.argand.report.FileNotices;
import org.argand.report.HtmlReport;
import org.argand.report.Json;
import org.argand.report.NotebookEntry;
import org.argand.report.Summary;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Where a command's results go: to the terminal as they come, and at the end to a report or an export. */
final class ResultOutput {
    private final Terminal terminal;
    private final TextPrinter printer;
    private final Catalog catalog;
    private final String title;
    private final JsonShape shape;
    private final boolean json;
    private final Optional<Path> report;
    private final Optional<Export> export;
    private final FileNotices fileNotices = new FileNotices();
    private final List<Outcome> outcomes = new ArrayList<>();
    private final List<Measurement> measurements = new ArrayList<>();
    private UnaryOperator<NotebookEntry> whole = UnaryOperator.identity();

    ResultOutput(ParseResult arguments, Catalog catalog, Terminal terminal, String title, JsonShape shape) {
        this.terminal = terminal;
        this.catalog = catalog;
        this.title = title;
        this.shape = shape;
        printer = new TextPrinter(terminal);
        json = arguments.hasMatchedOption("--json");
        report = target(arguments, "--report");
        if (!SettingOptions.text(arguments, "--write").isEmpty() && !arguments.hasMatchedOption("--export")) {
            throw new UsageException("--write gives options to --export, which is missing; add --export FILE");
        }
        export = target(arguments, "--export")
                .map(file -> Export.to(file, SettingOptions.pairs(arguments, "--write", List.of()), catalog));
    }

    static void declare(CommandSpec spec) {
        SettingOptions.declareFlag(spec, "--json", "Print one JSON object a line, in SI units");
        SettingOptions.declareText(spec, "--report", "OUT.html", "Write a self-contained page with tables and plots");
        SettingOptions.declareText(
                spec,
                "--export",
                "FILE",
                "Write the result in the format that the extension names, such as csv, xlsx, pdf, svg or png");
        SettingOptions.declarePairs(
                spec,
                "--write",
                "KEY=VALUE",
                "An option of the export format, such as plot=nyquist; 'argand read --help' lists them");
    }

    /** A mistake in the name is found before the work. */
    private static Optional<Path> target(ParseResult arguments, String option) {
        String name = SettingOptions.text(arguments, option);
        if (name.isEmpty()) {
            return Optional.empty();
        }
        Path file = Path.of(name);
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(file)) {
            throw new UsageException(option + " " + name + ": name a file in a folder that exists");
        }
        if (option.equals("--report") && name.matches("(?i).*\\.(pdf|docx?|xlsx|csv|json|svg|png)")) {
            throw new UsageException(
                    "--report writes a web page, so end its name with .html; a browser can print that as PDF,"
                            + " and --export writes tables and pictures");
        }
        if (option.equals("--report")
                && Files.isRegularFile(file)
                && file.toFile().length() > 0
                && !name.matches("(?i).*\\.html?")) {
            throw new UsageException(
                    "--report " + name + " would overwrite a file that is no page; end the name with .html");
        }
        return Optional.of(file);
    }

    /** Lets an archive for a notebook have more than the data that were read. */
    void forNotebook(UnaryOperator<NotebookEntry> completed) {
        whole = completed;
    }

    private boolean keeps() {
        return report.isPresent() || export.isPresent();
    }

    void accept(Measurement measurement) {
        List<Notice> untold = fileNotices.untold(List.of(measurement), measurement.notices());
        if (json) {
            terminal.printJson(List.of(Json.of(measurement)));
            warn(heading(List.of(measurement)), untold);
        } else {
            printer.print(heading(List.of(measurement)), measurement, untold, !keeps());
        }
        if (keeps()) {
            measurements.add(measurement);
        }
    }

    void accept(Outcome outcome) {
        String heading = heading(outcome.inputs());
        if (outcome instanceof Outcome.Failed failed) {
            if (failed.failure() instanceof UsageException wrongCall) {
                throw wrongCall;
            }
            terminal.fail((outcome.inputs().size() == 1 ? heading + ": " : "") + failed.cause());
        } else if (outcome instanceof Outcome.Done done) {
            print(heading, done);
        }

        if (keeps()) {
            outcomes.add(outcome);
        }
    }

    private void print(String heading, Outcome.Done done) {
        if (json) {
            terminal.printJson(shape.lines(done.inputs(), done.result()));
            warn(heading, fileNotices.untold(done.inputs(), done.result().notices()));
        } else {
            printer.print(heading, fileNotices.untold(done), shape == JsonShape.SPECTRA, catalog);
        }
        if (done.result().isPartial()) {
            terminal.fail("some inputs gave no result; the warnings name them");
        }
    }

    /** A script may never look at the JSON's notices, so warnings go to stderr too. */
    private void warn(String about, List<Notice> notices) {
        for (Notice notice : notices) {
            if (notice.level() == Notice.Level.WARNING) {
                terminal.remark(about, notice);
            }
        }
    }

    private static String heading(List<Measurement> inputs) {
        if (inputs.size() != 1) {
            return inputs.isEmpty() ? "" : inputs.size() + " inputs";
        }
        int index = inputs.getFirst().origin().index();
        return inputs.getFirst().origin().file() + (index == 0 ? "" : " #" + index);
    }

    private Result inputs() {
        Table.Builder table = Table.builder("inputs", "Inputs")
                .column("file", "File")
                .column("points", "Points", Unit.NONE)
                .column("format", "Read as")
                .column("conditions", "Conditions");
        for (Measurement input : measurements) {
            table.row(
                    heading(List.of(input)),
                    input.size(),
                    input.origin().format() + (input.origin().simulated() ? ", simulated" : ""),
                    input.conditions().values().entrySet().stream()
                            .map(entry ->
                                    entry.getKey() + " " + entry.getValue().display(entry.getKey()))
                            .collect(Collectors.joining(", ")));
        }
        return Result.builder().table(table.build()).build();
    }

    /** Writes the report and the export, unless there is nothing at all to put in them. */
    void finish() {
        if (measurements.isEmpty() && outcomes.stream().noneMatch(Outcome.Done.class::isInstance)) {
            return;
        }
        try {
            writeReport();
        } catch (InputException e) {
            terminal.fail(ArgandException.describe(e));
        }
        writeExport();
    }

    private void writeReport() {
        report.ifPresent(file -> {
            HtmlReport page = measurements.isEmpty()
                    ? HtmlReport.of(title, outcomes, catalog)
                    : new HtmlReport(title).add("", inputs()).add("", Summary.of(measurements));
            AtomicFile.write(file, page.html());
            terminal.remark("wrote " + file);
        });
    }

    private void writeExport() {
        export.ifPresent(target -> {
            NotebookEntry content = measurements.isEmpty()
                    ? NotebookEntry.of(outcomes)
                    : new NotebookEntry(measurements, List.of(), "", Map.of());
            target.write(target.isNotebook() ? whole.apply(content) : content)
                    .forEach(notice -> terminal.remark("", notice));
            terminal.remark("wrote " + target.file());
        });
    }
}
