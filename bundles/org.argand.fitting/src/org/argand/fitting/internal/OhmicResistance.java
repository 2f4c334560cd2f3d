package org.argand.fitting.internal;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.argand.circuit.Circuit;
import org.argand.circuit.Node;
import org.argand.core.Complex;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.workflow.Result;
import org.argand.fitting.FitResult;
import org.argand.fitting.internal.spectrum.Parts;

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
        Spectrum curve = fit.curve();
        int above = curve.size() - 1;
        while (above > 0 && curve.imaginary(above - 1) > 0) {
            above--;
        }
        if (above == 0 || curve.imaginary(above) <= 0) {
            return;
        }
        double low = curve.frequencyHz(above - 1);
        double high = curve.frequencyHz(above);
        for (int halving = 0; halving < 24; halving++) {
            double middle = (low + high) / 2;
            if (model.apply(middle).im() > 0) {
                high = middle;
            } else {
                low = middle;
            }
        }
        List<Node> resistive = resistiveAt(low, fit);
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
                        model.apply(low).re(),
                        Unit.OHM)
                .value("crossing_frequency", "Frequency of that crossing", low, Unit.HERTZ);
        if (curve.minFrequencyHz() <= KILOHERTZ && KILOHERTZ <= curve.maxFrequencyHz()) {
            result.value(
                    "resistance_1khz",
                    "Z′ of the fit at 1 kHz",
                    model.apply(KILOHERTZ).re(),
                    Unit.OHM);
        }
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
        return circuit.root().children().stream()
                .filter(part ->
                        part instanceof Node.Element element && element.symbol().equals("R")
                                || limit(part, circuit, values) > negligible
                                        && circuit.impedance(part, s, values).re() > limit(part, circuit, values) / 2)
                .toList();
    }

    private static double limit(Node part, Circuit circuit, double[] values) {
        return circuit.impedance(part, Complex.ofFrequency(BEYOND_ANY_ARC_HZ), values)
                .re();
    }

    private static List<Node.Element> inSeries(Circuit circuit, Set<String> symbols) {
        List<Node> members = circuit.root() instanceof Node.Series series ? series.children() : List.of();
        return Parts.elements(circuit.root()).stream()
                .filter(element -> symbols.contains(element.symbol()) && members.contains(element))
                .toList();
    }
}
