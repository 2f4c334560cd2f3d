package org.argand.workbench.internal.circuit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.argand.core.Spectrum;
import org.argand.core.Unit;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.workbench.internal.circuit.FitRange.End;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.session.Values;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The fields and lists for a fit's options. Each shows the stored set-up, and an edit is one step of the undo history. */
final class OptionControls {
    private final Session session;
    private final CircuitEditor editor;
    private final Consumer<Runnable> attempt;
    private final List<Consumer<CircuitDraft>> followers = new ArrayList<>();

    /** The last argument runs an action, and shows why it was refused. */
    OptionControls(Session session, CircuitEditor editor, Consumer<Runnable> attempt) {
        this.session = session;
        this.editor = editor;
        this.attempt = attempt;
    }

    void show(CircuitDraft draft) {
        followers.forEach(follower -> follower.accept(draft));
    }

    /** The range and the weights, for a bar above the plots. */
    void addUsual(Composite bar) {
        Composite range = new Composite(bar, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).applyTo(range);
        addLimit(range, "From", End.LOW);
        addLimit(range, "to", End.HIGH);
        Composite weights = new Composite(bar, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(weights);
        Combo list = addChoice(
                weights,
                "Weights",
                FitOption.WEIGHTS,
                choices(
                        "modulus",
                        "Modulus",
                        "proportional",
                        "Proportional",
                        "unit",
                        "None",
                        "kramers-kronig",
                        "Validation",
                        "measured",
                        "Noise"));
        GridDataFactory.swtDefaults().hint(Ui.widthOf(list, 17), SWT.DEFAULT).applyTo(list);
        list.setToolTipText("""
                What each residual is divided by
                Modulus: |Z|, which suits most spectra
                Proportional: its own real or imaginary part
                None: nothing, so large impedances rule the fit
                Validation: |Z|, and more where the Kramers-Kronig residual is large
                Noise: the point's own measured standard deviation""");
    }

    void addAdvanced(Composite parent, FitRuns fits) {
        Composite form = Ui.row(parent, 2);
        addChoice(
                form,
                "Fit the",
                FitOption.QUANTITY,
                choices("impedance", "Impedance", "admittance", "Admittance", "permittivity", "Permittivity"));
        addChoice(
                form,
                "Outliers",
                FitOption.LOSS,
                choices("squares", "Count in full", "huber", "Count less (Huber)", "cauchy", "Are ignored (Cauchy)"));
        Map<String, String> optimisers = choices("auto", "Search; needs no start");
        session.catalog()
                .list(ExtensionPoint.FITTERS)
                .forEach(fitter -> optimisers.putIfAbsent(fitter.id(), fitter.label()));
        addChoice(form, "Optimiser", FitOption.OPTIMISER, optimisers)
                .setToolTipText("Any but the search starts from the values in the table");
        addField(
                        form,
                        "Constraints",
                        draft -> draft.option(FitOption.CONSTRAINTS),
                        text -> editor.changeCircuit(
                                "Change Constraints", draft -> draft.with(FitOption.CONSTRAINTS, text)))
                .setMessage("C1<C2, R1*C1<1ms");
        addField(
                        form,
                        "Skip",
                        draft -> draft.option(FitOption.SKIPPED_FREQUENCIES),
                        text -> editor.changeOptions(
                                "Change Skipped Frequencies", draft -> draft.with(FitOption.SKIPPED_FREQUENCIES, text)))
                .setMessage("frequencies, as 50 Hz, 100 Hz");
        Button together = new Button(parent, SWT.CHECK);
        together.setText("Fit several spectra as a series");
        together.setToolTipText(
                "Neighbours with the same set-up are made to agree, so that each parameter keeps its meaning");
        together.addListener(SWT.Selection, event -> fits.setFitsAsSeries(together.getSelection()));
        followers.add(draft -> together.setSelection(fits.fitsAsSeries()));
    }

    /** Each value is followed by its label. */
    private static Map<String, String> choices(String... pairs) {
        Map<String, String> choices = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            choices.put(pairs[i], pairs[i + 1]);
        }
        return choices;
    }

    private Combo addChoice(Composite parent, String label, FitOption option, Map<String, String> choices) {
        Ui.label(parent, label);
        Combo list = Ui.wide(new Combo(parent, SWT.READ_ONLY));
        List<String> values = List.copyOf(choices.keySet());
        Ui.setItems(list, List.copyOf(choices.values()), 0);
        Consumer<CircuitDraft> follow = draft -> {
            list.deselectAll();
            list.select(values.indexOf(draft.option(option)));
        };
        list.addListener(SWT.Selection, event -> {
            String value = values.get(list.getSelectionIndex());
            attempt.accept(() -> editor.changeOptions("Change " + option.words(), draft -> draft.with(option, value)));
            follow.accept(editor.draft());
        });
        followers.add(follow);
        return list;
    }

    private void addLimit(Composite parent, String label, End end) {
        Text field = addField(
                parent,
                label,
                draft -> FitRange.of(draft).isOpen(end)
                        ? ""
                        : Values.typed(FitRange.of(draft).limitHz(end), Unit.HERTZ),
                text -> editor.changeOptions(
                        "Change Frequency Range",
                        draft -> FitRange.of(draft).typed(end, text).applyTo(draft, end)));
        GridDataFactory.swtDefaults().hint(Ui.widthOf(field, 8), SWT.DEFAULT).applyTo(field);
        field.setMessage(end == End.LOW ? "lowest f" : "highest f");
        field.setToolTipText(
                "The range of frequencies to fit. Drag a handle in a plot, type a frequency, or step with the up and down keys.");
        field.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
                event.doit = false;
                session.commitTyping();
                editor.spectrum()
                        .ifPresent(dataset -> setRange(
                                FitRange.of(editor.draft())
                                        .stepped(end, event.keyCode == SWT.ARROW_UP ? 1 : -1, (Spectrum)
                                                dataset.measurement()),
                                end));
            }
        });
    }

    /** Gives the selected spectra this range's limit at one end. */
    void setRange(FitRange range, End end) {
        attempt.accept(() -> editor.changeOptions("Change Frequency Range", draft -> range.applyTo(draft, end)));
    }

    /** Text is stored on Enter, on leaving the field, or before the next command. What is refused gives way to what is stored. */
    private Text addField(
            Composite parent, String label, Function<CircuitDraft, String> stored, Consumer<String> store) {
        Ui.label(parent, label);
        Text field = Ui.wide(new Text(parent, SWT.BORDER));
        Consumer<CircuitDraft> follow = draft -> {
            field.setData(stored.apply(draft));
            if (!session.isTypingIn(field) && !field.getText().equals(field.getData())) {
                field.setText(stored.apply(draft));
            }
        };
        field.addListener(SWT.Modify, event -> {
            if (!field.getText().equals(field.getData())) {
                session.defer(field, () -> {
                    if (!field.isDisposed() && !field.getText().equals(field.getData())) {
                        attempt.accept(() -> store.accept(field.getText()));
                        follow.accept(editor.draft());
                    }
                });
            }
        });
        field.addListener(SWT.FocusOut, event -> session.commitTyping());
        field.addListener(SWT.DefaultSelection, event -> session.commitTyping());
        followers.add(follow);
        return field;
    }
}
