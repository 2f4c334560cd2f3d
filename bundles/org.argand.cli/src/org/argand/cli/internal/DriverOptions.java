package org.argand.cli.internal;

import java.util.List;
import java.util.Optional;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.Contribution;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.instrument.Driver;
import org.argand.core.settings.Setting;
import org.argand.instruments.Instruments;
import picocli.CommandLine.Model.CommandSpec;

/** The own settings of the instrument that a command names, which are offered as options beside the workflow's. */
final class DriverOptions {
    private static final String INSTRUMENT = "instrument";

    private DriverOptions() {}

    /** Whether a workflow takes an instrument, and passes unknown keys on to its driver. */
    static boolean applyTo(List<Setting<?>> workflow) {
        return workflow.stream().anyMatch(setting -> setting.key().equals(INSTRUMENT))
                && workflow.stream().anyMatch(Setting::takesOtherKeys);
    }

    /** Declares those whose names the command has not taken, and returns them. */
    static List<Setting<?>> declare(List<String> words, CommandSpec spec, Catalog catalog) {
        List<Setting<?>> free = instrumentIn(words)
                .flatMap(name -> Instruments.list(catalog).stream()
                        .filter(choice -> choice.name().equals(name))
                        .findFirst())
                .flatMap(choice -> catalog.find(ExtensionPoint.DRIVERS, choice.driver()))
                .flatMap(Contribution::load)
                .map(Driver::settings)
                .orElse(List.of())
                .stream()
                .filter(setting -> !setting.takesOtherKeys() && spec.findOption(SettingOptions.name(setting)) == null)
                .toList();
        SettingOptions.declareSettings(spec, free);
        return free;
    }

    /** It may be given as {@code --instrument ID}, {@code --instrument=ID} or {@code --set instrument=ID}. */
    private static Optional<String> instrumentIn(List<String> words) {
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            if (word.equals("--" + INSTRUMENT) && i + 1 < words.size()) {
                return Optional.of(words.get(i + 1));
            }
            if (word.matches("(--|--set=)?" + INSTRUMENT + "=.*")) {
                return Optional.of(word.substring(word.lastIndexOf('=') + 1));
            }
        }
        return Optional.empty();
    }
}
