package org.argand.instruments;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.argand.core.ArgandException;
import org.argand.core.catalog.Catalog;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.instruments.internal.plan.Action;
import org.argand.instruments.internal.plan.LineFault;
import org.argand.instruments.internal.plan.Plan;
import org.argand.instruments.internal.plan.PlanFile;
import org.argand.instruments.internal.session.DeviceSetup;

/**
 * What a dry run finds in a plan's text, by line, for a front end that edits plans. It connects to nothing. Steps are those
 * that run, with all loops written out. Steps and lines count from 1.
 */
public final class PlanCheck {
    private final Optional<Plan> plan;
    private final String problem;
    private final int problemLine;

    private PlanCheck(Optional<Plan> plan, String problem, int problemLine) {
        this.plan = plan;
        this.problem = problem;
        this.problemLine = problemLine;
    }

    /**
     * Checks a plan.
     *
     * @param instrument takes the place of the plan's own, unless it is empty
     */
    public static PlanCheck of(String text, String instrument, Catalog catalog) {
        try {
            Settings user = Settings.of(
                    List.of(PlanFile.INSTRUMENT),
                    instrument.isEmpty() ? Map.of() : Map.of(PlanFile.INSTRUMENT.key(), instrument));
            return new PlanCheck(Optional.of(PlanFile.parse(text, user, catalog)), "", 0);
        } catch (LineFault e) {
            return new PlanCheck(Optional.empty(), e.reason(), e.line());
        } catch (ArgandException e) {
            return new PlanCheck(Optional.empty(), ArgandException.describe(e), 0);
        }
    }

    /** The settings that a line {@code device} can have, whatever the device. */
    public static List<Setting<?>> deviceSettings() {
        return DeviceSetup.SETTINGS;
    }

    /** A time in the words of a plan's results, such as {@code 12 min 5 s}. */
    public static String duration(double seconds) {
        return Action.duration(seconds);
    }

    /** The first reason why the plan cannot run. */
    public Optional<String> problem() {
        return plan.isPresent() ? Optional.empty() : Optional.of(problem);
    }

    /** The line that has the problem; 0 if there is none, or if it is the whole plan's. */
    public int problemLine() {
        return problemLine;
    }

    /** 0 for a plan with a problem. */
    public int stepCount() {
        return plan.map(checked -> checked.steps().size()).orElse(0);
    }

    /** The line that a step comes from. */
    public int line(int step) {
        return plan.orElseThrow().steps().get(step - 1).line();
    }

    /** What a step does, in a few words. */
    public String describe(int step) {
        return action(step).describe();
    }

    /** About how long a step takes, without the operator's time and that in which a device moves to its set point. */
    public double seconds(int step) {
        return plan.orElseThrow().seconds(action(step));
    }

    private Action action(int step) {
        return plan.orElseThrow().steps().get(step - 1).action();
    }

    /** What would go on if Argand were killed while the plan runs. */
    public List<String> risks() {
        return plan.map(Plan::risks).orElse(List.of());
    }
}
