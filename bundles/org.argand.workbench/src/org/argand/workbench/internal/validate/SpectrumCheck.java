package org.argand.workbench.internal.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.argand.core.Complex;
import org.argand.core.Spectrum;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.workbench.internal.chart.Drawing;

/** The Kramers-Kronig test of one spectrum, point by point. It reads a result of {@code validate} that returns the valid points. */
public final class SpectrumCheck {
    private static final String FAILED = "Failed";
    private static final int FAILED_COLOUR = 0xD62728;
    private static final int VALID_COLOUR = 0x0072B2;
    private static final int IMAGINARY_COLOUR = 0x009E73;
    private static final int LINE_COLOUR = 0x808080;

    private final Dataset dataset;
    private final Spectrum all;
    private final Result result;
    private final BitSet failed = new BitSet();

    public SpectrumCheck(Dataset dataset, Result result) {
        this.dataset = dataset;
        this.result = result;
        all = (Spectrum) dataset.measurement();
        for (Spectrum valid : result.spectra()) {
            Set<List<Double>> kept = new HashSet<>();
            IntStream.range(0, valid.size()).forEach(i -> kept.add(point(valid, i)));
            IntStream.range(0, all.size())
                    .filter(i -> valid.size() > 0 && !dataset.isMasked(i) && !kept.contains(point(all, i)))
                    .forEach(failed::set);
        }
    }

    private static List<Double> point(Spectrum spectrum, int i) {
        return List.of(spectrum.frequencyHz(i), spectrum.real(i), spectrum.imaginary(i));
    }

    public Dataset dataset() {
        return dataset;
    }

    public Result result() {
        return result;
    }

    /**
     * The points to mask: outliers, the ends that fail, and those that the instrument doubts. There are none if no part of the
     * spectrum is valid, since then masking is no remedy.
     */
    public BitSet failed() {
        return (BitSet) failed.clone();
    }

    /** The verdict in one word. */
    String word() {
        return verdict().split(" ")[0];
    }

    /** The verdict as a heading. */
    public String verdict() {
        boolean whole = failed.isEmpty();
        return switch (result.text("verdict")) {
            case "pass" -> whole ? "Passes" : "Passes but for " + points(failed.cardinality());
            case "fail" -> whole ? "Fails" : "Fails in part";
            default -> whole ? "Suspect" : "Suspect in " + points(failed.cardinality());
        };
    }

    /** The higher, the more it needs the user's attention. */
    int gravity() {
        return 2 * List.of("pass", "suspect", "fail").indexOf(result.text("verdict")) + (failed.isEmpty() ? 0 : 1);
    }

    boolean passes() {
        return result.text("verdict").equals("pass");
    }

    static String points(int count) {
        return count == 1 ? "1 point" : count + " points";
    }

    /** The nearest spectrum that obeys the relations, at all points; NaN at those that were not tested. */
    private List<Complex> rebuilt() {
        Map<Double, Complex> byFrequency = new HashMap<>();
        result.plots().stream()
                .filter(plot -> plot.id().equals("kk-nyquist"))
                .flatMap(plot -> plot.series().stream())
                .filter(series -> series.style() == Series.Style.LINE)
                .forEach(line -> {
                    double[][] columns = {line.z(), line.x(), line.y()};
                    IntStream.range(0, line.size())
                            .forEach(i -> byFrequency.put(columns[0][i], new Complex(columns[1][i], -columns[2][i])));
                });
        return IntStream.range(0, all.size())
                .mapToObj(i -> byFrequency.getOrDefault(all.frequencyHz(i), new Complex(Double.NaN, Double.NaN)))
                .toList();
    }

    /** The data with the rebuilt spectrum, as a Nyquist plot and the Bode plot's phase. */
    public List<Drawing> data() {
        List<Complex> model = rebuilt();
        Spectrum tested = all.select(i -> Double.isFinite(model.get(i).re()));
        List<Complex> known =
                model.stream().filter(z -> Double.isFinite(z.re())).toList();
        SpectrumPlots plots =
                new SpectrumPlots().points("Data", all).line("Kramers-Kronig fit", tested.mapPoints(known::get));
        return Stream.of(plots.nyquist(), plots.bodePhase())
                .map(plot -> marked(plot, 1, List.of(VALID_COLOUR, LINE_COLOUR)))
                .toList();
    }

    /** (Zdata − Zrebuilt)/|Zdata| at the tested points. */
    public Drawing residuals() {
        List<Complex> model = rebuilt();
        Plot plot = SpectrumPlots.residuals(
                "kk-residuals",
                "Residuals",
                all,
                all.mapPoints(i -> Double.isFinite(model.get(i).re()) ? model.get(i) : all.impedance(i)));
        Plot tested = new Drawing(plot, Collections.nCopies(2, owner(dataset.mask()))).unmasked();
        return marked(tested, 2, List.of(VALID_COLOUR, IMAGINARY_COLOUR));
    }

    private Drawing.Owner owner(BitSet masked) {
        return new Drawing.Owner(dataset.id(), dataset.name(), true, masked);
    }

    /** Takes the failed points out of the first series, which are the spectrum's, and draws them in series of their own. */
    private Drawing marked(Plot plot, int own, List<Integer> colours) {
        List<Series> series = new ArrayList<>();
        List<Drawing.Owner> owners = new ArrayList<>();
        List<Integer> tints = new ArrayList<>(colours);
        for (Series one : plot.series()) {
            boolean points = series.size() < own;
            series.add(points ? only(one, one.label(), i -> !failed.get(i)) : one);
            owners.add(points ? owner(dataset.mask()) : Drawing.Owner.NONE);
        }
        for (int k = 0; k < own && !failed.isEmpty(); k++) {
            series.add(only(plot.series().get(k), FAILED, failed::get));
            owners.add(owner(new BitSet()));
            tints.add(FAILED_COLOUR);
        }
        return new Drawing(
                new Plot(plot.id(), plot.title(), plot.x(), plot.y(), plot.equalScales(), series), owners, tints);
    }

    private static Series only(Series series, String label, IntPredicate kept) {
        double[] y = series.y();
        Arrays.setAll(y, i -> kept.test(i) ? y[i] : Double.NaN);
        return Series.of(label, series.style(), series.x(), y, series.z());
    }
}
