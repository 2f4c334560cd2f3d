package org.argand.core;

/**
 * Frequencies evenly spaced on a logarithmic scale. Both ends are included, so the spacing is the nearest to
 * {@code perDecade} that fits.
 */
public record Sweep(double fromHz, double toHz, double perDecade) {
    /** A longer sweep is refused. */
    public static final int MAX_POINTS = 1_000_000;

    public Sweep {
        if (!(fromHz > 0 && toHz > 0 && perDecade > 0 && Double.isFinite(fromHz + toHz + perDecade))) {
            throw new UsageException("a sweep needs positive frequencies and a positive number of points a decade");
        }
        if (Math.abs(Math.log10(fromHz) - Math.log10(toHz)) * perDecade >= MAX_POINTS) {
            throw new UsageException("a sweep can have at most " + MAX_POINTS + " points; use fewer a decade");
        }
    }

    /** Reads {@code HIGH:LOW:PER_DECADE}, such as {@code 100kHz:10mHz:10}. */
    public static Sweep parse(String text) {
        String[] parts = text.split(":", -1);
        if (parts.length != 3) {
            throw new UsageException("'" + text + "' is not a sweep; write HIGH:LOW:PER_DECADE, such as 100k:0.01:10");
        }
        return new Sweep(Si.parse(parts[0], Unit.HERTZ), Si.parse(parts[1], Unit.HERTZ), Si.parse(parts[2], Unit.NONE));
    }

    public double[] frequenciesHz() {
        if (fromHz == toHz) {
            return new double[] {fromHz};
        }
        double first = Math.log10(fromHz);
        double decades = Math.log10(toHz) - first;
        int steps = Math.max(1, (int) Math.round(Math.abs(decades) * perDecade));
        double[] frequencies = new double[steps + 1];
        for (int i = 1; i < steps; i++) {
            frequencies[i] = Math.pow(10, first + decades * i / steps);
        }
        frequencies[0] = fromHz;
        frequencies[steps] = toHz;
        return frequencies;
    }

    /** The text that {@link #parse} reads. */
    @Override
    public String toString() {
        return fromHz + ":" + toHz + ":" + perDecade;
    }
}
