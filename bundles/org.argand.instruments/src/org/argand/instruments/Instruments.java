package org.argand.instruments;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.argand.core.catalog.Catalog;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.instruments.internal.link.SerialPorts;
import org.argand.instruments.internal.script.ScriptDriver;
import org.argand.instruments.internal.script.ScriptFolder;
import org.argand.instruments.internal.session.Presets;

/** The instruments that a user can name in the setting {@code instrument}, for a front end to offer. */
public final class Instruments {
    /**
     * A preset or a plain driver.
     *
     * @param driver the driver's id
     * @param settings what the preset sets, such as the address; empty for a plain driver
     */
    public record Choice(String name, String label, String driver, Map<String, String> settings) {}

    private Instruments() {}

    /** The addresses of this computer's serial ports; none if they cannot be listed. On Windows it may take a moment. */
    public static List<String> serialPorts() {
        return SerialPorts.list();
    }

    /**
     * The site's presets, the user's, the drivers, and then the installed scripts.
     *
     * @throws org.argand.core.ArgandException if a file of presets cannot be understood
     */
    public static List<Choice> list(Catalog catalog) {
        List<Choice> choices = new ArrayList<>();
        for (Presets.Preset preset : Presets.load().all()) {
            String label = (preset.driver() + " " + preset.address()).strip();
            choices.add(new Choice(
                    preset.name(), preset.name() + " (" + label + ")", preset.driver(), Map.copyOf(preset.settings())));
        }
        catalog.list(ExtensionPoint.DRIVERS)
                .forEach(driver -> choices.add(new Choice(driver.id(), driver.label(), driver.id(), Map.of())));
        ScriptFolder.installedInstruments()
                .forEach((name, label) -> choices.add(new Choice(name, label, ScriptDriver.ID, Map.of())));
        return choices;
    }
}
