package org.argand.workbench.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.instrument.Driver;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Job;
import org.argand.core.workflow.Workflow;
import org.argand.instruments.Instruments;
import org.argand.workbench.internal.forms.FormValues;

/**
 * What has been entered for one workflow. A workflow that drives an instrument gets a list of the instruments, and the chosen
 * driver's own settings as fields instead of one line of {@code options}.
 */
public final class WorkflowForm {
    private static final String INSTRUMENT = "instrument";
    private static final String OPTIONS = "options";

    private final Catalog catalog;
    private final FormValues own;
    private final List<Instruments.Choice> instruments;
    private final Optional<Setting<?>> instrument;
    private FormValues driver = new FormValues(List.of(), Map.of());

    public WorkflowForm(List<Setting<?>> declared, Map<String, String> initial, Catalog catalog) {
        this.catalog = catalog;
        List<String> keys = declared.stream().map(Setting::key).toList();
        boolean drives = keys.containsAll(List.of(INSTRUMENT, OPTIONS));
        instruments = drives ? Instruments.list(catalog) : List.of();
        List<Setting<?>> shown = new ArrayList<>();
        for (Setting<?> setting : declared) {
            if (!drives || !setting.key().equals(OPTIONS)) {
                shown.add(drives && setting.key().equals(INSTRUMENT) ? setting.offering(Offer.INSTRUMENTS) : setting);
            }
        }
        own = new FormValues(shown, initial);
        instrument = shown.stream()
                .filter(setting -> drives && setting.key().equals(INSTRUMENT))
                .findFirst();
        loadDriver(Setting.assignments(OPTIONS, "").parse(drives ? initial.getOrDefault(OPTIONS, "") : ""));
    }

    private void loadDriver(Map<String, String> options) {
        List<Setting<?>> declared = chosenInstrument()
                .flatMap(choice -> catalog.find(ExtensionPoint.DRIVERS, choice.driver()))
                .flatMap(Contribution::load)
                .map(Driver::settings)
                .orElse(List.of());
        driver = new FormValues(
                declared,
                Settings.of(
                                declared.stream()
                                        .<Setting<?>>map(Setting::optional)
                                        .toList(),
                                declared.isEmpty() ? Map.of() : options)
                        .text());
    }

    public Optional<Instruments.Choice> chosenInstrument() {
        return instrument.flatMap(setting -> instruments.stream()
                .filter(choice -> choice.name().equals(own.get(setting)))
                .findFirst());
    }

    public FormValues own() {
        return own;
    }

    /** The chosen driver's settings; none without an instrument. */
    public FormValues driver() {
        return driver;
    }

    /** To be called after an edit. Tells whether the driver's settings are now other ones. */
    public boolean edited(Setting<?> setting) {
        if (instrument.filter(setting::equals).isEmpty()) {
            return false;
        }
        loadDriver(Map.of());
        return true;
    }

    /** What a workflow takes with these entries; or with its defaults, while they are incomplete. */
    public Inputs inputsOf(Workflow workflow) {
        try {
            return workflow.inputs(Settings.of(Job.settingsOf(workflow), text()));
        } catch (UsageException e) {
            return workflow.inputs();
        }
    }

    /** The settings as a job takes them. */
    public Map<String, String> text() {
        Map<String, String> all = own.text();
        for (Setting<?> setting : driver.settings()) {
            String entered = driver.get(setting);
            if (!entered.isEmpty()) {
                all.merge(
                        OPTIONS,
                        setting.takesOtherKeys() ? entered : setting.key() + "=" + entered,
                        (a, b) -> a + "," + b);
            }
        }
        return all;
    }
}
