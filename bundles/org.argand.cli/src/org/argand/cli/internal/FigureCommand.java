package org.argand.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.argand.core.InputException;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.plot.Immittance;
import org.argand.core.settings.Settings;
import org.argand.project.Dataset;
import org.argand.project.Project;
import org.argand.project.ProjectDocument;
import org.argand.project.figure.PlotSource;
import org.argand.project.figure.ProjectFigures;
import org.argand.project.figure.SavedFigure;
import org.argand.project.figure.SavedPanel;
import org.argand.report.Json;
import org.argand.report.figure.Figure;
import org.argand.report.figure.FigureStyle;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code figure}: lists the figures of a project, or draws one from the data and fits that it holds now. */
final class FigureCommand implements Command {
    private final Catalog catalog;
    private final Terminal terminal;

    FigureCommand(Catalog catalog, Terminal terminal) {
        this.catalog = catalog;
        this.terminal = terminal;
    }

    @Override
    public void declare(CommandSpec spec) {
        spec.usageMessage()
                .description(
                        "List the figures that are saved in a project, or draw one with --export.",
                        "A project without figures gives a Nyquist plot of its ticked spectra with their current fits.",
                        "");
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("PROJECT")
                .type(String[].class)
                .description("The project's file")
                .build());
        SettingOptions.declareText(
                spec, "--name", "NAME", "The figure's name or its number in the list, if there are several");
        SettingOptions.declareText(
                spec, "--export", "FILE", "Write the figure as pdf, svg or png, or its numbers as csv or xlsx");
        SettingOptions.declarePairs(
                spec, "--write", "KEY=VALUE", "A setting of the figure for this file only, such as dpi=300");
        SettingOptions.declareFlag(spec, "--json", "List one JSON object a line");
    }

    @Override
    public List<String> footer() {
        List<String> lines = new ArrayList<>(List.of("", "Settings, for --write:"));
        FigureStyle.OF_FIGURE.forEach(setting -> lines.addAll(TextPrinter.wrapped(
                String.format(Locale.ROOT, "  %-14s ", setting.key()), SettingOptions.help(setting))));
        return lines;
    }

    @Override
    public void run(ParseResult arguments) {
        String[] files = arguments.matchedPositionalValue(0, new String[0]);
        if (files.length != 1) {
            throw new UsageException("figure takes one project, as in: argand figure cell.argand --export figure.pdf");
        }
        Settings changes = Settings.of(FigureStyle.OF_FIGURE, SettingOptions.pairs(arguments, "--write", List.of()));
        Optional<Path> target = Optional.of(SettingOptions.text(arguments, "--export"))
                .filter(file -> !file.isEmpty())
                .map(Path::of);
        if (target.isEmpty() && !changes.text().isEmpty()) {
            throw new UsageException("--write gives options to --export, which is missing; add --export FILE");
        }
        Overwrites.refuse(arguments, List.of(), Map.of(), catalog);
        Project project = ProjectDocument.open(Path.of(files[0])).orThrow().project();
        List<SavedFigure> figures = ProjectFigures.list(project);
        String name = SettingOptions.text(arguments, "--name");
        if (target.isEmpty()) {
            list(
                    name.isEmpty() ? figures : List.of(named(figures, name)),
                    figures,
                    project,
                    arguments.hasMatchedOption("--json"));
            return;
        }
        SavedFigure saved = !name.isEmpty() ? named(figures, name) : only(figures, project, files[0]);
        Map<String, String> style = new HashMap<>(saved.style());
        style.putAll(changes.text());
        ProjectFigures.Drawn drawn =
                ProjectFigures.draw(new SavedFigure(saved.id(), saved.name(), style, saved.panels()), project, catalog);
        drawn.notices().forEach(notice -> terminal.remark(saved.name(), notice));
        drawn.figure().export(target.get(), catalog).forEach(notice -> terminal.remark(saved.name(), notice));
        terminal.remark("wrote " + target.get());
    }

    private static SavedFigure named(List<SavedFigure> figures, String name) {
        List<SavedFigure> found =
                figures.stream().filter(figure -> figure.name().equals(name)).toList();
        if (found.size() > 1) {
            throw new UsageException(
                    found.size() + " figures are called '" + name + "'; give a number: " + names(figures));
        }
        return found.stream()
                .findFirst()
                .or(() -> IntStream.range(0, figures.size())
                        .filter(i -> name.equals(String.valueOf(i + 1)))
                        .mapToObj(figures::get)
                        .findFirst())
                .orElseThrow(() -> new UsageException("the project has no figure '" + name + "'"
                        + (figures.isEmpty() ? "" : "; it has " + names(figures))));
    }

    private static String names(List<SavedFigure> figures) {
        return IntStream.range(0, figures.size())
                .mapToObj(i -> (i + 1) + " '" + figures.get(i).name() + "'")
                .collect(Collectors.joining(", "));
    }

    private static SavedFigure only(List<SavedFigure> figures, Project project, String file) {
        if (figures.size() > 1) {
            throw new UsageException("choose a figure with --name: " + names(figures));
        } else if (figures.size() == 1) {
            return figures.getFirst();
        }
        List<String> ticked = project.datasets().stream()
                .filter(dataset -> dataset.isVisible() && dataset.measurement() instanceof Spectrum)
                .map(Dataset::id)
                .toList();
        if (ticked.isEmpty()) {
            throw new InputException(file + " has neither a figure nor a ticked spectrum to draw");
        }
        return SavedFigure.of(
                "Nyquist",
                List.of(SavedPanel.of(PlotSource.spectra(ticked, Immittance.IMPEDANCE, PlotSource.Aspect.PLANE))));
    }

    private void list(List<SavedFigure> wanted, List<SavedFigure> all, Project project, boolean json) {
        Table.Builder table = Table.builder("figures", "Figures")
                .column("number", "Number")
                .column("name", "Name")
                .column("size", "Size")
                .column("panels", "Panels");
        for (SavedFigure saved : wanted) {
            ProjectFigures.Drawn drawn = ProjectFigures.draw(saved, project, catalog);
            Figure figure = drawn.figure();
            List<String> panels =
                    figure.panels().stream().map(panel -> panel.plot().title()).toList();
            int number = all.indexOf(saved) + 1;
            table.row(
                    String.valueOf(number),
                    saved.name(),
                    Math.round(figure.widthMm()) + " × " + Math.round(figure.heightMm()) + " mm",
                    String.join("; ", panels));
            if (json) {
                terminal.print(Json.line(Json.ordered(
                        "number",
                        number,
                        "name",
                        saved.name(),
                        "width_m",
                        figure.widthMm() / 1000,
                        "height_m",
                        figure.heightMm() / 1000,
                        "panels",
                        panels,
                        "notices",
                        Json.notices(drawn.notices()))));
            }
            drawn.notices().forEach(notice -> terminal.remark(saved.name(), notice));
        }
        if (wanted.isEmpty()) {
            terminal.remark(
                    "the project has no figures; the window's Figure page makes them, and --export draws its spectra");
        } else if (!json) {
            new TextPrinter(terminal).print(table.build());
        }
    }
}
