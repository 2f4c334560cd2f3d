package org.argand.workbench.internal.circuit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.argand.core.UsageException;
import org.argand.core.circuit.FittedCircuit;
import org.argand.project.Dataset;
import org.argand.project.ParameterRow;
import org.argand.project.Project;
import org.argand.project.SpectrumFit;
import org.argand.project.StoredCircuit;
import org.argand.workbench.internal.session.Session;

/**
 * Edits the set-ups of the selected spectra. They live in the project, so each edit can be undone. Of several spectra one is
 * shown, and an edit changes the same thing in all.
 */
public final class CircuitEditor {
    private final Session session;
    private String lastAlone = "";
    private Optional<CircuitDraft> preview = Optional.empty();

    public CircuitEditor(Session session) {
        this.session = session;
        session.changes().add(() -> {
            List<Dataset> spectra = session.selection().shown();
            lastAlone = spectra.size() == 1 ? spectra.getFirst().id() : lastAlone;
        });
    }

    /** The spectrum whose set-up is shown. Of several it is the one last selected by itself, or else the first, with a circuit if possible. */
    public Optional<Dataset> spectrum() {
        List<Dataset> spectra = session.selection().shown();
        Project project = session.project();
        List<Dataset> alone = spectra.stream()
                .filter(dataset -> dataset.id().equals(lastAlone))
                .toList();
        List<List<Dataset>> preferred = List.of(alone, spectra);
        return preferred.stream()
                .flatMap(List::stream)
                .filter(dataset -> dataset.hasEditedSetup() && alone.contains(dataset)
                        || !project.setup(dataset)
                                .getOrDefault(CircuitDraft.CIRCUIT, "")
                                .isBlank())
                .findFirst()
                .or(() -> preferred.stream().flatMap(List::stream).findFirst());
    }

    /** The current fit of the {@linkplain #spectrum shown spectrum}. */
    public Optional<SpectrumFit> fit() {
        return spectrum().flatMap(session.project()::currentFit);
    }

    /** The shown set-up. */
    public CircuitDraft draft() {
        return spectrum().map(setups()::of).orElseGet(() -> parse(""));
    }

    /** The shown set-up with what is being typed or dragged. */
    public CircuitDraft previewed() {
        return preview.orElseGet(this::draft);
    }

    /** Has the plots show a draft, without making it a step of the undo history. */
    public void preview(Optional<CircuitDraft> typed) {
        if (typed.isPresent() || preview.isPresent()) {
            preview = typed;
            session.changes().fire();
        }
    }

    /** The shown parameters, with their values. */
    public List<ParameterLine> lines() {
        return ParameterLine.of(draft(), fit().map(SpectrumFit::circuit));
    }

    /** The known values as NAME=VALUE pairs, with every digit. */
    public String valuesSetting() {
        return lines().stream()
                .filter(line -> !Double.isNaN(line.value()))
                .map(line -> line.parameter().name() + "=" + line.value())
                .collect(Collectors.joining(","));
    }

    /** Of one of the shown parameters, over the other ticked spectra whose current fit has this circuit and determines it. */
    public OptionalDouble medianOfOthers(int index) {
        Optional<Dataset> shown = spectrum();
        CircuitDraft draft = draft();
        Project project = session.project();
        double[] values = session.selection().series().stream()
                .filter(dataset -> !shown.equals(Optional.of(dataset)))
                .flatMap(dataset -> project.currentFit(dataset).stream())
                .map(SpectrumFit::circuit)
                .filter(draft::isOf)
                .map(fit -> fit.estimates().get(index))
                .filter(estimate -> estimate.status() != FittedCircuit.Status.UNDETERMINED)
                .mapToDouble(FittedCircuit.Estimate::value)
                .sorted()
                .toArray();
        return values.length == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of((values[(values.length - 1) / 2] + values[values.length / 2]) / 2);
    }

    private Setups setups() {
        return new Setups(session.project(), session.catalog());
    }

    private CircuitDraft parse(String text) {
        return CircuitDraft.of(session.catalog(), Map.of(CircuitDraft.CIRCUIT, text));
    }

    /** Edits the circuit. Text that is no circuit yet is stored too, so that Fit refuses it and does not fit an earlier one. */
    public void setText(String label, String text) {
        session.commitTyping();
        CircuitDraft shown = draft();
        store(label, session.selection().shown(), own -> sharing(own, shown).withText(text.strip()));
    }

    /** Puts a circuit or a named model in place of the present one and its rules. */
    public void choose(String text) {
        replace(parse(text));
    }

    /** Takes a circuit that is kept in the project, with its values and limits. */
    public void choose(StoredCircuit kept) {
        replace(parse(kept.text()).withRows(kept.parameters()));
    }

    /** Takes a fit's circuit, with its values to start from, and the rules among the settings that it was made with. */
    public void adopt(FittedCircuit fit, Map<String, String> settings) {
        CircuitDraft given = CircuitDraft.of(session.catalog(), settings);
        CircuitDraft taken = (given.isOf(fit) ? given : parse(fit.circuit())).after(fit);
        boolean current = fit().map(SpectrumFit::circuit).equals(Optional.of(fit));
        replace(current ? taken : taken.startingFrom(fit));
    }

    void replace(CircuitDraft other) {
        session.commitTyping();
        store("Choose Circuit", session.selection().shown(), own -> own.withCircuitOf(other));
    }

    /**
     * Changes the rule of one of the shown parameters.
     *
     * @throws UsageException if a fit would refuse that
     */
    public void changeRule(String label, int index, UnaryOperator<ParameterRule> change) {
        changeCircuit(label, own -> own.with(index, change));
    }

    /** As {@link #changeOptions}, for a change that names the shown circuit's parameters. */
    void changeCircuit(String label, UnaryOperator<CircuitDraft> change) {
        session.commitTyping();
        CircuitDraft shown = draft();
        changeOptions(label, own -> change.apply(sharing(own, shown)));
    }

    /**
     * Changes what does not depend on the circuit, such as the weights.
     *
     * @throws UsageException if a fit would refuse that
     */
    public void changeOptions(String label, UnaryOperator<CircuitDraft> change) {
        session.commitTyping();
        store(label, session.selection().shown(), own -> {
            CircuitDraft changed = change.apply(own);
            FitRange.of(changed);
            Optional<String> fault = changed.fault();
            if (fault.isPresent() && own.fault().isEmpty()) {
                throw new UsageException(fault.get());
            }
            return changed;
        });
    }

    /** A set-up with the shown circuit. One that has it already keeps its own rules. */
    private static CircuitDraft sharing(CircuitDraft own, CircuitDraft shown) {
        return own.hasCircuitOf(shown) ? own : own.withCircuitOf(shown);
    }

    /** Gives spectra the shown set-up. Their masks stay their own. */
    public void copyTo(List<Dataset> others) {
        session.commitTyping();
        CircuitDraft shown = draft();
        store("Copy Set-up", others, own -> shown);
    }

    /** Has the selected spectra's set-ups follow their current fits again. */
    public void revert() {
        session.commitTyping();
        List<Dataset> fitted = session.selection().shown().stream()
                .filter(dataset -> session.project().currentFit(dataset).isPresent())
                .toList();
        session.edit("Restore Set-up", editor -> fitted.forEach(dataset -> editor.setSetup(dataset.id(), Map.of())));
    }

    /** Makes an earlier fit the current one, with its set-up. */
    public void makeCurrent(SpectrumFit fit) {
        session.edit(
                "Make Fit Current",
                editor -> editor.setCurrentFit(fit.dataset().id(), fit.result().id()));
    }

    private void store(String label, List<Dataset> spectra, UnaryOperator<CircuitDraft> change) {
        preview(Optional.empty());
        Setups setups = setups();
        Map<Map<String, String>, Map<String, String>> known = new HashMap<>();
        Map<String, Map<String, String>> changed = new LinkedHashMap<>();
        for (Dataset dataset : spectra) {
            CircuitDraft own = setups.of(dataset);
            Map<String, String> before = own.settings();
            Map<String, String> after =
                    known.computeIfAbsent(before, same -> change.apply(own).settings());
            if (!after.equals(before)) {
                changed.put(dataset.id(), after);
            }
        }
        if (!changed.isEmpty()) {
            session.edit(label, editor -> changed.forEach(editor::setSetup));
        }
    }

    /** Keeps the shown circuit in the project under a name, with its values and limits. */
    public void keep(String name) {
        session.commitTyping();
        String text = draft().text();
        List<ParameterRow> rows = lines().stream().map(ParameterLine::stored).toList();
        session.edit("Keep Circuit", editor -> editor.addCircuit(name, text, rows));
    }
}
