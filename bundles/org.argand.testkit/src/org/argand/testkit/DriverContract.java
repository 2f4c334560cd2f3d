package org.argand.testkit;

import static org.argand.testkit.Checks.require;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.argand.core.InputException;
import org.argand.core.Sweep;
import org.argand.core.instrument.Amplitude;
import org.argand.core.instrument.Capabilities;
import org.argand.core.instrument.Driver;
import org.argand.core.instrument.Instrument;
import org.argand.core.instrument.Point;
import org.argand.core.settings.Settings;
import org.argand.instruments.ScriptedLink;
import org.argand.testkit.FaultyConnection.Fault;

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
        for (Fault fault : List.of(Fault.SILENCE, Fault.LOST_LINK, Fault.NONSENSE)) {
            fails("connecting, with " + fault + ",", fault, () -> {
                try (ScriptedLink empty = new ScriptedLink()) {
                    empty.connect(FaultyConnection.deaf(driver, fault), settings)
                            .close();
                }
            });
        }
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
        Session session = (connector, wire, points) -> {
            try (Instrument instrument = wire.connect(connector, settings)) {
                require(!instrument.identity().isBlank(), "the instrument has no identity");
                if (applies) {
                    instrument.apply(Amplitude.parse(amplitude), 0);
                }
                instrument.measure(sweep, points);
                instrument.makeSafe();
            }
        };
        List<Point> truth = play(session, driver, script);
        require(
                truth.size() == sweep.frequenciesHz().length,
                "the sweep has " + sweep.frequenciesHz().length + " points, not " + truth.size());
        Checks.repeatable("the measurement", () -> play(session, driver, script).toString());

        FaultyConnection counter = FaultyConnection.after(Integer.MAX_VALUE, driver, Fault.SILENCE);
        play(session, counter, script);
        for (int bytes = 0; bytes < counter.bytesRead(); bytes++) {
            for (Fault fault : List.of(Fault.SILENCE, Fault.LOST_LINK, Fault.CANCELLATION)) {
                List<Point> points = new ArrayList<>();
                Driver faulty = FaultyConnection.after(bytes, driver, fault);
                String what = fault + " after " + bytes + " bytes of the replies";
                fails(what, fault, () -> session.run(faulty, script.get(), points::add));
                require(
                        points.size() <= truth.size()
                                && points.toString()
                                        .equals(truth.subList(0, points.size()).toString()),
                        what + " gives the points " + points);
            }
        }
        return truth;
    }

    private interface Session {
        void run(Driver driver, ScriptedLink wire, Consumer<Point> points);
    }

    private static List<Point> play(Session session, Driver driver, Supplier<ScriptedLink> script) {
        List<Point> points = new ArrayList<>();
        try (ScriptedLink wire = script.get()) {
            session.run(driver, wire, points::add);
        }
        return points;
    }

    private static Capabilities capabilities(Driver driver, String... settings) {
        return driver.capabilities(Settings.of(driver.settings(), Checks.pairs(settings)));
    }

    private static void fails(String what, Fault fault, Runnable work) {
        Class<?> expected = fault == Fault.CANCELLATION ? CancellationException.class : InputException.class;
        try {
            work.run();
        } catch (RuntimeException e) {
            if (expected.isInstance(e)) {
                return;
            }
            throw new AssertionError(what + " gives " + e + " instead of " + expected.getSimpleName(), e);
        }
        throw new AssertionError(what + " goes unnoticed");
    }
}
