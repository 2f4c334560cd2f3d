package org.argand.workbench.internal.circuit;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.argand.core.UsageException;
import org.argand.core.workflow.Context;
import org.argand.project.Dataset;
import org.argand.project.Item;
import org.argand.project.ProjectDocument;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.session.Task;

/** What the buttons that fit do. The work runs in the background, and its fits are stored as one step of the undo history. */
public final class FitRuns {
    private static final String KIND = "org.argand.workbench.kind";
    private static final String SEPARATELY = "org.argand.workbench.fitSeparately";

    private final Session session;
    private final CircuitEditor circuits;
    /** By what each was asked, so that a second press does not start the same work again. */
    private final Map<FitPlan, Task> running = new HashMap<>();

    public FitRuns(Session session, CircuitEditor circuits) {
        this.session = session;
        this.circuits = circuits;
    }

    /** The id of the kind of sample that searches assume; empty for any. */
    public String kind() {
        return session.project().property(KIND).orElse("");
    }

    public void setKind(String kind) {
        session.edit("Choose Kind of Sample", editor -> editor.setProperty(KIND, kind.isEmpty() ? null : kind));
    }

    /** Whether spectra with the same set-up are fitted as a series, so that each parameter keeps its meaning. */
    public boolean fitsAsSeries() {
        return session.project().property(SEPARATELY).isEmpty();
    }

    public void setFitsAsSeries(boolean together) {
        session.edit(
                "Change How a Series Is Fitted", editor -> editor.setProperty(SEPARATELY, together ? null : "true"));
    }

    public boolean isRunning() {
        running.values().retainAll(session.tasks().running());
        return !running.isEmpty();
    }

    /**
     * Fits the shown circuit to the selected spectra; without a circuit, finds one for them all.
     *
     * @throws UsageException if the shown set-up is faulty, or no spectrum is selected
     */
    public void fit() {
        session.commitTyping();
        fitShownCircuit(session.selection().shown());
    }

    /** As {@link #fit}, for all ticked spectra. If the shown one is new, those without a circuit get the commonest set-up of the others. */
    public void fitAll() {
        session.commitTyping();
        List<Dataset> all = session.selection().series();
        Setups setups = setups();
        Optional<CircuitDraft> usual = all.stream()
                .map(setups::of)
                .filter(draft -> draft.circuit().isPresent())
                .collect(Collectors.groupingBy(CircuitDraft::settings, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .map(List::getFirst);
        if (usual.isPresent()
                && circuits.draft().text().isEmpty()
                && circuits.fit().isEmpty()) {
            fitEach(all, own -> own.text().isEmpty() ? taking(own, usual.get()) : own);
        } else {
            fitShownCircuit(all);
        }
    }

    /** Fits each ticked spectrum that has a circuit with that one. */
    public void refitAll() {
        session.commitTyping();
        Setups setups = setups();
        fitEach(
                session.selection().series().stream()
                        .filter(dataset -> !setups.of(dataset).text().isEmpty())
                        .toList(),
                own -> own);
    }

    private Setups setups() {
        return new Setups(session.project(), session.catalog());
    }

    private void fitShownCircuit(List<Dataset> spectra) {
        CircuitDraft shown = circuits.draft();
        shown.fault().ifPresent(fault -> {
            throw new UsageException(fault);
        });
        fitEach(spectra, own -> own.hasCircuitOf(shown) ? own : taking(own, shown));
    }

    /** A spectrum that has no set-up at all takes the other's options too. */
    private static CircuitDraft taking(CircuitDraft own, CircuitDraft other) {
        return own.isBlank() ? other : own.withCircuitOf(other);
    }

    private void fitEach(List<Dataset> spectra, UnaryOperator<CircuitDraft> setup) {
        if (spectra.isEmpty()) {
            throw new UsageException("There is no spectrum to fit; tick and select one in the table.");
        }
        Setups setups = setups();
        fitWith(spectra, dataset -> {
            CircuitDraft wanted = setup.apply(setups.of(dataset));
            // Unlike the search, an optimiser goes only downhill from where it starts.
            boolean local = !wanted.option(FitOption.OPTIMISER).equals(FitOption.OPTIMISER.usual());
            return session.project()
                    .currentFit(dataset)
                    .filter(fit -> local)
                    .map(fit -> wanted.startingFrom(fit.circuit()))
                    .orElse(wanted)
                    .settings();
        });
    }

    /** Fits spectra with the settings that the function gives for each. Either all of those have a circuit, or none has. */
    public void fitWith(List<Dataset> spectra, Function<Dataset, Map<String, String>> setup) {
        session.commitTyping();
        Selection selection = maskLeftOut(spectra);
        Map<Dataset, Map<String, String>> settings = new LinkedHashMap<>();
        selection.spectra().forEach(dataset -> settings.put(dataset, setup.apply(dataset)));
        if (!settings.isEmpty()) {
            start(new FitPlan(selection.project(), settings, kind(), fitsAsSeries()));
        }
    }

    private void start(FitPlan plan) {
        if (isRunning() && running.containsKey(plan)) {
            return;
        }
        ProjectDocument document = session.document();
        running.put(
                plan,
                session.tasks()
                        .start(
                                plan.title(),
                                task -> plan.run(Context.of(session.catalog()).withProgress(task), document),
                                this::report));
    }

    /** Masks the points that a search has found invalid, so that the next fit does without them too. */
    private Selection maskLeftOut(List<Dataset> spectra) {
        Setups setups = setups();
        Map<String, BitSet> masks = spectra.stream()
                .filter(dataset -> !setups.masked(dataset).equals(dataset.mask()))
                .collect(Collectors.toMap(Item::id, setups::masked));
        if (!masks.isEmpty()) {
            session.edit("Mask Left-Out Points", editor -> masks.forEach(editor::setMask));
        }
        return new Selection(session.project(), spectra.stream().map(Item::id).toList());
    }

    private void report(FitPlan.Report report) {
        session.say(report.summary());
        if (!report.failures().isEmpty()) {
            session.front().warn(String.join("\n", report.failures()));
        }
    }
}
