package org.argand.fitting.internal.answer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.argand.circuit.Node;
import org.argand.core.Complex;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.circuit.SampleKind.Role;
import org.argand.fitting.CircuitChoice;
import org.argand.fitting.FitResult;
import org.argand.fitting.internal.anatomy.Anatomy;
import org.argand.fitting.internal.anatomy.PhysicalPart;

/** A fit read as physical parts, and the quantities that follow. One that the circuit does not have is NaN. */
public final class FitAnatomy {
    /** So slow that every part has reached its limit. */
    private static final Complex STEADY = Complex.real(1e-40);

    private final FitResult fit;
    private final Anatomy anatomy;
    private final List<PhysicalPart> processes;
    private final Set<String> tails = new HashSet<>();
    private final List<PhysicalPart> seriesParts = new ArrayList<>();
    private final boolean hasSeries;
    private final double inflation;
    private final double largestOhm;

    private FitAnatomy(FitResult fit) {
        this.fit = fit;
        double[] values = fit.values();
        Spectrum data = fit.data().sorted();
        Spectrum model = fit.model().sorted();
        anatomy = Anatomy.of(fit.circuit(), values, data.frequencyHz(data.size() - 1));
        List<PhysicalPart> closing = new ArrayList<>();
        for (PhysicalPart part : anatomy.parts()) {
            if (part.closes()) {
                closing.add(part);
            }
            if (part.isTail()) {
                tails.add(part.first().name());
            }
            if (part.role() == Role.SERIES || part.role() == Role.LOOP && part.depth() == 0) {
                seriesParts.add(part);
            }
        }
        processes = PhysicalPart.fastestFirst(closing, values);
        hasSeries = anatomy.count(Role.SERIES) > 0;
        List<Complex> residuals = new ArrayList<>(data.size());
        double largest = 0;
        for (int i = 0; i < data.size(); i++) {
            Complex measured = data.impedance(i);
            residuals.add(model.impedance(i).over(measured).plus(-1));
            largest = Math.max(largest, measured.abs());
        }
        inflation = CircuitChoice.inflation(residuals);
        largestOhm = largest;
    }

    public static FitAnatomy of(FitResult fit) {
        return new FitAnatomy(fit);
    }

    public FitResult fit() {
        return fit;
    }

    public Anatomy anatomy() {
        return anatomy;
    }

    /** The arcs, and diffusion that closes like one, from the fastest to the slowest. */
    public List<PhysicalPart> processes() {
        return processes;
    }

    public boolean hasTail() {
        return !tails.isEmpty();
    }

    /** What is left at high frequencies, leads aside. A slow R ‖ L in series keeps its resistance there. */
    double seriesResistance(double[] values) {
        double sum = hasSeries ? 0 : Double.NaN;
        for (PhysicalPart part : seriesParts) {
            sum += part.resistance(values);
        }
        return sum;
    }

    /** The resistance to direct current beyond the series resistance, without any tail that never closes. */
    double polarisationResistance(double[] values) {
        if (processes().isEmpty() && anatomy.unexplained().isEmpty()) {
            return Double.NaN;
        }
        double series = seriesResistance(values);
        double total = steady(fit.circuit().root(), values);
        // An element of unknown meaning may never close, or, like a coil, fall to nothing.
        double beyond = total - (Double.isNaN(series) ? 0 : series);
        boolean known = anatomy.unexplained().isEmpty()
                || Math.abs(beyond) < 2 * largestOhm && Math.abs(beyond) > 1e-6 * largestOhm && !Double.isNaN(series);
        return known ? beyond : Double.NaN;
    }

    private double steady(Node node, double[] values) {
        if (node instanceof Node.Element element) {
            return tails.contains(element.name())
                    ? 0
                    : fit.circuit().impedance(element, STEADY, values).re();
        }
        boolean series = node instanceof Node.Series;
        double sum = 0;
        for (Node child : node.children()) {
            sum += series ? steady(child, values) : 1 / steady(child, values);
        }
        return series ? sum : 1 / sum;
    }

    /** With a standard error that is widened where the residuals follow a curve, and so tell less than their number. */
    Value.Quantity derived(Unit unit, ToDoubleFunction<double[]> function) {
        return CircuitChoice.widened(fit.estimates().derived(unit, function), inflation);
    }
}
