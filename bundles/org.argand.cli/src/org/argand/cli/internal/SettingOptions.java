package org.argand.cli.internal;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Stack;
import java.util.regex.Pattern;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.catalog.Catalog;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Context;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Makes options from declared settings, and reads them back as the settings' text. */
final class SettingOptions {
    private static final Pattern PAIR = Pattern.compile("[\\p{L}_][\\p{L}\\w.-]*=.*", Pattern.DOTALL);
    private static final Setting<Integer> THREADS = Setting.integer("threads", "The most cores to use; by default all")
            .between(1, 4096)
            .optional();
    private static final Setting<Integer> SEED =
            Setting.integer("seed", "The seed of anything random").byDefault(String.valueOf(Context.DEFAULT_SEED));

    private SettingOptions() {}

    static void declareFlag(CommandSpec spec, String name, String help) {
        spec.addOption(OptionSpec.builder(name).description(help).build());
    }

    static void declareText(CommandSpec spec, String name, String label, String help) {
        spec.addOption(OptionSpec.builder(name)
                .paramLabel(label)
                .type(String.class)
                .description(help)
                .build());
    }

    /** An option that may be repeated, and that takes every {@code KEY=VALUE} which follows it. */
    static void declarePairs(CommandSpec spec, String name, String label, String help) {
        spec.addOption(OptionSpec.builder(name)
                .paramLabel(label)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .parameterConsumer(SettingOptions::consumePairs)
                .description(help)
                .build());
    }

    private static void consumePairs(Stack<String> rest, ArgSpec option, CommandSpec command) {
        if (rest.isEmpty() || rest.peek().startsWith("--")) {
            throw new ParameterException(
                    command.commandLine(), ((OptionSpec) option).longestName() + " needs " + option.paramLabel());
        }
        List<String> earlier = option.getValue();
        List<String> pairs = earlier == null ? new ArrayList<>() : new ArrayList<>(earlier);
        do {
            pairs.add(rest.pop());
        } while (!rest.isEmpty() && PAIR.matcher(rest.peek()).matches() && !new File(rest.peek()).exists());
        option.setValue(pairs);
    }

    /** A command's description and footer are format strings to picocli; an option's help is not. */
    static String literal(String help) {
        return help.replace("%", "%%");
    }

    /** The options of {@link #context}. */
    static void declareContext(CommandSpec spec) {
        declareSettings(spec, List.of(THREADS, SEED));
    }

    static Context context(ParseResult arguments, Catalog catalog, Terminal terminal) {
        Context context = Context.of(catalog).withProgress(terminal);
        String threads = text(arguments, "--threads");
        String seed = text(arguments, "--seed");
        return context.withThreads(threads.isEmpty() ? context.threads() : THREADS.parse(threads))
                .withSeed(seed.isEmpty() ? context.seed() : SEED.parse(seed));
    }

    /** One option for each setting. */
    static void declareSettings(CommandSpec spec, List<Setting<?>> settings) {
        for (Setting<?> setting : settings) {
            if (setting.kind() == Setting.Kind.FLAG) {
                spec.addOption(OptionSpec.builder(name(setting))
                        .type(Boolean.class)
                        .arity("0")
                        .description(help(setting))
                        .build());
                spec.addOption(OptionSpec.builder(Switches.off(name(setting)))
                        .hidden(true)
                        .build());
            } else if (setting.kind() == Setting.Kind.ASSIGNMENTS) {
                declarePairs(spec, name(setting), "NAME=VALUE", help(setting));
            } else if (setting.isList()) {
                spec.addOption(OptionSpec.builder(name(setting))
                        .paramLabel("A,B,…")
                        .type(List.class)
                        .auxiliaryTypes(String.class)
                        .description(help(setting))
                        .build());
            } else {
                declareText(spec, name(setting), label(setting), help(setting));
            }
        }
    }

    static String name(Setting<?> setting) {
        return "--" + setting.key().replace('_', '-');
    }

    private static String label(Setting<?> setting) {
        return switch (setting.kind()) {
            case INTEGER -> "N";
            case INPUT_FILE, OUTPUT_FILE -> "FILE";
            default -> setting.kind().name().toUpperCase(Locale.ROOT);
        };
    }

    /** The setting's line of help, with its unit, range or choices, and default. */
    static String help(Setting<?> setting) {
        List<String> facts = new ArrayList<>(List.of(
                setting.unit().equals(Unit.NONE) ? "" : "in " + setting.unit().symbol(),
                setting.range(),
                String.join(", ", setting.choices())));
        String byDefault = setting.defaultText().orElse("");
        if (setting.kind() == Setting.Kind.FLAG) {
            facts.add(byDefault.equals("false") ? "" : "on by default; turn it off with " + name(setting) + "=false");
        } else {
            facts.add(setting.isRequired() ? "required" : byDefault.isEmpty() ? "" : "default " + byDefault);
        }
        facts.removeIf(String::isEmpty);
        return setting.help() + (facts.isEmpty() ? "" : " (" + String.join("; ", facts) + ")");
    }

    /** An option's text, with commas between repeats; empty if it is not given. */
    static String text(ParseResult arguments, String name) {
        return String.join(",", items(arguments, name));
    }

    private static List<String> items(ParseResult arguments, String name) {
        if (arguments.hasMatchedOption(Switches.off(name))) {
            if (arguments.hasMatchedOption(name)) {
                throw new UsageException(name + " is turned both on and off");
            }
            return List.of("false");
        }
        OptionSpec option = arguments.commandSpec().findOption(name);
        Object value = option == null ? null : option.getValue();
        List<?> values = value instanceof List<?> list ? list : value == null ? List.of() : List.of(value);
        return values.stream().map(item -> filled(name, item.toString())).toList();
    }

    /** A shell variable that is not set must not pass for an option left out: that may be a safety limit. */
    private static String filled(String name, String value) {
        if (value.isBlank()) {
            throw new UsageException(name + " has an empty value; give one, or leave it out");
        }
        return value;
    }

    /** The {@code KEY=VALUE} pairs of an option. Only a list among the settings may be given twice. */
    static Map<String, String> pairs(ParseResult arguments, String name, List<Setting<?>> settings) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : items(arguments, name)) {
            int equals = pair.indexOf('=');
            if (equals <= 0) {
                throw new UsageException(name + " needs KEY=VALUE, not '" + pair + "'");
            }
            String key = pair.substring(0, equals).strip();
            put(pairs, key, filled(name + " " + key, pair.substring(equals + 1)), settings);
        }
        return pairs;
    }

    /** Adds a setting's text. */
    static void put(Map<String, String> given, String key, String value, List<Setting<?>> settings) {
        Setting<?> setting = settings.stream()
                .filter(candidate -> candidate.key().equals(key.replace('-', '_')))
                .findFirst()
                .orElse(null);
        given.merge(setting == null ? key : setting.key(), value, (first, second) -> {
            if (setting == null || !setting.isList()) {
                throw new UsageException(key + " is given twice");
            }
            return first + "," + second;
        });
    }
}
