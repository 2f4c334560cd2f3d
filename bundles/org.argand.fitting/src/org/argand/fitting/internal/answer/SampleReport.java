package org.argand.fitting.internal.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.argand.circuit.Node;
import org.argand.core.Si;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.Value;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.circuit.SampleKind;
import org.argand.core.circuit.SampleKind.Role;
import org.argand.core.workflow.Result;
import org.argand.fitting.FitResult;
import org.argand.fitting.internal.anatomy.Anatomy;
import org.argand.fitting.internal.anatomy.PhysicalPart;

/** What a fit says about the sample: sentences for the answer, the two resistances, and a table of the processes. */
public final class SampleReport {
    /** With a larger rms misfit a circuit only outlines the data. */
    private static final double ROUGH = 0.03;

    private static final double HOPELESS = 0.15;
    private static final List<String> NUMBERS = List.of("no", "one", "two", "three", "four", "five", "six");

    private final FitAnatomy reading;
    private final Consensus consensus;
    private final Meanings meanings;

    /** @param rivals other fits of the same points that the data do not rule out */
    public SampleReport(FitResult fit, List<FitResult> rivals, Optional<SampleKind> kind) {
        reading = FitAnatomy.of(fit);
        consensus = new Consensus(reading, rivals);
        meanings = new Meanings(reading, kind);
    }

    /** The fit, with an alias for each parameter. */
    public FittedCircuit fitted() {
        return meanings.fitted();
    }

    /** What each process's resistor stands for, such as "R1 stands for bulk". */
    public String legend() {
        return Wording.list(reading.processes().stream()
                .map(part -> part.first().name() + " stands for " + meanings.label(part))
                .toList());
    }

    /** How well which circuit fits, and the resistances that follow. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>(List.of(description()));
        if (reading.fit().misfit() <= HOPELESS) {
            resistances().ifPresent(sentences::add);
        }
        return sentences;
    }

    private String description() {
        double misfit = reading.fit().misfit();
        String size = misfit < 1e-5 ? "exactly" : "to " + Si.format(100 * misfit, Unit.PERCENT, 2) + " (rms)";
        String verb = misfit > HOPELESS
                ? " does not describe the data: it misses them by " + Si.format(100 * misfit, Unit.PERCENT, 2)
                        + " (rms)"
                : " describes the data " + (misfit > ROUGH ? "only roughly, " : "") + size;
        List<String> parts = parts();
        return reading.fit().circuit().root() + verb
                + (parts.isEmpty() || misfit > HOPELESS ? "" : ", with " + Wording.list(parts)) + ".";
    }

    private List<String> parts() {
        Anatomy anatomy = reading.anatomy();
        List<String> parts = new ArrayList<>();
        if (!anatomy.unexplained().isEmpty()) {
            return parts;
        }
        for (Role role : Role.values()) {
            List<PhysicalPart> found =
                    role == Role.ARC ? anatomy.arcs(reading.fit().values()) : anatomy.with(role);
            if (!found.isEmpty()) {
                List<String> known = new ArrayList<>();
                for (PhysicalPart part : found) {
                    if (role == Role.ARC && meanings.isInterpreted(part)) {
                        known.add(meanings.label(part));
                    }
                }
                parts.add(noun(role, found) + (known.isEmpty() ? "" : " (" + String.join("; ", known) + ")"));
            }
        }
        return parts;
    }

    private String noun(Role role, List<PhysicalPart> found) {
        int count = found.size();
        return switch (role) {
            case LEADS -> reading.anatomy().parts().size() <= count + 1 ? "an inductance" : "inductive leads";
            case STRAY -> "a stray capacitance";
            case SERIES -> "a series resistance";
            case ARC ->
                (count < NUMBERS.size() ? NUMBERS.get(count) : String.valueOf(count))
                        + (count == 2 && reading.anatomy().isNested() ? " nested" : "")
                        + (count == 1 ? " arc" : " arcs")
                        + (found.stream()
                                        .anyMatch(arc ->
                                                arc.resistance(reading.fit().values()) < 0)
                                ? " (one with a negative resistance)"
                                : "");
            case DIFFUSION -> "CPE".equals(found.getFirst().first().symbol()) ? "a diffusion-like tail" : "diffusion";
            case PORE -> "pores";
            case BLOCKING -> "a blocking surface";
            case LOOP -> "an inductive loop";
        };
    }

    private Optional<String> resistances() {
        List<String> clauses = new ArrayList<>();
        Value.Quantity series = consensus.seriesResistance();
        Value.Quantity polarisation = consensus.polarisationResistance();
        if (!Double.isNaN(series.value())) {
            clauses.add("the series resistance is " + Wording.quantity(series));
        }
        if (!Double.isNaN(polarisation.value())) {
            if (Double.isNaN(series.value())) {
                clauses.add("no series resistance is told apart");
            }
            boolean open = !reading.processes().isEmpty()
                    && reading.processes().getLast().frequency(reading.fit().values())
                            < reading.fit().data().minFrequencyHz();
            clauses.add("the polarisation resistance" + (reading.hasTail() ? ", without the tail," : "") + " is "
                    + Wording.quantity(polarisation)
                    + (open ? ", extrapolated from an arc that peaks below the sweep" : ""));
        }
        for (PhysicalPart pore : reading.anatomy().with(Role.PORE)) {
            clauses.add("the pores' resistance is " + Wording.quantity(reading.derived(Unit.OHM, pore::resistance)));
        }
        return Optional.of(Wording.list(clauses))
                .filter(text -> !text.isEmpty())
                .map(text -> text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) + ".");
    }

    /** Adds the resistances and the table of processes, and a warning if a rival disagrees on them. */
    public void addTo(Result.Builder result) {
        result.value("series_resistance", "Series resistance ± spread", consensus.seriesResistance())
                .value(
                        "polarisation_resistance",
                        "Polarisation resistance ± spread",
                        consensus.polarisationResistance())
                .value("misfit", "Misfit, rms / |Z|", reading.fit().misfit(), Unit.NONE);
        Table.Builder table = Table.builder(
                        "processes", "Processes, ± a spread that allows for the misfit and for rival circuits")
                .column("process", "Process")
                .column("elements", "Elements")
                .column("resistance_ohm", "Resistance", Unit.OHM)
                .column("frequency_hz", "Frequency", Unit.HERTZ)
                .column("capacitance_f", "Capacitance", Unit.FARAD);
        List<Consensus.Process> processes = consensus.processes();
        for (Consensus.Process process : processes) {
            table.row(
                    meanings.label(process.part()),
                    names(process.part()),
                    process.resistance(),
                    process.frequency(),
                    process.capacitance());
        }
        if (!processes.isEmpty()) {
            result.table(table.build());
        }
        consensus
                .disagreement()
                .ifPresent(
                        text -> result.warning(
                                "The data cannot decide: " + text
                                        + ". The spreads cover both. Choose by what you know of the sample, or measure a wider range."));
        consensus
                .otherSplit()
                .filter(text -> consensus.disagreement().isEmpty())
                .ifPresent(text ->
                        result.info("How the polarisation is shared among the processes depends on the circuit: " + text
                                + ". The spreads cover both."));
    }

    private static String names(PhysicalPart part) {
        StringJoiner names = new StringJoiner(", ");
        for (Node.Element element : part.elements()) {
            names.add(element.name());
        }
        return names.toString();
    }
}
