package org.argand.workbench.internal.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.core.Conditions;
import org.argand.core.Notice;
import org.argand.core.Si;
import org.argand.core.Unit;
import org.argand.core.circuit.FittedCircuit;
import org.argand.core.workflow.Provenance;
import org.argand.core.workflow.Result;
import org.argand.project.Dataset;
import org.argand.project.Editor;
import org.argand.project.Item;
import org.argand.project.ParameterRow;
import org.argand.project.Project;
import org.argand.project.SpectrumFit;
import org.argand.project.StoredCircuit;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Session;

/**
 * The circuit that is being worked on. It lives in the project, so each edit can be undone. Its text, values,
 * fixed parameters and limits are those of the selected spectrum's fit, until the user edits them for that spectrum.
 */
public final class CircuitEditor {
    /** The project's property that names the dataset for which the values were last edited. */
    private static final String EDITED_FOR = "org.argand.workbench.edited";

    private final Session session;
    private volatile String activeId = "";
    private Optional<CircuitDraft> preview = Optional.empty();
    private boolean startFromValues;

    public CircuitEditor(Session session) {
        this.session = session;
        session.changes()
                .add(() -> session.selection().items().stream()
                        .filter(StoredCircuit.class::isInstance)
                        .findFirst()
                        .ifPresent(selected -> activeId = selected.id()));
    }

    /** Those of the first selected spectrum, which tell whether the values are per area. */
    Conditions conditions() {
        return session.selection().spectra().stream()
                .findFirst()
                .map(Dataset::conditions)
                .orElse(Conditions.NONE);
    }

    private Optional<StoredCircuit> active(Project project) {
        return project.find(StoredCircuit.class, activeId)
                .or(() -> project.circuits().reversed().stream().findFirst());
    }

    public CircuitDraft draft() {
        return preview.orElseGet(() -> {
            CircuitDraft stored = storedDraft(session.project());
            return shownFit()
                    .map(fit -> (isEdited() ? stored : following(stored, fit)).withErrorsOf(fit.circuit()))
                    .orElse(stored);
        });
    }

    /** A spectrum shows the circuit that it was fitted with. The by-product of another workflow only fills an empty editor. */
    private CircuitDraft following(CircuitDraft stored, SpectrumFit fit) {
        return stored.text().isEmpty() || SpectrumFit.isPlainFit(fit.result())
                ? draftOf(session.project(), fit.circuit(), fit.settings())
                : stored.withSetUpOf(fit.circuit(), fit.settings());
    }

    private CircuitDraft storedDraft(Project project) {
        return active(project)
                .map(stored -> parse(stored.text(), stored.parameters()))
                .orElse(parse("", List.of()));
    }

    private CircuitDraft parse(String text, List<ParameterRow> entries) {
        return CircuitDraft.of(session.catalog(), text, entries);
    }

    /** The fit that is drawn with the one selected spectrum. */
    public Optional<SpectrumFit> shownFit() {
        return onlySpectrum().flatMap(session.selection()::shownFit);
    }

    /** What is to be said under the table while it shows a fit. A warning starts with its sign. */
    public List<String> verdict() {
        CircuitDraft draft = draft();
        List<String> sentences = new ArrayList<>();
        if (!isEdited()
                && draft.values().isPresent()
                && onlySpectrum().isPresent()
                && shownFit().filter(fit -> draft.isOf(fit.circuit())).isEmpty()) {
            sentences.add("⚠ These values are not fitted to this spectrum.");
        }
        shownFit().filter(fit -> draft.shows(fit.circuit())).ifPresent(fit -> {
            Result result = fit.own();
            double chi2 = fit.circuit().chi2(); // a fit in time has none
            sentences.add((Double.isNaN(chi2)
                            ? ""
                            : "χ² = " + Si.format(chi2, Unit.NONE) + " on "
                                    + fit.circuit().frequenciesHz().size() + " points; ")
                    + "± is one standard error.");
            int leftOut = fit.leftOut().cardinality();
            if (leftOut > 0) {
                sentences.add(leftOut + (leftOut == 1 ? " point is" : " points are")
                        + " left out, and the next fit masks " + (leftOut == 1 ? "it." : "them."));
            } else if (result.values().containsKey("verdict")) {
                sentences.add((result.text("verdict").equals("pass") ? "" : "⚠ ") + "Validation: "
                        + result.text("verdict") + ".");
            }
            if (fit.hasOtherMask()) {
                sentences.add("⚠ The mask has changed since; fit again.");
            }
            draft.rows().stream()
                    .filter(row -> !row.warning().isEmpty())
                    .collect(Collectors.groupingBy(
                            CircuitDraft.Row::warning,
                            TreeMap::new,
                            Collectors.mapping(CircuitDraft.Row::name, Collectors.joining(", "))))
                    .forEach((warning, names) -> sentences.add("⚠ " + names + ": " + warning + "."));
            if (result.notices().stream().anyMatch(notice -> notice.level() == Notice.Level.WARNING)) {
                sentences.add("⚠ The details have warnings.");
            }
        });
        return sentences;
    }

    private Optional<Dataset> onlySpectrum() {
        List<Dataset> spectra = session.selection().spectra();
        return spectra.size() == 1 ? Optional.of(spectra.getFirst()) : Optional.empty();
    }

    /** Whether the editor's own values, and not a fit's, are to be drawn with the selected spectrum. */
    public boolean isEdited() {
        Selection selection = session.selection();
        return preview.isPresent()
                || selection.ids().contains(activeId)
                || selection.results().isEmpty()
                        && onlySpectrum().map(Item::id).equals(session.project().property(EDITED_FOR));
    }

    /** Shows a draft while it is being typed, without making it a step of the undo history. */
    public void preview(Optional<CircuitDraft> typed) {
        preview = typed;
        session.changes().fire();
    }

    /** The present parameters under other text. */
    public CircuitDraft withText(String text) {
        return parse(text.strip(), draft().entries());
    }

    public void commit(String label, CircuitDraft draft) {
        preview = Optional.empty();
        Optional<String> spectrum = onlySpectrum().map(Item::id);
        session.edit(label, editor -> {
            store(editor, session.project(), draft);
            editor.setProperty(EDITED_FOR, spectrum.orElse(null));
        });
        if (spectrum.isPresent() && !session.selection().results().isEmpty()) {
            session.select(List.of(spectrum.get()));
        }
    }

    /** Takes over a fit's circuit and values, and the limits among the settings that it was made with. */
    public void adopt(FittedCircuit fit, Map<String, String> settings) {
        commit("Use Circuit", draftOf(session.project(), fit, settings));
    }

    /** As {@link #adopt}, within the step that stores the fit; but not if the circuit was edited while the fit ran. */
    public void adoptUnlessEdited(Editor editor, Project atStart, Project now, Result fitted) {
        CircuitDraft before = storedDraft(atStart);
        CircuitDraft present = storedDraft(now);
        if (before.text().equals(present.text()) && before.entries().equals(present.entries())) {
            store(
                    editor,
                    now,
                    draftOf(
                            now,
                            fitted.fits().getFirst(),
                            fitted.provenance().map(Provenance::settings).orElse(Map.of())));
            editor.setProperty(EDITED_FOR, null);
        }
    }

    /** For the step that stores fits of several spectra: each then shows its own, the one that was last edited too. */
    public void showFitsOf(Editor editor, Project project, List<Dataset> fitted) {
        if (fitted.stream().map(dataset -> Optional.of(dataset.id())).anyMatch(project.property(EDITED_FOR)::equals)) {
            editor.setProperty(EDITED_FOR, null);
        }
    }

    /** The circuit keeps the spelling that it has in the editor, or else its model's name. */
    private CircuitDraft draftOf(Project project, FittedCircuit fit, Map<String, String> settings) {
        return Stream.of(storedDraft(project), parse(fit.model(), List.of()))
                .filter(draft -> draft.isOf(fit))
                .findFirst()
                .orElseGet(() -> parse(fit.circuit(), List.of()))
                .withSetUpOf(fit, settings);
    }

    private void store(Editor editor, Project project, CircuitDraft draft) {
        active(project)
                .ifPresentOrElse(
                        stored -> editor.setCircuit(stored.id(), draft.text(), draft.entries()),
                        () -> editor.addCircuit("Circuit", draft.text(), draft.entries()));
    }

    /** Keeps the present circuit in the project, and goes on with a copy. */
    public void duplicate() {
        session.commitTyping();
        CircuitDraft draft = draft();
        session.edit(
                "Copy Circuit",
                editor -> activeId = editor.addCircuit(
                        "Circuit " + (session.project().circuits().size() + 1), draft.text(), draft.entries()));
        session.select(session.selection().datasets().stream().map(Item::id).toList());
    }

    public void setStartFromValues(boolean start) {
        startFromValues = start;
    }

    public boolean startsFromValues() {
        return startFromValues;
    }
}
