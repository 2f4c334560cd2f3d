package org.argand.instruments.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.argand.core.Conditions;
import org.argand.core.Value;
import org.argand.core.instrument.Capabilities.Feature;
import org.argand.instruments.internal.journal.Fixture;
import org.argand.instruments.internal.journal.StepAttempt;
import org.argand.instruments.internal.session.DeviceSetup;
import org.argand.instruments.internal.session.Setup;

/**
 * An instrument and its steps, with all loops written out. A single sweep is a plan too.
 *
 * @param checksum the same for files with the same driver and steps; empty for a plan that has no file
 */
public record Plan(Setup setup, List<PlanStep> steps, String checksum) {
    public Plan {
        steps = List.copyOf(steps);
    }

    /** A plan of actions that the instrument can and may do. */
    public static Plan checked(Setup setup, List<Action> actions) {
        actions.forEach(action -> action.check(setup));
        return new Plan(setup, actions.stream().map(PlanStep::new).toList(), "");
    }

    /** The same plan, with these conditions, as typed, on the data of its last step. */
    public Plan labelled(Map<String, String> typed) {
        Conditions conditions = steps.getLast().conditions();
        for (Map.Entry<String, String> entry : typed.entrySet()) {
            Map.Entry<String, Value> condition = StepReader.condition(entry.getKey(), entry.getValue());
            conditions = conditions.with(condition.getKey(), condition.getValue());
        }
        List<PlanStep> all = new ArrayList<>(steps);
        all.add(new PlanStep(all.removeLast().action(), conditions));
        return new Plan(setup, all, checksum);
    }

    /** The steps of a guided calibration: open, short, the load if there is one, and the sample back in place. */
    public static List<Action> calibration(Action.Measure measure, Optional<Double> loadOhm) {
        List<Action> actions = new ArrayList<>();
        actions.add(new Action.Standard(StepAttempt.Kind.OPEN, Double.NaN, measure));
        actions.add(new Action.Standard(StepAttempt.Kind.SHORT, Double.NaN, measure));
        loadOhm.ifPresent(ohm -> actions.add(new Action.Standard(StepAttempt.Kind.LOAD, ohm, measure)));
        actions.add(new Action.Establish(Fixture.STANDARD, Value.of("sample"), "Connect the sample."));
        return actions;
    }

    /** What would go on if Argand were killed or the computer failed, for the user to know beforehand. */
    public List<String> risks() {
        List<String> risks = new ArrayList<>();
        boolean unguarded = !setup.isSimulated() && !setup.capabilities().has(Feature.ENDS_BY_ITSELF);
        if (unguarded && steps.stream().map(PlanStep::action).anyMatch(this::drivesDirectly)) {
            risks.add("If Argand is killed or loses the link, " + setup.name()
                    + " keeps its bias or current on; protect the sample by other means too.");
        }
        steps.stream()
                .flatMap(step -> deviceFor(step.action()).stream())
                .filter(device -> !device.role().isSimulated() && !device.role().isSwitch())
                .map(DeviceSetup::name)
                .distinct()
                .forEach(name -> risks.add("If Argand is killed or loses the link, " + name
                        + " keeps its last set point; set its own cut-out too."));
        return risks;
    }

    private Optional<DeviceSetup> deviceFor(Action action) {
        return action instanceof Action.Establish change ? setup.device(change.condition()) : Optional.empty();
    }

    /** About how long an action takes, without the time in which a device moves to its set point. */
    public double seconds(Action action) {
        return action.seconds(setup.capabilities())
                + deviceFor(action).map(DeviceSetup::stableS).orElse(0.0);
    }

    /** Whether a direct current may flow. On a potentiostat it does even at 0 V. */
    private boolean drivesDirectly(Action action) {
        return switch (action) {
            case Action.Measure measure -> setup.leavesRest(measure.drive());
            case Action.Track track -> setup.leavesRest(track.drive());
            case Action.Current current -> current.currentA() != 0;
            default -> false;
        };
    }

    public double seconds() {
        return steps.stream().mapToDouble(step -> seconds(step.action())).sum();
    }
}
