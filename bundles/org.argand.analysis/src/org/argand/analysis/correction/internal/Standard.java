package org.argand.analysis.correction.internal;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.argand.analysis.correction.Corrections;
import org.argand.analysis.correction.Gaps;
import org.argand.core.Complex;
import org.argand.core.Notice;
import org.argand.core.Spectrum;

/** A measured standard or blank as a function of frequency. It is used by one thread at a time. */
final class Standard implements DoubleFunction<Complex> {
    private static final double NOTABLE = 0.01;
    private static final double PROBE = 1e-6;

    private final String role;
    private final DoubleFunction<Complex> curve;
    private final Gaps gaps;
    private double scale = 1;

    Standard(String role, Spectrum spectrum) {
        this.role = role;
        curve = Corrections.interpolated(spectrum);
        gaps = Gaps.of(spectrum);
    }

    @Override
    public Complex apply(double frequencyHz) {
        return curve.apply(frequencyHz).times(scale);
    }

    /** Warns of the gaps that matter to a correction with this standard, which is repeated with the standard nudged. */
    List<Notice> gapWarning(Spectrum corrected, Supplier<Spectrum> correction) {
        scale = 1 + PROBE;
        Spectrum nudged = correction.get();
        scale = 1;
        double[] affected = IntStream.range(0, corrected.size())
                .filter(i ->
                        nudged.impedance(i).minus(corrected.impedance(i)).abs() * gaps.error(corrected.frequencyHz(i))
                                > NOTABLE * PROBE * corrected.modulus(i))
                .mapToDouble(corrected::frequencyHz)
                .toArray();
        return gaps.warning("The " + role, affected);
    }
}
