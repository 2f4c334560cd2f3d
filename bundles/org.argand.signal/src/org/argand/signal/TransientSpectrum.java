package org.argand.signal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.argand.core.Complex;
import org.argand.core.InputException;
import org.argand.core.Parallel;
import org.argand.core.Spectrum;
import org.argand.core.TimeRecord;
import org.argand.core.workflow.Context;
import org.argand.signal.internal.SampledSignals;

/**
 * The spectrum Z = U(ω)/I(ω) of a step or any other broadband record, sampled evenly or not, with an uncertainty at each
 * frequency. It has the four parts of Klotz, Schönleber, Schmidt and Ivers-Tiffée, "New approach for the calculation of
 * impedance spectra out of time domain data": a window, the exact transform of straight lines, a sampling rate that may
 * fall, and a section of the record for each frequency.
 *
 * <p>The slopes are transformed, and not the signals. Their ratio is the same, but the endless ramp of a series capacitance
 * becomes a constant, which a smooth window removes. The record must show the state before the excitation.
 */
public final class TransientSpectrum {
    private static final double PER_DECADE = 10;
    private static final double MAX_DECADES = 14;

    private final Spectrum all;
    private final double[] uncertainties;

    private TransientSpectrum(Spectrum all, double[] uncertainties) {
        this.all = all;
        this.uncertainties = uncertainties;
    }

    /**
     * At ten frequencies a decade, over all that the record's length and sampling allow.
     *
     * @throws InputException if the record is too short or shows no excitation
     */
    public static TransientSpectrum of(TimeRecord data, int channel, Context context) {
        Transient source = new Transient(data, channel);
        double top = Math.floor(PER_DECADE * Math.log10(source.highestHz()));
        double bottom = Math.max(Math.ceil(PER_DECADE * Math.log10(source.lowestHz())), top - PER_DECADE * MAX_DECADES);
        if (!(top > bottom)) {
            throw new InputException(
                    "too few samples follow the start of the excitation to give a spectrum; record longer or faster");
        }
        double[] frequencies = IntStream.rangeClosed(0, (int) (top - bottom))
                .mapToDouble(k -> Math.pow(10, (top - k) / PER_DECADE))
                .toArray();
        List<Transient.Point> points =
                Parallel.map(Arrays.stream(frequencies).boxed().toList(), context.threads(), frequency -> {
                    context.progress().checkCancelled();
                    return source.at(frequency);
                });
        // One estimate of an error may be small by chance, so it is pooled with its neighbours.
        double[] pooled = new double[points.size()];
        Arrays.setAll(
                pooled,
                i -> Math.max(
                        points.get(i).uncertainty(),
                        Math.sqrt(points.subList(Math.max(0, i - 1), Math.min(points.size(), i + 2)).stream()
                                .mapToDouble(point -> Math.pow(point.uncertainty(), 2))
                                .average()
                                .orElse(0))));
        Spectrum all = Spectrum.of(frequencies, frequency -> Complex.ZERO)
                .mapPoints(i -> points.get(i).impedance());
        return new TransientSpectrum(all.withConditions(data.conditions()).withOrigin(data.origin()), pooled);
    }

    /** Every point, highest frequency first, however doubtful. */
    public Spectrum all() {
        return all;
    }

    /** For each point of {@link #all()}, an estimate of |ΔZ|/|Z| that the true error seldom exceeds; infinite if unexcited. */
    public double[] uncertainties() {
        return uncertainties.clone();
    }

    /** The widest unbroken band whose uncertainty is within the tolerance, such as 0.02. It may have no points. */
    public Spectrum trusted(double tolerance) {
        return SampledSignals.widestBand(all, i -> uncertainties[i] <= tolerance);
    }
}
