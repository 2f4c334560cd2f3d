package org.argand.instruments.internal;

import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.argand.core.Table;
import org.argand.core.Unit;
import org.argand.core.catalog.ExtensionPoint;
import org.argand.core.instrument.Capabilities;
import org.argand.core.instrument.Control;
import org.argand.core.instrument.DeviceDriver;
import org.argand.core.settings.Offer;
import org.argand.core.settings.Setting;
import org.argand.core.workflow.Inputs;
import org.argand.core.workflow.Result;
import org.argand.core.workflow.Run;
import org.argand.core.workflow.Workflow;
import org.argand.instruments.Instruments;
import org.argand.instruments.internal.script.ScriptDriver;
import org.argand.instruments.internal.session.DeviceSetup;
import org.argand.instruments.internal.session.Setup;

/** Lists the instruments, or says what one can do. It connects to none. */
public final class InstrumentsWorkflow implements Workflow {
    private static final Setting<String> INSTRUMENT =
            Setting.text("instrument", "The one to describe").optional().offering(Offer.INSTRUMENTS);
    private static final Setting<String> DEVICE = Setting.text("device", "A further device to describe instead")
            .optional()
            .labelled("Or a device")
            .offering(Offer.DEVICES);

    @Override
    public Inputs inputs() {
        return Inputs.NONE;
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(INSTRUMENT, DEVICE, Setup.OPTIONS);
    }

    @Override
    public Result run(Run run) {
        if (run.settings().isGiven(DEVICE)) {
            DeviceDriver driver = DeviceSetup.driver(run.get(DEVICE), new HashMap<>(), run.catalog());
            return Result.builder()
                    .table(settings(
                            "Its settings",
                            Stream.concat(driver.settings().stream(), DeviceSetup.SETTINGS.stream())
                                    .toList()))
                    .build();
        }
        if (run.settings().isGiven(INSTRUMENT)) {
            return describe(Setup.of(run.get(INSTRUMENT), List.of(run.settings()), run.catalog()));
        }
        Table.Builder table = Table.builder("instruments", "Instruments")
                .column("name", "Name")
                .column("label", "Instrument");
        Instruments.list(run.catalog()).forEach(choice -> table.row(choice.name(), choice.label()));
        Table.Builder devices = Table.builder("devices", "Further devices for plans")
                .column("name", "Name")
                .column("label", "Device");
        run.catalog().list(ExtensionPoint.DEVICES).forEach(device -> devices.row(device.id(), device.label()));
        return Result.builder()
                .table(table.build())
                .table(devices.build())
                .info("Give the setting instrument or device to see one's settings.")
                .build();
    }

    private static Result describe(Setup setup) {
        Capabilities can = setup.capabilities();
        Result.Builder result = Result.builder()
                .text("instrument", "Instrument", setup.driver().label())
                .text("frequencies", "Frequencies", Setup.describe(List.of(can.frequenciesHz()), Unit.HERTZ))
                .value("max_points", "Most points", can.maxPoints(), Unit.NONE);
        for (Control control : Control.values()) {
            String key = control == Control.VOLTAGE ? "voltage" : "current";
            can.amplitudesRms(control)
                    .ifPresent(range -> result.text(
                                    key + "_amplitude",
                                    "Amplitude, rms " + key,
                                    Setup.describe(List.of(range), control.unit()))
                            .text(key + "_bias", "Bias " + key, Setup.describe(can.biases(control), control.unit())));
            if (setup.limits().restricts(control)) {
                result.text(
                        key + "_limit",
                        "Safety limit, " + key,
                        Setup.describe(List.of(setup.limits().on(control)), control.unit()));
            }
        }
        return result.table(settings(
                        "Its own settings",
                        setup.driver().id().equals(ScriptDriver.ID)
                                ? ScriptDriver.scriptSettings(setup.own())
                                : setup.driver().get().settings()))
                .notices(can.notices())
                .build();
    }

    private static Table settings(String title, List<Setting<?>> settings) {
        Table.Builder table = Table.builder("settings", title)
                .column("key", "Key")
                .column("default", "Default")
                .column("help", "Meaning");
        for (Setting<?> setting : settings) {
            String choices = setting.choices().isEmpty() ? "" : ": " + String.join(", ", setting.choices());
            table.row(setting.key(), setting.defaultText().orElse(""), setting.help() + choices);
        }
        return table.build();
    }
}
