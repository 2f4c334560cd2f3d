package org.argand.fitting.internal.screening;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.argand.analysis.validation.KramersKronig;
import org.argand.analysis.validation.Validation;
import org.argand.core.Complex;
import org.argand.core.Progress;
import org.argand.core.Spectrum;

/**
 * Leaves out what an expert would: outliers, and ends that fail the Kramers-Kronig test. An end is peeled off a few points
 * at a time, because a fault there also spreads residuals over its sound neighbours.
 */
final class Screener {
    /** A systematic residual up to this share of |Z| is accepted. */
    private static final double ACCEPTED = 0.012;

    /** A single point that is this far off is no noise, unless noise is large. */
    private static final double WILD = 0.03;

    private static final double SIGMAS = 4;

    /** The share of the points at either side that counts as an end, and that may be left out there. */
    private static final double END = 0.3;

    private static final int REACH = 5;
    private static final int STEPS = 10;
    private static final int FEWEST_POINTS = 10;

    private final Spectrum measured;
    private final Spectrum rising;
    private final Progress progress;
    private final Validation whole;

    /** The index in {@link #measured} of each point of {@link #rising}. */
    private final int[] order;

    private final Map<Integer, Omission> omitted = new HashMap<>();

    /**
     * A test of the points that are kept.
     *
     * @param points which those are, in rising frequency
     * @param places where the validation has each of them
     */
    private record Test(int[] points, int[] places, Validation validation) {
        Complex residual(int point) {
            return validation.residual(places[point]);
        }

        /** How many times the limit each point's residual is. */
        double[] excess() {
            int half = Math.max(1, points.length / 40);
            double noise = noise();
            double systematic = Math.max(ACCEPTED, SIGMAS * noise / Math.sqrt(2 * half + 1));
            double single = Math.max(WILD, 1.5 * SIGMAS * noise);
            Complex[] sumBelow = new Complex[points.length + 1];
            sumBelow[0] = Complex.ZERO;
            for (int i = 0; i < points.length; i++) {
                sumBelow[i + 1] = isOutlier(i) ? sumBelow[i] : sumBelow[i].plus(residual(i));
            }
            double[] excess = new double[points.length];
            for (int i = 0; i < excess.length; i++) {
                Complex sum = sumBelow[Math.min(points.length, i + half + 1)].minus(sumBelow[Math.max(0, i - half)]);
                excess[i] = Math.max(
                        sum.abs() / (2 * half + 1) / systematic,
                        isOutlier(i) ? 0 : residual(i).abs() / single);
            }
            return excess;
        }

        /** From the median residual, which a bad end does not raise. For normal noise that is 1.18 standard deviations. */
        double noise() {
            double[] sizes = IntStream.range(0, points.length)
                    .mapToDouble(i -> residual(i).abs())
                    .sorted()
                    .toArray();
            return Math.min(validation.noise(), 1.25 * sizes[sizes.length / 2] / 1.18);
        }

        boolean isOutlier(int point) {
            return Collections.binarySearch(validation.outliers(), places[point]) >= 0;
        }

        double worstAtEnd(boolean low) {
            double[] excess = excess();
            int reach = (int) Math.ceil(END * excess.length);
            return Arrays.stream(excess, low ? 0 : excess.length - reach, low ? reach : excess.length)
                    .max()
                    .orElse(0);
        }
    }

    Screener(Spectrum measured, Validation whole, Progress progress) {
        this.measured = measured;
        rising = measured.sorted();
        this.whole = whole;
        this.progress = progress;
        order = IntStream.range(0, measured.size())
                .boxed()
                .sorted(Comparator.comparingDouble(measured::frequencyHz))
                .mapToInt(i -> i)
                .toArray();
    }

    Screening screen() {
        omitLeadArtefact();
        Test test = test(kept());
        boolean lowFirst = test.worstAtEnd(true) >= test.worstAtEnd(false);
        for (boolean low : new boolean[] {lowFirst, !lowFirst}) {
            test = peeled(test, low);
        }
        for (int i = 0; i < test.points.length; i++) {
            if (test.isOutlier(i)) {
                omitted.put(test.points[i], Omission.OUTLIER);
            }
        }
        omitStranded(test, true);
        omitStranded(test, false);
        extendEnd(0, 1, Omission.LOW_END);
        extendEnd(rising.size() - 1, -1, Omission.HIGH_END);
        return screening(test);
    }

    Screening inspect() {
        return screening(test(kept()));
    }

    private Screening screening(Test test) {
        double[] excess = test.excess();
        int worst = IntStream.range(0, excess.length)
                .reduce((a, b) -> excess[b] > excess[a] ? b : a)
                .orElse(0);
        Optional<Screening.Violation> left = excess[worst] <= 1
                ? Optional.empty()
                : Optional.of(new Screening.Violation(
                        rising.frequencyHz(test.points[worst]),
                        test.residual(worst).abs(),
                        (double) Arrays.stream(excess).filter(each -> each > 1).count() / excess.length));

        Map<Integer, Omission> asMeasured = new HashMap<>();
        omitted.forEach((point, why) -> asMeasured.put(order[point], why));
        return new Screening(measured, asMeasured, left, test.validation);
    }

    /** Behind two outliers in a row, a last point has no neighbour to be tested against. */
    private void omitStranded(Test test, boolean low) {
        int last = low ? 0 : test.points.length - 1;
        int inward = low ? 1 : -1;
        if (test.isOutlier(last + inward) && test.isOutlier(last + 2 * inward)) {
            omitted.putIfAbsent(test.points[last], low ? Omission.LOW_END : Omission.HIGH_END);
        }
    }

    /** An outlier just inside an invalid end shows that the fault reaches that far. */
    private void extendEnd(int outermost, int inward, Omission end) {
        int last = outermost;
        if (omitted.get(last) != end) {
            return;
        }
        for (int i = last + inward; Math.abs(i - last) <= REACH; i += inward) {
            for (; omitted.containsKey(i) && last != i; last += inward) {
                omitted.put(last + inward, end);
            }
        }
    }

    private int[] kept() {
        return IntStream.range(0, rising.size())
                .filter(i -> !omitted.containsKey(i))
                .toArray();
    }

    private Test test(int[] points) {
        if (points.length == order.length) {
            return new Test(points, order, whole);
        }
        Spectrum part = rising.select(i -> Arrays.binarySearch(points, i) >= 0);
        return new Test(
                points,
                IntStream.range(0, points.length).toArray(),
                KramersKronig.automatic().test(part, progress));
    }

    /** The least cut that makes an end valid; failing that, the one that helps most, if it halves the fault. */
    private Test peeled(Test uncut, boolean low) {
        double before = uncut.worstAtEnd(low);
        int size = uncut.points.length;
        int most = Math.min((int) (END * size), size - FEWEST_POINTS);
        Test best = uncut;
        double least = before;
        int step = Math.max(1, Math.ceilDiv(most, STEPS));
        for (int cut = step; cut <= most && least > 1; cut += step) {
            int[] rest = Arrays.copyOfRange(uncut.points, low ? cut : 0, low ? size : size - cut);
            if (IntStream.of(rest).mapToDouble(rising::frequencyHz).distinct().count() < FEWEST_POINTS) {
                break;
            }
            Test trial = test(rest);
            double worst = trial.worstAtEnd(low);
            if (worst <= 1 || worst < least / 2) {
                best = trial;
                least = worst;
            }
        }
        int[] kept = best.points;
        IntStream.of(uncut.points)
                .filter(i -> Arrays.binarySearch(kept, i) < 0)
                .forEach(i -> omitted.put(i, low ? Omission.LOW_END : Omission.HIGH_END));
        return best;
    }

    /**
     * Coupling between the leads, or a delay, turns the inductance past 90°: Re Z falls as f² and heads below zero. That is
     * causal, so the test passes it, but no passive circuit follows it.
     */
    private void omitLeadArtefact() {
        int top = rising.size() - 1;
        int from = top;
        int lowest = Math.max(FEWEST_POINTS, (int) ((1 - END) * rising.size()));
        while (from > lowest && rising.imaginary(from - 1) > 0 && fall(from) > fall(from - 1) && fall(from - 1) > 0) {
            from--;
        }
        if (top - from < 2 && rising.real(top) < -ACCEPTED * rising.modulus(top)) {
            for (int i = top; i >= lowest && rising.imaginary(i) > 0; i--) {
                from = rising.real(i) > rising.real(from) ? i : from;
            }
        }
        double plateau = rising.real(from);
        double atTwiceTheTop = plateau - 4 * (plateau - rising.real(top));
        if (top - from >= 2 && atTwiceTheTop < 0) {
            IntStream.rangeClosed(from, top)
                    .filter(i -> plateau - rising.real(i) > ACCEPTED * rising.modulus(i))
                    .forEach(i -> omitted.put(i, Omission.LEADS));
        }
    }

    private double fall(int point) {
        return rising.real(point - 1) - rising.real(point);
    }
}
