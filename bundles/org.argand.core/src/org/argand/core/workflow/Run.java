package org.argand.core.workflow;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.argand.core.Measurement;
import org.argand.core.Progress;
import org.argand.core.Spectrum;
import org.argand.core.TimeRecord;
import org.argand.core.catalog.Catalog;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;

/** What a workflow gets for one run. The inputs and settings already agree with its declaration. */
public final class Run {
    private final List<Measurement> inputs;
    private final Settings settings;
    private final Context context;
    private final CurrentFits currentFits;

    Run(List<? extends Measurement> inputs, Settings settings, Context context, CurrentFits currentFits) {
        this.inputs = List.copyOf(inputs);
        this.settings = settings;
        this.context = context;
        this.currentFits = currentFits;
    }

    /** The spectra in input order, without their masked points. */
    public List<Spectrum> spectra() {
        return inputs.stream()
                .filter(Spectrum.class::isInstance)
                .map(Spectrum.class::cast)
                .toList();
    }

    public List<TimeRecord> records() {
        return inputs.stream()
                .filter(TimeRecord.class::isInstance)
                .map(TimeRecord.class::cast)
                .toList();
    }

    /** The first spectrum, or the only one. */
    public Spectrum spectrum() {
        return spectra().getFirst();
    }

    /** The first time record, or the only one. */
    public TimeRecord timeRecord() {
        return records().getFirst();
    }

    /** A setting's value or default. */
    public <T> T get(Setting<T> setting) {
        return settings.get(setting);
    }

    /** An optional setting's value. */
    public <T> Optional<T> find(Setting<T> setting) {
        return settings.find(setting);
    }

    public Settings settings() {
        return settings;
    }

    public Context context() {
        return context;
    }

    public Catalog catalog() {
        return context.catalog();
    }

    public Progress progress() {
        return context.progress();
    }

    /** The fits that the inputs have in a project. It has none unless the workflow declares {@link CurrentFits#USE}. */
    public CurrentFits currentFits() {
        return currentFits;
    }

    /**
     * Runs another workflow as a step of this one. The inputs' own notices are not repeated in its result, and it is offered
     * no current fits.
     */
    public Result call(String workflowId, List<? extends Measurement> stepInputs, Map<String, String> stepSettings) {
        return Job.of(context.withProgress(progress().quiet()), workflowId, stepSettings)
                .step(stepInputs);
    }
}
