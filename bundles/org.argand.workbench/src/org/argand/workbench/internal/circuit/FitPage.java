package org.argand.workbench.internal.circuit;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.argand.core.ArgandException;
import org.argand.project.Dataset;
import org.argand.project.StoredCircuit;
import org.argand.workbench.internal.session.Latest;
import org.argand.workbench.internal.session.Selection;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.session.View;
import org.argand.workbench.internal.spectra.Remarks;
import org.argand.workbench.internal.widgets.Fonts;
import org.argand.workbench.internal.widgets.Icons;
import org.argand.workbench.internal.widgets.TaskPage;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.argand.workbench.internal.widgets.Views;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** The selected spectra with their fits, beside the circuit, its parameters and the fit's answer. */
public final class FitPage {
    private static final int SIDE_CHARACTERS = 50;
    private static final String INVITATION =
            "Select a spectrum in the table, or several of a series, or drop files on the window. Then press Fit: Argand finds a circuit and needs no start values.";

    private final Session session;
    private final CircuitEditor editor;
    private final FitRuns fits;
    private final Latest answers;
    private final Composite stack;
    private final Composite empty;
    private final Label invitation;
    private final Composite page;
    private final Button fit;
    private final CircuitPanel circuit;
    private final Label headline;
    private final Label scope;
    private final Link kept;
    private final ParameterTable parameters;
    private final Label problem;
    private final Label outdated;
    private final Label warnings;
    private final Label answer;
    private final Link details;
    private final OptionControls options;
    private final FitCharts charts;
    /** Why the last action was refused, which is shown while the project and the selection stay as they were. */
    private String refusal = "";

    private Selection refusedAt;
    private FitAnswer said = FitAnswer.NONE;

    @Inject
    public FitPage(Composite parent, Session session, CircuitEditor editor, FitRuns fits) {
        this.session = session;
        this.editor = editor;
        this.fits = fits;
        answers = new Latest(session.front());
        refusedAt = session.selection();
        stack = parent;
        stack.setLayout(new StackLayout());
        empty = new Composite(stack, SWT.NONE);
        Ui.column(empty);
        invitation = Ui.hint(empty, INVITATION);
        page = new Composite(stack, SWT.NONE);
        TaskPage frame = new TaskPage(page, SIDE_CHARACTERS);
        options = new OptionControls(session, editor, this::attempt);
        charts = new FitCharts(frame.content(), session, editor, fits, options, this::attempt);

        Composite side = frame.controls();
        ((GridLayout) side.getLayout()).verticalSpacing = 4;
        fit = addButtons(Ui.row(side, 5));
        headline = Ui.wide(Ui.label(side, ""));
        headline.setFont(Fonts.smallBold());
        scope = small(Ui.hint(side, ""));
        kept = Ui.link(
                side,
                "Use the circuit that is selected in the history",
                () -> selectedCircuit().ifPresent(editor::choose));
        kept.setLayoutData(new GridData());
        circuit = new CircuitPanel(side, session, editor, this::attempt, () -> attempt(fits::fit));
        parameters = new ParameterTable(side, editor, this::attempt, circuit::select);
        problem = small(Ui.tinted(Ui.paragraph(side, ""), Theme::warning));
        outdated = small(Ui.tinted(Ui.paragraph(side, ""), Theme::accent));
        warnings = small(Ui.tinted(Ui.paragraph(side, ""), Theme::warning));
        answer = small(Ui.paragraph(side, ""));
        details = Ui.link(side, "Statistics, correlations and export", this::showDetails);
        details.setLayoutData(new GridData());
        options.addAdvanced(frame.advanced(), fits);
        show(FitAnswer.NONE);
        parent.addListener(SWT.Dispose, event -> answers.cancel());
        Views.follow(parent, session.changes(), this::refresh);
        Views.follow(parent, session.activity(), this::showHeadline);
    }

    private static Label small(Label label) {
        label.setFont(Fonts.small());
        return label;
    }

    /** Returns the Fit button. */
    private Button addButtons(Composite row) {
        addStep(row, "previous", "Previous spectrum", -1);
        addStep(row, "next", "Next spectrum", 1);
        Button button = Ui.wide(Ui.button(row, "Fit", () -> attempt(fits::fit)));
        button.setImage(Icons.get("fit"));
        button.setFont(Fonts.bold());
        button.setToolTipText(
                "Fit this circuit to the selected spectra (Ctrl+F). Without a circuit, find one for them all.");
        Ui.button(row, "Fit all", () -> attempt(fits::fitAll))
                .setToolTipText(
                        "Fit this circuit to all ticked spectra. Those that have it already keep their own fixed values, range and weights.");
        Ui.menuButton(row, "Set-up", this::addSetupMenu);
        return button;
    }

    private void addStep(Composite row, String icon, String name, int direction) {
        Button button = Ui.button(row, "", () -> session.selectNeighbour(direction));
        button.setImage(Icons.get(icon));
        button.setToolTipText(name);
    }

    private void addSetupMenu(Menu menu) {
        Selection selection = session.selection();
        boolean others = selection.series().size() > 1;
        Ui.menuItem(menu, "Copy to the Selected Spectra", () -> editor.copyTo(selection.shown()))
                .setEnabled(selection.shown().size() > 1);
        Ui.menuItem(menu, "Copy to All Spectra", () -> editor.copyTo(selection.series()))
                .setEnabled(others);
        Ui.menuItem(
                        menu,
                        "Copy to All Spectra and Fit Them",
                        () -> attempt(() -> {
                            editor.copyTo(selection.series());
                            fits.fitAll();
                        }))
                .setEnabled(others);
        Ui.menuItem(menu, "Fit All, Each with Its Own Circuit", () -> attempt(fits::refitAll))
                .setEnabled(others);
        new MenuItem(menu, SWT.SEPARATOR);
        Ui.menuItem(menu, "Back to the Set-up of the Fit", editor::revert)
                .setEnabled(
                        editor.fit().isPresent() && selection.shown().stream().anyMatch(Dataset::hasEditedSetup));
    }

    @Focus
    void focus() {
        if (!fit.setFocus()) {
            stack.setFocus();
        }
    }

    private Optional<StoredCircuit> selectedCircuit() {
        return session.selection().items().stream()
                .filter(StoredCircuit.class::isInstance)
                .map(StoredCircuit.class::cast)
                .findFirst();
    }

    private void showDetails() {
        editor.fit().ifPresent(shown -> session.select(List.of(shown.result().id())));
        session.front().reveal(View.WORKFLOW);
    }

    private void attempt(Runnable action) {
        try {
            action.run();
            refusal = "";
        } catch (ArgandException e) {
            refusal = ArgandException.describe(e);
            refusedAt = session.selection();
        }
        showProblem(editor.draft());
    }

    private void showProblem(CircuitDraft draft) {
        boolean refused = !refusal.isEmpty() && refusedAt.equals(session.selection());
        Ui.setText(problem, FitAnswer.inPlainWords(refused ? refusal : draft.problem(), draft.circuit()));
    }

    private void refresh() {
        Optional<Dataset> shown = editor.spectrum();
        StackLayout layout = (StackLayout) stack.getLayout();
        if (layout.topControl != (shown.isPresent() ? page : empty)) {
            layout.topControl = shown.isPresent() ? page : empty;
            stack.layout();
        }
        shown.ifPresentOrElse(
                this::refresh, () -> Ui.setText(invitation, Remarks.withoutSpectrum(session.selection(), INVITATION)));
    }

    private void refresh(Dataset shown) {
        Selection selection = session.selection();
        List<Dataset> spectra = selection.shown();
        CircuitDraft draft = editor.draft();
        Ui.setText(
                scope,
                spectra.size() == 1
                        ? ""
                        : "Values of " + shown.name() + ". Edits apply to all " + spectra.size() + " selected.");
        Ui.setShown(kept, selectedCircuit().isPresent());
        circuit.show(draft);
        parameters.show();
        options.show(draft);
        showProblem(draft);
        Ui.setShown(details, editor.fit().isPresent());
        answers.compute(
                () -> FitAnswer.of(
                        selection.project(), spectra, shown, new Setups(selection.project(), session.catalog())),
                this::show);
        charts.refresh();
    }

    /** One line, so that nothing below it moves under the pointer. */
    private void showHeadline() {
        boolean running = fits.isRunning();
        headline.setText(Ui.literal(running ? "Fitting…" : said.headline()));
        Ui.tinted(
                headline,
                running || !said.outdated().isEmpty()
                        ? Theme::accent
                        : said.warnings().isEmpty() ? Theme::text : Theme::warning);
    }

    private void show(FitAnswer newest) {
        said = newest;
        showHeadline();
        Ui.setText(outdated, said.outdated());
        Ui.setText(
                warnings, said.warnings().stream().map(text -> "⚠\u00a0" + text).collect(Collectors.joining("\n")));
        Ui.setText(
                Ui.tinted(answer, said.outdated().isEmpty() ? Theme::text : Theme::muted),
                String.join("\n", said.sentences()));
    }
}
