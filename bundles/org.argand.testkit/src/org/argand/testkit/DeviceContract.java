package org.argand.testkit;

import static org.argand.testkit.Checks.require;

import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.argand.core.instrument.Connection;
import org.argand.core.instrument.Device;
import org.argand.core.instrument.DeviceDriver;
import org.argand.core.instrument.DeviceRole;
import org.argand.core.settings.Settings;
import org.argand.instruments.ScriptedLink;

/** What the driver of an oven, a multiplexer or another device must do. The conversation is written as a {@link ScriptedLink}. */
public final class DeviceContract {
    private DeviceContract() {}

    /**
     * Plays one conversation: connect, set, read, switch off. It is then played again with the link lost, silent or cancelled
     * at every byte of the replies, and the driver must let each fault through. Another kind of device must be refused.
     *
     * @param script makes the conversation afresh
     * @param setPoint in SI units, so a temperature is in kelvin
     * @param settings written as {@code key=value}
     * @return the reading, for the test to compare with a known value
     */
    public static double check(
            DeviceDriver driver, Supplier<ScriptedLink> script, double setPoint, String... settings) {
        Checks.declared(driver.settings());
        DeviceRole role = driver.role(Settings.of(driver.settings(), Checks.pairs(settings)));
        require(role.range().contains(setPoint), "the set point " + setPoint + " is outside " + role.range());
        FaultyConnection.refusesStrangers(driver::connect, driver.settings(), settings);
        ToDoubleFunction<Connection> conversation = connection -> {
            Device device = driver.connect(connection);
            require(!device.identity().isBlank(), "the device has no identity");
            device.set(setPoint);
            double reading = device.read();
            device.switchOff();
            return reading;
        };
        Supplier<Double> play = () -> {
            try (ScriptedLink wire = script.get()) {
                return conversation.applyAsDouble(wire.connection(driver.settings(), settings));
            }
        };
        double reading = play.get();
        Checks.repeatable("the reading", play::get);
        FaultyConnection.atEveryByte(
                () -> script.get().connection(driver.settings(), settings), conversation::applyAsDouble, fault -> {});
        return reading;
    }
}
