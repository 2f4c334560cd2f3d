package org.argand.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.argand.core.ArgandException;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Spectrum;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.catalog.Catalog;
import org.argand.core.io.SavedFit;
import org.argand.core.workflow.Inputs;
import org.argand.project.Editor;
import org.argand.project.Item;
import org.argand.project.Project;
import org.argand.project.ProjectDocument;
import org.argand.project.ProjectImporter;
import org.argand.report.Json;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code import}: adds what files hold to a project. */
final class ImportCommand implements Command {
    private record Added(Measurement measurement, String id, boolean again) {}

    private final Catalog catalog;
    private final Terminal terminal;

    ImportCommand(Catalog catalog, Terminal terminal) {
        this.catalog = catalog;
        this.terminal = terminal;
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage().description("Add the spectra and time records in files to a project.", "");
        SettingOptions.declareText(spec, "--project", "P.argand", "The project; it is made if it is not there");
        SettingOptions.declareText(
                spec, "--sample", "NAME", "The sample that they belong to; it is made if it is not there");
        FileArguments.declare(spec, "Files or folders");
        SettingOptions.declareFlag(spec, "--json", "Print one JSON object for each added measurement");
        SettingOptions.declareContext(spec);
    }

    @Override
    public void run(ParseResult arguments) {
        SettingOptions.context(arguments, catalog, terminal);
        String name = SettingOptions.text(arguments, "--project");
        if (!name.toLowerCase(Locale.ROOT).endsWith(ProjectDocument.EXTENSION)) {
            throw new UsageException(
                    "import needs --project with a file name that ends in " + ProjectDocument.EXTENSION);
        }
        Map<Measurement, SavedFit> fits = new HashMap<>();
        List<Measurement> measurements = read(new FileArguments(arguments, catalog, terminal), name, fits);
        if (measurements.isEmpty()) {
            terminal.fail("nothing was added to " + name);
            return;
        }
        terminal.checkCancelled();
        List<Added> added = new ArrayList<>();
        String sample = SettingOptions.text(arguments, "--sample");
        Project saved = ProjectDocument.update(Path.of(name), (project, editor) -> {
            added.addAll(add(project, editor, measurements, sample));
            added.forEach(one -> Optional.ofNullable(fits.get(one.measurement()))
                    .ifPresent(fit -> editor.addSavedFit(one.id(), fit)));
        });
        added.forEach(one -> report(one, name, arguments.hasMatchedOption("--json")));
        if (!arguments.hasMatchedOption("--json")) {
            String withFits =
                    fits.isEmpty() ? "" : " with " + fits.size() + (fits.size() == 1 ? " saved fit" : " saved fits");
            terminal.print("Added " + count(measurements) + withFits + " to " + name + ", which now holds "
                    + count(saved.datasets().stream()
                            .map(dataset -> dataset.measurement())
                            .toList()) + ".");
        }
    }

    private List<Measurement> read(FileArguments files, String project, Map<Measurement, SavedFit> fits) {
        List<Measurement> all = new ArrayList<>();
        for (Path file : files.paths()) {
            terminal.checkCancelled();
            if (FileArguments.isSameFile(file, project)) {
                terminal.remark(file + " is the project itself, and is passed over");
                continue;
            }
            try {
                List<Measurement> read = files.reader(Inputs.Kind.ANY).apply(file);
                fits.putAll(files.savedFits(file, read));
                all.addAll(read);
            } catch (InputException e) {
                terminal.fail(ArgandException.describe(e));
            }
        }
        return all;
    }

    private static List<Added> add(Project project, Editor editor, List<Measurement> measurements, String sample) {
        Set<String> present = project.datasets().stream()
                .map(dataset -> dataset.measurement().checksum())
                .collect(Collectors.toSet());
        List<Added> added = measurements.stream()
                .map(data -> new Added(data, editor.addDataset(name(data), data), present.contains(data.checksum())))
                .toList();
        if (!sample.isEmpty()) {
            String sampleId = project.samples().stream()
                    .filter(known -> known.name().equals(sample))
                    .map(Item::id)
                    .findFirst()
                    .orElseGet(() -> editor.addSample(sample));
            added.forEach(one -> editor.setSample(one.id(), sampleId));
        }
        return added;
    }

    /** A dataset from another project keeps its name. */
    private static String name(Measurement data) {
        return data.conditions().values().get(ProjectImporter.NAME) instanceof Value.Text kept
                ? kept.text()
                : data.origin().name();
    }

    private void report(Added added, String project, boolean json) {
        Measurement data = added.measurement();
        // Another project's masked points stay behind, which only a plain notice says.
        boolean fromProject = data.origin().file().endsWith(ProjectDocument.EXTENSION);
        data.notices().stream()
                .filter(notice -> notice.level() == Notice.Level.WARNING || fromProject)
                .forEach(notice -> terminal.remark(data.origin().name(), notice));
        if (added.again()) {
            terminal.remark(
                    data.origin().name(),
                    Notice.warning("the project held the same points already; now it has them twice"));
        }
        if (json) {
            terminal.print(Json.line(Json.ordered(
                    "file",
                    data.origin().file(),
                    "index",
                    data.origin().index(),
                    "project",
                    project,
                    "id",
                    added.id(),
                    "kind",
                    data instanceof Spectrum ? "spectrum" : "record",
                    "points",
                    data.size())));
        }
    }

    /** Such as "3 spectra and 1 time record". */
    private static String count(List<Measurement> measurements) {
        List<String> parts = new ArrayList<>();
        for (Inputs.Kind kind : List.of(Inputs.Kind.SPECTRA, Inputs.Kind.RECORDS)) {
            int count = (int) measurements.stream().filter(kind::accepts).count();
            if (count > 0) {
                parts.add(count + " " + kind.noun(count));
            }
        }
        return String.join(" and ", parts);
    }
}
