package org.argand.cli.internal;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.workflow.Workflow;

/** Which commands there are. Every workflow is one too, under its id. */
final class Commands {
    static final String OVERVIEW = """
            Usage: argand COMMAND [FILE...] [OPTIONS]
            An impedance-spectroscopy laboratory. Without a command it opens the workbench.

              analyze     Validate and fit in one step: the main job
              read        Show the spectra or time records in files, or convert them
              validate    Test spectra against the Kramers-Kronig relations
              fit         Fit a circuit; no start values are needed
              suggest     Search for circuits that explain a spectrum
              drt         Find the distribution of relaxation times
              simulate    Compute a circuit's spectrum
              measure     Measure with an instrument, or with the simulator
              run         Run any workflow; 'argand run --help' lists them
              batch       Run a recipe over folders, into one table
              serve       Answer requests from Python or another program, as JSON lines
              import      Add files to a project
              figure      List the figures of a project, or draw one as PDF, SVG or PNG
              open        Open files or a project in the workbench
              units       Show or choose the units for display, such as °C or K
              plugins     List what is installed; install or remove a plug-in
              new-product Make a product of your own, with its own name and plug-ins
              new-plugin  Start a plug-in of your own
              new-test    Make a driver's test from the transcript of 'argand commission'
              pack        Make an archive and an installer from an installation

            FILE may be a folder or a project. Values take SI prefixes and units, such as 4.7uF or "10 kHz".
            'argand COMMAND --help' shows a command's options, and 'argand --version' the version.
            The exit status is 0, 1 if an input failed (the others are still done), or 2 for a wrong call.""";

    private final Catalog catalog;
    private final Terminal terminal;

    Commands(Catalog catalog, Terminal terminal) {
        this.catalog = catalog;
        this.terminal = terminal;
    }

    Command named(String name) {
        return switch (name) {
            case "read" -> new ReadCommand(catalog, terminal);
            case "serve" -> new ServeCommand(catalog, terminal);
            case "plugins" -> new PluginsCommand(catalog, terminal);
            case "units" -> new UnitsCommand(terminal);
            case "batch" -> new BatchCommand(catalog, terminal);
            case "import" -> new ImportCommand(catalog, terminal);
            case "new-product" -> new NewProductCommand(terminal);
            case "figure" -> new FigureCommand(catalog, terminal);
            case "new-plugin" -> new NewPluginCommand(catalog, terminal);
            case "new-test" -> new NewTestCommand(catalog, terminal);
            case "pack" -> new PackCommand(terminal);
            case "open" -> new OpenCommand();
            case "simulate", "measure" -> workflow(name, JsonShape.SPECTRA);
            case "validate", "fit", "analyze", "drt" -> workflow(name, JsonShape.FLAT);
            case "suggest" -> workflow(name, JsonShape.CANDIDATES);
            default -> {
                if (catalog.find(ExtensionPoint.WORKFLOWS, name).isEmpty()) {
                    throw unknown(name);
                }
                yield run(name);
            }
        };
    }

    private UsageException unknown(String name) {
        if (new File(name).exists()) {
            return new UsageException("a command is needed before " + name + ", such as analyze, read or open");
        }
        Stream<String> listed = OVERVIEW.lines()
                .filter(line -> line.startsWith("  "))
                .map(line -> line.strip().split(" ")[0]);
        return new UsageException("unknown command '" + name + "'"
                + Spelling.hint(
                        name, Stream.concat(listed, workflowIds()).toList(), "'argand --help' lists the commands"));
    }

    private Stream<String> workflowIds() {
        return catalog.list(ExtensionPoint.WORKFLOWS).stream().map(Contribution::id);
    }

    Command run(String workflowId) {
        if (catalog.find(ExtensionPoint.WORKFLOWS, workflowId).isEmpty()) {
            throw new UsageException("unknown workflow '" + workflowId + "'"
                    + Spelling.hint(workflowId, workflowIds().toList(), "'argand run --help' lists them"));
        }
        return workflow(workflowId, JsonShape.RESULT);
    }

    private Command workflow(String id, JsonShape shape) {
        return new WorkflowCommand(catalog, terminal, catalog.require(ExtensionPoint.WORKFLOWS, id), shape);
    }

    void listWorkflows(boolean askedFor) {
        if (!askedFor) {
            throw new UsageException("run needs a workflow's id; 'argand run --help' lists them");
        }
        terminal.print(
                "Usage: argand run WORKFLOW [FILE...] [--set KEY=VALUE...]\n'argand run WORKFLOW --help' shows a workflow's settings.");
        Map<String, List<Contribution<Workflow>>> byCategory = new TreeMap<>();
        for (Contribution<Workflow> workflow : catalog.list(ExtensionPoint.WORKFLOWS)) {
            String category = workflow.attribute("category");
            byCategory
                    .computeIfAbsent(category.isEmpty() ? "Other" : category, key -> new ArrayList<>())
                    .add(workflow);
        }
        byCategory.forEach((category, workflows) -> {
            terminal.print("\n" + category);
            workflows.forEach(workflow ->
                    terminal.print(String.format(Locale.ROOT, "  %-24s %s", workflow.id(), workflow.label())));
        });
    }
}
