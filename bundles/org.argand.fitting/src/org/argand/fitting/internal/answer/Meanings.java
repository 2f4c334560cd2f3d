package org.argand.fitting.internal.answer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.argand.circuit.CircuitParameter;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.circuit.SampleKind;
import org.argand.core.circuit.SampleKind.Meaning;
import org.argand.core.circuit.SampleKind.Role;
import org.argand.fitting.internal.anatomy.PhysicalPart;

/** What a fit's parts are called: by the kind of sample if that is known, and otherwise by their role and order. */
public final class Meanings {
    private final FitAnatomy reading;
    private final Map<PhysicalPart, Meaning> byPart = new IdentityHashMap<>();
    private final Set<PhysicalPart> interpreted = Collections.newSetFromMap(new IdentityHashMap<>());

    public Meanings(FitAnatomy reading, Optional<SampleKind> kind) {
        this.reading = reading;
        List<PhysicalPart> arcs = reading.anatomy().arcs(reading.fit().values());
        for (PhysicalPart part : reading.anatomy().parts()) {
            int place = Math.max(0, arcs.size() - 1);
            while (place > 0 && arcs.get(place) != part) {
                place--;
            }
            List<Meaning> declared = kind.isPresent() ? kind.get().meanings(part.role(), arcs.size()) : List.of();
            boolean known = declared.size() >= (part.role() == Role.ARC ? arcs.size() : 1);
            byPart.put(part, known ? declared.get(place) : plain(part.role(), place, arcs.size()));
            if (known) {
                interpreted.add(part);
            }
        }
    }

    private static Meaning plain(Role role, int place, int arcs) {
        return switch (role) {
            case LEADS -> meaning(role, "lead", "leads");
            case STRAY -> meaning(role, "stray", "stray capacitance");
            case SERIES -> meaning(role, "s", "series resistance");
            case DIFFUSION -> meaning(role, "d", "diffusion");
            case PORE -> meaning(role, "pore", "pores");
            case BLOCKING -> meaning(role, "block", "blocking surface");
            case LOOP -> meaning(role, "loop", "inductive loop");
            case ARC -> {
                if (arcs == 1) {
                    yield meaning(role, "p", "arc");
                }
                String speed = place == 0 ? "fast" : place == arcs - 1 ? "slow" : "mid" + (arcs > 3 ? place : "");
                yield meaning(role, speed, (speed.startsWith("mid") ? "middle" : speed) + " arc");
            }
        };
    }

    private static Meaning meaning(Role role, String alias, String label) {
        return new Meaning(role, alias, label, 0, Integer.MAX_VALUE);
    }

    public String label(PhysicalPart part) {
        Meaning meaning = byPart.get(part);
        return meaning == null ? part.first().name() : meaning.label();
    }

    /** Whether the part's name comes from the kind of sample. */
    public boolean isInterpreted(PhysicalPart part) {
        return interpreted.contains(part);
    }

    /** The fit with an alias, such as Rct, for each parameter that a named model has not given one. */
    public FittedCircuit fitted() {
        FittedCircuit fit = reading.fit().fitted();
        List<CircuitParameter> parameters = reading.fit().circuit().parameters();
        Set<String> taken = new HashSet<>();
        fit.estimates().forEach(estimate -> taken.addAll(Set.of(estimate.name(), " " + estimate.alias())));
        List<FittedCircuit.Estimate> named = new ArrayList<>();
        for (FittedCircuit.Estimate estimate : fit.estimates()) {
            String alias = estimate.alias().isEmpty() ? alias(parameters.get(named.size())) : estimate.alias();
            while (estimate.alias().isEmpty()
                    && !alias.isEmpty()
                    && (taken.contains(alias) || !taken.add(" " + alias))) {
                alias += "2";
            }
            named.add(new FittedCircuit.Estimate(
                    estimate.name(), alias, estimate.value(), estimate.stderr(), estimate.unit(), estimate.status()));
        }
        return new FittedCircuit(fit.circuit(), fit.model(), named, fit.chi2(), fit.bic(), fit.frequenciesHz());
    }

    private String alias(CircuitParameter parameter) {
        return byPart.entrySet().stream()
                .filter(entry -> entry.getKey().elements().contains(parameter.element()))
                .map(entry -> parameter.declared().name() + entry.getValue().alias())
                .findFirst()
                .orElse("");
    }
}
