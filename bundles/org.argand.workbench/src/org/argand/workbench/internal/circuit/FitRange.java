package org.argand.workbench.internal.circuit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.argand.core.Si;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.UsageException;

/** The band of frequencies to fit. An open end is 0 or infinite. */
public record FitRange(double lowHz, double highHz) {
    /** As in the fit itself, a limit of four digits includes the point that it names. */
    private static final double SLACK = 1.0005;

    private static final int DIGITS = 5;

    /** One of its two ends. */
    public enum End {
        LOW,
        HIGH
    }

    public static FitRange of(CircuitDraft draft) {
        return new FitRange(0, Double.POSITIVE_INFINITY)
                .typed(End.LOW, draft.option(FitOption.LOWEST_FREQUENCY))
                .typed(End.HIGH, draft.option(FitOption.HIGHEST_FREQUENCY));
    }

    /** The draft with this range's limit at one end. */
    public CircuitDraft applyTo(CircuitDraft draft, End end) {
        return draft.with(
                end == End.LOW ? FitOption.LOWEST_FREQUENCY : FitOption.HIGHEST_FREQUENCY,
                isOpen(end) ? "" : String.valueOf(limitHz(end)));
    }

    public double limitHz(End end) {
        return end == End.LOW ? lowHz : highHz;
    }

    public boolean isOpen(End end) {
        return end == End.LOW ? lowHz == 0 : Double.isInfinite(highHz);
    }

    private FitRange with(End end, double frequencyHz) {
        return end == End.LOW ? new FitRange(frequencyHz, highHz) : new FitRange(lowHz, frequencyHz);
    }

    private FitRange opened(End end) {
        return with(end, end == End.LOW ? 0 : Double.POSITIVE_INFINITY);
    }

    /**
     * With a limit from text; blank text opens that end.
     *
     * @throws UsageException if it is no frequency, or passes the other end
     */
    public FitRange typed(End end, String text) {
        FitRange range = text.isBlank() ? opened(end) : with(end, Si.parse(text, Unit.HERTZ));
        if (!(range.lowHz >= 0 && range.lowHz < range.highHz)) {
            throw new UsageException("The range must run from a lower frequency to a higher one, above 0 Hz.");
        }
        return range;
    }

    public boolean contains(double frequencyHz) {
        return frequencyHz >= lowHz / SLACK && frequencyHz <= highHz * SLACK;
    }

    /** The points that lie outside. */
    public BitSet outside(Spectrum spectrum) {
        BitSet points = new BitSet();
        IntStream.range(0, spectrum.size())
                .filter(i -> !contains(spectrum.frequencyHz(i)))
                .forEach(points::set);
        return points;
    }

    /** With one end at the measured frequency nearest to this, short of the other end. At the outermost point it is open. */
    public FitRange movedTo(End end, double frequencyHz, Spectrum spectrum) {
        double[] stops = stops(end, spectrum);
        return IntStream.range(0, stops.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(Math.log(stops[i] / frequencyHz))))
                .map(i -> at(end, stops[i], spectrum))
                .orElse(this);
    }

    /** With one end moved by one measured point, up for +1 and down for -1. */
    public FitRange stepped(End end, int direction, Spectrum spectrum) {
        double from = Math.clamp(limitHz(end), spectrum.minFrequencyHz(), spectrum.maxFrequencyHz());
        return Arrays.stream(stops(end, spectrum))
                .filter(stop -> direction > 0 ? stop > from * SLACK : stop < from / SLACK)
                .reduce(direction > 0 ? Math::min : Math::max)
                .stream()
                .mapToObj(stop -> at(end, stop, spectrum))
                .findFirst()
                .orElse(this);
    }

    /** The measured frequencies at which an end leaves more than one of them inside. */
    private double[] stops(End end, Spectrum spectrum) {
        double[] all = spectrum.frequenciesHz();
        double[] inside =
                Arrays.stream(all).filter(opened(end)::contains).sorted().toArray();
        return Arrays.stream(inside)
                .filter(stop -> end == End.LOW ? stop * SLACK < inside[inside.length - 1] : stop / SLACK > inside[0])
                .toArray();
    }

    private FitRange at(End end, double stopHz, Spectrum spectrum) {
        return stopHz == (end == End.LOW ? spectrum.minFrequencyHz() : spectrum.maxFrequencyHz())
                ? opened(end)
                : with(
                        end,
                        BigDecimal.valueOf(stopHz)
                                .round(new MathContext(DIGITS))
                                .doubleValue());
    }
}
