package org.argand.workbench.internal.instrument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.instrument.DeviceDriver;
import org.argand.core.instrument.Driver;
import org.argand.core.settings.Setting;
import org.argand.instruments.Instruments;
import org.argand.instruments.PlanCheck;
import org.argand.instruments.PlanLine;
import org.jspecify.annotations.Nullable;

/** One line of a plan as the fields of a form, and back. Options that have no field of their own share one, so none is lost. */
public final class StepFields {
    private static final String VALUES = "values";
    private static final String COMMENT = "comment";
    private static final List<Setting<?>> OPTIONS = List.of(
            Setting.number("duration", Unit.SECOND, "How long, such as 30 min").positive(),
            Setting.number("interval", Unit.SECOND, "The time between readings")
                    .positive()
                    .byDefault("1"),
            Setting.number("until", Unit.VOLT, "A voltage that ends the step early")
                    .labelled("Cut-off voltage")
                    .optional(),
            Setting.number("load", Unit.OHM, "The load resistor; without one, only open and short are measured")
                    .labelled("Load resistor")
                    .positive()
                    .optional(),
            Setting.text("as", "The name of the condition that counts the rounds")
                    .labelled("Count as")
                    .byDefault("repeat"),
            Setting.flag("ask", "Have a device or the operator set each value. Otherwise it only labels the data")
                    .labelled("Set each value", "By a device or the operator. Otherwise the data are only labelled")
                    .byDefault("true"));

    private final StepKind kind;
    private final PlanLine line;
    private final Optional<Setting<?>> argument;
    private final List<Setting<?>> options;
    private final Setting<?> others;

    public StepFields(StepKind kind, PlanLine line, Catalog catalog) {
        this.kind = kind;
        this.line = line;
        argument = argument(catalog);
        options = options(catalog);
        others = kind == StepKind.LABEL
                ? Setting.text("labels", "Such as sample=A1 temperature=25 °C")
                : Setting.text("further_settings", "Each as name=value, such as a simulated circuit's R1=100")
                        .optional();
    }

    private Optional<Setting<?>> argument(Catalog catalog) {
        @Nullable
        Setting<?> setting = switch (kind) {
            case SWEEP, CALIBRATE -> Setting.sweep("sweep", "The frequencies").labelled("Frequencies");
            case REST -> Setting.number("duration", Unit.SECOND, "How long, such as 30 min");
            case FOR ->
                Setting.text("condition", "What changes from round to round")
                        .suggesting("temperature", "channel", "sample", "bias", "amplitude", "soc");
            case REPEAT -> Setting.integer("times", "How often").labelled("Rounds");
            case PROMPT -> Setting.text("request", "A loop's name in braces, as {sample}, becomes its value");
            case CURRENT -> Setting.number("current", Unit.AMPERE, "Negative to discharge; 0 records a relaxation");
            case TRACK -> Setting.number("frequency", Unit.HERTZ, "Such as 1 kHz");
            case INSTRUMENT ->
                choice("instrument", Instruments.list(catalog).stream().map(Instruments.Choice::name));
            case DEVICE ->
                choice("device", catalog.list(ExtensionPoint.DEVICES).stream().map(Contribution::id));
            case SET, LABEL, LIMITS, COMMENT -> null;
        };
        return setting == null ? Optional.empty() : Optional.of(setting);
    }

    /** What the plan names is among the choices, even if it is not installed here. */
    private Setting<?> choice(String key, Stream<String> installed) {
        return Setting.choice(
                key,
                Stream.concat(installed, Stream.of(line.argument()))
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .toList(),
                "Choosing another one clears this one's own settings");
    }

    private List<Setting<?>> options(Catalog catalog) {
        List<Setting<?>> known = new ArrayList<>(OPTIONS);
        known.addAll(catalog.require(ExtensionPoint.WORKFLOWS, Measuring.SPECTRUM)
                .get()
                .settings());
        Map<String, Setting<?>> fields = new LinkedHashMap<>();
        Stream<Setting<?>> common = kind.options().stream()
                .flatMap(key -> known.stream()
                        .filter(setting -> setting.key().equals(key))
                        .limit(1));
        Stream.concat(common, equipmentSettings(catalog))
                .filter(setting -> !setting.takesOtherKeys())
                .forEach(setting -> fields.putIfAbsent(setting.key(), setting));
        argument.ifPresent(own -> fields.remove(own.key()));
        return List.copyOf(fields.values());
    }

    private Stream<Setting<?>> equipmentSettings(Catalog catalog) {
        return switch (kind) {
            case INSTRUMENT ->
                Instruments.list(catalog).stream()
                        .filter(choice -> choice.name().equals(line.argument()))
                        .limit(1)
                        .flatMap(choice -> catalog.find(ExtensionPoint.DRIVERS, choice.driver()).stream())
                        .flatMap(driver -> driver.load().map(Driver::settings).orElse(List.of()).stream());
            case DEVICE ->
                Stream.concat(
                        PlanCheck.deviceSettings().stream(),
                        catalog
                                .find(ExtensionPoint.DEVICES, line.argument())
                                .flatMap(Contribution::load)
                                .map(DeviceDriver::settings)
                                .orElse(List.of())
                                .stream());
            default -> Stream.empty();
        };
    }

    private Map<String, String> otherOptions() {
        Map<String, String> rest = new LinkedHashMap<>(line.options());
        options.forEach(setting -> rest.remove(setting.key()));
        return rest;
    }

    public List<Setting<?>> settings() {
        List<Setting<?>> all = new ArrayList<>();
        argument.ifPresent(all::add);
        if (kind == StepKind.FOR) {
            all.add(Setting.text(VALUES, "With units and commas, such as 25 °C, 50 °C"));
        }
        if (kind == StepKind.LABEL) {
            all.add(others);
        }
        all.addAll(options);
        if (kind != StepKind.LABEL
                && (kind == StepKind.INSTRUMENT || !otherOptions().isEmpty())) {
            all.add(others);
        }
        if (kind != StepKind.PROMPT) {
            all.add(Setting.text(COMMENT, "A note of your own").optional());
        }
        return all;
    }

    /** A loop's argument is its condition and its values. */
    private String[] parts(String whole) {
        return kind == StepKind.FOR ? whole.split("\\s+(in\\s+)?", 2) : new String[] {whole};
    }

    /** What the fields hold, by key. */
    public Map<String, String> entries() {
        Map<String, String> entries = new LinkedHashMap<>(line.options());
        String[] parts = parts(line.argument());
        argument.ifPresent(setting -> entries.put(setting.key(), parts[0]));
        entries.put(VALUES, parts.length > 1 ? parts[1] : "");
        entries.put(
                others.key(),
                otherOptions().entrySet().stream()
                        .map(option -> option.getKey() + "=" + option.getValue())
                        .collect(Collectors.joining("  ")));
        entries.put(COMMENT, line.comment());
        return entries;
    }

    /**
     * The line with other entries.
     *
     * @throws UsageException for entries that a line cannot hold
     */
    public PlanLine line(Map<String, String> entries) {
        String typed = argument.map(setting -> entry(setting, entries, line.argument()))
                .orElse(line.argument());
        if (kind == StepKind.FOR) {
            if (typed.contains(" ")) {
                throw new UsageException("a condition's name is one word");
            }
            typed = (typed + " " + entries.getOrDefault(VALUES, "")).strip();
            typed = Arrays.equals(parts(typed), parts(line.argument())) ? line.argument() : typed;
        }
        PlanLine rest = PlanLine.parse("with " + entries.getOrDefault(others.key(), ""));
        if (!rest.argument().isEmpty() || !rest.comment().isEmpty()) {
            throw new UsageException("write each as name=value");
        }
        Map<String, String> given = new LinkedHashMap<>();
        rest.options().forEach((key, value) -> given.put(key, value.replaceFirst("\\s*,$", "")));
        options.stream()
                .filter(setting -> !entries.getOrDefault(setting.key(), "").isEmpty())
                .forEach(setting -> given.put(
                        setting.key(), entry(setting, entries, line.options().getOrDefault(setting.key(), ""))));
        if (isOtherEquipment(typed)) {
            // Limits belong to the sample, and stay.
            given.keySet().removeIf(key -> !key.matches("(min|max)([_-]voltage|[_-]current)?|band|stable|give.up|end"));
        }
        return new PlanLine(line.word(), typed, given, entries.getOrDefault(COMMENT, ""));
    }

    /** A field shows its unit beside a bare number, and a plan must say it. */
    private static String entry(Setting<?> setting, Map<String, String> entries, String before) {
        String text = entries.getOrDefault(setting.key(), "");
        boolean bare = setting.kind() == Setting.Kind.NUMBER && !text.equals(before) && text.matches("[-+]?[\\d.]+");
        return bare ? (text + " " + setting.unit().symbol()).strip() : text;
    }

    /** Whether a line with this argument has other fields. */
    public boolean isOtherEquipment(String named) {
        return (kind == StepKind.INSTRUMENT || kind == StepKind.DEVICE) && !named.equals(line.argument());
    }
}
