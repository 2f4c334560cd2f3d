package org.argand.analysis.correction.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.analysis.correction.Compensation;
import org.argand.core.Complex;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.settings.FrequencyRange;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;

/** Open, short and load compensation from files. */
public final class CompensateWorkflow implements Workflow {
    private static final Setting<Path> OPEN = Setting.inputFile("open", "The spectrum of the empty fixture")
            .optional()
            .labelled("Open fixture");
    private static final Setting<Path> SHORT = Setting.inputFile("short", "The spectrum of the shorted fixture")
            .optional()
            .labelled("Shorted fixture");
    private static final Setting<Path> LOAD = Setting.inputFile("load", "The spectrum of the fixture with a known load")
            .optional()
            .labelled("Fixture with a load");
    private static final Setting<Double> RESISTANCE = Setting.number(
                    "load_resistance", Unit.OHM, "The true value of the load, if it is a resistor")
            .positive()
            .optional();
    private static final Setting<Path> REFERENCE = Setting.inputFile(
                    "load_reference", "The true spectrum of any other load")
            .optional()
            .labelled("True spectrum of the load")
            .advanced();

    @Override
    public List<Setting<?>> settings() {
        return List.of(OPEN, SHORT, LOAD, RESISTANCE, REFERENCE, FrequencyRange.MIN, FrequencyRange.MAX);
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        FrequencyRange.check(settings);
        if (Stream.of(OPEN, SHORT, LOAD).noneMatch(settings::isGiven)) {
            throw new UsageException("give the file of at least one standard: open, short or load");
        }
        long truths = Stream.of(RESISTANCE, REFERENCE).filter(settings::isGiven).count();
        if (truths != (settings.isGiven(LOAD) ? 1 : 0)) {
            throw new UsageException("give load together with either load_resistance or load_reference");
        }
    }

    @Override
    public Result run(Run run) {
        Corrected corrected = new Corrected(run);
        Compensation compensation = Compensation.NONE;
        if (run.find(OPEN).isPresent()) {
            compensation = compensation.withOpen(corrected.read("open", run.get(OPEN)));
        }
        if (run.find(SHORT).isPresent()) {
            compensation = compensation.withShort(corrected.read("short", run.get(SHORT)));
        }
        if (run.find(LOAD).isPresent()) {
            compensation = compensation.withLoad(
                    corrected.read("load", run.get(LOAD)),
                    run.find(REFERENCE)
                            .map(file -> corrected.read("load reference", file))
                            .orElse(f -> Complex.real(run.get(RESISTANCE) * corrected.perOhm())));
        }
        String standards = Stream.of(OPEN, SHORT, LOAD)
                .filter(run.settings()::isGiven)
                .map(Setting::key)
                .collect(Collectors.joining(", "));
        return corrected.apply(compensation::apply, "Compensated with: " + standards + ".");
    }
}
