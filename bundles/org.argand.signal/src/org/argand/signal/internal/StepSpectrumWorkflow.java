package org.argand.signal.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.analysis.correction.Gaps;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Phrases;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.signal.TransientSpectrum;

/** The trusted band of a step or another broadband record, joined to a swept spectrum if one is given. */
public final class StepSpectrumWorkflow implements Workflow {
    private static final Setting<Double> TOLERANCE = Setting.number(
                    "tolerance",
                    Unit.NONE,
                    "The relative uncertainty of a trusted point; by default 0.03, or up to 0.1 if that leaves under a decade")
            .between(1e-5, 1)
            .optional()
            .labelled(
                    "Tolerance",
                    "The uncertainty of a trusted point; by default 3 %, or up to 10 % if that leaves under a decade")
            .shownIn("%");
    private static final double[] TOLERANCES = {0.03, 0.05, 0.1};
    private static final int POINTS_IN_A_DECADE = 11;

    /** A channel's points without the delay that was given, and with any lag that is left counted in their uncertainties. */
    private record Found(Spectrum all, double[] uncertainties, double delay, double lag) {
        static Found of(TransientSpectrum measured, int channel, Run run) {
            Spectrum all = Records.finish(measured.all(), channel, run);
            double[] uncertainties = measured.uncertainties();
            double lag = Lag.find(all, uncertainties);
            Arrays.setAll(uncertainties, i -> Math.hypot(uncertainties[i], all.omega(i) * lag));
            return new Found(all, uncertainties, Records.delay(channel, run), lag);
        }

        Spectrum trusted(double tolerance) {
            return SampledSignals.widestBand(all, i -> uncertainties[i] <= tolerance);
        }

        String lagAdvice() {
            return " seems to " + (lag > 0 ? "lag" : "lead") + " the current by "
                    + Si.format(Math.abs(lag), Unit.SECOND, 2) + "; if the instrument causes that, set delay to "
                    + Si.format(delay - lag, Unit.SECOND, 2);
        }
    }

    @Override
    public Inputs inputs() {
        return Records.RECORD_AND_SPECTRUM;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(TOLERANCE, Records.REST, Records.DELAY, Records.FROM, Records.TO);
    }

    @Override
    public Result run(Run run) {
        TimeRecord data = Records.of(run);
        if (data.channels() > 1 && !run.spectra().isEmpty()) {
            throw new InputException("one spectrum cannot be joined to " + data.channels()
                    + " voltage channels; give a record with one");
        }
        Result.Builder result = Result.builder();
        SpectrumPlots plots = new SpectrumPlots();
        List<Series> doubts = new ArrayList<>();
        for (int channel = 0; channel < data.channels(); channel++) {
            Found found = Found.of(TransientSpectrum.of(data, channel, run.context()), channel, run);
            if (found.lag != 0) {
                result.warning(Records.label("The voltage", channel, data) + found.lagAdvice()
                        + ". The uncertainties count that, which narrows the band.");
            }
            double tolerance = run.find(TOLERANCE).orElseGet(() -> automaticTolerance(found, result));
            Spectrum trusted = found.trusted(tolerance);
            if (trusted.size() < 2) {
                throw untrusted(found, data);
            }
            result.value(
                            Records.key("trusted_from", channel),
                            Records.label("Trusted from", channel, data),
                            trusted.minFrequencyHz(),
                            Unit.HERTZ)
                    .value(
                            Records.key("trusted_to", channel),
                            Records.label("Trusted to", channel, data),
                            trusted.maxFrequencyHz(),
                            Unit.HERTZ)
                    .measurement(
                            run.spectra().isEmpty() ? trusted : joined(trusted, run.spectrum(), tolerance, result));
            result.table(table(found, trusted, channel, data));
            Records.checkSign(trusted, result);
            plots = plots.points(Records.label("From the record", channel, data), trusted);
            doubts.add(Series.line(
                    Records.label("Uncertainty", channel, data),
                    found.all().frequenciesHz(),
                    Arrays.stream(found.uncertainties())
                            .map(value -> value < 10 ? 100 * value : Double.NaN)
                            .toArray()));
        }
        return result.plots((run.spectra().isEmpty() ? plots : plots.points("Swept", run.spectrum())).all())
                .plot(Plot.of(
                        "uncertainty", "Estimated error", Axis.FREQUENCY, Axis.log("Error of Z", Unit.PERCENT), doubts))
                .build();
    }

    private static double automaticTolerance(Found found, Result.Builder result) {
        double tolerance = Arrays.stream(TOLERANCES)
                .filter(tried -> found.trusted(tried).size() >= POINTS_IN_A_DECADE)
                .findFirst()
                .orElse(TOLERANCES[TOLERANCES.length - 1]);
        if (tolerance > TOLERANCES[0]) {
            result.warning("Less than a decade is good to " + Phrases.roughPercent(TOLERANCES[0])
                    + ", so points uncertain by up to " + Phrases.roughPercent(tolerance)
                    + " are kept; set tolerance to choose.");
        }
        return tolerance;
    }

    private static Table table(Found found, Spectrum trusted, int channel, TimeRecord data) {
        Table.Builder table = Table.builder(
                        Records.key("points", channel), Records.label("Trusted points", channel, data))
                .column("frequency_hz", "Frequency", Unit.HERTZ)
                .column("z_real_ohm", "Re Z", Unit.OHM)
                .column("z_imag_ohm", "Im Z", Unit.OHM)
                .column("uncertainty", "Relative uncertainty");
        int skipped = found.all()
                .select(i -> found.all().frequencyHz(i) > trusted.frequencyHz(0))
                .size();
        double[] uncertainties = found.uncertainties();
        for (int i = 0; i < trusted.size(); i++) {
            table.row(trusted.frequencyHz(i), trusted.real(i), trusted.imaginary(i), uncertainties[skipped + i]);
        }
        return table.build();
    }

    private static InputException untrusted(Found found, TimeRecord data) {
        if (found.lag != 0) {
            return new InputException(
                    "no band of this record is within the tolerance, and the voltage" + found.lagAdvice());
        }
        double least = Arrays.stream(found.uncertainties()).min().orElse(Double.POSITIVE_INFINITY);
        boolean flowing = Math.abs(data.currentA(0)) > 0.05 * SampledSignals.peak(data.currentsA());
        return new InputException("no band of this record is within the tolerance"
                + (least < 1
                        ? " (the best point is uncertain by " + Phrases.roughPercent(least)
                                + "); raise tolerance, use a larger step or a finer resolution"
                        : "; record longer")
                + (flowing ? ", give rest_voltage if the record starts only with the step" : "")
                + ", or use sine-spectrum for steady sines");
    }

    /** The swept spectrum keeps all its points, and the record adds those that lie beyond it. */
    private static Spectrum joined(Spectrum trusted, Spectrum swept, double tolerance, Result.Builder result) {
        double low = swept.minFrequencyHz();
        double high = swept.maxFrequencyHz();
        Spectrum rising = swept.sorted();
        Gaps gaps = Gaps.of(swept);
        double[] differences = IntStream.range(0, trusted.size())
                .filter(i -> trusted.frequencyHz(i) > low && trusted.frequencyHz(i) <= high)
                .filter(i -> !gaps.isDoubtful(trusted.frequencyHz(i)))
                .mapToDouble(i -> between(rising, trusted.frequencyHz(i))
                                .minus(trusted.impedance(i))
                                .abs()
                        / trusted.modulus(i))
                .toArray();
        double mismatch = differences.length == 0 ? Double.NaN : SampledSignals.rms(differences);
        result.value("overlap_mismatch", "Relative rms difference where both have points", mismatch, Unit.NONE);
        if (differences.length == 0) {
            result.warning(
                    "The trusted band and the swept spectrum have no points to compare, so nothing shows that they belong together.");
        } else if (mismatch > tolerance + 0.01) {
            result.warning(
                    "The record and the swept spectrum differ by " + Phrases.roughPercent(mismatch)
                            + " where they overlap: they are not of the same state, or the step was too large. The joined spectrum has a seam.");
        }
        List<Spectrum> parts = List.of(
                trusted.select(i -> trusted.frequencyHz(i) > high),
                swept,
                trusted.select(i -> trusted.frequencyHz(i) < low));
        record Point(double frequency, Complex z) {}
        List<Point> points = parts.stream()
                .flatMap(part -> IntStream.range(0, part.size())
                        .mapToObj(i -> new Point(part.frequencyHz(i), part.impedance(i))))
                .sorted(Comparator.comparingDouble(point -> -point.frequency))
                .toList();
        return Spectrum.of(points.stream().mapToDouble(Point::frequency).toArray(), frequency -> Complex.ZERO)
                .mapPoints(i -> points.get(i).z)
                .withConditions(trusted.conditions().with(swept.conditions()))
                .withOrigin(trusted.origin());
    }

    /** Interpolates ln Z linearly in ln f, which is exact for a resistor, a capacitor and a CPE. */
    private static Complex between(Spectrum rising, double frequencyHz) {
        int above = SampledSignals.firstAtLeast(rising.frequenciesHz(), frequencyHz);
        double fraction = Math.log(frequencyHz / rising.frequencyHz(above - 1))
                / Math.log(rising.frequencyHz(above) / rising.frequencyHz(above - 1));
        return rising.impedance(above)
                .over(rising.impedance(above - 1))
                .pow(fraction)
                .times(rising.impedance(above - 1));
    }
}
