package org.argand.instruments.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.instruments.internal.plan.Action;
import org.argand.instruments.internal.plan.Experiment;
import org.argand.instruments.internal.plan.Plan;
import org.argand.instruments.internal.session.Drive;
import org.argand.instruments.internal.session.Setup;
import org.argand.instruments.internal.session.Waits;

/** A workflow that is a plan of one action, with a guided calibration before it if the user wants one. */
abstract class SingleMeasurement implements Workflow {
    private static final Setting<Boolean> CALIBRATE = Setting.flag(
                    "calibrate", "First measure the fixture open, shorted and with any load, and correct for it")
            .labelled("Calibrate first")
            .advanced();
    private static final Setting<Double> LOAD = Setting.number(
                    "load", Unit.OHM, "The resistance of the calibration load")
            .positive()
            .optional()
            .labelled("Calibration load")
            .advanced();

    private static final Setting<Map<String, String>> CONDITION = Setting.assignments(
                    "condition",
                    "A condition to label the data with, such as sample=A1 or temperature=25C; nothing is set")
            .labelled("Label the data with", "Conditions with their units, such as 25 °C; nothing is set")
            .suggesting("sample", "temperature", "soc", "cycle", "area", "thickness")
            .advanced();

    /** The settings of the action. */
    abstract List<Setting<?>> ownSettings();

    abstract Action action(Settings settings, Setup setup, Drive drive);

    /** The sweep to make of each standard. */
    abstract Action.Measure calibration(Settings settings, Setup setup, Drive drive);

    @Override
    public Inputs inputs() {
        return Inputs.NONE;
    }

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> all = new ArrayList<>(List.of(Setup.INSTRUMENT));
        all.addAll(ownSettings());
        all.addAll(Drive.SETTINGS);
        all.addAll(Setup.SETTINGS);
        all.addAll(List.of(CONDITION, CALIBRATE, LOAD, Experiment.JOURNAL, PlanResults.DRY_RUN));
        return all;
    }

    @Override
    public void check(Settings settings, Catalog catalog) {
        plan(settings, catalog);
    }

    @Override
    public Result run(Run run) {
        return PlanResults.of(plan(run.settings(), run.catalog()), run);
    }

    private Plan plan(Settings settings, Catalog catalog) {
        Waits.requireClear(ownSettings(), settings.text());
        Setup setup = Setup.of(settings.get(Setup.INSTRUMENT), List.of(settings), catalog);
        Drive drive = Drive.of(setup, settings);
        List<Action> actions = new ArrayList<>();
        if (settings.get(CALIBRATE)) {
            actions.addAll(Plan.calibration(calibration(settings, setup, drive.unbiased()), settings.find(LOAD)));
        } else if (settings.isGiven(LOAD)) {
            throw new UsageException("the setting load belongs to a calibration; add calibrate=true");
        }
        actions.add(action(settings, setup, drive));
        return Plan.checked(setup, actions).labelled(settings.get(CONDITION));
    }
}
