package org.argand.instruments.internal.session;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import org.argand.core.InputException;
import org.argand.core.Unit;
import org.argand.core.UsageException;
import org.argand.core.instrument.Capabilities.Range;
import org.argand.core.settings.Settings;
import org.argand.formats.TextFiles;

/**
 * The instruments and safety limits that the site and the user have set down. A file that is there but cannot be
 * understood stops all measuring, because it may hold a limit.
 */
public final class Presets {
    static final String FILE_NAME = "instruments.properties";

    /** A named instrument. Its settings include its address, and exclude its limits. */
    public record Preset(String name, String driver, Map<String, String> settings, SafetyLimits limits) {
        public String address() {
            return settings.getOrDefault(Setup.ADDRESS.key(), "");
        }
    }

    private final List<Preset> presets = new ArrayList<>();
    private SafetyLimits general = SafetyLimits.NONE;
    private double minK;
    private double maxK = Double.POSITIVE_INFINITY;

    private Presets() {}

    /** Reads the site's file and then the user's. */
    public static Presets load() {
        Presets all = new Presets();
        Homes.all().stream()
                .map(home -> home.resolve(FILE_NAME))
                .filter(file -> !Files.notExists(file))
                .forEach(all::read);
        return all;
    }

    private void read(Path file) {
        try {
            Properties properties = new Properties();
            properties.load(new StringReader(TextFiles.decode(Files.readAllBytes(file))));
            Object version = properties.remove("version");
            if (version != null && !version.toString().strip().equals("1")) {
                throw new UsageException("version " + version + " needs a newer Argand");
            }
            Map<String, Map<String, String>> byName = new TreeMap<>();
            for (String key : properties.stringPropertyNames()) {
                int dot = key.indexOf('.');
                byName.computeIfAbsent(key.substring(0, Math.max(0, dot)), name -> new TreeMap<>())
                        .put(
                                key.substring(dot + 1).replace('-', '_'),
                                properties.getProperty(key).strip());
            }
            byName.forEach(this::add);
        } catch (IOException e) {
            throw InputException.of("cannot read " + file, e);
        } catch (UsageException | IllegalArgumentException e) {
            throw new UsageException(file + ": " + e.getMessage(), e);
        }
    }

    private void add(String name, Map<String, String> entries) {
        entries.forEach((key, value) -> {
            if (value.isEmpty()) {
                throw new UsageException(key + " has no value; give one, or remove the line");
            }
        });
        if (name.isEmpty()) {
            minK = Math.max(minK, takeTemperature(entries, "min_temperature").orElse(minK));
            maxK = Math.min(maxK, takeTemperature(entries, "max_temperature").orElse(maxK));
            general = general.and(SafetyLimits.of(Settings.of(SafetyLimits.SETTINGS, entries)));
            return;
        }
        Map<String, String> settings = new LinkedHashMap<>(entries);
        Map<String, String> limits = new LinkedHashMap<>(entries);
        limits.keySet()
                .retainAll(SafetyLimits.SETTINGS.stream()
                        .map(setting -> setting.key())
                        .toList());
        settings.keySet().removeAll(limits.keySet());
        settings.remove("driver");
        String driver = entries.getOrDefault("driver", "");
        if (driver.isEmpty()) {
            throw new UsageException(name + ".driver is missing");
        }
        if (find(name).isPresent()) {
            throw new UsageException("the site already has an instrument called " + name + "; choose another name");
        }
        presets.add(new Preset(name, driver, settings, SafetyLimits.of(Settings.of(SafetyLimits.SETTINGS, limits))));
    }

    private static Optional<Double> takeTemperature(Map<String, String> entries, String key) {
        return Optional.ofNullable(entries.remove(key)).map(text -> DeviceSetup.level(text, Unit.KELVIN));
    }

    /** The set points that any oven or bath may be given, in kelvin. */
    Range temperatures() {
        return new Range(minK, maxK);
    }

    public List<Preset> all() {
        return List.copyOf(presets);
    }

    Optional<Preset> find(String name) {
        return presets.stream().filter(preset -> preset.name().equals(name)).findFirst();
    }

    /** The limits for every instrument. */
    public SafetyLimits general() {
        return general;
    }
}
