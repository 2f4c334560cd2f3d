package org.argand.circuit;

/** A resistance in ohm and a capacitance in farad: one arc of a series chain, or one rung of a ladder. */
public record RcPair(double resistanceOhm, double capacitanceF) {
    /** The product RC in seconds. */
    public double tau() {
        return resistanceOhm * capacitanceF;
    }
}
