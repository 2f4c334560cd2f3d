package org.argand.bioimpedance.internal;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.argand.circuit.Circuit;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.workflow.Context;
import org.argand.fitting.CircuitFit;
import org.argand.fitting.FitResult;

/**
 * Cole's tissue model, Z = R∞ + (R0 − R∞)/(1 + (jf/fc)^α), and what follows from it in Fricke's circuit: Re in parallel
 * with Ri and Cm in series.
 */
record ColeFit(FitResult fit) {
    private static final int R_INFINITY = 0;
    private static final int DROP = 1;
    private static final int TAU = 2;
    private static final int ALPHA = 3;
    private static final Map<String, String> MEANINGS = Map.of(
            "R1", "Rinf", "Zarc1_0", "dR", "Zarc1_1", "tau", "Zarc1_2", "alpha", "CPE1_0", "Qel", "CPE1_1", "nel", "C1",
            "Cstray");

    /**
     * Fits a spectrum.
     *
     * @param polarisation adds a CPE in series, for the electrodes
     * @param hook adds a capacitance across everything, for the leads
     */
    static ColeFit of(Spectrum spectrum, boolean polarisation, boolean hook, Context context) {
        // R∞ is not named R0 here, which in Cole's terms is the other end of the arc.
        String series = polarisation ? "R1-Zarc1-CPE1" : "R1-Zarc1";
        Circuit circuit = Circuit.parse(hook ? "p(" + series + ",C1)" : series, context.catalog());
        return new ColeFit(CircuitFit.of(circuit).in(context).fit(spectrum));
    }

    /** The fit, with each parameter's meaning. */
    FittedCircuit fitted() {
        FittedCircuit plain = fit.fitted();
        return new FittedCircuit(
                plain.circuit(),
                plain.model(),
                plain.estimates().stream()
                        .map(one -> new FittedCircuit.Estimate(
                                one.name(),
                                MEANINGS.getOrDefault(one.name(), ""),
                                one.value(),
                                one.stderr(),
                                one.unit(),
                                one.status()))
                        .toList(),
                plain.chi2(),
                plain.bic(),
                plain.frequenciesHz());
    }

    private Value.Quantity derived(Unit unit, ToDoubleFunction<double[]> formula) {
        return fit.estimates().derived(unit, formula);
    }

    /** R0, which is also the extracellular resistance. */
    Value.Quantity r0() {
        return derived(Unit.OHM, p -> p[R_INFINITY] + p[DROP]);
    }

    Value.Quantity rInfinity() {
        return fit.estimates().quantity(R_INFINITY);
    }

    Value.Quantity fc() {
        return derived(Unit.HERTZ, p -> 1 / (2 * Math.PI * p[TAU]));
    }

    Value.Quantity alpha() {
        return fit.estimates().quantity(ALPHA);
    }

    /** Ri = R0·R∞/(R0 − R∞). */
    Value.Quantity intracellular() {
        return derived(Unit.OHM, p -> (p[R_INFINITY] + p[DROP]) * p[R_INFINITY] / p[DROP]);
    }

    /** Cm = 1/(2π·fc·(Re + Ri)), the capacitor that gives the same fc; Re + Ri = R0²/(R0 − R∞). */
    Value.Quantity membraneCapacitance() {
        return derived(Unit.FARAD, p -> p[TAU] * p[DROP] / Math.pow(p[R_INFINITY] + p[DROP], 2));
    }

    /** The largest relative difference from another fit, among R0, R∞, fc and α. */
    double differenceFrom(ColeFit other) {
        return DoubleStream.of(
                        other.r0().value() / r0().value(),
                        other.rInfinity().value() / rInfinity().value(),
                        other.fc().value() / fc().value(),
                        other.alpha().value() / alpha().value())
                .map(ratio -> Math.abs(ratio - 1))
                .max()
                .orElseThrow();
    }
}
