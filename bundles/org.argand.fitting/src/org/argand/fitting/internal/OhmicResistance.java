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
        result.value(
                        "ohmic_resistance",
                        "Ohmic resistance, fitted " + resistors.getFirst().name(),
                        fit.quantity(resistors.getFirst().name()))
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

    private static List<Node.Element> inSeries(Circuit circuit, Set<String> symbols) {
        List<Node> members = circuit.root() instanceof Node.Series series ? series.children() : List.of();
        return Parts.elements(circuit.root()).stream()
                .filter(element -> symbols.contains(element.symbol()) && members.contains(element))
                .toList();
    }
}
