package org.argand.instruments.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.argand.core.Complex;
import org.argand.core.Conditions;
import org.argand.core.Measurement;
import org.argand.core.Spectrum;
import org.argand.core.Sweep;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.Value;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.formats.FileConditions;
import org.argand.instruments.internal.session.Drive;
import org.argand.instruments.internal.session.Setup;
import org.jspecify.annotations.Nullable;

/** Turns the lines of a plan into checked steps, writing the loops out. */
final class StepReader {
    private static final int MAX_STEPS = 100_000;
    private static final int MAX_READINGS = 5_000_000;

    private static final String NUMBER = "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?";
    private static final Setting<Sweep> SWEEP = Setting.sweep("sweep", "frequencies, such as 100k:0.1:10");
    private static final Setting<Double> FREQUENCY = Setting.number(
                    "frequency", Unit.HERTZ, "a frequency, such as 1 kHz")
            .positive();
    private static final Setting<Double> CURRENT = Setting.number("current", Unit.AMPERE, "a current, such as -100 mA");
    private static final Setting<Double> DURATION =
            Setting.number("duration", Unit.SECOND, "a time, such as 30 min").between(0, 1e9);
    private static final Setting<Double> INTERVAL = Setting.number("interval", Unit.SECOND, "the time between readings")
            .positive()
            .byDefault("1");
    private static final Setting<Double> UNTIL =
            Setting.number("until", Unit.VOLT, "a cut-off voltage").optional();
    private static final Setting<Double> LOAD =
            Setting.number("load", Unit.OHM, "the load").positive().optional();
    private static final Setting<Integer> COUNT =
            Setting.integer("repeat", "a count").between(1, MAX_STEPS);
    private static final Setting<String> AS =
            Setting.text("as", "the condition that counts").byDefault("repeat");
    private static final Setting<String> TEXT = Setting.text("prompt", "a request to the operator");
    private static final Setting<Boolean> ASK =
            Setting.flag("ask", "whether to ask for each value").byDefault("true");
    private static final Setting<List<String>> VALUES = Setting.texts("values", "values");
    /** Conditions that say what really happened, and that a label must not contradict. */
    private static final List<String> RECORDED = List.of(
            Conditions.TIME,
            Conditions.STARTED,
            Conditions.POTENTIAL,
            Conditions.CURRENT,
            Conditions.AMPLITUDE_RMS,
            Conditions.AMPLITUDE_PEAK,
            "amplitude",
            "bias",
            "step",
            "range");

    /** What {@code set}, {@code label} and the loops around a line have laid down, up to the end of their loop. */
    private static final class Scope {
        final Map<String, String> drive = new LinkedHashMap<>();
        final Map<String, String> words = new LinkedHashMap<>();
        Conditions conditions = Conditions.NONE;

        Scope inner() {
            Scope inner = new Scope();
            inner.drive.putAll(drive);
            inner.words.putAll(words);
            inner.conditions = conditions;
            return inner;
        }

        Map.Entry<String, Value> label(String name, String text) {
            Map.Entry<String, Value> condition = condition(name, text);
            words.put(name, text);
            conditions = conditions.with(condition.getKey(), condition.getValue());
            return condition;
        }
    }

    private final Setup setup;
    private final List<PlanStep> steps = new ArrayList<>();
    private @Nullable Sweep calibrated;
    private int visited;
    private double readings;

    StepReader(Setup setup) {
        this.setup = setup;
    }

    List<PlanStep> read(List<NumberedPlanLine> lines) {
        read(lines, new Scope());
        return steps;
    }

    private void read(List<NumberedPlanLine> lines, Scope scope) {
        countVisit();
        for (NumberedPlanLine line : lines) {
            line.at(() -> {
                countVisit();
                actions(line, scope).forEach(action -> add(action, scope, line));
                return line;
            });
        }
    }

    private void countVisit() {
        if (++visited > 5 * MAX_STEPS || steps.size() >= MAX_STEPS) {
            throw new UsageException("a plan must come to fewer than " + MAX_STEPS + " steps; shorten its loops");
        }
    }

    private void add(Action action, Scope scope, NumberedPlanLine line) {
        action.check(setup);
        switch (action) {
            case Action.Standard standard -> calibrated = standard.measure().sweep();
            case Action.Measure measure -> requireCalibrated(measure.sweep());
            case Action.Track track -> requireCalibrated(track.sweep());
            default -> {}
        }
        readings += action.readings(setup.capabilities());
        if (readings > MAX_READINGS) {
            throw new UsageException("a plan can take at most " + MAX_READINGS + " readings; split it");
        }
        steps.add(new PlanStep(action, scope.conditions, line.number()));
    }

    private void requireCalibrated(Sweep sweep) {
        Sweep covered = calibrated;
        if (covered != null
                && (Math.max(sweep.fromHz(), sweep.toHz()) > Math.max(covered.fromHz(), covered.toHz())
                        || Math.min(sweep.fromHz(), sweep.toHz()) < Math.min(covered.fromHz(), covered.toHz()))) {
            throw new UsageException("these frequencies go beyond the calibration's; calibrate over all of them");
        }
    }

    private List<Action> actions(NumberedPlanLine line, Scope scope) {
        switch (line.word()) {
            case "sweep" -> {
                return List.of(new Action.Measure(line.argument(SWEEP), drive(options(line), scope)));
            }
            case "track" -> {
                Settings options = options(line, DURATION, INTERVAL);
                return List.of(new Action.Track(
                        line.argument(FREQUENCY), options.get(DURATION), options.get(INTERVAL), drive(options, scope)));
            }
            case "current" -> {
                Settings options = line.settings(List.of(DURATION, INTERVAL, UNTIL));
                return List.of(new Action.Current(
                        line.argument(CURRENT),
                        options.get(DURATION),
                        options.get(INTERVAL),
                        options.find(UNTIL).orElse(Double.NaN)));
            }
            case "rest" -> {
                line.settings(List.of());
                return List.of(new Action.Rest(line.argument(DURATION)));
            }
            case "prompt" -> {
                String text = line.argument(TEXT);
                for (Map.Entry<String, String> word : scope.words.entrySet()) {
                    text = text.replace("{" + word.getKey() + "}", word.getValue());
                }
                return List.of(new Action.Prompt(text));
            }
            case "calibrate" -> {
                Settings options = line.settings(List.of(Drive.AMPLITUDE, LOAD));
                return Plan.calibration(
                        new Action.Measure(
                                line.argument(SWEEP), drive(options, scope).unbiased()),
                        options.find(LOAD));
            }
            case "set" -> {
                line.requireNoArgument();
                scope.drive.putAll(options(line).text());
            }
            case "label" -> {
                line.requireNoArgument();
                line.options()
                        .forEach((name, text) ->
                                requireNoDevice(scope.label(name, text).getKey()));
            }
            case "repeat" -> repeat(line, scope);
            case "for" -> loop(line, scope);
            case "instrument", "device", "with", "limits" ->
                throw new UsageException(line.word() + " must come before the first step");
            default ->
                throw new UsageException("'" + line.word() + "' is not a step; there are sweep, track, current, rest,"
                        + " prompt, calibrate, set, label, repeat and for");
        }
        return List.of();
    }

    private static Settings options(NumberedPlanLine line, Setting<?>... own) {
        return line.settings(
                Stream.concat(Stream.of(own), Drive.SETTINGS.stream()).toList());
    }

    private Drive drive(Settings options, Scope scope) {
        Map<String, String> text = new LinkedHashMap<>(scope.drive);
        text.putAll(options.text(Drive.SETTINGS));
        return Drive.of(setup, Settings.of(Drive.SETTINGS, text));
    }

    private void repeat(NumberedPlanLine line, Scope scope) {
        String name = line.settings(List.of(AS)).get(AS);
        int count = line.argument(COUNT);
        for (int i = 1; i <= count; i++) {
            Scope inner = scope.inner();
            inner.label(name, String.valueOf(i));
            read(line.body(), inner);
        }
    }

    /** A loop over the amplitude or the bias sets it; one over anything else asks for that condition. */
    private void loop(NumberedPlanLine line, Scope scope) {
        String[] parts = line.argument().split("\\s+(in\\s+)?", 2);
        if (parts.length < 2 || VALUES.parse(parts[1]).isEmpty()) {
            throw new UsageException("write a loop like 'for temperature 15 °C, 25 °C'");
        }
        boolean ask = line.settings(List.of(ASK)).get(ASK);
        String name = parts[0];
        for (String text : values(name, parts[1])) {
            Scope inner = scope.inner();
            if (Drive.SETTINGS.stream().anyMatch(setting -> setting.key().equals(name))) {
                inner.drive.put(name, text);
                inner.words.put(name, text);
            } else {
                Map.Entry<String, Value> condition = inner.label(name, text);
                if (ask) {
                    add(
                            new Action.Establish(
                                    condition.getKey(), condition.getValue(), "Set " + name + " to " + text + "."),
                            inner,
                            line);
                } else {
                    requireNoDevice(condition.getKey());
                }
            }
            read(line.body(), inner);
        }
    }

    private void requireNoDevice(String condition) {
        setup.device(condition).ifPresent(device -> {
            throw new UsageException(device.name() + " measures the " + condition
                    + ", so it cannot be a mere label; set it with a loop 'for " + condition + "'");
        });
    }

    /** Taken at their word, "0,1 V" would apply a whole volt, and "100, 200 mV" a hundred. */
    private static List<String> values(String name, String list) {
        if (list.matches(".*\\d,\\d.*")) {
            throw new UsageException(
                    "a comma between digits is ambiguous; write decimals with a point, and a blank between values");
        }
        List<String> values = VALUES.parse(list);
        boolean withUnit =
                !name.equals(Conditions.SAMPLE) && values.getLast().matches(NUMBER + "\\s*[\\p{L}°%&&[^eE]].*");
        for (String value : values) {
            if (withUnit && value.matches(NUMBER) && Double.parseDouble(value) != 0) {
                throw new UsageException(name + " " + value + " needs its unit, as " + values.getLast() + " has");
            }
        }
        return values;
    }

    /** Reads a condition as a file's are read, except that nothing may be left to assume. */
    static Map.Entry<String, Value> condition(String name, String text) {
        Measurement labelled = FileConditions.NONE
                .withValues(Map.of(name, text))
                .apply(Spectrum.of(new double[0], frequencyHz -> Complex.ZERO));
        if (!labelled.notices().isEmpty() || name.equals(Conditions.TEMPERATURE) && !text.matches(".*\\p{L}")) {
            throw new UsageException(name + " " + text + " needs its unit, as in 25 °C or 40%");
        }
        Map.Entry<String, Value> condition =
                labelled.conditions().values().entrySet().iterator().next();
        if (RECORDED.contains(name) || RECORDED.contains(condition.getKey())) {
            throw new UsageException(
                    "'" + name
                            + "' cannot be the name of a condition; choose another word, or bias or amplitude to set the output");
        }
        return condition;
    }
}
