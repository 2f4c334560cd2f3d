package org.argand.workbench.internal.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.circuit.Circuit;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.catalog.Catalog;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Immittance;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.plot.SpectrumPlots;
import org.argand.project.Dataset;
import org.argand.project.Item;
import org.argand.project.SpectrumFit;
import org.argand.project.figure.PlotSource;
import org.argand.project.figure.PlotSource.Aspect;
import org.argand.report.Palette;
import org.argand.workbench.internal.chart.Drawing;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.spectra.Overlay;

/** The plots of the Fit page. Points that the next fit would not use are crosses, and do not set the complex plane's axes. */
public final class FitPlots {
    private static final double CURVE_PER_DECADE = 30;
    private static final int ZERO_LINE = 0xa9afb8;

    /**
     * What to draw.
     *
     * @param shown the selected spectrum whose set-up the page shows
     * @param draft its set-up, with what is being typed
     * @param compared further fits of it
     */
    public record Request(
            Selection selection,
            Dataset shown,
            CircuitDraft draft,
            Immittance representation,
            List<SpectrumFit> compared) {}

    /** The curve that the parameter table describes. */
    private record Curve(Circuit circuit, double[] values, String label) {}

    private final Request request;
    private final Setups setups;
    private final Map<String, Dataset> spectra = new HashMap<>();
    private final Optional<Curve> curve;
    private final Overlay overlay;
    private final List<Drawing> plots;
    /** A figure can follow the project only if the plot has no other curves; otherwise it gets a copy. */
    private final boolean onlyCurrentFits;

    public FitPlots(Request request, Catalog catalog) {
        this.request = request;
        Selection selection = request.selection;
        setups = new Setups(selection.project(), catalog);
        List<Dataset> shown = selection.shown();
        List<Overlay.Model> models = new ArrayList<>();
        for (Dataset dataset : shown) {
            spectra.put(dataset.id(), dataset);
            selection
                    .currentFit(dataset)
                    .ifPresent(fit -> models.add(Overlay.Model.of(
                            dataset,
                            shown.size() > 1 || setups.changesSince(fit).isEmpty() ? "Fit" : "Last fit",
                            fit.circuit())));
        }
        Optional<SpectrumFit> current = selection.currentFit(request.shown);
        if (shown.size() == 1) {
            EarlierFits earlier = new EarlierFits(selection.project(), request.shown, setups);
            Stream.concat(request.compared.stream(), selection.fits(request.shown).stream())
                    .filter(fit -> earlier.fits().contains(fit) && !current.equals(Optional.of(fit)))
                    .distinct()
                    .forEach(fit -> models.add(Overlay.Model.of(request.shown, earlier.name(fit), fit.circuit())));
        }
        curve = curve(current);
        Spectrum data = (Spectrum) request.shown.measurement();
        curve.filter(own -> !own.label.isEmpty())
                .ifPresent(own -> models.add(new Overlay.Model(
                        request.shown,
                        own.label,
                        own.circuit.text(),
                        own.values,
                        data.minFrequencyHz(),
                        data.maxFrequencyHz())));
        overlay = new Overlay(
                new Selection(selection.project(), shown.stream().map(Item::id).toList()),
                request.representation,
                "",
                models,
                catalog);
        plots = overlay.plots();
        onlyCurrentFits = models.size()
                == shown.stream()
                        .flatMap(dataset -> selection.currentFit(dataset).stream())
                        .count();
    }

    /** The table's values if it has them all, and else the current fit. Only values that are not the fit's get a label. */
    private Optional<Curve> curve(Optional<SpectrumFit> current) {
        CircuitDraft draft = request.draft;
        double[] values = draft.values(current.map(SpectrumFit::circuit));
        boolean fitted = current.map(SpectrumFit::circuit)
                .filter(fit -> draft.isOf(fit)
                        && IntStream.range(0, values.length)
                                .allMatch(i -> ParameterLine.isSame(values[i], fit.values()[i])))
                .isPresent();
        return draft.circuit()
                .filter(circuit -> Arrays.stream(values).noneMatch(Double::isNaN))
                .map(circuit -> new Curve(circuit, values, fitted ? "" : "Your values"))
                .or(() -> current.flatMap(fit -> Optional.of(setups.of(fit))
                        .filter(own -> own.isOf(fit.circuit()))
                        .flatMap(CircuitDraft::circuit)
                        .map(circuit -> new Curve(circuit, fit.circuit().values(), ""))));
    }

    /** Empty axes against frequency, under a title that says why. */
    static Drawing blank(String title) {
        return Drawing.of(Plot.of("blank", title, Axis.FREQUENCY, Axis.linear("", Unit.NONE)));
    }

    /** What the user should know about the plots. */
    public List<String> remarks() {
        return overlay.remarks();
    }

    /** The complex plane; for an impedance also with each part of the circuit by itself, if that is wanted. */
    public Drawing plane(boolean withParts) {
        Drawing whole = plots.getFirst();
        List<Series> parts = shares().filter(any -> withParts && request.representation == Immittance.IMPEDANCE)
                .map(ElementShares::parts)
                .orElse(List.of());
        if (parts.isEmpty()) {
            return withOwners(whole, false);
        }
        Plot plot = whole.plot();
        return coloured(new Drawing(
                new Plot(
                        plot.id(),
                        plot.title(),
                        plot.x(),
                        plot.y(),
                        true,
                        Stream.concat(plot.series().stream(), parts.stream()).toList()),
                Stream.concat(owners(whole, false).stream(), parts.stream().map(part -> Drawing.Owner.NONE))
                        .toList()));
    }

    /** The two plots against frequency. Points outside the range stay in view, so that a handle can be dragged back over them. */
    public List<Drawing> bode() {
        return plots.stream().skip(1).map(drawing -> withOwners(drawing, true)).toList();
    }

    private Drawing withOwners(Drawing drawing, boolean wholeSweep) {
        Drawing own = coloured(new Drawing(drawing.plot(), owners(drawing, wholeSweep)));
        return drawing.source().filter(any -> onlyCurrentFits).map(own::from).orElse(own);
    }

    /** The first curve through one spectrum is orange or blue, whichever stands out from its points. */
    private Drawing coloured(Drawing drawing) {
        Drawing own = drawing.colouredBy(id -> request.selection.colour(spectra.getOrDefault(id, request.shown)));
        int blue = Palette.series(0, 1);
        int orange = Palette.series(1, 1);
        int points = request.selection.colour(request.shown);
        boolean bluish = (points & 0xff) > (points >> 16 & 0xff);
        return spectra.size() > 1 || points == blue || !bluish
                ? own
                : new Drawing(
                        own.plot(),
                        own.owners(),
                        own.colours().stream()
                                .map(colour -> colour == blue ? orange : colour == orange ? blue : colour)
                                .toList());
    }

    private List<Drawing.Owner> owners(Drawing drawing, boolean wholeSweep) {
        return drawing.owners().stream()
                .map(owner -> Optional.ofNullable(spectra.get(owner.id()))
                        .map(dataset -> owner(dataset, wholeSweep))
                        .orElse(owner))
                .toList();
    }

    private Drawing.Owner owner(Dataset dataset, boolean wholeSweep) {
        CircuitDraft draft = dataset == request.shown ? request.draft : setups.of(dataset);
        Spectrum data = (Spectrum) dataset.measurement();
        BitSet outside = FitRange.of(draft).outside(data);
        BitSet unused = setups.masked(dataset);
        BitSet inView = wholeSweep ? (BitSet) outside.clone() : new BitSet();
        inView.andNot(unused);
        unused.or(outside);
        // Which points a list of frequencies skips is known only from a fit that was made with it.
        request.selection
                .currentFit(dataset)
                .filter(fit -> !draft.option(FitOption.SKIPPED_FREQUENCIES).isEmpty()
                        && setups.changesSince(fit).isEmpty())
                .ifPresent(fit -> {
                    Set<Double> used = new HashSet<>(fit.circuit().frequenciesHz());
                    IntStream.range(0, data.size())
                            .filter(i -> !used.contains(data.frequencyHz(i)))
                            .forEach(unused::set);
                });
        return new Drawing.Owner(dataset.id(), dataset.name(), true, unused, inView);
    }

    /** Those of the shown spectrum from the curve that the table describes, in Z whatever the representation. */
    public Optional<Drawing> residuals() {
        Spectrum data = (Spectrum) request.shown.measurement();
        return curve.map(own -> {
            String title = "Residuals" + (spectra.size() > 1 ? " for " + request.shown.name() : "");
            Plot plot = SpectrumPlots.residuals(
                    "residuals", title, data, own.circuit.simulate(own.values, data.frequenciesHz()));
            Drawing.Owner owner = owner(request.shown, false);
            // The line keeps the whole sweep in view.
            Series zero = Series.line(
                    own.label.isEmpty() ? "Fit" : own.label,
                    new double[] {data.minFrequencyHz(), data.maxFrequencyHz()},
                    new double[2]);
            List<Integer> colours = Drawing.of(plot).colours();
            Drawing drawing = new Drawing(
                    Plot.of(
                            plot.id(),
                            title,
                            plot.x(),
                            plot.y(),
                            Stream.concat(plot.series().stream(), Stream.of(zero))
                                    .toList()),
                    List.of(owner, owner, new Drawing.Owner("zero", "", false, new BitSet())),
                    List.of(colours.getFirst(), colours.getLast(), ZERO_LINE));
            return own.label.isEmpty()
                    ? drawing.from(() ->
                            PlotSource.spectra(List.of(request.shown.id()), Immittance.IMPEDANCE, Aspect.RESIDUALS))
                    : drawing;
        });
    }

    /** Those of the curve that the table describes, within the range. */
    public Optional<ElementShares> shares() {
        BitSet unused = owner(request.shown, false).masked();
        Spectrum used = ((Spectrum) request.shown.measurement()).select(i -> !unused.get(i));
        return curve.filter(any -> used.size() > 1 && used.minFrequencyHz() < used.maxFrequencyHz())
                .map(own -> new ElementShares(
                        own.circuit,
                        own.values,
                        new Sweep(used.minFrequencyHz(), used.maxFrequencyHz(), CURVE_PER_DECADE).frequenciesHz()));
    }
}
