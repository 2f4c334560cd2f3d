package org.argand.workbench.internal.measure;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.argand.core.Measurement;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.plot.SpectrumPlots;
import org.argand.workbench.internal.chart.Drawing;
import org.argand.workbench.internal.spectra.Overlay;

/** Three plots of what an instrument has measured so far. */
final class LivePlots {
    private LivePlots() {}

    /**
     * A sweep is drawn against frequency, and readings at one frequency in their order.
     *
     * @param earlier sweeps to compare it with, by step
     */
    static List<Plot> of(Measurement soFar, Map<Integer, Measurement> earlier) {
        if (soFar instanceof TimeRecord samples) {
            List<Drawing> both = Overlay.records(List.of(samples), List.of(""));
            return List.of(
                    both.getFirst().plot(),
                    both.getLast().plot(),
                    Plot.of(
                            "voltage-current",
                            "Voltage against current",
                            both.getLast().plot().y(),
                            both.getFirst().plot().y(),
                            Series.line("", samples.currentsA(), samples.voltagesV(0))));
        }
        Spectrum spectrum = (Spectrum) soFar;
        SpectrumPlots plots = new SpectrumPlots().points(earlier.isEmpty() ? "" : "Latest", spectrum);
        earlier.forEach((step, sweep) -> plots.line("Step " + step, (Spectrum) sweep));
        if (spectrum.size() < 2 || spectrum.minFrequencyHz() < spectrum.maxFrequencyHz()) {
            return List.of(plots.nyquist(), plots.bodeModulus(), plots.bodePhase());
        }
        return List.of(inOrder(plots.bodeModulus(), spectrum), plots.nyquist(), inOrder(plots.bodePhase(), spectrum));
    }

    private static Plot inOrder(Plot bode, Spectrum spectrum) {
        double[] readings =
                IntStream.rangeClosed(1, spectrum.size()).asDoubleStream().toArray();
        return Plot.of(
                bode.id(),
                bode.y().label() + " at " + Si.format(spectrum.frequencyHz(0), Unit.HERTZ),
                Axis.linear("Reading", Unit.NONE),
                Axis.linear(bode.y().label(), bode.y().unit()),
                Series.points("", readings, bode.series().getFirst().y()));
    }
}
