package org.argand.fitting.internal.anatomy;

import java.util.Set;
import java.util.stream.IntStream;
import org.argand.circuit.Circuit;
import org.argand.circuit.CircuitParameter;
import org.argand.core.circuit.SampleKind.Role;

/** Whether a fit's values could be those of a real sample. */
public final class Plausibility {
    /** With a lower exponent a CPE is nearly a resistor, and only bends the curve. */
    private static final double LEAST_EXPONENT = 0.33;

    private static final double LEAST_LEAD_EXPONENT = 0.5;

    /** A metre of cable has about 1 µH, and an instrument's delay can pass for some more. */
    private static final double MOST_LEAD_HENRY = 1e-3;

    private static final double LEAST_FARAD = 1e-14;
    private static final double MOST_FARAD = 1e7;

    /** A resistance this many times the largest |Z| lies too far beyond the data to have been measured. */
    private static final double FAR_BEYOND = 300;

    private Plausibility() {}

    /** Whether a value is absurd, or an inductor that is neither lead nor loop stands where nothing is inductive. */
    public static boolean isAbsurd(Circuit circuit, Anatomy anatomy, double[] values, SpectrumShape data) {
        boolean idleInductor = !data.coil()
                && !data.loop()
                && !data.inductiveTop()
                && anatomy.unexplained().stream()
                        .anyMatch(element -> Set.of("L", "La").contains(element.symbol()));
        return idleInductor
                || IntStream.range(0, values.length)
                        .anyMatch(i -> isAbsurd(circuit.parameters().get(i), values[i], data));
    }

    private static boolean isAbsurd(CircuitParameter parameter, double value, SpectrumShape data) {
        return switch (parameter.declared().name()) {
            case "n", "alpha" ->
                value < ("La".equals(parameter.element().symbol()) ? LEAST_LEAD_EXPONENT : LEAST_EXPONENT);
            case "R" -> Math.abs(value) > FAR_BEYOND * data.largestOhm();
            default -> false;
        };
    }

    /** Whether a part has a size that none has in a laboratory, or is a loop that the data do not show. */
    public static boolean isFarFetched(Anatomy anatomy, double[] values, SpectrumShape data) {
        return anatomy.parts().stream()
                .anyMatch(part -> Math.abs(part.capacitance(values)) < LEAST_FARAD
                        || part.capacitance(values) > MOST_FARAD
                        || part.role() == Role.LOOP && !data.loop()
                        || part.role() == Role.LEADS && !data.coil() && !isLead(part, values, data));
    }

    /** Leads have losses only as far as the data can show them. */
    private static boolean isLead(PhysicalPart lead, double[] values, SpectrumShape data) {
        return lead.inductance(values, data.topHz()) <= MOST_LEAD_HENRY
                && (data.inductiveTop() || lead.parameters() == 1);
    }
}
