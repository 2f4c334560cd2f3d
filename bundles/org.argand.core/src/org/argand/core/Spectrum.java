package org.argand.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.argand.core.circuit.CurrentFit;
import org.jspecify.annotations.Nullable;

/**
 * Impedance against frequency, in hertz and ohm, in the order measured. Im Z has its physical sign: capacitive is negative.
 *
 * <p>Every number is finite and every frequency positive. Frequencies may repeat and need not be sorted. The array
 * accessors return copies.
 */
public final class Spectrum implements Measurement {
    private final double[] frequenciesHz;
    private final double[] real;
    private final double[] imaginary;
    private final PointQuality quality;
    private final Conditions conditions;
    private final Origin origin;
    private final List<Notice> notices;
    private final @Nullable CurrentFit currentFit;

    private Spectrum(
            double[] frequenciesHz,
            double[] real,
            double[] imaginary,
            PointQuality quality,
            Conditions conditions,
            Origin origin,
            List<Notice> notices,
            @Nullable CurrentFit currentFit) {
        this.frequenciesHz = frequenciesHz;
        this.real = real;
        this.imaginary = imaginary;
        this.quality = quality;
        this.conditions = conditions;
        this.origin = origin;
        this.notices = notices;
        this.currentFit = currentFit;
    }

    /**
     * A spectrum of copies of these columns.
     *
     * @throws InputException if a number is not finite or a frequency is not positive
     */
    public static Spectrum of(double[] frequenciesHz, double[] realOhm, double[] imaginaryOhm) {
        int size = frequenciesHz.length;
        for (int i = 0; i < size; i++) {
            if (frequenciesHz[i] <= 0) {
                throw new InputException(
                        "the frequency is " + frequenciesHz[i] + " Hz at point " + (i + 1) + "; it must be positive");
            }
        }
        return new Spectrum(
                Columns.checkedCopy(frequenciesHz, size, "the frequency"),
                Columns.checkedCopy(realOhm, size, "Re Z"),
                Columns.checkedCopy(imaginaryOhm, size, "Im Z"),
                PointQuality.NONE,
                Conditions.NONE,
                Origin.UNKNOWN,
                List.of(),
                null);
    }

    /** Samples a function from frequency in hertz to impedance. */
    public static Spectrum of(double[] frequenciesHz, DoubleFunction<Complex> impedance) {
        double[] zeros = new double[frequenciesHz.length];
        return of(frequenciesHz, zeros, zeros).mapPoints(i -> impedance.apply(frequenciesHz[i]));
    }

    @Override
    public int size() {
        return frequenciesHz.length;
    }

    public double frequencyHz(int point) {
        return frequenciesHz[point];
    }

    /** The angular frequency 2πf in rad/s. */
    public double omega(int point) {
        return 2 * Math.PI * frequenciesHz[point];
    }

    public double real(int point) {
        return real[point];
    }

    public double imaginary(int point) {
        return imaginary[point];
    }

    public double modulus(int point) {
        return Complex.abs(real[point], imaginary[point]);
    }

    public Complex impedance(int point) {
        return new Complex(real[point], imaginary[point]);
    }

    public double[] frequenciesHz() {
        return frequenciesHz.clone();
    }

    public double[] realParts() {
        return real.clone();
    }

    public double[] imaginaryParts() {
        return imaginary.clone();
    }

    /** The lowest frequency; NaN without points. */
    public double minFrequencyHz() {
        return Arrays.stream(frequenciesHz).min().orElse(Double.NaN);
    }

    /** The highest frequency; NaN without points. */
    public double maxFrequencyHz() {
        return Arrays.stream(frequenciesHz).max().orElse(Double.NaN);
    }

    /** The width of the sweep, log₁₀ of the highest frequency over the lowest; 0 without points. */
    public double decades() {
        return size() == 0 ? 0 : Math.log10(maxFrequencyHz() / minFrequencyHz());
    }

    /** The points whose index passes the test: how a mask or a frequency range is applied. */
    public Spectrum select(IntPredicate keep) {
        int[] kept = new int[size()];
        int count = 0;
        for (int i = 0; i < kept.length; i++) {
            if (keep.test(i)) {
                kept[count++] = i;
            }
        }
        return count == kept.length ? this : points(Arrays.copyOf(kept, count));
    }

    /** The same points from the lowest frequency to the highest. */
    public Spectrum sorted() {
        boolean rising = true;
        boolean falling = true;
        int[] reversed = new int[size()];
        for (int i = 1; i < reversed.length; i++) {
            rising &= frequenciesHz[i - 1] <= frequenciesHz[i];
            falling &= frequenciesHz[i - 1] > frequenciesHz[i];
            reversed[reversed.length - 1 - i] = i;
        }
        if (rising || falling) {
            return rising ? this : points(reversed);
        }
        return points(IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> frequenciesHz[i]))
                .mapToInt(i -> i)
                .toArray());
    }

    private Spectrum points(int[] order) {
        return new Spectrum(
                pick(frequenciesHz, order),
                pick(real, order),
                pick(imaginary, order),
                quality.at(order),
                conditions,
                origin,
                notices,
                currentFit);
    }

    private static double[] pick(double[] column, int[] order) {
        double[] picked = new double[order.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = column[order[i]];
        }
        return picked;
    }

    /**
     * The same frequencies, conditions and origin, with a new impedance for each point's index. The quality is kept but
     * for the standard deviations, which belong to the old impedances.
     */
    public Spectrum mapPoints(IntFunction<Complex> impedance) {
        double[] re = new double[size()];
        double[] im = new double[size()];
        for (int i = 0; i < re.length; i++) {
            Complex z = impedance.apply(i);
            re[i] = z.re();
            im[i] = z.im();
        }
        return new Spectrum(
                frequenciesHz,
                Columns.checkedCopy(re, size(), "Re Z"),
                Columns.checkedCopy(im, size(), "Im Z"),
                quality.ofSignals(),
                conditions,
                origin,
                notices,
                null);
    }

    /** Every impedance and its standard deviations times a positive factor. */
    public Spectrum times(double factor) {
        Set<Indicator> ohms = Set.of(Indicator.SD_REAL, Indicator.SD_IMAGINARY);
        return mapPoints(i -> impedance(i).times(factor))
                .withQuality(PointQuality.of(
                        size(),
                        (indicator, i) -> quality.value(indicator, i) * (ohms.contains(indicator) ? factor : 1)));
    }

    /** What the instrument recorded about each point, besides its impedance. */
    public PointQuality quality() {
        return quality;
    }

    /** The same points with this quality, which must have a value for each of them. */
    public Spectrum withQuality(PointQuality replacement) {
        if (!replacement.fits(size())) {
            throw new IllegalArgumentException("the quality is not that of " + size() + " points");
        }
        return new Spectrum(frequenciesHz, real, imaginary, replacement, conditions, origin, notices, currentFit);
    }

    @Override
    public Conditions conditions() {
        return conditions;
    }

    @Override
    public Origin origin() {
        return origin;
    }

    @Override
    public List<Notice> notices() {
        return notices;
    }

    @Override
    public String checksum() {
        return Columns.checksum(List.of(frequenciesHz, real, imaginary));
    }

    @Override
    public Spectrum withConditions(Conditions replacement) {
        return new Spectrum(frequenciesHz, real, imaginary, quality, replacement, origin, notices, currentFit);
    }

    @Override
    public Spectrum withOrigin(Origin replacement) {
        return new Spectrum(frequenciesHz, real, imaginary, quality, conditions, replacement, notices, currentFit);
    }

    @Override
    public Spectrum withNotice(Notice notice) {
        return new Spectrum(
                frequenciesHz, real, imaginary, quality, conditions, origin, Columns.plus(notices, notice), currentFit);
    }

    /** Its fit in the project that it comes from. That stays when points are selected, and goes when impedances change. */
    public Optional<CurrentFit> currentFit() {
        return Optional.ofNullable(currentFit);
    }

    public Spectrum withCurrentFit(CurrentFit fit) {
        return new Spectrum(frequenciesHz, real, imaginary, quality, conditions, origin, notices, fit);
    }

    @Override
    public String toString() {
        return "Spectrum[" + origin.name() + ", " + size() + " points]";
    }
}
