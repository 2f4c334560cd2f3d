package org.argand.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.argand.core.ArgandException;
import org.argand.core.Measurement;
import org.argand.core.plot.Plot;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Result;

/** What the contracts share. */
final class Checks {
    private Checks() {}

    static void require(boolean condition, String breach) {
        if (!condition) {
            throw new AssertionError(breach);
        }
    }

    /** Settings written as {@code key=value}. */
    static Map<String, String> pairs(String... settings) {
        Map<String, String> given = new LinkedHashMap<>();
        for (String setting : settings) {
            String[] pair = setting.split("=", 2);
            given.put(pair[0], pair.length == 2 ? pair[1] : "true");
        }
        return given;
    }

    /** Options and forms can be made from these. */
    static void declared(List<Setting<?>> settings) {
        Set<String> keys = new HashSet<>();
        for (Setting<?> setting : settings) {
            require(keys.add(setting.key()), "two settings have the key " + setting.key());
            require(!setting.help().isBlank(), "the setting " + setting.key() + " has no help");
            try {
                setting.defaultText().ifPresent(setting::parse);
            } catch (ArgandException e) {
                throw new AssertionError("the default of " + setting.key() + " is refused: " + e.getMessage(), e);
            }
        }
    }

    /**
     * Does the work once in English and once in Turkish, with its decimal comma and dotless i, and requires the same
     * outcome. It changes the default locale meanwhile, so tests that use it must not run in parallel with others.
     */
    static void repeatable(String what, Supplier<Object> work) {
        Locale own = Locale.getDefault();
        try {
            Locale.setDefault(Locale.US);
            Object first = work.get();
            Locale.setDefault(Locale.of("tr", "TR"));
            require(
                    first.equals(work.get()),
                    what
                            + " differs the second time, in another locale; keep no state, use only the given seed, and name Locale.ROOT");
        } finally {
            Locale.setDefault(own);
        }
    }

    /** Bad input may be refused with a message for the user, but must not end in any other exception. */
    static void survives(String badInput, Runnable work) {
        try {
            work.run();
        } catch (ArgandException refusal) {
            require(!String.valueOf(refusal.getMessage()).isBlank(), badInput + " is refused without a message");
        } catch (RuntimeException e) {
            throw new AssertionError(
                    badInput + " gives " + e + "; throw an InputException with the cause and the remedy", e);
        }
    }

    /** Equal for measurements with equal content. */
    static Object content(Measurement measurement) {
        return List.of(measurement.checksum(), measurement.conditions(), measurement.notices());
    }

    /** Equal for results with equal content. */
    static Object content(Result result) {
        List<Object> parts =
                new ArrayList<>(List.of(result.values(), result.fits(), result.tables(), result.notices()));
        for (Plot plot : result.plots()) {
            parts.add(List.of(plot.id(), plot.title(), plot.x(), plot.y()));
            plot.series()
                    .forEach(series -> parts.add(
                            series.label() + Arrays.deepHashCode(new double[][] {series.x(), series.y(), series.z()})));
        }
        result.spectra().forEach(spectrum -> parts.add(content(spectrum)));
        result.records().forEach(timeRecord -> parts.add(content(timeRecord)));
        return parts;
    }
}
