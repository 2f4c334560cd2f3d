package org.argand.workbench.internal.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.circuit.Node;
import org.argand.core.Complex;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;

/** What each element, and each part in series, adds to a circuit's impedance. */
public final class ElementShares {
    private final Circuit circuit;
    private final double[] values;
    private final double[] frequenciesHz;

    public ElementShares(Circuit circuit, double[] values, double[] frequenciesHz) {
        this.circuit = circuit;
        this.values = values.clone();
        this.frequenciesHz = Arrays.stream(frequenciesHz).sorted().toArray();
    }

    /**
     * A curve for each element. Its share is Zₑ·(Iₑ/I)²/Z, where Iₑ is the current through it; that is also ∂ln Z/∂ln Zₑ, and
     * the shares add up to 1. They are complex, so the plot has their moduli, scaled to add up to 100 %. An element with
     * sub-circuits counts as one.
     */
    public Plot plot() {
        Map<String, double[]> curves = new LinkedHashMap<>();
        for (int i = 0; i < frequenciesHz.length; i++) {
            Map<String, Double> shares = new LinkedHashMap<>();
            share(circuit.root(), 1, i, shares);
            double sum =
                    shares.values().stream().mapToDouble(Double::doubleValue).sum();
            for (Map.Entry<String, Double> share : shares.entrySet()) {
                curves.computeIfAbsent(share.getKey(), name -> new double[frequenciesHz.length])[i] =
                        100 * share.getValue() / sum;
            }
        }
        return Plot.of(
                "shares",
                "Each element's share of Z",
                Axis.FREQUENCY,
                Axis.linear("Share", Unit.PERCENT),
                curves.entrySet().stream()
                        .map(curve -> Series.line(curve.getKey(), frequenciesHz, curve.getValue()))
                        .toList());
    }

    private void share(Node node, double share, int point, Map<String, Double> shares) {
        if (node instanceof Node.Element element) {
            shares.put(element.name(), share);
            return;
        }
        double whole = impedance(node, point).abs();
        for (Node member : node.children()) {
            double own = impedance(member, point).abs();
            double ratio = node instanceof Node.Series ? own / whole : whole / own;
            // A shorted group has no share to hand on.
            share(member, Double.isFinite(ratio) ? share * ratio : 0, point, shares);
        }
    }

    /**
     * Each part in series by itself in the Nyquist plane, moved along the real axis by the resistances of the faster parts,
     * so that its arc lies under its stretch of the whole curve. A circuit of one part has none.
     */
    public List<Series> parts() {
        List<Series> curves = new ArrayList<>();
        if (!(circuit.root() instanceof Node.Series series)) {
            return curves;
        }
        double offset = 0;
        for (Node part : series.children().stream()
                .sorted(Comparator.comparingInt(this::peak).reversed())
                .toList()) {
            double start = offset;
            String name = CircuitEdits.elements(part).map(Node.Element::name).collect(Collectors.joining(" "));
            offset += impedance(part, 0).re();
            curves.add(
                    peak(part) == frequenciesHz.length
                            ? Series.line(name, new double[] {start, offset}, new double[2])
                            : Series.of(
                                    name,
                                    Series.Style.LINE,
                                    points().mapToDouble(i ->
                                                    start + impedance(part, i).re())
                                            .toArray(),
                                    points().mapToDouble(
                                                    i -> -impedance(part, i).im())
                                            .toArray(),
                                    frequenciesHz));
        }
        return curves;
    }

    /** The point at which a part's reactance is largest; one past the highest frequency for a resistor. */
    private int peak(Node part) {
        return points().boxed()
                .filter(i -> impedance(part, i).im() != 0)
                .max(Comparator.comparingDouble(i -> Math.abs(impedance(part, i).im())))
                .orElse(frequenciesHz.length);
    }

    private IntStream points() {
        return IntStream.range(0, frequenciesHz.length);
    }

    private Complex impedance(Node part, int point) {
        return circuit.impedance(part, Complex.ofFrequency(frequenciesHz[point]), values);
    }
}
