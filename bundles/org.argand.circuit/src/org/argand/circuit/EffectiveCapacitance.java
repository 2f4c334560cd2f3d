package org.argand.circuit;

/**
 * A capacitance in farad that stands for a CPE. Q itself is none, and the formulas differ severalfold, so always say which
 * one was used.
 */
public final class EffectiveCapacitance {
    private EffectiveCapacitance() {}

    /**
     * C = (Q·Rp)^(1/n)/Rp, known as Hsu and Mansfeld's: the capacitor whose arc peaks at the same frequency. It suits time
     * constants that vary through a layer, such as a film or a grain boundary.
     */
    public static double hsuMansfeld(double q, double n, double parallelOhm) {
        return q * Math.pow(q * parallelOhm, 1 / n - 1);
    }

    /**
     * C = Q^(1/n)·(1/Rs + 1/Rp)^(1 − 1/n), known as Brug's. It suits time constants that vary along a surface, such as a double
     * layer's.
     *
     * @param parallelOhm infinite for a blocking electrode
     */
    public static double brug(double q, double n, double seriesOhm, double parallelOhm) {
        return hsuMansfeld(q, n, 1 / (1 / seriesOhm + 1 / parallelOhm));
    }
}
