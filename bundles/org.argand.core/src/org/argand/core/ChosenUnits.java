package org.argand.core;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.argand.core.io.AtomicFile;

/** The units in use: the user's, or else the site's, the edition's or the customary ones. What cannot be read counts as not chosen. */
final class ChosenUnits {
    private static final String FILE = "units.properties";
    private static final String USER = "argand.user";

    private static volatile Map<UnitChoice, String> inUse = over(over(ofEdition(), read("argand.site")), read(USER));

    private ChosenUnits() {}

    static String get(UnitChoice choice) {
        return inUse.getOrDefault(choice, choice.options().getFirst());
    }

    /** Leaves what another window or terminal has stored for the other quantities. */
    static synchronized void put(Map<UnitChoice, String> typed) {
        Map<UnitChoice, String> units = new EnumMap<>(UnitChoice.class);
        typed.forEach((choice, text) -> units.put(choice, choice.option(text)));
        file(USER).ifPresent(file -> write(file, over(read(USER), units)));
        inUse = over(inUse, units);
    }

    private static Map<UnitChoice, String> over(Map<UnitChoice, String> under, Map<UnitChoice, String> above) {
        Map<UnitChoice, String> both = new EnumMap<>(UnitChoice.class);
        both.putAll(under);
        both.putAll(above);
        return both;
    }

    private static Map<UnitChoice, String> ofEdition() {
        return named(key -> System.getProperty("argand.units." + key, ""));
    }

    private static Map<UnitChoice, String> named(UnaryOperator<String> unitOfKey) {
        Map<UnitChoice, String> units = new EnumMap<>(UnitChoice.class);
        for (UnitChoice choice : UnitChoice.values()) {
            choice.find(unitOfKey.apply(choice.key())).ifPresent(option -> units.put(choice, option));
        }
        return units;
    }

    private static Optional<Path> file(String folderProperty) {
        return Optional.of(System.getProperty(folderProperty, ""))
                .filter(folder -> !folder.isBlank())
                .map(folder -> Path.of(folder, FILE));
    }

    private static Map<UnitChoice, String> read(String folderProperty) {
        Properties lines = file(folderProperty)
                .filter(Files::isRegularFile)
                .map(ChosenUnits::lines)
                .orElseGet(Properties::new);
        return named(key -> lines.getProperty(key, ""));
    }

    private static Properties lines(Path file) {
        Properties lines = new Properties();
        try {
            lines.load(new StringReader(
                    new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\ufeff", "")));
            return lines;
        } catch (IOException | IllegalArgumentException e) {
            return new Properties();
        }
    }

    private static void write(Path file, Map<UnitChoice, String> units) {
        String text = units.entrySet().stream()
                .map(entry -> entry.getKey().key() + "=" + entry.getValue() + "\n")
                .collect(Collectors.joining());
        try {
            Files.createDirectories(file.getParent());
        } catch (IOException e) {
            throw InputException.of("cannot keep the units in " + file.getParent(), e);
        }
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}
