package org.argand.formats.internal.table;

/**
 * Tests a reading of two columns against Bode's relation for a passive system, φ ≈ (π/2)·d ln|Z| / d ln f. A wrong sign,
 * angle unit or form breaks it.
 */
final class BodeRelation {
    private static final int FEWEST_POINTS = 6;
    private static final int MOST_POINTS = 40;

    private static final double NARROWEST_BAND = 100;

    private BodeRelation() {}

    /**
     * The agreement 2Σpφ / Σ(p² + φ²) of the predicted phase p with the given one: 1 if equal, −1 if opposite, and 0 if
     * there are too few points or decades to tell.
     */
    static double agreement(double[] frequencies, double[] first, double[] second, Form form) {
        int size = frequencies.length;
        int reach = Math.max(1, size / 16);
        double product = 0;
        double squares = 0;
        for (int i = reach; size >= FEWEST_POINTS && i < size - reach; i += 1 + size / MOST_POINTS) {
            double rise = modulus(first, second, i + reach, form) / modulus(first, second, i - reach, form);
            double predicted = Math.PI / 2 * Math.log(rise) / Math.log(frequencies[i + reach] / frequencies[i - reach]);
            double phase = form.impedance(1, first[i], second[i], 1).arg();
            if (Double.isFinite(predicted) && Double.isFinite(phase)) {
                product += predicted * phase;
                squares += predicted * predicted + phase * phase;
            }
        }
        return squares > 0 && spansEnough(frequencies) ? 2 * product / squares : 0;
    }

    /** The phase at one frequency depends on the slope in the decades around it, so a narrow band proves nothing. */
    private static boolean spansEnough(double[] frequencies) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = 0;
        for (double frequency : frequencies) {
            if (frequency > 0) {
                lowest = Math.min(lowest, frequency);
                highest = Math.max(highest, frequency);
            }
        }
        return highest >= NARROWEST_BAND * lowest;
    }

    private static double modulus(double[] first, double[] second, int point, Form form) {
        return form.impedance(1, first[point], second[point], 1).abs();
    }
}
