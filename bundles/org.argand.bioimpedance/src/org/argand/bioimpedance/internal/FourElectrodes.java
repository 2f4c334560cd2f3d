package org.argand.bioimpedance.internal;

import org.argand.core.Complex;

/**
 * A four-electrode measurement at one frequency. A current source drives the tissue through one contact, and the other
 * current lead returns to ground. Each sensing lead reaches an amplifier input, and half of the stray capacitance leads
 * from each end of the tissue to ground. All impedances are in ohm.
 *
 * @param source the impedance across the current source
 * @param input the impedance from each amplifier input to ground
 * @param strayAdmittance the whole stray capacitance's, in siemens
 * @param rejection the amplifier's differential gain over its common-mode gain
 */
public record FourElectrodes(Complex source, Complex input, Complex strayAdmittance, double rejection) {
    /** The contact impedances of the four leads. */
    public record Contacts(Complex currentHigh, Complex currentLow, Complex senseHigh, Complex senseLow) {}

    /** The amplifier's voltage over the source's nominal current. The network is a ladder, solved from its grounded end. */
    public Complex reading(Complex tissue, Contacts contacts) {
        Complex highSense = contacts.senseHigh.plus(input);
        Complex lowSense = contacts.senseLow.plus(input);
        Complex halfStray = strayAdmittance.times(0.5);
        Complex belowTissue = halfStray
                .plus(lowSense.reciprocal())
                .plus(contacts.currentLow.reciprocal())
                .reciprocal();
        Complex throughTissue = tissue.plus(belowTissue);
        Complex load = halfStray
                .plus(highSense.reciprocal())
                .plus(throughTissue.reciprocal())
                .reciprocal();
        Complex highEnd =
                load.times(source).over(source.plus(contacts.currentHigh).plus(load));
        Complex lowEnd = highEnd.times(belowTissue).over(throughTissue);
        Complex plus = highEnd.times(input).over(highSense);
        Complex minus = lowEnd.times(input).over(lowSense);
        return plus.minus(minus).plus(plus.plus(minus).times(0.5 / rejection));
    }
}
