package org.argand.workbench.internal.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.argand.core.ArgandException;
import org.argand.core.Conditions;
import org.argand.core.Notice;
import org.argand.core.UsageException;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Context;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Result;
import org.argand.workbench.internal.forms.FormValues;
import org.argand.workbench.internal.forms.SettingsForm;
import org.argand.workbench.internal.instrument.PlanSummary;
import org.argand.workbench.internal.results.WorkflowForm;
import org.argand.workbench.internal.session.Latest;
import org.argand.workbench.internal.session.Session;
import org.argand.workbench.internal.widgets.Fold;
import org.argand.workbench.internal.widgets.Page;
import org.argand.workbench.internal.widgets.Theme;
import org.argand.workbench.internal.widgets.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The controls of a single measurement. Each edit is checked by a dry run, which says how long it will take or what is wrong. */
final class MeasurementForm {
    private static final String INSTRUMENT = "instrument";
    private static final String ADDRESS = "address";
    private static final String DRY_RUN = "dry_run";
    private static final String SIMULATOR = "simulator";
    private static final String REMEMBERED = "measure.";
    private static final Set<String> AT_HAND =
            Set.of("sweep", "frequency", "duration", "interval", "amplitude", "bias");
    private static final Setting<String> SAMPLE =
            Setting.text(Conditions.SAMPLE, "Names the data").optional();

    /** What a dry run says. */
    private record Estimate(String text, boolean warns) {}

    private final Session session;
    private final Composite frame;
    private final Label estimate;
    private final Composite instrument;
    private final Composite address;
    private final Composite atHand;
    private final Composite driver;
    private final Composite advanced;
    private final Latest latest;
    private final FormValues sample = new FormValues(List.of(SAMPLE), Map.of());
    /** Shared by the kinds of measurement, so that the instrument and its limits stay when another is chosen. */
    private final Map<String, String> entered = new HashMap<>();

    /** The entries behind each group of fields. They know of faults that the settings' text does not show. */
    private final Map<Composite, FormValues> parts = new LinkedHashMap<>();

    private String workflowId = "";
    private WorkflowForm form;

    MeasurementForm(Composite frame, Session session) {
        this.session = session;
        this.frame = frame;
        latest = new Latest(session.front());
        frame.addListener(SWT.Dispose, event -> latest.cancel());
        form = new WorkflowForm(List.of(), Map.of(), session.catalog());
        estimate = Ui.paragraph(frame, "");
        instrument = Ui.row(frame, 1);
        address = Ui.row(frame, 1);
        atHand = Ui.row(frame, 1);
        driver = new Fold(frame, "The instrument's own settings").body();
        advanced = new Fold(frame, "Safety limits, calibration and more").body();
        String last = session.preferences().get(REMEMBERED + INSTRUMENT);
        entered.put(INSTRUMENT, last.isEmpty() ? SIMULATOR : last);
        entered.put(ADDRESS, session.preferences().get(REMEMBERED + ADDRESS));
    }

    Control control() {
        return frame;
    }

    /** Shows the controls of a workflow, unless they are shown already. */
    void show(String wanted) {
        if (wanted.equals(workflowId)) {
            return;
        }
        workflowId = wanted;
        List.of(instrument, atHand, advanced).forEach(Ui::clear);
        List<Setting<?>> declared = new ArrayList<>(session.catalog()
                .require(ExtensionPoint.WORKFLOWS, wanted)
                .get()
                .settings());
        declared.removeIf(setting -> setting.key().equals(DRY_RUN));
        try {
            form = new WorkflowForm(declared, entered, session.catalog());
        } catch (ArgandException e) {
            show(new Estimate(ArgandException.describe(e), true));
            return;
        }
        addFields(instrument, INSTRUMENT::equals);
        addFields(atHand, AT_HAND::contains);
        new SettingsForm(atHand, sample, session.catalog(), setting -> check());
        addFields(advanced, key -> !AT_HAND.contains(key) && !key.equals(INSTRUMENT) && !key.equals(ADDRESS));
        addInstrumentsFields();
        check();
    }

    private void addFields(Composite parent, Predicate<String> keys) {
        FormValues part = new FormValues(
                form.own().settings().stream()
                        .filter(setting -> keys.test(setting.key()))
                        .toList(),
                form.own().text());
        parts.put(parent, part);
        new SettingsForm(parent, part, session.catalog(), setting -> {
            form.own().set(setting, part.get(setting));
            if (form.edited(setting)) {
                // One instrument's address must not be tried with another's commands.
                form.own().settings().stream()
                        .filter(other -> other.key().equals(ADDRESS))
                        .forEach(other -> form.own().set(other, ""));
                addInstrumentsFields();
            }
            check();
        });
    }

    private void addInstrumentsFields() {
        List.of(address, driver).forEach(Ui::clear);
        addFields(address, ADDRESS::equals);
        Ui.setShown(
                address,
                form.chosenInstrument()
                        .filter(choice -> !choice.driver().equals(SIMULATOR))
                        .isPresent());
        if (form.driver().settings().isEmpty()) {
            Ui.hint(driver, "It has none.");
        }
        parts.put(driver, form.driver());
        new SettingsForm(driver, form.driver(), session.catalog(), setting -> check());
        Page.relayout(frame);
    }

    private void check() {
        form.own().settings().forEach(setting -> entered.remove(setting.key()));
        entered.remove("options");
        entered.putAll(form.text());
        String checked = workflowId;
        Map<String, String> settings = form.text();
        settings.put(DRY_RUN, "true");
        Optional<Estimate> refusal = badEntry().map(MeasurementForm::refusal);
        latest.compute(() -> refusal.orElseGet(() -> dryRun(checked, settings)), this::show);
    }

    private Optional<String> badEntry() {
        return parts.values().stream()
                .flatMap(part -> part.settings().stream()
                        .flatMap(setting ->
                                part
                                        .problem(setting)
                                        .map(cause -> setting.field().label() + ": " + cause)
                                        .stream()))
                .findFirst();
    }

    private static Estimate refusal(String cause) {
        return new Estimate("It cannot start. " + cause, true);
    }

    private Estimate dryRun(String checked, Map<String, String> settings) {
        try {
            Result dry =
                    Job.of(Context.of(session.catalog()), checked, settings).run(List.of());
            StringBuilder text = new StringBuilder("Takes about " + PlanSummary.duration(dry.number("duration")) + ".");
            List<Notice> risks = dry.notices().stream()
                    .filter(notice -> notice.level() == Notice.Level.WARNING)
                    .toList();
            risks.forEach(risk -> text.append(' ').append(risk.text()));
            return new Estimate(text.toString(), !risks.isEmpty());
        } catch (ArgandException e) {
            return refusal(form.own().inPlainWords(ArgandException.describe(e)));
        }
    }

    private void show(Estimate found) {
        Ui.setText(Ui.tinted(estimate, found.warns ? Theme::warning : Theme::muted), found.text);
    }

    /**
     * The settings to measure with. The instrument and its address are remembered for the next session.
     *
     * @throws UsageException for a bad entry, or a sample's name that would be read as several conditions
     */
    Map<String, String> settings() {
        badEntry().ifPresent(cause -> {
            throw new UsageException(cause);
        });
        Map<String, String> settings = new LinkedHashMap<>(form.text());
        String name = sample.get(SAMPLE);
        if (name.matches(".*[,=].*")) {
            throw new UsageException("A sample's name cannot hold a comma or an equals sign.");
        }
        if (!name.isEmpty()) {
            settings.merge("condition", SAMPLE.key() + "=" + name, (others, own) -> others + "," + own);
        }
        for (String key : List.of(INSTRUMENT, ADDRESS)) {
            session.preferences().put(REMEMBERED + key, settings.getOrDefault(key, ""));
        }
        return settings;
    }
}
