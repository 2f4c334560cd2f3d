package org.argand.analysis.drt;

/** One relaxation in a distribution. A negative resistance is an inductive loop. */
public final class Peak {
    private final double tauSeconds;
    private final double resistanceOhm;
    private final double stderrOhm;
    private final double exponent;
    private final boolean measured;

    Peak(double tauSeconds, double resistanceOhm, double stderrOhm, double exponent, boolean measured) {
        this.tauSeconds = tauSeconds;
        this.resistanceOhm = resistanceOhm;
        this.stderrOhm = stderrOhm;
        this.exponent = exponent;
        this.measured = measured;
    }

    public double tauSeconds() {
        return tauSeconds;
    }

    /** The area of the peak. */
    public double resistanceOhm() {
        return resistanceOhm;
    }

    /** The standard error of the resistance; NaN for an area between valleys. */
    public double resistanceStderrOhm() {
        return stderrOhm;
    }

    /** 1/(2πτ), where the arc has its top. */
    public double frequencyHz() {
        return 1 / (2 * Math.PI * tauSeconds);
    }

    /** τ/R. */
    public double capacitanceFarad() {
        return tauSeconds / resistanceOhm;
    }

    /** The exponent n of the arc R/(1 + (jωτ)ⁿ); the lower, the broader the peak. */
    public double exponent() {
        return exponent;
    }

    /** Whether its frequency lies within the measured band. Otherwise τ and R are extrapolated. */
    public boolean isMeasured() {
        return measured;
    }

    @Override
    public String toString() {
        return "Peak[" + resistanceOhm + " ohm at " + tauSeconds + " s]";
    }
}
