package org.argand.circuit.internal.elements;

/**
 * A uniform transmission line that is entered on one rail and left on the other at the far end. With the rails' whole
 * impedances X₁ and X₂, the whole interface's ζ, S = X₁ + X₂, P = X₁X₂/S and x = √(S/ζ):
 * Z = P·(1 + 2/(x·sinh x)) + (S − 2P)·coth(x)/x. It is evaluated as S·coth(x)/x + P·(1 − tanh(x/2)/(x/2)), which cannot
 * overflow.
 */
final class TwoRails {
    final Register first = new Register();
    final Register second = new Register();
    final Register crossing = new Register();
    final Register impedance = new Register();
    final Register byFirst = new Register();
    final Register bySecond = new Register();
    final Register byCrossing = new Register();

    private final DiffusionShapes shapes = new DiffusionShapes();
    private final Register sum = new Register();
    private final Register parallel = new Register();
    private final Register u = new Register();
    private final Register open = new Register();
    private final Register openSlope = new Register();
    private final Register through = new Register();
    private final Register throughSlope = new Register();

    /** From the two rails and the crossing, computes the impedance and, if wanted, its derivatives by those three. */
    void solve(boolean derivatives) {
        sum.set(first).plus(second);
        if (sum.re() == 0 && sum.im() == 0) {
            impedance.set(crossing);
            byFirst.set(1.0 / 3, 0);
            bySecond.set(1.0 / 3, 0);
            byCrossing.set(1, 0);
            return;
        }
        parallel.set(first).over(sum).times(second);
        shapes.slab(u.set(sum).over(crossing), open, openSlope);
        shapes.transmissive(u.times(0.25), through, throughSlope);
        through.times(-1).plus(1);
        impedance.set(sum).times(open).plus(u.set(parallel).times(through));
        if (derivatives) {
            // The derivative by ln(x²), which both rails and the crossing move.
            openSlope.times(sum).minus(throughSlope.times(parallel));
            byCrossing.set(openSlope).over(crossing).times(-1);
            open.plus(openSlope.over(sum));
            byFirst.set(u.set(second).over(sum)).times(u).times(through).plus(open);
            bySecond.set(u.set(first).over(sum)).times(u).times(through).plus(open);
        }
    }
}
