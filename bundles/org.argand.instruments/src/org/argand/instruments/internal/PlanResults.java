package org.argand.instruments.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.argand.core.ArgandException;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.Phrases;
import org.argand.core.Spectrum;
import org.argand.core.Table;
import org.argand.core.TimeRecord;
import org.argand.core.Unit;
import org.argand.core.plot.Axis;
import org.argand.core.plot.Plot;
import org.argand.core.plot.Series;
import org.argand.core.plot.SpectrumPlots;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.instruments.internal.journal.Readout;
import org.argand.instruments.internal.journal.StepAttempt;
import org.argand.instruments.internal.plan.Action;
import org.argand.instruments.internal.plan.Experiment;
import org.argand.instruments.internal.plan.Plan;

/** The result of a plan, be it one sweep or three days. */
final class PlanResults {
    static final Setting<Boolean> DRY_RUN =
            Setting.flag("dry_run", "Only check the limits and estimate the duration, without connecting");

    private static final int FEWEST_VALIDATED = 5;

    private final Run run;
    private final Result.Builder result = Result.builder();

    private PlanResults(Run run) {
        this.run = run;
    }

    /** Measures, unless this is a dry run. */
    static Result of(Plan plan, Run run) {
        return run.get(DRY_RUN) ? dryRun(plan) : of(Experiment.start(plan, run), run);
    }

    static Result dryRun(Plan plan) {
        Table.Builder table = Table.builder("steps", "Steps")
                .column("step", "Step")
                .column("start", "Starts after")
                .column("action", "Action");
        double startS = 0;
        for (int i = 0; i < plan.steps().size(); i++) {
            Action action = plan.steps().get(i).action();
            table.row(i + 1, Action.duration(startS), action.describe());
            startS += plan.seconds(action);
        }
        return Result.builder()
                .text("instrument", "Instrument", plan.setup().name())
                .value("duration", Action.labelled("Estimated duration", startS), startS, Unit.SECOND)
                .table(table.build())
                .notices(plan.risks().stream().map(Notice::warning).toList())
                .notices(plan.setup().devices().stream()
                        .map(device -> Notice.info("The time that " + device.name()
                                + " takes to reach each set point comes on top. At the end, " + device.endState()
                                + "."))
                        .toList())
                .info("Dry run: every step is within the limits, and nothing was sent. The sample's response and its"
                        + " open-circuit voltage are checked while measuring. The operator's time is not counted.")
                .build();
    }

    static Result of(Experiment experiment, Run run) {
        return new PlanResults(run).build(experiment);
    }

    private Result build(Experiment experiment) {
        result.notices(experiment.notices());
        if (experiment.recording().isEmpty()) {
            return result.build();
        }
        result.text("instrument", "Instrument", experiment.recording().header().identity())
                .value("duration", "Duration", experiment.recording().lastS(), Unit.SECOND);
        experiment.journal().ifPresent(path -> result.text("journal", "Journal", path.toString()));
        if (experiment.recording().header().simulated()) {
            result.info("The data are simulated.");
        }
        Readout readout = new Readout(experiment.recording(), Readout.Part.CORRECTED);
        if (readout.items().isEmpty() && experiment.recording().size() > 0 && !experiment.stopped()) {
            throw new InputException(problem(experiment, readout));
        }
        readout.items().stream()
                .filter(item -> item.take().kind() != StepAttempt.Kind.TRACK)
                .forEach(item -> result.measurement(item.measurement()));
        result.notices(readout.orphans());
        addNotices(readout.items());
        addSweeps(ofKind(readout, StepAttempt.Kind.SWEEP, Spectrum.class));
        addTrack(ofKind(readout, StepAttempt.Kind.TRACK, Spectrum.class));
        addRecords(ofKind(readout, StepAttempt.Kind.CURRENT, TimeRecord.class));
        return result.build();
    }

    private static String problem(Experiment experiment, Readout readout) {
        List<String> parts = new ArrayList<>();
        experiment.notices().forEach(notice -> parts.add(notice.text()));
        parts.add("No point is usable; check the sample, the amplitude and the range.");
        readout.orphans().forEach(notice -> parts.add(notice.text()));
        return String.join(" ", parts);
    }

    private static <M extends Measurement> List<M> ofKind(Readout readout, StepAttempt.Kind kind, Class<M> type) {
        return readout.items().stream()
                .filter(item -> item.take().kind() == kind)
                .map(item -> type.cast(item.measurement()))
                .toList();
    }

    /** Each notice once, with its steps unless all have it. */
    private void addNotices(List<Readout.Item> items) {
        long steps = items.stream().map(item -> item.take().step()).distinct().count();
        Map<Notice, List<Integer>> owners = new LinkedHashMap<>();
        items.forEach(item -> item.measurement()
                .notices()
                .forEach(notice -> owners.computeIfAbsent(notice, key -> new ArrayList<>())
                        .add(item.take().step())));
        owners.forEach((notice, all) -> {
            long count = all.stream().distinct().count();
            String whose = count == steps || notice.text().startsWith("Step ")
                    ? ""
                    : Phrases.firstOf("Step " + all.getFirst(), count) + ": ";
            result.notices(List.of(new Notice(notice.level(), whose + notice.text())));
        });
    }

    private void addSweeps(List<Spectrum> sweeps) {
        if (sweeps.isEmpty()) {
            return;
        }
        SpectrumPlots plots = new SpectrumPlots();
        sweeps.forEach(
                sweep -> plots.points(sweeps.size() == 1 ? sweep.origin().name() : "Step " + step(sweep), sweep));
        result.plots(plots.all());
        if (sweeps.size() > 1) {
            result.table(overview(sweeps));
            return;
        }
        Optional.ofNullable(sweeps.getFirst().conditions().values().get(Conditions.AMPLITUDE_RMS))
                .ifPresent(amplitude -> result.value("amplitude_rms", "Amplitude, rms", amplitude));
        validate(sweeps.getFirst()).ifPresent(validation -> {
            for (String key : List.of("verdict", "reason", "residual_rms")) {
                Optional.ofNullable(validation.values().get(key))
                        .ifPresent(entry -> result.value(key, entry.label(), entry.value()));
            }
            validation.answer().ifPresent(answer -> result.answer(answer));
            validation.tables().forEach(result::table);
            result.plots(validation.plots()).notices(validation.notices());
        });
    }

    private Table overview(List<Spectrum> sweeps) {
        List<String> varying = sweeps.stream()
                .flatMap(sweep -> sweep.conditions().values().keySet().stream())
                .distinct()
                .filter(name -> !List.of(Conditions.TIME, Conditions.STARTED, Readout.STEP, "range", "set_temperature")
                        .contains(name))
                .filter(name -> sweeps.stream()
                                .map(sweep -> shown(sweep, name))
                                .distinct()
                                .count()
                        > 1)
                .toList();
        Table.Builder table = Table.builder("sweeps", "Sweeps")
                .column("step", "Step")
                .column("time_s", "Time", Unit.SECOND)
                .column("points", "Points")
                .column("verdict", "Verdict")
                .column("conditions", "Conditions");
        Map<String, Integer> verdicts = new TreeMap<>();
        for (Spectrum sweep : sweeps) {
            String verdict = validate(sweep)
                    .map(validation -> validation.text("verdict"))
                    .orElse("not tested");
            verdicts.merge(verdict, 1, Integer::sum);
            table.row(
                    step(sweep),
                    time(sweep),
                    sweep.size(),
                    verdict,
                    varying.stream()
                            .filter(sweep.conditions().values()::containsKey)
                            .map(name -> name + " " + shown(sweep, name))
                            .collect(Collectors.joining(", ")));
        }
        result.answer(sweeps.size() + " sweeps, with the Kramers-Kronig verdicts: "
                + verdicts.entrySet().stream()
                        .map(each -> each.getValue() + " " + each.getKey())
                        .collect(Collectors.joining(", "))
                + ".");
        return table.build();
    }

    private static String shown(Spectrum sweep, String condition) {
        return Optional.ofNullable(sweep.conditions().values().get(condition))
                .map(value -> value.display(condition))
                .orElse("");
    }

    /** Nothing that goes wrong here may cost the data. */
    private Optional<Result> validate(Spectrum sweep) {
        try {
            return sweep.size() < FEWEST_VALIDATED
                    ? Optional.empty()
                    : Optional.of(run.call("validate", List.of(sweep), Map.of()));
        } catch (CancellationException e) {
            return Optional.empty();
        } catch (RuntimeException e) {
            result.warning("Not validated: " + ArgandException.describe(e));
            return Optional.empty();
        }
    }

    private void addTrack(List<Spectrum> points) {
        if (points.isEmpty()) {
            return;
        }
        ToDoubleFunction<Spectrum> phase =
                point -> Math.toDegrees(point.impedance(0).arg());
        Table.Builder table = Table.builder("track", "Impedance against time")
                .column("time_s", "Time", Unit.SECOND)
                .column("frequency_hz", "Frequency", Unit.HERTZ)
                .column("z_real_ohm", "Re Z", Unit.OHM)
                .column("z_imag_ohm", "Im Z", Unit.OHM)
                .column("z_modulus_ohm", "|Z|", Unit.OHM)
                .column("phase_deg", "Phase", Unit.DEGREE)
                .column("step", "Step")
                .column("origin", "Origin");
        points.forEach(point -> table.row(
                time(point),
                point.frequencyHz(0),
                point.real(0),
                point.imaginary(0),
                point.modulus(0),
                phase.applyAsDouble(point),
                step(point),
                point.origin().simulated() ? "simulated" : "measured"));
        result.table(table.build())
                .plot(againstTime("track-modulus", Axis.linear("|Z|", Unit.OHM), points, point -> point.modulus(0)))
                .plot(againstTime("track-phase", Axis.linear("Phase", Unit.DEGREE), points, phase));
    }

    private static Plot againstTime(String id, Axis y, List<Spectrum> points, ToDoubleFunction<Spectrum> quantity) {
        List<Series> series = new ArrayList<>();
        points.stream()
                .collect(Collectors.groupingBy(PlanResults::step, LinkedHashMap::new, Collectors.toList()))
                .forEach((step, part) -> series.add(Series.line(
                        "Step " + step,
                        part.stream().mapToDouble(PlanResults::time).toArray(),
                        part.stream().mapToDouble(quantity).toArray())));
        return Plot.of(id, y.label() + " against time", Axis.linear("Time", Unit.SECOND), y, series);
    }

    private void addRecords(List<TimeRecord> records) {
        if (!records.isEmpty()) {
            result.plot(Plot.of(
                    "current-steps",
                    "Current steps",
                    Axis.linear("Time in the step", Unit.SECOND),
                    Axis.linear("Voltage", Unit.VOLT),
                    records.stream()
                            .map(steps -> Series.line("Step " + step(steps), steps.timesS(), steps.voltagesV(0)))
                            .toList()));
        }
    }

    private static int step(Measurement measurement) {
        return (int) measurement.conditions().number(Readout.STEP).orElse(0);
    }

    private static double time(Measurement measurement) {
        return measurement.conditions().number(Conditions.TIME).orElse(Double.NaN);
    }
}
