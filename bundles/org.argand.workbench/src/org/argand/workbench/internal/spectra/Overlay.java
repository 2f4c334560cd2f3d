package org.argand.workbench.internal.spectra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.core.ArgandException;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.Normalisation;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.TimeRecord;
import org.argand.core.Value;
import org.argand.core.catalog.Catalog;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Immittance;
import org.argand.core.plot.LegendLabels;
import org.argand.core.plot.Plot;
import org.argand.core.plot.RecordPlots;
import org.argand.core.plot.Series;
import org.argand.core.settings.Geometry;
import org.argand.project.Dataset;
import org.argand.project.SpectrumFit;
import org.argand.project.figure.PlotSource;
import org.argand.project.figure.PlotSource.Aspect;
import org.argand.workbench.internal.chart.Drawing;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Values;

/** The selected spectra and their models as linked plots. */
public final class Overlay {
    private static final double CURVE_PER_DECADE = 30;
    private static final int MANY_CURVES = 20;

    /** A circuit with values, to be drawn with a spectrum between two frequencies. */
    public record Model(Dataset dataset, String label, String circuit, double[] values, double lowHz, double highHz) {
        public static Model of(Dataset dataset, String label, FittedCircuit fit) {
            DoubleSummaryStatistics used = fit.frequenciesHz().stream()
                    .mapToDouble(Double::doubleValue)
                    .summaryStatistics();
            return new Model(dataset, label, fit.circuit(), fit.values(), used.getMin(), used.getMax());
        }
    }

    private record Line(Dataset dataset, String label, Series.Style style, Spectrum spectrum) {}

    private final Selection selection;
    private final Immittance representation;
    private final String colourBy;
    private final List<Dataset> spectra;
    private final boolean hasGeometry;
    /** Conditions that are normalised as all the spectra are; none if those differ. */
    private final Conditions footing;

    /** By the data set's id. */
    private final Map<String, String> labels = new HashMap<>();

    private final List<Line> lines = new ArrayList<>();
    private final Set<String> remarks = new LinkedHashSet<>();

    /** With the name of a condition, the spectra are ordered and coloured by it; otherwise each has its own colour. */
    public Overlay(
            Selection selection, Immittance representation, String colourBy, List<Model> models, Catalog catalog) {
        this.selection = selection;
        this.representation = representation;
        this.colourBy = colourBy;
        spectra = selection.spectra().stream()
                .sorted(Comparator.comparing(this::colourValue, Values.ORDER))
                .toList();
        List<String> distinct = LegendLabels.of(
                spectra.stream().map(Dataset::name).toList(),
                spectra.stream().map(dataset -> dataset.measurement().origin()).toList());
        IntStream.range(0, spectra.size())
                .forEach(i -> labels.put(spectra.get(i).id(), distinct.get(i)));
        hasGeometry = spectra.stream().allMatch(dataset -> Geometry.emptyCellF(dataset.conditions()) > 0);
        long footings = spectra.stream()
                .map(dataset -> Normalisation.reference(dataset.conditions()))
                .distinct()
                .count();
        footing = footings == 1 ? spectra.getFirst().conditions() : Conditions.NONE;
        if (footings > 1 && !(representation.needsGeometry() && hasGeometry)) {
            remarks.add(
                    "Some of these spectra are normalised to an area and others are not, so their sizes cannot be compared.");
        }
        if (representation.needsGeometry() && !hasGeometry) {
            remarks.add("Shown as capacitance: the permittivity needs the conditions 'area' and 'thickness'.");
        }
        spectra.forEach(dataset ->
                lines.add(new Line(dataset, label(dataset), Series.Style.POINTS, (Spectrum) dataset.measurement())));
        Map<String, Circuit> parsed = new HashMap<>();
        for (Model model : models) {
            try {
                addCurve(
                        model,
                        parsed.computeIfAbsent(model.circuit, text -> Circuit.parse(text, catalog)),
                        models.size());
            } catch (ArgandException e) {
                remarks.add(model.circuit + " is not drawn: " + ArgandException.describe(e));
            }
        }
    }

    /** The fits of the selected spectra. */
    public static List<Model> models(Selection selection) {
        List<Model> models = new ArrayList<>();
        List<Dataset> spectra = selection.spectra();
        for (Dataset dataset : spectra) {
            List<SpectrumFit> fits = selection.fits(dataset);
            for (SpectrumFit fit : fits) {
                boolean stale = fit.hasOtherMask();
                models.add(Model.of(dataset, fit.result().name() + (stale ? " (other mask)" : ""), fit.circuit()));
            }
        }
        return models;
    }

    private void addCurve(Model model, Circuit circuit, int curves) {
        if (model.lowHz <= model.highHz
                && model.values.length == circuit.parameters().size()) {
            Sweep sweep = new Sweep(
                    model.lowHz, model.highHz, curves > MANY_CURVES ? CURVE_PER_DECADE / 3 : CURVE_PER_DECADE);
            String label = spectra.size() == 1 ? model.label : label(model.dataset);
            lines.add(new Line(
                    model.dataset, label, Series.Style.LINE, circuit.simulate(model.values, sweep.frequenciesHz())));
        }
    }

    private Value colourValue(Dataset dataset) {
        return selection.conditions(dataset).values().getOrDefault(colourBy, Value.of(""));
    }

    /** A spectrum's legend entry. Those with the same entry have the same colour. */
    public String label(Dataset dataset) {
        if (colourBy.isEmpty()) {
            return labels.getOrDefault(dataset.id(), dataset.name());
        }
        String value = colourValue(dataset).display();
        return value.isEmpty() ? "no " + colourBy : colourBy + " " + value;
    }

    /** What the user should know about the plots. */
    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    /** The complex plane, and two plots against frequency. */
    public List<Drawing> plots() {
        List<Immittance.Coordinate> coordinates = representation.coordinates(hasGeometry).stream()
                .map(coordinate -> coordinate.forData(footing))
                .toList();
        List<List<Series>> series = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Line line : lines) {
            double emptyCellF = hasGeometry ? Geometry.emptyCellF(line.dataset.conditions()) : 1;
            double[][] columns = new double[coordinates.size()][line.spectrum.size()];
            for (int i = 0; i < line.spectrum.size(); i++) {
                Complex value = representation.at(line.spectrum, i, emptyCellF);
                for (int c = 0; c < columns.length; c++) {
                    columns[c][i] = coordinates.get(c).of().applyAsDouble(value);
                }
            }
            double[] frequencies = line.spectrum.frequenciesHz();
            for (int p = 0; p < series.size(); p++) {
                series.get(p)
                        .add(Series.of(
                                line.label,
                                line.style,
                                p == 0 ? columns[0] : frequencies,
                                columns[p + 1],
                                frequencies));
            }
        }
        List<Drawing.Owner> owners = lines.stream()
                .map(line -> line.style == Series.Style.POINTS ? owner(line.dataset) : Drawing.Owner.NONE)
                .toList();
        String plane = representation == Immittance.IMPEDANCE ? "Nyquist" : representation.label() + " plane";
        List<Drawing> drawings = List.of(
                new Drawing(
                        new Plot(
                                "nyquist",
                                plane,
                                coordinates.get(0).axis(),
                                coordinates.get(1).axis(),
                                true,
                                series.get(0)),
                        owners),
                new Drawing(againstFrequency("bode-upper", coordinates.get(2).axis(), series.get(1)), owners),
                new Drawing(againstFrequency("bode-lower", coordinates.get(3).axis(), series.get(2)), owners));
        List<Aspect> aspects = List.of(Aspect.PLANE, Aspect.UPPER, Aspect.LOWER);
        return IntStream.range(0, aspects.size())
                .mapToObj(i -> drawings.get(i).from(() -> source(aspects.get(i))))
                .toList();
    }

    /** A figure shows the current fits in place of any other models. */
    private PlotSource source(Aspect aspect) {
        return PlotSource.spectra(spectra.stream().map(Dataset::id).toList(), representation, aspect)
                .with(PlotSource.NAMED_BY, colourBy)
                .with(PlotSource.FITS, String.valueOf(lines.size() > spectra.size()));
    }

    private static Plot againstFrequency(String id, Axis axis, List<Series> series) {
        return Plot.of(id, axis.label() + " against frequency", Axis.FREQUENCY, axis, series);
    }

    private Drawing.Owner owner(Dataset dataset) {
        return new Drawing.Owner(
                dataset.id(), dataset.name(), true, selection.unused(dataset), selection.leftOut(dataset));
    }

    /** The voltages, and then the current, of time records. */
    public static List<Drawing> records(List<TimeRecord> records, List<String> given) {
        return RecordPlots.whole(records, given).stream().map(Drawing::of).toList();
    }
}
