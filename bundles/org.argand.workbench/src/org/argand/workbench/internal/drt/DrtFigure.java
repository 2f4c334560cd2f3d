package org.argand.workbench.internal.drt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.argand.core.Phrases;
import org.argand.core.catalog.Catalog;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Job;
import org.argand.project.Project;
import org.argand.project.figure.PlotSource;
import org.argand.workbench.internal.chart.Drawing;
import org.argand.workbench.internal.drt.DrtCurves.Height;
import org.argand.workbench.internal.session.LiveResults;
import org.argand.workbench.internal.session.Selection;

/**
 * The DRT page's plot as a figure's panel, which can be made again when a spectrum changes.
 *
 * @param whole as for {@link DrtCurves#drawing}
 */
public record DrtFigure(Height height, boolean againstFrequency, boolean whole) {
    /** Its name among the makers of panels. */
    public static final String MAKER = "drt";

    /** Before the key of each of the workflow's settings. */
    private static final String SETTING = "drt.";

    private static final Setting<Height> HEIGHT = Setting.choice("height", Height.LINEAR, "How heights are shown");
    private static final String AGAINST_FREQUENCY = "against_frequency";
    private static final String WHOLE = "whole";

    /** Of runs with the same settings, of which some have a result. */
    public PlotSource of(List<LiveResults.Entry> runs, Project project) {
        Selection selection = Selection.allData(project);
        DrtCurves curves = new DrtCurves(runs);
        Drawing drawing = curves.drawing(height, againstFrequency, whole, selection::colour);
        List<String> failed = runs.stream()
                .filter(run -> run.result().isEmpty())
                .map(run -> run.dataset().name())
                .toList();
        List<String> warnings = new ArrayList<>();
        if (!failed.isEmpty()) {
            warnings.add("There is no distribution of " + Phrases.some(failed) + ".");
        }
        if (curves.hasMixedUnits()) {
            warnings.add("Some spectra are per area and others not, so one unit cannot be right for all.");
        }
        PlotSource source = PlotSource.copy(
                        drawing.plot(),
                        drawing.colours(),
                        runs.stream().map(run -> run.dataset().id()).toList(),
                        project)
                .with(PlotSource.MAKER, MAKER)
                .with(PlotSource.WARNINGS, String.join("\n", warnings))
                .with(HEIGHT.key(), HEIGHT.choices().get(height.ordinal()))
                .with(AGAINST_FREQUENCY, String.valueOf(againstFrequency))
                .with(WHOLE, String.valueOf(whole));
        for (Map.Entry<String, String> setting : runs.getFirst().settings().entrySet()) {
            source = source.with(SETTING + setting.getKey(), setting.getValue());
        }
        return source;
    }

    /** The same plot of the spectra as they are now; nothing if none of them has a distribution. */
    public static Optional<PlotSource> again(PlotSource old, Project project, Catalog catalog) {
        Map<String, String> kept = old.choices();
        Map<String, String> settings = kept.entrySet().stream()
                .filter(choice -> choice.getKey().startsWith(SETTING))
                .collect(Collectors.toMap(choice -> choice.getKey().substring(SETTING.length()), Map.Entry::getValue));
        Job job = Job.of(Context.of(catalog), "drt", settings).amongMany();
        Selection own = new Selection(project, old.ids());
        List<LiveResults.Entry> runs = own.spectra().stream()
                .map(dataset -> new LiveResults.Entry(dataset, settings, job.attempt(List.of(own.input(dataset)))))
                .toList();
        DrtFigure figure = new DrtFigure(
                HEIGHT.parse(kept.getOrDefault(HEIGHT.key(), "")),
                Boolean.parseBoolean(kept.get(AGAINST_FREQUENCY)),
                Boolean.parseBoolean(kept.get(WHOLE)));
        return runs.stream().anyMatch(run -> run.result().isPresent())
                ? Optional.of(figure.of(runs, project))
                : Optional.empty();
    }
}
