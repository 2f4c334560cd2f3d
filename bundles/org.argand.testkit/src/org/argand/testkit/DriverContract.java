package org.argand.testkit;

import static org.argand.testkit.Checks.require;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.argand.core.Sweep;
import org.argand.core.instrument.Amplitude;
import org.argand.core.instrument.Capabilities;
import org.argand.core.instrument.Connection;
import org.argand.core.instrument.Driver;
import org.argand.core.instrument.Instrument;
import org.argand.core.instrument.Point;
import org.argand.core.settings.Settings;
import org.argand.instruments.ScriptedLink;

/** What every driver that talks through a link must do. The conversation is written as a {@link ScriptedLink}. */
public final class DriverContract {
    private DriverContract() {}

    /**
     * Checks what needs no script: the declared settings and capabilities, and that connecting to a silent address, a
     * closed link or another kind of instrument ends in a plain message.
     *
     * @param settings written as {@code key=value}
     */
    public static void check(Driver driver, String... settings) {
        Checks.declared(driver.settings());
        Capabilities capabilities = capabilities(driver, settings);
        Capabilities.Range range = capabilities.frequenciesHz();
        require(range.min() > 0 && range.min() <= range.max(), "the frequencies " + range + " are no range above 0");
        require(capabilities.maxPoints() > 0, "a sweep may have no points");
        FaultyConnection.refusesStrangers(
                connection -> driver.connect(connection).close(), driver.settings(), settings);
    }

    /**
     * Also plays one whole measurement: connect, apply the amplitude with no bias, measure, make safe, close. It is then
     * played again with the link lost, silent or cancelled at every byte of the replies. Each time the driver must let
     * the fault through, and hand over no point but true ones.
     *
     * @param script makes the conversation afresh
     * @param amplitude such as "10 mV rms"; it is not used if the instrument has a fixed level
     * @return the points, for the test to compare with known values
     */
    public static List<Point> check(
            Driver driver, Supplier<ScriptedLink> script, Sweep sweep, String amplitude, String... settings) {
        check(driver, settings);
        boolean applies = !capabilities(driver, settings).hasFixedLevel();
        List<Point> points = new ArrayList<>();
        Consumer<Connection> conversation = connection -> {
            points.clear();
            try (Instrument instrument = driver.connect(connection)) {
                require(!instrument.identity().isBlank(), "the instrument has no identity");
                if (applies) {
                    instrument.apply(Amplitude.parse(amplitude), 0);
                }
                instrument.measure(sweep, points::add);
                instrument.makeSafe();
            }
        };
        Supplier<List<Point>> play = () -> {
            try (ScriptedLink wire = script.get()) {
                conversation.accept(wire.connection(driver.settings(), settings));
            }
            return List.copyOf(points);
        };
        List<Point> truth = play.get();
        require(
                truth.size() == sweep.frequenciesHz().length,
                "the sweep has " + sweep.frequenciesHz().length + " points, not " + truth.size());
        Checks.repeatable("the measurement", () -> play.get().toString());
        FaultyConnection.atEveryByte(
                () -> script.get().connection(driver.settings(), settings),
                conversation,
                fault -> require(
                        points.size() <= truth.size()
                                && points.toString()
                                        .equals(truth.subList(0, points.size()).toString()),
                        fault + " gives the points " + points));
        return new ArrayList<>(truth);
    }

    private static Capabilities capabilities(Driver driver, String... settings) {
        return driver.capabilities(Settings.of(driver.settings(), Checks.pairs(settings)));
    }
}
