package org.argand.project.internal.figure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.Indicator;
import org.argand.core.Normalisation;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.catalog.Catalog;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Immittance;
import org.argand.core.plot.Immittance.Coordinate;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.Geometry;
import org.argand.core.settings.Setting;
import org.argand.project.Dataset;
import org.argand.project.Project;
import org.argand.project.SpectrumFit;
import org.argand.project.figure.PlotSource;
import org.argand.project.figure.PlotSource.Aspect;
import org.argand.report.ResultTables;
import org.argand.report.figure.FigureStyle;

/** A panel of spectra with their current fits. A spectrum's series are labelled with its dataset's id, which never changes. */
public final class SpectraPanel {
    private static final Setting<Immittance> REPRESENTATION =
            Setting.choice("representation", Immittance.IMPEDANCE, "The quantity");
    private static final Setting<Aspect> ASPECT = Setting.choice("aspect", Aspect.PLANE, "The plot");
    /** The label of the fit of a lone spectrum. Among several, a fit shares its spectrum's. */
    private static final String FIT = "fit";

    private static final String IMAGINARY = "imaginary";
    private static final double CURVE_PER_DECADE = 40;
    private static final int MANY_CURVES = 20;

    private final Project project;
    private final Catalog catalog;
    private final Immittance representation;
    private final Aspect aspect;
    private final boolean withFits;
    private final SpectrumNames named;
    private final boolean hasGeometry;
    private final PanelContent content = new PanelContent();
    private final List<Series> series = new ArrayList<>();
    private final Map<String, Optional<Circuit>> circuits = new HashMap<>();

    public SpectraPanel(PlotSource source, Project project, Catalog catalog) {
        this.project = project;
        this.catalog = catalog;
        representation = REPRESENTATION.parse(source.choices().getOrDefault(REPRESENTATION.key(), ""));
        aspect = ASPECT.parse(source.choices().getOrDefault(ASPECT.key(), ""));
        withFits = aspect == Aspect.RESIDUALS
                || !source.choices().getOrDefault(PlotSource.FITS, "").equals("false");
        List<Dataset> spectra = source.ids().stream()
                .distinct()
                .flatMap(id -> project.find(Dataset.class, id).stream())
                .filter(dataset -> dataset.measurement() instanceof Spectrum)
                .toList();
        named = SpectrumNames.of(spectra, source.choices().getOrDefault(PlotSource.NAMED_BY, ""));
        hasGeometry = spectra.stream().allMatch(dataset -> Geometry.emptyCellF(dataset.conditions()) > 0);
        long gone = source.ids().stream().distinct().count() - spectra.size();
        if (gone > 0) {
            content.warn(gone + (gone == 1 ? " of its spectra has" : " of its spectra have") + " been deleted.");
        }
    }

    public static Map<String, String> choices(Immittance representation, Aspect aspect) {
        return Map.of(
                REPRESENTATION.key(), REPRESENTATION.choices().get(representation.ordinal()),
                ASPECT.key(), ASPECT.choices().get(aspect.ordinal()));
    }

    public PanelContent content() {
        List<SpectrumFit> fits = named.spectra().stream()
                .flatMap(dataset -> fit(dataset).stream())
                .toList();
        content.warnOf(
                fits.stream()
                        .filter(SpectrumFit::hasOtherMask)
                        .map(fit -> fit.dataset().name())
                        .toList(),
                "The mask of %s was changed after the fit; fit again.");
        nameSeries();
        if (aspect == Aspect.RESIDUALS) {
            return residuals(fits);
        }
        List<Coordinate> all = representation.coordinates(hasGeometry);
        Conditions footing = footing();
        Coordinate up = all.get(
                        switch (aspect) {
                            case REAL -> 0;
                            case UPPER -> 2;
                            case LOWER -> 3;
                            case PLANE, IMAGINARY, RESIDUALS -> 1;
                        })
                .forData(footing);
        Optional<Coordinate> across =
                aspect == Aspect.PLANE ? Optional.of(all.getFirst().forData(footing)) : Optional.empty();
        named.spectra().forEach(dataset -> add(dataset, across, up));
        if (aspect == Aspect.PLANE) {
            content.circuitOf(fits.stream().map(SpectrumFit::circuit).toList(), catalog);
        }
        String title = aspect != Aspect.PLANE
                ? up.axis().label() + " against frequency"
                : representation == Immittance.IMPEDANCE ? "Nyquist" : representation.label() + " plane";
        return content.plot(new Plot(
                "spectra",
                title,
                across.map(Coordinate::axis).orElse(Axis.FREQUENCY),
                up.axis(),
                across.isPresent(),
                series));
    }

    private Optional<SpectrumFit> fit(Dataset dataset) {
        return withFits ? project.currentFit(dataset) : Optional.empty();
    }

    private boolean isAlone() {
        return named.spectra().size() == 1;
    }

    private void nameSeries() {
        named.giveTo(content, project);
        content.name(FIT, "Fit", 0x000000);
        if (isAlone() && fit(named.spectra().getFirst()).isPresent()) {
            content.prefer(named.spectra().getFirst().id(), FigureStyle.LABEL, "Measured");
        }
    }

    /** Conditions that are normalised as all the spectra are; none if those differ. */
    private Conditions footing() {
        long footings = named.spectra().stream()
                .map(dataset -> Normalisation.reference(dataset.conditions()))
                .distinct()
                .count();
        if (footings > 1 && !(representation.needsGeometry() && hasGeometry)) {
            content.warn(
                    "Some of these spectra are normalised to an area and others are not, so one unit cannot be right for all.");
        }
        return footings == 1 ? named.spectra().getFirst().conditions() : Conditions.NONE;
    }

    private void add(Dataset dataset, Optional<Coordinate> across, Coordinate up) {
        Spectrum data = (Spectrum) dataset.used();
        series.add(series(dataset, dataset.id(), Series.Style.POINTS, data, across, up));
        if (across.isEmpty()
                && data.quality().has(Indicator.SD_REAL)
                && data.quality().has(Indicator.SD_IMAGINARY)) {
            series.add(bars(dataset, data, up));
        }
        fit(dataset)
                .map(SpectrumFit::circuit)
                .ifPresent(fit -> circuit(fit).ifPresent(circuit -> {
                    DoubleSummaryStatistics used = fit.frequenciesHz().stream()
                            .mapToDouble(Double::doubleValue)
                            .summaryStatistics();
                    Sweep sweep = new Sweep(
                            used.getCount() > 0 ? used.getMin() : data.minFrequencyHz(),
                            used.getCount() > 0 ? used.getMax() : data.maxFrequencyHz(),
                            CURVE_PER_DECADE / (named.spectra().size() > MANY_CURVES ? 3 : 1));
                    Spectrum curve = circuit.simulate(fit.values(), sweep.frequenciesHz());
                    series.add(series(dataset, isAlone() ? FIT : dataset.id(), Series.Style.LINE, curve, across, up));
                }));
    }

    private Optional<Circuit> circuit(FittedCircuit fit) {
        Optional<Circuit> circuit = circuits.computeIfAbsent(fit.circuit(), text -> ResultTables.circuit(fit, catalog))
                .filter(parsed -> parsed.parameters().size() == fit.estimates().size());
        if (circuit.isEmpty()) {
            content.warn("The fit of " + fit.circuit()
                    + " is not drawn; the plug-in of one of its elements may be missing.");
        }
        return circuit;
    }

    private Series series(
            Dataset dataset,
            String label,
            Series.Style style,
            Spectrum spectrum,
            Optional<Coordinate> across,
            Coordinate up) {
        double[] frequencies = spectrum.frequenciesHz();
        double[] x =
                across.map(coordinate -> column(dataset, spectrum, coordinate)).orElse(frequencies);
        return Series.of(label, style, x, column(dataset, spectrum, up), frequencies);
    }

    private double[] column(Dataset dataset, Spectrum spectrum, Coordinate coordinate) {
        double emptyCellF = hasGeometry ? Geometry.emptyCellF(dataset.conditions()) : 1;
        return IntStream.range(0, spectrum.size())
                .mapToDouble(i -> coordinate.of().applyAsDouble(representation.at(spectrum, i, emptyCellF)))
                .toArray();
    }

    /** One standard deviation, from those of Re Z and Im Z as independent errors, to first order. */
    private Series bars(Dataset dataset, Spectrum data, Coordinate up) {
        double[] y = column(dataset, data, up);
        double[] byReal = slopes(dataset, data, up, new Complex(1, 0), y);
        double[] byImaginary = slopes(dataset, data, up, new Complex(0, 1), y);
        double[] low = new double[y.length];
        double[] high = new double[y.length];
        for (int i = 0; i < y.length; i++) {
            double error = Math.hypot(
                    byReal[i] * data.quality().value(Indicator.SD_REAL, i),
                    byImaginary[i] * data.quality().value(Indicator.SD_IMAGINARY, i));
            low[i] = y[i] - error;
            high[i] = y[i] + error;
        }
        return Series.bars(dataset.id(), data.frequenciesHz(), low, high);
    }

    private double[] slopes(Dataset dataset, Spectrum data, Coordinate up, Complex direction, double[] y) {
        double step = 1e-7;
        double[] moved = column(
                dataset, data.mapPoints(i -> data.impedance(i).plus(direction.times(step * data.modulus(i)))), up);
        return IntStream.range(0, y.length)
                .mapToDouble(i -> (moved[i] - y[i]) / (step * data.modulus(i)))
                .toArray();
    }

    /** At the frequencies that were fitted. The real parts are filled markers, and the imaginary ones open. */
    private PanelContent residuals(List<SpectrumFit> fits) {
        Plot plot = Plot.of("residuals", "Residuals", Axis.FREQUENCY, Axis.linear("Residual / |Z|", Unit.PERCENT));
        for (SpectrumFit fit : fits) {
            Set<Double> fitted = Set.copyOf(fit.circuit().frequenciesHz());
            Spectrum used = (Spectrum) fit.dataset().used();
            boolean some = IntStream.range(0, used.size()).anyMatch(i -> fitted.contains(used.frequencyHz(i)));
            Spectrum data = some ? used.select(i -> fitted.contains(used.frequencyHz(i))) : used;
            circuit(fit.circuit())
                    .ifPresent(circuit -> addResiduals(
                            fit.dataset(),
                            SpectrumPlots.residuals(
                                            "",
                                            "",
                                            data,
                                            circuit.simulate(fit.circuit().values(), data.frequenciesHz()))
                                    .series()));
        }
        if (fits.isEmpty()) {
            content.warn("There are no residuals until a spectrum is fitted.");
        }
        return content.plot(Plot.of(plot.id(), plot.title(), plot.x(), plot.y(), series));
    }

    private void addResiduals(Dataset dataset, List<Series> parts) {
        int place = named.spectra().indexOf(dataset);
        String marker = FigureStyle.MARKER
                .choices()
                .get(1 + place % (FigureStyle.MARKER.choices().size() - 2));
        for (int part = 0; part < 2; part++) {
            String label = part == 0 ? dataset.id() : dataset.id() + " " + IMAGINARY;
            Series residuals = parts.get(part);
            series.add(Series.of(label, Series.Style.POINTS, residuals.x(), residuals.y(), residuals.z()));
            content.name(
                    label,
                    isAlone() ? residuals.label() : named.names().get(place) + (part == 0 ? ", real" : ", imaginary"),
                    content.colourOf(dataset.id()));
            content.prefer(label, FigureStyle.MARKER, marker);
            content.prefer(label, FigureStyle.FILLED, part == 0 ? "yes" : "no");
        }
    }
}
