package org.argand.workbench.internal.series;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.argand.core.catalog.Catalog;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.settings.Setting;
import org.argand.project.Project;
import org.argand.project.figure.PlotSource;
import org.argand.report.Palette;
import org.argand.workbench.internal.series.SeriesChoice.Axes;
import org.argand.workbench.internal.series.SeriesChoice.Form;
import org.argand.workbench.internal.session.Selection;

/** The Series page's plot as a figure's panel, which can be made again when a fit or a condition changes. */
public final class SeriesFigure {
    /** Its name among the makers of panels. */
    public static final String MAKER = "series";

    private static final String QUANTITY = "quantity";
    private static final String AGAINST = "against";
    private static final String GROUP = "group";
    private static final String CIRCUIT = "circuit";
    private static final Setting<Axes> AXES = Setting.choice("axes", Axes.LINEAR, "The scales");
    private static final Setting<Form> FORM = Setting.choice("form", Form.RESISTANCE, "What is made of a resistance");
    private static final Setting<Boolean> LINE = Setting.flag("line", "Whether a line is fitted");

    private SeriesFigure() {}

    /** With all that the page has chosen by itself written down, so that the panel goes on showing the same quantity. */
    public static PlotSource of(SeriesView view, Project project) {
        SeriesPlot plot = new SeriesPlot(view);
        Plot shown = plot.drawing(id -> 0).unmasked();
        List<Series> series = merged(shown.series());
        Plot whole = Plot.of(shown.id(), shown.title(), shown.x(), shown.y(), series);
        List<Integer> colours = new ArrayList<>(Palette.of(whole));
        if (view.group().isEmpty() && plot.line().isPresent()) {
            colours.set(colours.size() - 1, 0x000000);
        }
        return PlotSource.copy(
                        whole,
                        colours,
                        view.table().rows().stream()
                                .map(row -> row.dataset().id())
                                .toList(),
                        project)
                .with(PlotSource.MAKER, MAKER)
                .with(
                        PlotSource.WARNINGS,
                        String.join(
                                "\n",
                                Stream.concat(view.table().warnings().stream(), plot.warnings().stream())
                                        .toList()))
                .with(QUANTITY, view.quantity().key())
                .with(AGAINST, view.against().key())
                .with(GROUP, view.group().map(SeriesColumn::key).orElse(SeriesChoice.NO_GROUPS))
                .with(CIRCUIT, view.table().circuit())
                .with(AXES.key(), AXES.choices().get(view.axes().ordinal()))
                .with(FORM.key(), FORM.choices().get(view.form().ordinal()))
                .with(LINE.key(), String.valueOf(view.hasLine()));
    }

    /** On the page each point is a series, so that it can have its spectrum's colour. */
    private static List<Series> merged(List<Series> parts) {
        Map<List<Object>, List<Series>> alike = parts.stream()
                .collect(Collectors.groupingBy(
                        part -> List.of(part.label(), part.style()), LinkedHashMap::new, Collectors.toList()));
        return alike.values().stream()
                .map(group -> Series.of(
                        group.getFirst().label().replaceFirst("^Ea = ", "Eₐ = "),
                        group.getFirst().style(),
                        joined(group, Series::x),
                        joined(group, Series::y),
                        joined(group, Series::z)))
                .toList();
    }

    private static double[] joined(List<Series> group, Function<Series, double[]> column) {
        return group.stream().map(column).flatMapToDouble(DoubleStream::of).toArray();
    }

    /** The same plot of the project as it is now; nothing if the spectra no longer have that quantity and condition. */
    public static Optional<PlotSource> again(PlotSource old, Project project, Catalog catalog) {
        Function<String, String> kept = key -> old.choices().getOrDefault(key, "");
        SeriesChoice choice = new SeriesChoice(
                kept.apply(QUANTITY),
                kept.apply(AGAINST),
                kept.apply(GROUP),
                kept.apply(CIRCUIT),
                Optional.of(AXES.parse(kept.apply(AXES.key()))),
                Optional.of(FORM.parse(kept.apply(FORM.key()))),
                Optional.of(LINE.parse(kept.apply(LINE.key()))));
        Selection own = new Selection(project, old.ids());
        return SeriesView.of(new SeriesTable(own, own.spectra(), choice.circuit(), catalog), choice)
                .filter(view -> view.quantity().key().equals(choice.quantity())
                        && view.against().key().equals(choice.against())
                        && view.table().circuit().equals(choice.circuit()))
                .map(view -> of(view, project));
    }
}
