package org.argand.fitting.internal.anatomy;

import java.util.List;
import org.argand.core.circuit.SampleKind.Role;

/**
 * How much a circuit asks a reader to believe, in parameters. A further process is a larger claim than an exponent, leads
 * are no claim about the sample at all, and some forms usually only make up for a wrong structure.
 */
public final class Complexity {
    /** A process costs so much, besides its parameters. */
    private static final double ARC = 1.5;

    private static final double TAIL = 1;
    private static final double PARAMETER = 0.5;

    /** Far more than the parameter that it saves, so a series resistance stays wherever the data can see one. A curve that crosses the real axis shows one for sure, so there it counts twice. */
    private static final double NO_SERIES_RESISTANCE = 3.5;

    /** Of an element that belongs to no known part. */
    private static final double UNEXPLAINED_PARAMETER = 1.5;

    private static final double AWKWARD = 1;

    /** A process with less than this share of all processes' resistance can hardly be seen. */
    private static final double TINY = 0.03;

    private Complexity() {}

    /** @param seriesExpected whether such samples have a series resistance that can be seen */
    public static double of(Anatomy anatomy, double[] values, SpectrumShape data, boolean seriesExpected) {
        int explained =
                anatomy.parts().stream().mapToInt(PhysicalPart::parameters).sum();
        int slow = anatomy.count(Role.DIFFUSION) + anatomy.count(Role.BLOCKING) + anatomy.count(Role.PORE);
        List<PhysicalPart> processes =
                anatomy.parts().stream().filter(PhysicalPart::closes).toList();
        double total = processes.stream()
                .mapToDouble(part -> Math.abs(part.resistance(values)))
                .sum();
        long tiny = processes.stream()
                .filter(part -> Math.abs(part.resistance(values)) < TINY * total)
                .count();
        boolean explicit = anatomy.count(Role.SERIES) == 1 && anatomy.count(Role.STRAY) == 0;
        return anatomy.parts().stream()
                        .mapToDouble(part -> cost(part) + AWKWARD * oddities(part, values, data))
                        .sum()
                + UNEXPLAINED_PARAMETER * (values.length - explained)
                + (explicit || !seriesExpected && !data.inductiveTop() && anatomy.count(Role.STRAY) == 0
                        ? 0
                        : NO_SERIES_RESISTANCE * (data.inductiveTop() ? 2 : 1))
                + AWKWARD
                        * (tiny
                                + Math.max(0, processes.size() - 2)
                                + Math.max(0, slow - 1)
                                + (hasSlowPartInFastArc(anatomy, values) ? 1 : 0));
    }

    private static double cost(PhysicalPart part) {
        double process = switch (part.role()) {
            case LEADS -> 0;
            case SERIES -> PARAMETER;
            case STRAY -> ARC + AWKWARD * (part.parameters() - 1) * 2;
            case ARC, LOOP -> ARC;
            case DIFFUSION -> part.closes() ? ARC + PARAMETER : TAIL;
            case BLOCKING -> TAIL;
            case PORE -> TAIL - PARAMETER;
        };
        // Written as one element, an arc hides its capacitance.
        process += part.role() == Role.ARC && part.elements().size() == 1 ? PARAMETER : 0;
        return process + PARAMETER * part.parameters();
    }

    /** An arc flatter than diffusion, a process that peaks outside the sweep, a pore whose wall does not block, and a blocking part inside an arc. */
    private static double oddities(PhysicalPart part, double[] values, SpectrumShape data) {
        double hertz = part.frequency(values);
        double decadesOutside = Math.log10(Math.max(data.lowHz() / hertz, hertz / data.topHz()));
        return (part.role() == Role.ARC && part.exponent(values) < 0.5 ? 1 : 0)
                + (part.closes() && decadesOutside > 0 ? 1 + decadesOutside : 0)
                + (part.role() == Role.PORE && part.exponent(values) < Anatomy.BLOCKING_EXPONENT ? 2 : 0)
                + (part.depth() > 0 && (part.role() == Role.BLOCKING || part.role() == Role.PORE) ? 1 : 0);
    }

    /** Diffusion belongs behind the slowest arc. Behind a faster one it fits as well, and misleads. */
    private static boolean hasSlowPartInFastArc(Anatomy anatomy, double[] values) {
        List<PhysicalPart> parts = anatomy.parts();
        for (int k = 1; k < parts.size(); k++) {
            PhysicalPart part = parts.get(k);
            PhysicalPart host = parts.get(k - 1);
            if (part.depth() > host.depth()
                    && anatomy.with(Role.ARC).stream()
                            .anyMatch(arc -> !arc.equals(part)
                                    && arc.frequency(values) < host.frequency(values)
                                    && !(part.closes() && arc.frequency(values) < part.frequency(values)))) {
                return true;
            }
        }
        return false;
    }
}
