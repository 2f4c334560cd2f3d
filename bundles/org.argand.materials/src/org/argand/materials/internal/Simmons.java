package org.argand.materials.internal;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.argand.core.Physics;
import org.argand.core.Unit;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Run;

/** Tunnelling across one gap d at low voltage: R = h²·d/(A·e²·p)·exp(4π·d·p/h), with p = √(2mλ) for the barrier λ. */
record Simmons(double areaSquareMetres, double barrierEv) {
    static final Setting<Double> RADIUS = Setting.number(
                    "radius", Unit.METRE, "The radius of the junction's cross-section")
            .between(1e-11, 1)
            .usually(1e-11, 1e-4)
            .byDefault("3.75 nm")
            .labelled("Junction radius");
    static final Setting<Double> BARRIER = Setting.number("barrier", Unit.ELECTRONVOLT, "The barrier's height")
            .between(1e-3, 20)
            .byDefault("0.5")
            .labelled("Barrier height")
            .shownIn("eV");

    static Simmons of(Run run) {
        return new Simmons(Math.PI * Math.pow(run.get(RADIUS), 2), run.get(BARRIER));
    }

    private double logResistance(double gapMetres) {
        double momentum = Math.sqrt(2 * Physics.ELECTRON_MASS * barrierEv * Physics.ELEMENTARY_CHARGE);
        return Math.log(Math.pow(Physics.PLANCK / Physics.ELEMENTARY_CHARGE, 2)
                        * gapMetres
                        / (areaSquareMetres * momentum))
                + 4 * Math.PI * gapMetres * momentum / Physics.PLANCK;
    }

    double resistance(double gapMetres) {
        return Math.exp(logResistance(gapMetres));
    }

    /** The gap in metres that has this resistance. */
    double gap(double resistanceOhm) {
        return Math.exp(new BrentSolver(1e-13)
                .solve(1000, logGap -> logResistance(Math.exp(logGap)) - Math.log(resistanceOhm), -600, 0));
    }
}
