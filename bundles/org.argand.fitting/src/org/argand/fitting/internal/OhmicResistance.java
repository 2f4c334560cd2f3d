package org.argand.fitting.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.argand.circuit.Circuit;
import org.argand.circuit.Node;
import org.argand.core.Complex;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.workflow.Result;
import org.argand.fitting.FitResult;

/**
 * Three numbers that are all called a cell's resistance, and that differ once its leads are inductive. They are given,
 * each under its own name, for a circuit with a resistor and an inductor in series whose curve crosses the real axis.
 */
final class OhmicResistance {
    private static final double KILOHERTZ = 1000;
    private static final double BEYOND_ANY_ARC_HZ = 1e24;

    private OhmicResistance() {}

    static void add(FitResult fit, Result.Builder result) {
        List<Node.Element> resistors = inSeries(fit.circuit(), Set.of("R"));
        if (resistors.size() != 1 || inSeries(fit.circuit(), Set.of("L", "La")).isEmpty()) {
            return;
        }
        double[] values = fit.values();
        DoubleFunction<Complex> model = frequency -> fit.circuit().impedance(Complex.ofFrequency(frequency), values);
        Spectrum curve = fit.model().sorted();
        int above = curve.size() - 1;
        while (above > 0 && curve.imaginary(above - 1) > 0) {
            above--;
        }
        if (above == 0 || curve.imaginary(above) <= 0) {
            return;
        }
        double crossing = crossing(model, curve.frequencyHz(above - 1), curve.frequencyHz(above));
        List<Node> resistive = resistiveAt(crossing, fit);
        result.value(
                        "ohmic_resistance",
                        "Ohmic resistance, fitted " + resistors.getFirst().name()
                                + (resistive.size() > 1 ? " and other parts' share" : ""),
                        resistive.size() > 1
                                ? fit.estimates()
                                        .derived(
                                                Unit.OHM,
                                                at -> resistive.stream()
                                                        .mapToDouble(part -> limit(part, fit.circuit(), at))
                                                        .sum())
                                : fit.quantity(resistors.getFirst().name()))
                .value(
                        "crossing_resistance",
                        "Z′ where the fit crosses the axis",
                        model.apply(crossing).re(),
                        Unit.OHM)
                .value("crossing_frequency", "Frequency of that crossing", crossing, Unit.HERTZ);
        if (curve.frequencyHz(0) <= KILOHERTZ && KILOHERTZ <= curve.frequencyHz(curve.size() - 1)) {
            result.value(
                    "resistance_1khz",
                    "Z′ of the fit at 1 kHz",
                    model.apply(KILOHERTZ).re(),
                    Unit.OHM);
        }
    }

    /** The bracket is widened a little, since rounding may put a point that lies on the axis on either side. */
    private static double crossing(DoubleFunction<Complex> model, double lowHz, double highHz) {
        return new BrentSolver(1e-9, 0, 0)
                .solve(1000, frequency -> model.apply(frequency).im(), lowHz * (1 - 1e-9), highHz * (1 + 1e-9));
    }

    /**
     * The parts in series that keep a resistance at high frequencies, and have mostly reached it at the crossing. A slow
     * inductive loop, written as R parallel to L, is one. Lossy leads have that form too, but are still an inductance there.
     */
    private static List<Node> resistiveAt(double crossingHz, FitResult fit) {
        Circuit circuit = fit.circuit();
        double[] values = fit.values();
        Complex s = Complex.ofFrequency(crossingHz);
        double negligible = 1e-3 * circuit.impedance(s, values).re();
        List<Node> resistive = new ArrayList<>();
        for (Node part : circuit.root().children()) {
            double limit = limit(part, circuit, values);
            if (part instanceof Node.Element element && element.symbol().equals("R")
                    || limit > negligible && circuit.impedance(part, s, values).re() > limit / 2) {
                resistive.add(part);
            }
        }
        return resistive;
    }

    private static double limit(Node part, Circuit circuit, double[] values) {
        return circuit.impedance(part, Complex.ofFrequency(BEYOND_ANY_ARC_HZ), values)
                .re();
    }

    private static List<Node.Element> inSeries(Circuit circuit, Set<String> symbols) {
        List<Node.Element> found = new ArrayList<>();
        for (Node member : circuit.root() instanceof Node.Series series ? series.children() : List.<Node>of()) {
            if (member instanceof Node.Element element && symbols.contains(element.symbol())) {
                found.add(element);
            }
        }
        return found;
    }
}
