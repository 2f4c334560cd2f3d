package org.argand.analysis.correction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.argand.core.Notice;
import org.argand.core.Phrases;
import org.argand.core.Spectrum;

/**
 * Where a spectrum's points lie too far apart to be interpolated. A gap is wider than about half a decade. It does no harm
 * if its two ends lie on one power law, as those of a resistor, a capacitor or an inductor do.
 */
public final class Gaps {
    /** A sweep in steps of 1, 3 and 10 has no gaps. */
    private static final double WIDE = Math.log(3.5);
    /** Instruments round their frequencies, so one this close to a point, in ln f, counts as measured. */
    private static final double MEASURED = 0.02;

    private static final double NOTABLE = 0.01;
    private static final int MOST_NAMED = 3;

    private final Spectrum rising;
    private final double[] frequencies;

    private Gaps(Spectrum spectrum) {
        rising = spectrum.sorted();
        frequencies = rising.frequenciesHz();
    }

    public static Gaps of(Spectrum spectrum) {
        return new Gaps(spectrum);
    }

    /**
     * Roughly how far an interpolated impedance may be off, over |Z|; 0 outside the gaps. A power law has a constant phase
     * φ and the slope d ln|Z|/d ln f = 2φ/π. What the ends depart from that is spread over the gap as a parabola.
     */
    public double error(double frequencyHz) {
        int above = above(frequencyHz);
        if (above <= 0 || above == frequencies.length) {
            return 0;
        }
        double fromBelow = Math.log(frequencyHz / frequencies[above - 1]);
        double fromAbove = Math.log(frequencies[above] / frequencyHz);
        double width = fromBelow + fromAbove;
        if (width < WIDE || Math.min(fromBelow, fromAbove) < MEASURED) {
            return 0;
        }
        double turn = rising.impedance(above).over(rising.impedance(above - 1)).arg();
        // The sign of Z has no bearing on its slope.
        double phase = Math.asin(Math.sin(rising.impedance(above - 1).arg() + turn / 2));
        double bend = Math.log(rising.modulus(above) / rising.modulus(above - 1)) - 2 / Math.PI * phase * width;
        double error = Math.hypot(turn, bend) * fromBelow * fromAbove / width * Math.min(0.25, 2 / width);
        return error < 1 ? error : 1;
    }

    /** Whether the interpolated impedance may be more than 1 % off. */
    public boolean isDoubtful(double frequencyHz) {
        return error(frequencyHz) > NOTABLE;
    }

    /**
     * A warning that names the gaps, if the spectrum is doubtful at any of these frequencies; otherwise nothing.
     *
     * @param subject what the sentence begins with, such as "The blank"
     */
    public List<Notice> warning(String subject, double... frequenciesHz) {
        int[] gaps = Arrays.stream(frequenciesHz)
                .filter(this::isDoubtful)
                .mapToInt(this::above)
                .distinct()
                .sorted()
                .toArray();
        if (gaps.length == 0) {
            return List.of();
        }
        String named = Arrays.stream(gaps)
                .limit(MOST_NAMED)
                .mapToObj(i -> "from " + Phrases.hertz(frequencies[i - 1]) + " to " + Phrases.hertz(frequencies[i]))
                .collect(Collectors.joining(", "));
        return List.of(Notice.warning(subject + " has no points " + named
                + (gaps.length > MOST_NAMED ? " and in more gaps" : "")
                + ", and changes too much there to be interpolated well. Measure it at the frequencies in between."));
    }

    /** The first point above the frequency; negative if one lies on it. */
    private int above(double frequencyHz) {
        return -Arrays.binarySearch(frequencies, frequencyHz) - 1;
    }
}
