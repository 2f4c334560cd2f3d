package org.argand.fitting.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.argand.circuit.Circuit;
import org.argand.core.InputException;
import org.argand.core.Notice;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.fitting.internal.spectrum.Solver;

/**
 * Fits a small circuit to each frequency band, from the highest down, for spectra with too many unknowns for one fit
 * (Tränkler, Kanoun, Min and Rist, "Smart sensor systems using impedance spectroscopy").
 */
public final class BandsWorkflow implements Workflow {
    private static final Setting<List<String>> CIRCUITS = Setting.texts(
                    "circuits", "A circuit for each band, from high frequency to low; a single one serves all bands")
            .byDefault("R0-p(R1,CPE1)")
            .offering(Offer.MODELS);
    private static final Setting<List<Double>> EDGES = Setting.numbers(
                    "edges", Unit.HERTZ, "The frequencies between the bands; by default the valleys of −Z″")
            .positive()
            .optional()
            .labelled("Edges of the bands");
    private static final Setting<Boolean> SUBTRACT = Setting.flag(
                    "subtract", "Fit each band with the other bands' circuits subtracted, as if all were in series")
            .labelled("Subtract the other bands");

    private static final int MAX_ROUNDS = 200;
    /** The fits have settled when none moves by more than this share of |Z|. */
    private static final double SETTLED = 1e-5;

    @Override
    public List<Setting<?>> settings() {
        return Stream.of(List.<Setting<?>>of(CIRCUITS, EDGES, SUBTRACT), PointSettings.ALL, FitSettings.METHOD)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        PointSettings.check(settings);
        List<String> circuits = settings.get(CIRCUITS);
        circuits.forEach(text -> FitSettings.method(Circuit.parse(text, catalog), settings, Context.of(catalog)));
        int bands = settings.find(EDGES).map(edges -> edges.size() + 1).orElse(circuits.size());
        if (circuits.isEmpty() || circuits.size() > 1 && circuits.size() != bands) {
            throw new UsageException("there are " + bands + " bands but " + circuits.size()
                    + " circuits; give one for each band, or one for all");
        }
    }

    @Override
    public Result run(Run run) {
        Result.Builder result = Result.builder();
        Spectrum data = PointSettings.apply(run.settings(), run.spectrum(), result);
        Solver.require(data, 1, "fitting by bands");
        List<String> circuits = run.get(CIRCUITS);
        List<Double> edges = edges(run, data);
        Table.Builder table = Table.builder("bands", "Bands")
                .column("fmax_hz", "From", Unit.HERTZ)
                .column("fmin_hz", "Down to", Unit.HERTZ)
                .column("points", "Points")
                .column("circuit", "Circuit")
                .column("chi2", "χ²");
        SpectrumPlots plots = new SpectrumPlots().points("Data", data);
        List<BandFit> fits = new ArrayList<>();
        for (int band = 0; band <= edges.size(); band++) {
            double high = band == 0 ? Double.POSITIVE_INFINITY : edges.get(band - 1);
            double low = band == edges.size() ? 0 : edges.get(band);
            fits.add(BandFit.of(
                    "Band " + (band + 1),
                    data.select(i -> data.frequencyHz(i) >= low && data.frequencyHz(i) <= high),
                    Circuit.parse(circuits.get(circuits.size() == 1 ? 0 : band), run.catalog()),
                    run.get(SUBTRACT) ? fits : List.of(),
                    run));
        }
        boolean subtracts = run.get(SUBTRACT) && fits.size() > 1;
        boolean settled = subtracts && settle(fits, run);
        for (BandFit band : fits) {
            FittedCircuit fit = band.fitted();
            result.fit(fit);
            band.fit()
                    .notices()
                    .forEach(notice ->
                            result.notices(List.of(new Notice(notice.level(), band.label() + ": " + notice.text()))));
            Spectrum points = band.points();
            table.row(points.maxFrequencyHz(), points.minFrequencyHz(), points.size(), fit.circuit(), fit.chi2());
            plots.line(band.label(), band.curve());
        }
        if (settled) {
            result.info(
                    "Each band was fitted with the others taken away, until none changed. Its standard errors take the"
                            + " other bands as exact.");
        } else if (subtracts) {
            result.warning(
                    "The bands overlap so much that their fits keep changing one another. Fit one circuit to all points.");
        } else if (fits.size() > 1) {
            result.info(
                    "Each band also holds the tails of its neighbours, so the values are biased beyond their standard errors."
                            + " The setting subtract takes them away. Where one circuit can be fitted to all points, prefer that.");
        }
        return result.table(table.build()).plots(plots.all()).build();
    }

    /** The first band has taken the tails of the slower ones for its own, so all are fitted again in turn. */
    private static boolean settle(List<BandFit> fits, Run run) {
        for (int round = 0; round < MAX_ROUNDS; round++) {
            double change = 0;
            for (int band = 0; band < fits.size(); band++) {
                List<BandFit> others = new ArrayList<>(fits);
                BandFit before = others.remove(band);
                fits.set(band, before.without(others, run));
                change = Math.max(change, fits.get(band).changeFrom(before));
            }
            if (change < SETTLED) {
                return true;
            }
        }
        return false;
    }

    private static List<Double> edges(Run run, Spectrum data) {
        Optional<List<Double>> given = run.find(EDGES);
        if (given.isPresent()) {
            return given.get().stream().sorted(Comparator.reverseOrder()).toList();
        }
        int circuits = run.get(CIRCUITS).size();
        List<Double> found = Bands.edges(data, circuits == 1 ? Integer.MAX_VALUE : circuits - 1);
        if (found.size() < circuits - 1) {
            throw new InputException("there are " + circuits + " circuits, but the valleys of −Z″ mark only "
                    + (found.size() + 1) + " bands; give the frequencies between the bands as 'edges'");
        }
        return found;
    }
}
